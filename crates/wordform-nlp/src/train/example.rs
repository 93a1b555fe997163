//! One labelled sentence.

use std::ops::Range;

use super::bad_data;
use crate::{Error, Sentence};

/// A sentence with the right answers: tags, entities or both.
///
/// ```
/// use wordform_nlp::train::Example;
///
/// let example = Example::new(["Ada", "wrote"]).with_tags(["NNP", "VBD"]).with_entity(0..1, "PERSON");
/// assert_eq!(example.words(), ["Ada", "wrote"]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    pub(super) words: Vec<String>,
    pub(super) tags: Option<Vec<String>>,
    pub(super) upos: Option<Vec<String>>,
    pub(super) entities: Vec<(Range<usize>, String)>,
    pub(super) unsure: Vec<Range<usize>>,
    pub(super) rejected: bool,
}

fn strings(items: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    items.into_iter().map(Into::into).collect()
}

impl Example {
    /// A sentence with no tags and no entities.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::train::Example::new(["It", "rained"]).entities().len(), 0);
    /// ```
    pub fn new(words: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let (entities, unsure) = Default::default();
        Self { words: strings(words), tags: None, upos: None, entities, unsure, rejected: false }
    }

    /// Gives each word its tag, of any set of labels.
    ///
    /// ```
    /// let example = wordform_nlp::train::Example::new(["git", "push"]).with_tags(["PROGRAM", "ACTION"]);
    /// assert_eq!(example.tags(), Some(vec!["PROGRAM", "ACTION"]));
    /// ```
    #[must_use]
    pub fn with_tags(mut self, tags: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.tags = Some(strings(tags));
        self
    }

    /// Gives each word its universal tag. Where there are no other tags, these serve as both.
    ///
    /// ```
    /// let example = wordform_nlp::train::Example::new(["cats"]).with_upos(["NOUN"]);
    /// assert_eq!(example.tags(), Some(vec!["NOUN"]));
    /// ```
    #[must_use]
    pub fn with_upos(mut self, upos: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.upos = Some(strings(upos));
        self
    }

    /// Marks some words as an entity. Words that are not marked are taken to be in none.
    ///
    /// ```
    /// let example = wordform_nlp::train::Example::new(["in", "New", "York"]).with_entity(1..3, "GPE");
    /// assert!(example.entities().eq([(1..3, "GPE")]));
    /// ```
    #[must_use]
    pub fn with_entity(mut self, words: Range<usize>, label: impl Into<String>) -> Self {
        self.entities.push((words, label.into()));
        self
    }

    /// Marks some words as not judged: they may or may not be in an entity.
    ///
    /// ```
    /// let example = wordform_nlp::train::Example::new(["ask", "Jordan"]).with_unsure(1..2);
    /// assert_eq!(example.entities().len(), 0);
    /// ```
    #[must_use]
    pub fn with_unsure(mut self, words: Range<usize>) -> Self {
        self.unsure.push(words);
        self
    }

    /// Turns the example around: its entities are wrong, and nothing is known of the other words.
    ///
    /// ```
    /// let example = wordform_nlp::train::Example::new(["apple", "pie"]).with_entity(0..1, "ORG");
    /// assert!(example.rejected().is_rejected());
    /// ```
    #[must_use]
    pub fn rejected(mut self) -> Self {
        self.rejected = true;
        self
    }

    /// The sentence's words.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::train::Example::new(["It", "rained"]).words(), ["It", "rained"]);
    /// ```
    pub fn words(&self) -> Vec<&str> {
        self.words.iter().map(String::as_str).collect()
    }

    /// The tags that a tagger would learn, if there are any.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::train::Example::new(["It", "rained"]).tags(), None);
    /// ```
    pub fn tags(&self) -> Option<Vec<&str>> {
        Some(self.tags.as_ref().or(self.upos.as_ref())?.iter().map(String::as_str).collect())
    }

    /// Each entity's words and label.
    ///
    /// ```
    /// let example = wordform_nlp::train::Example::new(["Ada"]).with_entity(0..1, "PERSON");
    /// assert_eq!(example.entities().next(), Some((0..1, "PERSON")));
    /// ```
    pub fn entities(&self) -> impl ExactSizeIterator<Item = (Range<usize>, &str)> {
        self.entities.iter().map(|(words, label)| (words.clone(), label.as_str()))
    }

    /// The runs of words that are not judged.
    ///
    /// ```
    /// let example = wordform_nlp::train::Example::new(["ask", "Jordan"]).with_unsure(1..2);
    /// assert_eq!(example.unsure().next(), Some(1..2));
    /// ```
    pub fn unsure(&self) -> impl ExactSizeIterator<Item = Range<usize>> {
        self.unsure.iter().cloned()
    }

    /// Whether the example shows a wrong answer.
    ///
    /// ```
    /// assert!(!wordform_nlp::train::Example::new(["Ada"]).is_rejected());
    /// ```
    pub fn is_rejected(&self) -> bool {
        self.rejected
    }

    /// Why no trainer could use this example, if so.
    pub(super) fn fault(&self) -> Option<String> {
        let length = self.words.len();
        if let Some(tags) = self.tags.iter().chain(&self.upos).find(|tags| tags.len() != length) {
            return Some(format!("its words number {length}, but its tags {}", tags.len()));
        }
        let labels = self.entities.iter().map(|(_, label)| label);
        let mut labels = labels.chain(self.tags.iter().chain(&self.upos).flatten());
        if let Some(label) = labels.find(|l| l.trim().is_empty() || l.contains(char::is_control)) {
            return Some(format!("the label {label:?} is blank or holds a control character"));
        }
        let mut spans: Vec<_> =
            self.entities.iter().map(|(span, _)| span).chain(&self.unsure).collect();
        if let Some(span) = spans.iter().find(|span| span.is_empty() || span.end > length) {
            return Some(format!("the span {span:?} is empty or ends past word {length}"));
        }
        spans.sort_by_key(|span| span.start);
        let [first, second] =
            spans.array_windows().find(|[first, second]| first.end > second.start)?;
        let text =
            |span: &Range<usize>| crate::document::quoted(&self.words[span.clone()].join(" "));
        Some(format!("the spans {} and {} overlap", text(first), text(second)))
    }
}

/// Refuses the first example that cannot be used.
pub(super) fn check(examples: &[Example]) -> Result<(), Error> {
    match (1..).zip(examples).find_map(|(number, example)| Some((number, example.fault()?))) {
        Some((number, fault)) => Err(bad_data(format!("example {number}: {fault}"))),
        None => Ok(()),
    }
}

impl From<&Sentence<'_>> for Example {
    /// Takes the sentence's words and entities, and each kind of tag that all of its words have.
    fn from(sentence: &Sentence<'_>) -> Self {
        let mut example = Self::new(sentence.words());
        example.tags = sentence.tokens().map(|token| token.tag().map(String::from)).collect();
        example.upos = sentence.tokens().map(|token| token.upos().map(String::from)).collect();
        for entity in sentence.entities() {
            let start = entity.tokens().next().map_or(0, |token| token.index());
            example.entities.push((start..start + entity.tokens().len(), entity.label().into()));
        }
        example
    }
}

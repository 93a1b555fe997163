//! One sentence, which owns what the stages found.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use smol_str::SmolStr;

use super::conllu::{Columns, OtherLine};
use super::entity::Mention;
use super::tree::Links;
use super::{Entity, Position, Token};

/// A sentence with its tokens, entities and dependency tree.
///
/// ```
/// let document = wordform_nlp::Pipeline::new().annotate("It rained. We didn't mind.");
/// let sentence = &document.sentences()[1];
/// assert_eq!(sentence.text(), "We didn't mind.");
/// assert_eq!(sentence.words(), ["We", "did", "n't", "mind", "."]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sentence<'a> {
    pub(super) text: Cow<'a, str>,
    pub(super) start: Position,
    pub(super) rows: Vec<Row>,
    /// In order, and never overlapping.
    pub(super) mentions: Vec<Mention>,
    /// Present when the sentence was read from CoNLL-U.
    pub(super) other_lines: Option<Vec<OtherLine>>,
}

/// What is known of one token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Row {
    pub start: Position,
    pub bytes: usize,
    pub tag: Option<SmolStr>,
    pub upos: Option<SmolStr>,
    pub lemma: Option<SmolStr>,
    pub relation: Option<SmolStr>,
    pub links: Links,
    pub columns: Option<Box<Columns>>,
}

impl Row {
    pub fn new(start: Position, bytes: usize) -> Self {
        let links = Links::default();
        Self {
            start,
            bytes,
            tag: None,
            upos: None,
            lemma: None,
            relation: None,
            links,
            columns: None,
        }
    }
}

impl<'a> Sentence<'a> {
    /// A sentence with no annotations. `tokens` are ranges of `text`, sorted by their starts.
    pub(crate) fn new(text: Cow<'a, str>, start: Position, tokens: &[Range<usize>]) -> Self {
        let is_plain = Position::is_plain(&text);
        let mut at = start;
        let row = |token: &Range<usize>| {
            at = if is_plain {
                start.after_plain(token.start)
            } else {
                at.after(&text[at.byte - start.byte..token.start])
            };
            Row::new(at, token.len())
        };
        let rows = tokens.iter().map(row).collect();
        Self { text, start, rows, mentions: Vec::new(), other_lines: None }
    }

    pub(crate) fn set_tags<'t>(&mut self, tags: impl Iterator<Item = (&'t str, Option<&'t str>)>) {
        for (row, (tag, upos)) in self.rows.iter_mut().zip(tags) {
            row.tag = Some(SmolStr::new(tag));
            row.upos = upos.map(SmolStr::new);
        }
    }

    pub(crate) fn set_lemmas(&mut self, lemmas: Vec<SmolStr>) {
        for (row, lemma) in self.rows.iter_mut().zip(lemmas) {
            row.lemma = Some(lemma);
        }
    }

    /// Takes ranges of tokens, from left to right, with their labels.
    pub(crate) fn set_entities<'l>(
        &mut self,
        entities: impl Iterator<Item = (Range<usize>, &'l str)>,
    ) {
        self.mentions =
            entities.map(|(tokens, label)| Mention { tokens, label: label.into() }).collect();
        self.rewrite_entity_marks();
    }

    /// The sentence as it stands in the text.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate(" Go  on. ");
    /// assert_eq!(document.sentences()[0].text(), "Go  on.");
    /// ```
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where it lies in the whole text, in bytes.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Olé! Go on.");
    /// assert_eq!(document.sentences()[1].span(), 6..12);
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.start.byte..self.start.byte + self.text.len()
    }

    /// Where it lies in the whole text, in characters.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Olé! Go on.");
    /// assert_eq!(document.sentences()[1].char_span(), 5..11);
    /// ```
    pub fn char_span(&self) -> Range<usize> {
        self.start.char..self.start.char + self.text.chars().count()
    }

    /// The number of tokens.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Pipeline::new().annotate("Go on.").sentences()[0].len(), 3);
    /// ```
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Whether it has no tokens, as with a CoNLL-U block that holds only comments.
    ///
    /// ```
    /// let document = wordform_nlp::Document::from_conllu("# to do\n\n")?;
    /// assert!(document.sentences()[0].is_empty());
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// The tokens, in order.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Go on.");
    /// assert_eq!(document.sentences()[0].tokens().next_back().unwrap().text(), ".");
    /// ```
    pub fn tokens(&self) -> impl DoubleEndedIterator<Item = Token<'_>> + ExactSizeIterator + Clone {
        (0..self.len()).map(|index| Token::new(self, index))
    }

    /// The token at an index, counted from 0.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Go on.");
    /// assert_eq!(document.sentences()[0].token(1).unwrap().text(), "on");
    /// ```
    pub fn token(&self, index: usize) -> Option<Token<'_>> {
        (index < self.len()).then(|| Token::new(self, index))
    }

    /// The text of each token, which is what the models take.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Let's go");
    /// assert_eq!(document.sentences()[0].words(), ["Let", "'s", "go"]);
    /// ```
    pub fn words(&self) -> Vec<&str> {
        self.tokens().map(Token::text).collect()
    }

    /// The named entities, in order.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Marie Curie moved to Paris.");
    /// let names: Vec<_> = document.sentences()[0].entities().map(|e| e.text()).collect();
    /// assert_eq!(names, ["Marie Curie", "Paris"]);
    /// ```
    pub fn entities(&self) -> impl DoubleEndedIterator<Item = Entity<'_>> + ExactSizeIterator {
        self.mentions.iter().map(|mention| Entity::new(self, mention))
    }

    /// The same sentence, no longer borrowing the text.
    ///
    /// ```
    /// let text = String::from("Go on.");
    /// let document = wordform_nlp::Pipeline::new().annotate(&text);
    /// let sentence = document.sentences()[0].clone().into_owned();
    /// drop(text);
    /// assert_eq!(sentence.text(), "Go on.");
    /// ```
    pub fn into_owned(self) -> Sentence<'static> {
        let Self { text, start, rows, mentions, other_lines } = self;
        Sentence { text: Cow::Owned(text.into_owned()), start, rows, mentions, other_lines }
    }

    /// The part of the sentence at a range of the whole text.
    pub(super) fn slice(&self, span: Range<usize>) -> &str {
        &self.text[span.start - self.start.byte..span.end - self.start.byte]
    }
}

impl fmt::Display for Sentence<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

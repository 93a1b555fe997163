//! Measures a model on examples that it did not learn from.

use std::collections::BTreeMap;
use std::fmt;

use super::Example;
use crate::model::Rng;
use crate::{Recognizer, Tag, Tagger};

/// Moves a random `share` (from 0 to 1, rounded down) of `examples` out, to score a model on.
///
/// ```
/// let mut examples: Vec<_> = (0..50).collect();
/// let held_out = wordform_nlp::train::hold_out(&mut examples, 0.1, 0);
/// assert_eq!((examples.len(), held_out.len()), (45, 5));
/// ```
pub fn hold_out<T>(examples: &mut Vec<T>, share: f64, seed: u64) -> Vec<T> {
    let count = (examples.len() as f64 * share + 1e-9) as usize;
    let mut chosen: Vec<_> = (0..examples.len()).map(|at| at < count).collect();
    Rng::new(seed).shuffle(&mut chosen);
    let mut chosen = chosen.into_iter();
    examples.extract_if(.., |_| chosen.next() == Some(true)).collect()
}

fn share(part: usize, whole: usize) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

/// How often a [`Tagger`] is right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TagScore {
    tags: usize,
    right_tags: usize,
    upos: usize,
    right_upos: usize,
}

impl TagScore {
    /// Tags the examples and compares.
    ///
    /// ```
    /// # use wordform_nlp::{Tagger, train::{Format, TagScore}};
    /// let score = TagScore::new(&Tagger::builtin(), &Format::Tagged.read("The|DT cat|VB")?);
    /// assert_eq!(score.to_string(), "50.00% of 2 tags right");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn new(tagger: &Tagger, examples: &[Example]) -> Self {
        let mut score = Self::default();
        for example in examples.iter().filter(|example| !example.rejected) {
            let found = tagger.tag(&example.words());
            for (tag, found) in example.tags().into_iter().flatten().zip(&found) {
                score.tags += 1;
                score.right_tags += usize::from(tag == found.tag());
            }
            for (upos, found) in example.upos.iter().flatten().zip(found.into_iter().map(Tag::upos))
            {
                score.upos += 1;
                score.right_upos += usize::from(found == Some(upos));
            }
        }
        score
    }

    /// The share of tags that are right, if the examples had any.
    ///
    /// ```
    /// # use wordform_nlp::{Tagger, train::{Example, TagScore}};
    /// let examples = [Example::new(["cats"]).with_tags(["NNS"])];
    /// assert_eq!(TagScore::new(&Tagger::builtin(), &examples).tags(), Some(1.0));
    /// ```
    pub fn tags(&self) -> Option<f64> {
        share(self.right_tags, self.tags)
    }

    /// The share of universal tags that are right, if the examples had any.
    ///
    /// ```
    /// # use wordform_nlp::{Tagger, train::{Example, TagScore}};
    /// let examples = [Example::new(["cats"]).with_upos(["NOUN"])];
    /// assert_eq!(TagScore::new(&Tagger::builtin(), &examples).upos(), Some(1.0));
    /// ```
    pub fn upos(&self) -> Option<f64> {
        share(self.right_upos, self.upos)
    }
}

impl fmt::Display for TagScore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.2}% of {} tags right", 100.0 * self.tags().unwrap_or(0.0), self.tags)?;
        self.upos().map_or(Ok(()), |upos| write!(f, ", {:.2}% of universal tags", 100.0 * upos))
    }
}

/// How well a [`Recognizer`] finds entities. Only exact spans with the right label count.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct EntityScore {
    wanted: usize,
    found: usize,
    right: usize,
    labels: BTreeMap<String, EntityScore>,
}

impl EntityScore {
    /// Finds the examples' entities and compares, ignoring rejected examples and unsure words.
    ///
    /// ```
    /// # use wordform_nlp::{Recognizer, train::{EntityScore, Example}};
    /// let examples = [Example::new(["from", "Paris", "to", "Rome"]).with_entity(1..2, "GPE")];
    /// let score = EntityScore::new(&Recognizer::builtin(), &examples);
    /// assert!(score.to_string().ends_with("on 1 entity"));
    /// ```
    pub fn new(recognizer: &Recognizer, examples: &[Example]) -> Self {
        Self::with_tagger(recognizer, &Tagger::builtin(), examples)
    }

    /// The same for a recogniser that was trained with another tagger.
    ///
    /// ```
    /// # use wordform_nlp::{Recognizer, Tagger, train::EntityScore};
    /// assert_eq!(EntityScore::with_tagger(&Recognizer::builtin(), &Tagger::builtin(), &[]).f1(), 0.0);
    /// ```
    pub fn with_tagger(recognizer: &Recognizer, tagger: &Tagger, examples: &[Example]) -> Self {
        let mut score = Self::default();
        for example in examples.iter().filter(|example| !example.rejected) {
            let words = example.words();
            let wanted: std::collections::HashSet<_> = example.entities().collect();
            wanted.iter().for_each(|(_, label)| score.count(label, |score| score.wanted += 1));
            for mention in recognizer.recognize_tagged(&words, &tagger.tag(&words)) {
                let (span, label) = (mention.words(), mention.label());
                if example
                    .unsure
                    .iter()
                    .all(|unsure| unsure.end <= span.start || span.end <= unsure.start)
                {
                    let right = usize::from(wanted.contains(&(span, label)));
                    score.count(label, |score| {
                        (score.found, score.right) = (score.found + 1, score.right + right)
                    });
                }
            }
        }
        score
    }

    fn count(&mut self, label: &str, add: impl Fn(&mut Self)) {
        add(self);
        add(self.labels.entry(label.into()).or_default());
    }

    /// The share of the entities found that are right.
    ///
    /// ```
    /// # use wordform_nlp::{Recognizer, train::{EntityScore, Example}};
    /// let examples = [Example::new(["from", "Paris", "to", "Rome"]).with_entity(1..2, "GPE")];
    /// let score = EntityScore::new(&Recognizer::builtin(), &examples);
    /// assert_eq!(score.precision(), 0.5);
    /// ```
    pub fn precision(&self) -> f64 {
        share(self.right, self.found).unwrap_or(0.0)
    }

    /// The share of the examples' entities that were found.
    ///
    /// ```
    /// # use wordform_nlp::{Recognizer, train::{EntityScore, Example}};
    /// let examples = [Example::new(["from", "Paris", "to", "Rome"]).with_entity(1..2, "GPE")];
    /// let score = EntityScore::new(&Recognizer::builtin(), &examples);
    /// assert_eq!(score.recall(), 1.0);
    /// ```
    pub fn recall(&self) -> f64 {
        share(self.right, self.wanted).unwrap_or(0.0)
    }

    /// The harmonic mean of precision and recall.
    ///
    /// ```
    /// # use wordform_nlp::{Recognizer, train::{EntityScore, Example}};
    /// let examples = [Example::new(["from", "Paris", "to", "Rome"]).with_entity(1..2, "GPE")];
    /// let score = EntityScore::new(&Recognizer::builtin(), &examples);
    /// assert_eq!(score.f1(), 2.0 / 3.0);
    /// ```
    pub fn f1(&self) -> f64 {
        share(2 * self.right, self.found + self.wanted).unwrap_or(0.0)
    }

    /// The score for each label alone.
    ///
    /// ```
    /// # use wordform_nlp::{Recognizer, train::{EntityScore, Example}};
    /// let examples = [Example::new(["from", "Paris", "to", "Rome"]).with_entity(1..2, "GPE")];
    /// let score = EntityScore::new(&Recognizer::builtin(), &examples);
    /// assert!(score.labels().map(|(label, score)| (label, score.recall())).eq([("GPE", 1.0)]));
    /// ```
    pub fn labels(&self) -> impl ExactSizeIterator<Item = (&str, &Self)> {
        self.labels.iter().map(|(label, score)| (label.as_str(), score))
    }
}

impl fmt::Display for EntityScore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [f1, precision, recall] =
            [self.f1(), self.precision(), self.recall()].map(|x| 100.0 * x);
        let entities = if self.wanted == 1 { "entity" } else { "entities" };
        write!(
            f,
            "F1 {f1:.2} (precision {precision:.2}, recall {recall:.2}) on {} {entities}",
            self.wanted
        )
    }
}

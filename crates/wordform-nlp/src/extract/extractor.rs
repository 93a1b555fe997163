//! Learns the models, and finds their records in a text.

use std::sync::Arc;

use super::corrections::Correction;
use super::decide::decide;
use super::decision::Decision;
use super::definition::Model;
use super::exact::{clauses, trim_marks};
use super::field::Filled;
use super::found::Match;
use super::knowledge::{Knowledge, learn_all};
use super::text::{Passage, words};
use super::values;
use crate::{Error, ErrorKind};

/// Finds the records of some [`Model`]s in free text. It is cheap to clone.
///
/// See the [module](super) for an example.
#[derive(Clone, Debug)]
pub struct Extractor(pub(super) Arc<Knowledge>);

impl Extractor {
    /// Learns the models. The same models always give the same extractor.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// assert!(Extractor::learn([Model::new("song").samples(["play {name}"])]).is_ok());
    /// assert!(Extractor::learn([Model::new("song").samples(["play {name"])]).is_err());
    /// ```
    ///
    /// # Errors
    /// There is no model, two share a name, or one has no samples, a sample with an unknown
    /// field or a stray brace, a bad format, or an example that is not of its type.
    pub fn learn(models: impl IntoIterator<Item = Model>) -> Result<Self, Error> {
        Knowledge::assemble(models.into_iter().collect(), Vec::new(), learn_all).map(Self::new)
    }

    pub(super) fn new(knowledge: Knowledge) -> Self {
        Self(Arc::new(knowledge))
    }

    /// The best match in the text, or `None` if it is about none of the models.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// let found = extractor.best("Hi, play Naima!")?.unwrap();
    /// assert_eq!(found.get("name"), Some("Naima"));
    /// assert!(extractor.best("it rained")?.is_none());
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    ///
    /// # Errors
    /// A value of that match is out of range for its type.
    pub fn best(&self, text: &str) -> Result<Option<Match>, Error> {
        let words = words(text);
        let decisions = self.decisions(Passage { source: text, words: &words });
        let best =
            decisions.into_iter().rev().max_by(|(_, a), (_, b)| a.strength.total_cmp(&b.strength));
        best.map(|(clause, decision)| self.fill(clause, &decision)).transpose()
    }

    /// Every match in the text, in order. They do not overlap.
    ///
    /// ```
    /// use wordform_nlp::extract::{Extractor, Model};
    ///
    /// let extractor = Extractor::learn([
    ///     Model::new("person").samples(["my name is {name}"]),
    ///     Model::new("home").samples(["I live in {town}"]),
    /// ])?;
    /// let found = extractor.all("Hi, my name is Ada and I live in Bath.")?;
    /// assert_eq!((found[0].get("name"), found[1].get("town")), (Some("Ada"), Some("Bath")));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    ///
    /// # Errors
    /// A value is out of range for its type.
    pub fn all(&self, text: &str) -> Result<Vec<Match>, Error> {
        let words = words(text);
        let decisions = self.decisions(Passage { source: text, words: &words });
        decisions.iter().map(|(clause, decision)| self.fill(*clause, decision)).collect()
    }

    /// Learns that `text` holds a record of `model` with these field values, as the text writes
    /// them. The text gives that answer from now on, and serves as a sample for others like it.
    ///
    /// ```
    /// use wordform_nlp::extract::{Extractor, Model};
    ///
    /// let mut extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// assert!(extractor.best("queue up Naima")?.is_none());
    /// extractor.correct("queue up Naima", "song", [("name", "Naima")])?;
    /// assert_eq!(extractor.best("queue up So What")?.unwrap().get("name"), Some("So What"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    ///
    /// # Errors
    /// The model or a field is unknown, or a value is not in the text or not of its type.
    /// The extractor is then unchanged.
    pub fn correct<'a>(
        &mut self,
        text: &str,
        model: &str,
        fields: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<(), Error> {
        let fields = fields.into_iter().map(|(name, value)| (name.into(), value.into())).collect();
        self.relearn(Correction { text: text.into(), model: Some(model.into()), fields })
    }

    /// Learns that `text` is about none of the models.
    ///
    /// ```
    /// use wordform_nlp::extract::{Extractor, Model};
    ///
    /// let mut extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// extractor.reject("play fair")?;
    /// assert!(extractor.best("Play fair!")?.is_none());
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    ///
    /// # Errors
    /// The text has no words.
    pub fn reject(&mut self, text: &str) -> Result<(), Error> {
        self.relearn(Correction { text: text.into(), model: None, fields: Vec::new() })
    }

    fn relearn(&mut self, correction: Correction) -> Result<(), Error> {
        *self = Self::new(self.0.corrected(correction)?);
        Ok(())
    }

    fn decisions<'a>(&self, passage: Passage<'a>) -> Vec<(Passage<'a>, Decision)> {
        let knowledge = &*self.0;
        if let Some(answer) = knowledge.corrected_answers.recall(passage) {
            return answer.into_iter().collect();
        }
        let in_clause = |words| {
            let clause = passage.part(words);
            let recalled = knowledge.corrected_answers.recall(clause);
            recalled.unwrap_or_else(|| Some((clause, decide(knowledge, clause)?)))
        };
        clauses(&knowledge.index, &knowledge.grammars, passage)
            .into_iter()
            .filter_map(in_clause)
            .collect()
    }

    fn fill(&self, clause: Passage<'_>, decision: &Decision) -> Result<Match, Error> {
        let grammar = &self.0.grammars[decision.model];
        let mut fields: Vec<Filled> = Vec::new();
        for slot in &decision.slots {
            let known = &grammar.fields[slot.field];
            let is_first = fields.iter().all(|filled| filled.name != known.name);
            let Some(value) =
                values::read(&known.field, clause.part(slot.words.clone())).filter(|_| is_first)
            else {
                continue;
            };
            let value = value.map_err(|cause| {
                let (model, field) = (&grammar.name, &known.name);
                Error::new(ErrorKind::Invalid, format!("model `{model}`, field `{field}`: {cause}"))
            })?;
            fields.push(Filled { name: known.name.clone(), kind: known.field.kind, value });
        }
        Ok(Match {
            model: grammar.name.clone(),
            fields,
            span: clause.part(trim_marks(clause, decision.words.clone())).bytes(),
            confidence: (f64::from(decision.confidence) * 100.0).round().clamp(1.0, 100.0) / 100.0,
        })
    }
}

//! Learns the models, and finds their records in a text.

use std::collections::HashMap;
use std::sync::Arc;

use super::corrections::{Correction, Remembered};
use super::decide::{Decision, decide};
use super::definition::{Grammar, Model};
use super::exact::{Index, clauses};
use super::found::{Filled, Match};
use super::learnt::{Chooser, Filler};
use super::text::{Passage, words};
use super::{bad_samples, values};
use crate::model::MAX_CLASSES;
use crate::{Error, ErrorKind};

/// Finds the records of some [`Model`]s in free text. It is cheap to clone.
///
/// See the [module](super) for an example.
#[derive(Clone, Debug)]
pub struct Extractor(pub(super) Arc<Knowledge>);

#[derive(Debug)]
pub(super) struct Knowledge {
    pub(super) models: Vec<Model>,
    pub(super) corrections: Vec<Correction>,
    pub(super) remembered: Remembered,
    pub(super) grammars: Vec<Grammar>,
    pub(super) index: Index,
    pub(super) chooser: Chooser,
    pub(super) fillers: Vec<Filler>,
}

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
        Self::assemble(models.into_iter().collect(), Vec::new(), |grammars, rejected| {
            Ok((Chooser::learn(grammars, rejected), grammars.iter().map(Filler::learn).collect()))
        })
    }

    /// Checks the definitions, and takes what is learnt from `learn`, which is given the
    /// grammars and the rejected texts.
    pub(super) fn assemble(
        models: Vec<Model>,
        corrections: Vec<Correction>,
        learn: impl FnOnce(&[Grammar], &[&str]) -> Result<(Chooser, Vec<Filler>), Error>,
    ) -> Result<Self, Error> {
        if !(1..MAX_CLASSES).contains(&models.len()) {
            let (most, count) = (MAX_CLASSES - 1, models.len());
            return Err(bad_samples(format!("there must be from 1 to {most} models, not {count}")));
        }
        let mut numbers = HashMap::new();
        for (number, model) in models.iter().enumerate() {
            if numbers.insert(model.name.as_str(), number).is_some() {
                return Err(bad_samples(format!("two models are named `{}`", model.name)));
            }
        }
        let (grammars, remembered) = Remembered::teach(&models, &corrections)?;
        let rejected: Vec<_> = corrections.iter().filter_map(Correction::rejected_text).collect();
        let (chooser, fillers) = learn(&grammars, &rejected)?;
        let index = Index::new(&grammars);
        Ok(Self(Arc::new(Knowledge {
            models,
            corrections,
            remembered,
            grammars,
            index,
            chooser,
            fillers,
        })))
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

    fn decisions<'a>(&self, passage: Passage<'a>) -> Vec<(Passage<'a>, Decision)> {
        let knowledge = &*self.0;
        if let Some(answer) = knowledge.remembered.recall(passage) {
            return answer.into_iter().collect();
        }
        let in_clause = |words| {
            let clause = passage.part(words);
            let recalled = knowledge.remembered.recall(clause);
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
            span: clause.part(super::exact::trim_marks(clause, decision.words.clone())).bytes(),
            confidence: (f64::from(decision.confidence) * 100.0).round().clamp(1.0, 100.0) / 100.0,
        })
    }
}

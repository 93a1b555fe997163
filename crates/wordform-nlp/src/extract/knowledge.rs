//! An extractor's state: the models and corrections that it was given, and what it learnt from
//! them.

use std::collections::HashMap;

use super::bad_samples;
use super::corrections::{CorrectedAnswers, Correction};
use super::definition::{Grammar, Model};
use super::exact::Index;
use super::learnt::{Classifier, FieldLabeller};
use crate::Error;
use crate::model::MAX_CLASSES;

#[derive(Debug)]
pub(super) struct Knowledge {
    pub(super) models: Vec<Model>,
    pub(super) corrections: Vec<Correction>,
    pub(super) corrected_answers: CorrectedAnswers,
    pub(super) grammars: Vec<Grammar>,
    pub(super) index: Index,
    pub(super) classifier: Classifier,
    pub(super) field_labellers: Vec<FieldLabeller>,
}

/// Trains the classifier and every model's field labeller from scratch.
pub(super) fn learn_all(
    grammars: &[Grammar],
    rejected: &[&str],
) -> Result<(Classifier, Vec<FieldLabeller>), Error> {
    Ok((Classifier::learn(grammars, rejected), grammars.iter().map(FieldLabeller::learn).collect()))
}

impl Knowledge {
    /// Checks the definitions and builds the state. `learn` trains or loads the weights, given the
    /// grammars and the rejected texts.
    pub(super) fn assemble(
        models: Vec<Model>,
        corrections: Vec<Correction>,
        learn: impl FnOnce(&[Grammar], &[&str]) -> Result<(Classifier, Vec<FieldLabeller>), Error>,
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
        let (grammars, corrected_answers) = CorrectedAnswers::teach(&models, &corrections)?;
        let rejected: Vec<_> = corrections.iter().filter_map(Correction::rejected_text).collect();
        let (classifier, field_labellers) = learn(&grammars, &rejected)?;
        let index = Index::new(&grammars);
        Ok(Self {
            models,
            corrections,
            corrected_answers,
            grammars,
            index,
            classifier,
            field_labellers,
        })
    }

    /// The same knowledge with one more correction. Only the models that it touches are learnt
    /// again.
    pub(super) fn corrected(&self, correction: Correction) -> Result<Self, Error> {
        let (replaced, mut corrections): (Vec<_>, Vec<_>) =
            self.corrections.iter().cloned().partition(|known| known.key() == correction.key());
        let changed: Vec<_> =
            replaced.iter().chain([&correction]).flat_map(|c| c.model.clone()).collect();
        corrections.push(correction);
        Self::assemble(self.models.clone(), corrections, |grammars, rejected| {
            let field_labeller = |(grammar, old): (&Grammar, &FieldLabeller)| {
                if changed.contains(&grammar.name) {
                    FieldLabeller::learn(grammar)
                } else {
                    old.clone()
                }
            };
            Ok((
                Classifier::learn(grammars, rejected),
                grammars.iter().zip(&self.field_labellers).map(field_labeller).collect(),
            ))
        })
    }
}

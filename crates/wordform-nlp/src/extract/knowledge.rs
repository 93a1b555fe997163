//! All that an extractor was taught, and all that it learnt from that.

use std::collections::HashMap;

use super::bad_samples;
use super::corrections::{Correction, Remembered};
use super::definition::{Grammar, Model};
use super::exact::Index;
use super::learnt::{Chooser, Filler};
use crate::Error;
use crate::model::MAX_CLASSES;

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

/// Learns the chooser and every filler from nothing.
pub(super) fn learn_all(
    grammars: &[Grammar],
    rejected: &[&str],
) -> Result<(Chooser, Vec<Filler>), Error> {
    Ok((Chooser::learn(grammars, rejected), grammars.iter().map(Filler::learn).collect()))
}

impl Knowledge {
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
        Ok(Self { models, corrections, remembered, grammars, index, chooser, fillers })
    }

    /// The same knowledge with one more correction. Only the models that it touches are learnt again.
    pub(super) fn corrected(&self, correction: Correction) -> Result<Self, Error> {
        let (replaced, mut corrections): (Vec<_>, Vec<_>) =
            self.corrections.iter().cloned().partition(|known| known.key() == correction.key());
        let changed: Vec<_> =
            replaced.iter().chain([&correction]).flat_map(|c| c.model.clone()).collect();
        corrections.push(correction);
        Self::assemble(self.models.clone(), corrections, |grammars, rejected| {
            let filler = |(grammar, old): (&Grammar, &Filler)| {
                if changed.contains(&grammar.name) { Filler::learn(grammar) } else { old.clone() }
            };
            Ok((
                Chooser::learn(grammars, rejected),
                grammars.iter().zip(&self.fillers).map(filler).collect(),
            ))
        })
    }
}

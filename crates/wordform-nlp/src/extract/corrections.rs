//! Learns from what a user says the answer should have been.

use std::collections::HashMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use wordform::shared::Quoted;

use super::bad_samples;
use super::decision::Decision;
use super::definition::{Grammar, Model, escape_braces};
use super::exact::trim_marks;
use super::text::{Passage, Slot, phrase_key, words};
use crate::Error;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Correction {
    pub(super) text: String,
    /// `None` says that the text is about no model.
    pub(super) model: Option<String>,
    pub(super) fields: Vec<(String, String)>,
}

impl Correction {
    pub(super) fn rejected_text(&self) -> Option<&str> {
        self.model.is_none().then_some(&self.text)
    }

    pub(super) fn key(&self) -> u64 {
        phrase_key(
            without_outer_marks(Passage { source: &self.text, words: &words(&self.text) }).words,
        )
    }

    /// Each field's name and place in the text, in order.
    fn places(&self, passage: Passage<'_>) -> Result<Vec<(&str, Range<usize>)>, String> {
        let mut places: Vec<(&str, Range<usize>)> = Vec::new();
        for (name, value) in &self.fields {
            let wanted = words(value);
            let is_free = |place: &Range<usize>| {
                places.iter().all(|(_, p)| p.end <= place.start || place.end <= p.start)
            };
            let holds_value = |place: &Range<usize>| {
                phrase_key(&passage.words[place.clone()]) == phrase_key(&wanted)
            };
            let starts = 0..(passage.words.len() + 1).saturating_sub(wanted.len());
            let place = starts
                .map(|start| start..start + wanted.len())
                .find(|p| !p.is_empty() && is_free(p) && holds_value(p));
            places
                .push((name, place.ok_or_else(|| format!("it does not hold {}", Quoted(value)))?));
        }
        places.sort_by_key(|(_, place)| place.start);
        Ok(places)
    }
}

/// The text without the punctuation around it, so that `Play fair!` matches a correction of
/// `play fair`.
fn without_outer_marks(passage: Passage<'_>) -> Passage<'_> {
    passage.part(trim_marks(passage, 0..passage.words.len()))
}

/// The answers for corrected texts: a model's number, and its fields' names and places.
#[derive(Debug, Default)]
pub(super) struct CorrectedAnswers(HashMap<u64, Option<(usize, Vec<Slot>)>>);

impl CorrectedAnswers {
    /// Adds each correction to its model as a sample with examples, and checks the models.
    pub(super) fn teach(
        models: &[Model],
        corrections: &[Correction],
    ) -> Result<(Vec<Grammar>, Self), Error> {
        let plain: Vec<_> = models.iter().map(Grammar::new).collect::<Result<_, _>>()?;
        if corrections.is_empty() {
            return Ok((plain, Self::default()));
        }
        let (mut models, mut answers) = (models.to_vec(), Vec::new());
        for correction in corrections {
            let refuse = |cause| {
                bad_samples(format!("cannot learn from {}: {cause}", Quoted(&correction.text)))
            };
            answers.push(add_to_model(correction, &mut models, &plain).map_err(refuse)?);
        }
        let grammars: Vec<_> = models.iter().map(Grammar::new).collect::<Result<_, _>>()?;
        let number_fields = |(model, places): (usize, Vec<(&str, Range<usize>)>)| {
            let number = |name| grammars[model].fields.iter().position(|known| known.name == name);
            (
                model,
                places
                    .into_iter()
                    .filter_map(|(name, words)| Some(Slot { field: number(name)?, words }))
                    .collect(),
            )
        };
        let answers =
            corrections.iter().zip(answers).map(|(c, answer)| (c.key(), answer.map(number_fields)));
        let corrected_answers = Self(answers.collect());
        Ok((grammars, corrected_answers))
    }

    /// The stored answer, if the passage is a corrected text. `Some(None)` means that it was
    /// rejected.
    pub(super) fn recall<'a>(
        &self,
        passage: Passage<'a>,
    ) -> Option<Option<(Passage<'a>, Decision)>> {
        if self.0.is_empty() {
            return None;
        }
        let passage = without_outer_marks(passage);
        let answer = self.0.get(&phrase_key(passage.words))?.clone();
        let words = 0..passage.words.len();
        Some(answer.map(|(model, slots)| {
            (passage, Decision { model, slots, words, confidence: 1.0, strength: 2.0 })
        }))
    }
}

type Answer<'a> = Option<(usize, Vec<(&'a str, Range<usize>)>)>;

fn add_to_model<'a>(
    correction: &'a Correction,
    models: &mut [Model],
    grammars: &[Grammar],
) -> Result<Answer<'a>, String> {
    let words = words(&correction.text);
    let passage = without_outer_marks(Passage { source: &correction.text, words: &words });
    if passage.words.is_empty() {
        return Err("it has no words".to_owned());
    }
    let Some(name) = &correction.model else { return Ok(None) };
    let number = models.iter().position(|model| model.name == *name);
    let number = number.ok_or_else(|| format!("there is no model `{name}`"))?;
    let (model, places) = (&mut models[number], correction.places(passage)?);

    let (mut sample, mut done) = (String::new(), passage.bytes().start);
    for (field, place) in &places {
        let is_used = grammars[number].fields.iter().any(|known| known.name == *field);
        if !is_used && !model.fields.contains_key(*field) {
            return Err(format!("model `{name}` has no field `{field}`"));
        }
        let value = passage.part(place.clone());
        sample +=
            &format!("{}{{{field}}}", escape_braces(&passage.source[done..value.bytes().start]));
        done = value.bytes().end;
        model.fields.entry((*field).to_owned()).or_default().examples.push(value.text().to_owned());
    }
    model.samples.push(sample + &escape_braces(&passage.source[done..passage.bytes().end]));
    Ok(Some((number, places)))
}

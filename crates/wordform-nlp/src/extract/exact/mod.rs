//! Lines samples up with a text, word for word.
//!
//! `clauses` cuts the text into parts that each hold one request. For each part, the `Index` picks
//! the samples whose literal words are all there. `align` finds those words in order and gives the
//! words between them to the fields, and `edges` trims what is not part of a value.
//!
//! With the sample `play {name} by {artist}`, the text
//! `Hi, play Blue Train by John Coltrane please` gives `Blue Train` and `John Coltrane`.

mod align;
mod clauses;
mod edges;

use std::collections::{HashMap, HashSet};

pub(super) use align::Alignment;
pub(super) use clauses::clauses;
pub(super) use edges::trim_marks;

use super::definition::Grammar;
use super::text::{Passage, SKIPPED_APOSTROPHE};

/// Finds the samples worth trying on a text.
#[derive(Clone, Debug, Default)]
pub(super) struct Index {
    /// The model and sample numbers of each sample, under the match key of its rarest literal word.
    by_word: HashMap<u64, Vec<(usize, usize)>>,
    without_literals: Vec<(usize, usize)>,
    /// The first words of samples.
    openers: HashSet<u64>,
}

impl Index {
    pub(super) fn new(grammars: &[Grammar]) -> Self {
        let mut index = Self::default();
        for (model, grammar) in grammars.iter().enumerate() {
            for (sample, parsed_sample) in grammar.parsed_samples.iter().enumerate() {
                let words = parsed_sample
                    .literal_words()
                    .filter(|word| word.match_key != SKIPPED_APOSTROPHE);
                match words.min_by_key(|word| grammar.literal_words[&word.key]) {
                    Some(word) => {
                        index.by_word.entry(word.match_key).or_default().push((model, sample))
                    }
                    None => index.without_literals.push((model, sample)),
                }
                index.openers.extend(parsed_sample.literals[0].first().map(|word| word.key));
            }
        }
        index
    }

    /// The best alignment of each model that has one, with the model's number.
    pub(super) fn align(
        &self,
        grammars: &[Grammar],
        passage: Passage<'_>,
    ) -> Vec<(usize, Alignment)> {
        let present: HashSet<_> =
            passage.words.iter().map(|word| word.match_key).chain([SKIPPED_APOSTROPHE]).collect();
        let listed = present.iter().filter_map(|key| self.by_word.get(key)).flatten();
        let mut candidates: Vec<_> = listed.chain(&self.without_literals).copied().collect();
        candidates.sort_unstable();

        let mut best: Vec<(usize, Alignment)> = Vec::new();
        for (model, sample) in candidates {
            let (grammar, parsed_sample) =
                (&grammars[model], &grammars[model].parsed_samples[sample]);
            if !parsed_sample.literal_words().all(|word| present.contains(&word.match_key)) {
                continue;
            }
            let Some(found) = align::align(grammar, parsed_sample, passage) else { continue };
            match best.last_mut() {
                Some((last, known)) if *last == model && known.score >= found.score => {}
                Some((last, known)) if *last == model => *known = found,
                _ => best.push((model, found)),
            }
        }
        best
    }
}

//! Lines samples up with a text, word for word.

mod align;
mod clauses;
mod edges;

use std::collections::{HashMap, HashSet};

pub(super) use align::Alignment;
pub(super) use clauses::clauses;
pub(super) use edges::trim_marks;

use super::definition::Grammar;
use super::text::{ELIDED, Passage};

/// Finds the samples worth trying on a text.
#[derive(Clone, Debug, Default)]
pub(super) struct Index {
    /// Model and sample numbers, under the sense of the rarest limit word of each.
    by_word: HashMap<u64, Vec<(usize, usize)>>,
    without_limits: Vec<(usize, usize)>,
    /// The first words of samples.
    openers: HashSet<u64>,
}

impl Index {
    pub(super) fn new(grammars: &[Grammar]) -> Self {
        let mut index = Self::default();
        for (model, grammar) in grammars.iter().enumerate() {
            for (sample, phrasing) in grammar.phrasings.iter().enumerate() {
                let words = phrasing.limit_words().filter(|word| word.sense != ELIDED);
                match words.min_by_key(|word| grammar.limit_words[&word.key]) {
                    Some(word) => {
                        index.by_word.entry(word.sense).or_default().push((model, sample))
                    }
                    None => index.without_limits.push((model, sample)),
                }
                index.openers.extend(phrasing.limits[0].first().map(|word| word.key));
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
            passage.words.iter().map(|word| word.sense).chain([ELIDED]).collect();
        let listed = present.iter().filter_map(|key| self.by_word.get(key)).flatten();
        let mut candidates: Vec<_> = listed.chain(&self.without_limits).copied().collect();
        candidates.sort_unstable();

        let mut best: Vec<(usize, Alignment)> = Vec::new();
        for (model, sample) in candidates {
            let (grammar, phrasing) = (&grammars[model], &grammars[model].phrasings[sample]);
            if !phrasing.limit_words().all(|word| present.contains(&word.sense)) {
                continue;
            }
            let Some(found) = align::align(grammar, phrasing, passage) else { continue };
            match best.last_mut() {
                Some((last, known)) if *last == model && known.score >= found.score => {}
                Some((last, known)) if *last == model => *known = found,
                _ => best.push((model, found)),
            }
        }
        best
    }
}

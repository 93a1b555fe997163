//! Finds the best way to read a passage as one sample.

use std::ops::Range;

use super::edges;
use crate::extract::definition::{Grammar, KnownField, Phrasing};
use crate::extract::text::{ELIDED, Passage, Role, Slot, Word};
use crate::extract::values::{self, LONGEST_VALUE};

/// Only a limit's first and last few places are tried, which keeps the work linear.
const PLACES_AT_EACH_END: usize = 6;

#[derive(Clone, Debug)]
pub(crate) struct Alignment {
    pub(crate) slots: Vec<Slot>,
    /// The words that the sample accounts for.
    pub(crate) words: Range<usize>,
    /// About one for each limit word with content.
    pub(crate) score: f32,
}

pub(super) fn align(
    grammar: &Grammar,
    phrasing: &Phrasing,
    passage: Passage<'_>,
) -> Option<Alignment> {
    let aligner = Aligner { passage };
    let mut partials: Vec<_> = (aligner.places(&phrasing.limits[0]).into_iter())
        .map(|(words, score)| Alignment {
            score: score + aligner.opening_score(words.start),
            words,
            slots: Vec::new(),
        })
        .collect();
    for (at, &field) in phrasing.fields.iter().enumerate() {
        let step = Step {
            field,
            known: &grammar.fields[field],
            limit: &phrasing.limits[at + 1],
            is_first: at == 0 && phrasing.limits[0].is_empty(),
            is_last: at + 1 == phrasing.fields.len(),
        };
        partials = aligner.extend(&partials, &step);
    }
    let stands_alone = |found: &Alignment| {
        let is_telling = |slot: &Slot| {
            let known = &grammar.fields[slot.field];
            !known.is_text() || known.times_given(&passage.words[slot.words.clone()]) > 0
        };
        phrasing.limit_words().next().is_some() || found.slots.iter().any(is_telling)
    };
    partials.into_iter().filter(stands_alone).reduce(better)
}

/// The later wins a tie, since a title more often holds a limit word than a name does.
fn better(first: Alignment, second: Alignment) -> Alignment {
    if second.score >= first.score { second } else { first }
}

/// A field and the limit after it.
struct Step<'a> {
    field: usize,
    known: &'a KnownField,
    limit: &'a [Word],
    /// Nothing in the sample marks where the value starts.
    is_first: bool,
    is_last: bool,
}

struct Aligner<'a> {
    passage: Passage<'a>,
}

impl Aligner<'_> {
    fn extend(&self, partials: &[Alignment], step: &Step<'_>) -> Vec<Alignment> {
        let places = if !step.limit.is_empty() {
            self.places(step.limit)
        } else if step.is_last && step.known.is_text() {
            return partials
                .iter()
                .filter_map(|partial| self.end_open_text(partial, step))
                .collect();
        } else {
            self.gaps_after(partials, step)
        };
        let best_at = |(limit, score): (Range<usize>, f32)| {
            let extended = partials.iter().filter(|partial| partial.words.end < limit.start);
            let filled = extended.filter_map(|partial| self.fill(partial, step, limit.clone()));
            filled.reduce(better).map(|found| Alignment { score: found.score + score, ..found })
        };
        places.into_iter().filter_map(best_at).collect()
    }

    /// Where a value may end when no limit follows it.
    fn gaps_after(&self, partials: &[Alignment], step: &Step<'_>) -> Vec<(Range<usize>, f32)> {
        let length = self.passage.words.len();
        // Chatter may come first, so a sample that opens with a value looks further.
        let reach = if step.is_first { 4 * LONGEST_VALUE } else { LONGEST_VALUE };
        let ends = partials.iter().flat_map(|p| p.words.end + 1..=length.min(p.words.end + reach));
        let mut ends: Vec<_> = ends.filter(|&end| self.passage.is_boundary(end)).collect();
        ends.sort_unstable();
        ends.dedup();
        ends.truncate(4 * LONGEST_VALUE);
        ends.into_iter().map(|end| (end..end, 0.0)).collect()
    }

    fn end_open_text(&self, partial: &Alignment, step: &Step<'_>) -> Option<Alignment> {
        let end = edges::open_end(self.passage, partial.words.end, step.known);
        self.fill(partial, step, end..end)
    }

    /// Gives the field the words between what is matched so far and `limit`.
    fn fill(&self, partial: &Alignment, step: &Step<'_>, limit: Range<usize>) -> Option<Alignment> {
        let mut between = partial.words.end..limit.start;
        let (words, score) = if step.known.is_text() {
            if step.is_first {
                between.start = edges::open_start(self.passage, between.end, step.known);
            }
            let words = edges::trim_text(self.passage, between, step.known)?;
            (words.clone(), self.text_score(words, step.known))
        } else {
            self.typed_value(between, step)?
        };
        let start = if step.is_first { words.start } else { partial.words.start };
        let mut slots = partial.slots.clone();
        slots.push(Slot { field: step.field, words });
        Some(Alignment { slots, words: start..limit.end, score: partial.score + score })
    }

    fn typed_value(&self, between: Range<usize>, step: &Step<'_>) -> Option<(Range<usize>, f32)> {
        let Range { start, end } = edges::trim_marks(self.passage, between);
        // Before another field, such a word may be that field's: `order 3 pounds of tea`.
        if end > start + 1
            && step.limit.is_empty()
            && !step.is_last
            && values::is_currency(self.passage, end - 1)
            && !self.passage.words[end - 1].is_mark()
        {
            return None;
        }
        // A hedge may come before the value: `about 5 minutes`.
        let starts = match step.is_first {
            true => start.max(end.saturating_sub(LONGEST_VALUE))..end,
            false => start..end.min(start + 2),
        };
        let is_value = |&from: &usize| {
            // Limit words and other fields vouch for the ends that they touch.
            let is_held =
                from == start && !step.is_first && !(step.is_last && step.limit.is_empty());
            (is_held || values::is_whole(self.passage, from..end))
                && values::read(&step.known.field, self.passage.part(from..end)).is_some()
        };
        let from = starts.into_iter().find(is_value)?;
        let hedge = if from > start && !step.is_first { 0.3 } else { 0.0 };
        Some((from..end, 0.5 + 0.05 * (end - from) as f32 - hedge))
    }

    /// How much these words look like one value of the field.
    fn text_score(&self, words: Range<usize>, known: &KnownField) -> f32 {
        let words = &self.passage.words[words];
        if known.times_given(words) > 0 {
            return 0.6;
        }
        let is_name = words[0].capital && words[words.len() - 1].capital;
        let is_pronoun = words.len() == 1 && words[0].is(Role::PRONOUN);
        let breaks = words[1..].iter().filter(|word| word.starts_sentence).take(3).count();
        let has_pause =
            words.iter().any(|word| word.is(Role::PAUSE) && !word.is(Role::STOP) && !word.inside);
        let surplus = known
            .usual_length
            .map_or(0.0, |usual| (words.len() as f32 / usual - 1.0).clamp(0.0, 3.0));
        0.1 * f32::from(is_name || is_pronoun)
            - 0.25 * breaks as f32
            - 0.05 * f32::from(has_pause)
            - 0.02 * surplus
    }

    /// A request tends to open a clause. Failing that, the earliest start loses the least.
    fn opening_score(&self, at: usize) -> f32 {
        let before = self.passage.words[..at].iter().rev();
        let courtesies = before.take(3).take_while(|word| word.is(Role::COURTESY)).count();
        0.04 * f32::from(self.passage.opens_clause(at - courtesies)) - 0.001 * at.min(30) as f32
    }

    /// Where the limit's words stand, and what each place is worth.
    fn places(&self, limit: &[Word]) -> Vec<(Range<usize>, f32)> {
        if limit.is_empty() {
            return vec![(0..0, 0.0)];
        }
        let mut found = (0..self.passage.words.len()).filter_map(|at| self.limit_at(limit, at));
        let mut places: Vec<_> = found.by_ref().take(PLACES_AT_EACH_END).collect();
        let mut last: Vec<_> = found.rev().take(PLACES_AT_EACH_END).collect();
        last.reverse();
        places.append(&mut last);
        places
    }

    fn limit_at(&self, limit: &[Word], start: usize) -> Option<(Range<usize>, f32)> {
        let words = self.passage.words;
        if words[start].sense != limit[0].sense || (words[start].inside && !limit[0].glued) {
            return None;
        }
        let (mut at, mut score) = (start, 0.0);
        for wanted in limit.iter().filter(|wanted| wanted.sense != ELIDED) {
            let is_skippable = |word: &&Word| {
                word.sense != wanted.sense
                    && (word.sense == ELIDED || word.is(Role::PAUSE) || word.is(Role::COURTESY))
            };
            at += words[at..].iter().take(3).take_while(is_skippable).count();
            let word = words.get(at).filter(|word| word.sense == wanted.sense)?;
            score += if wanted.has_content() { 1.0 } else { 0.5 };
            // Of two samples that differ only in `can` and `may`, the exact one wins.
            score -= 0.1 * f32::from(word.key != wanted.key);
            // A capital that the sample lacks, in mid-sentence, suggests a title: `Stand By Me`.
            if word.capital && !wanted.capital && at > 0 && !word.starts_sentence {
                score -= 0.12;
            }
            at += 1;
        }
        let ends_in_mark = limit[limit.len() - 1].is_mark();
        (ends_in_mark
            || self.passage.is_boundary(at)
            || words[at].class != words[at - 1].class && !words[at].is_mark())
        .then_some((start..at, score))
    }
}

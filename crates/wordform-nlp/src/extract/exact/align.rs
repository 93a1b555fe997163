//! Finds the best way to read a passage as one sample.

use std::ops::Range;

use super::edges;
use crate::extract::definition::{Grammar, KnownField, ParsedSample};
use crate::extract::text::{Passage, Role, SKIPPED_APOSTROPHE, Slot, Word};
use crate::extract::values::{self, LONGEST_VALUE};

/// Only the first and last few places where a literal occurs are tried, which keeps the work
/// linear.
const PLACES_AT_EACH_END: usize = 6;

#[derive(Clone, Debug)]
pub(crate) struct Alignment {
    pub(crate) slots: Vec<Slot>,
    /// The words that the sample accounts for.
    pub(crate) words: Range<usize>,
    /// About one for each literal word with content.
    pub(crate) score: f32,
}

pub(super) fn align(
    grammar: &Grammar,
    parsed_sample: &ParsedSample,
    passage: Passage<'_>,
) -> Option<Alignment> {
    let aligner = Aligner { passage };
    let mut partials: Vec<_> = (aligner.places(&parsed_sample.literals[0]).into_iter())
        .map(|(words, score)| Alignment {
            score: score + aligner.opening_score(words.start),
            words,
            slots: Vec::new(),
        })
        .collect();
    for (at, &field) in parsed_sample.fields.iter().enumerate() {
        let step = Step {
            field,
            known: &grammar.fields[field],
            literal: &parsed_sample.literals[at + 1],
            is_first: at == 0 && parsed_sample.literals[0].is_empty(),
            is_last: at + 1 == parsed_sample.fields.len(),
        };
        partials = aligner.extend(&partials, &step);
    }
    let stands_alone = |found: &Alignment| {
        let is_telling = |slot: &Slot| {
            let known = &grammar.fields[slot.field];
            !known.is_text() || known.times_given(&passage.words[slot.words.clone()]) > 0
        };
        parsed_sample.literal_words().next().is_some() || found.slots.iter().any(is_telling)
    };
    partials.into_iter().filter(stands_alone).reduce(better)
}

/// The alignment with the higher score. The later wins a tie: in `play Stand by Me by Ben King`,
/// the title is likelier to hold `by` than the artist's name is.
fn better(first: Alignment, second: Alignment) -> Alignment {
    if second.score >= first.score { second } else { first }
}

/// A field and the literal after it.
struct Step<'a> {
    field: usize,
    known: &'a KnownField,
    literal: &'a [Word],
    /// Nothing in the sample marks where the value starts.
    is_first: bool,
    is_last: bool,
}

struct Aligner<'a> {
    passage: Passage<'a>,
}

impl Aligner<'_> {
    fn extend(&self, partials: &[Alignment], step: &Step<'_>) -> Vec<Alignment> {
        let places = if !step.literal.is_empty() {
            self.places(step.literal)
        } else if step.is_last && step.known.is_text() {
            return partials
                .iter()
                .filter_map(|partial| self.end_open_text(partial, step))
                .collect();
        } else {
            self.gaps_after(partials, step)
        };
        let best_at = |(literal, score): (Range<usize>, f32)| {
            let extended = partials.iter().filter(|partial| partial.words.end < literal.start);
            let filled = extended.filter_map(|partial| self.fill(partial, step, literal.clone()));
            filled.reduce(better).map(|found| Alignment { score: found.score + score, ..found })
        };
        places.into_iter().filter_map(best_at).collect()
    }

    /// Where a value may end when no literal follows it.
    fn gaps_after(&self, partials: &[Alignment], step: &Step<'_>) -> Vec<(Range<usize>, f32)> {
        let length = self.passage.words.len();
        // Unrelated words may come first, so a sample that opens with a field looks further.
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

    /// Gives the field the words between what is matched so far and `literal`.
    fn fill(
        &self,
        partial: &Alignment,
        step: &Step<'_>,
        literal: Range<usize>,
    ) -> Option<Alignment> {
        let mut between = partial.words.end..literal.start;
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
        Some(Alignment { slots, words: start..literal.end, score: partial.score + score })
    }

    fn typed_value(&self, between: Range<usize>, step: &Step<'_>) -> Option<(Range<usize>, f32)> {
        let Range { start, end } = edges::trim_marks(self.passage, between);
        // If another field follows at once, a currency word may belong to it:
        // `order 3 pounds of tea`.
        if end > start + 1
            && step.literal.is_empty()
            && !step.is_last
            && values::is_currency(self.passage, end - 1)
            && !self.passage.words[end - 1].is_mark()
        {
            return None;
        }
        // One extra word may come before the value: `about 5 minutes`.
        let starts = match step.is_first {
            true => start.max(end.saturating_sub(LONGEST_VALUE))..end,
            false => start..end.min(start + 2),
        };
        let is_value = |&from: &usize| {
            // A value that fills the whole gap between literals or other fields needs no check that
            // it is not part of a longer one.
            let is_held =
                from == start && !step.is_first && !(step.is_last && step.literal.is_empty());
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

    /// A small bonus for a match that starts a clause, as requests tend to. Otherwise an earlier
    /// start wins, since it leaves out fewer words.
    fn opening_score(&self, at: usize) -> f32 {
        let before = self.passage.words[..at].iter().rev();
        let courtesies = before.take(3).take_while(|word| word.is(Role::COURTESY)).count();
        0.04 * f32::from(self.passage.opens_clause(at - courtesies)) - 0.001 * at.min(30) as f32
    }

    /// Where the literal's words stand, and what each place is worth.
    fn places(&self, literal: &[Word]) -> Vec<(Range<usize>, f32)> {
        if literal.is_empty() {
            return vec![(0..0, 0.0)];
        }
        let mut found = (0..self.passage.words.len()).filter_map(|at| self.literal_at(literal, at));
        let mut places: Vec<_> = found.by_ref().take(PLACES_AT_EACH_END).collect();
        let mut last: Vec<_> = found.rev().take(PLACES_AT_EACH_END).collect();
        last.reverse();
        places.append(&mut last);
        places
    }

    fn literal_at(&self, literal: &[Word], start: usize) -> Option<(Range<usize>, f32)> {
        let words = self.passage.words;
        if words[start].match_key != literal[0].match_key
            || (words[start].inside && !literal[0].glued)
        {
            return None;
        }
        let (mut at, mut score) = (start, 0.0);
        for wanted in literal.iter().filter(|wanted| wanted.match_key != SKIPPED_APOSTROPHE) {
            let is_skippable = |word: &&Word| {
                word.match_key != wanted.match_key
                    && (word.match_key == SKIPPED_APOSTROPHE
                        || word.is(Role::PAUSE)
                        || word.is(Role::COURTESY))
            };
            at += words[at..].iter().take(3).take_while(is_skippable).count();
            let word = words.get(at).filter(|word| word.match_key == wanted.match_key)?;
            score += if wanted.has_content() { 1.0 } else { 0.5 };
            // Of two samples that differ only in `can` and `may`, the exact one wins.
            score -= 0.1 * f32::from(word.key != wanted.key);
            // A capital that the sample lacks, in mid-sentence, suggests a title: `Stand By Me`.
            if word.capital && !wanted.capital && at > 0 && !word.starts_sentence {
                score -= 0.12;
            }
            at += 1;
        }
        let ends_in_mark = literal[literal.len() - 1].is_mark();
        (ends_in_mark
            || self.passage.is_boundary(at)
            || words[at].class != words[at - 1].class && !words[at].is_mark())
        .then_some((start..at, score))
    }
}

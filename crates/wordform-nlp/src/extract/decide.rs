//! Chooses one reading of a clause: that of a sample that fits it, or that of the labeller.

use std::ops::Range;

use super::decision::Decision;
use super::definition::{Grammar, ParsedSample};
use super::exact::{Alignment, trim_marks};
use super::knowledge::Knowledge;
use super::text::{Passage, Slot, Word};
use super::unused::UnusedWords;
use super::values;

/// The labeller is meant for sentences. In a clause of more words than this, only the samples are
/// tried.
const LONGEST_LABELLED: usize = 512;

pub(super) fn decide(knowledge: &Knowledge, clause: Passage<'_>) -> Option<Decision> {
    let (model, certainty, alignment) = choose_model(knowledge, clause)?;
    let grammar = &knowledge.grammars[model];
    let settle = |slots: Vec<Slot>, words: Range<usize>, confidence: f32, fullness: f32| {
        let unused = UnusedWords::new(clause, grammar, &slots, words.clone());
        let confidence =
            (!unused.contradict()).then(|| certainty * confidence * unused.discount())?;
        let strength = confidence + fullness.min(5.0) / 10.0;
        Some(Decision { model, slots, words, confidence, strength })
    };
    let from_sample = |found: Alignment| settle(found.slots, found.words, 0.99, found.score);
    if clause.words.len() > LONGEST_LABELLED {
        return from_sample(alignment?);
    }

    let reading = knowledge.field_labellers[model].read(grammar, clause);
    let labelled = reading.best();
    let likelihood = reading.probability(&labelled);
    let slots = valid_slots(grammar, clause, widen(grammar, clause, labelled));
    let sample_wins = |alignment: &Alignment| {
        if grammar.has_few_samples() {
            return !finds_more_fields(grammar, clause, &slots, alignment);
        }
        let head_start = (4.0 * grammar.trust_in_samples()).exp();
        reading.probability(&alignment.slots) * head_start >= likelihood
    };
    match alignment {
        Some(alignment) if sample_wins(&alignment) => return from_sample(alignment),
        None if !is_plausible(grammar, clause, &slots) => return None,
        _ => {}
    }
    let fullness = slots.len() as f32;
    settle(slots, 0..clause.words.len(), 0.45 + 0.5 * likelihood, fullness)
}

/// The model, how sure the choice is, and the sample of it that fits, if one does.
fn choose_model(
    knowledge: &Knowledge,
    clause: Passage<'_>,
) -> Option<(usize, f32, Option<Alignment>)> {
    let grammars = &knowledge.grammars;
    let odds = knowledge.classifier.odds(clause.words);
    let aligned = knowledge.index.align(grammars, clause);
    let favourite = odds.favourite();
    if aligned.is_empty() {
        return (favourite < grammars.len()).then(|| (favourite, odds.of(favourite), None));
    }
    let log_odds = |model| odds.of(model).max(1e-3).ln();
    let mut rivals: Vec<_> = (aligned.into_iter())
        .map(|(model, alignment)| {
            let grammar = &grammars[model];
            let is_whole = alignment.words.len() + 2 >= clause.words.len();
            let fit = grammar.trust_in_samples() * (alignment.score + 0.5) + f32::from(is_whole);
            (model, log_odds(model) + fit, Some(alignment))
        })
        .collect();
    if rivals.iter().all(|(model, ..)| *model != favourite) {
        rivals.push((favourite, log_odds(favourite), None));
    }
    let best = (0..rivals.len()).rev().max_by(|&a, &b| rivals[a].1.total_cmp(&rivals[b].1))?;
    let total: f32 = rivals.iter().map(|(_, score, _)| (score - rivals[best].1).exp()).sum();
    let (model, _, alignment) = rivals.swap_remove(best);
    let sure = if alignment.is_some() && grammars[model].has_few_samples() {
        1.0
    } else {
        odds.of(model).sqrt()
    };
    (model < grammars.len()).then_some((model, sure / total, alignment))
}

/// Extends the labeller's values when a model has too few samples to teach it where they start and
/// end. Each value takes the rest of any word that it cuts. A text value also takes the unknown
/// words between it and the literal word before it.
fn widen(grammar: &Grammar, clause: Passage<'_>, mut slots: Vec<Slot>) -> Vec<Slot> {
    for index in (0..slots.len()).filter(|_| grammar.has_few_samples()) {
        let floor = index.checked_sub(1).map_or(0, |before| slots[before].words.end);
        let ceiling = slots.get(index + 1).map_or(clause.words.len(), |next| next.words.start);
        let is_unknown = |at: &usize| !grammar.match_keys.contains(&clause.words[*at].match_key);
        let Slot { field, words } = &mut slots[index];
        words.end += (words.end..ceiling)
            .take_while(|at| !clause.is_boundary(*at) && is_unknown(at))
            .count();
        let lost = (floor..words.start)
            .rev()
            .take_while(|at| is_unknown(at) && clause.words[*at].has_content());
        let start = words.start - lost.count();
        if grammar.fields[*field].is_text() && start > 0 && !is_unknown(&(start - 1)) {
            words.start = start;
        }
    }
    slots
}

/// Drops the labelled stretches that are not of their field's type, or hold no word.
fn valid_slots(grammar: &Grammar, clause: Passage<'_>, slots: Vec<Slot>) -> Vec<Slot> {
    let fits = |slot: Slot| {
        let known = &grammar.fields[slot.field];
        // Examples may keep their marks: `Help!`, `one am.`
        let is_example = known.times_given(&clause.words[slot.words.clone()]) > 0;
        let words = if is_example { slot.words } else { trim_marks(clause, slot.words) };
        let value = clause.part(words.clone());
        let has_word = value.words.iter().any(|word| !word.is_mark());
        (has_word
            && (known.is_text() || values::is_whole(clause, words.clone()))
            && values::read(&known.field, value).is_some())
        .then_some(Slot { words, ..slot })
    };
    slots.into_iter().filter_map(fits).collect()
}

/// Whether the labeller splits the sample's values into more fields, at literal words of other
/// samples. Given `play {name} by {artist}` and `play {name} on {device}`, it may find all three
/// fields in one request.
fn finds_more_fields(
    grammar: &Grammar,
    clause: Passage<'_>,
    slots: &[Slot],
    alignment: &Alignment,
) -> bool {
    let is_distinct = slots
        .iter()
        .enumerate()
        .all(|(at, slot)| slots[..at].iter().all(|s| s.field != slot.field));
    let keeps_starts = alignment.slots.iter().all(|old| {
        let is_example =
            grammar.fields[old.field].times_given(&clause.words[old.words.clone()]) > 0;
        slots.iter().any(|new| {
            new.field == old.field
                && new.words.start == old.words.start
                && (!is_example || new == old)
        })
    });
    let is_literal = |word: &Word| !word.capital && grammar.literal_words.contains_key(&word.key);
    let is_parted_by_literals = slots.windows(2).all(|pair| {
        let between = &clause.words[pair[0].words.end..pair[1].words.start];
        let introduces = |parsed_sample: &ParsedSample| {
            let mut steps = parsed_sample.fields.iter().zip(&parsed_sample.literals);
            steps.any(|(&field, literal)| {
                field == pair[1].field
                    && literal.last().map(|w| w.key) == between.last().map(|w| w.key)
            })
        };
        between.iter().all(|word| is_literal(word) || word.is_mark())
            && grammar.parsed_samples.iter().any(introduces)
    });
    let keeps_end = slots.last().map(|slot| slot.words.end)
        >= alignment.slots.last().map(|slot| slot.words.end);
    slots.len() > alignment.slots.len()
        && is_distinct
        && keeps_starts
        && keeps_end
        && is_parted_by_literals
}

/// Whether a clause that no sample fits is still a request. With few samples the labeller is not
/// reliable, so the clause must also have some sample's fields and half of its content words.
fn is_plausible(grammar: &Grammar, clause: Passage<'_>, slots: &[Slot]) -> bool {
    if !grammar.has_few_samples() {
        return is_familiar(grammar, clause, slots);
    }
    let is_outside = |at: &usize| slots.iter().all(|slot| !slot.words.contains(at));
    let stems: Vec<_> =
        (0..clause.words.len()).filter(is_outside).map(|at| clause.words[at].stem).collect();
    let is_example = |slot: &&Slot| {
        grammar.fields[slot.field].times_given(&clause.words[slot.words.clone()]) > 0
    };
    let examples = slots.iter().filter(is_example).count();
    grammar.parsed_samples.iter().any(|parsed_sample| {
        let gist: Vec<_> =
            parsed_sample.literal_words().filter(|word| word.has_content()).collect();
        let shared = gist.iter().filter(|word| stems.contains(&word.stem)).count();
        let has_fields =
            parsed_sample.fields.iter().all(|&field| slots.iter().any(|slot| slot.field == field));
        let needed =
            if parsed_sample.fields.is_empty() { gist.len() } else { gist.len().div_ceil(2) };
        has_fields && shared + examples >= needed.max(1)
    })
}

/// Whether the samples and examples account for enough of what the clause says.
fn is_familiar(grammar: &Grammar, clause: Passage<'_>, slots: &[Slot]) -> bool {
    let (mut known, mut strange) = (0.0, 0.0);
    for (at, word) in clause.words.iter().enumerate().filter(|(_, word)| word.has_content()) {
        let slot = slots.iter().find(|slot| slot.words.contains(&at));
        let uses = grammar.literal_words.get(&word.key).copied().unwrap_or(0);
        match slot {
            Some(slot)
                if grammar.fields[slot.field].times_given(&clause.words[slot.words.clone()])
                    > 0 =>
            {
                known += 1.0 / slot.words.len() as f32
            }
            Some(_) if !word.capital => strange += 0.1,
            Some(_) => {}
            None if uses > 0 => {
                known += (0.5 + 10.0 * uses as f32 / grammar.parsed_samples.len() as f32).min(3.0)
            }
            None => strange += 0.5,
        }
    }
    let can_be_empty =
        || grammar.parsed_samples.iter().any(|parsed_sample| parsed_sample.fields.is_empty());
    known + 0.5 > strange && (!slots.is_empty() || can_be_empty())
}

//! Makes sentences to learn from, by filling the samples with values and adding words such as
//! `please`.

use std::ops::Range;

use crate::extract::definition::{Grammar, KnownField, Piece};
use crate::extract::text::{Passage, Slot, Word, words};
use crate::extract::values;
use crate::model::Rng;

const OPENINGS: &[&str] =
    &["please ", "hi, ", "can you ", "could you please ", "hey ", "ok ", "I want to ", "now "];
const CLOSINGS: &[&str] =
    &[" please", ", please", ", thanks", ".", "?", "!", " for me", " thank you"];
const LINKS: &[&str] = &["the", "of", "and", "a", "my", "in"];

pub(super) struct TrainingSentence {
    source: String,
    words: Vec<Word>,
    pub(super) slots: Vec<Slot>,
    /// The slots to read as if their value had not been among the examples.
    pub(super) unseen: Vec<Slot>,
}

impl TrainingSentence {
    pub(super) fn passage(&self) -> Passage<'_> {
        Passage { source: &self.source, words: &self.words }
    }
}

/// About `wanted` sentences, and at least one for each sample.
pub(super) fn training_sentences(
    grammar: &Grammar,
    wanted: usize,
) -> impl Iterator<Item = TrainingSentence> {
    let count = wanted.div_ceil(grammar.parsed_samples.len()) * grammar.parsed_samples.len();
    let mut writer =
        SentenceWriter { grammar, rng: Rng::new(1), next_example: vec![0; grammar.fields.len()] };
    (0..count).map(move |number| writer.write(number))
}

struct SentenceWriter<'a> {
    grammar: &'a Grammar,
    rng: Rng,
    next_example: Vec<usize>,
}

impl SentenceWriter<'_> {
    fn write(&mut self, number: usize) -> TrainingSentence {
        let parsed_samples = &self.grammar.parsed_samples;
        let (round, parsed_sample) =
            (number / parsed_samples.len(), &parsed_samples[number % parsed_samples.len()]);
        let is_lower_case = self.chance(0.12);
        let mut source = String::new();
        let mut values: Vec<(usize, Range<usize>, bool)> = Vec::new();
        if self.chance(0.12) {
            source.push_str(self.pick(OPENINGS));
        }
        for piece in &parsed_sample.pieces {
            let start = source.len();
            let (text, field) = match *piece {
                Piece::Text(ref text) => (self.vary(text), None),
                Piece::Field(field) => {
                    let (text, is_example) = self.value(field, round);
                    (text, Some((field, is_example && self.chance(0.85))))
                }
            };
            source.push_str(&if is_lower_case { text.to_lowercase() } else { text });
            values.extend(field.map(|(field, unseen)| (field, start..source.len(), unseen)));
        }
        if self.chance(0.12) {
            source.push_str(self.pick(CLOSINGS));
        }

        let words = words(&source);
        let index = |byte| words.partition_point(|word| word.start < byte);
        let slot = |(field, bytes, _): &(usize, Range<usize>, bool)| Slot {
            field: *field,
            words: index(bytes.start)..index(bytes.end),
        };
        let slots = values.iter().map(slot).filter(|slot| !slot.words.is_empty()).collect();
        let unseen = values.iter().filter(|(_, _, unseen)| *unseen).map(slot).collect();
        TrainingSentence { source, words, slots, unseen }
    }

    /// Now and then drops or replaces a word, as other people would.
    fn vary(&mut self, text: &str) -> String {
        let mut varied = String::new();
        for word in text.split_inclusive(' ') {
            match self.rng.below(40) {
                _ if word.trim().is_empty() || !word.ends_with(' ') => varied.push_str(word),
                0 => {}
                1 if self.grammar.literal_words.len() > 20 => {
                    varied.push_str(&(self.made_up_word(false) + " "))
                }
                _ => varied.push_str(word),
            }
        }
        varied
    }

    /// A value, and whether it is one of the examples.
    fn value(&mut self, field: usize, round: usize) -> (String, bool) {
        let known = &self.grammar.fields[field];
        let examples = &known.field.examples;
        if examples.is_empty() || self.chance(share_to_invent(known)) {
            let typed =
                (!known.is_text()).then(|| values::invent(&known.field, self.rng.below(100)));
            return (typed.unwrap_or_else(|| self.made_up_value()), false);
        }
        // Taking examples in turn uses every one of them.
        let in_turn = round.is_multiple_of(4);
        let at = if in_turn { self.next_example[field] } else { self.rng.below(examples.len()) };
        self.next_example[field] += usize::from(in_turn);
        (examples[at % examples.len()].clone(), true)
    }

    fn made_up_value(&mut self) -> String {
        let capital = self.chance(0.7);
        let mut value = self.made_up_word(capital);
        for _ in 0..[0, 0, 1, 1, 2, 3][self.rng.below(6)] {
            if self.chance(0.15) {
                value = value + " " + self.pick(LINKS);
            }
            value = value + " " + &self.made_up_word(capital);
        }
        value
    }

    fn made_up_word(&mut self, capital: bool) -> String {
        let mut letter = |first: u8| char::from(first + self.rng.below(26) as u8);
        let first = letter(if capital { b'A' } else { b'a' });
        std::iter::once(first).chain((0..6).map(|_| letter(b'a'))).collect()
    }

    fn chance(&mut self, probability: f32) -> bool {
        self.rng.fraction() < probability
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.below(choices.len())]
    }
}

/// The share of a field's values that are made up. It is higher with fewer examples, since those
/// say little about what other values look like.
fn share_to_invent(known: &KnownField) -> f32 {
    0.3 / known.field.examples.len() as f32
}

//! An index of the fields' examples: which fields have each word and each whole phrase.

use std::collections::HashMap;

use crate::extract::definition::{Grammar, LONGEST_EXAMPLE};
use crate::extract::text::{Slot, Word, words};
use crate::model::mix;

/// Field numbers, each with a count.
type Uses = Vec<(usize, usize)>;

#[derive(Clone, Debug, Default)]
pub(super) struct Vocabulary {
    words: HashMap<u64, Uses>,
    /// Whole examples. Each prefix of one has an entry too, with no uses, so that a search knows to
    /// go on.
    phrases: HashMap<u64, Uses>,
}

/// The look-ups ignore the example that fills an `unseen` slot. Real text mostly has values that
/// are not among the examples, so training must too.
impl Vocabulary {
    pub(super) fn new(grammar: &Grammar) -> Self {
        let mut vocabulary = Self::default();
        for (field, known) in grammar.fields.iter().enumerate() {
            for example in &known.field.examples {
                let mut phrase = 0;
                for word in words(example) {
                    count(vocabulary.words.entry(word.key).or_default(), field);
                    phrase = mix(phrase, word.key);
                    vocabulary.phrases.entry(phrase).or_default();
                }
                count(vocabulary.phrases.entry(phrase).or_default(), field);
            }
        }
        vocabulary
    }

    /// The fields whose examples hold word `at`.
    pub(super) fn fields_with(
        &self,
        words: &[Word],
        at: usize,
        unseen: &[Slot],
    ) -> impl Iterator<Item = usize> {
        let own = unseen.iter().find(|slot| slot.words.contains(&at)).map(|slot| {
            (
                slot.field,
                words[slot.words.clone()].iter().filter(|word| word.key == words[at].key).count(),
            )
        });
        others(self.words.get(&words[at].key), own)
    }

    /// Every example that stands in the text.
    pub(super) fn examples_in(&self, words: &[Word], unseen: &[Slot]) -> Vec<Slot> {
        let mut found = Vec::new();
        for start in 0..words.len() {
            let mut phrase = 0;
            for (end, word) in (start + 1..).zip(&words[start..]).take(LONGEST_EXAMPLE) {
                phrase = mix(phrase, word.key);
                let Some(uses) = self.phrases.get(&phrase) else { break };
                let own = unseen
                    .iter()
                    .find(|slot| slot.words == (start..end))
                    .map(|slot| (slot.field, 1));
                found
                    .extend(others(Some(uses), own).map(|field| Slot { field, words: start..end }));
            }
        }
        found
    }
}

fn count(uses: &mut Uses, field: usize) {
    match uses.last_mut() {
        Some((last, count)) if *last == field => *count += 1,
        _ => uses.push((field, 1)),
    }
}

fn others(uses: Option<&Uses>, own: Option<(usize, usize)>) -> impl Iterator<Item = usize> {
    let is_only_own =
        move |field, count| own.is_some_and(|(own, times)| own == field && count <= times);
    uses.into_iter()
        .flatten()
        .filter(move |&&(field, count)| !is_only_own(field, count))
        .map(|&(field, _)| field)
}

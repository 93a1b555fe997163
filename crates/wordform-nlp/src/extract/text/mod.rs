//! The extractor's own view of a text, which needs no trained model and suits any language.
//!
//! `words` cuts the text into runs of letters, runs of digits and single marks, so `please add 5kg`
//! becomes `please`, `add`, `5` and `kg`. `roles` marks the words that are in its small lists:
//! here, `please` is a courtesy. `places` holds its lists of place names. A `Passage` is a slice of
//! the words, and a `Slot` is a range of them that fills a field.

mod places;
mod roles;
mod words;

use std::ops::Range;

use crate::model::hash_text;

pub(super) use roles::Role;
pub(super) use words::{Class, SKIPPED_APOSTROPHE, Word, phrase_key, words};

/// Some words, with the text that their offsets point into.
#[derive(Clone, Copy)]
pub(super) struct Passage<'a> {
    pub(super) source: &'a str,
    pub(super) words: &'a [Word],
}

impl<'a> Passage<'a> {
    pub(super) fn part(self, words: Range<usize>) -> Self {
        Self { words: &self.words[words], ..self }
    }

    pub(super) fn bytes(self) -> Range<usize> {
        match (self.words.first(), self.words.last()) {
            (Some(first), Some(last)) => first.start..last.end,
            _ => 0..0,
        }
    }

    pub(super) fn text(self) -> &'a str {
        &self.source[self.bytes()]
    }

    /// Whether there is a word `at`, and it is in a list of lower-case words parted by spaces.
    pub(super) fn is_one_of(self, at: usize, list: &str) -> bool {
        self.words
            .get(at)
            .is_some_and(|word| list.split(' ').any(|listed| hash_text(listed) == word.key))
    }

    /// Whether a cut before word `at` leaves `k-pop` or `1,500` in one piece.
    pub(super) fn is_boundary(self, at: usize) -> bool {
        at == 0 || self.words.get(at).is_none_or(|word| !word.inside)
    }

    /// Whether word `at` opens a clause: nothing, a mark or a word like `and` comes before it.
    pub(super) fn opens_clause(self, at: usize) -> bool {
        let separates = |word: &Word| word.is(Role::JOINER) || word.is(Role::PAUSE);
        at == 0 || self.words[at].starts_sentence || separates(&self.words[at - 1])
    }
}

/// A field's place in a passage.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Slot {
    pub(super) field: usize,
    pub(super) words: Range<usize>,
}

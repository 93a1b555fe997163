//! One word of a text, which can change while its case and the rest of the text stay.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::key::{FOREIGN, Key, is_plain};
use super::rewrite::{Capitals, Rewrite, Splice};
use super::segments::is_mark;
use crate::lexicon::Edit;
use crate::shared::is_apostrophe;

/// The form in which a project's own words are compared: lowercase and composed, with plain
/// apostrophes.
pub(crate) fn fold(text: &str) -> Cow<'_, str> {
    if is_plain(text) {
        return Cow::Borrowed(text);
    }
    let lowercase = text.chars().flat_map(char::to_lowercase);
    lowercase.map(|c| if is_apostrophe(c) { '\'' } else { c }).nfc().collect()
}

pub(crate) struct Word<'a> {
    text: &'a str,
    range: Range<usize>,
    key: Key<'a>,
    is_all_caps: bool,
    is_simple: bool,
}

impl<'a> Word<'a> {
    pub(crate) fn new(text: &'a str, range: Range<usize>) -> Self {
        let word = &text[range.clone()];
        if let Some(key) = Key::simple(word) {
            return Self { text, range, key, is_all_caps: false, is_simple: true };
        }
        let is_all_caps = |text: &str| {
            !text.contains(char::is_lowercase) && text.matches(char::is_uppercase).nth(1).is_some()
        };
        // A word with a single capital, such as `A`, counts as all capitals only if the whole text
        // is.
        let is_all_caps =
            is_all_caps(word) || !word.contains(char::is_lowercase) && is_all_caps(text);
        Self { text, range, key: Key::of(word), is_all_caps, is_simple: false }
    }

    /// The whole text as a word, if it is one ASCII word in lowercase or with a first capital. Most
    /// inputs are, and this fast path skips splitting them.
    #[inline]
    pub(crate) fn simple(text: &'a str) -> Option<Self> {
        Some(Self {
            text,
            range: 0..text.len(),
            key: Key::simple(text)?,
            is_all_caps: false,
            is_simple: true,
        })
    }

    /// A text that is one word.
    pub(crate) fn alone(word: &'a str) -> Self {
        Self::new(word, 0..word.len())
    }

    /// The word at the same position in `text`, which is this word's text with only this word
    /// changed.
    pub(crate) fn within<'b>(&self, text: &'b str) -> Word<'b> {
        Word::new(text, self.before().len()..text.len() - self.after().len())
    }

    pub(crate) fn as_str(&self) -> &'a str {
        &self.text[self.range.clone()]
    }

    /// The word as the rules and tables see it: a byte of lowercase ASCII for each letter.
    pub(crate) fn key(&self) -> &str {
        self.key.as_str()
    }

    pub(crate) fn before(&self) -> &'a str {
        &self.text[..self.range.start]
    }

    pub(crate) fn after(&self) -> &'a str {
        &self.text[self.range.end..]
    }

    /// Whether the word is just ASCII letters, of which only the first may be a capital.
    pub(crate) fn is_simple(&self) -> bool {
        self.is_simple
    }

    /// Whether the word is in capitals.
    pub(crate) fn is_all_caps(&self) -> bool {
        self.is_all_caps
    }

    /// The same word, but taking endings in lowercase, as an acronym does.
    pub(crate) fn with_lowercase_endings(self) -> Self {
        Self { is_all_caps: false, ..self }
    }

    pub(crate) fn is_capitalized(&self) -> bool {
        self.as_str().starts_with(char::is_uppercase)
    }

    /// Whether English endings can be added: the last letter is Latin, or a digit.
    pub(crate) fn takes_endings(&self) -> bool {
        self.is_simple || !self.key().ends_with(FOREIGN)
    }

    pub(crate) fn unchanged(&self) -> Rewrite<'a, 'static> {
        Rewrite::unchanged(self.text)
    }

    /// The whole text, with `edit` made to this word.
    pub(crate) fn edited<'new>(&self, edit: Edit<'new>) -> Rewrite<'a, 'new> {
        if edit.is_none() || !self.takes_endings() {
            return self.unchanged();
        }
        let word = self.as_str();
        let kept = if self.is_simple {
            word.len().saturating_sub(edit.cut)
        } else {
            let letters = word.char_indices().rev().filter(|&(_, c)| !is_mark(c));
            letters.take(edit.cut).last().map_or(word.len(), |(at, _)| at)
        };
        Rewrite::Splice(Splice { doubles: edit.doubles, ..self.splice(kept, edit.ending) })
    }

    /// The whole text, with the lowercase `new` in this word's place and in its case.
    pub(crate) fn replaced<'new>(&self, new: &'new str) -> Rewrite<'a, 'new> {
        let word = self.as_str();
        if word.eq_ignore_ascii_case(new) || !word.is_ascii() && fold(word) == new {
            return self.unchanged();
        }
        // The letters that the two share keep their own case: `iPhone`, `McDonald`.
        let same = |&(old, new): &(char, char)| old.to_lowercase().eq(new.to_lowercase());
        let shared = word.chars().zip(new.chars()).take_while(same);
        let (kept, skipped) =
            shared.fold((0, 0), |(a, b), (old, new)| (a + old.len_utf8(), b + new.len_utf8()));
        let apostrophe = word.chars().find(|&c| is_apostrophe(c)).unwrap_or('\'');
        Rewrite::Splice(Splice { apostrophe, ..self.splice(kept, &new[skipped..]) })
    }

    /// The whole text, with exactly `new` in this word's place.
    pub(crate) fn replaced_exactly<'new>(&self, new: &'new str) -> Rewrite<'a, 'new> {
        Rewrite::Splice(Splice::new(self.before(), new, self.after()))
    }

    /// The whole text, with exactly `ending` after this word.
    pub(crate) fn followed_by<'new>(&self, ending: &'new str) -> Rewrite<'a, 'new> {
        Rewrite::Splice(Splice::new(&self.text[..self.range.end], ending, self.after()))
    }

    /// The whole text, with `extra`, which ends in a space, before this word and in its case.
    pub(crate) fn preceded_by<'new>(&self, extra: &'new str) -> Rewrite<'a, 'new> {
        Rewrite::Splice(Splice { end: &self.text[self.range.start..], ..self.splice(0, extra) })
    }

    /// Puts `new` after the first `kept` bytes of this word, in place of the rest.
    fn splice<'new>(&self, kept: usize, new: &'new str) -> Splice<'a, 'new> {
        let capitals = match kept {
            _ if self.is_all_caps => Capitals::All,
            0 if self.is_capitalized() => Capitals::First,
            _ => Capitals::None,
        };
        Splice { capitals, ..Splice::new(&self.text[..self.range.start + kept], new, self.after()) }
    }
}

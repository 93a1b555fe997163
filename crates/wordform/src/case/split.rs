//! Finds the words of an identifier or a phrase.
//!
//! The boundaries are those of the heck crate. It has no public splitter to extend, and it breaks
//! plural acronyms, `OAuth`, contractions and decomposed accents, so the rules are restated here.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use super::Acronyms;
use super::known::HOMOGRAPHS;
use crate::shared::is_apostrophe;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Lower,
    Upper,
    /// A digit, or a letter of a script without case.
    Caseless,
    Accent,
    Apostrophe,
    Separator,
}

/// The class and length of the character at `index`; the end of the text is a separator.
#[inline]
fn class_at(text: &str, index: usize) -> (Class, usize) {
    let class = match text.as_bytes().get(index) {
        Some(b'a'..=b'z') => Class::Lower,
        Some(b'A'..=b'Z') => Class::Upper,
        Some(b'0'..=b'9') => Class::Caseless,
        Some(b'\'') => Class::Apostrophe,
        Some(0x80..) => return wide_class(&text[index..]),
        _ => Class::Separator,
    };
    (class, 1)
}

fn wide_class(text: &str) -> (Class, usize) {
    let character = text.chars().next().unwrap_or_default();
    let class = match character {
        _ if character.is_lowercase() => Class::Lower,
        _ if character.is_uppercase() => Class::Upper,
        _ if character.is_alphanumeric() => Class::Caseless,
        _ if is_combining_mark(character) => Class::Accent,
        _ if is_apostrophe(character) => Class::Apostrophe,
        _ => Class::Separator,
    };
    (class, character.len_utf8())
}

/// The byte ranges of a text's words. A word may hold apostrophes.
pub(super) struct Words<'a> {
    text: &'a str,
    position: usize,
    acronyms: &'a Acronyms,
}

impl<'a> Words<'a> {
    pub(super) fn new(text: &'a str, acronyms: &'a Acronyms) -> Self {
        Self { text, position: 0, acronyms }
    }

    /// Where the word that began at `start` ends, reading on from `index` after a letter of
    /// class `case`, and whether a change of case ended it.
    fn end_of_word(&self, start: usize, mut index: usize, mut case: Class) -> (usize, bool) {
        // Set just after the second or later of a run of capitals, which may begin the next word.
        let mut last_capital = None;
        loop {
            let (class, length) = class_at(self.text, index);
            match class {
                Class::Lower => {
                    let starts_word = |&capital: &usize| {
                        !self.is_plural(start, capital, index) && !self.is_suffixed(start, index)
                    };
                    if let Some(capital) = last_capital.take().filter(starts_word) {
                        return (capital, true);
                    }
                    case = class;
                }
                Class::Upper if case == Class::Lower => return (index, true),
                Class::Upper => {
                    last_capital = (case == Class::Upper).then_some(index);
                    case = class;
                }
                Class::Accent => {}
                Class::Caseless if case == Class::Lower && self.starts_acronym(index) => {
                    return (index, false);
                }
                Class::Caseless => last_capital = None,
                Class::Apostrophe
                    if self.text[index + length..].starts_with(char::is_alphabetic) =>
                {
                    last_capital = None;
                }
                Class::Apostrophe | Class::Separator => return (index, false),
            }
            index += length;
        }
    }

    /// Whether an ending follows a known acronym at `index`, as in `RESTful` and `JSONify`.
    fn is_suffixed(&self, start: usize, index: usize) -> bool {
        let (stem, rest) = (&self.text[start..index], &self.text[index..]);
        let ending = &rest[..rest.bytes().take_while(u8::is_ascii_lowercase).count()];
        matches!(ending, "able" | "ed" | "ful" | "ify" | "ing" | "ish" | "less" | "like")
            && (HOMOGRAPHS.contains(&stem) || self.acronyms.get(stem).is_some())
    }

    /// Whether the digit at `index` starts a word such as the `2FA` of `enable2FA` or a `3D`.
    fn starts_acronym(&self, index: usize) -> bool {
        let ends_word = |length: usize| class_at(self.text, index + length).0 != Class::Lower;
        match &self.text.as_bytes()[index..] {
            _ if self.text.as_bytes()[index - 1].is_ascii_digit() => false,
            [b'2', b'F', b'A', ..] => ends_word(3),
            // The `D` of `utf32DB` or `level2DNS` starts a word of its own.
            [b'2' | b'3', b'D', rest @ ..] => {
                !matches!(rest, [b'A'..=b'Z'] | [b'A'..=b'Z', b'A'..=b'Z', ..]) && ends_word(2)
            }
            _ => false,
        }
    }

    /// Whether the small letter at `index` makes a plural of the capitals before it, as in
    /// `userIDs`, and not a word with the last of them, as in `XMLIsValid`.
    fn is_plural(&self, start: usize, last_capital: usize, index: usize) -> bool {
        if self.text.as_bytes()[index] != b's' {
            return false;
        }
        let after = class_at(self.text, index + 1).0;
        if matches!(after, Class::Lower | Class::Accent) {
            return false;
        }
        let known = |end: usize| self.acronyms.get(&self.text[start..end]).is_some();
        match &self.text[last_capital..index] {
            _ if known(index) => true,
            "I" | "A" if after == Class::Upper => false,
            "I" | "A" | "M" => !known(last_capital),
            _ => true,
        }
    }
}

impl Iterator for Words<'_> {
    type Item = Range<usize>;

    #[inline]
    fn next(&mut self) -> Option<Range<usize>> {
        let mut start = self.position;
        loop {
            match class_at(self.text, start) {
                (Class::Lower | Class::Upper | Class::Caseless, _) => break,
                _ if start >= self.text.len() => return None,
                (_, length) => start += length,
            }
        }
        let (mut end, by_case) = self.end_of_word(start, start, Class::Caseless);
        let acronym = by_case.then(|| self.acronyms.mixed_case_prefix(&self.text[start..]));
        if let Some(length) = acronym.flatten().filter(|length| start + length > end) {
            end = self.end_of_word(start, start + length, Class::Lower).0;
        }
        self.position = end;
        Some(start..end)
    }
}

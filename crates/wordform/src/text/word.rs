//! One word of a text, which can change while its case and the rest of the text stay.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::decompose_canonical;

use super::segments::{is_apostrophe, is_mark};
use crate::lexicon::Edit;

/// Whether `text` is one word in lowercase ASCII, which is its own key.
#[inline]
pub(crate) fn is_plain(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase())
}

/// Edits a word for which `is_plain` holds. A bare cut needs no allocation.
#[inline]
pub(crate) fn edit_plain<'a>(word: &'a str, edit: Edit<'_>) -> Cow<'a, str> {
    if edit.ending.is_empty() {
        Cow::Borrowed(&word[..word.len().saturating_sub(edit.cut)])
    } else {
        Cow::Owned(edit.apply(word))
    }
}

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
    key: Cow<'a, str>,
    shouts: bool,
}

impl<'a> Word<'a> {
    pub(crate) fn new(text: &'a str, range: Range<usize>) -> Self {
        let word = &text[range.clone()];
        let capitals = |text: &str| text.chars().filter(|c| c.is_uppercase()).take(2).count();
        let shouts = !word.contains(char::is_lowercase)
            && (capitals(word) == 2 || capitals(text) == 2 && !text.contains(char::is_lowercase));
        Self { text, range, key: key_of(word), shouts }
    }

    pub(crate) fn as_str(&self) -> &'a str {
        &self.text[self.range.clone()]
    }

    /// The word as the rules and tables see it: a byte of lowercase ASCII for each letter.
    pub(crate) fn key(&self) -> &str {
        &self.key
    }

    pub(crate) fn before(&self) -> &'a str {
        &self.text[..self.range.start]
    }

    pub(crate) fn after(&self) -> &'a str {
        &self.text[self.range.end..]
    }

    /// Whether the word is in capitals.
    pub(crate) fn shouts(&self) -> bool {
        self.shouts
    }

    /// The same word, but taking endings in lowercase, as an acronym does.
    pub(crate) fn with_lowercase_endings(self) -> Self {
        Self { shouts: false, ..self }
    }

    pub(crate) fn is_capitalized(&self) -> bool {
        self.as_str().starts_with(char::is_uppercase)
    }

    /// Whether English endings can be added: the last letter is Latin, or a digit.
    pub(crate) fn takes_endings(&self) -> bool {
        !self.key.ends_with(FOREIGN)
    }

    pub(crate) fn unchanged(&self) -> Cow<'a, str> {
        Cow::Borrowed(self.text)
    }

    /// The whole text, with `edit` made to this word.
    pub(crate) fn edited(&self, edit: Edit<'_>) -> Cow<'a, str> {
        if edit.is_none() || !self.takes_endings() {
            return self.unchanged();
        }
        let word = self.as_str();
        let letters = word.char_indices().rev().filter(|&(_, c)| !is_mark(c));
        let stem = &word[..letters.take(edit.cut).last().map_or(word.len(), |(at, _)| at)];
        let doubled = stem.chars().next_back().filter(|_| edit.doubles);
        self.rewritten(stem, doubled.into_iter().chain(edit.ending.chars()))
    }

    /// The whole text, with `new` in this word's place and in its case.
    pub(crate) fn replaced(&self, new: &str) -> Cow<'a, str> {
        let word = self.as_str();
        if fold(word) == new {
            return self.unchanged();
        }
        // The letters that the two share keep their own case: `iPhone`, `McDonald`.
        let same = |&(old, new): &(char, char)| old.to_lowercase().eq(new.to_lowercase());
        let shared = word.chars().zip(new.chars()).take_while(same);
        let (kept, skipped) =
            shared.fold((0, 0), |(a, b), (old, new)| (a + old.len_utf8(), b + new.len_utf8()));
        let apostrophe = word.chars().find(|&c| is_apostrophe(c)).unwrap_or('\'');
        let rest = new[skipped..].chars().map(|c| if c == '\'' { apostrophe } else { c });
        self.rewritten(&word[..kept], rest)
    }

    /// The whole text, with exactly `new` in this word's place.
    pub(crate) fn replaced_exactly(&self, new: &str) -> Cow<'a, str> {
        Cow::Owned([self.before(), new, self.after()].concat())
    }

    /// The whole text, with `extra` and a space before this word, in its case.
    pub(crate) fn preceded_by(&self, extra: &str) -> Cow<'a, str> {
        self.rewritten("", extra.chars()).strip_suffix(self.after()).map_or_else(
            || self.unchanged(),
            |start| Cow::Owned([start, " ", &self.text[self.range.start..]].concat()),
        )
    }

    fn rewritten(&self, stem: &str, ending: impl Iterator<Item = char>) -> Cow<'a, str> {
        let mut out = String::with_capacity(self.text.len() + 8);
        out.push_str(self.before());
        out.push_str(stem);
        let mut capital = self.shouts || stem.is_empty() && self.is_capitalized();
        for c in ending {
            if capital {
                out.extend(c.to_uppercase());
            } else {
                out.push(c);
            }
            capital = self.shouts;
        }
        out.push_str(self.after());
        Cow::Owned(out)
    }
}

/// Stands in a key for a letter of another script.
const FOREIGN: char = '?';
/// Stands in a key for a final accented vowel, which is never silent: `café`, `clichés`.
const ACCENTED: char = '*';

fn key_of(word: &str) -> Cow<'_, str> {
    if is_plain(word) {
        return Cow::Borrowed(word);
    }
    if word.is_ascii() {
        return Cow::Owned(word.to_ascii_lowercase());
    }
    let mut key = String::with_capacity(word.len());
    let mut accented_length = None;
    for c in word.chars() {
        if !is_mark(c) {
            key.push(base_letter(c));
        }
        if !c.is_ascii() && key.ends_with('e') {
            accented_length = Some(key.len());
        }
    }
    if let Some(length) = accented_length
        && matches!(&key[length..], "" | "s")
    {
        key.replace_range(length - 1..length, ACCENTED.encode_utf8(&mut [0]));
    }
    Cow::Owned(key)
}

fn base_letter(c: char) -> char {
    let mut base = None;
    decompose_canonical(c, |part| base = base.or(Some(part)));
    match base.unwrap_or(c) {
        c if c.is_ascii() => c.to_ascii_lowercase(),
        c if is_apostrophe(c) => '\'',
        'æ' | 'Æ' => 'a',
        'ø' | 'Ø' | 'œ' | 'Œ' => 'o',
        'ð' | 'Ð' | 'đ' | 'Đ' => 'd',
        'ł' | 'Ł' => 'l',
        'ı' | 'İ' => 'i',
        'þ' | 'Þ' => 't',
        'ß' => 'z',
        _ => FOREIGN,
    }
}

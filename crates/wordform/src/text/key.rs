//! A word as the rules and tables see it: one byte of lowercase ASCII for each letter.

use unicode_normalization::char::decompose_canonical;

use super::segments::is_mark;
use crate::lexicon::pieces::all_pieces;
use crate::shared::is_apostrophe;

/// Stands for a letter of another script.
pub(super) const FOREIGN: char = '?';
/// Stands for a final accented `e`, which is never silent: `café`, `clichés`.
const ACCENTED: u8 = b'*';
/// A key of up to this many letters needs no allocation.
const SHORT_KEY: usize = 32;

/// Whether `text` is one word in lowercase ASCII, which is its own key.
#[inline(always)]
pub(crate) fn is_plain(text: &str) -> bool {
    let bytes = text.as_bytes();
    if !(4..=16).contains(&bytes.len()) {
        return !bytes.is_empty() && bytes.iter().all(u8::is_ascii_lowercase);
    }
    // This tests eight bytes at a time. With the loop above, a singular takes 50% longer. Adding
    // `0x80 - n` to an ASCII byte sets its top bit if the byte is at least `n`. So a byte is a
    // lowercase letter if its own top bit is clear, it reaches `a`, and it does not pass `z`.
    const ONES: u64 = 0x0101_0101_0101_0101;
    let is_lowercase = |eight: u64| {
        let reaches = |n: u8| eight.wrapping_add(ONES * u64::from(0x80 - n));
        !eight & reaches(b'a') & !reaches(b'z' + 1)
    };
    let [head, tail] = all_pieces(bytes).map(is_lowercase);
    head & tail & (ONES * 0x80) == ONES * 0x80
}

pub(super) enum Key<'a> {
    Plain(&'a str),
    Short { bytes: [u8; SHORT_KEY], length: u8 },
    Long(String),
}

impl<'a> Key<'a> {
    /// The key of a plain word, or of a short one that is plain after its capital.
    #[inline]
    pub(super) fn simple(word: &'a str) -> Option<Self> {
        if is_plain(word) {
            return Some(Self::Plain(word));
        }
        let (first, rest) = word.split_at_checked(1)?;
        let mut bytes = [0; SHORT_KEY];
        bytes.get_mut(..word.len())?.copy_from_slice(word.as_bytes());
        bytes[0].make_ascii_lowercase();
        let is_simple = first.as_bytes()[0].is_ascii_uppercase() && is_plain(rest);
        is_simple.then_some(Self::Short { bytes, length: word.len() as u8 })
    }

    pub(super) fn of(word: &str) -> Self {
        let mut bytes = [0; SHORT_KEY];
        let mut length = 0;
        for letter in letters(word) {
            let Some(byte) = bytes.get_mut(usize::from(length)) else {
                return Self::Long(letters(word).map(char::from).collect());
            };
            *byte = letter;
            length += 1;
        }
        Self::Short { bytes, length }
    }

    #[inline]
    pub(super) fn as_str(&self) -> &str {
        match self {
            Self::Plain(key) => key,
            Self::Short { bytes, length } => {
                // Validating the whole array as UTF-8 is quicker than validating a slice of varying
                // length.
                std::str::from_utf8(bytes).map_or("", |key| &key[..usize::from(*length)])
            }
            Self::Long(key) => key,
        }
    }
}

fn letters(word: &str) -> impl Iterator<Item = u8> {
    let stem = word.strip_suffix(['s', 'S']).unwrap_or(word);
    let last = stem.char_indices().rfind(|&(_, c)| !is_mark(c));
    let accented = last.filter(|&(at, c)| !stem[at..].is_ascii() && base_letter(c) == b'e');
    word.char_indices().filter(|&(_, c)| !is_mark(c)).map(move |(at, c)| match accented {
        Some((accented, _)) if accented == at => ACCENTED,
        _ => base_letter(c),
    })
}

fn base_letter(c: char) -> u8 {
    let mut base = c.is_ascii().then_some(c);
    if base.is_none() {
        decompose_canonical(c, |part| base = base.or(Some(part)));
    }
    match base.unwrap_or(c) {
        c if c.is_ascii() => c.to_ascii_lowercase() as u8,
        c if is_apostrophe(c) => b'\'',
        'æ' | 'Æ' => b'a',
        'ø' | 'Ø' | 'œ' | 'Œ' => b'o',
        'ð' | 'Ð' | 'đ' | 'Đ' => b'd',
        'ł' | 'Ł' => b'l',
        'ı' => b'i',
        'þ' | 'Þ' => b't',
        'ß' => b'z',
        _ => FOREIGN as u8,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_other_byte_in_any_place_makes_a_word_not_plain() {
        for length in 1..=20 {
            assert!(is_plain(&"az".repeat(10)[..length]));
            for (at, other) in (0..length).flat_map(|at| "`{AZ_ 0é\0".chars().map(move |c| (at, c)))
            {
                let word = format!("{}{other}{}", "m".repeat(at), "m".repeat(length - at - 1));
                assert!(!is_plain(&word), "{word:?}");
            }
        }
    }

    #[test]
    fn a_key_has_a_byte_for_each_letter() {
        for (word, key) in
            [("Château", "chateau"), ("CAFE\u{301}S", "caf*s"), ("it’s", "it's"), ("猫", "?")]
        {
            assert_eq!(Key::of(word).as_str(), key);
        }
        assert_eq!(Key::of(&"É".repeat(40)).as_str(), "e".repeat(39) + "*");
    }
}

//! What the models see of a word: its letters, its shape and what the lexicon knows of it.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::hash::{GOLDEN, mix};
use super::lexicon::{Entry, Lexicon};

/// A word of more bytes than this is cut down to its two ends, which bounds the work for a word.
const MAX_WORD_BYTES: usize = 96;

/// How a word is capitalised.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Case {
    #[default]
    NoLetters,
    Lower,
    Title,
    Upper,
    Mixed,
}

/// One word as the models see it. The default value is an *edge*: the padding at each end of a
/// sentence.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Word {
    /// The hash of the word in lower case.
    pub(crate) key: u64,
    /// Its classes of character, with runs cut to one: `Xx-d` for `Apollo-11`.
    pub(crate) shape: u64,
    pub(crate) case: Case,
    pub(crate) length: usize,
    pub(crate) entry: Entry,
    /// The first and last eight characters, in lower case, a byte each.
    head: u64,
    tail: u64,
}

impl Word {
    /// The words of a sentence, with two edges before them and two after.
    pub(crate) fn sentence(words: &[&str], lexicon: &Lexicon) -> Vec<Self> {
        let mut all = Vec::with_capacity(words.len() + 4);
        all.extend([Self::default(); 2]);
        all.extend(words.iter().map(|word| Self::new(word)));
        // In a loop of their own, the look-ups' cache misses overlap.
        let lexicon = lexicon.view();
        all[2..].iter_mut().for_each(|word| word.entry = lexicon.get(word.key, word.case));
        all.extend([Self::default(); 2]);
        all
    }

    /// A word with an empty lexicon entry.
    #[inline]
    pub(crate) fn new(text: &str) -> Self {
        let text = if matches!(text, "``" | "''") { "\"" } else { text };
        if text.len() <= MAX_WORD_BYTES && text.is_ascii() {
            return Self::of_ascii(text.as_bytes());
        }
        let plain = plain(text);
        Self::of_letters(plain.chars().map(|c| {
            let lower = c.to_lowercase().next().unwrap_or(c);
            (u32::from(lower), class_of(c))
        }))
    }

    #[inline]
    pub(crate) const fn of_ascii(text: &[u8]) -> Self {
        let (mut word, mut at) = (WordBuilder::START, 0);
        while at < text.len() {
            word.add(text[at].to_ascii_lowercase() as u32, ASCII_CLASSES[text[at] as usize]);
            at += 1;
        }
        word.finish()
    }

    #[cold]
    fn of_letters(letters: impl Iterator<Item = (u32, u8)>) -> Self {
        let mut word = WordBuilder::START;
        letters.for_each(|(lower, class)| word.add(lower, class));
        word.finish()
    }

    /// The first `count` characters, from 1 to 8.
    #[inline]
    pub(crate) fn prefix(&self, count: u32) -> u64 {
        self.head & u64::MAX >> (64 - 8 * count)
    }

    /// The last `count` characters, from 1 to 8.
    #[inline]
    pub(crate) fn suffix(&self, count: u32) -> u64 {
        self.tail & u64::MAX >> (64 - 8 * count)
    }

    pub(crate) fn is_capitalised(&self) -> bool {
        matches!(self.case, Case::Title | Case::Upper | Case::Mixed)
    }
}

/// The key of an ASCII word, for comparing with [`Word::key`].
pub(crate) const fn key(word: &str) -> u64 {
    Word::of_ascii(word.as_bytes()).key
}

/// How much a sentence's capitals can be trusted: 0 with none at all, 1 with few, 2 with many (as
/// in a heading), and 3 when it is all in capitals.
pub(crate) fn capital_style(words: &[Word]) -> u64 {
    let count = |wanted: fn(&Word) -> bool| words.iter().filter(|word| wanted(word)).count();
    let (capitalised, lower) = (count(Word::is_capitalised), count(|w| w.case == Case::Lower));
    match capitalised {
        0 => 0,
        _ if capitalised <= 2 * lower => 1,
        _ if 2 * count(|word| word.case == Case::Upper) <= capitalised => 2,
        _ => 3,
    }
}

/// A word read so far.
struct WordBuilder {
    hash: u64,
    head: u64,
    tail: u64,
    shape: u64,
    length: usize,
    capitals: usize,
    smalls: usize,
    starts_with_capital: bool,
}

impl WordBuilder {
    const START: Self = Self {
        hash: GOLDEN,
        head: 0,
        tail: 0,
        shape: 0,
        length: 0,
        capitals: 0,
        smalls: 0,
        starts_with_capital: false,
    };

    #[inline]
    const fn add(&mut self, lower: u32, class: u8) {
        let byte = if lower < 128 { lower as u64 } else { 128 + lower as u64 % 127 };
        self.hash = (self.hash.rotate_left(23) ^ lower as u64).wrapping_mul(GOLDEN);
        self.head |= if self.length < 8 { byte << (8 * self.length) } else { 0 };
        self.tail = self.tail << 8 | byte;
        if self.shape as u8 != class {
            self.shape = self.shape << 8 | class as u64;
        }
        self.starts_with_capital |= (self.length == 0) & (class == b'X');
        self.capitals += (class == b'X') as usize;
        self.smalls += (class == b'x') as usize;
        self.length += 1;
    }

    #[inline]
    const fn finish(self) -> Word {
        let case = match (self.capitals, self.smalls) {
            (0, 0) => Case::NoLetters,
            (0, _) => Case::Lower,
            (1, _) if self.starts_with_capital => Case::Title,
            (_, 0) => Case::Upper,
            _ => Case::Mixed,
        };
        let Self { head, tail, shape, length, .. } = self;
        Word { key: mix(self.hash, 0), shape, case, length, entry: Entry::EMPTY, head, tail }
    }
}

const ASCII_CLASSES: [u8; 256] = {
    let (mut classes, mut byte) = ([0; 256], 0);
    while byte < 128 {
        classes[byte as usize] = match byte {
            b'A'..=b'Z' => b'X',
            b'a'..=b'z' => b'x',
            b'0'..=b'9' => b'd',
            other => other,
        };
        byte += 1;
    }
    classes
};

fn class_of(c: char) -> u8 {
    match c {
        _ if c.is_ascii() => ASCII_CLASSES[c as usize],
        _ if c.is_uppercase() => b'X',
        _ if c.is_lowercase() => b'x',
        _ if c.is_alphabetic() => b'a',
        _ if c.is_numeric() => b'd',
        '£' | '¥' | '¢' | '\u{20a0}'..='\u{20cf}' => b'$',
        '–' | '—' | '―' => b'-',
        _ => b's',
    }
}

/// The word with composed accents and ASCII punctuation, cut to its two ends if it is very long.
fn plain(text: &str) -> String {
    let ends = if text.len() > MAX_WORD_BYTES {
        let head = &text[..text.floor_char_boundary(MAX_WORD_BYTES / 2)];
        Cow::Owned(
            [head, &text[text.ceil_char_boundary(text.len() - MAX_WORD_BYTES / 2)..]].concat(),
        )
    } else {
        Cow::Borrowed(text)
    };
    let mut plain = String::with_capacity(ends.len());
    for c in ends.nfc() {
        match c {
            '’' | '‘' | 'ʼ' | '‚' | '‛' => plain.push('\''),
            '“' | '”' | '„' | '‟' | '«' | '»' => plain.push('"'),
            '‐' | '‑' | '−' => plain.push('-'),
            '…' => plain.push_str("..."),
            '\u{ad}' | '\u{200b}' | '\u{fe0f}' | '\u{feff}' => {}
            _ => plain.push(c),
        }
    }
    plain
}

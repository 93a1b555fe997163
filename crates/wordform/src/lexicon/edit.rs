//! A change to the end of a word.

use super::pieces::{piece, piece_starts};

/// Cuts letters from the end of a word, or doubles the last one, and then adds an ending.
///
/// Tables write it as a digit or `+`, then the ending: `2ves` makes `knives` and `+ed` `stopped`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edit<'a> {
    pub cut: usize,
    pub doubles: bool,
    pub ending: &'a str,
}

impl<'a> Edit<'a> {
    pub const NONE: Self = Self::new(0, "");

    pub const fn new(cut: usize, ending: &'a str) -> Self {
        Self { cut, doubles: false, ending }
    }

    pub const fn doubling(ending: &'a str) -> Self {
        Self { cut: 0, doubles: true, ending }
    }

    #[inline]
    pub fn read(column: &'a str) -> Self {
        match column.as_bytes().first() {
            Some(b'+') => Self::doubling(&column[1..]),
            Some(digit @ b'0'..=b'9') => Self::new(usize::from(digit - b'0'), &column[1..]),
            _ => Self::NONE,
        }
    }

    #[inline]
    pub fn is_none(self) -> bool {
        self.cut == 0 && self.ending.is_empty()
    }

    /// The edited form of an ASCII `word`, in one allocation.
    #[inline]
    pub fn apply(self, word: &str) -> String {
        let kept = word.len().saturating_sub(self.cut);
        if (4..=16).contains(&word.len()) && self.ending.len() <= 3 && !self.doubles {
            return short_edit(word.as_bytes(), kept, self.ending.as_bytes());
        }
        long_edit(&word[..kept], self.doubles, self.ending)
    }
}

#[inline(never)]
fn long_edit(stem: &str, doubles: bool, ending: &str) -> String {
    let mut edited = String::with_capacity(stem.len() + 1 + ending.len());
    edited.push_str(stem);
    edited.extend(stem.chars().next_back().filter(|_| doubles));
    edited.push_str(ending);
    edited
}

/// Copies the word in [pieces](super::pieces) of a fixed size, and then trims the excess. With
/// `long_edit` in its place, a plural takes 80% longer.
#[inline]
fn short_edit(word: &[u8], kept: usize, ending: &[u8]) -> String {
    // A vector of zeros would come from `calloc`, which is slower.
    let mut edited = Vec::from([b' '; 24]);
    for at in piece_starts(word.len()) {
        let ascii = piece(word, at) as u32 & 0x7f7f_7f7f;
        edited[at..at + 4].copy_from_slice(&ascii.to_le_bytes());
    }
    // These three places cover an ending of one, two or three letters.
    if let Some(last) = ending.len().checked_sub(1) {
        for at in [0, last.min(1), last] {
            edited[kept + at] = ending[at] & 0x7f;
        }
    }
    edited.truncate(kept + ending.len());
    // SAFETY: every byte is a space or was masked to seven bits, so all are ASCII.
    #[expect(unsafe_code, reason = "checking the bytes again adds two fifths to a plural's time")]
    unsafe {
        String::from_utf8_unchecked(edited)
    }
}

//! Bullets and the numbers of list items.

use crate::split::chars::is_digit;

pub(super) fn is_bullet(c: char) -> bool {
    matches!(c, '•' | '⁃' | '‣' | '◦' | '▪' | '●' | '■' | '►' | '➢')
}

/// Whether a word at the start of a line makes that line an item or a heading.
pub(super) fn is_line_marker(word: &str) -> bool {
    matches!(word, "-" | "*" | "+" | "|") || is_heading_marker(word)
}

pub(super) fn is_heading_marker(word: &str) -> bool {
    word.len() <= 6 && word.bytes().all(|byte| byte == b'#')
}

/// The label of an item: `1.`, `2.)`, `b)`, `(iv)`, `3.1.`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Label<'t> {
    numbering: Numbering,
    value: u32,
    closer: &'t str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Numbering {
    Digits,
    Lower,
    Capital,
    Roman,
}

impl<'t> Label<'t> {
    pub fn read(word: &'t str) -> Option<Self> {
        if word.len() > 12 || !word.ends_with(['.', ')']) {
            return None;
        }
        let word = word.trim_start_matches(|c| is_bullet(c) || c == '(');
        let (name, closer) = word.split_at(word.trim_end_matches(['.', ')']).len());
        let is_section =
            name.split('.').all(|part| matches!(part.len(), 1 | 2) && part.chars().all(is_digit));
        let romans = ["ii", "iii", "iv", "vi", "vii", "viii", "ix", "xi", "xii"];
        let (numbering, value) = match *name.as_bytes() {
            [letter @ b'a'..=b'z'] => (Numbering::Lower, u32::from(letter - b'a') + 1),
            [letter @ b'A'..=b'Z'] => (Numbering::Capital, u32::from(letter - b'A') + 1),
            _ if is_section => (Numbering::Digits, name.rsplit('.').next()?.parse().ok()?),
            _ if romans.iter().any(|roman| roman.eq_ignore_ascii_case(name)) => {
                (Numbering::Roman, 0)
            }
            _ => return None,
        };
        matches!(closer, "." | ")" | ".)").then_some(Self { numbering, value, closer })
    }

    pub fn follows(&self, earlier: &Self) -> bool {
        *self == Self { value: earlier.value + 1, ..*earlier }
    }

    pub fn is_first(&self) -> bool {
        self.value == 1
    }

    /// `A.` is as likely to be a person's initial.
    pub fn could_be_initial(&self) -> bool {
        self.numbering == Numbering::Capital && self.closer == "."
    }
}

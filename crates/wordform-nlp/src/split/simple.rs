//! Tokenizers that go by classes of characters alone.

use std::ops::Range;

use super::Splitter;
use super::chars::{is_attached, is_digit, is_word, run};

/// Gives the words and numbers of a text, and drops its punctuation.
///
/// An apostrophe or a hyphen inside a word, the stops of `U.S` and the separators of a number stay.
///
/// ```
/// use wordform_nlp::split::{Splitter, WordTokenizer};
///
/// let words = WordTokenizer::new().split("We'll re-run 1,200 tests, twice.");
/// assert_eq!(words, ["We'll", "re-run", "1,200", "tests", "twice"]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct WordTokenizer;

impl WordTokenizer {
    /// The tokenizer, which has no settings.
    ///
    /// ```
    /// use wordform_nlp::split::{Splitter, WordTokenizer};
    ///
    /// assert_eq!(WordTokenizer::new().spans("(a)"), [1..2]);
    /// ```
    pub const fn new() -> Self {
        Self
    }
}

impl Splitter for WordTokenizer {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        words(text).collect()
    }
}

pub(super) fn words(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + text[end..].find(char::is_alphanumeric)?;
        let mut part = start;
        loop {
            end = part + run(&text[part..], is_word);
            let mut after = text[end..].chars();
            let (Some(mark), rest) = (after.next(), after.as_str()) else { break };
            let in_number = text[..end].ends_with(is_digit) && rest.starts_with(is_digit);
            let joins = match mark {
                '\'' | '’' | '-' | '‐' | '‑' | '_' => true,
                '.' => in_number || end - part == 1 && run(rest, is_word) == 1,
                ',' => in_number && run(rest, is_digit) == 3,
                ':' => in_number,
                _ => false,
            };
            if !joins || !rest.starts_with(char::is_alphanumeric) {
                break;
            }
            part = end + mark.len_utf8();
        }
        Some(start..end)
    })
}

/// Gives each run of letters, digits and underscores, and each run of other marks.
///
/// ```
/// use wordform_nlp::split::{Splitter, WordPunctTokenizer};
///
/// assert_eq!(WordPunctTokenizer::new().split("We'll go?!"), ["We", "'", "ll", "go", "?!"]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct WordPunctTokenizer;

impl WordPunctTokenizer {
    /// The tokenizer, which has no settings.
    ///
    /// ```
    /// use wordform_nlp::split::{Splitter, WordPunctTokenizer};
    ///
    /// assert_eq!(WordPunctTokenizer::new().spans("(a)"), [0..1, 1..2, 2..3]);
    /// ```
    pub const fn new() -> Self {
        Self
    }
}

impl Splitter for WordPunctTokenizer {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        let is_letter = |c: char| c.is_alphanumeric() || c == '_';
        let mut spans = Vec::new();
        let mut end = 0;
        while let Some(gap) = text[end..].find(|c: char| !c.is_whitespace()) {
            let start = end + gap;
            let in_word = text[start..].starts_with(is_letter);
            let belongs = |c: char| is_letter(c) == in_word && !c.is_whitespace() || is_attached(c);
            end = start + run(&text[start..], belongs);
            spans.push(start..end);
        }
        spans
    }
}

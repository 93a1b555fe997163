//! The conventions of the Penn Treebank.

use std::ops::Range;

use super::Splitter;
use super::chars::{chunks, is_closer, is_digit, is_word, run};
use super::tokenizer::contractions::push_word;

/// Cuts one sentence as the Penn Treebank does.
///
/// Contractions and most punctuation are split off. Hyphens and slashes stay inside words, and only
/// the last full stop of the text is a token. Quotes and brackets are not rewritten, since every
/// token is a slice of the input.
///
/// ```
/// use wordform_nlp::split::{Splitter, TreebankTokenizer};
///
/// let tokens = TreebankTokenizer::new().split("It's a well-known $3.50 fix.");
/// assert_eq!(tokens, ["It", "'s", "a", "well-known", "$", "3.50", "fix", "."]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct TreebankTokenizer;

impl TreebankTokenizer {
    /// The tokenizer, which has no settings.
    ///
    /// ```
    /// use wordform_nlp::split::{Splitter, TreebankTokenizer};
    ///
    /// assert_eq!(TreebankTokenizer::new().split("I cannot"), ["I", "can", "not"]);
    /// ```
    pub const fn new() -> Self {
        Self
    }
}

impl Splitter for TreebankTokenizer {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        let body = text.trim_end_matches(|c: char| c.is_whitespace() || is_closer(c));
        let last_stop = body.strip_suffix('.').map(str::len);
        let mut spans = Vec::new();
        for chunk in chunks(text) {
            let (mut start, mut at) = (chunk.start, chunk.start);
            while let Some(c) = text[at..chunk.end].chars().next() {
                let size = mark(&text[chunk.start..at], &text[at..chunk.end]);
                let Some(size) = size.or((last_stop == Some(at)).then_some(1)) else {
                    at += c.len_utf8();
                    continue;
                };
                push_word(text, start..at, &mut spans);
                spans.push(at..at + size);
                at += size;
                start = at;
            }
            push_word(text, start..chunk.end, &mut spans);
        }
        spans
    }
}

/// The length of the punctuation token that starts `rest`, if one does.
fn mark(before: &str, rest: &str) -> Option<usize> {
    let c = rest.chars().next()?;
    let after = &rest[c.len_utf8()..];
    let splits = match c {
        '.' if rest.starts_with("...") => return Some(run(rest, |c| c == '.')),
        '-' | '`' | '\'' if after.starts_with(c) => return Some(2),
        ',' | ':' => !(before.ends_with(is_digit) && after.starts_with(is_digit)),
        '\'' | '’' => {
            !(before.ends_with(|c| is_word(c) || c == '.') && after.starts_with(is_word))
        }
        _ => ";@#$%&?!()[]{}<>\"`“”‘«»…—£€¥".contains(c),
    };
    splits.then_some(c.len_utf8())
}

//! Finds the words of a text, counts them and their syllables, and edits one in place.
//!
//! The noun, verb and adjective modules all change a word this way. `segments` splits the text into
//! words, and `word` wraps the chosen one. `key` gives its lowercase ASCII form, for looking up an
//! edit in the tables. The edit makes a `rewrite`, which puts the new letters into the original
//! text with matching capitals. In `SalesPerson`, the word `Person` has the key `person`, and the
//! result is `SalesPeople`.
//!
//! `syllables` counts syllables.

mod key;
mod rewrite;
mod segments;
mod syllables;
mod word;

pub(crate) use key::is_plain;
pub(crate) use rewrite::{Rewrite, Splice, edit_plain};
pub(crate) use segments::Segments;
pub use syllables::count_syllables;
pub(crate) use word::{Word, fold};

/// The number of words in `text`: the runs of characters between white space.
///
/// ```
/// assert_eq!(wordform::word_count(" one  well-known word "), 3);
/// ```
pub fn word_count(text: &str) -> usize {
    if !text.is_ascii() {
        return text.split_whitespace().count();
    }
    // Counting the ends of words needs no branch, and is several times as fast as splitting.
    let is_space = |byte: u8| byte == b' ' || (b'\t'..=b'\r').contains(&byte);
    let bytes = text.as_bytes();
    let ends =
        bytes.iter().zip(bytes.iter().skip(1)).filter(|&(&a, &b)| !is_space(a) & is_space(b));
    ends.count() + usize::from(bytes.last().is_some_and(|&last| !is_space(last)))
}

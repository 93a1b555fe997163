//! Finds the words of a text, counts them and their syllables, and edits one in place.

mod key;
mod rewrite;
mod segments;
mod syllables;
mod word;

pub(crate) use key::is_plain;
pub(crate) use rewrite::{Rewrite, Splice, edit_plain};
pub(crate) use segments::{Segments, is_apostrophe};
pub use syllables::count_syllables;
pub(crate) use word::{Word, fold};

/// The number of words in `text`: the runs of characters between white space.
///
/// ```
/// assert_eq!(wordform::word_count(" one  well-known word "), 3);
/// ```
pub fn word_count(text: &str) -> usize {
    text.split_whitespace().count()
}

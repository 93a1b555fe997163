//! Case conversions, titles and the acronyms that they respect.
//!
//! The conversions take two steps. `split` finds the words of an identifier, and `convert` joins
//! them in the new case: `getHTTPResponse` splits into `get`, `HTTP` and `Response`, which make
//! `get_http_response`. `humanize` joins the same words into a label.
//!
//! `title` and `sentence` work on prose, so they keep its punctuation and decide only each word's
//! capitals. They use `title_place` for what surrounds a word, `code` to skip paths and addresses,
//! and `proper` for the names that keep a capital in a sentence.
//!
//! `acronyms` adds a project's own acronyms to the built-in ones in `known`. `letters` changes the
//! case of one word.

mod acronyms;
mod code;
mod convert;
mod humanize;
mod known;
pub(crate) mod letters;
mod proper;
mod sentence;
mod split;
mod title;
mod title_place;

pub(crate) use acronyms::Acronyms;
pub(crate) use convert::Case;
pub use convert::{camel_case, constant_case, kebab_case, pascal_case, snake_case, train_case};
pub(crate) use humanize::upper_first_into;
pub use humanize::{humanize, upper_first};
pub(crate) use known::mixed_case_word;
pub use sentence::sentence_case;
pub use title::{TitleStyle, titleize};
pub(crate) use title_place::is_among;

/// Returns what `write` puts in a new string, which starts with room for about the length of
/// `input`.
#[inline]
pub(crate) fn write_to_string(input: &str, write: impl FnOnce(&mut String)) -> String {
    let mut out = String::with_capacity(input.len() + 8);
    write(&mut out);
    out
}

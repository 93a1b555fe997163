//! Case conversions, titles and the acronyms that they respect.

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

/// Runs a writer on a new string that is about as long as its input.
#[inline]
pub(crate) fn written(input: &str, write: impl FnOnce(&mut String)) -> String {
    let mut out = String::with_capacity(input.len() + 8);
    write(&mut out);
    out
}

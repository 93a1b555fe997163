//! The helpers that Rails made conventional: table and type names, keys and slugs.

mod ascii;

pub use ascii::{asciify, parameterize, parameterize_with};
pub(crate) use ascii::{asciify_into, parameterize_into};

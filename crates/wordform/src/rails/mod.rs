//! The helpers that Rails made conventional: table and type names, keys and slugs.

mod ascii;
mod tables;

pub use ascii::{asciify, parameterize, parameterize_with};
pub(crate) use ascii::{asciify_into, parameterize_into};
pub use tables::{demodulize, foreign_key, tableize, typeify};

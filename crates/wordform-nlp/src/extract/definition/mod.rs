//! What the user tells the extractor, and its checked form.

mod field;
mod grammar;
mod model;
mod phrasing;
mod samples;

pub use field::Field;
pub(super) use field::Type;
pub(super) use grammar::{Grammar, KnownField, LONGEST_EXAMPLE};
pub use model::Model;
pub(super) use phrasing::{Phrasing, Piece, escape_braces};
pub use samples::Samples;

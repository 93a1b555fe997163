//! What the user tells the extractor, and its checked form.

mod grammar;
mod model;
mod phrasing;
mod samples;

pub(super) use grammar::{Grammar, KnownField, LONGEST_EXAMPLE};
pub use model::Model;
pub(super) use phrasing::{Phrasing, Piece, escape_braces};
pub use samples::Samples;

//! What the user tells the extractor, and its checked form.
//!
//! A `Model` is one kind of record, built in code or read from a `Samples` file. `parsed_sample`
//! cuts each of its samples into fields and *literals*, the fixed words around them. So
//! `play {name} by {artist}` has the fields `name` and `artist`, and the literals `play`, `by` and
//! an empty one at the end. `grammar` checks the whole model and indexes its words and examples for
//! matching.

mod grammar;
mod model;
mod parsed_sample;
mod samples;

pub(super) use grammar::{Grammar, KnownField, LONGEST_EXAMPLE};
pub use model::Model;
pub(super) use parsed_sample::{ParsedSample, Piece, escape_braces};
pub use samples::Samples;

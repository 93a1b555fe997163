//! Fills typed records from free text, given a few sample sentences.
//!
//! ```
//! use wordform_nlp::extract::{Extractor, Model};
//!
//! #[derive(serde::Deserialize)]
//! struct Song {
//!     name: String,
//!     artist: Option<String>,
//! }
//!
//! let song = Model::of::<Song>("song").samples(["play {name} by {artist}", "play {name}"]);
//! let extractor = Extractor::learn([song])?;
//!
//! let found = extractor.best("could you please play Blue Train by John Coltrane??")?.unwrap();
//! let song: Song = found.deserialize()?;
//! assert_eq!((song.name.as_str(), song.artist.as_deref()), ("Blue Train", Some("John Coltrane")));
//! assert!(extractor.best("it rained all week")?.is_none());
//! # Ok::<(), wordform_nlp::Error>(())
//! ```
//!
//! The text is cut into clauses, and each is read in two ways. One (`exact`) lines the samples up
//! with it word for word, which needs only a single sample. The other (`learnt`) is a sequence
//! labeller trained on all the samples, which reads phrasings that none of them shows. `decide`
//! chooses between the two: the more samples a model has, the more it trusts the labeller. Then
//! `unused` checks the words that are left over for one such as `don't`, and `values` reads each
//! field's words as its type.

mod corrections;
mod decide;
mod decision;
mod definition;
mod exact;
mod extractor;
mod field;
mod found;
mod knowledge;
mod learnt;
mod stored;
mod text;
mod typed;
mod unused;
mod values;

pub use definition::{Model, Samples};
pub use extractor::Extractor;
pub use field::Field;
pub use found::Match;

use crate::{Error, ErrorKind};

fn bad_samples(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Data, message)
}

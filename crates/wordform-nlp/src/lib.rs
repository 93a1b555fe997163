//! Sentences, tokens, tags, entities, parsing and extraction, with models compiled in.
//!
//! ```
//! let document = wordform_nlp::Pipeline::new().annotate("Marie Curie visited New York. It rained.");
//! assert_eq!(document.sentences().len(), 2);
//!
//! let visited = document.tokens().nth(2).unwrap();
//! assert_eq!((visited.tag(), visited.lemma()), (Some("VBD"), Some("visit")));
//! assert_eq!(document.entities().next().unwrap().label(), "PERSON");
//! ```
//!
//! A [`Pipeline`] runs the stages and gives a [`Document`]. It cuts the text into sentences and
//! tokens by rules ([`split`]). Trained models then give each token its part of speech
//! ([`Tagger`]), find the names ([`Recognizer`]) and link the words into a tree. A token's lemma,
//! or dictionary form, follows from its tag. Each splitter and model also works alone.
//!
//! | Feature | Adds |
//! |---|---|
//! | `parser` | the dependency parser, `agree` and `noun_phrases` |
//! | `extract` | typed records from free text, given sample sentences |
//! | `train` | trainers for your own models, and readers for their data |
//! | `patterns` | tokenizers from regular expressions |
//! | `serde` | documents as JSON |
//!
//! The built-in models are licensed under CC BY-SA 4.0; the `NOTICE` file credits their data.

#[cfg(feature = "parser")]
mod agree;
mod document;
mod entities;
mod error;
#[cfg(feature = "extract")]
pub mod extract;
mod model;
#[cfg(feature = "parser")]
mod parse;
mod pipeline;
pub mod split;
mod tag;
#[cfg(feature = "train")]
pub mod train;

#[cfg(feature = "parser")]
pub use agree::*;
pub use document::*;
pub use entities::*;
pub use error::{Error, ErrorKind};
pub use model::*;
#[cfg(feature = "parser")]
pub use parse::*;
pub use pipeline::*;
pub use tag::*;

//! Sentences, tokens, tags, entities, parsing and extraction, with models compiled in.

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

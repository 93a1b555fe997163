//! Correct English for generated text.

mod adjective;
mod article;
mod case;
mod chain;
#[cfg(feature = "serde")]
mod config;
mod error;
mod grammar;
mod identifier;
mod inflector;
mod lexicon;
mod list;
mod locale;
mod money;
mod noun;
mod number;
mod rails;
mod text;
mod truncate;
mod verb;

pub use adjective::*;
pub use article::*;
pub use case::*;
pub use chain::*;
pub use error::{Error, ErrorKind};
pub use grammar::*;
pub use identifier::*;
pub use inflector::{Inflector, InflectorBuilder};
pub use list::*;
pub use locale::*;
pub use money::*;
pub use noun::*;
pub use number::*;
pub use rails::*;
pub use text::*;
pub use truncate::*;
pub use verb::*;

//! Every Wordform filter, declared once and for no engine in particular.
//!
//! Most programs want an adapter instead: `wordform-tera`, `wordform-minijinja` or
//! `wordform-handlebars`. Use this crate to list the filters ([`filters`]) or to bring them to
//! another engine ([`adapter`]).
//!
//! Each [`Filter`] declares its input and parameters. [`Options`] chooses which filters to
//! register, and with which words and models. When a template calls one, the arguments are checked
//! against the declaration, any HTML or Markdown is set aside, and the core does the work. So
//! `plural` turns `<b>cat</b>` into `<b>cats</b>`.
//!
//! ```
//! let plural = wordform_filters::find("plural").unwrap();
//! assert_eq!(plural.params()[0].name(), "count");
//! ```

pub mod adapter;
mod aliases;
mod arguments;
#[cfg(any(feature = "extract", all(feature = "nlp", feature = "patterns")))]
mod cache;
#[cfg(feature = "serde")]
mod config;
mod error;
mod filters;
mod numeric;
mod options;
mod prose;
mod suggest;
mod table;

pub use aliases::{Alias, aliases};
pub use error::Error;
pub use filters::{filters, find};
pub use options::Options;
pub use suggest::nearest_name;
pub use table::{Example, Filter, Group, Kind, Param};
pub use wordform::Inflector;
#[cfg(feature = "nlp")]
pub use wordform_nlp::Pipeline;

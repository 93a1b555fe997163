//! Wordform's filters for [Tera](https://docs.rs/tera) 2, and for Tera 1 in the module `v1`.
//!
//! Tera takes arguments by name only: `{{ word | plural(count=n) }}`.
//!
//! | Feature | Adds |
//! |---|---|
//! | `v2` (default), `v1` | the engine version |
//! | `nlp`, `parser`, `extract` | the splitting, agreement and extraction filters |
//! | `dates` | `format_date` and `relative_time` |
//! | `locales` | eight more languages |
//! | `patterns` | regular expressions in `tokens` and in a/an rules |
//! | `serde` | `Options::from_toml`, which reads a `wordform.toml` |

#[cfg(feature = "v1")]
pub mod v1;
#[cfg(feature = "v2")]
mod v2;

// The compiler quotes the line below, with its comment, to a program that lacks the feature.
#[cfg(feature = "v2")]
pub use v2::{register, register_with}; // For Tera 1, call `v1::register`.
#[cfg(feature = "nlp")]
pub use wordform_filters::Pipeline;
pub use wordform_filters::{Group, Inflector, Options};

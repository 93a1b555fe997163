//! Wordform's filters for [MiniJinja](https://docs.rs/minijinja) 3, and for MiniJinja 2 in
//! the module `v2`.
//!
//! Arguments go by position or by name: `{{ word | plural(n) }}`, `{{ word | plural(count=n) }}`.
//!
//! | Feature | Adds |
//! |---|---|
//! | `v3` (default), `v2` | the engine version |
//! | `nlp`, `parser`, `extract` | the splitting, agreement and extraction filters |
//! | `dates` | `format_date` and `relative_time` |
//! | `locales` | eight more languages |
//! | `patterns` | regular expressions in `tokens` and in a/an rules |
//! | `serde` | `Options::from_toml`, which reads a `wordform.toml` |

#[cfg(feature = "v2")]
pub mod v2;
#[cfg(feature = "v3")]
mod v3;

// The compiler quotes the line below, with its comment, to a program that lacks the feature.
#[cfg(feature = "v3")]
pub use v3::{register, register_with}; // For MiniJinja 2, call `v2::register`.
#[cfg(feature = "nlp")]
pub use wordform_filters::Pipeline;
pub use wordform_filters::{Group, Inflector, Options};

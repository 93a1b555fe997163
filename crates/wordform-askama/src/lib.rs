//! Wordform's filters for [Askama](https://docs.rs/askama).
//!
//! Askama looks for filters in a module named `filters` beside the template's struct:
//!
//! ```
//! use askama::Template;
//! use wordform_askama::filters;
//!
//! #[derive(Template)]
//! #[template(source = "{{ word|plural(found) }}: {{ found|to_sentence }}", ext = "txt")]
//! struct Report<'a> {
//!     word: &'a str,
//!     found: Vec<&'a str>,
//! }
//!
//! let report = Report { word: "child", found: vec!["Ann", "Bo"] };
//! assert_eq!(report.render()?, "children: Ann and Bo");
//! # Ok::<(), askama::Error>(())
//! ```
//!
//! | Feature | Adds |
//! |---|---|
//! | `nlp`, `parser`, `extract` | the splitting, agreement and extraction filters |
//! | `dates` | `format_date` and `relative_time` |
//! | `locales` | eight more languages |
//! | `patterns` | regular expressions in `tokens` and in a/an rules |
//! | `serde` | `Options::from_toml`, which reads a `wordform.toml` |

mod argument;
#[rustfmt::skip]
pub mod filters;
mod output;
mod settings;

pub use settings::Settings;
#[cfg(feature = "nlp")]
pub use wordform_filters::Pipeline;
pub use wordform_filters::{Inflector, Options};

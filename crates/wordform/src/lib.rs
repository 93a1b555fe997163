//! Correct English for generated text: plurals, articles, verb forms, number and currency words,
//! dates and durations, case conversion and Rails' helpers.
//!
//! ```
//! use wordform::Inflect;
//!
//! assert_eq!(wordform::plural("human"), "humans");
//! assert_eq!(wordform::singular("status"), "status");
//! assert_eq!(wordform::an("hour"), "an hour");
//! assert_eq!(wordform::past_tense("log in"), "logged in");
//! assert_eq!(wordform::number_to_words(42)?.to_string(), "forty-two");
//! assert_eq!("Café order".asciify().plural().camel_case(), "cafeOrders");
//! # Ok::<(), wordform::Error>(())
//! ```
//!
//! Most free functions are named as the template filters are. The others are variants that a filter
//! chooses by an argument, such as [`plural_for`] and [`binary_file_size`], and [`base_adjective`],
//! which has no filter. They all use modern US English.
//!
//! To inflect a text, a function finds the word that should change, and looks it up in tables of
//! exceptions. If it is not there, a spelling rule applies. The rest of the text and its capitals
//! stay, so the plural of `SalesPerson` is `SalesPeople`.
//!
//! An [`Inflector`] holds a project's own choices and words, and has most functions on words and
//! names as methods. Those that use no such choices, such as [`asciify`] and [`truncate_text`], are
//! only free functions. Numbers, money, lists, dates and durations have their own option types,
//! such as [`NumberOptions`]. [`Inflect`] chains the text functions, and [`Transform`] writes into
//! a buffer.
//!
//! The tables are compiled in, so there is nothing to load. No input panics.
//!
//! | Feature | Adds |
//! |---|---|
//! | `dates` | `format_date` and `relative_time`, through jiff |
//! | `locales` | numbers, lists, plural choice and short messages in eight more languages |
//! | `patterns` | regular expressions in your own a/an rules |
//! | `serde` | `Inflector::from_toml`, which reads a `wordform.toml` |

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
mod list;
mod locale;
mod money;
mod noun;
mod number;
mod rails;
mod text;
mod time;
mod truncate;
mod verb;

// These two are public only for the workspace's other crates. They are not part of the promised API.
#[doc(hidden)]
pub mod lexicon;
#[doc(hidden)]
pub mod shared;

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
pub use time::*;
pub use truncate::*;
pub use verb::*;

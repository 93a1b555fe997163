//! What an engine's adapter is built from. An adapter only converts values and errors.
//!
//! For each [`Binding`] of [`Options::bindings`](crate::Options::bindings), register a function
//! that starts a [`Call`], adds the engine's arguments and runs it. The adapter converts each of
//! the engine's values to a [`Value`], only as deeply as the [`Reach`] that it is given asks. The
//! call checks their types, and keeps the result escaped exactly once if the engine escapes.
//!
//! ```
//! use wordform_filters::{Options, adapter::Value};
//!
//! let plural = Options::new().bindings().find(|binding| binding.name() == "plural").unwrap();
//! let mut call = plural.call(|_| Value::from("child"));
//! call.named("count", |_| Value::Int(3))?;
//! assert_eq!(call.run()?.as_str(), Some("children"));
//! # Ok::<(), wordform_filters::Error>(())
//! ```

mod call;
mod check;
#[cfg(feature = "json")]
mod json;
mod markup;
mod reach;
mod value;

pub use call::{Binding, Call};
pub(crate) use markup::PLAIN_TEXT;
pub use reach::Reach;
pub use value::Value;

//! Lengths of time and, with the `dates` feature, dates.
//!
//! `length` reads a length of time as nanoseconds, and `duration` rounds it and writes its largest
//! units: `PT90M` becomes `1 hour, 30 minutes`.
//!
//! `read` turns the text of a date into a [`Moment`], which keeps just what was written: it may
//! lack a day, a time or an offset. `format` and `relative` write one out.

mod duration;
#[cfg(feature = "dates")]
mod format;
mod length;
#[cfg(feature = "dates")]
mod moment;
#[cfg(feature = "dates")]
mod read;
#[cfg(feature = "dates")]
mod relative;

pub use duration::{DurationOptions, DurationStyle, duration};
#[cfg(feature = "dates")]
pub use format::{DateOptions, DateStyle, format_date};
#[cfg(feature = "dates")]
pub use moment::Moment;
#[cfg(feature = "dates")]
pub use relative::relative_time;

//! Lengths of time in words: `1 hour, 5 minutes`.

use std::fmt::Write;

use super::length::{DAY, HOUR, Length, MINUTE, MONTH, SECOND};
use crate::error::{Error, ErrorKind};
use crate::grammar::choice;
use crate::number::{IntoNumber, NumberWords, format_number};

choice! {
    /// How the units of a duration are written.
    ///
    /// ```
    /// assert_eq!("short".parse(), Ok(wordform::DurationStyle::Short));
    /// ```
    #[derive(Default)]
    pub enum DurationStyle as "duration style" {
        /// `1 hour, 5 minutes`.
        #[default]
        Long = "long",
        /// `1h 5m`.
        Short = "short",
    }
}

/// A unit's length in nanoseconds, its name and its short name.
type Unit = (u128, &'static str, &'static str);

/// The units above a day. A length that was written with months or years uses `CALENDAR_UNITS`, and
/// any other uses `PLAIN_YEAR`.
const CALENDAR_UNITS: &[Unit] = &[(12 * MONTH, "year", "y"), (MONTH, "month", "mo")];
const PLAIN_YEAR: &[Unit] = &[(365 * DAY, "year", "y")];
const EXACT_UNITS: &[Unit] = &[
    (DAY, "day", "d"),
    (HOUR, "hour", "h"),
    (MINUTE, "minute", "m"),
    (SECOND, "second", "s"),
    (1_000_000, "millisecond", "ms"),
    (1_000, "microsecond", "µs"),
    (1, "nanosecond", "ns"),
];

/// How to write durations.
///
/// ```
/// let options = wordform::DurationOptions::new().units(1).words(true);
/// assert_eq!(options.duration(7199)?, "two hours");
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DurationOptions {
    units: usize,
    style: DurationStyle,
    words: bool,
}

/// A length of time, rounded to its two largest units.
///
/// It takes seconds, or text such as `PT90M` or `01:30:00`. A year of seconds is 365 days.
///
/// # Errors
///
/// The input is none of those.
///
/// ```
/// assert_eq!(wordform::duration(3900)?, "1 hour, 5 minutes");
/// assert_eq!(wordform::duration("P1Y2M")?, "1 year, 2 months");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn duration(length: impl IntoNumber) -> Result<String, Error> {
    DurationOptions::new().duration(length)
}

impl Default for DurationOptions {
    fn default() -> Self {
        Self::new()
    }
}

impl DurationOptions {
    /// Two units, with digits and whole names.
    ///
    /// ```
    /// assert_eq!(wordform::DurationOptions::new().duration(0.25)?, "250 milliseconds");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub const fn new() -> Self {
        Self { units: 2, style: DurationStyle::Long, words: false }
    }

    /// How many units to round to, counted down from the largest. One that is zero is not written.
    ///
    /// ```
    /// assert_eq!(wordform::DurationOptions::new().units(3).duration(3601)?, "1 hour, 1 second");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn units(self, units: usize) -> Self {
        Self { units, ..self }
    }

    /// How the units are written.
    ///
    /// ```
    /// let options = wordform::DurationOptions::new().style(wordform::DurationStyle::Short);
    /// assert_eq!(options.duration(3900)?, "1h 5m");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn style(self, style: DurationStyle) -> Self {
        Self { style, ..self }
    }

    /// Whether the numbers are in words.
    ///
    /// ```
    /// assert_eq!(wordform::DurationOptions::new().words(true).duration(60)?, "one minute");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn words(self, words: bool) -> Self {
        Self { words, ..self }
    }

    /// [`duration`] with these choices.
    ///
    /// # Errors
    ///
    /// The input is not a duration, there are no units, or the style is short and in words.
    ///
    /// ```
    /// assert!(wordform::DurationOptions::new().duration("soon").is_err());
    /// ```
    pub fn duration(&self, length: impl IntoNumber) -> Result<String, Error> {
        let is_short = self.style == DurationStyle::Short;
        if self.units == 0 {
            return Err(Error::new(ErrorKind::OutOfRange, "units must be at least 1, not 0"));
        }
        if is_short && self.words {
            return Err(Error::new(ErrorKind::Invalid, "the short style cannot be in words"));
        }
        let Length { is_negative, nanoseconds, has_months } = Length::read(length)?;
        let units =
            || if has_months { CALENDAR_UNITS } else { PLAIN_YEAR }.iter().chain(EXACT_UNITS);
        let mut out = String::with_capacity(32);
        let Some(&(smallest, ..)) =
            units().skip_while(|unit| unit.0 > nanoseconds).take(self.units).last()
        else {
            self.write(&mut out, 0, &(SECOND, "second", "s"));
            return Ok(out);
        };
        if is_negative {
            out.push_str(if self.words { "negative " } else { "-" });
        }
        let (mut rest, mut separator) = ((nanoseconds + smallest / 2) / smallest * smallest, "");
        for unit in units() {
            if rest >= unit.0 {
                out.push_str(std::mem::replace(&mut separator, if is_short { " " } else { ", " }));
                self.write(&mut out, rest / unit.0, unit);
                rest %= unit.0;
            }
        }
        Ok(out)
    }

    fn write(&self, out: &mut String, count: u128, &(_, name, short_name): &Unit) {
        // Writing to a `String` cannot fail, and neither can formatting an integer.
        match count {
            _ if self.words => _ = write!(out, "{}", NumberWords::from(count)),
            ..1000 => out.push_str(itoa::Buffer::new().format(count)),
            _ => _ = format_number(count).map(|digits| write!(out, "{digits}")),
        }
        match self.style {
            DurationStyle::Short => out.push_str(short_name),
            DurationStyle::Long => out.extend([" ", name, if count == 1 { "" } else { "s" }]),
        }
    }
}

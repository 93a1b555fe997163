//! A date as it was written.

use std::str::FromStr;

use jiff::Timestamp;
use jiff::civil::{Date, Time};
use jiff::fmt::strtime::BrokenDownTime;
use jiff::tz::Offset;

use crate::error::{Error, ErrorKind, Quoted};

/// A date, with its time and its offset from UTC if they are known.
///
/// It is read from ISO 8601, RFC 2822, English month names, a Unix time, or numbers that can mean
/// only one day. A month without a day is a moment too.
///
/// ```
/// use wordform::Moment;
///
/// assert_eq!("25/03/2027".parse::<Moment>()?, "Thursday, March 25th, 2027".parse()?);
/// assert!("04/03/2027".parse::<Moment>().is_err());
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Moment {
    /// The first of the month, if it has no day.
    pub(super) date: Date,
    pub(super) has_day: bool,
    pub(super) time: Option<Time>,
    pub(super) offset: Option<Offset>,
}

impl Moment {
    /// A Unix time, as it is where the clocks are `offset_seconds` ahead of UTC.
    ///
    /// # Errors
    ///
    /// It is beyond the year 9999, or the offset is 26 hours or more.
    ///
    /// ```
    /// assert_eq!(wordform::Moment::from_unix(0, 3600)?, "1970-01-01T01:00+01:00".parse()?);
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn from_unix(seconds: i64, offset_seconds: i32) -> Result<Self, Error> {
        let parts =
            Timestamp::from_second(seconds).ok().zip(Offset::from_seconds(offset_seconds).ok());
        parts.map(|(instant, offset)| Self::at(instant, offset)).ok_or_else(|| {
            Error::new(ErrorKind::OutOfRange, format!("the Unix time {seconds} is out of range"))
        })
    }

    pub(super) fn at(instant: Timestamp, offset: Offset) -> Self {
        let local = offset.to_datetime(instant);
        Self { date: local.date(), has_day: true, time: Some(local.time()), offset: Some(offset) }
    }

    /// Reads text in a `strftime` format.
    pub(super) fn from_format(text: &str, format: &str) -> Result<Self, Error> {
        let read = || {
            let mut parts = BrokenDownTime::parse(format, text.trim())?;
            if let Some(instant) = parts.timestamp() {
                return Ok(Self::at(instant, parts.offset().unwrap_or(Offset::UTC)));
            }
            let has_day = parts.day().is_some() || parts.month().is_none();
            if !has_day {
                parts.set_day(Some(1))?;
            }
            let time = parts.hour().map(|_| parts.to_time()).transpose()?;
            Ok(Self { date: parts.to_date()?, has_day, time, offset: parts.offset() })
        };
        read().map_err(|cause: jiff::Error| {
            let message =
                format!("{} is not a date in the format {}: {cause}", Quoted(text), Quoted(format));
            Error::new(ErrorKind::Invalid, message)
        })
    }
}

impl FromStr for Moment {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        super::read::read(text.trim())
            .map_err(|fault| Error::new(ErrorKind::Invalid, format!("{} {fault}", Quoted(text))))
    }
}

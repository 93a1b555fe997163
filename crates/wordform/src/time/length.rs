//! Reads a length of time from seconds, from ISO 8601 (`PT90M`) or from a clock (`01:30:00`).

use crate::error::{Error, ErrorKind, Quoted};
use crate::number::parse::{all_digits, split_sign};
use crate::number::{IntoNumber, Number};

pub(super) const SECOND: u128 = 1_000_000_000;
pub(super) const MINUTE: u128 = 60 * SECOND;
pub(super) const HOUR: u128 = 60 * MINUTE;
pub(super) const DAY: u128 = 24 * HOUR;
/// Months vary in length, so one is taken as 30 days, and a year that is written as such as 12
/// months.
pub(super) const MONTH: u128 = 30 * DAY;

pub(super) struct Length {
    pub(super) is_negative: bool,
    pub(super) nanoseconds: u128,
    /// Whether it was written with months or years, so that it is counted in [`MONTH`]s.
    pub(super) has_months: bool,
}

impl Length {
    pub(super) fn read(length: impl IntoNumber) -> Result<Self, Error> {
        let Some(text) = length.as_text() else {
            let seconds = length.into_number()?;
            return Self::from_seconds(&seconds).ok_or_else(|| {
                let message = format!("{} seconds is too long", Quoted(&seconds.to_string()));
                Error::new(ErrorKind::OutOfRange, message)
            });
        };
        let (is_negative, unsigned) = split_sign(text.trim());
        let read = match unsigned.strip_prefix(['P', 'p']) {
            Some(parts) => Self::from_iso(parts),
            None if unsigned.contains(':') => Self::from_clock(unsigned),
            None => text.parse().ok().as_ref().and_then(Self::from_seconds),
        };
        read.map(|length| Self { is_negative, ..length }).ok_or_else(|| {
            let forms =
                "seconds, ISO 8601 such as PT90M, or hours, minutes and seconds such as 01:30:00";
            Error::new(
                ErrorKind::Invalid,
                format!("{} is not a duration; give {forms}", Quoted(text)),
            )
        })
    }

    fn from_seconds(seconds: &Number) -> Option<Self> {
        let nanoseconds =
            seconds.with_digits(|digits| to_nanoseconds(digits.whole, digits.fraction, SECOND))?;
        Some(Self { is_negative: seconds.is_negative(), nanoseconds, has_months: false })
    }

    /// Reads what follows the `P`.
    fn from_iso(text: &str) -> Option<Self> {
        let (date, time) = text.split_once(['T', 't']).unwrap_or((text, ""));
        let mut length = Self { is_negative: false, nanoseconds: 0, has_months: false };
        let date_units = [('Y', 12 * MONTH), ('M', MONTH), ('W', 7 * DAY), ('D', DAY)];
        let time_units = [('H', HOUR), ('M', MINUTE), ('S', SECOND)];
        for (mut rest, units) in [(date, &date_units[..]), (time, &time_units)] {
            for &(letter, unit) in units {
                if let Some((digits, after)) =
                    rest.split_once([letter, letter.to_ascii_lowercase()])
                {
                    let part = decimal_to_nanoseconds(digits, unit)?;
                    length.nanoseconds += part;
                    length.has_months |= unit >= MONTH && part > 0;
                    rest = after;
                }
            }
            if !rest.is_empty() {
                return None;
            }
        }
        (!date.is_empty() || !time.is_empty()).then_some(length)
    }

    /// Reads `01:30:00`. It needs all three parts, since `01:30` could be hours or minutes.
    fn from_clock(text: &str) -> Option<Self> {
        let (hours, rest) = text.split_once(':')?;
        let (minutes, seconds) = rest.split_once(':')?;
        let [hours, minutes, seconds] = [
            to_nanoseconds(hours, "", HOUR)?,
            to_nanoseconds(minutes, "", MINUTE)?,
            decimal_to_nanoseconds(seconds, SECOND)?,
        ];
        let nanoseconds = hours + minutes + seconds;
        (minutes < HOUR && seconds < MINUTE).then_some(Self {
            is_negative: false,
            nanoseconds,
            has_months: false,
        })
    }
}

fn decimal_to_nanoseconds(digits: &str, unit: u128) -> Option<u128> {
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    to_nanoseconds(whole, fraction, unit)
}

/// A number of units in nanoseconds. Its whole part must fit 64 bits, so that no sum overflows.
fn to_nanoseconds(whole: &str, fraction: &str, unit: u128) -> Option<u128> {
    if !all_digits(whole) || !all_digits(fraction) {
        return None;
    }
    let fraction = &fraction[..fraction.len().min(18)];
    let scale = 10_u128.pow(fraction.len() as u32);
    let part = fraction.parse::<u128>().map_or(0, |part| (part * unit + scale / 2) / scale);
    Some(u128::from(whole.parse::<u64>().ok()?) * unit + part)
}

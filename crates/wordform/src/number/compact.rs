//! Large numbers in a few digits and a word.

use super::english::{self, SCALES};
use super::format::Separators;
use super::parse::shifted;
use super::{FormattedNumber, IntoNumber, Number};
use crate::error::Error;

/// The number to one decimal place of its largest scale. One below a thousand stays as it is.
///
/// # Errors
///
/// The input is not a number, or has more than 66 digits before the point.
///
/// ```
/// assert_eq!(wordform::compact_number(1_250_000)?.to_string(), "1.3 million");
/// assert_eq!(wordform::compact_number(999_999)?.to_string(), "1 million");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn compact_number(number: impl IntoNumber) -> Result<FormattedNumber, Error> {
    compact(number.into_number()?, " ", &SCALES)
}

/// [`compact_number`] with a letter for its scale, up to `T` for trillions.
///
/// # Errors
///
/// The input is not a number, or has more than 66 digits before the point.
///
/// ```
/// assert_eq!(wordform::short_compact_number(1200)?.to_string(), "1.2K");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn short_compact_number(number: impl IntoNumber) -> Result<FormattedNumber, Error> {
    compact(number.into_number()?, "", &["K", "M", "B", "T"])
}

fn compact(
    number: Number,
    space: &'static str,
    scales: &[&'static str],
) -> Result<FormattedNumber, Error> {
    english::check_size(&number)?;
    let mut power = ((whole_digits(&number) - 1) / 3).min(scales.len());
    if power == 0 {
        return Ok(FormattedNumber::new(number, Separators::Plain, ["", ""]));
    }
    let in_units_of = |power: usize| {
        let places = -3 * power as isize;
        number
            .with_digits(|digits| shifted(number.is_negative(), digits.whole, "", places))
            .rounded(1)
    };
    let mut scaled = in_units_of(power);
    if whole_digits(&scaled) > 3 && power < scales.len() {
        power += 1;
        scaled = in_units_of(power);
    }
    Ok(FormattedNumber::new(scaled.trimmed(), Separators::Commas, [space, scales[power - 1]]))
}

fn whole_digits(number: &Number) -> usize {
    number.with_digits(|digits| digits.whole.len())
}

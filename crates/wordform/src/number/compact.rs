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
    let number = number.into_number()?;
    english::check_size(&number)?;
    let mut power = (whole_digits(&number) - 1) / 3;
    if power == 0 {
        return Ok(FormattedNumber { number, separators: Separators::Plain, ending: ["", ""] });
    }
    let in_units_of = |power: usize| {
        let places = -3 * power as isize;
        number
            .with_digits(|digits| shifted(number.is_negative(), digits.whole, "", places))
            .rounded(1)
    };
    if whole_digits(&in_units_of(power)) > 3 && power < SCALES.len() {
        power += 1;
    }
    let scaled = in_units_of(power);
    let number = scaled.clone().into_whole().unwrap_or(scaled);
    Ok(FormattedNumber { number, separators: Separators::Commas, ending: [" ", SCALES[power - 1]] })
}

fn whole_digits(number: &Number) -> usize {
    number.with_digits(|digits| digits.whole.len())
}

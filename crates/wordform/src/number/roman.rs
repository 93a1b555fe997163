//! Roman numerals.

use super::IntoNumber;
use crate::error::{Error, ErrorKind, Quoted};

/// The number in capital Roman numerals.
///
/// # Errors
///
/// The input is not a whole number from 1 to 3999.
///
/// ```
/// assert_eq!(wordform::roman(1984)?, "MCMLXXXIV");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn roman(number: impl IntoNumber) -> Result<String, Error> {
    let number = number.into_number()?.into_whole()?;
    number.to_i128().and_then(|value| roman::to(value.try_into().ok()?)).ok_or_else(|| {
        let number = number.to_string();
        let message =
            format!("Roman numerals run from 1 to {}, not {}", roman::MAX, Quoted(&number));
        Error::new(ErrorKind::OutOfRange, message)
    })
}

/// The value of a Roman numeral in standard form, in either case.
///
/// # Errors
///
/// The text is anything else, such as `IIII` or `IC`.
///
/// ```
/// assert_eq!(wordform::from_roman("xiv")?, 14);
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn from_roman(numeral: &str) -> Result<u16, Error> {
    value_of(numeral.trim()).ok_or_else(|| {
        let message = format!("{} is not a Roman numeral in standard form", Quoted(numeral));
        Error::new(ErrorKind::Invalid, message)
    })
}

fn value_of(numeral: &str) -> Option<u16> {
    const LONGEST: &str = "MMMDCCCLXXXVIII";
    if numeral.len() > LONGEST.len() {
        return None;
    }
    roman::from(&numeral.to_ascii_uppercase())?.try_into().ok()
}

//! Numbers of bytes.

use super::format::Separators;
use super::{FormattedNumber, IntoNumber, Number};
use crate::error::{Error, ErrorKind, Quoted};

const DECIMAL_UNITS: [&str; 10] = ["kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB", "RB", "QB"];
const BINARY_UNITS: [&str; 10] =
    ["KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB", "RiB", "QiB"];

/// A number of bytes to one decimal place of its largest unit, in steps of 1,000.
///
/// # Errors
///
/// The input is not a number, or has more than 36 digits before the point.
///
/// ```
/// assert_eq!(wordform::file_size(999)?.to_string(), "999 bytes");
/// assert_eq!(wordform::file_size(1_500_000)?.to_string(), "1.5 MB");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn file_size(bytes: impl IntoNumber) -> Result<FormattedNumber, Error> {
    in_units(bytes.into_number()?, 1000, DECIMAL_UNITS)
}

/// [`file_size`] in steps of 1,024.
///
/// # Errors
///
/// The input is not a number, or has more than 36 digits before the point.
///
/// ```
/// assert_eq!(wordform::binary_file_size(1536)?.to_string(), "1.5 KiB");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn binary_file_size(bytes: impl IntoNumber) -> Result<FormattedNumber, Error> {
    in_units(bytes.into_number()?, 1024, BINARY_UNITS)
}

fn in_units(
    number: Number,
    step: u128,
    units: [&'static str; 10],
) -> Result<FormattedNumber, Error> {
    let number = if number.small_magnitude().is_some() { number } else { number.rounded(0) };
    let size = number.to_i128().map(i128::unsigned_abs).filter(|&size| size < 10_u128.pow(36));
    let Some(size) = size else {
        let message = format!("{} is too large for a size", Quoted(&number.to_string()));
        return Err(Error::new(ErrorKind::OutOfRange, message));
    };
    if size < step {
        let unit = if size == 1 { "byte" } else { "bytes" };
        return Ok(FormattedNumber::new(number, Separators::Commas, [" ", unit]));
    }
    let tenths = |power: usize| {
        let unit = step.pow(power as u32);
        (size * 10 + unit / 2) / unit
    };
    // Rounding may carry into the next unit: 999,999 bytes are 1 MB.
    let power = (1..units.len()).find(|&power| tenths(power) < step * 10).unwrap_or(units.len());
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(tenths(power));
    let (whole, tenth) = digits.split_at(digits.len() - 1);
    let scaled = Number::from_digits(number.is_negative(), whole, tenth.trim_end_matches('0'));
    Ok(FormattedNumber::new(scaled, Separators::Commas, [" ", units[power - 1]]))
}

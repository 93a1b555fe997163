//! Fractions as percentages.

use super::format::write_in_pattern;
use super::parse::shifted;
use super::{IntoNumber, Number, NumberOptions};
use crate::error::{Error, ErrorKind, Quoted};

/// A fraction as a percentage, with up to two decimals. Text that ends in `%` is one already.
///
/// A percentage below one keeps two digits after its zeros, so that it never shows as `0%`.
///
/// # Errors
///
/// The input is neither a number nor a percentage.
///
/// ```
/// assert_eq!(wordform::format_percent(0.125)?, "12.5%");
/// assert_eq!(wordform::format_percent(1.0 / 3.0)?, "33.33%");
/// assert_eq!(wordform::format_percent("12%")?, "12%");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn format_percent(fraction: impl IntoNumber) -> Result<String, Error> {
    NumberOptions::new().format_percent(fraction)
}

impl NumberOptions {
    /// [`format_percent`] with exactly these decimals, as this language writes it.
    ///
    /// # Errors
    ///
    /// The input is neither a number nor a percentage, or there are more than 1,000 decimals.
    ///
    /// ```
    /// assert_eq!(wordform::NumberOptions::new().decimals(1).format_percent(0.5)?, "50.0%");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn format_percent(&self, fraction: impl IntoNumber) -> Result<String, Error> {
        let written =
            fraction.as_text().and_then(|text| Some((text, text.trim_end().strip_suffix('%')?)));
        let percent = match written {
            Some((text, digits)) => digits.parse().map_err(|_| {
                Error::new(ErrorKind::Invalid, format!("{} is not a percentage", Quoted(text)))
            })?,
            None => {
                let number = fraction.into_number()?;
                let percent = number
                    .with_digits(|own| shifted(number.is_negative(), own.whole, own.fraction, 2));
                if self.decimals.is_none() { shortened(&percent) } else { percent }
            }
        };
        let patterns = self.lang.formats().signs.percent;
        write_in_pattern(&self.with_decimals(percent)?, self.lang, patterns, "")
    }
}

fn shortened(percent: &Number) -> Number {
    let zeros = percent.with_digits(|digits| match digits.whole {
        "0" => digits.fraction.bytes().take_while(|&digit| digit == b'0').count(),
        _ => 0,
    });
    percent.rounded(zeros + 2).trimmed()
}

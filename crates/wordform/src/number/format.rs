//! Numbers in digits, with separators.

use std::fmt::{self, Write};

use super::buffer::display;
use super::{IntoNumber, Number, NumberOptions};
use crate::error::{Error, ErrorKind};
use crate::locale::Lang;

const MAX_DECIMALS: usize = 1000;

/// A number in digits, ready to display: `1,234.5`, `21st`, `1.2 million`.
#[derive(Clone, Debug)]
#[must_use]
pub struct FormattedNumber {
    number: Number,
    separators: Separators,
    /// What goes before the digits. Only a Chinese ordinal has anything: `第`.
    pub(super) opening: &'static str,
    /// An ordinal's suffix, or a space and the name of a scale or a unit.
    ending: [&'static str; 2],
}

impl FormattedNumber {
    #[inline]
    pub(super) fn new(number: Number, separators: Separators, ending: [&'static str; 2]) -> Self {
        Self { number, separators, opening: "", ending }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Separators {
    Plain,
    Commas,
    #[cfg(feature = "locales")]
    Local {
        lang: Lang,
        grouped: bool,
    },
}

impl Separators {
    #[cfg_attr(not(feature = "locales"), expect(unused_variables))]
    pub(super) fn new(lang: Lang, grouped: bool, number: &Number) -> Result<Self, Error> {
        #[cfg(feature = "locales")]
        if lang != Lang::EN {
            crate::locale::decimal::check_size(number)?;
            return Ok(Self::Local { lang, grouped });
        }
        Ok(if grouped { Self::Commas } else { Self::Plain })
    }

    pub(super) fn write(self, out: &mut impl Write, number: &Number) -> fmt::Result {
        let comma = match self {
            Self::Plain => "",
            Self::Commas => ",",
            #[cfg(feature = "locales")]
            Self::Local { lang, grouped } => {
                return crate::locale::decimal::write(out, number, lang, grouped);
            }
        };
        number.with_digits(|digits| {
            let (first, rest) = digits.whole.split_at((digits.whole.len() - 1) % 3 + 1);
            out.write_str(if number.is_negative() { "-" } else { "" })?;
            out.write_str(first)?;
            for start in (0..rest.len()).step_by(3) {
                out.write_str(comma)?;
                out.write_str(&rest[start..start + 3])?;
            }
            if digits.fraction.is_empty() { Ok(()) } else { write!(out, ".{}", digits.fraction) }
        })
    }
}

impl fmt::Display for FormattedNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, |out| {
            out.write_str(self.opening)?;
            self.separators.write(out, &self.number)?;
            self.ending.into_iter().try_for_each(|piece| out.write_str(piece))
        })
    }
}

/// The number with thousands commas.
///
/// # Errors
///
/// The input is not a number.
///
/// ```
/// assert_eq!(wordform::format_number(-1234567.5)?.to_string(), "-1,234,567.5");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn format_number(number: impl IntoNumber) -> Result<FormattedNumber, Error> {
    NumberOptions::new().format_number(number)
}

impl NumberOptions {
    /// [`format_number`] with these decimals, and the separators of this language.
    ///
    /// # Errors
    ///
    /// The input is not a number, or there are more than 1,000 decimals. With a language or
    /// region, it has more than 30,000 digits.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().decimals(2);
    /// assert_eq!(options.format_number(1234.5)?.to_string(), "1,234.50");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn format_number(&self, number: impl IntoNumber) -> Result<FormattedNumber, Error> {
        let number = self.with_decimals(number.into_number()?)?;
        let separators = Separators::new(self.lang, true, &number)?;
        Ok(FormattedNumber::new(number, separators, ["", ""]))
    }

    #[inline]
    pub(super) fn with_decimals(&self, number: Number) -> Result<Number, Error> {
        match self.decimals {
            None => Ok(number),
            Some(decimals @ ..=MAX_DECIMALS) => Ok(number.rounded(decimals)),
            Some(decimals) => {
                let message = format!("decimals must be at most {MAX_DECIMALS}, not {decimals}");
                Err(Error::new(ErrorKind::OutOfRange, message))
            }
        }
    }
}

/// Writes a number in one of a language's two patterns, with `symbol` in place of any `¤`.
pub(crate) fn write_in_pattern(
    number: &Number,
    lang: Lang,
    patterns: [&str; 2],
    symbol: &str,
) -> Result<String, Error> {
    let separators = Separators::new(lang, true, number)?;
    let pattern = patterns[usize::from(number.is_negative())];
    let mut out = String::with_capacity(24);
    for character in pattern.chars() {
        match character {
            '¤' => out.push_str(symbol),
            '#' => {
                // A symbol that ends in a letter gets a no-break space before the digits:
                // `CHF 5.00`.
                if pattern.contains("¤#") && symbol.ends_with(char::is_alphabetic) {
                    out.push('\u{a0}');
                }
                // Writing to a `String` cannot fail.
                _ = separators.write(&mut out, &number.unsigned());
            }
            other => out.push(other),
        }
    }
    Ok(out)
}

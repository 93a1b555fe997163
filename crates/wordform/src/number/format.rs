//! Numbers in digits, with separators.

use std::fmt;

use super::{IntoNumber, Number};
use crate::error::Error;

/// A number in digits, with separators.
#[derive(Clone, Debug)]
pub struct FormattedNumber {
    number: Number,
}

/// The number with thousands commas.
pub fn format_number(number: impl IntoNumber) -> Result<FormattedNumber, Error> {
    Ok(FormattedNumber { number: number.into_number()? })
}

impl fmt::Display for FormattedNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number.with_digits(|digits| {
            let (first, rest) = digits.whole.split_at((digits.whole.len() - 1) % 3 + 1);
            f.write_str(if self.number.is_negative() { "-" } else { "" })?;
            f.write_str(first)?;
            for start in (0..rest.len()).step_by(3) {
                write!(f, ",{}", &rest[start..start + 3])?;
            }
            if digits.fraction.is_empty() { Ok(()) } else { write!(f, ".{}", digits.fraction) }
        })
    }
}

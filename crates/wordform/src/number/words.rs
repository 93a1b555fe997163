//! Numbers in words.

use std::fmt;

use super::{IntoNumber, Number, NumberOptions, english};
use crate::error::Error;

/// A number in words.
#[derive(Clone, Debug)]
pub struct NumberWords {
    number: Number,
    use_and: bool,
}

/// The number in US English words.
pub fn number_to_words(number: impl IntoNumber) -> Result<NumberWords, Error> {
    NumberOptions::new().number_to_words(number)
}

impl NumberOptions {
    /// The number in words.
    pub fn number_to_words(&self, number: impl IntoNumber) -> Result<NumberWords, Error> {
        let number = number.into_number()?;
        english::check_size(&number)?;
        Ok(NumberWords { number, use_and: self.use_and })
    }
}

impl fmt::Display for NumberWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        english::write_sign(f, self.number.is_negative())?;
        english::write_whole(f, &self.number, self.use_and)?;
        self.number.with_digits(|digits| {
            if !digits.fraction.is_empty() {
                f.write_str(" point")?;
            }
            digits.fraction.bytes().try_for_each(|digit| {
                write!(f, " {}", english::BELOW_HUNDRED[usize::from(digit - b'0')])
            })
        })
    }
}

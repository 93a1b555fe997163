//! English phrases made of number words: repetitions, fractions and years.

use std::fmt::{self, Write};

use super::buffer::Buffer;
use super::english::{self, BELOW_HUNDRED};
use super::format::Separators;
use super::speller::Speller;
use super::words::Form;
use super::{IntoNumber, Number, NumberOptions, NumberWords, all_zeros};
use crate::error::{Error, ErrorKind};

/// How many times: "once", "twice", "thrice", "four times".
///
/// # Errors
///
/// The input is not a number, or has more than 66 digits before the point.
///
/// ```
/// assert_eq!(wordform::counting_word(2)?.to_string(), "twice");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn counting_word(number: impl IntoNumber) -> Result<NumberWords, Error> {
    NumberOptions::new().counting_word(number)
}

/// A fraction in words. It is not reduced.
///
/// # Errors
///
/// Either part is not a whole number of up to 66 digits, or the denominator is zero.
///
/// ```
/// assert_eq!(wordform::fraction_to_words(5, 8)?.to_string(), "five eighths");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn fraction_to_words(
    numerator: impl IntoNumber,
    denominator: impl IntoNumber,
) -> Result<NumberWords, Error> {
    NumberOptions::new().fraction_to_words(numerator, denominator)
}

/// A year as it is spoken. A negative one is BC.
///
/// # Errors
///
/// The input is not a whole number, or has more than 66 digits.
///
/// ```
/// assert_eq!(wordform::year_to_words(1905)?.to_string(), "nineteen oh-five");
/// assert_eq!(wordform::year_to_words(2005)?.to_string(), "two thousand five");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn year_to_words(year: impl IntoNumber) -> Result<NumberWords, Error> {
    Ok(NumberWords::in_english(nameable_whole(year)?, false, Form::Year))
}

impl NumberOptions {
    /// [`counting_word`] with these choices, always in English.
    ///
    /// # Errors
    ///
    /// The input is not a number, or has more than 66 digits before the point.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().threshold(10);
    /// assert_eq!(options.counting_word(9)?.to_string(), "nine times");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn counting_word(&self, number: impl IntoNumber) -> Result<NumberWords, Error> {
        let number = number.into_number()?;
        let form = if self.reaches_threshold(&number) {
            let unit = if number.small_magnitude() == Some(1) { " time" } else { " times" };
            Form::Digits(Separators::Plain, unit)
        } else {
            english::check_size(&number)?;
            Form::Times { thrice: self.thrice }
        };
        Ok(NumberWords::in_english(number, self.use_and, form))
    }

    /// [`fraction_to_words`] with these choices, always in English.
    ///
    /// # Errors
    ///
    /// Either part is not a whole number of up to 66 digits, or the denominator is zero.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().quarters(false);
    /// assert_eq!(options.fraction_to_words(1, 4)?.to_string(), "one fourth");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn fraction_to_words(
        &self,
        numerator: impl IntoNumber,
        denominator: impl IntoNumber,
    ) -> Result<NumberWords, Error> {
        let (numerator, denominator) = (nameable_whole(numerator)?, nameable_whole(denominator)?);
        if denominator.is_zero() {
            return Err(Error::new(ErrorKind::Invalid, "the denominator must not be 0"));
        }
        let form = Form::Fraction { denominator, quarters: self.quarters };
        Ok(NumberWords::in_english(numerator, self.use_and, form))
    }
}

fn nameable_whole(number: impl IntoNumber) -> Result<Number, Error> {
    let number = number.into_number()?.into_whole()?;
    english::check_size(&number)?;
    Ok(number)
}

pub(super) fn write_times(
    out: &mut Buffer<'_>,
    speller: Speller,
    number: &Number,
    thrice: bool,
) -> fmt::Result {
    speller.write_sign(out, number.is_negative())?;
    match number.small_magnitude() {
        Some(1) => out.write_str("once"),
        Some(2) => out.write_str("twice"),
        Some(3) if thrice => out.write_str("thrice"),
        _ => {
            speller.write_cardinal(out, number, 0, None)?;
            out.write_str(" times")
        }
    }
}

pub(super) fn write_fraction(
    out: &mut Buffer<'_>,
    speller: Speller,
    numerator: &Number,
    denominator: &Number,
    quarters: bool,
) -> fmt::Result {
    let signs_differ = numerator.is_negative() != denominator.is_negative();
    speller.write_sign(out, signs_differ && !numerator.is_zero())?;
    speller.write_whole(out, numerator)?;
    let is_one = numerator.small_magnitude() == Some(1);
    match denominator.small_magnitude() {
        Some(1) => return Ok(()),
        Some(2) => return out.write_str(if is_one { " half" } else { " halves" }),
        Some(4) if quarters => out.write_str(" quarter")?,
        _ => {
            out.write_str(" ")?;
            // "Three hundredths", not "three one hundredths".
            let is_power_of_ten = denominator
                .with_digits(|digits| digits.whole.strip_prefix('1').is_some_and(all_zeros));
            if is_power_of_ten {
                english::write_ordinal(out, denominator, false, true)?;
            } else {
                speller.write_ordinal(out, denominator)?;
            }
        }
    }
    if is_one { Ok(()) } else { out.write_str("s") }
}

pub(super) fn write_year(out: &mut Buffer<'_>, speller: Speller, year: &Number) -> fmt::Result {
    match year.small_magnitude() {
        // The first ten years of a millennium are read as plain numbers.
        Some(year @ 1000..=9999) if year % 1000 >= 10 => {
            let century = BELOW_HUNDRED[year as usize / 100];
            match year as usize % 100 {
                0 => write!(out, "{century} hundred")?,
                rest @ 1..=9 => write!(out, "{century} oh-{}", BELOW_HUNDRED[rest])?,
                rest => write!(out, "{century} {}", BELOW_HUNDRED[rest])?,
            }
        }
        _ => speller.write_whole(out, year)?,
    }
    if year.is_negative() { out.write_str(" BC") } else { Ok(()) }
}

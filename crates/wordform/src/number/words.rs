//! Numbers in words.

use std::fmt::{self, Write};

use super::buffer::{Buffer, display};
use super::format::Separators;
use super::speller::Speller;
use super::{IntoNumber, Number, NumberOptions, english, for_integers, phrases};
use crate::error::{Error, ErrorKind};

/// The largest group of digits that every language has words for.
const MAX_GROUP: usize = 18;
const QUINTILLION: u64 = 10_u64.pow(MAX_GROUP as u32);

/// A number in words. `Display` writes it without allocating.
///
/// It also converts from any integer, which cannot fail:
///
/// ```
/// assert_eq!(format!("{} steps", wordform::NumberWords::from(39)), "thirty-nine steps");
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct NumberWords {
    number: Number,
    speller: Speller,
    form: Form,
}

#[derive(Clone, Debug)]
// A tag as wide as a pointer makes the enum measurably quicker to move.
#[repr(usize)]
pub(super) enum Form {
    Whole,
    Cardinal {
        group: usize,
        point: Option<Box<str>>,
    },
    /// Past the threshold, with a word after the digits.
    Digits(Separators, &'static str),
    Ordinal,
    Times {
        thrice: bool,
    },
    Fraction {
        denominator: Number,
        quarters: bool,
    },
    Year,
}

impl NumberWords {
    /// For the forms that only English has.
    pub(super) fn in_english(number: Number, use_and: bool, form: Form) -> Self {
        Self { number, speller: Speller::English { use_and }, form }
    }

    #[inline]
    fn write_whole(&self, out: &mut Buffer<'_>) -> fmt::Result {
        self.speller.write_sign(out, self.number.is_negative())?;
        self.speller.write_whole(out, &self.number)
    }

    #[inline(never)]
    fn write(&self, out: &mut Buffer<'_>) -> fmt::Result {
        let Self { number, speller, form } = self;
        match form {
            Form::Whole => self.write_whole(out),
            Form::Cardinal { group, point } => {
                speller.write_sign(out, number.is_negative())?;
                speller.write_cardinal(out, number, *group, point.as_deref())
            }
            Form::Digits(separators, unit) => {
                separators.write(out, number)?;
                out.write_str(unit)
            }
            Form::Ordinal => {
                speller.write_sign(out, number.is_negative())?;
                speller.write_ordinal(out, number)
            }
            Form::Times { thrice } => phrases::write_times(out, *speller, number, *thrice),
            Form::Fraction { denominator, quarters } => {
                phrases::write_fraction(out, *speller, number, denominator, *quarters)
            }
            Form::Year => phrases::write_year(out, *speller, number),
        }
    }
}

impl fmt::Display for NumberWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.form {
            // The commonest form gets code of its own, which stays small and quick.
            Form::Whole => display(f, |out| self.write_whole(out)),
            _ => display(f, |out| self.write(out)),
        }
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for NumberWords {
            fn from(value: $integer) -> Self {
                Self::in_english(value.into(), false, Form::Whole)
            }
        }
    )*};
}
for_integers!(from_integers);

/// The number in US English words. Decimals are read digit by digit.
///
/// # Errors
///
/// The input is not a number, or has more than 66 digits before the point.
///
/// ```
/// use wordform::number_to_words;
///
/// assert_eq!(number_to_words(1234)?.to_string(), "one thousand two hundred thirty-four");
/// assert_eq!(number_to_words("-1.50")?.to_string(), "negative one point five zero");
/// # Ok::<(), wordform::Error>(())
/// ```
#[inline]
pub fn number_to_words(number: impl IntoNumber) -> Result<NumberWords, Error> {
    NumberOptions::new().number_to_words(number)
}

/// The ordinal in US English words.
///
/// # Errors
///
/// The input is not a whole number, or has more than 66 digits.
///
/// ```
/// assert_eq!(wordform::ordinal_word(21)?.to_string(), "twenty-first");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn ordinal_word(number: impl IntoNumber) -> Result<NumberWords, Error> {
    NumberOptions::new().ordinal_word(number)
}

impl NumberOptions {
    /// [`number_to_words`] with these choices.
    ///
    /// # Errors
    ///
    /// The input is not a number or is too large for the language, the group is over 18, or
    /// the language lacks the gender.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().group(2);
    /// assert_eq!(options.number_to_words(1234)?.to_string(), "twelve thirty-four");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    #[inline(always)] // The compiler can then skip the checks of options that are constant.
    pub fn number_to_words(&self, number: impl IntoNumber) -> Result<NumberWords, Error> {
        let (number, speller) = (number.into_number()?, Speller::new(self)?);
        let form = match (number.small_magnitude(), &self.threshold, self.group) {
            // This is the fast path: every language has words for such an integer, and no option
            // changes them.
            (Some(..QUINTILLION), None, 0) => Form::Whole,
            _ => self.cardinal_form(number.clone(), speller)?,
        };
        Ok(NumberWords { number, speller, form })
    }

    /// Takes the number by value, because a reference would force the caller's out of registers.
    fn cardinal_form(&self, number: Number, speller: Speller) -> Result<Form, Error> {
        if self.reaches_threshold(&number) {
            return Ok(Form::Digits(Separators::new(self.lang, false, &number)?, ""));
        }
        match self.group {
            0 => speller.check_size(&number)?,
            1..=MAX_GROUP => english::check_size(&number)?,
            group => {
                let message = format!("a group has at most {MAX_GROUP} digits, not {group}");
                return Err(Error::new(ErrorKind::OutOfRange, message));
            }
        }
        Ok(Form::Cardinal { group: self.group, point: self.decimal.clone() })
    }

    /// [`ordinal_word`] with these choices.
    ///
    /// # Errors
    ///
    /// The input is not a whole number or is too large for the language, or the language
    /// lacks the gender.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().use_and(true);
    /// assert_eq!(options.ordinal_word(101)?.to_string(), "one hundred and first");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn ordinal_word(&self, number: impl IntoNumber) -> Result<NumberWords, Error> {
        let (number, speller) = (number.into_number()?.into_whole()?, Speller::new(self)?);
        speller.check_size(&number)?;
        Ok(NumberWords { number, speller, form: Form::Ordinal })
    }

    #[inline]
    pub(super) fn reaches_threshold(&self, number: &Number) -> bool {
        self.threshold.as_ref().is_some_and(|threshold| {
            threshold.is_negative() || number.compare_size(threshold).is_ge()
        })
    }
}

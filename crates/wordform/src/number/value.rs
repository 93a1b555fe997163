//! The exact decimal behind every number function.

use std::cmp::Ordering;
use std::fmt;

use super::for_integers;
use crate::error::{Error, ErrorKind, Quoted};
use crate::money::Currency;

/// An exact decimal number of any size.
///
/// It keeps its digits as they were written, so `1.50` and `1.5` read differently and
/// are not equal. One made from a machine integer does not allocate.
///
/// ```
/// use wordform::Number;
///
/// assert_eq!(Number::from(-42).to_string(), "-42");
/// assert_eq!(Number::try_from(0.1)?.to_string(), "0.1");
/// assert_eq!("1,200.50".parse::<Number>()?.to_string(), "1200.50");
/// assert!("1,5".parse::<Number>().is_err());
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Number {
    /// Never set on zero.
    negative: bool,
    magnitude: Magnitude,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Magnitude {
    Machine(u64),
    /// Up to 128 bits. A `u128` would raise the alignment of a `Number`, and so its size.
    Wide {
        high: u64,
        low: u64,
    },
    /// ASCII digits, with the point before `digits[point]`. Leading zeros are kept.
    Written {
        digits: Box<str>,
        point: usize,
    },
}

/// The digits of a [`Number`] on each side of its point.
#[derive(Clone, Copy)]
pub(crate) struct Digits<'a> {
    /// The whole part as it was written: `007`.
    pub(crate) padded: &'a str,
    /// The whole part with no leading zeros, and `0` for zero.
    pub(crate) whole: &'a str,
    pub(crate) fraction: &'a str,
}

impl Number {
    /// Both parts must be ASCII digits; either may be empty.
    pub(crate) fn from_digits(negative: bool, whole: &str, fraction: &str) -> Self {
        let whole = if whole.is_empty() { "0" } else { whole };
        let padded = whole.len() > 1 && whole.starts_with('0');
        if let (true, Ok(magnitude)) = (fraction.is_empty() && !padded, whole.parse()) {
            return Self::from_magnitude(negative, magnitude);
        }
        let digits = [whole, fraction].concat().into_boxed_str();
        let negative = negative && !all_zeros(&digits);
        Self { negative, magnitude: Magnitude::Written { digits, point: whole.len() } }
    }

    #[inline]
    fn from_magnitude(negative: bool, magnitude: u128) -> Self {
        let (high, low) = ((magnitude >> 64) as u64, magnitude as u64);
        Self {
            negative: negative && magnitude != 0,
            magnitude: if high == 0 {
                Magnitude::Machine(low)
            } else {
                Magnitude::Wide { high, low }
            },
        }
    }

    /// Whether it is below zero.
    ///
    /// ```
    /// assert!(wordform::Number::from(-1).is_negative());
    /// ```
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// Its value, if that is whole and fits.
    ///
    /// ```
    /// use wordform::Number;
    ///
    /// assert_eq!("12.0".parse::<Number>()?.to_i128(), Some(12));
    /// assert_eq!("12.5".parse::<Number>()?.to_i128(), None);
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn to_i128(&self) -> Option<i128> {
        let magnitude: u128 = match self.small_magnitude() {
            Some(magnitude) => magnitude.into(),
            None => self.with_digits(|d| d.whole.parse().ok().filter(|_| all_zeros(d.fraction)))?,
        };
        if self.negative {
            0_i128.checked_sub_unsigned(magnitude)
        } else {
            magnitude.try_into().ok()
        }
    }

    /// The magnitude of a plain integer that fits 64 bits: the fast path of most functions.
    #[inline]
    pub(crate) fn small_magnitude(&self) -> Option<u64> {
        match self.magnitude {
            Magnitude::Machine(magnitude) => Some(magnitude),
            _ => None,
        }
    }

    pub(crate) fn with_digits<T>(&self, read: impl FnOnce(Digits<'_>) -> T) -> T {
        let mut buffer = itoa::Buffer::new();
        let (padded, fraction) = match self.magnitude {
            Magnitude::Machine(magnitude) => (buffer.format(magnitude), ""),
            Magnitude::Wide { high, low } => {
                (buffer.format(u128::from(high) << 64 | u128::from(low)), "")
            }
            Magnitude::Written { ref digits, point } => digits.split_at(point),
        };
        let zeros = padded.bytes().take_while(|&digit| digit == b'0').count();
        read(Digits { padded, whole: &padded[zeros.min(padded.len() - 1)..], fraction })
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.with_digits(|digits| digits.whole == "0" && all_zeros(digits.fraction))
    }

    /// The number with no point, or an error if that would change its value.
    pub(crate) fn into_whole(self) -> Result<Self, Error> {
        if !matches!(self.magnitude, Magnitude::Written { .. }) {
            return Ok(self);
        }
        self.with_digits(|digits| {
            if all_zeros(digits.fraction) {
                return Ok(Self::from_digits(self.negative, digits.whole, ""));
            }
            let message = format!("{} is not a whole number", Quoted(&self.to_string()));
            Err(Error::new(ErrorKind::Invalid, message))
        })
    }

    /// Rounds half away from zero, or pads with zeros, to exactly `decimals` places.
    pub(crate) fn rounded(&self, decimals: usize) -> Self {
        self.with_digits(|Digits { whole, fraction, .. }| {
            let (kept, dropped) = fraction.split_at(decimals.min(fraction.len()));
            let mut digits = [whole, kept].concat();
            if dropped >= "5" {
                increment(&mut digits);
            }
            digits.extend(std::iter::repeat_n('0', decimals - kept.len()));
            let (whole, fraction) = digits.split_at(digits.len() - decimals);
            Self::from_digits(self.negative, whole, fraction)
        })
    }

    /// The number without zeros at the end of its decimals.
    pub(crate) fn trimmed(&self) -> Self {
        self.with_digits(|digits| {
            Self::from_digits(self.negative, digits.whole, digits.fraction.trim_end_matches('0'))
        })
    }

    /// The number without its sign.
    pub(crate) fn unsigned(&self) -> Self {
        Self { negative: false, ..self.clone() }
    }

    /// Compares sizes, ignoring signs.
    pub(crate) fn compare_size(&self, other: &Self) -> Ordering {
        fn key(digits: Digits<'_>) -> (usize, &str, &str) {
            (digits.whole.len(), digits.whole, digits.fraction.trim_end_matches('0'))
        }
        self.with_digits(|left| other.with_digits(|right| key(left).cmp(&key(right))))
    }
}

pub(crate) fn all_zeros(digits: &str) -> bool {
    digits.bytes().all(|digit| digit == b'0')
}

/// Adds one to a run of digits.
fn increment(digits: &mut String) {
    let length = digits.len();
    digits.truncate(digits.trim_end_matches('9').len());
    let nines = length - digits.len();
    let raised = digits.pop().map_or('1', |digit| char::from(digit as u8 + 1));
    digits.push(raised);
    digits.extend(std::iter::repeat_n('0', nines));
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_digits(|Digits { whole, fraction, .. }| match fraction {
            "" => f.pad_integral(!self.negative, "", whole),
            _ => f.pad_integral(!self.negative, "", &[whole, fraction].join(".")),
        })
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Number({self})")
    }
}

impl From<&Number> for Number {
    fn from(number: &Number) -> Self {
        number.clone()
    }
}

/// What the number functions accept: any integer, a float, a decimal string or a [`Number`].
pub trait IntoNumber: Sized {
    /// The exact value. A float counts as its shortest decimal form.
    ///
    /// # Errors
    ///
    /// The value is not a finite number.
    ///
    /// ```
    /// use wordform::{IntoNumber, Number};
    ///
    /// assert_eq!("1,000".into_number()?, Number::from(1000));
    /// assert!(f64::NAN.into_number().is_err());
    /// # Ok::<(), wordform::Error>(())
    /// ```
    fn into_number(self) -> Result<Number, Error>;

    /// The same as an amount of money, where text may carry the currency's sign or code.
    ///
    /// # Errors
    ///
    /// The value is not a finite number, or is marked as another currency.
    ///
    /// ```
    /// use wordform::{Currency, IntoNumber};
    ///
    /// assert_eq!("-$1,200.50".into_amount(Currency::default())?.to_string(), "-1200.50");
    /// assert!("£5".into_amount(Currency::default()).is_err());
    /// # Ok::<(), wordform::Error>(())
    /// ```
    fn into_amount(self, _currency: Currency) -> Result<Number, Error> {
        self.into_number()
    }

    /// The value if it is text, for the functions that also read `12%` or `PT90M`.
    #[doc(hidden)]
    fn as_text(&self) -> Option<&str> {
        None
    }
}

impl<T: Into<Number>> IntoNumber for T {
    #[inline]
    fn into_number(self) -> Result<Number, Error> {
        Ok(self.into())
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Number {
            #[inline]
            fn from(value: $integer) -> Self {
                Self::from_magnitude(value.cmp(&0).is_lt(), value.abs_diff(0) as u128)
            }
        }
    )*};
}
for_integers!(from_integers);

macro_rules! from_floats {
    ($($float:ty)*) => {$(
        impl TryFrom<$float> for Number {
            type Error = Error;

            fn try_from(value: $float) -> Result<Self, Error> {
                // `Display` writes the shortest digits that read back as the same float.
                value.to_string().parse()
            }
        }

        impl IntoNumber for $float {
            fn into_number(self) -> Result<Number, Error> {
                self.try_into()
            }
        }
    )*};
}
from_floats!(f32 f64);

macro_rules! from_strings {
    ($($string:ty),*) => {$(
        impl IntoNumber for $string {
            fn into_number(self) -> Result<Number, Error> {
                self.parse()
            }

            fn into_amount(self, currency: Currency) -> Result<Number, Error> {
                currency.parse_amount(&self)
            }

            fn as_text(&self) -> Option<&str> {
                Some(self)
            }
        }
    )*};
}
from_strings!(&str, &String, String);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_half_away_from_zero() {
        for (number, decimals, expected) in [
            ("1.005", 2, "1.01"),
            ("-2.5", 0, "-3"),
            ("999.996", 2, "1000.00"),
            ("0.0949", 2, "0.09"),
            ("-0.004", 2, "0.00"),
            ("7", 3, "7.000"),
        ] {
            assert_eq!(number.parse::<Number>().unwrap().rounded(decimals).to_string(), expected);
        }
    }

    #[test]
    fn holds_the_ends_of_every_integer_type() {
        assert_eq!(Number::from(i128::MIN).to_i128(), Some(i128::MIN));
        assert_eq!(Number::from(u128::MAX).to_string(), u128::MAX.to_string());
        assert_eq!(Number::from(u128::MAX).to_i128(), None);
        assert_eq!(Number::from(i8::MIN).to_string(), "-128");
    }

    #[test]
    fn reads_floats_by_their_shortest_form() {
        assert_eq!(Number::try_from(0.1_f32).unwrap().to_string(), "0.1");
        assert_eq!(Number::try_from(1e21).unwrap(), Number::from(10_u128.pow(21)));
        assert_eq!(Number::try_from(-0.0).unwrap(), Number::from(0));
        assert!(Number::try_from(f64::INFINITY).is_err());
    }
}

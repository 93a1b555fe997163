//! English number words, and how they join.

use std::fmt::{self, Write};

use super::Number;
use crate::error::{Error, ErrorKind, Quoted};

/// The most digits before the point that [`SCALES`] can name.
pub(crate) const MAX_DIGITS: usize = 3 * (SCALES.len() + 1);

macro_rules! below_hundred {
    ($($small:literal)*; $($tens:literal)*) => {[
        $($small,)*
        $(
            $tens, concat!($tens, "-one"), concat!($tens, "-two"), concat!($tens, "-three"),
            concat!($tens, "-four"), concat!($tens, "-five"), concat!($tens, "-six"),
            concat!($tens, "-seven"), concat!($tens, "-eight"), concat!($tens, "-nine"),
        )*
    ]};
}

pub(crate) static BELOW_HUNDRED: [&str; 100] = below_hundred!(
    "zero" "one" "two" "three" "four" "five" "six" "seven" "eight" "nine" "ten" "eleven" "twelve"
    "thirteen" "fourteen" "fifteen" "sixteen" "seventeen" "eighteen" "nineteen";
    "twenty" "thirty" "forty" "fifty" "sixty" "seventy" "eighty" "ninety"
);

/// The powers of a thousand, on the short scale.
#[rustfmt::skip]
pub(crate) const SCALES: [&str; 21] = [
    "thousand", "million", "billion", "trillion", "quadrillion", "quintillion", "sextillion",
    "septillion", "octillion", "nonillion", "decillion", "undecillion", "duodecillion",
    "tredecillion", "quattuordecillion", "quindecillion", "sexdecillion", "septendecillion",
    "octodecillion", "novemdecillion", "vigintillion",
];

/// Refuses a number that is too large to have a name.
#[inline]
pub(crate) fn check_size(number: &Number) -> Result<(), Error> {
    if number.machine().is_some() || number.with_digits(|d| d.whole.len()) <= MAX_DIGITS {
        return Ok(());
    }
    let message = format!(
        "{} has more than {MAX_DIGITS} digits before the point, the limit for number words",
        Quoted(&number.to_string())
    );
    Err(Error::new(ErrorKind::OutOfRange, message))
}

pub(crate) fn write_sign(out: &mut impl Write, negative: bool) -> fmt::Result {
    if negative { out.write_str("negative ") } else { Ok(()) }
}

/// Writes the whole part of a number that passed [`check_size`], with no sign.
pub(crate) fn write_whole(out: &mut impl Write, number: &Number, use_and: bool) -> fmt::Result {
    let mut groups = [0; SCALES.len() + 1];
    let mut used = 0;
    if let Some(mut rest) = number.machine() {
        while rest > 0 {
            groups[used] = (rest % 1000) as u16;
            rest /= 1000;
            used += 1;
        }
    } else {
        number.with_digits(|digits| {
            for (group, chunk) in groups.iter_mut().zip(digits.whole.as_bytes().rchunks(3)) {
                *group = value_of(chunk);
                used += 1;
            }
        });
    }
    write_groups(out, &groups[..used], use_and)
}

/// The value of up to four ASCII digits.
pub(crate) fn value_of(digits: &[u8]) -> u16 {
    digits.iter().fold(0, |value, digit| value * 10 + u16::from(digit - b'0'))
}

/// Writes groups of three digits, which come lowest first.
fn write_groups(out: &mut impl Write, groups: &[u16], use_and: bool) -> fmt::Result {
    let mut started = false;
    for (power, &group) in groups.iter().enumerate().rev().filter(|(_, group)| **group > 0) {
        if started {
            out.write_str(if use_and && power == 0 && group < 100 { " and " } else { " " })?;
        }
        started = true;
        write_below_thousand(out, group, use_and)?;
        if power > 0 {
            out.write_str(" ")?;
            out.write_str(SCALES[power - 1])?;
        }
    }
    if started { Ok(()) } else { out.write_str(BELOW_HUNDRED[0]) }
}

#[inline]
fn write_below_thousand(out: &mut impl Write, value: u16, use_and: bool) -> fmt::Result {
    let (hundreds, rest) = (usize::from(value / 100), usize::from(value % 100));
    if hundreds > 0 {
        out.write_str(BELOW_HUNDRED[hundreds])?;
        if rest == 0 {
            return out.write_str(" hundred");
        }
        out.write_str(if use_and { " hundred and " } else { " hundred " })?;
    }
    out.write_str(BELOW_HUNDRED[rest])
}

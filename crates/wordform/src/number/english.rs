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
    if number.machine().is_some() { Ok(()) } else { check_digits(number, MAX_DIGITS, "") }
}

/// Refuses more than `limit` digits before the point; `scope` ends the message.
pub(crate) fn check_digits(
    number: &Number,
    limit: usize,
    scope: impl fmt::Display,
) -> Result<(), Error> {
    if number.with_digits(|digits| digits.whole.len()) <= limit {
        return Ok(());
    }
    let message = format!(
        "{} has more than {limit} digits before the point, the limit for number words{scope}",
        Quoted(&number.to_string())
    );
    Err(Error::new(ErrorKind::OutOfRange, message))
}

pub(crate) fn write_sign(out: &mut impl Write, negative: bool) -> fmt::Result {
    if negative { out.write_str("negative ") } else { Ok(()) }
}

/// Writes the whole part of a number that passed [`check_size`], with no sign.
#[inline]
pub(crate) fn write_whole(out: &mut impl Write, number: &Number, use_and: bool) -> fmt::Result {
    for_each_piece(number, use_and, |piece| out.write_str(piece))
}

/// The same as an ordinal. With `drop_one`, a leading "one" is left out: "hundredth".
pub(crate) fn write_ordinal(
    out: &mut impl Write,
    number: &Number,
    use_and: bool,
    drop_one: bool,
) -> fmt::Result {
    let mut last = "";
    let mut skipping = drop_one;
    for_each_piece(number, use_and, |mut piece| {
        if skipping {
            piece = piece.trim_start_matches("one").trim_start();
            skipping = piece.is_empty();
        }
        out.write_str(std::mem::replace(&mut last, piece))
    })?;
    let (before, word) = last.split_at(last.rfind([' ', '-']).map_or(0, |index| index + 1));
    let (stem, ending) = ordinal_parts(word);
    [before, stem, ending].into_iter().try_for_each(|piece| out.write_str(piece))
}

/// The ordinal of one number word, as the part of it that stays and a new ending.
pub(crate) fn ordinal_parts(cardinal: &str) -> (&str, &'static str) {
    match cardinal {
        "one" => ("", "first"),
        "two" => ("", "second"),
        "three" => ("", "third"),
        "five" => ("", "fifth"),
        "eight" => ("", "eighth"),
        "nine" => ("", "ninth"),
        "twelve" => ("", "twelfth"),
        _ => cardinal.strip_suffix('y').map_or((cardinal, "th"), |stem| (stem, "ieth")),
    }
}

/// The value of up to four ASCII digits.
pub(crate) fn value_of(digits: &[u8]) -> u16 {
    digits.iter().fold(0, |value, digit| value * 10 + u16::from(digit - b'0'))
}

/// Hands over the words of the whole part in pieces. The last piece ends with a whole word.
#[inline]
fn for_each_piece(
    number: &Number,
    use_and: bool,
    mut emit: impl FnMut(&'static str) -> fmt::Result,
) -> fmt::Result {
    let (groups, used) = thousands(number);
    let mut started = false;
    for (power, &group) in groups[..used].iter().enumerate().rev() {
        if group == 0 {
            continue;
        }
        if started {
            emit(" ")?;
        }
        let (hundreds, rest) = (usize::from(group / 100), usize::from(group % 100));
        if hundreds > 0 {
            emit(BELOW_HUNDRED[hundreds])?;
            if rest > 0 { emit(" hundred ")? } else { emit(" hundred")? }
        }
        if rest > 0 {
            if use_and && (hundreds > 0 || (started && power == 0)) {
                emit("and ")?;
            }
            emit(BELOW_HUNDRED[rest])?;
        }
        if power > 0 {
            emit(" ")?;
            emit(SCALES[power - 1])?;
        }
        started = true;
    }
    if started { Ok(()) } else { emit(BELOW_HUNDRED[0]) }
}

/// The groups of three digits, lowest first, and how many there are.
#[inline]
fn thousands(number: &Number) -> ([u16; MAX_DIGITS / 3], usize) {
    let mut groups = [0; MAX_DIGITS / 3];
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
    (groups, used)
}

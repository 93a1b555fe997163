//! English number words, and how they join.

use std::fmt::{self, Write};

use super::Number;
use super::buffer::{Buffer, Word};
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

pub(crate) const BELOW_HUNDRED: [&str; 100] = below_hundred!(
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

/// Room for the longest piece, which is "quattuordecillion".
type Piece = Word<24>;

static SMALL: [Piece; 100] = Word::table(BELOW_HUNDRED);
static LARGE: [Piece; SCALES.len()] = Word::table(SCALES);
static SPACE: Piece = Word::new(" ");
static AND: Piece = Word::new("and ");
/// The word `hundred` at the end of a number, and with a space for more to follow.
static HUNDRED: [Piece; 2] = Word::table([" hundred", " hundred "]);

/// Refuses a number that is too large to have a name.
#[inline]
pub(crate) fn check_size(number: &Number) -> Result<(), Error> {
    if number.small_magnitude().is_some() { Ok(()) } else { check_digits(number, MAX_DIGITS, "") }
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

#[inline]
pub(crate) fn write_sign(out: &mut Buffer<'_>, negative: bool) -> fmt::Result {
    if negative { out.write_str("negative ") } else { Ok(()) }
}

/// Writes the whole part of a number that passed [`check_size`], with no sign.
#[inline]
pub(crate) fn write_whole(out: &mut Buffer<'_>, number: &Number, use_and: bool) -> fmt::Result {
    for_each_piece(number, use_and, |piece| out.push_word(piece));
    Ok(())
}

/// The same as an ordinal. With `drop_one`, a leading "one" is left out: "hundredth".
pub(crate) fn write_ordinal(
    out: &mut Buffer<'_>,
    number: &Number,
    use_and: bool,
    drop_one: bool,
) -> fmt::Result {
    let mut last = "";
    let mut skipping = drop_one;
    for_each_piece(number, use_and, |piece| {
        let mut piece = piece.as_str();
        if skipping {
            piece = piece.trim_start_matches("one").trim_start();
            skipping = piece.is_empty();
        }
        out.push(std::mem::replace(&mut last, piece));
    });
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

/// Calls `emit` with each piece of the whole part's words. The last piece ends with a whole word.
#[inline]
fn for_each_piece(number: &Number, use_and: bool, mut emit: impl FnMut(&'static Piece)) {
    let mut started = false;
    match number.small_magnitude() {
        Some(small @ ..1_000_000) => {
            emit_group(small as usize / 1000, 1, &mut started, use_and, &mut emit);
            emit_group(small as usize % 1000, 0, &mut started, use_and, &mut emit);
        }
        _ => number.with_digits(|digits| {
            for (power, group) in digits.whole.as_bytes().rchunks(3).enumerate().rev() {
                emit_group(value_of(group).into(), power, &mut started, use_and, &mut emit);
            }
        }),
    }
    if !started {
        emit(&SMALL[0]);
    }
}

/// Calls `emit` with the words for a group of three digits, and the name of its power of a
/// thousand.
#[inline(always)] // It saves a tenth of a small number's time.
fn emit_group(
    group: usize,
    power: usize,
    started: &mut bool,
    use_and: bool,
    emit: &mut impl FnMut(&'static Piece),
) {
    if group == 0 {
        return;
    }
    let (hundreds, rest) = (group / 100, group % 100);
    let follows = std::mem::replace(started, true);
    if follows {
        emit(&SPACE);
    }
    if hundreds > 0 {
        emit(&SMALL[hundreds]);
        emit(&HUNDRED[usize::from(rest > 0)]);
    }
    if rest > 0 {
        if use_and && (hundreds > 0 || (follows && power == 0)) {
            emit(&AND);
        }
        emit(&SMALL[rest]);
    }
    if power > 0 {
        emit(&SPACE);
        emit(&LARGE[power - 1]);
    }
}

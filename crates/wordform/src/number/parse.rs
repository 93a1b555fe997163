//! Reads a number from its digits.

use std::borrow::Cow;
use std::str::FromStr;

use super::Number;
use crate::error::{Error, ErrorKind, Quoted};

/// The largest exponent. It covers any float, but keeps a text such as `1e999999999` from expanding
/// into a huge string of digits.
const MAX_EXPONENT: u32 = 1000;

/// Reads an optional sign, digits with optional thousands commas, a fraction and an exponent.
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (negative, unsigned) = split_sign(text.trim());
        parse_unsigned(negative, unsigned, text)
    }
}

/// Takes a leading sign off, and says whether it was a minus.
pub(crate) fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '\u{2212}']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// Reads the part of `original` that follows its sign.
pub(crate) fn parse_unsigned(negative: bool, text: &str, original: &str) -> Result<Number, Error> {
    let refuse = |kind, why: &str| Error::new(kind, format!("{} {why}", Quoted(original)));
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (shrinks, exponent) = split_sign(exponent);
    let well_formed = mantissa.ends_with(|last: char| last.is_ascii_digit())
        && whole.split(',').all(all_digits)
        && all_digits(fraction)
        && !exponent.is_empty()
        && all_digits(exponent);
    if !well_formed {
        return Err(refuse(ErrorKind::Invalid, "is not a number"));
    }
    let Some(whole) = without_commas(whole) else {
        let why = "is ambiguous: a comma may only separate thousands, as in 1,500.25";
        return Err(refuse(ErrorKind::Invalid, why));
    };
    match exponent.parse::<u32>() {
        Ok(0) => Ok(Number::from_digits(negative, &whole, fraction)),
        Ok(places @ ..=MAX_EXPONENT) => {
            let places = places as isize;
            Ok(shifted(negative, &whole, fraction, if shrinks { -places } else { places }))
        }
        _ => Err(refuse(ErrorKind::OutOfRange, &format!("has an exponent beyond {MAX_EXPONENT}"))),
    }
}

pub(crate) fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Drops commas that group by thousands, or in the Indian way (`1,50,000`).
fn without_commas(whole: &str) -> Option<Cow<'_, str>> {
    let Some((head, last)) = whole.rsplit_once(',') else {
        return Some(whole.into());
    };
    let grouped_by = |size: usize| {
        let mut groups = head.split(',');
        groups.next().is_some_and(|first| (1..=size).contains(&first.len()))
            && groups.all(|group| group.len() == size)
    };
    let grouped = last.len() == 3 && !head.starts_with('0') && (grouped_by(3) || grouped_by(2));
    grouped.then(|| whole.replace(',', "").into())
}

/// The number with its point moved `places` to the right.
pub(crate) fn shifted(negative: bool, whole: &str, fraction: &str, places: isize) -> Number {
    let point = whole.len() as isize + places;
    let before = "0".repeat(point.min(0).unsigned_abs());
    let after = "0".repeat((places - fraction.len() as isize).max(0).unsigned_abs());
    let digits = [&before, whole, fraction, &after].concat();
    let (whole, fraction) = digits.split_at(point.max(0).unsigned_abs());
    Number::from_digits(negative, whole.trim_start_matches('0'), fraction)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_decimal_strings() {
        for (text, expected) in [
            (" +1,234,567.80 ", "1234567.80"),
            ("12,34,567", "1234567"),
            ("\u{2212}.5", "-0.5"),
            ("-0", "0"),
            ("007", "7"),
            ("1.5e3", "1500"),
            ("25E-4", "0.0025"),
            ("0.012e+2", "1.2"),
        ] {
            assert_eq!(text.parse::<Number>().unwrap().to_string(), expected);
        }
    }

    #[test]
    fn refuses_what_it_could_misread() {
        let commas = ["1,5", "1,50", "0,123", "1234,567", ",123", "1,,234", "1.234,5", "1,234,"];
        let others =
            ["", "-", ".", "5.", "1.2.3", "1 000", "--1", "e5", "1e", "1e1001", "NaN", "٣"];
        for text in commas.into_iter().chain(others) {
            let error = text.parse::<Number>().unwrap_err();
            assert!(error.to_string().contains(text), "{error}");
        }
    }
}

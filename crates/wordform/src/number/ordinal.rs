//! Ordinals in digits, and turning cardinals and ordinals into each other.

use std::borrow::Cow;

use super::english::{ordinal_parts, value_of};
use super::format::Separators;
use super::read::{ends_in_ordinal, find_word};
use super::{FormattedNumber, IntoNumber, Number, NumberOptions};
use crate::case::letters::{push_capitalized, push_upper};
use crate::error::Error;

/// The number with its ordinal suffix.
///
/// # Errors
///
/// The input is not a whole number.
///
/// ```
/// assert_eq!(wordform::ordinal(112)?.to_string(), "112th");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn ordinal(number: impl IntoNumber) -> Result<FormattedNumber, Error> {
    let number = number.into_number()?.into_whole()?;
    let ending = ["", suffix(&number)];
    Ok(FormattedNumber::new(number, Separators::Plain, ending))
}

impl NumberOptions {
    /// [`ordinal`] as this language marks it, in this gender: `1er`, `3.`, `2.ª`.
    ///
    /// # Errors
    ///
    /// The input is not a whole number.
    ///
    /// ```
    /// assert_eq!(wordform::NumberOptions::new().ordinal(2)?.to_string(), "2nd");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn ordinal(&self, number: impl IntoNumber) -> Result<FormattedNumber, Error> {
        let number = number.into_number()?.into_whole()?;
        let Some((before, after)) = self.lang.ordinal_marks(&number, self.gender) else {
            return ordinal(number);
        };
        let separators = Separators::new(self.lang, false, &number)?;
        let mut ordinal = FormattedNumber::new(number, separators, ["", after]);
        ordinal.opening = before;
        Ok(ordinal)
    }
}

/// `st`, `nd`, `rd` or `th`.
///
/// # Errors
///
/// The input is not a whole number.
///
/// ```
/// assert_eq!(wordform::ordinal_suffix(22)?, "nd");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn ordinal_suffix(number: impl IntoNumber) -> Result<&'static str, Error> {
    Ok(suffix(&number.into_number()?.into_whole()?))
}

fn suffix(number: &Number) -> &'static str {
    let last_two = |whole: &str| value_of(&whole.as_bytes()[whole.len().saturating_sub(2)..]);
    let value = number.with_digits(|digits| last_two(digits.whole));
    match (value / 10, value % 10) {
        (1, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    }
}

/// The suffix for an integer that is written in plain digits.
fn suffix_of_digits(text: &str) -> Option<&'static str> {
    if text.contains(['.', 'e', 'E']) || text.ends_with(char::is_whitespace) {
        return None;
    }
    text.parse().ok().as_ref().map(suffix)
}

/// The digits of an ordinal such as `21st`, if its suffix is the right one.
fn digits_of_ordinal(text: &str) -> Option<&str> {
    let (digits, ending) = text.split_at_checked(text.len().checked_sub(2)?)?;
    suffix_of_digits(digits)?.eq_ignore_ascii_case(ending).then_some(digits)
}

/// Whether the text is an ordinal, in digits or in words.
///
/// ```
/// assert!(wordform::is_ordinal("twenty-first") && wordform::is_ordinal("21st"));
/// assert!(!wordform::is_ordinal("21th"));
/// ```
pub fn is_ordinal(text: &str) -> bool {
    digits_of_ordinal(text.trim()).is_some() || ends_in_ordinal(text)
}

/// The text with the ordinal that ends it made a cardinal. Any other text is left alone.
///
/// ```
/// assert_eq!(wordform::ordinal_to_cardinal("Twenty-First"), "Twenty-One");
/// assert_eq!(wordform::ordinal_to_cardinal("3rd"), "3");
/// ```
pub fn ordinal_to_cardinal(text: &str) -> Cow<'_, str> {
    let token = last_part(text, char::is_whitespace);
    if let Some(digits) = digits_of_ordinal(token) {
        return replace_last(text, token, |out| out.push_str(digits));
    }
    let word = last_part(text, |c| !c.is_alphanumeric());
    match find_word(word) {
        Some(found) if found.is_ordinal => {
            replace_last(text, word, |out| push_like(word, found.cardinal, out))
        }
        _ => text.into(),
    }
}

/// The text with the number that ends it made an ordinal. Any other text is left alone.
///
/// ```
/// assert_eq!(wordform::word_to_ordinal("TWENTY"), "TWENTIETH");
/// assert_eq!(wordform::word_to_ordinal("1,002"), "1,002nd");
/// ```
pub fn word_to_ordinal(text: &str) -> Cow<'_, str> {
    let token = last_part(text, char::is_whitespace);
    if let Some(suffix) = suffix_of_digits(token) {
        return replace_last(text, token, |out| out.extend([token, suffix]));
    }
    let word = last_part(text, |c| !c.is_alphanumeric());
    match find_word(word) {
        Some(found) if !found.is_ordinal => {
            let (stem, ending) = ordinal_parts(found.cardinal);
            replace_last(text, word, |out| push_like(word, &[stem, ending].concat(), out))
        }
        _ => text.into(),
    }
}

fn last_part(text: &str, is_separator: fn(char) -> bool) -> &str {
    text.trim_end().rsplit(is_separator).next().unwrap_or_default()
}

/// Replaces `last`, which only white space follows in `text`.
fn replace_last(text: &str, last: &str, write: impl FnOnce(&mut String)) -> Cow<'static, str> {
    let end = text.trim_end().len();
    let mut out = text[..end - last.len()].to_owned();
    write(&mut out);
    (out + &text[end..]).into()
}

/// Appends `word` in the case of `model`.
fn push_like(model: &str, word: &str, out: &mut String) {
    match (model.starts_with(char::is_uppercase), model.ends_with(char::is_uppercase)) {
        (true, true) => push_upper(word, out),
        (true, false) => push_capitalized(word, out),
        (false, _) => out.push_str(word),
    }
}

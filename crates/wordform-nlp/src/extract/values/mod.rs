//! Reads a field's words as its type, and gives the value as text in a standard form.
//!
//! `number` gives digits, so `twenty-one` becomes `21`. `moment` and `duration` give ISO 8601, so
//! `5pm` becomes `17:00:00` and `half an hour` becomes `PT30M`. Matching also calls `read` to test
//! whether some words could fill a field at all.

mod duration;
mod moment;
mod number;

use std::ops::Range;

pub(super) use self::number::is_currency;
use super::field::{Field, Type};
use super::text::{Class, Passage, Role, Word};

/// No number, date or duration has more words than this.
pub(super) const LONGEST_VALUE: usize = 24;

/// The value in its standard form: digits or ISO 8601. `None` means that the words are not of
/// the type; an error, that they are but that the value does not fit.
pub(super) fn read(field: &Field, passage: Passage<'_>) -> Option<Result<String, String>> {
    if field.kind == Type::String {
        return Some(Ok(passage.text().to_owned()));
    }
    if passage.words.is_empty() || passage.words.len() > LONGEST_VALUE {
        return None;
    }
    let format = field.format.as_deref();
    match field.kind {
        Type::Date => moment::date(passage, format).map(Ok),
        Type::Time => moment::time(passage, format).map(Ok),
        Type::Duration => duration::read(passage),
        kind => number::fit(&number::read(passage)?, kind),
    }
}

/// Whether these words are a whole value and not a piece of a longer one, as `5` is of `1,5`, `-5`,
/// `5k` or `twenty 5`.
pub(super) fn is_whole(passage: Passage<'_>, words: Range<usize>) -> bool {
    let is_numeric = |word: &Word| word.is(Role::NUMBER) || word.class == Class::Digits;
    let (before, after) = (passage.words[..words.start].last(), passage.words.get(words.end));
    let first = &passage.words[words.start];
    let is_sign =
        |word: &Word| first.glued && "-−.".contains(&passage.source[word.start..word.end]);
    let goes_on =
        after.is_some_and(|next| !next.starts_sentence && (next.is(Role::NUMBER) || next.inside));
    let is_a_tail = before.is_some_and(|word| {
        is_sign(word)
            || first.inside && word.is_mark()
            || !first.starts_sentence && is_numeric(word) && is_numeric(first)
    });
    !goes_on && !is_a_tail
}

pub(super) fn check_format(field: &Field) -> Result<(), String> {
    let Some(format) = &field.format else { return Ok(()) };
    if !matches!(field.kind, Type::Date | Type::Time) {
        return Err("only a date or a time has a format".to_owned());
    }
    let example = moment::write(format, 0)
        .map_err(|cause| format!("the format {format:?} cannot be used: {cause}"))?;
    let words = super::text::words(&example);
    match read(field, Passage { source: &example, words: &words }) {
        Some(_) => Ok(()),
        None if field.kind == Type::Date => {
            Err(format!("the format {format:?} needs a year, such as %Y"))
        }
        None => Err(format!("the format {format:?} needs an hour: %H, or %I with %p")),
    }
}

/// A value that a typed field might take, to learn from. `choice` picks among them.
pub(super) fn invent(field: &Field, choice: usize) -> String {
    if let Some(format) = &field.format {
        return moment::write(format, choice).unwrap_or_default();
    }
    let values: &[&str] = match field.kind {
        Type::Date => &["2027-03-05", "March 5, 2027", "14 Oct 1999", "June 2nd 2031"],
        Type::Time => &["17:30", "5pm", "7:15 am", "noon", "six pm"],
        Type::Duration => &["5 minutes", "two hours", "1h30m", "an hour", "90 seconds", "3 days"],
        Type::F32 | Type::F64 => &["2.5", "40", "0.75", "three", "19.99", "one point five"],
        _ => &["3", "12", "seven", "twenty-one", "100", "two"],
    };
    values[choice % values.len()].to_owned()
}

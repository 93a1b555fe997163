//! Finds the numbers in digits or words, and the placeholders, that could count something.

use std::ops::Range;

use wordform::{Count, Number};

use crate::agree::lists::{List, SMALL_NUMBERS};
use crate::agree::message::Message;
use crate::agree::placeholder::Holds;
use crate::agree::units::Kind;
use crate::agree::word::Word;

/// The first two letters of every word for a number.
const NUMBER_STARTS: List = List("ze on tw th fo fi si se ei ni te el do hu mi bi tr");
const MULTIPLIERS: List = List("dozen hundred thousand million billion trillion");

pub(in crate::agree) struct Figure {
    pub words: Range<usize>,
    pub value: Value,
    pub joint: Joint,
}

#[derive(PartialEq)]
pub(in crate::agree) enum Value {
    Exact(Number),
    /// More than one, but not read exactly: `1.5 million`, `10k`.
    Many,
    Placeholder(Holds),
}

/// What ties a figure to the text before it. Of several joined numbers, the last is the figure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::agree) enum Joint {
    None,
    /// `2-3`
    Range,
    /// `2/3`, `640x480`, `1:30`
    Compound,
    /// `$3`, `#3`, `UTF-8`
    Code,
}

impl Figure {
    /// A negative count also matches its size, as in `down 3 points`.
    pub fn equals(&self, count: &Number) -> bool {
        let Value::Exact(value) = &self.value else { return false };
        value == count || count.is_negative() && value.to_string() == count.to_string()[1..]
    }
}

pub(in crate::agree) fn figures(message: &Message<'_>) -> Vec<Figure> {
    let (mut figures, mut at) = (Vec::new(), 0);
    while at < message.words.len() {
        let figure = figure_at(message, at);
        at = figure.as_ref().map_or(at + 1, |figure| figure.words.end);
        figures.extend(figure);
    }
    figures
}

fn figure_at(message: &Message<'_>, at: usize) -> Option<Figure> {
    let word = &message.words[at];
    let (start, value) = match word.kind {
        Kind::Placeholder(holds) => (word.span.start, Value::Placeholder(holds)),
        Kind::Word if is_number_word(word) => return Some(in_words(message, at)),
        Kind::Word => {
            let (length, value) = in_digits(word.text)?;
            (word.span.end - length, value)
        }
        Kind::Quotation => return None,
    };
    let joint = joint(message, at, start);
    let is_fraction = |word: &Word<'_>| word.is("1/2 1/3 2/3 1/4 3/4 ½ ¼ ¾");
    let is_several = matches!(&value, Value::Exact(number) if !Count::from(number).is_one());
    let (length, value) = match message.after(at) {
        Some(next) if next.is_in(MULTIPLIERS) || is_fraction(next) => (2, Value::Many),
        Some(next) if next.text == "+" => (2, Value::Many),
        // Placeholders on both sides hold its colour or its tags: `%s3%s files`.
        Some(next)
            if is_glued(word, next)
                && message
                    .before(at)
                    .is_some_and(|it| it.span.end == start && it.text == next.text) =>
        {
            (2, value)
        }
        Some(next) if is_several && next.lower == "or" => {
            let is_open_ended = message.after(at + 1).is_some_and(|word| word.is("more fewer so"));
            (if is_open_ended { 3 } else { 1 }, value)
        }
        _ => (1, value),
    };
    Some(Figure { words: at..at + length, value, joint })
}

fn is_glued(word: &Word<'_>, next: &Word<'_>) -> bool {
    matches!(next.kind, Kind::Placeholder(_)) && next.span.start == word.span.end
}

fn is_number_word(word: &Word<'_>) -> bool {
    // This is asked of every word, and the lists are long.
    let has_start = word.lower.get(..2).is_some_and(|start| NUMBER_STARTS.has(start));
    has_start && word.lower.split('-').all(|part| SMALL_NUMBERS.has(part) || MULTIPLIERS.has(part))
}

/// `twenty-one`, `two hundred and five`.
fn in_words(message: &Message<'_>, start: usize) -> Figure {
    let mut last = start;
    while let Some(next) = message.after(last) {
        let is_joined = next.lower == "and" && message.words[last].is_in(MULTIPLIERS);
        let step = if is_joined { 2 } else { 1 };
        if !message.after(last + step - 1).is_some_and(is_number_word) {
            break;
        }
        last += step;
    }
    let text = &message.text[message.words[start].span.start..message.words[last].span.end];
    let value = wordform::words_to_number(text).map_or(Value::Many, Value::Exact);
    Figure { words: start..last + 1, value, joint: Joint::None }
}

/// The length and value of the number that a word ends with.
fn in_digits(text: &str) -> Option<(usize, Value)> {
    let number = text.strip_suffix(['k', '+']).unwrap_or(text);
    let lead = number.trim_end_matches(|c: char| c.is_ascii_digit() || c == ',' || c == '.');
    let digits = &number[lead.len()..];
    let is_padded = digits.starts_with('0') && digits[1..].starts_with(char::is_numeric);
    if !digits.ends_with(char::is_numeric) || is_padded {
        return None;
    }
    let value = digits.replace(',', "").parse().ok()?;
    Some((text.len() - lead.len(), if number == text { Value::Exact(value) } else { Value::Many }))
}

/// `555-0199`, `2024-01-31`. A range has two parts, and seldom grows to four digits.
fn is_phone_number(text: &str) -> bool {
    let lengths: Vec<_> = text.split(['-', '–']).map(str::len).collect();
    matches!(lengths[..], [_, _, _, ..] | [3, 4]) && !text.ends_with("00")
}

/// `start` is where the figure begins, in or at the word `at`.
fn joint(message: &Message<'_>, at: usize, start: usize) -> Joint {
    let mut before = message.text[..start].chars();
    let Some(mark) = before.next_back() else { return Joint::None };
    let before = before.as_str();
    let ends_here = |word: &Word<'_>| word.is_numeral() && word.span.end == before.len();
    let follows_number = before.ends_with(char::is_numeric)
        || message.words[at.saturating_sub(2)..at].iter().any(ends_here);
    match mark {
        '-' | '–' if follows_number && is_phone_number(message.words[at].text) => Joint::Code,
        '-' | '–' if follows_number => Joint::Range,
        '/' | 'x' | '×' | ':' if follows_number => Joint::Compound,
        '-' | '−' | '+' | '_' if !before.ends_with(char::is_alphanumeric) => Joint::None,
        // What a placeholder is glued to may be any text: `%s%d files`.
        _ if message.before(at).is_some_and(|w| w.kind != Kind::Word && w.span.end == start) => {
            Joint::None
        }
        // A catalogue's context for a message, as in `elapsed^3 days`, is no base of a power.
        '^' if before.chars().rev().take_while(|c| c.is_alphabetic()).count() > 3 => Joint::None,
        '$' | '£' | '€' | '¥' | '₹' | '#' | '№' | '§' | '@' | '-' | '_' | '/' | '.' | '^' => {
            Joint::Code
        }
        _ if mark.is_alphanumeric() => Joint::Code,
        _ => Joint::None,
    }
}

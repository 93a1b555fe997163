//! Finds the numbers in digits or words, and the placeholders, that could count something.

use std::ops::Range;

use wordform::{Count, Number};

use crate::agree::lists::{List, SMALL_NUMBERS};
use crate::agree::message::Message;
use crate::agree::placeholder::PlaceholderKind;
use crate::agree::units::Kind;
use crate::agree::word::Word;

/// The first two letters of every word for a number.
const NUMBER_STARTS: List = List("ze on tw th fo fi si se ei ni te el do hu mi bi tr");
const MULTIPLIERS: List = List("dozen hundred thousand million billion trillion");

pub(in crate::agree) struct Figure {
    pub words: Range<usize>,
    pub value: Value,
    pub attachment: Attachment,
}

#[derive(PartialEq)]
pub(in crate::agree) enum Value {
    Exact(Number),
    /// More than one, but not read exactly: `1.5 million`, `10k`.
    Many,
    Placeholder(PlaceholderKind),
}

/// How a figure is attached to the text before it. Of several joined numbers, the last is the
/// figure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::agree) enum Attachment {
    None,
    /// It ends a range: `2-3`.
    Range,
    /// It ends a fraction, a size or a time: `2/3`, `640x480`, `1:30`.
    Compound,
    /// It is part of a price, a reference or a code: `$3`, `#3`, `UTF-8`.
    Code,
}

impl Figure {
    /// Whether the figure is this count. A count of -3 also matches `3`, as in `down 3 points`.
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
    let attachment = attachment(message, at, start);
    let is_fraction = |word: &Word<'_>| word.is("1/2 1/3 2/3 1/4 3/4 ½ ¼ ¾");
    let is_several = matches!(&value, Value::Exact(number) if !Count::from(number).is_one());
    let (length, value) = match message.after(at) {
        Some(next) if next.is_in(MULTIPLIERS) || is_fraction(next) => (2, Value::Many),
        Some(next) if next.text == "+" => (2, Value::Many),
        // The same placeholder on both sides holds markup, such as a colour: `%s3%s files`. The
        // second is taken into the figure, so that the noun comes next.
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
    Some(Figure { words: at..at + length, value, attachment })
}

fn is_glued(word: &Word<'_>, next: &Word<'_>) -> bool {
    matches!(next.kind, Kind::Placeholder(_)) && next.span.start == word.span.end
}

fn is_number_word(word: &Word<'_>) -> bool {
    // This runs for every word and the lists are long, so the first two letters rule most out.
    let has_start = word.lower.get(..2).is_some_and(|start| NUMBER_STARTS.has(start));
    has_start && word.lower.split('-').all(|part| SMALL_NUMBERS.has(part) || MULTIPLIERS.has(part))
}

/// Reads a number that is spelt out, such as `twenty-one` or `two hundred and five`.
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
    Figure { words: start..last + 1, value, attachment: Attachment::None }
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

/// Whether hyphenated digits are a phone number or a date (`555-0199`, `2024-01-31`) and not a
/// range. A range has two parts, and seldom goes from three digits to four.
fn is_phone_number(text: &str) -> bool {
    let lengths: Vec<_> = text.split(['-', '–']).map(str::len).collect();
    matches!(lengths[..], [_, _, _, ..] | [3, 4]) && !text.ends_with("00")
}

/// How the figure that begins at byte `start`, in the word `at`, is attached to the text before it.
fn attachment(message: &Message<'_>, at: usize, start: usize) -> Attachment {
    let mut before = message.text[..start].chars();
    let Some(mark) = before.next_back() else { return Attachment::None };
    let before = before.as_str();
    let ends_here = |word: &Word<'_>| word.is_numeral() && word.span.end == before.len();
    let follows_number = before.ends_with(char::is_numeric)
        || message.words[at.saturating_sub(2)..at].iter().any(ends_here);
    match mark {
        '-' | '–' if follows_number && is_phone_number(message.words[at].text) => {
            Attachment::Code
        }
        '-' | '–' if follows_number => Attachment::Range,
        '/' | 'x' | '×' | ':' if follows_number => Attachment::Compound,
        '-' | '−' | '+' | '_' if !before.ends_with(char::is_alphanumeric) => Attachment::None,
        // A placeholder just before it may hold any text, so touching one says nothing:
        // `%s%d files`.
        _ if message.before(at).is_some_and(|w| w.kind != Kind::Word && w.span.end == start) => {
            Attachment::None
        }
        // Translation catalogues put a message's context before `^`, as in `elapsed^3 days`. After
        // a whole word, the sign is therefore not a power.
        '^' if before.chars().rev().take_while(|c| c.is_alphabetic()).count() > 3 => {
            Attachment::None
        }
        '$' | '£' | '€' | '¥' | '₹' | '#' | '№' | '§' | '@' | '-' | '_' | '/' | '.' | '^' => {
            Attachment::Code
        }
        _ if mark.is_alphanumeric() => Attachment::Code,
        _ => Attachment::None,
    }
}

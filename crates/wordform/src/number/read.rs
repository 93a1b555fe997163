//! Reads a number from English words.

use std::iter::Peekable;

use super::Number;
use super::english::{BELOW_HUNDRED, MAX_DIGITS, SCALES, check_size, ordinal_parts};
use super::parse::shifted;
use crate::error::{Error, ErrorKind, Quoted};

/// The number that English words name, exactly.
///
/// It reads cardinals and ordinals in any case, with or without "and", hyphens and commas;
/// "a million", "twelve hundred", lakhs and crores; decimals; and digits before a scale.
///
/// # Errors
///
/// The words do not make one number, or it has more than 66 digits before the point.
///
/// ```
/// use wordform::words_to_number;
///
/// assert_eq!(words_to_number("One hundred and five")?.to_i128(), Some(105));
/// assert_eq!(words_to_number("1.2 million")?.to_string(), "1200000");
/// assert!(words_to_number("forty forty").is_err());
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn words_to_number(text: &str) -> Result<Number, Error> {
    let (number, _) = read(text).map_err(|fault| {
        let (kind, cause) = match fault {
            Fault::Unexpected(word) => {
                (ErrorKind::Invalid, format!("{} is out of place", Quoted(word)))
            }
            Fault::Unfinished => (ErrorKind::Invalid, "it stops short".to_owned()),
            Fault::TooLarge => {
                (ErrorKind::OutOfRange, format!("it has more than {MAX_DIGITS} digits"))
            }
        };
        Error::new(kind, format!("cannot read {} as a number: {cause}", Quoted(text)))
    })?;
    check_size(&number)?;
    Ok(number)
}

/// Whether the text is a number whose last word is an ordinal.
pub(super) fn ends_in_ordinal(text: &str) -> bool {
    matches!(read(text), Ok((_, true)))
}

enum Fault<'a> {
    Unexpected(&'a str),
    Unfinished,
    TooLarge,
}

#[derive(Clone, Copy)]
enum Meaning {
    /// Below twenty, or a multiple of ten below a hundred.
    Value(usize),
    /// A power of ten that multiplies what comes before it.
    Scale(usize),
}

pub(super) struct NumberWord {
    pub(super) cardinal: &'static str,
    pub(super) is_ordinal: bool,
    meaning: Meaning,
}

/// Looks up one cardinal or ordinal word, in any case.
pub(super) fn find_word(word: &str) -> Option<NumberWord> {
    let values = (0..20).chain((20..100).step_by(10));
    let values = values.map(|value| (BELOW_HUNDRED[value], Meaning::Value(value)));
    let scales = [("hundred", 2), ("lakh", 5), ("crore", 7)]
        .into_iter()
        .chain(SCALES.into_iter().zip((3..).step_by(3)));
    values.chain(scales.map(|(name, power)| (name, Meaning::Scale(power)))).find_map(
        |(cardinal, meaning)| {
            let (stem, ending) = ordinal_parts(cardinal);
            let is_ordinal = word.split_at_checked(stem.len()).is_some_and(|(start, end)| {
                end.eq_ignore_ascii_case(ending) && start.eq_ignore_ascii_case(stem)
            });
            (is_ordinal || word.eq_ignore_ascii_case(cardinal)).then_some(NumberWord {
                cardinal,
                is_ordinal,
                meaning,
            })
        },
    )
}

fn meaning_of_cardinal(word: &str) -> Option<Meaning> {
    find_word(word).filter(|found| !found.is_ordinal).map(|found| found.meaning)
}

fn is_one_of(word: &str, words: &[&str]) -> bool {
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// The number, and whether it was written as an ordinal.
fn read(text: &str) -> Result<(Number, bool), Fault<'_>> {
    let text = text.trim();
    let first = text.split(char::is_whitespace).next().unwrap_or_default();
    if let Ok(number) = first.parse() {
        return Ok((scale(number, 0, text[first.len()..].split_whitespace())?, false));
    }
    if text.starts_with(is_hyphen) {
        return Err(Fault::Unexpected(first));
    }
    let mut words = text
        .split(|c: char| c.is_whitespace() || c == ',' || is_hyphen(c))
        .filter(|word| !word.is_empty())
        .peekable();
    let negative = words.next_if(|word| is_one_of(word, &["negative", "minus"])).is_some();
    let whole = Whole::read(&mut words)?;
    let fraction = match words.next() {
        None if whole.terms.is_empty() => return Err(Fault::Unfinished),
        None => String::new(),
        Some(word) if whole.is_ordinal => return Err(Fault::Unexpected(word)),
        Some(word) if is_one_of(word, &["point", "dot"]) => read_decimals(&mut words)?,
        Some(word) => return Err(Fault::Unexpected(word)),
    };
    let number = shifted(negative, &whole.digits(), &fraction, 0);
    let largest = whole.terms.first().map_or(0, |term| term.power);
    Ok((scale(number, largest, words)?, whole.is_ordinal))
}

fn is_hyphen(character: char) -> bool {
    matches!(character, '-' | '\u{2010}' | '\u{2011}')
}

fn read_decimals<'a>(
    words: &mut Peekable<impl Iterator<Item = &'a str>>,
) -> Result<String, Fault<'a>> {
    let digit = |word: &str| match meaning_of_cardinal(word) {
        Some(Meaning::Value(digit @ 0..=9)) => Some(char::from(b'0' + digit as u8)),
        _ => is_one_of(word, &["oh", "nought"]).then_some('0'),
    };
    let mut digits = String::new();
    while let Some(next) = words.peek().and_then(|word| digit(word)) {
        digits.push(next);
        words.next();
    }
    if digits.is_empty() {
        return Err(words.next().map_or(Fault::Unfinished, Fault::Unexpected));
    }
    Ok(digits)
}

/// Applies the scale words after digits or decimals, as in `1.2 million`. Each must be larger than
/// the one before it.
fn scale<'a>(
    number: Number,
    mut largest: usize,
    words: impl Iterator<Item = &'a str>,
) -> Result<Number, Fault<'a>> {
    let mut places = 0;
    for word in words {
        match meaning_of_cardinal(word) {
            Some(Meaning::Scale(power)) if power > largest => largest = power,
            _ => return Err(Fault::Unexpected(word)),
        }
        places += largest as isize;
    }
    Ok(number
        .with_digits(|digits| shifted(number.is_negative(), digits.whole, digits.fraction, places)))
}

/// A whole number as a sum of terms, largest first, whose digits do not overlap. `two hundred five`
/// is 2 × 10² + 5 × 10⁰.
#[derive(Default)]
struct Whole {
    terms: Vec<Term>,
    is_ordinal: bool,
}

#[derive(Clone, Copy)]
struct Term {
    /// Below twenty.
    value: usize,
    power: usize,
}

impl Term {
    /// The power of ten just above its digits.
    fn top(self) -> usize {
        self.power + if self.value < 10 { 1 } else { 2 }
    }
}

impl Whole {
    /// Reads up to the first word that is no part of a whole number.
    fn read<'a>(words: &mut Peekable<impl Iterator<Item = &'a str>>) -> Result<Self, Fault<'a>> {
        let mut whole = Self::default();
        let article = words.next_if(|word| is_one_of(word, &["a"]));
        while !whole.is_ordinal {
            let after_scale = whole.terms.last().is_some_and(|term| term.power >= 2);
            let and = words.next_if(|word| after_scale && is_one_of(word, &["and"]));
            let article = article.filter(|_| whole.terms.is_empty());
            let Some((word, found)) = words.peek().and_then(|&word| Some((word, find_word(word)?)))
            else {
                return and.or(article).map_or(Ok(whole), |word| Err(Fault::Unexpected(word)));
            };
            let fits = match found.meaning {
                Meaning::Value(value) => article.is_none() && whole.add(value),
                Meaning::Scale(power) => and.is_none() && whole.multiply(power),
            };
            if !fits {
                return Err(Fault::Unexpected(word));
            }
            if whole.terms[0].top() > MAX_DIGITS {
                return Err(Fault::TooLarge);
            }
            whole.is_ordinal = found.is_ordinal;
            words.next();
        }
        Ok(whole)
    }

    fn add(&mut self, value: usize) -> bool {
        let term = if value < 20 {
            Term { value, power: 0 }
        } else {
            Term { value: value / 10, power: 1 }
        };
        let fits = self.terms.last().is_none_or(|last| value > 0 && term.top() <= last.power);
        self.terms.push(term);
        fits
    }

    /// Applies a scale word to the terms since the last larger one: `thousand` multiplies only the
    /// `five` of `two million five thousand`. Returns false if the scale cannot come here.
    fn multiply(&mut self, power: usize) -> bool {
        if self.terms.is_empty() {
            self.terms.push(Term { value: 1, power: 0 });
        }
        let start = self.terms.partition_point(|term| term.power >= power);
        let (larger, smaller) = self.terms.split_at_mut(start);
        smaller.iter_mut().for_each(|term| term.power += power);
        smaller.first().is_some_and(|first| {
            first.value > 0 && larger.last().is_none_or(|last| first.top() <= last.power)
        })
    }

    fn digits(&self) -> String {
        let mut digits = vec![0; self.terms.first().map_or(0, |term| term.top())];
        for term in &self.terms {
            digits[term.power] = term.value % 10;
            if term.value >= 10 {
                digits[term.power + 1] = 1;
            }
        }
        digits.into_iter().rev().map(|digit| char::from(b'0' + digit as u8)).collect()
    }
}

//! Tells words from numbers, dates, addresses and marks.

use std::fmt;

use crate::split::chars::{is_closer, is_digit, is_terminator};
use crate::split::web;

/// What sort of thing a token is, by its spelling alone.
///
/// ```
/// use wordform_nlp::{Pipeline, TokenKind};
///
/// let document = Pipeline::new().annotate("Due 2031-05-17 10:30");
/// let kinds: Vec<_> = document.tokens().map(|token| token.kind()).collect();
/// assert_eq!(kinds, [TokenKind::Word, TokenKind::Date, TokenKind::Time]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TokenKind {
    /// Anything else that holds a letter or a digit.
    Word,
    /// Digits, with any separators: `1,200.50`, `3/4`, `555-0100`.
    Number,
    /// A day, a month and a year in digits: `2031-05-17`, `5/17/31`, `17.05.2031`.
    Date,
    /// `10:30`, `23:59:59`.
    Time,
    /// A web address or a host name.
    Url,
    /// An e-mail address.
    Email,
    /// Stops, commas, dashes, quotes and brackets.
    Punctuation,
    /// Other signs, emoji and emoticons.
    Symbol,
}

impl TokenKind {
    pub(crate) fn of(text: &str) -> Self {
        let is_whole = |size| size == Some(text.len());
        if !text.contains(char::is_alphanumeric) || is_whole(web::emoticon(text)) {
            let is_punctuation = text.chars().all(is_punctuation) && !is_whole(web::emoticon(text));
            if is_punctuation { Self::Punctuation } else { Self::Symbol }
        } else if text.chars().all(|c| c.is_numeric() || ".,:/-+".contains(c)) {
            Self::of_digits(text)
        } else if is_whole(web::email(text)) {
            Self::Email
        } else if is_whole(web::url(text)) || web::is_domain(text) {
            Self::Url
        } else {
            Self::Word
        }
    }

    fn of_digits(text: &str) -> Self {
        let is_time = match fields(text, ':')[..] {
            [(hour, 1 | 2), (minute, 2)] => hour <= 24 && minute < 60,
            [(hour, 1 | 2), (minute, 2), (second, 2)] => hour <= 24 && minute < 60 && second <= 60,
            _ => false,
        };
        let is_day = |month, day| (1..=12).contains(&month) && (1..=31).contains(&day);
        let is_date = |mark| match fields(text, mark)[..] {
            [(_, 4), (month, 1 | 2), (day, 1 | 2)] => is_day(month, day),
            // With full stops the year needs four digits, or the version `1.2.10` would be a date.
            [(first, 1 | 2), (second, 1 | 2), (_, digits)]
                if digits == 4 || digits == 2 && mark != '.' =>
            {
                is_day(first, second) || is_day(second, first)
            }
            _ => false,
        };
        if is_time {
            Self::Time
        } else if ['-', '/', '.'].into_iter().any(is_date) {
            Self::Date
        } else {
            Self::Number
        }
    }
}

/// The value and the number of digits of each part, or nothing if a part is no plain number.
fn fields(text: &str, mark: char) -> Vec<(u32, usize)> {
    let field =
        |part: &str| Some((part.parse().ok().filter(|_| part.starts_with(is_digit))?, part.len()));
    text.split(mark).take(4).map(field).collect::<Option<_>>().unwrap_or_default()
}

fn is_punctuation(c: char) -> bool {
    is_terminator(c)
        || is_closer(c)
        || matches!(c, '\u{2010}'..='\u{201f}' | '\u{3008}'..='\u{3011}')
        || ",;:-([{`«‹¿¡·•、，；：（".contains(c)
}

/// The name in lower case, as in JSON.
impl fmt::Display for TokenKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Word => "word",
            Self::Number => "number",
            Self::Date => "date",
            Self::Time => "time",
            Self::Url => "url",
            Self::Email => "email",
            Self::Punctuation => "punctuation",
            Self::Symbol => "symbol",
        })
    }
}

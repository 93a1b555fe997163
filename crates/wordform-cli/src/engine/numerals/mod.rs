//! Numbers that print as they were written, in engines that have no such type.
//!
//! A cell such as `1.50` reaches an engine as a string, so it prints, joins and equals text with no
//! help. Two things make it a number as well:
//!
//! - `origin` can tell whether a string is one of the data's numbers.
//! - `rewrite` puts a hidden filter wherever a number is needed: `a * b` becomes
//!   `a|_factor * b|_factor`. The filter asks `origin`, and passes any other value on untouched.
//!
//! So a template that meets no such number behaves as it does in the stock engine. Each engine's
//! module here registers the hidden filters, and makes `sort`, `sum` and the like recognise these
//! numbers too, by way of `arithmetic`.

mod arithmetic;
mod expression;
pub(super) mod handlebars;
pub(super) mod minijinja;
mod origin;
pub(super) mod rewrite;
pub(super) mod tera;

use std::borrow::Cow;

use wordform_filters::Filter;

pub(super) use self::arithmetic::without_noise;
use self::origin::MatchBy;
pub(super) use self::origin::{Origins, start_rendering};
use crate::data::{Numeral, WrittenNumber};

/// An engine's value, as far as arithmetic cares.
enum Operand<'a> {
    /// One of the engine's own numbers, printed.
    Number(String),
    /// One of the data's numbers that is kept as it was written.
    WrittenNumber(WrittenNumber),
    /// Any other string, with the way to look for it among a table's cells.
    Text(&'a str, MatchBy),
    Null,
    Other(Cow<'static, str>),
}

impl<'a> Operand<'a> {
    fn string(text: &'a str, by: MatchBy) -> Self {
        origin::number(text, by).map_or(Self::Text(text, by), Self::WrittenNumber)
    }

    fn float(float: f64) -> Self {
        Self::Number(format!("{float:?}"))
    }

    fn numeral(&self) -> Option<Numeral<'_>> {
        match self {
            Self::Number(text) => Numeral::parse(text),
            Self::WrittenNumber(spelt) => spelt.numeral(),
            Self::Text(text, _) => Numeral::parse(text),
            Self::Null | Self::Other(_) => None,
        }
    }

    fn is_number(&self) -> bool {
        matches!(self, Self::Number(_) | Self::WrittenNumber(_))
    }

    fn is_code(&self) -> bool {
        matches!(self, Self::WrittenNumber(spelt) if spelt.is_code)
    }

    /// The file, line and column, if it is text from a table.
    fn place(&self) -> Option<String> {
        if let Self::Text(text, by) = self { origin::place(text, *by) } else { None }
    }

    fn not_a_number(&self) -> String {
        let place = self.place().map(|place| format!(" ({place})")).unwrap_or_default();
        match self {
            Self::Text("", _) | Self::Null => format!("an empty value is not a number{place}"),
            Self::Text(text, _) => {
                let is_numeric = text.chars().all(|c| c.is_ascii_digit() || " .,-".contains(c));
                let hint = "; if the comma is a decimal mark, pass --decimal comma";
                let hint = if is_numeric && text.contains(',') { hint } else { "" };
                let shown: String = text.chars().take(60).collect();
                format!("`{shown}` is not a number{place}{hint}")
            }
            Self::WrittenNumber(spelt) => format!("{} is not a finite number", spelt.text),
            Self::Number(text) => format!("{text} is not a finite number"),
            Self::Other(kind) => format!("expected a number, not {kind}"),
        }
    }

    /// The number in a form that Wordform's filters can read, or `None` if they can read it as it
    /// is. Words from a table are refused here, because the filters could not say which cell they
    /// are in.
    fn plain_digits(&self, conversion: Conversion) -> Result<Option<String>, String> {
        let (Self::WrittenNumber(spelt), Some(numeral)) = (self, self.numeral()) else {
            let is_words = matches!(self, Self::Text(text, _) if !text.contains(char::is_numeric));
            return if is_words && self.place().is_some() {
                Err(self.not_a_number())
            } else {
                Ok(None)
            };
        };
        Ok(match numeral.to_plain() {
            plain if conversion == Conversion::DigitsWithUnit => {
                Some(format!("{plain} {}", numeral.currency().unwrap_or_default()))
            }
            _ if numeral.is_percentage() => Some(numeral.to_f64().to_string()),
            plain => (*plain != *spelt.text).then_some(plain),
        })
    }

    /// Its spelling, if it is a number that JSON can hold as it was written.
    fn json_number(&self) -> Option<&str> {
        let Self::WrittenNumber(WrittenNumber { text, mark, is_code: false }) = self else {
            return None;
        };
        let is_json = text.parse::<serde_json::Number>().is_ok();
        (is_json && *mark == crate::data::DecimalMark::Point).then_some(text)
    }
}

/// What an operator needs of its operand.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Conversion {
    /// The data's numbers become the engine's.
    Numeral,
    /// Like `Numeral`, but a code such as `02134` stays text.
    Amount,
    /// Like `Numeral`, but any other text from a table is an error.
    Number,
    /// Like `Number`, but a table's plain words pass through, since `*` also repeats text.
    Factor,
    /// Only a zero changes, so that it is false.
    Condition,
    /// `(12.50)` becomes the text `-12.50`.
    Digits,
    /// Like `Digits`, but a currency or a `%` is kept, so that euros are never printed as dollars.
    DigitsWithUnit,
}

impl Conversion {
    const ALL: [Self; 7] = [
        Self::Numeral,
        Self::Amount,
        Self::Number,
        Self::Factor,
        Self::Condition,
        Self::Digits,
        Self::DigitsWithUnit,
    ];

    /// The one for the input of a Wordform filter that takes a number.
    fn for_input(filter: &Filter) -> Self {
        match filter.name() {
            "currency_to_words" | "format_money" | "format_percent" => Self::DigitsWithUnit,
            _ => Self::Digits,
        }
    }

    /// The name of the filter that does it.
    fn filter(self) -> &'static str {
        match self {
            Self::Numeral => "_numeral",
            Self::Amount => "_amount",
            Self::Number => "_number",
            Self::Factor => "_factor",
            Self::Condition => "_condition",
            Self::Digits => "_digits",
            Self::DigitsWithUnit => "_marked",
        }
    }

    /// The value to use in place of `operand`, if any.
    fn apply<V>(self, operand: &Operand<'_>) -> Result<Option<V>, String>
    where
        V: From<i64> + From<i128> + From<f64> + From<String>,
    {
        let is_words = |text: &str| !text.contains(char::is_numeric) && !Numeral::is_stand_in(text);
        let numeral = match (operand, self) {
            (_, Self::Digits | Self::DigitsWithUnit) => {
                return Ok(operand.plain_digits(self)?.map(V::from));
            }
            (_, Self::Amount) if operand.is_code() => return Ok(None),
            (Operand::WrittenNumber(_), _) => {
                operand.numeral().ok_or_else(|| operand.not_a_number())?
            }
            (Operand::Text(text, _), Self::Factor) if is_words(text) => return Ok(None),
            (Operand::Text(..), Self::Number | Self::Factor) if operand.place().is_some() => {
                return Err(operand.not_a_number());
            }
            _ => return Ok(None),
        };
        Ok(match numeral.to_integer() {
            _ if self == Self::Condition && numeral.to_f64() != 0.0 => None,
            Some(integer) => Some(i64::try_from(integer).map_or_else(|_| integer.into(), V::from)),
            // An integer too long for `i128` stays text, since two long ids could round to the same
            // float and compare equal.
            None if self == Self::Numeral && numeral.is_integer() => None,
            None => Some(numeral.to_f64().into()),
        })
    }
}

/// JSON for text, with the escapes that make it safe in a page's script.
fn json_text(text: &str) -> String {
    let escaped = |c: char| match c {
        '<' | '>' | '&' | '\'' => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    };
    serde_json::Value::from(text).to_string().chars().map(escaped).collect()
}

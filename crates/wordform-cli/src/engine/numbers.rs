//! Arithmetic on numbers that are kept as they were written, for any engine.
//!
//! Such a number travels through MiniJinja and Tera as a string marked safe. The mark tells it
//! from other text, and does no harm, since a numeral has nothing to escape.

use std::borrow::Cow;
use std::cmp::Ordering;

use crate::data::{Numeral, Total, Value};

/// An engine's value, as far as arithmetic cares.
pub(super) enum Operand<'a> {
    /// One of the engine's own numbers, printed.
    Number(String),
    /// A number kept as it was written.
    Numeral(&'a str),
    Text(&'a str),
    Null,
    Other(Cow<'static, str>),
}

impl<'a> Operand<'a> {
    pub(super) fn string(text: &'a str, is_marked: bool) -> Self {
        if is_marked && Numeral::parse(text).is_some() {
            Self::Numeral(text)
        } else {
            Self::Text(text)
        }
    }

    pub(super) fn float(float: f64) -> Self {
        Self::Number(format!("{:?}", without_noise(float)))
    }

    fn numeral(&self) -> Option<Numeral<'_>> {
        match self {
            Self::Number(text) => Numeral::parse(text),
            Self::Numeral(text) | Self::Text(text) => Numeral::parse(text),
            Self::Null | Self::Other(_) => None,
        }
    }

    fn not_a_number(&self) -> String {
        match self {
            Self::Text("") | Self::Null => "an empty value is not a number".to_owned(),
            Self::Text(text) | Self::Numeral(text) => {
                let is_numeric = text.chars().all(|c| c.is_ascii_digit() || " .,-".contains(c));
                let hint = "; if the comma is a decimal mark, pass --decimal comma";
                let hint = if is_numeric && text.contains(',') { hint } else { "" };
                format!("`{}` is not a number{hint}", text.chars().take(60).collect::<String>())
            }
            Self::Number(text) => format!("{text} is not a finite number"),
            Self::Other(kind) => format!("expected a number, not {kind}"),
        }
    }

    /// Orders two values that both are, or spell, numbers.
    pub(super) fn compare(&self, other: &Self) -> Option<Ordering> {
        Some(Rank::of(self.numeral()?).compare(Rank::of(other.numeral()?)))
    }
}

/// What an operator needs of its operand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Conversion {
    /// Numerals become numbers, and other text stays.
    Numeral,
    /// Any text must spell a number.
    Number,
    /// The same, but plain words stay, since `*` also repeats text.
    Factor,
    /// Only a zero changes, so that it is false.
    Condition,
}

impl Conversion {
    pub(super) const ALL: [Self; 4] = [Self::Numeral, Self::Number, Self::Factor, Self::Condition];

    /// The name of the filter that does it.
    pub(super) fn filter(self) -> &'static str {
        match self {
            Self::Numeral => "_numeral",
            Self::Number => "_number",
            Self::Factor => "_factor",
            Self::Condition => "_condition",
        }
    }

    /// The number to use in place of `operand`, if any.
    pub(super) fn apply<V>(self, operand: &Operand<'_>) -> Result<Option<V>, String>
    where
        V: From<i64> + From<i128> + From<f64>,
    {
        let numeral = match (operand, self) {
            (Operand::Text(text), Self::Factor)
                if !text.contains(char::is_numeric) && !Numeral::is_stand_in(text) =>
            {
                return Ok(None);
            }
            (Operand::Numeral(_), _) | (Operand::Text(_), Self::Number | Self::Factor) => {
                operand.numeral().ok_or_else(|| operand.not_a_number())?
            }
            _ => return Ok(None),
        };
        Ok(match numeral.to_integer() {
            _ if self == Self::Condition && numeral.to_f64() != 0.0 => None,
            Some(integer) => Some(i64::try_from(integer).map_or_else(|_| integer.into(), V::from)),
            // Two long ids must not compare equal because their floats do.
            None if self == Self::Numeral && numeral.is_integer() => None,
            None => Some(numeral.to_f64().into()),
        })
    }
}

/// Adds exactly, passing over empty cells.
pub(super) fn sum<'a>(terms: impl IntoIterator<Item = Operand<'a>>) -> Result<Value, String> {
    let mut total = Total::default();
    for term in terms {
        if !matches!(term, Operand::Null | Operand::Text("")) {
            total.add(term.numeral().ok_or_else(|| format!("sum: {}", term.not_a_number()))?)?;
        }
    }
    Value::number(&total.to_string()).ok_or_else(|| "sum: the total is too large".to_owned())
}

/// The positions of `keys` with the numbers in order, then all else as it came.
/// Gives `None` where the engine's own order is right.
pub(super) fn order(keys: &[Operand<'_>], reverse: bool) -> Option<Vec<usize>> {
    let has = |wanted: fn(&Operand<'_>) -> bool| keys.iter().any(wanted);
    let is_mixed =
        has(|key| matches!(key, Operand::Number(_))) && has(|key| matches!(key, Operand::Text(_)));
    if !is_mixed && !has(|key| matches!(key, Operand::Numeral(_))) {
        return None;
    }
    let ranks: Vec<_> = keys.iter().map(|key| key.numeral().map(Rank::of)).collect();
    let text = |position: usize| if let Operand::Text(text) = keys[position] { text } else { "" };
    let mut positions: Vec<_> = (0..keys.len()).collect();
    positions.sort_by(|&left, &right| {
        let (first, second) = if reverse { (right, left) } else { (left, right) };
        match (ranks[first], ranks[second]) {
            (Some(first), Some(second)) => first.compare(second),
            (None, None) => text(first).cmp(text(second)),
            _ => ranks[right].is_some().cmp(&ranks[left].is_some()),
        }
    });
    Some(positions)
}

/// A number's float, and its whole part for the digits that a float loses.
#[derive(Clone, Copy)]
struct Rank(f64, i128);

impl Rank {
    fn of(numeral: Numeral<'_>) -> Self {
        // Adding zero turns -0.0 into 0.0.
        let float = numeral.to_f64() + 0.0;
        Self(float, numeral.to_integer().unwrap_or(float as i128))
    }

    fn compare(self, other: Self) -> Ordering {
        self.0.total_cmp(&other.0).then(self.1.cmp(&other.1))
    }
}

/// Turns 3.3000000000000003 into 3.3. A number that needs all its digits keeps them.
pub(super) fn without_noise(float: f64) -> f64 {
    let rounded = format!("{float:.14e}");
    let is_short = rounded.split_once('e').is_some_and(|(digits, _)| digits.ends_with("000"));
    rounded.parse().ok().filter(|_| is_short && float.fract() != 0.0).unwrap_or(float)
}

//! Compares, sorts and adds values that may be the data's numbers. A result of `None` means that
//! the engine's own operation gives the right answer.

use std::cmp::Ordering;

use super::{Operand, origin};
use crate::data::{Numeral, Total, Value};

/// A float that prints longer than this is taken to be computed, and not written in the data.
const LONGEST_WRITTEN: usize = 15;

/// Whether a comparison holds for two values in this order.
pub(super) fn holds(operator: &str, order: Ordering) -> bool {
    match operator {
        "==" => order.is_eq(),
        "!=" => order.is_ne(),
        "<" => order.is_lt(),
        "<=" => order.is_le(),
        ">" => order.is_gt(),
        _ => order.is_ge(),
    }
}

pub(super) fn is_equality(operator: &str) -> bool {
    matches!(operator, "==" | "!=")
}

/// Compares two numbers by value, if at least one is from the data. Against text, the engine
/// compares the number's spelling instead.
pub(super) fn compare(left: &Operand<'_>, operator: &str, right: &Operand<'_>) -> Option<bool> {
    let is_ours =
        matches!(left, Operand::WrittenNumber(_)) || matches!(right, Operand::WrittenNumber(_));
    let are_codes = left.is_code() && right.is_code() && is_equality(operator);
    if !is_ours || are_codes || !left.is_number() || !right.is_number() {
        return None;
    }
    by_value(left, right).map(|order| holds(operator, order))
}

/// Orders two values that both are, or spell, numbers.
pub(super) fn by_value(left: &Operand<'_>, right: &Operand<'_>) -> Option<Ordering> {
    Some(SortKey::of(left.numeral()?).compare(SortKey::of(right.numeral()?)))
}

/// Finds the operand that makes `<`, `>` and the like an error: text from a table, such as `n/a`,
/// that is compared with a number.
pub(super) fn unordered<'o>(
    left: &'o Operand<'o>,
    operator: &str,
    right: &'o Operand<'o>,
) -> Option<&'o Operand<'o>> {
    let pairs = [(left, right), (right, left)].into_iter().filter(|_| !is_equality(operator));
    let mut beside_number = pairs.filter(|(_, other)| other.is_number() && !other.is_code());
    beside_number.find(|(text, _)| text.place().is_some()).map(|(text, _)| text)
}

/// Whether the engine's own `sum` will do. That is so if every term is a native number, and none is
/// a decimal from a row of the data, which must be added exactly.
pub(super) fn is_ordinary_sum(terms: &[Operand<'_>]) -> bool {
    let is_written = |text: &str| {
        text.len() <= LONGEST_WRITTEN
            && text.contains('.')
            && text.parse().is_ok_and(origin::is_in_record)
    };
    terms.iter().all(|term| matches!(term, Operand::Number(text) if !is_written(text)))
}

/// Adds exactly, passing over empty cells.
pub(super) fn sum(terms: &[Operand<'_>]) -> Result<Value, String> {
    let (mut total, mut is_computed) = (Total::default(), false);
    for term in terms.iter().filter(|it| !matches!(it, Operand::Null | Operand::Text("", _))) {
        total.add(term.numeral().ok_or_else(|| format!("sum: {}", term.not_a_number()))?)?;
        is_computed |=
            matches!(term, Operand::Number(it) if it.len() > LONGEST_WRITTEN && it.contains('.'));
    }
    let value = if is_computed { total.to_float() } else { total.to_value() };
    if let Some(Value::Numeral(spelt)) = &value {
        origin::add(spelt);
    }
    value.ok_or_else(|| "sum: the total is too large".to_owned())
}

/// The indexes of `keys` in sorted order, with the numbers first and by value. It is `None` if the
/// engine's own sort gives the right order.
pub(super) fn order(keys: &[Operand<'_>], reverse: bool) -> Option<Vec<usize>> {
    let has = |wanted: fn(&Operand<'_>) -> bool| keys.iter().any(wanted);
    let has_words = has(|key| matches!(key, Operand::Text(text, _) if !Numeral::is_stand_in(text)));
    let is_ours = has(|key| matches!(key, Operand::WrittenNumber(_)) && !key.is_code())
        || has(|key| key.is_code()) && !has_words
        || has(|key| matches!(key, Operand::Number(_)))
            && has(|key| key.is_code() || key.place().is_some());
    is_ours.then(|| order_by_value(keys, reverse))
}

pub(super) fn order_by_value(keys: &[Operand<'_>], reverse: bool) -> Vec<usize> {
    let ranks: Vec<_> = keys.iter().map(|key| key.numeral().map(SortKey::of)).collect();
    let text =
        |position: usize| if let Operand::Text(text, _) = keys[position] { text } else { "" };
    let mut positions: Vec<_> = (0..keys.len()).collect();
    positions.sort_by(|&left, &right| {
        let (first, second) = if reverse { (right, left) } else { (left, right) };
        match (ranks[first], ranks[second]) {
            (Some(first), Some(second)) => first.compare(second),
            (None, None) => text(first).cmp(text(second)),
            _ => ranks[right].is_some().cmp(&ranks[left].is_some()),
        }
    });
    positions
}

/// A number as a float, and as an integer that orders long numbers whose floats are equal.
#[derive(Clone, Copy)]
struct SortKey(f64, i128);

impl SortKey {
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
pub(in crate::engine) fn without_noise(float: f64) -> f64 {
    let rounded = format!("{float:.14e}");
    let is_short = rounded.split_once('e').is_some_and(|(digits, _)| digits.ends_with("000"));
    rounded.parse().ok().filter(|_| is_short && float.fract() != 0.0).unwrap_or(float)
}

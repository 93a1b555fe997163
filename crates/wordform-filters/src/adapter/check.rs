//! Checks a value against its declared type.

use super::Value;
use crate::Error;
use crate::table::Kind;

/// The longest text that a filter takes.
const TEXT_LIMIT: usize = 64 << 20;

/// Checks `value` against `kind`, and converts it to the variant that the filters expect for that
/// kind. For example, the `Size` `"3"` becomes `Int(3)`.
#[inline(always)]
pub(super) fn check(kind: Kind, value: &mut Value<'_>) -> Result<(), Error> {
    match (kind, &*value) {
        (Kind::Text | Kind::TextOrNumber, Value::Text(text)) if text.len() <= TEXT_LIMIT => Ok(()),
        (Kind::Count | Kind::Number, Value::Int(_)) => Ok(()),
        _ => check_any(kind, value),
    }
}

fn check_any(kind: Kind, value: &mut Value<'_>) -> Result<(), Error> {
    let length = text_length(value);
    if length > TEXT_LIMIT {
        return Err(Error::new(format!("is {length} bytes long, over the limit of 64 MiB")));
    }
    let is_text = value.as_str().is_some();
    let fits = match (kind, &mut *value) {
        (Kind::List | Kind::TextOrList, Value::List(items)) => {
            return match items.iter_mut().position(|item| !make_text(item)) {
                Some(at) => Err(Error::mismatch(format!(
                    "must be {kind}, but item {} is {}",
                    at + 1,
                    items[at]
                ))),
                None => Ok(()),
            };
        }
        (Kind::Text | Kind::Name | Kind::TextOrList, _) => is_text,
        (Kind::TextOrNumber, value) => make_text(value),
        (Kind::Choice(names), value) => value.as_str().is_some_and(|name| names.contains(&name)),
        (Kind::Number | Kind::Count, value) => {
            is_text || matches!(value, Value::Int(_) | Value::Float(_))
        }
        (Kind::Size, value) => as_size(value).map(|size| *value = size.into()).is_some(),
        (Kind::Bool, Value::Bool(_)) | (Kind::Map, Value::Map(_)) => true,
        (Kind::Bool | Kind::List | Kind::Map, _) => false,
    };
    if fits {
        return Ok(());
    }
    let has_right_type = match kind {
        Kind::Choice(_) => is_text,
        Kind::Size => is_text || matches!(value, Value::Int(_) | Value::Float(_)),
        _ => false,
    };
    let cause = format!("must be {kind}, not {value}");
    Err(if has_right_type { Error::new(cause) } else { Error::mismatch(cause) })
}

fn text_length(value: &Value<'_>) -> usize {
    match value {
        Value::List(items) => items.iter().filter_map(Value::as_str).map(str::len).max(),
        other => other.as_str().map(str::len),
    }
    .unwrap_or(0)
}

/// Turns a number into its digits. Returns whether the value ends up as text.
fn make_text(value: &mut Value<'_>) -> bool {
    match *value {
        Value::Int(number) => *value = number.to_string().into(),
        Value::Float(number) if number.is_finite() => *value = number.to_string().into(),
        _ => {}
    }
    value.as_str().is_some()
}

/// Whole floats and digits in text count as sizes too, because division in a template gives floats
/// and data files give text.
fn as_size(value: &Value<'_>) -> Option<usize> {
    match *value {
        Value::Int(number) => usize::try_from(number).ok(),
        Value::Float(number) => (number >= 0.0 && number.fract() == 0.0).then_some(number as usize),
        _ => value.as_str()?.trim().parse().ok(),
    }
}

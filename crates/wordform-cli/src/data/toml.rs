//! TOML, with each number and date as it is written.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Fault, MAX_DEPTH, Value, too_deep};

/// Reads a TOML document.
pub(crate) fn parse(text: &str) -> Result<Value, Fault> {
    let table = DeTable::parse(text).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        Fault::at_offset(text, offset, format!("bad TOML: {}", error.message()))
    })?;
    convert_table(table.get_ref(), text, 1)
}

fn convert_table(table: &DeTable<'_>, text: &str, depth: usize) -> Result<Value, Fault> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    let entries = entries
        .into_iter()
        .map(|(key, value)| Ok(((**key.get_ref()).into(), convert(value, text, depth)?)));
    entries.collect::<Result<_, _>>().map(Value::Map)
}

fn convert(value: &Spanned<DeValue<'_>>, text: &str, depth: usize) -> Result<Value, Fault> {
    let fault = |cause: String| Fault::at_offset(text, value.span().start, cause);
    let number = |written: &str| Value::number(written.trim_start_matches('+'));
    Ok(match value.get_ref() {
        DeValue::Array(_) | DeValue::Table(_) if depth == MAX_DEPTH => {
            return Err(fault(too_deep()));
        }
        DeValue::String(string) => Value::Text((**string).into()),
        DeValue::Boolean(boolean) => Value::Bool(*boolean),
        DeValue::Datetime(_) => Value::Text(text[value.span()].into()),
        DeValue::Integer(integer) => match integer.radix() {
            10 => number(integer.as_str()),
            radix => i64::from_str_radix(integer.as_str(), radix).ok().map(Value::Integer),
        }
        .ok_or_else(|| fault("bad TOML: the number is too large".to_owned()))?,
        // `inf` and `nan` are the floats that are not numerals.
        DeValue::Float(float) => {
            number(float.as_str()).unwrap_or_else(|| Value::Text(float.as_str().into()))
        }
        DeValue::Array(items) => Value::List(
            items.iter().map(|item| convert(item, text, depth + 1)).collect::<Result<_, _>>()?,
        ),
        DeValue::Table(table) => convert_table(table, text, depth + 1)?,
    })
}

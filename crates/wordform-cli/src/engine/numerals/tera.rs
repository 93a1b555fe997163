//! Makes the data's numbers work in Tera.
//!
//! Tera copies short strings, so a number cannot be recognised by its address. It is recognised by
//! its spelling instead, and is marked as a safe string to tell it from ordinary text that is spelt
//! alike. A number such as `1'200` is not marked, because its apostrophe must still be escaped.

use tera::value::Key;
use tera::{Error, Kwargs, State, Tera, TeraResult, Value};

use super::arithmetic::{self, holds, is_equality};
use super::rewrite::{COMPARE, ROUND_FOR_PRINTING};
use super::{Conversion, MatchBy, Operand, json_text, without_noise};
use crate::data;

pub(in crate::engine) fn register(tera: &mut Tera) {
    for conversion in Conversion::ALL {
        tera.register_filter(conversion.filter(), move |value: &Value, _: Kwargs, _: &State| {
            let operand = if value.is_string() { operand(value) } else { Operand::Null };
            let converted = conversion.apply(&operand).map_err(Error::message)?;
            TeraResult::Ok(converted.unwrap_or_else(|| value.clone()))
        });
    }
    tera.register_filter(ROUND_FOR_PRINTING, |value: &Value, _: Kwargs, _: &State| {
        let float = value.as_f64().filter(|_| value.is_f64());
        float.map_or_else(|| value.clone(), |float| without_noise(float).into())
    });
    tera.register_filter(COMPARE, compare);
    tera.register_filter("sum", sum);
    tera.register_filter("_sort", sort);
    tera.register_filter("tojson", |value: &Value, _: Kwargs, _: &State| {
        json(value).map(|json| Value::safe_string(&json))
    });
}

pub(in crate::engine) fn convert(value: &data::Value) -> Value {
    match value {
        data::Value::Null => Value::none(),
        data::Value::Bool(boolean) => (*boolean).into(),
        data::Value::Integer(integer) => (*integer).into(),
        data::Value::Float(float) => (*float).into(),
        data::Value::Numeral(spelt) if !spelt.text.contains('\'') => {
            Value::safe_string(&spelt.text)
        }
        data::Value::Numeral(data::WrittenNumber { text, .. }) | data::Value::Text(text) => {
            (**text).into()
        }
        data::Value::List(items) => items.iter().map(convert).collect::<Vec<_>>().into(),
        data::Value::Map(_) | data::Value::Row(..) => {
            let entries =
                value.entries().map(|(key, value)| (Key::String(key.clone()), convert(value)));
            entries.collect::<tera::Map>().into()
        }
    }
}

fn operand(value: &Value) -> Operand<'_> {
    match (value.as_str(), value.as_f64()) {
        (Some(text), _) if value.is_safe() || text.contains('\'') => {
            Operand::string(text, MatchBy::Spelling)
        }
        (Some(text), _) => Operand::Text(text, MatchBy::Spelling),
        (_, Some(float)) if value.is_f64() => Operand::float(float),
        _ if value.is_number() => Operand::Number(value.to_string()),
        _ if value.is_none() => Operand::Null,
        _ => Operand::Other(value.name().into()),
    }
}

/// The hidden filter that replaces a comparison. Unless one of the data's numbers is involved, it
/// behaves as Tera's own operators do.
fn compare(left: &Value, kwargs: Kwargs, _: &State) -> TeraResult<bool> {
    let (operator, right): (&str, Value) = (kwargs.must_get("op")?, kwargs.must_get("to")?);
    let ours = |operator, right: &Value| {
        let has_string = left.is_string() || right.is_string();
        has_string.then(|| arithmetic::compare(&operand(left), operator, &operand(right)))?
    };
    if operator.ends_with("in") {
        let found = match (right.as_array(), right.as_str(), right.as_map()) {
            (Some(items), ..) => {
                items.iter().any(|it| ours("==", it).unwrap_or_else(|| it == left))
            }
            (_, Some(text), _) => left.as_str().is_some_and(|part| text.contains(part)),
            (.., Some(map)) => key(left).is_some_and(|key| map.contains_key(&key)),
            _ => {
                return Err(Error::message(format!(
                    "`in` cannot look inside a `{}`",
                    right.name()
                )));
            }
        };
        return Ok(found == (operator == "in"));
    }
    if is_equality(operator) {
        return Ok(ours(operator, &right).unwrap_or_else(|| (*left == right) == (operator == "==")));
    }
    let order = || left.partial_cmp(&right).map(|order| holds(operator, order));
    ours(operator, &right).or_else(order).ok_or_else(|| {
        Error::message(match arithmetic::unordered(&operand(left), operator, &operand(&right)) {
            Some(cell) => cell.not_a_number(),
            None => format!("Cannot compare `{}` with `{}`", left.name(), right.name()),
        })
    })
}

pub(in crate::engine) fn key(value: &Value) -> Option<Key<'static>> {
    let text = || value.as_str().map(|text| Key::String(text.into()));
    let integer = || value.as_i64().map(Key::I64).or(value.as_i128().map(Key::I128));
    text().or(value.as_bool().map(Key::Bool)).or_else(integer)
}

/// Each item of `list`, or its attribute if the call names one.
fn keys<'a>(list: &'a [Value], kwargs: &'a Kwargs) -> TeraResult<Vec<Operand<'a>>> {
    let attribute: Option<&str> = kwargs.get("attribute")?;
    let key = |item: &'a Value| match attribute {
        None => Ok(operand(item)),
        Some(path) => (item.get_from_path(path).map(operand))
            .ok_or_else(|| Error::message(format!("an item has no `{path}`"))),
    };
    list.iter().map(key).collect()
}

fn sum(list: &[Value], kwargs: Kwargs, _: &State) -> TeraResult<Value> {
    arithmetic::sum(&keys(list, &kwargs)?).map(|total| convert(&total)).map_err(Error::message)
}

fn sort(value: &Value, kwargs: Kwargs, state: &State) -> TeraResult<Value> {
    let list = value.as_array().unwrap_or_default();
    match keys(list, &kwargs).ok().and_then(|keys| arithmetic::order(&keys, false)) {
        Some(order) => Ok(order.into_iter().map(|at| list[at].clone()).collect::<Vec<_>>().into()),
        None => state.call_filter("sort", value, kwargs),
    }
}

fn json(value: &Value) -> TeraResult<String> {
    let joined = |parts: TeraResult<Vec<String>>| parts.map(|parts| parts.join(", "));
    Ok(match (value.as_array(), value.as_map(), value.as_str()) {
        (Some(items), ..) => format!("[{}]", joined(items.iter().map(json).collect())?),
        (_, Some(map), _) => {
            let entry = |(key, value): (&Key<'_>, _)| {
                Ok(format!("{}: {}", json_text(&key.to_string()), json(value)?))
            };
            format!("{{{}}}", joined(map.iter().map(entry).collect())?)
        }
        (.., Some(text)) => {
            operand(value).json_number().map_or_else(|| json_text(text), str::to_owned)
        }
        _ if value.is_undefined() => {
            return Err(Error::message("`tojson`: the input is undefined"));
        }
        _ => serde_json::to_string(value).map_err(Error::message)?,
    })
}

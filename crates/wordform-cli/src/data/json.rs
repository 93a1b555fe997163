//! JSON, with each number as it is written.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::{Fault, MAX_DEPTH, Map, Value, too_deep};

/// Reads one JSON value.
pub(crate) fn parse(text: &str) -> Result<Value, Fault> {
    let mut parser = serde_json::Deserializer::from_str(text);
    parser.disable_recursion_limit();
    let seed = Seed { numbers: &mut NumberSpellings(text), depth: 0 };
    seed.deserialize(&mut parser).and_then(|value| parser.end().map(|()| value)).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        Fault::new(error.line(), format!("bad JSON at column {}: {cause}", error.column()))
    })
}

/// The JSON text after the last number seen. serde_json gives only a number's value, so `next`
/// scans ahead in step with it to recover the spelling, such as `1.50`.
struct NumberSpellings<'a>(&'a str);

impl<'a> NumberSpellings<'a> {
    fn next(&mut self) -> &'a str {
        let (mut in_string, mut escaped) = (false, false);
        let start = self.0.bytes().position(|byte| {
            in_string ^= byte == b'"' && !escaped;
            escaped = byte == b'\\' && !escaped;
            !in_string && (byte.is_ascii_digit() || byte == b'-')
        });
        let rest = &self.0[start.unwrap_or(self.0.len())..];
        let end = rest.find(|c| !matches!(c, '0'..='9' | '-' | '+' | '.' | 'e' | 'E'));
        let (number, rest) = rest.split_at(end.unwrap_or(rest.len()));
        self.0 = rest;
        number
    }
}

struct Seed<'n, 'a> {
    numbers: &'n mut NumberSpellings<'a>,
    depth: usize,
}

impl<'a> Seed<'_, 'a> {
    fn number<E: Error>(self) -> Result<Value, E> {
        Value::number(self.numbers.next()).ok_or_else(|| E::custom("number out of range"))
    }

    fn child<E: Error>(&mut self) -> Result<Seed<'_, 'a>, E> {
        if self.depth == MAX_DEPTH {
            return Err(E::custom(too_deep()));
        }
        Ok(Seed { numbers: self.numbers, depth: self.depth + 1 })
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_, '_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Seed<'_, '_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(Value::Bool(value))
    }

    fn visit_i64<E: Error>(self, _: i64) -> Result<Value, E> {
        self.number()
    }

    fn visit_u64<E: Error>(self, _: u64) -> Result<Value, E> {
        self.number()
    }

    fn visit_f64<E: Error>(self, _: f64) -> Result<Value, E> {
        self.number()
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        Ok(Value::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut access: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(self.child()?)? {
            items.push(item);
        }
        Ok(Value::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut access: A) -> Result<Value, A::Error> {
        self.child::<A::Error>()?;
        let mut map = Map::new();
        while let Some(key) = access.next_key::<String>()? {
            if map.contains_key(&*key) {
                return Err(A::Error::custom(format!("the key `{key}` appears twice")));
            }
            map.insert(key.into(), access.next_value_seed(self.child()?)?);
        }
        Ok(Value::Map(map))
    }
}

//! Converts Rust structs to template values.
//!
//! A large schema has millions of fields but only a few struct types. To save memory, each struct
//! becomes a row, and rows with the same field names share one list of those names.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use serde::Serialize;
use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Columns, DecimalMark, Map, TableRow, Value, WrittenNumber};

/// The fields of `record`, by name.
pub(crate) fn fields_of(record: &impl Serialize) -> Result<Map> {
    let json = serde_json::to_string(record)?;
    let mut cache = ColumnCache::default();
    match (&mut cache).deserialize(&mut serde_json::Deserializer::from_str(&json))? {
        Value::Row(row) => {
            let row = Arc::into_inner(row).context("the record is shared")?;
            Ok(row.columns.names.iter().cloned().zip(row.cells).collect())
        }
        _ => bail!("the variables must have names"),
    }
}

/// The columns for each list of names that has been seen.
#[derive(Default)]
struct ColumnCache<'json>(HashMap<Vec<&'json str>, Arc<Columns>>);

impl<'json> DeserializeSeed<'json> for &mut ColumnCache<'json> {
    type Value = Value;

    fn deserialize<D: Deserializer<'json>>(self, json: D) -> Result<Value, D::Error> {
        json.deserialize_any(self)
    }
}

impl<'json> Visitor<'json> for &mut ColumnCache<'json> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a record of texts, whole numbers, flags and lists")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Value, E> {
        Ok(Value::Bool(flag))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(Value::Integer(number))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
        Ok(number.try_into().map_or_else(
            |_| Value::Numeral(WrittenNumber::new(&number.to_string(), DecimalMark::Point)),
            Value::Integer,
        ))
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        Ok(Value::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'json>>(self, mut list: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(&mut *self)? {
            items.push(item);
        }
        items.shrink_to_fit();
        Ok(Value::List(items))
    }

    fn visit_map<A: MapAccess<'json>>(self, mut record: A) -> Result<Value, A::Error> {
        let (mut names, mut cells) = (Vec::with_capacity(64), Vec::new());
        while let Some(name) = record.next_key()? {
            names.push(name);
            cells.push(record.next_value_seed(&mut *self)?);
        }
        cells.shrink_to_fit();
        let columns = self.0.entry(names).or_insert_with_key(|names| {
            let names: Vec<Arc<str>> = names.iter().map(|&name| name.into()).collect();
            Arc::new(Columns {
                positions: names.iter().cloned().zip(0..).collect(),
                names,
                file: None,
            })
        });
        Ok(Value::Row(Arc::new(TableRow { columns: Arc::clone(columns), cells, line: 0 })))
    }
}

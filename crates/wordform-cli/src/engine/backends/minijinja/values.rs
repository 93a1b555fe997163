//! Data as MiniJinja values.

use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Enumerator, Object};

use crate::data::{self, Map, TableRow, WrittenNumber};

pub(in crate::engine) fn convert(value: &data::Value) -> Value {
    match value {
        data::Value::Null => ().into(),
        data::Value::Bool(boolean) => (*boolean).into(),
        data::Value::Integer(integer) => (*integer).into(),
        data::Value::Float(float) => (*float).into(),
        // The string is shared and not copied, because `numerals` recognises it by its address.
        data::Value::Numeral(WrittenNumber { text, .. }) | data::Value::Text(text) => text.into(),
        data::Value::List(items) => items.iter().map(convert).collect::<Vec<_>>().into(),
        data::Value::Map(map) => convert_map(map),
        data::Value::Row(row) => Value::from_object(Row(Arc::clone(row))),
    }
}

pub(super) fn convert_map(map: &Map) -> Value {
    Value::from_pairs(map.iter().map(|(key, value)| (&**key, convert(value))))
}

/// A table's row. Iterating gives the header's names, and a look-up also accepts them in snake
/// case.
#[derive(Debug)]
struct Row(Arc<TableRow>);

impl Object for Row {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        self.get_value_by_str(key.as_str()?)
    }

    fn get_value_by_str(self: &Arc<Self>, key: &str) -> Option<Value> {
        Some(convert(self.0.cell(*self.0.columns.positions.get(key)?)))
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Values(self.0.columns.names.iter().map(Value::from).collect())
    }

    fn enumerator_len(self: &Arc<Self>) -> Option<usize> {
        Some(self.0.columns.names.len())
    }
}

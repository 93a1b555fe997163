//! Data as MiniJinja values.

use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Enumerator, Object, ValueKind};

use crate::data::{self, Columns, Map};
use crate::engine::numbers::Operand;

pub(super) fn convert(value: &data::Value) -> Value {
    match value {
        data::Value::Null => ().into(),
        data::Value::Bool(boolean) => (*boolean).into(),
        data::Value::Integer(integer) => (*integer).into(),
        data::Value::Float(float) => (*float).into(),
        data::Value::Numeral(text) => Value::from_safe_string(text.to_string()),
        data::Value::Text(text) => text.as_str().into(),
        data::Value::List(items) => items.iter().map(convert).collect::<Vec<_>>().into(),
        data::Value::Map(map) => convert_map(map),
        data::Value::Row(columns, cells) => Value::from_object(Row {
            columns: Arc::clone(columns),
            cells: cells.iter().map(convert).collect(),
        }),
    }
}

pub(super) fn convert_map(map: &Map) -> Value {
    Value::from_pairs(map.iter().map(|(key, value)| (&**key, convert(value))))
}

pub(super) fn operand(value: &Value) -> Operand<'_> {
    match (value.kind(), value.as_str()) {
        (ValueKind::String, Some(text)) => Operand::string(text, value.is_safe()),
        (ValueKind::Number, _) if value.is_integer() => Operand::Number(value.to_string()),
        (ValueKind::Number, _) => Operand::float(f64::try_from(value.clone()).unwrap_or(f64::NAN)),
        (ValueKind::Bool, _) => Operand::Number(u8::from(value.is_true()).to_string()),
        (ValueKind::None, _) => Operand::Null,
        (kind, _) => Operand::Other(kind.to_string().into()),
    }
}

/// A row that lists its columns as the header has them, but also answers to their aliases.
#[derive(Debug)]
struct Row {
    columns: Arc<Columns>,
    cells: Vec<Value>,
}

impl Object for Row {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        self.get_value_by_str(key.as_str()?)
    }

    fn get_value_by_str(self: &Arc<Self>, key: &str) -> Option<Value> {
        self.cells.get(*self.columns.positions.get(key)?).cloned()
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Values(self.columns.names.iter().map(|name| Value::from(&**name)).collect())
    }

    fn enumerator_len(self: &Arc<Self>) -> Option<usize> {
        Some(self.cells.len())
    }
}

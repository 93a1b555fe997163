//! The values that templates are given.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::Numeral;

/// Names and their values, in the order of the file.
pub(crate) type Map = IndexMap<Arc<str>, Value>;

/// A value from a data file. Unlike JSON's, its numbers remember how they were written.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Null,
    Bool(bool),
    Integer(i64),
    Float(f64),
    /// A number that no engine would print as it was written: `007`, `1.50`, a 20-digit id.
    Numeral(Box<str>),
    Text(String),
    List(Vec<Value>),
    Map(Map),
    /// A row of a table. Unlike a map's keys, its columns also answer to their snake-case names.
    Row(Arc<Columns>, Vec<Value>),
}

impl Value {
    /// Reads a number, keeping its spelling unless every engine would print it that way.
    pub(crate) fn number(text: &str) -> Option<Self> {
        let numeral = Numeral::parse(text)?;
        if let Ok(integer) = text.parse::<i64>()
            && integer.to_string() == text
        {
            return Some(Self::Integer(integer));
        }
        // Outside this range some engine prints an exponent or drops a digit.
        let float = numeral.to_f64();
        let is_plain = text.len() <= 15 && (float == 0.0 || float.abs() >= 1e-4);
        Some(if is_plain && format!("{float:?}") == text {
            Self::Float(float)
        } else {
            Self::Numeral(text.into())
        })
    }

    /// A number's nearest float.
    pub(crate) fn to_f64(&self) -> Option<f64> {
        match self {
            Self::Integer(integer) => Some(*integer as f64),
            Self::Float(float) => Some(*float),
            Self::Numeral(text) => Numeral::parse(text).map(Numeral::to_f64),
            _ => None,
        }
    }

    /// The entries of a map or a row; other values have none.
    pub(crate) fn entries(&self) -> Box<dyn Iterator<Item = (&Arc<str>, &Value)> + '_> {
        match self {
            Self::Map(map) => Box::new(map.iter()),
            Self::Row(columns, cells) => Box::new(columns.names.iter().zip(cells)),
            _ => Box::new(std::iter::empty()),
        }
    }
}

impl Serialize for Value {
    /// A numeral goes as text, since serde has no other way to keep its spelling.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(value) => serializer.serialize_bool(*value),
            Self::Integer(value) => serializer.serialize_i64(*value),
            Self::Float(value) => serializer.serialize_f64(*value),
            Self::Numeral(text) => serializer.serialize_str(text),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Map(_) | Self::Row(..) => {
                serializer.collect_map(self.entries().map(|(k, v)| (&**k, v)))
            }
        }
    }
}

/// The header of a table, shared by its rows.
#[derive(Debug, PartialEq)]
pub(crate) struct Columns {
    pub(crate) names: Vec<Arc<str>>,
    /// Each name, and its snake-case form where that is free, with the column's position.
    pub(crate) positions: IndexMap<Arc<str>, usize>,
}

impl Columns {
    pub(crate) fn new(names: Vec<Arc<str>>) -> Self {
        let mut positions: IndexMap<_, _> = names.iter().cloned().zip(0..).collect();
        for (position, name) in names.iter().enumerate() {
            let alias = wordform::snake_case(&wordform::asciify(name)).to_string();
            if !alias.is_empty() {
                positions.entry(alias.into()).or_insert(position);
            }
        }
        Self { names, positions }
    }
}

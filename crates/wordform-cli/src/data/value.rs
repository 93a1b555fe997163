//! The values that templates are given.

use std::sync::{Arc, LazyLock};

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::{DecimalMark, Numeral};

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
    Numeral(WrittenNumber),
    Text(Arc<str>),
    List(Vec<Value>),
    Map(Map),
    /// A row of a table. Unlike a map's keys, its columns can also be looked up in snake case:
    /// `Unit Price` as `unit_price`.
    Row(Arc<TableRow>),
}

/// A number with the spelling that it had in its file.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WrittenNumber {
    pub(crate) text: Arc<str>,
    pub(crate) mark: DecimalMark,
    /// Whether it is an identifier such as a postcode. Two codes are equal only if they are spelt
    /// alike, so `02134` differs from `2134`.
    pub(crate) is_code: bool,
}

impl WrittenNumber {
    pub(crate) fn new(text: &str, mark: DecimalMark) -> Self {
        Self { text: text.into(), mark, is_code: false }
    }

    pub(crate) fn numeral(&self) -> Option<Numeral<'_>> {
        Numeral::read(&self.text, self.mark)
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct TableRow {
    pub(crate) columns: Arc<Columns>,
    /// A short row may have fewer cells than there are columns. The missing ones count as empty.
    pub(crate) cells: Vec<Value>,
    pub(crate) line: usize,
}

impl TableRow {
    pub(crate) fn cell(&self, position: usize) -> &Value {
        static EMPTY: LazyLock<Value> = LazyLock::new(|| Value::Text("".into()));
        self.cells.get(position).unwrap_or(&EMPTY)
    }
}

impl Value {
    /// Reads a number, keeping its spelling unless every engine would print it that way.
    pub(crate) fn number(text: &str) -> Option<Self> {
        let has_extra_mark = text.starts_with(['+', '0']) && text != "0" || text.starts_with("-0");
        if let Some(integer) = text.parse().ok().filter(|_| !has_extra_mark) {
            return Some(Self::Integer(integer));
        }
        Numeral::parse(text)?;
        // Outside this range some engine prints an exponent or drops a digit.
        let is_plain = |float: &f64| {
            text.len() <= 15
                && (*float == 0.0 || float.abs() >= 1e-4)
                && format!("{float:?}") == text
        };
        let float = text.parse().ok().filter(is_plain);
        Some(float.map_or_else(
            || Self::Numeral(WrittenNumber::new(text, DecimalMark::Point)),
            Self::Float,
        ))
    }

    /// A number's nearest float.
    pub(crate) fn to_f64(&self) -> Option<f64> {
        match self {
            Self::Integer(integer) => Some(*integer as f64),
            Self::Float(float) => Some(*float),
            Self::Numeral(spelt) => spelt.numeral().map(Numeral::to_f64),
            _ => None,
        }
    }

    /// The entries of a map or a row; other values have none.
    pub(crate) fn entries(&self) -> Box<dyn Iterator<Item = (&Arc<str>, &Value)> + '_> {
        match self {
            Self::Map(map) => Box::new(map.iter()),
            Self::Row(row) => Box::new(row.columns.names.iter().zip((0..).map(|at| row.cell(at)))),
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
            Self::Numeral(spelt) => serializer.serialize_str(&spelt.text),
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
    /// The name of the file, for the columns of a table.
    pub(crate) file: Option<Arc<str>>,
}

impl Columns {
    pub(crate) fn new(names: Vec<Arc<str>>) -> Self {
        let mut positions: IndexMap<_, _> = names.iter().cloned().zip(0..).collect();
        for (position, name) in names.iter().enumerate() {
            let alias = Self::alias(name);
            if !alias.is_empty() {
                positions.entry(alias.into()).or_insert(position);
            }
        }
        Self { names, positions, file: None }
    }

    pub(super) fn alias(name: &str) -> String {
        wordform::snake_case(&wordform::asciify(name))
    }
}

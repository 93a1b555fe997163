//! Tells whether a string in a template came from the data, and from where.
//!
//! An engine passes a filter only the value, so the data of the current rendering is kept in a
//! thread-local for filters to search. The indexes are built when a filter first needs them.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::{Arc, OnceLock};

use crate::data::{TableRow, Value, WrittenNumber};

/// How a string is recognised.
#[derive(Clone, Copy, Debug)]
pub(super) enum MatchBy {
    /// It is the very string that was read. MiniJinja shares strings, and never copies them.
    Address,
    /// It has the same characters, which is all that Tera and Handlebars leave to go by.
    Spelling,
}

impl MatchBy {
    fn key(self, text: &str) -> u64 {
        match self {
            Self::Address => text.as_ptr().addr() as u64,
            Self::Spelling => BuildHasherDefault::<DefaultHasher>::new().hash_one(text),
        }
    }

    fn is_same(self, a: &str, b: &str) -> bool {
        match self {
            Self::Address => std::ptr::eq(a, b),
            Self::Spelling => a == b,
        }
    }
}

/// The numbers and table cells in a set of variables, with indexes to find them.
#[derive(Debug, Default)]
pub(in crate::engine) struct Origins {
    /// The rows of tables.
    rows: Vec<Arc<TableRow>>,
    /// The numerals outside tables, and the floats in maps that are items of a list.
    others: Vec<Value>,
    /// Each array has one index for each variant of [`MatchBy`].
    numbers: [OnceLock<HashMap<u64, WrittenNumber>>; 2],
    cells: [OnceLock<HashMap<u64, (usize, usize)>>; 2],
    floats: OnceLock<HashSet<u64>>,
}

#[derive(Default)]
struct Rendering {
    shared: Arc<Origins>,
    /// The values of the current row or page, which are too few to be worth an index.
    own: Origins,
    /// The totals that `sum` has made, by address and by spelling.
    totals: HashMap<u64, WrittenNumber>,
}

thread_local! {
    static CURRENT: RefCell<Rendering> = RefCell::default();
}

impl Origins {
    pub(in crate::engine) fn of<'v>(values: impl Iterator<Item = &'v Value>) -> Self {
        let mut origins = Self::default();
        values.for_each(|value| origins.gather(value, false));
        origins
    }

    pub(in crate::engine) fn missing_cells(&self) -> usize {
        self.rows.iter().map(|row| row.columns.names.len() - row.cells.len()).sum()
    }

    fn gather(&mut self, value: &Value, is_item: bool) {
        match value {
            Value::Row(row) if row.columns.file.is_some() => self.rows.push(Arc::clone(row)),
            Value::Numeral(_) => self.others.push(value.clone()),
            Value::List(items) => items.iter().for_each(|item| self.gather(item, true)),
            Value::Map(_) | Value::Row(_) => value.entries().for_each(|(_, field)| match field {
                Value::Float(_) if is_item => self.others.push(field.clone()),
                _ => self.gather(field, false),
            }),
            _ => {}
        }
    }

    fn values(&self) -> impl Iterator<Item = &Value> {
        self.rows.iter().flat_map(|row| &row.cells).chain(&self.others)
    }

    fn numbers(&self) -> impl Iterator<Item = &WrittenNumber> {
        self.values()
            .filter_map(|it| if let Value::Numeral(spelt) = it { Some(spelt) } else { None })
    }

    /// Each text in a table, with its row and its column.
    fn cells(&self) -> impl Iterator<Item = (&str, (usize, usize))> {
        self.rows.iter().enumerate().flat_map(|(at, row)| {
            row.cells.iter().enumerate().filter_map(move |(column, cell)| match cell {
                Value::Text(text) => Some((&**text, (at, column))),
                _ => None,
            })
        })
    }

    fn describe(&self, (row, column): (usize, usize)) -> String {
        let TableRow { columns, line, .. } = &*self.rows[row];
        let file = columns.file.as_deref().unwrap_or_default();
        format!("{file}:{line}, column `{}`", columns.names[column])
    }
}

/// Starts a rendering on this thread whose variables are `shared` and `own`.
pub(in crate::engine) fn start_rendering<'v>(
    shared: &Arc<Origins>,
    own: impl Iterator<Item = &'v Value>,
) {
    CURRENT.with_borrow_mut(|current| {
        if !Arc::ptr_eq(&current.shared, shared) {
            current.shared = Arc::clone(shared);
        }
        current.own.rows.clear();
        current.own.others.clear();
        current.totals.clear();
        own.for_each(|value| current.own.gather(value, false));
    });
}

/// The data's number that this string is, if it is one.
pub(super) fn number(text: &str, by: MatchBy) -> Option<WrittenNumber> {
    if !text.bytes().take(12).any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    CURRENT.with_borrow(|Rendering { shared, own, totals }| {
        let is_same = |spelt: &&WrittenNumber| by.is_same(&spelt.text, text);
        let index = || {
            let entries =
                || first_of_each(shared.numbers().map(|it| (by.key(&it.text), it.clone())));
            shared.numbers[by as usize].get_or_init(entries)
        };
        let known = || index().get(&by.key(text)).or(totals.get(&by.key(text))).filter(is_same);
        own.numbers().find(is_same).or_else(known).cloned()
    })
}

/// The file, line and column of the table's cell that this string is, if it is one.
pub(super) fn place(text: &str, by: MatchBy) -> Option<String> {
    CURRENT.with_borrow(|Rendering { shared, own, .. }| {
        if let Some((_, at)) = own.cells().find(|(cell, _)| by.is_same(cell, text)) {
            return Some(own.describe(at));
        }
        let entries = || first_of_each(shared.cells().map(|(cell, at)| (by.key(cell), at)));
        let place =
            shared.describe(*shared.cells[by as usize].get_or_init(entries).get(&by.key(text))?);
        Some(if matches!(by, MatchBy::Spelling) { format!("first seen at {place}") } else { place })
    })
}

/// Whether a row of the data has this float in it.
pub(super) fn is_in_record(float: f64) -> bool {
    let bits = |it: &Value| if let Value::Float(float) = it { Some(float.to_bits()) } else { None };
    CURRENT.with_borrow(|Rendering { shared, own, .. }| {
        let floats = shared.floats.get_or_init(|| shared.values().filter_map(bits).collect());
        floats.contains(&float.to_bits())
            || own.values().any(|it| bits(it) == Some(float.to_bits()))
    })
}

/// Counts a total among the data's numbers for the rest of the rendering.
pub(super) fn add(total: &WrittenNumber) {
    let entries =
        [MatchBy::Address, MatchBy::Spelling].map(|by| (by.key(&total.text), total.clone()));
    CURRENT.with_borrow_mut(|current| current.totals.extend(entries));
}

fn first_of_each<V>(entries: impl Iterator<Item = (u64, V)>) -> HashMap<u64, V> {
    let mut map = HashMap::new();
    for (key, value) in entries {
        map.entry(key).or_insert(value);
    }
    map
}

//! Decides what identifies a table's rows, and whether it only joins two other tables.

use std::collections::HashSet;

use crate::language::Language;
use crate::schema::Table;

/// SeaORM has its traits for tuples up to this size.
pub(super) const WIDEST_SEA_ORM_KEY: usize = 12;

/// The columns that identify a row. They are the primary key, or else a unique key without nulls,
/// an inherited key or a join table's two foreign keys. The list is empty if there is none.
pub(super) fn row_key(table: &Table, language: Language) -> Vec<usize> {
    let is_filled = |key: &&[usize]| key.iter().all(|&at| !table.columns[at].is_nullable);
    let suits_language = |key: &&[usize]| {
        language != Language::SeaOrm
            || (key.len() <= WIDEST_SEA_ORM_KEY
                && is_filled(key)
                && key.iter().all(|&at| table.columns[at].sql_type.dimensions == 0))
    };
    let joined = joined_columns(table).filter(|joined| only_joins(table, joined));
    let implied = [Some(table.inherited_key.as_slice()), joined.as_deref()].into_iter().flatten();
    let mut keys =
        table.unique_keys().filter(is_filled).chain(implied.filter(|key| !key.is_empty()));
    keys.find(suits_language).unwrap_or_default().to_vec()
}

/// The two foreign keys by which a table joins others many-to-many, if it does.
pub(super) fn junction(table: &Table) -> Option<[usize; 2]> {
    let pair = foreign_key_pair(table)?;
    let joined = joined_columns(table)?;
    let is_one_sided = pair.iter().any(|&at| is_unique(table, &table.foreign_keys[at].columns));
    (!is_one_sided && (is_unique(table, &joined) || only_joins(table, &joined))).then_some(pair)
}

/// Whether no two rows can agree in all of `columns`.
pub(super) fn is_unique(table: &Table, columns: &[usize]) -> bool {
    table
        .unique_keys()
        .any(|key| key.len() <= columns.len() && key.iter().all(|at| columns.contains(at)))
}

/// A table's only two foreign keys, or the only two inside its primary key.
fn foreign_key_pair(table: &Table) -> Option<[usize; 2]> {
    let all = 0..table.foreign_keys.len();
    let is_in_key = |&at: &usize| {
        table.foreign_keys[at].columns.iter().all(|column| table.primary_key.contains(column))
    };
    let chosen: Vec<usize> =
        if all.len() == 2 { all.collect() } else { all.filter(is_in_key).collect() };
    let [first, second] = chosen.try_into().ok()?;
    (table.foreign_keys[first].columns != table.foreign_keys[second].columns)
        .then_some([first, second])
}

fn joined_columns(table: &Table) -> Option<Vec<usize>> {
    let mut seen = HashSet::new();
    let columns =
        foreign_key_pair(table)?.into_iter().flat_map(|at| &table.foreign_keys[at].columns);
    Some(columns.copied().filter(|&column| seen.insert(column)).collect())
}

/// Whether the other columns are just an id of the table's own and the usual timestamps.
fn only_joins(table: &Table, joined: &[usize]) -> bool {
    let timestamps = ["created_at", "updated_at", "inserted_at", "last_update"];
    table.columns.iter().enumerate().all(|(at, column)| {
        joined.contains(&at)
            || table.primary_key == [at]
            || timestamps.contains(&wordform::snake_case(&column.name).as_str())
    })
}

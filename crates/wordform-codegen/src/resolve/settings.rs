//! Reports the settings that have no effect.
//!
//! These are notes and not errors, because one `wordform.toml` may serve several schemas.

use std::collections::{HashMap, HashSet};

use super::UsedEnum;
use crate::config::{Settings, spellings};
use crate::error::Quoted;
use crate::schema::{Schema, Table};

pub(super) fn note_unknown(
    settings: &Settings,
    schema: &Schema,
    enums: &[UsedEnum<'_>],
    notes: &mut Vec<String>,
) {
    let mut note = |what, name: &str| {
        notes.push(format!("wordform.toml names an unknown {what} {}", Quoted(name)))
    };
    let tables: HashMap<String, &Table> = schema
        .tables
        .iter()
        .flat_map(|table| spellings(&table.name).map(|name| (name, table)))
        .collect();
    for (name, own) in &settings.tables {
        let Some(table) = tables.get(name) else {
            if !schema.gaps.iter().any(|(table, _)| spellings(table).contains(name)) {
                note("table", name);
            }
            continue;
        };
        let columns: HashSet<&String> = table.columns.iter().map(|column| &column.name).collect();
        let unknown = own.columns.keys().filter(|column| !columns.contains(column));
        unknown.for_each(|column| note("column", &format!("{name}.{column}")));
    }
    let labels: HashMap<&String, &Vec<String>> =
        enums.iter().map(|used| (&used.id, &used.definition.labels)).collect();
    for (name, own) in &settings.enums {
        let Some(labels) = labels.get(name) else {
            note("enum", name);
            continue;
        };
        own.values
            .keys()
            .filter(|label| !labels.contains(label))
            .for_each(|label| note("value", &format!("{name}.{label}")));
    }
}

/// `schema` is as its SQL gives it, before any definition is applied.
pub(super) fn note_needless_definitions(
    settings: &Settings,
    schema: &Schema,
    notes: &mut Vec<String>,
) {
    for Table { name, .. } in &schema.tables {
        let is_defined = settings.table(name).is_some_and(|own| own.definition.is_some());
        if is_defined && schema.gaps.iter().all(|(other, _)| other != name) {
            notes.push(format!(
                "the `definition` of {} in wordform.toml is not used, since its SQL gives its columns",
                Quoted(&name.to_string())
            ));
        }
    }
}

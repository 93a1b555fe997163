//! Narrows a schema to what is wanted and what the language can hold.

use std::collections::HashSet;

use crate::config::Settings;
use crate::error::{Error, Quoted, Result};
use crate::language::Language;
use crate::schema::{Enum, Kind, Schema, Table};

pub(super) fn select(
    schema: &Schema,
    settings: &Settings,
    language: Language,
    notes: &mut Vec<String>,
) -> Result<Vec<Table>> {
    if let Some((_, error)) = schema.unreadable.iter().find(|(name, _)| !settings.excludes(name)) {
        return Err(error
            .clone()
            .advise("to leave it out, add it to `exclude` under [codegen] in wordform.toml"));
    }
    let mut tables = Vec::new();
    let mut positions = vec![None; schema.tables.len()];
    for (position, table) in
        schema.tables.iter().enumerate().filter(|(_, table)| !settings.excludes(&table.name))
    {
        if table.columns.is_empty() {
            notes.push(format!(
                "left out the table {}, which has no columns",
                Quoted(&table.name.to_string())
            ));
        } else {
            positions[position] = Some(tables.len());
            tables.push(table.clone());
        }
    }
    if tables.is_empty() {
        return Err(Error::new("every table is excluded or empty"));
    }
    let is_usable: Vec<bool> = schema.enums.iter().map(|own| is_usable(own, language)).collect();
    for table in &mut tables {
        table
            .foreign_keys
            .retain_mut(|key| positions[key.parent].map(|parent| key.parent = parent).is_some());
        for column in &mut table.columns {
            let sql_type = &mut column.sql_type;
            // The Rust drivers read arrays of one dimension only.
            if sql_type.dimensions > 1 && language.base() == Language::Rust {
                (sql_type.kind, sql_type.dimensions) = (Kind::Other, 0);
            }
            if let Kind::Enum(position) = sql_type.kind
                && !is_usable[position]
            {
                sql_type.kind =
                    if schema.enums[position].name.is_some() { Kind::Other } else { Kind::Text };
                let place = format!("{}.{}", table.name, column.name);
                notes.push(format!(
                    "the column {} is text, as {language} cannot hold its values in an enum",
                    Quoted(&place)
                ));
            }
        }
    }
    Ok(tables)
}

/// SeaORM's macro makes names of its own from the labels, which must then be legal and distinct.
pub(super) fn is_usable(own: &Enum, language: Language) -> bool {
    let mut seen = HashSet::from(["self".to_owned()]);
    let mut labels = own.labels.iter();
    !own.labels.is_empty()
        && (language != Language::SeaOrm || labels.all(|label| seen.insert(label.to_lowercase())))
}

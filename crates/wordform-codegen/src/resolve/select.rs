//! Narrows a schema to what is wanted and what the language can hold.

use std::collections::HashSet;

use crate::config::Settings;
use crate::error::{Error, Quoted, Result};
use crate::language::{Language, catalog_name, schema_identifier};
use crate::lock::Names;
use crate::schema::{Enum, GapKind, Kind, Schema, Table};

pub(super) fn select(
    schema: &Schema,
    settings: &Settings,
    language: Language,
    locked: Option<&Names>,
    notes: &mut Vec<String>,
) -> Result<Vec<Table>> {
    report_gaps(schema, settings, notes)?;
    // Partitions are left out by default, but one that the lock lists is kept, since programs may
    // use its model.
    let is_wanted = |table: &Table| {
        !table.is_partition
            || settings.partitions
            || settings.table(&table.name).is_some()
            || locked.is_some_and(|names| names.tables.contains_key(&table.name.to_string()))
    };
    let mut tables = Vec::new();
    let mut positions = vec![None; schema.tables.len()];
    for (position, table) in schema.tables.iter().enumerate() {
        if settings.excludes(&table.name) || !is_wanted(table) {
            continue;
        }
        let has_illegal_schema =
            table.name.schema.as_ref().is_some_and(|name| schema_identifier(name).is_none());
        if language == Language::Diesel && has_illegal_schema {
            notes.push(format!(
                "left out the table {}, since Diesel needs a schema whose name is also one in Rust",
                Quoted(&table.name.to_string())
            ));
        } else if table.columns.is_empty() {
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
        let left_out = table.foreign_keys.extract_if(.., |key| {
            positions[key.parent].map(|parent| key.parent = parent).is_none()
        });
        table.left_out_keys.extend(left_out.flat_map(|key| key.name));
        for column in &mut table.columns {
            let sql_type = &mut column.sql_type;
            // The Rust drivers read arrays of one dimension only.
            if sql_type.dimensions > 1 && language.base() == Language::Rust {
                (sql_type.kind, sql_type.dimensions) = (Kind::Other, 0);
                if language == Language::Diesel {
                    // This is what PostgreSQL calls the type of the whole array.
                    sql_type.name = format!("_{}", catalog_name(&sql_type.name));
                    sql_type.user_type.iter_mut().for_each(|name| name.local.insert(0, '_'));
                }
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

/// Fails on a table whose columns cannot be read, and adds a note for any other whose columns are
/// uncertain. Each message says what to do.
fn report_gaps(schema: &Schema, settings: &Settings, notes: &mut Vec<String>) -> Result<()> {
    let gaps = || schema.gaps.iter().filter(|(name, _)| !settings.excludes(name));
    for (name, gap) in gaps() {
        let key = toml::Value::from(name.to_string());
        let declare = format!(
            "give its first columns in wordform.toml, as codegen.tables.{key}.definition = \"id integer, ...\""
        );
        let advice = match gap.kind {
            GapKind::Outside => format!("to generate it, {declare}"),
            GapKind::Inferred => format!("if they are wrong, {declare}"),
            GapKind::Unreadable => {
                let dump = schema.dialect.dump_command();
                let mut advice = format!(
                    "{declare}, add it to `exclude` under [codegen], or generate from `{dump}`"
                );
                let others =
                    gaps().filter(|(other, gap)| gap.kind == GapKind::Unreadable && other != name);
                let others: Vec<_> =
                    others.map(|(other, _)| Quoted(&other.to_string()).to_string()).collect();
                if !others.is_empty() {
                    advice += &format!("; the same goes for {}", wordform::to_sentence(others));
                }
                return Err(gap.cause.clone().advise(&advice));
            }
        };
        notes.push(gap.cause.clone().advise(&advice).to_string());
    }
    Ok(())
}

/// SeaORM's macro makes names of its own from the labels, which must then be legal and distinct.
pub(super) fn is_usable(own: &Enum, language: Language) -> bool {
    let mut seen = HashSet::from(["self".to_owned()]);
    let mut labels = own.labels.iter();
    !own.labels.is_empty()
        && (language != Language::SeaOrm || labels.all(|label| seen.insert(label.to_lowercase())))
}

//! Reads SQLite's `CREATE VIRTUAL TABLE`.

use super::create_table::Body;
use crate::error::{Quoted, Result};
use crate::schema::{Column, IndexDefinition, IndexKind, Kind, SqlType};
use crate::sql::catalog::{Constraint, DraftTable, Rule};
use crate::sql::text::Cursor;

/// The modules that come with SQLite name their columns in their arguments.
pub(super) fn read(table: &mut DraftTable, mut cursor: Cursor<'_>) -> Result<Body> {
    let line = cursor.line();
    table.is_virtual = true;
    cursor.expect("USING")?;
    let module = cursor.name()?.to_ascii_lowercase();
    let (integer, is_rtree) =
        (SqlType::plain("INTEGER", Kind::signed(64)), module.starts_with("rtree"));
    let sql_type = match module.as_str() {
        "fts3" | "fts4" | "fts5" => SqlType::plain("TEXT", Kind::Text),
        "rtree" => SqlType::plain("REAL", Kind::Double),
        "rtree_i32" => integer.clone(),
        _ => {
            let cause = format!("only the module {} knows its columns", Quoted(&module));
            return Ok(Body::Unreadable(cause));
        }
    };
    let arguments = if cursor.is_empty() { Vec::new() } else { cursor.group()?.list()? };
    let mut constraints = Vec::new();
    for mut argument in arguments {
        let is_auxiliary = argument.eat("+");
        let name = argument.name()?;
        if is_rtree && table.columns.is_empty() {
            table.add(Column::new(&name, integer.clone()), line)?;
            let rule = Rule::Index(IndexDefinition::on(IndexKind::PrimaryKey, &[name]));
            constraints.push(Constraint { name: None, rule, line });
        } else if !argument.at("=") {
            let sql_type =
                if is_auxiliary { SqlType::plain("", Kind::Other) } else { sql_type.clone() };
            table.add(Column::new(name, sql_type), line)?;
        }
    }
    if table.columns.is_empty() {
        table.add(Column::new("content", sql_type), line)?;
    }
    Ok(Body::Read(constraints))
}

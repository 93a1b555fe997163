//! Works out the columns of `CREATE TABLE ... AS`, where the query only picks columns of one table.

use crate::schema::{Column, Dialect, Kind, SqlType};
use crate::sql::catalog::Catalog;
use crate::sql::text::Cursor;

const CLAUSES: &[&str] = &["WHERE", "ORDER", "LIMIT", "GROUP", "WITH"];

impl Catalog {
    /// Reads what follows the new table's name. It gives `None` for any other kind of query.
    pub(super) fn query_columns(&self, mut cursor: Cursor<'_>) -> Option<Vec<Column>> {
        cursor.eat("AS");
        if cursor.at("(") {
            let group = cursor.group().ok()?;
            cursor = Some(group).filter(|_| cursor.is_empty() || cursor.at("WITH"))?;
        }
        let mut items = Vec::new();
        if !cursor.eat("TABLE") {
            cursor.expect("SELECT").ok()?;
            cursor.eat("DISTINCT");
            items = cursor.take_until(&["FROM"]).ok()?.list().ok()?;
            cursor.expect("FROM").ok()?;
        }
        let source = &self.tables[self.find(&cursor.qualified_name().ok()?)?];
        cursor.eat("AS");
        let alias = cursor.take_until(CLAUSES).ok()?;
        let is_combined = cursor.holds(&["UNION", "EXCEPT", "INTERSECT"]);
        if alias.rest.len() > 1 || is_combined || source.has_unknown_columns() {
            return None;
        }
        let mut columns = if items.is_empty() { source.columns.clone() } else { Vec::new() };
        for mut item in items {
            if matches!(item.rest, [_, dot, ..] if dot.is(".")) {
                item.rest = &item.rest[2..];
            }
            if item.eat("*") {
                columns.extend_from_slice(&source.columns);
            } else if item.peek()?.is_name() {
                let mut column = source.columns[source.find(&item.name().ok()?)?].clone();
                if item.eat("AS") {
                    column.name = item.name().ok()?;
                }
                columns.push(column);
            }
            if !item.is_empty() {
                return None;
            }
        }
        Some(columns.into_iter().map(|column| copy(column, self.dialect)).collect())
    }
}

/// What each database keeps of a column that a query copies.
fn copy(column: Column, dialect: Dialect) -> Column {
    match dialect {
        Dialect::MySql => Column { is_auto_increment: false, generated: None, ..column },
        Dialect::Postgres => Column::new(column.name, column.sql_type),
        Dialect::Sqlite => {
            let (text, kind) = match column.sql_type.kind {
                kind @ Kind::Integer { .. } => ("INT", kind),
                Kind::Text => ("TEXT", Kind::Text),
                Kind::Double => ("REAL", Kind::Double),
                // SQLite gives the other columns the type `NUM` or none, but their values are
                // unchanged, so the original type is kept.
                _ => return Column::new(column.name, column.sql_type),
            };
            Column::new(column.name, SqlType::plain(text, kind))
        }
    }
}

//! Reads keys and indexes.

use super::catalog::Catalog;
use super::cursor::Cursor;
use super::draft::{Draft, Reference, Rule};
use super::token::TokenKind;
use crate::error::{Error, Result};
use crate::schema::Dialect;

const STARTS: &[&str] = &["CONSTRAINT", "PRIMARY KEY", "UNIQUE", "FOREIGN KEY", "CHECK"];
const ACTIONS: &[&str] = &["CASCADE", "RESTRICT", "SET NULL", "SET DEFAULT", "NO ACTION"];

/// A constraint of a table, whose columns may be defined after it.
pub(super) struct TableConstraint {
    name: Option<String>,
    columns: Vec<String>,
    rule: Rule,
    line: usize,
}

impl TableConstraint {
    pub(super) fn add_to(self, table: &mut Draft) -> Result<()> {
        let positions = self.columns.iter().map(|column| table.position(column, self.line));
        let positions = positions.collect::<Result<_>>()?;
        table.constrain(self.name, positions, self.rule);
        Ok(())
    }
}

/// Whether this part of a table is a constraint and not a column.
pub(super) fn at_constraint(cursor: &Cursor<'_>) -> bool {
    cursor.at_any(STARTS)
        || cursor.at_any(match cursor.dialect {
            Dialect::Sqlite => &[],
            Dialect::Postgres => &["EXCLUDE USING", "EXCLUDE (", "NOT NULL"],
            Dialect::MySql => {
                &["KEY", "INDEX", "FULLTEXT", "SPATIAL", "VECTOR KEY", "VECTOR INDEX", "PERIOD FOR"]
            }
        })
}

impl Catalog {
    /// Reads to the end of the cursor, since SQLite needs no commas between constraints.
    pub(super) fn table_constraints(
        &self,
        cursor: &mut Cursor<'_>,
    ) -> Result<Vec<TableConstraint>> {
        let mut constraints = Vec::new();
        while !cursor.is_empty() {
            constraints.extend(self.table_constraint(cursor)?);
            cursor.skip_to(STARTS)?;
        }
        Ok(constraints)
    }

    fn table_constraint(&self, cursor: &mut Cursor<'_>) -> Result<Option<TableConstraint>> {
        let line = cursor.line();
        let mut name = None;
        if cursor.eat("CONSTRAINT") && !cursor.at_any(STARTS) {
            name = Some(cursor.name()?);
        }
        let kinds =
            ["PRIMARY KEY", "FOREIGN KEY", "UNIQUE KEY", "UNIQUE INDEX", "UNIQUE", "KEY", "INDEX"];
        let Some(kind) = cursor.eat_any(&kinds) else {
            if !cursor.is_empty() && !at_constraint(cursor) {
                return Err(cursor.expected("a constraint"));
            }
            return cursor.skip().map(|()| None);
        };
        cursor.eat("IF NOT EXISTS");
        if self.dialect == Dialect::MySql && !cursor.at_any(&["(", "USING"]) {
            name.get_or_insert(cursor.name()?);
        }
        cursor.skip_to(&["("])?;
        let Some(columns) = key_columns(cursor)? else { return Ok(None) };
        let rule = match kind {
            "PRIMARY KEY" => Rule::PrimaryKey,
            "KEY" | "INDEX" => Rule::Index,
            "FOREIGN KEY" => {
                cursor.expect("REFERENCES")?;
                let reference = self.reference(cursor)?;
                if ![0, columns.len()].contains(&reference.columns.len()) {
                    return Err(Error::at(line, "the two sides of a foreign key differ in length"));
                }
                Rule::References(reference)
            }
            _ => Rule::Unique,
        };
        Ok(Some(TableConstraint { name, columns, rule, line }))
    }

    /// Reads what follows `REFERENCES`.
    pub(super) fn reference(&self, cursor: &mut Cursor<'_>) -> Result<Reference> {
        let candidates = self.candidates(&cursor.qualified_name()?);
        let columns =
            if cursor.at("(") { key_columns(cursor)?.unwrap_or_default() } else { Vec::new() };
        let mut reference = Reference { candidates, columns, on_delete: None, on_update: None };
        loop {
            let mut ahead = *cursor;
            if ahead.eat("MATCH") {
                ahead.advance();
            } else if let Some(event) = ahead.eat_any(&["ON DELETE", "ON UPDATE"])
                && let Some(action) = ahead.eat_any(ACTIONS)
            {
                let slot = if event == "ON DELETE" {
                    &mut reference.on_delete
                } else {
                    &mut reference.on_update
                };
                *slot = Some(action).filter(|&action| action != "NO ACTION");
                if ahead.at("(") {
                    ahead.skip()?;
                }
            } else {
                return Ok(reference);
            }
            *cursor = ahead;
        }
    }

    /// Reads what follows `CREATE [UNIQUE] INDEX`.
    pub(super) fn create_index(&mut self, mut cursor: Cursor<'_>, is_unique: bool) -> Result<()> {
        cursor.eat("CONCURRENTLY");
        cursor.eat("IF NOT EXISTS");
        let name = if cursor.at("ON") { None } else { Some(cursor.qualified_name()?.local) };
        cursor.skip_to(&["ON"])?;
        cursor.expect("ON")?;
        cursor.eat("ONLY");
        // An index may also be on a materialized view.
        let Some(position) = self.find(&cursor.qualified_name()?) else { return Ok(()) };
        cursor.skip_to(&["("])?;
        let columns = key_columns(&mut cursor)?;
        cursor.skip_to(&["WHERE"])?;
        let table = &mut self.tables[position];
        let columns = columns.and_then(|names| names.iter().map(|name| table.find(name)).collect());
        if let Some(columns) = columns.filter(|_| cursor.is_empty()) {
            self.index_owners.extend(name.clone().map(|name| (name, position)));
            table.constrain(name, columns, if is_unique { Rule::Unique } else { Rule::Index });
        }
        Ok(())
    }
}

/// The names in `(a, b DESC, c(10))`, or `None` if a part is an expression.
fn key_columns(cursor: &mut Cursor<'_>) -> Result<Option<Vec<String>>> {
    let group = cursor.group()?;
    if group.is_empty() {
        return Err(group.expected("a column"));
    }
    let column = |mut part: Cursor<'_>| {
        let name = part.name().ok()?;
        let is_prefix =
            matches!(part.rest, [open, size, ..] if open.is("(") && size.kind == TokenKind::Number);
        (is_prefix || part.peek().is_none_or(|token| token.is_name())).then_some(name)
    };
    Ok(group.list()?.into_iter().map(column).collect())
}

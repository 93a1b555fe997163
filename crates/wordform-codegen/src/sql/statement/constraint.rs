//! Reads a table's keys and checks.

use super::index::read_definition;
use crate::error::{Error, Result};
use crate::schema::{Dialect, IndexDefinition, IndexKind, KeyRules};
use crate::sql::catalog::{Catalog, Constraint, Reference, Rule};
use crate::sql::text::{Cursor, spell};

const STARTS: &[&str] = &["CONSTRAINT", "PRIMARY KEY", "UNIQUE", "FOREIGN KEY", "CHECK"];
const INDEXES: &[&str] =
    &["PRIMARY KEY", "UNIQUE", "KEY", "INDEX", "EXCLUDE", "FULLTEXT", "SPATIAL", "VECTOR"];
const ACTIONS: &[&str] = &["CASCADE", "RESTRICT", "SET NULL", "SET DEFAULT", "NO ACTION"];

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
    pub(super) fn table_constraints(&self, cursor: &mut Cursor<'_>) -> Result<Vec<Constraint>> {
        let mut constraints = Vec::new();
        while !cursor.is_empty() {
            constraints.extend(self.table_constraint(cursor)?);
            cursor.skip_to(STARTS)?;
        }
        Ok(constraints)
    }

    fn table_constraint(&self, cursor: &mut Cursor<'_>) -> Result<Option<Constraint>> {
        let line = cursor.line();
        let mut name = None;
        if cursor.eat("CONSTRAINT") && !cursor.at_any(STARTS) {
            cursor.eat("IF NOT EXISTS");
            name = Some(cursor.name()?);
        }
        let rule = if cursor.eat("CHECK") {
            Rule::Check(spell(cursor.group()?.rest))
        } else if cursor.eat("NOT NULL") {
            Rule::NotNull(cursor.name()?)
        } else if cursor.eat("FOREIGN KEY") {
            name = name.or(read_index_name(cursor)?);
            let columns = names(cursor)?;
            cursor.expect("REFERENCES")?;
            let reference = self.reference(columns, cursor)?;
            if ![0, reference.columns.len()].contains(&reference.parent_columns.len()) {
                return Err(Error::at(line, "the two sides of a foreign key differ in length"));
            }
            Rule::ForeignKey(reference)
        } else if let Some(word) = cursor.eat_any(INDEXES) {
            cursor.eat_any(&["KEY", "INDEX"]);
            name = read_index_name(cursor)?.or(name);
            let kind = match word {
                "PRIMARY KEY" => IndexKind::PrimaryKey,
                "UNIQUE" => IndexKind::UniqueConstraint,
                "EXCLUDE" => IndexKind::Exclusion,
                _ => IndexKind::Index,
            };
            let mut index = read_definition(kind, cursor)?;
            let method = word.to_ascii_lowercase();
            if IndexDefinition::SPECIAL_METHODS.contains(&method.as_str()) {
                index.method = Some(method);
            }
            Rule::Index(index)
        } else if cursor.is_empty() || at_constraint(cursor) {
            return cursor.skip().map(|()| None);
        } else {
            return Err(cursor.expected("a constraint"));
        };
        Ok(Some(Constraint { name, rule, line }))
    }

    /// Reads what follows `REFERENCES`.
    pub(super) fn reference(
        &self,
        columns: Vec<String>,
        cursor: &mut Cursor<'_>,
    ) -> Result<Reference> {
        let candidates = self.candidates(&cursor.qualified_name()?);
        let parent_columns = if cursor.at("(") { names(cursor)? } else { Vec::new() };
        let mut rules = KeyRules::default();
        read_key_rules(&mut rules, cursor)?;
        Ok(Reference { columns, candidates, parent_columns, rules, ..Reference::default() })
    }
}

pub(super) fn read_key_rules(rules: &mut KeyRules, cursor: &mut Cursor<'_>) -> Result<()> {
    loop {
        let mut ahead = *cursor;
        if ahead.eat("MATCH") {
            ahead.advance();
        } else if let Some(words) = ahead.eat_any(&["DEFERRABLE", "NOT DEFERRABLE"]) {
            (rules.is_deferrable, rules.is_deferred) = (words == "DEFERRABLE", false);
        } else if let Some(words) = ahead.eat_any(&["INITIALLY DEFERRED", "INITIALLY IMMEDIATE"]) {
            rules.is_deferred = words == "INITIALLY DEFERRED";
            rules.is_deferrable |= rules.is_deferred;
        } else if let Some(event) = ahead.eat_any(&["ON DELETE", "ON UPDATE"])
            && let Some(action) = ahead.eat_any(ACTIONS)
        {
            let slot =
                if event == "ON DELETE" { &mut rules.on_delete } else { &mut rules.on_update };
            *slot = Some(action).filter(|&action| action != "NO ACTION");
            if ahead.at("(") {
                ahead.skip()?;
            }
        } else {
            return Ok(());
        }
        *cursor = ahead;
    }
}

/// The name that MySQL allows before a key's columns.
fn read_index_name(cursor: &mut Cursor<'_>) -> Result<Option<String>> {
    cursor.eat("IF NOT EXISTS");
    let has_name = cursor.dialect == Dialect::MySql && !cursor.at_any(&["(", "USING"]);
    has_name.then(|| cursor.name()).transpose()
}

/// The names in `(a, b)`.
fn names(cursor: &mut Cursor<'_>) -> Result<Vec<String>> {
    let group = cursor.group()?;
    let names = group.list()?.iter_mut().map(Cursor::name).collect::<Result<Vec<_>>>()?;
    if names.is_empty() { Err(group.expected("a column")) } else { Ok(names) }
}

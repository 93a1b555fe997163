//! Reads the statements that change a schema, and applies each to the catalog.
//!
//! [`Catalog::execute`] picks the reader by a statement's first words. For example,
//! `ALTER TABLE pets ADD age int` goes to `alter_table`, which has `column` and `data_type` read
//! `age int`, and the column is then added to `pets`. Tables, indexes and types are read strictly,
//! so that a typo is an error. Views, triggers and grants are passed over.

mod alter_column;
mod alter_table;
mod column;
mod constraint;
mod create_table;
mod data_type;
mod index;
mod query;
mod user_type;
mod virtual_table;

use super::catalog::{Catalog, UserType};
use super::text::{Cursor, OBJECTS, qualify};
use crate::error::{Quoted, Result};
use crate::schema::Dialect;

/// The words that may come between `CREATE` and the kind of object.
#[rustfmt::skip]
const MODIFIERS: &[&str] = &[
    "OR", "REPLACE", "TEMP", "TEMPORARY", "GLOBAL", "LOCAL", "UNLOGGED", "VIRTUAL", "FOREIGN",
    "UNIQUE", "FULLTEXT", "SPATIAL", "VECTOR", "MATERIALIZED", "RECURSIVE", "CONSTRAINT", "TRUSTED",
    "PROCEDURAL", "DEFAULT", "TEXT", "ACCESS", "DATA", "REFERENCE", "UNDO", "LOGFILE", "RESOURCE",
];

const ALTER_TABLE: &[&str] =
    &["ALTER TABLE", "ALTER FOREIGN TABLE", "ALTER IGNORE TABLE", "ALTER ONLINE TABLE"];

/// The start of a `CREATE` statement.
pub(super) struct Creation<'a> {
    /// One of [`OBJECTS`].
    pub(super) object: &'static str,
    modifiers: Cursor<'a>,
}

impl<'a> Creation<'a> {
    /// Reads from after `CREATE` to after the kind of object.
    pub(super) fn read(cursor: &mut Cursor<'a>) -> Result<Self> {
        let start = *cursor;
        while cursor.eat_any(MODIFIERS).is_some() {}
        if cursor.at_any(&["DEFINER", "ALGORITHM", "SQL SECURITY"]) {
            cursor.skip_to(OBJECTS)?;
        }
        let modifiers = Cursor::new(cursor.since(&start), cursor.dialect);
        match cursor.eat_any(OBJECTS) {
            Some(object) => Ok(Self { object, modifiers }),
            None => Err(cursor.expected("`TABLE` or another kind of object after `CREATE`")),
        }
    }

    fn has(&self, modifiers: &[&str]) -> bool {
        self.modifiers.holds(modifiers)
    }
}

/// Whether a statement could change the generated code.
pub(super) fn changes_models(mut cursor: Cursor<'_>) -> bool {
    if cursor.eat("CREATE") {
        Creation::read(&mut cursor).is_ok_and(|creation| match creation.object {
            "TABLE" => !creation.has(&["TEMP", "TEMPORARY"]) && !cursor.holds(&["PARTITION OF"]),
            object => ["INDEX", "TYPE", "DOMAIN"].contains(&object),
        })
    } else if cursor.eat_any(ALTER_TABLE).is_some() {
        cursor.eat("IF EXISTS");
        cursor.eat("ONLY");
        cursor.path().is_err() || !alter_table::keeps_columns_and_keys(cursor)
    } else {
        let drops = ["DROP TABLE", "DROP INDEX", "DROP TYPE", "DROP DOMAIN", "DROP SCHEMA"];
        cursor.at_any(&drops) || cursor.at_any(&["ALTER TYPE", "ALTER INDEX", "RENAME TABLE"])
    }
}

impl Catalog {
    pub(super) fn execute(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        if cursor.eat("CREATE") {
            self.create(cursor)
        } else if cursor.eat_any(ALTER_TABLE).is_some() {
            self.alter_table(cursor)
        } else if cursor.eat_any(&["ALTER TYPE", "ALTER DOMAIN"]).is_some() {
            self.alter_type(cursor)
        } else if cursor.eat("ALTER INDEX") {
            self.alter_index(cursor)
        } else if cursor.eat("ALTER SCHEMA") {
            let old = self.schema(&cursor.name()?);
            if !cursor.eat("RENAME TO") {
                return Ok(());
            }
            self.rename_schema(&old, &self.schema(&cursor.name()?), cursor.line())
        } else if cursor.eat("DROP") {
            self.drop_objects(cursor)
        } else if cursor.eat_any(&["RENAME TABLE", "RENAME TABLES"]).is_some() {
            cursor.eat("IF EXISTS");
            cursor.list()?.into_iter().try_for_each(|mut pair| {
                let table = self.find(&pair.qualified_name()?);
                pair.expect("TO")?;
                table.map_or(Ok(()), |table| self.read_new_name(table, pair))
            })
        } else if cursor.eat("COMMENT ON") {
            self.comment(cursor)
        } else {
            Ok(())
        }
    }

    fn create(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let creation = Creation::read(&mut cursor)?;
        match creation.object {
            "TABLE" => self.create_table(cursor, &creation),
            "INDEX" => self.create_index(cursor, &creation),
            "TYPE" => self.create_type(cursor),
            "DOMAIN" => self.create_domain(cursor),
            "SCHEMA" => self.create_schema(cursor),
            "VIEW" | "SEQUENCE" => {
                cursor.eat("IF NOT EXISTS");
                self.other_relations.extend(cursor.qualified_name().map(|name| name.local));
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// PostgreSQL lets the statements that fill a schema follow its name, with no `;` between.
    fn create_schema(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        cursor.eat("IF NOT EXISTS");
        cursor.eat("AUTHORIZATION");
        self.search_path.insert(0, cursor.name()?);
        let mut create_all = || {
            cursor.skip_to(&["CREATE"])?;
            while cursor.eat("CREATE") {
                self.create(cursor.take_until(&["CREATE", "GRANT"])?)?;
                cursor.skip_to(&["CREATE"])?;
            }
            Ok(())
        };
        let outcome = create_all();
        self.search_path.remove(0);
        outcome
    }

    fn drop_objects(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        cursor.eat_any(&["TEMPORARY", "FOREIGN"]);
        let objects = [
            "TABLE",
            "TYPE",
            "DOMAIN",
            "INDEX",
            "SCHEMA",
            "DATABASE",
            "FUNCTION",
            "EXTENSION",
            "OWNED",
        ];
        let Some(object) = cursor.eat_any(&objects) else { return Ok(()) };
        cursor.eat("CONCURRENTLY");
        let may_be_missing = cursor.eat("IF EXISTS");
        let cascades = cursor.holds(&["CASCADE"]);
        for mut item in cursor.list()? {
            let name = item.qualified_name()?;
            match object {
                "TABLE" => {
                    let found = self.candidates(&name).iter().find_map(|name| self.existing(name));
                    found.into_iter().for_each(|table| self.drop_table(table));
                }
                "INDEX" => self.read_index_drop(&name, item, may_be_missing)?,
                "TYPE" | "DOMAIN" => {
                    let found = self.find_type(&name).map(|(name, _)| name.clone());
                    found.into_iter().for_each(|name| self.drop_type(&name));
                }
                "DATABASE" if self.dialect != Dialect::MySql => {}
                "SCHEMA" | "DATABASE" => self.drop_schema(&self.schema(&name.local)),
                "FUNCTION" if cascades => self.drop_function(&name.local),
                "EXTENSION" if cascades && !self.tables.is_empty() => self.notes.push(format!(
                    "only a database knows which columns and indexes go with the extension {}, so all were kept",
                    Quoted(&name.local)
                )),
                "OWNED" if !self.tables.is_empty() => {
                    self.notes.push("only a database knows what DROP OWNED drops, so all was kept".into());
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn comment(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let Some(object) = cursor.eat_any(&["TABLE", "FOREIGN TABLE", "COLUMN", "TYPE"]) else {
            return Ok(());
        };
        let mut path = cursor.path()?;
        cursor.expect("IS")?;
        let comment = if cursor.at("NULL") { None } else { Some(cursor.string()?) };
        let column = path.pop_if(|_| object == "COLUMN");
        let name = qualify(path);
        if object == "TYPE" {
            if let Some((_, &UserType::Enum(position))) = self.find_type(&name) {
                self.enums[position].comment = comment;
            }
        } else if let Some(position) = self.find(&name) {
            let table = &mut self.tables[position];
            match column.map(|column| table.find(&column)) {
                Some(Some(column)) => table.columns[column].comment = comment,
                Some(None) => {}
                None => table.comment = comment,
            }
        }
        Ok(())
    }
}

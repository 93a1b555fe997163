//! Reads a schema from SQL text, by playing its statements against a catalog.
//!
//! It reads tables strictly and steps over everything else. sqlparser's grammar would refuse too
//! much that databases write: `VARCHAR(40) BINARY`, SQLite's types of any words, pg_dump's
//! identity columns and mysqldump's partitions.

mod alter_table;
mod catalog;
mod column;
mod constraint;
mod create_table;
mod cursor;
mod data_type;
mod detect;
mod draft;
mod finish;
mod lexer;
mod script;
mod token;
mod user_type;

use catalog::{Catalog, UserType};
use cursor::{Cursor, qualify};
use script::Script;
use token::TokenKind;

use crate::error::{Error, Result};
use crate::schema::{Dialect, Schema};

/// A word from the name of each thing that `CREATE` can make. Any other may be a misspelt `TABLE`.
#[rustfmt::skip]
const OBJECTS: &[&str] = &[
    "TABLE", "INDEX", "TYPE", "DOMAIN", "VIEW", "FUNCTION", "PROCEDURE", "TRIGGER", "EVENT",
    "PACKAGE", "SEQUENCE", "SCHEMA", "DATABASE", "EXTENSION", "AGGREGATE", "RULE", "POLICY", "ROLE",
    "USER", "GROUP", "LANGUAGE", "OPERATOR", "CAST", "COLLATION", "CONVERSION", "SERVER", "WRAPPER",
    "PUBLICATION", "SUBSCRIPTION", "STATISTICS", "TABLESPACE", "SEARCH", "METHOD", "TRANSFORM",
    "SYSTEM",
];

/// The words that may come between `CREATE` and one of those.
#[rustfmt::skip]
const MODIFIERS: &[&str] = &[
    "OR", "REPLACE", "TEMP", "TEMPORARY", "GLOBAL", "LOCAL", "UNLOGGED", "VIRTUAL", "FOREIGN",
    "UNIQUE", "FULLTEXT", "SPATIAL", "VECTOR", "MATERIALIZED", "RECURSIVE", "CONSTRAINT", "TRUSTED",
    "PROCEDURAL", "DEFAULT", "TEXT", "ACCESS", "DATA", "REFERENCE", "UNDO", "LOGFILE", "RESOURCE",
];

impl Schema {
    /// Reads a dump, a migration or any other SQL script. Without a dialect, it is detected.
    ///
    /// Views, routines and data are passed over.
    ///
    /// ```
    /// use wordform_codegen::{Dialect, Schema};
    ///
    /// let sql = "CREATE TABLE people (id int); ALTER TABLE people ADD PRIMARY KEY (id);";
    /// let schema = Schema::from_sql(sql, Some(Dialect::MySql))?;
    /// assert_eq!(schema.dialect(), Dialect::MySql);
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a table cannot be read, or the script creates none.
    pub fn from_sql(sql: &str, dialect: Option<Dialect>) -> Result<Self, Error> {
        let sql = sql.trim_start_matches('\u{feff}');
        // Classic Mac OS ended lines with a bare CR.
        let mended = (!sql.contains('\n')).then(|| sql.replace('\r', "\n"));
        let sql = mended.as_deref().unwrap_or(sql);
        let mut catalog = Catalog::new(dialect.unwrap_or_else(|| detect::detect(sql)));
        catalog.run(sql)?;
        catalog.finish()
    }

    /// Reads statements that SQLite has stored, each on its own since one may end in a comment.
    #[cfg(feature = "sqlite")]
    pub(crate) fn from_stored_statements(statements: &[String]) -> Result<Self> {
        let mut catalog = Catalog::new(Dialect::Sqlite);
        statements.iter().try_for_each(|sql| catalog.run(sql))?;
        catalog.finish()
    }
}

impl Catalog {
    fn run(&mut self, sql: &str) -> Result<()> {
        let mut script = Script::new(sql, self.dialect);
        while let Some(statement) = script.next_statement()? {
            let cursor = Cursor::new(&statement, self.dialect);
            if cursor.at("DO") { self.run_block(cursor) } else { self.execute(cursor) }?;
        }
        self.notes.append(&mut script.notes);
        Ok(())
    }

    fn execute(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        if cursor.eat("CREATE") {
            self.create(cursor)
        } else if cursor
            .eat_any(&["ALTER TABLE", "ALTER FOREIGN TABLE", "ALTER IGNORE TABLE"])
            .is_some()
        {
            self.alter_table(cursor)
        } else if cursor.eat("ALTER TYPE") {
            self.alter_type(cursor)
        } else if cursor.eat("DROP") {
            self.drop_objects(cursor)
        } else if cursor.eat("RENAME TABLE") {
            cursor.list()?.into_iter().try_for_each(|mut pair| {
                let table = self.find(&pair.qualified_name()?);
                pair.expect("TO")?;
                table.map_or(Ok(()), |table| self.rename_table(table, pair))
            })
        } else if cursor.eat("COMMENT ON") {
            self.comment(cursor)
        } else if cursor.eat_any(&["USE", "SET search_path", "SET LOCAL search_path"]).is_some() {
            cursor.eat_any(&["=", "TO"]);
            let mut schemas = cursor.list()?;
            let names =
                schemas.iter_mut().filter(|name| !name.at("DEFAULT")).flat_map(Cursor::name);
            let is_real = |name: &String| !matches!(name.as_str(), "" | "$user" | "pg_catalog");
            self.search_path = names.filter(is_real).collect();
            Ok(())
        } else if self.dialect == Dialect::Sqlite && cursor.eat("INSERT") {
            // `sqlite3 .dump` makes a virtual table by writing its statement into the schema table.
            let statement = cursor.rest.iter().rfind(|token| token.is_string());
            let sql = statement.map(|token| token.value(self.dialect)).unwrap_or_default();
            if sql.starts_with("CREATE VIRTUAL TABLE") && !sql.contains(';') {
                self.run(&sql)
            } else {
                Ok(())
            }
        } else {
            Ok(())
        }
    }

    fn create(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let start = cursor;
        while cursor.eat_any(MODIFIERS).is_some() {}
        if cursor.at_any(&["DEFINER", "ALGORITHM", "SQL SECURITY"]) {
            cursor.skip_to(OBJECTS)?;
        }
        let modifiers = cursor.since(&start);
        match cursor.eat_any(OBJECTS) {
            Some("TABLE") => self.create_table(cursor, modifiers),
            Some("INDEX") => {
                self.create_index(cursor, modifiers.iter().any(|word| word.is("UNIQUE")))
            }
            Some("TYPE") => self.create_type(cursor),
            Some("DOMAIN") => self.create_domain(cursor),
            Some(_) => Ok(()),
            None => Err(cursor.expected("`TABLE` or another kind of object after `CREATE`")),
        }
    }

    fn drop_objects(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        cursor.eat_any(&["TEMPORARY", "FOREIGN"]);
        let Some(object) = cursor.eat_any(&["TABLE", "TYPE", "DOMAIN", "INDEX"]) else {
            return Ok(());
        };
        cursor.eat("CONCURRENTLY");
        cursor.eat("IF EXISTS");
        for mut item in cursor.list()? {
            let name = item.qualified_name()?;
            if object == "TABLE" {
                if let Some(table) =
                    self.candidates(&name).iter().find_map(|name| self.existing(name))
                {
                    self.remove(table);
                }
            } else if object == "INDEX" {
                let named = if item.eat("ON") { self.find(&item.qualified_name()?) } else { None };
                if let Some(table) = named.or_else(|| self.index_owners.remove(&name.local)) {
                    let constraints = &mut self.tables[table].constraints;
                    constraints
                        .retain(|index| index.is_foreign_key() || !index.is_named(&name.local));
                }
            } else {
                self.drop_type(&name);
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

    /// Migration tools wrap a change in `DO $$ ... $$` to make it only if it is needed. So each
    /// is tried, and one that fails here is taken to be one that the block would not have made.
    fn run_block(&mut self, cursor: Cursor<'_>) -> Result<()> {
        let Some(body) = cursor.rest.iter().find(|token| token.kind == TokenKind::DollarString)
        else {
            return Ok(());
        };
        let mut block = Script::in_block(body);
        // The block may be in another language, with other rules for quotes.
        while let Ok(Some(statement)) = block.next_statement() {
            let mut cursor = Cursor::new(&statement, self.dialect);
            let changes = ["CREATE", "ALTER", "DROP", "COMMENT ON"];
            if let Err(error) = cursor.skip_to(&changes).and_then(|()| self.execute(cursor)) {
                self.notes.push(format!("passed over a statement in a DO block: {error}"));
            }
        }
        Ok(())
    }
}

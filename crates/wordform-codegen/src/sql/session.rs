//! Plays scripts one after another, as one connection to a database would.

use std::collections::{BTreeMap, HashMap};

use super::catalog::Catalog;
use super::procedure::Interpreter;
use super::text::{Cursor, Script};
use crate::error::{Error, Quoted, Result};
use crate::schema::{Dialect, Origin, Schema, Source};

pub(super) struct Session {
    catalog: Catalog,
    interpreter: Interpreter,
    notes: Vec<String>,
    /// Each note with the places that gave it, so that a note given hundreds of times is printed
    /// once.
    note_places: BTreeMap<String, Vec<String>>,
    /// Where the tables of the current script start in the catalog.
    first_table: usize,
    /// The search path to go back to when the transaction ends, after `SET LOCAL`.
    lasting_search_path: Option<Vec<String>>,
    /// The catalog at each savepoint, for `ROLLBACK`. The start of the transaction has the empty
    /// name.
    savepoints: Vec<(String, Catalog)>,
    /// SQLite's `legacy_alter_table` and `foreign_keys`.
    has_legacy_renames: bool,
    enforces_keys: bool,
}

impl Session {
    pub(super) fn new(
        dialect: Dialect,
        declared: HashMap<Origin, String>,
        notes: Vec<String>,
    ) -> Self {
        Self {
            catalog: Catalog::new(dialect, declared),
            interpreter: Interpreter::default(),
            notes,
            note_places: BTreeMap::new(),
            first_table: 0,
            lasting_search_path: None,
            savepoints: Vec::new(),
            has_legacy_renames: false,
            enforces_keys: false,
        }
    }

    pub(super) fn play(&mut self, source: &Source<'_>) -> Result<()> {
        // Tools run each migration in a transaction, and not always over the same connection.
        self.end_transaction();
        for table in self.first_table..self.catalog.tables.len() {
            if self.catalog.tables[table].is_temporary() {
                self.catalog.drop_table(table);
            }
        }
        self.first_table = self.catalog.tables.len();
        let path = source.path.as_deref();
        self.play_statements(source).map_err(|error| error.in_file(path))?;
        for gap in
            self.catalog.tables.iter_mut().skip(self.first_table).flat_map(|table| &mut table.gap)
        {
            gap.cause = gap.cause.clone().in_file(path);
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Result<Schema> {
        let dump = self.catalog.dialect.dump_command();
        for (note, places) in self.note_places {
            let also = match &places[1..] {
                [] => String::new(),
                few if few.len() <= 4 => format!(" (also at {})", few.join(", ")),
                many => format!(" (also at {} and {} more)", many[..3].join(", "), many.len() - 3),
            };
            self.notes
                .push(format!("{}: {note}; to be sure, generate from `{dump}`{also}", places[0]));
        }
        self.catalog.finish(self.notes)
    }

    fn play_statements(&mut self, source: &Source<'_>) -> Result<()> {
        let (dialect, path) = (self.catalog.dialect, source.path.as_deref());
        // A savepoint is a copy of the catalog, so none is made unless it may be needed.
        let may_roll_back = dialect != Dialect::MySql && has_rollback(&source.sql);
        let mut script = Script::new(&source.sql, dialect);
        while let Some(statement) = script.next_statement()? {
            let cursor = Cursor::new(&statement, dialect);
            self.catalog.statement += 1;
            script.notes.extend(select_into_note(cursor));
            self.execute(cursor, may_roll_back)
                .map_err(|error| explain_placeholder(error, cursor))?;
            let mut notes = std::mem::take(&mut self.catalog.notes);
            notes.sort();
            notes.dedup();
            for note in notes {
                let place = match path {
                    Some(path) => format!("{}:{}", path.display(), cursor.line()),
                    None => format!("line {}", cursor.line()),
                };
                self.note_places.entry(note).or_default().push(place);
            }
        }
        self.notes.extend(
            script.notes.into_iter().map(|note| Error::new(note).in_file(path).to_string()),
        );
        Ok(())
    }

    fn execute(&mut self, mut cursor: Cursor<'_>, may_roll_back: bool) -> Result<()> {
        if let Some(verb) = cursor.eat_any(&["BEGIN", "START TRANSACTION", "SAVEPOINT"]) {
            let name = if verb == "SAVEPOINT" { cursor.name()? } else { String::new() };
            self.savepoints.extend(may_roll_back.then(|| (name, self.catalog.clone())));
        } else if cursor.eat_any(&["ROLLBACK", "ABORT"]).is_some() {
            self.roll_back(cursor)?;
        } else if cursor.at_any(&["COMMIT", "END"]) {
            self.end_transaction();
        } else if cursor.eat("PRAGMA") {
            self.pragma(cursor);
        } else if cursor.at("INSERT") {
            self.insert_virtual_table(cursor)?;
        } else if let Some((schemas, is_local)) = read_search_path(cursor) {
            let old = std::mem::replace(&mut self.catalog.search_path, schemas);
            self.lasting_search_path =
                is_local.then(|| self.lasting_search_path.take().unwrap_or(old));
        } else {
            self.interpreter.play(&mut self.catalog, cursor)?;
        }
        Ok(())
    }

    fn end_transaction(&mut self) {
        self.savepoints.clear();
        if let Some(path) = self.lasting_search_path.take() {
            self.catalog.search_path = path;
        }
    }

    fn roll_back(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        cursor.eat_any(&["WORK", "TRANSACTION"]);
        let is_partial = cursor.eat_any(&["TO SAVEPOINT", "TO"]).is_some();
        let name = if is_partial { cursor.name()? } else { String::new() };
        if let Some(at) =
            self.savepoints.iter().rposition(|(own, _)| own.eq_ignore_ascii_case(&name))
        {
            self.savepoints.truncate(at + 1);
            let statement = self.catalog.statement;
            self.catalog.clone_from(&self.savepoints[at].1);
            self.catalog.statement = statement;
        }
        if !is_partial {
            self.end_transaction();
        }
        Ok(())
    }

    fn pragma(&mut self, cursor: Cursor<'_>) {
        let is_on = cursor.rest.iter().any(|value| value.is_any(&["ON", "1", "TRUE", "YES"]));
        if cursor.at("legacy_alter_table") {
            self.has_legacy_renames = is_on;
        } else if cursor.at("foreign_keys") {
            self.enforces_keys = is_on;
        }
        self.catalog.keys_follow_renames = self.enforces_keys || !self.has_legacy_renames;
    }

    /// `sqlite3 .dump` makes a virtual table by writing its statement into the schema table.
    fn insert_virtual_table(&mut self, cursor: Cursor<'_>) -> Result<()> {
        let Some(text) = cursor.rest.iter().rfind(|token| token.is_string()) else { return Ok(()) };
        let sql = text.value(cursor.dialect);
        if cursor.dialect == Dialect::Sqlite && sql.starts_with("CREATE VIRTUAL TABLE") {
            let tokens = Script::new(&sql, cursor.dialect).next_statement()?.unwrap_or_default();
            self.catalog.execute(Cursor::new(&tokens, cursor.dialect))?;
        }
        Ok(())
    }
}

fn has_rollback(sql: &str) -> bool {
    let mut words = sql.split(|c: char| !c.is_ascii_alphabetic());
    words.any(|word| word.eq_ignore_ascii_case("rollback") || word.eq_ignore_ascii_case("abort"))
}

/// The schemas that a statement sets as the search path, and whether only for this transaction.
fn read_search_path(mut cursor: Cursor<'_>) -> Option<(Vec<String>, bool)> {
    let is_real = |name: &String| !matches!(name.as_str(), "" | "$user" | "pg_catalog");
    if cursor.at_any(&["RESET search_path", "RESET ALL"]) {
        return Some((Vec::new(), false));
    }
    if cursor.eat_any(&["SELECT set_config", "SELECT pg_catalog . set_config"]).is_some() {
        let [name, mut value, is_local] = cursor.group().ok()?.list().ok()?.try_into().ok()?;
        let list = value.string().ok().filter(|_| name.at("'search_path'"))?;
        let names = list.split(',').map(|name| name.trim().trim_matches('"').to_owned());
        return Some((names.filter(is_real).collect(), is_local.at("TRUE")));
    }
    let verb = cursor.eat_any(&["SET LOCAL", "SET SESSION", "SET", "USE"])?;
    if verb != "USE" {
        cursor.eat_any(&["search_path =", "search_path TO", "SCHEMA"])?;
    }
    let mut schemas = cursor.list().ok()?;
    let names = schemas.iter_mut().filter(|name| !name.at("DEFAULT")).flat_map(Cursor::name);
    Some((names.filter(is_real).collect(), verb == "SET LOCAL"))
}

fn select_into_note(mut cursor: Cursor<'_>) -> Option<String> {
    if cursor.dialect != Dialect::Postgres || !cursor.at("SELECT") {
        return None;
    }
    cursor.skip_to(&["INTO"]).ok()?;
    cursor.eat_any(&["INTO TABLE", "INTO UNLOGGED", "INTO"])?;
    let name = cursor
        .qualified_name()
        .ok()
        .filter(|name| !["temp", "temporary"].contains(&&*name.local))?;
    let (name, line) = (name.to_string(), cursor.line());
    Some(format!("left out the table {}, which SELECT INTO makes on line {line}", Quoted(&name)))
}

/// Flyway's `${name}` and Go's `{{ name }}` are filled in before the database sees them.
fn explain_placeholder(error: Error, statement: Cursor<'_>) -> Error {
    if statement.rest.iter().any(|token| token.is("{")) {
        error.advise(
            "the statement has a placeholder, so fill that in first or generate from a dump",
        )
    } else {
        error
    }
}

//! Reads a schema from a SQLite database file.

use std::path::Path;

use rusqlite::{Connection, OpenFlags};

use crate::error::Error;
use crate::schema::{Dialect, Schema, Source, Sources};

/// Tables come before their indexes. An index that SQLite made for a constraint has no text.
const STATEMENTS: &str = "SELECT sql FROM sqlite_schema \
    WHERE type IN ('table', 'index') AND sql IS NOT NULL ORDER BY type DESC";

impl Schema {
    /// Reads the schema of a SQLite database, which is opened read-only.
    ///
    /// ```
    /// let error = wordform_codegen::Schema::from_sqlite("no/such/app.db").unwrap_err();
    /// assert!(error.message().contains("unable to open"));
    /// ```
    ///
    /// # Errors
    ///
    /// If the file is missing, damaged or not a SQLite database, or holds no tables.
    pub fn from_sqlite(path: impl AsRef<Path>) -> Result<Self, Error> {
        let statements = stored_statements(path.as_ref())
            .map_err(|error| Error::new(format!("cannot read it as a SQLite database: {error}")))?;
        // Line numbers are dropped, since the user has no file in which to look them up.
        let unplaced = |error: &Error| Error::new(error.message());
        // Each statement is a script of its own, since one may end in a comment.
        let scripts = statements.into_iter().map(|sql| Source::new(None, sql)).collect();
        let sources = Sources { scripts, dialect: Some(Dialect::Sqlite), ..Sources::default() };
        let mut schema = Self::from_sources(sources).map_err(|error| unplaced(&error))?;
        schema.gaps.iter_mut().for_each(|(_, gap)| gap.cause = unplaced(&gap.cause));
        Ok(schema)
    }
}

fn stored_statements(path: &Path) -> rusqlite::Result<Vec<String>> {
    // After `./`, a name that starts with `file:` is not taken for a URI.
    let path = Path::new(".").join(path);
    let connection = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
    // With this setting, SQLite does not insist on parsing every view and trigger first.
    connection.pragma_update(None, "writable_schema", true)?;
    connection.prepare(STATEMENTS)?.query_map([], |row| row.get(0))?.collect()
}

//! Reads a schema from SQL text, by playing its statements as a database would.
//!
//! `detect` guesses the dialect, `text/` cuts a script into statements, and a [`Session`] hands
//! each to the code that knows it: `statement/` for `CREATE`, `ALTER` and `DROP`, and `procedure/`
//! for blocks and calls. Those change the `catalog/`, which in the end becomes the [`Schema`]. So
//! `CREATE TABLE a (id int); ALTER TABLE a RENAME TO b` gives one table, `b`.
//!
//! It reads tables strictly and steps over everything else. A general parser such as sqlparser
//! refuses too much that databases write: `VARCHAR(40) BINARY`, SQLite's types of any words,
//! pg_dump's identity columns and mysqldump's partitions.

mod catalog;
mod detect;
mod procedure;
mod session;
mod statement;
mod text;

use std::collections::HashMap;
use std::sync::Arc;

use session::Session;

use crate::error::{Error, Result};
use crate::schema::{Dialect, Name, Origin, Schema, Source, Sources};

impl Schema {
    /// Reads a dump, a migration or any other SQL script. Without a dialect, it is detected.
    ///
    /// Views, data and the down sections of migrations are passed over.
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
        let scripts = vec![Source::new(None, sql)];
        Self::from_sources(Sources { scripts, dialect, ..Sources::default() })
    }

    pub(crate) fn from_sources(sources: Sources<'_>) -> Result<Self> {
        let mut schema = play(&sources, HashMap::new())?;
        if !schema.gaps.is_empty() {
            schema.sources = Some(Arc::new(sources.into_owned()));
        }
        Ok(schema)
    }

    /// Plays the scripts again, with the columns that `definition` gives for tables whose SQL lacks
    /// them. Returns `None` if it gives none.
    pub(crate) fn with_definitions<'a>(
        &self,
        definition: impl Fn(&Name) -> Option<&'a String>,
    ) -> Result<Option<Self>> {
        let gaps = self.gaps.iter();
        let declared: HashMap<_, _> = gaps
            .filter_map(|(name, gap)| Some((gap.origin.clone(), definition(name)?.clone())))
            .collect();
        let sources = self.sources.as_deref().filter(|_| !declared.is_empty());
        sources.map(|sources| play(sources, declared)).transpose()
    }
}

fn play(sources: &Sources<'_>, declared: HashMap<Origin, String>) -> Result<Schema> {
    let guess = detect::guess(sources);
    let mut session = Session::new(guess.dialect, declared, sources.notes.clone());
    let played = sources.scripts.iter().try_for_each(|script| session.play(script));
    let mut schema =
        played.and_then(|()| session.finish()).map_err(|error| guess.explain(error))?;
    schema.notes.splice(0..0, guess.uncertainty_note(&schema));
    Ok(schema)
}

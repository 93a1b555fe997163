//! Plays the procedural code that migrations wrap their changes in.
//!
//! That is PostgreSQL's `DO`, a routine that a script creates and then calls, and SQL that is
//! built as text and run with `EXECUTE`. Conditions mostly ask the database about its own schema:
//!
//! ```sql
//! IF NOT EXISTS (SELECT 1 FROM pg_type WHERE typname = 'mood') THEN CREATE TYPE mood ...
//! ```
//!
//! The catalog can answer those. What depends on anything else, such as rows, is played as if it
//! ran, and gets a note.
//!
//! `flow` tracks which branches run, `value` evaluates expressions, `system_views` answers queries
//! such as the one above, and `routine` remembers and calls functions.

mod flow;
mod routine;
mod system_views;
mod value;

use std::collections::HashMap;
use std::rc::Rc;

use flow::{Flow, Truth};
use routine::Routine;
use value::{Scope, UNKNOWN, Value};

use super::catalog::Catalog;
use super::statement::changes_models;
use super::text::{Cursor, Script};
use crate::error::Result;
use crate::schema::Dialect;

/// How deep blocks may call each other, and how many one statement may run.
const MAX_CALL_DEPTH: usize = 16;
const MOST_BLOCKS: usize = 2000;

const UNCERTAIN: &str =
    "only a database knows whether a change in this block is made, and it was taken to be";
const DYNAMIC: &str = "this runs SQL that is only known to a database, and that was not played";

#[derive(Default)]
pub(super) struct Interpreter {
    routines: HashMap<String, Rc<Routine>>,
    /// The variables in scope. MySQL's `@name` and prepared statements are in every scope.
    variables: HashMap<String, Value>,
    prepared: HashMap<String, Value>,
    /// The routines that are running, outermost first. Other blocks have an empty name.
    running: Vec<String>,
    blocks_run: usize,
}

impl Interpreter {
    /// Plays a statement of a script.
    pub(super) fn play(&mut self, catalog: &mut Catalog, cursor: Cursor<'_>) -> Result<()> {
        self.blocks_run = 0;
        self.statement(catalog, cursor, Truth::Yes)
    }

    fn statement(
        &mut self,
        catalog: &mut Catalog,
        mut cursor: Cursor<'_>,
        runs: Truth,
    ) -> Result<()> {
        if cursor.eat("DO") {
            self.run_do(catalog, cursor, runs)
        } else if cursor.eat("PREPARE") {
            let name = cursor.name()?.to_lowercase();
            let sql =
                if cursor.eat("FROM") { self.scope(catalog).value(cursor) } else { Value::Null };
            self.prepared.insert(name, sql);
            Ok(())
        } else if cursor.eat("EXECUTE") {
            let is_text = cursor.eat("IMMEDIATE")
                || (catalog.dialect == Dialect::Postgres && !self.running.is_empty());
            let source = cursor.take_until(&["INTO", "USING"])?;
            self.forget_targets(cursor);
            let sql = if is_text {
                self.scope(catalog).value(source)
            } else {
                let name = source.peek().map(|name| name.text.to_lowercase()).unwrap_or_default();
                self.prepared.get(&name).cloned().unwrap_or(Value::Null)
            };
            self.run_text(catalog, &sql, runs);
            Ok(())
        } else if cursor.at_any(&["SELECT", "PERFORM", "CALL"]) {
            self.call_routines(catalog, cursor, runs)?;
            self.select_into(catalog, cursor, runs);
            Ok(())
        } else if cursor.at("SET") && catalog.dialect == Dialect::MySql {
            cursor.advance();
            cursor.list()?.into_iter().try_for_each(|part| self.assign(catalog, part, runs))
        } else if matches!(cursor.rest, [_, next, ..] if next.is_any(&[":", "="])) {
            self.call_routines(catalog, cursor, runs)?;
            self.assign(catalog, cursor, runs)
        } else {
            self.forget_targets(cursor);
            self.define_routine(cursor);
            if runs == Truth::Maybe && changes_models(cursor) {
                catalog.notes.push(UNCERTAIN.to_owned());
            }
            catalog.execute(cursor)
        }
    }

    fn scope<'a>(&'a self, catalog: &'a Catalog) -> Scope<'a> {
        Scope::new(catalog, &self.variables)
    }

    fn run_do(&mut self, catalog: &mut Catalog, mut cursor: Cursor<'_>, runs: Truth) -> Result<()> {
        if catalog.dialect != Dialect::Postgres {
            return Ok(());
        }
        let (mut body, mut language) = (None, "plpgsql".to_owned());
        while !cursor.is_empty() {
            if cursor.eat("LANGUAGE") {
                language = cursor.name()?.to_ascii_lowercase();
            } else if body.is_none() {
                body = Some(cursor.string()?);
            } else {
                return Err(cursor.expected("`;` after the block"));
            }
        }
        if language == "plpgsql" {
            self.run_block(catalog, "", &body.unwrap_or_default(), runs);
        } else {
            catalog.notes.push("this block is not in PL/pgSQL, and was not played".to_owned());
        }
        Ok(())
    }

    /// Runs SQL that was built as text. If part of the text is unknown, it only adds a note, and
    /// only if the SQL might change a table.
    fn run_text(&mut self, catalog: &mut Catalog, sql: &Value, runs: Truth) {
        match sql {
            Value::Known(sql) => self.run_block(catalog, "", sql, runs),
            Value::Unknown(known_text) => {
                let mut script = Script::in_block(known_text, catalog.dialect);
                while let Ok(Some(tokens)) = script.next_statement() {
                    let has_unknown_verb =
                        tokens.iter().take(2).any(|token| token.text.contains(UNKNOWN))
                            && (tokens[0].text.contains(UNKNOWN)
                                || tokens[0].is_any(&["CREATE", "ALTER", "DROP"]));
                    if has_unknown_verb || changes_models(Cursor::new(&tokens, catalog.dialect)) {
                        catalog.notes.push(DYNAMIC.to_owned());
                    }
                }
            }
            Value::Null => {}
        }
    }

    /// A statement that fails in a block is noted and passed over, since the block may expect that.
    fn run_block(&mut self, catalog: &mut Catalog, name: &str, body: &str, runs: Truth) {
        self.blocks_run += 1;
        if self.running.len() == MAX_CALL_DEPTH || self.blocks_run > MOST_BLOCKS {
            return catalog.notes.push("this makes too many calls to follow them all".to_owned());
        }
        self.running.push(name.to_owned());
        let mut script = Script::in_block(body, catalog.dialect);
        let mut flow = Flow::new(runs);
        loop {
            let statement = script.next_statement();
            let is_last = !matches!(statement, Ok(Some(_)));
            let outcome = statement.and_then(|tokens| {
                let tokens = tokens.unwrap_or_default();
                self.step(catalog, &mut flow, Cursor::new(&tokens, catalog.dialect))
            });
            if let Err(error) = outcome {
                catalog
                    .notes
                    .push(format!("passed over a statement in this block: {}", error.message()));
            }
            if is_last {
                break;
            }
        }
        self.running.pop();
    }

    fn step(
        &mut self,
        catalog: &mut Catalog,
        flow: &mut Flow,
        mut cursor: Cursor<'_>,
    ) -> Result<()> {
        flow.follow(&mut cursor, |condition| self.scope(catalog).value(condition).truth())?;
        match flow.runs() {
            _ if cursor.is_empty() => Ok(()),
            Truth::No => {
                if cursor.at_any(&["CREATE TABLE", "DROP TABLE"]) {
                    catalog.notes.push("passed over a CREATE TABLE or DROP TABLE that this block would not run in a new database".to_owned());
                }
                Ok(())
            }
            runs if flow.is_declaring => self.assign(catalog, cursor, runs),
            runs => self.statement(catalog, cursor, runs),
        }
    }

    /// Reads `name := value`, or a declaration such as `name text DEFAULT value`.
    fn assign(&mut self, catalog: &Catalog, mut cursor: Cursor<'_>, runs: Truth) -> Result<()> {
        let Some(name) = value::read_variable(&mut cursor) else { return Ok(()) };
        let signs = [": =", "=", "DEFAULT"];
        cursor.skip_to(&signs)?;
        cursor.eat_any(&signs);
        self.set(name, self.scope(catalog).value(cursor), runs);
        Ok(())
    }

    fn set(&mut self, name: String, value: Value, runs: Truth) {
        let value = match self.variables.get(&name) {
            Some(old) if runs != Truth::Yes => Value::either(old, &value),
            _ => value,
        };
        self.variables.insert(name, value);
    }

    fn select_into(&mut self, catalog: &Catalog, cursor: Cursor<'_>, runs: Truth) {
        match (<[String; 1]>::try_from(targets(cursor)), runs) {
            (Ok([name]), Truth::Yes) => self.set(name, self.scope(catalog).value(cursor), runs),
            _ => self.forget_targets(cursor),
        }
    }

    fn forget_targets(&mut self, cursor: Cursor<'_>) {
        for name in targets(cursor) {
            self.variables.remove(&name);
        }
    }
}

/// The variables that a statement fills with `INTO` or `GET DIAGNOSTICS`.
fn targets(mut cursor: Cursor<'_>) -> Vec<String> {
    let mut names = Vec::new();
    let starts = ["INTO STRICT", "INTO", "GET DIAGNOSTICS"];
    while cursor.skip_to(&starts).is_ok() && cursor.eat_any(&starts).is_some() {
        names.extend(value::read_variable(&mut cursor));
        while cursor.eat(",") {
            names.extend(value::read_variable(&mut cursor));
        }
    }
    names
}

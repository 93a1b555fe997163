//! Remembers the functions and procedures that a script creates, and runs those that it calls.

use std::collections::HashMap;
use std::rc::Rc;

use super::Interpreter;
use super::flow::Truth;
use super::value::Value;
use crate::error::{Quoted, Result};
use crate::schema::Dialect;
use crate::sql::catalog::Catalog;
use crate::sql::statement::Creation;
use crate::sql::text::{Cursor, spell};

/// PostGIS's functions that change a table.
const CHANGING_FUNCTIONS: &[&str] = &["AddGeometryColumn (", "DropGeometryColumn ("];

pub(super) struct Routine {
    parameters: Vec<String>,
    body: String,
}

impl Interpreter {
    /// Remembers the routine if `cursor` is at the start of a statement that creates one.
    pub(super) fn define_routine(&mut self, cursor: Cursor<'_>) {
        if let Some((name, routine)) = read_routine(cursor) {
            self.routines.insert(name, Rc::new(routine));
        }
    }

    /// Runs each known routine that a statement calls.
    pub(super) fn call_routines(
        &mut self,
        catalog: &mut Catalog,
        mut cursor: Cursor<'_>,
        runs: Truth,
    ) -> Result<()> {
        if cursor.eat("CALL") {
            let name = cursor.qualified_name()?.local.to_lowercase();
            if !self.routines.contains_key(&name) {
                let name = Quoted(&name);
                catalog
                    .notes
                    .push(format!("the procedure {name} is created elsewhere, and was not played"));
            }
            return self.call(catalog, &name, cursor, runs);
        }
        // A query with a condition may match no row, and then its functions are never called.
        let runs = if cursor.holds(&["WHERE"]) { runs.min(Truth::Maybe) } else { runs };
        while let Some(token) = cursor.peek() {
            if cursor.at_any(CHANGING_FUNCTIONS) {
                catalog.notes.push(format!("{} changes a table, and was not played", token.text));
            }
            cursor.advance();
            if token.is_name() && cursor.at("(") {
                self.call(catalog, &token.value(cursor.dialect).to_lowercase(), cursor, runs)?;
            }
        }
        Ok(())
    }

    fn call(
        &mut self,
        catalog: &mut Catalog,
        name: &String,
        mut cursor: Cursor<'_>,
        runs: Truth,
    ) -> Result<()> {
        let Some(routine) = self.routines.get(name).cloned() else { return Ok(()) };
        if self.running.contains(name) {
            return Ok(());
        }
        let arguments = if cursor.at("(") { cursor.group()?.list()? } else { Vec::new() };
        let values = arguments.into_iter().map(|argument| self.scope(catalog).value(argument));
        let own: HashMap<String, Value> = routine.parameters.iter().cloned().zip(values).collect();
        let mut callers = std::mem::replace(&mut self.variables, own);
        let is_shared = |name: &String, _: &mut Value| name.starts_with('@');
        self.variables.extend(callers.extract_if(is_shared));
        self.run_block(catalog, name, &routine.body, runs);
        callers.extend(self.variables.extract_if(is_shared));
        self.variables = callers;
        Ok(())
    }
}

fn read_routine(mut cursor: Cursor<'_>) -> Option<(String, Routine)> {
    if !cursor.eat("CREATE")
        || !matches!(Creation::read(&mut cursor).ok()?.object, "FUNCTION" | "PROCEDURE")
    {
        return None;
    }
    cursor.eat("IF NOT EXISTS");
    let name = cursor.qualified_name().ok()?.local.to_lowercase();
    let parameter = |mut part: Cursor<'_>| {
        part.eat_any(&["IN", "OUT", "INOUT", "VARIADIC"]);
        part.name().unwrap_or_default().to_lowercase()
    };
    let parameters = cursor.group().ok()?.list().ok()?.into_iter().map(parameter).collect();
    let body = if cursor.dialect == Dialect::Postgres {
        let is_followed =
            ["LANGUAGE plpgsql", "LANGUAGE 'plpgsql'", "LANGUAGE sql", "LANGUAGE 'sql'"];
        let is_followed = cursor.holds(&is_followed);
        cursor.skip_to(&["AS"]).ok()?;
        cursor.advance();
        cursor.string().ok().filter(|_| is_followed).unwrap_or_default()
    } else {
        cursor.skip_to(&["BEGIN", "ALTER", "CREATE", "DROP", "CALL"]).ok()?;
        spell(cursor.rest)
    };
    Some((name, Routine { parameters, body }))
}

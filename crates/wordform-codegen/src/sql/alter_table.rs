//! Reads `ALTER TABLE`, which dumps use for keys and migrations for everything.

use super::catalog::Catalog;
use super::column::read_default;
use super::constraint::at_constraint;
use super::create_table::read_table_comment;
use super::cursor::Cursor;
use super::draft::{Constraint, Draft, Rule};
use crate::error::{Quoted, Result};
use crate::schema::{Dialect, Name};

impl Catalog {
    /// Reads what follows `ALTER TABLE`.
    pub(super) fn alter_table(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let may_be_missing = cursor.eat("IF EXISTS");
        let is_only = cursor.eat("ONLY");
        let name = cursor.qualified_name()?;
        cursor.eat("*");
        // Dumps also alter views and sequences this way, and tables that they have yet to create.
        if self.find(&name).is_none() && (may_be_missing || !cursor.at("ADD")) {
            return Ok(());
        }
        let position = self.position(&name, cursor.line())?;
        let task = format!("cannot alter the table {}", Quoted(&name.to_string()));
        for action in cursor.list().map_err(|error| error.within(&task))? {
            self.act(position, action).map_err(|error| error.within(&task))?;
            if !is_only && changes_column(action) {
                for child in self.descendants(position) {
                    // This fails only if the child has made the same change for itself.
                    _ = self.act(child, action);
                }
            }
        }
        Ok(())
    }

    fn act(&mut self, position: usize, mut action: Cursor<'_>) -> Result<()> {
        let line = action.line();
        if action.eat_any(&["RENAME TO", "RENAME AS"]).is_some() {
            self.rename_table(position, action)
        } else if action.eat("SET SCHEMA") {
            let local = self.tables[position].name.local.clone();
            let name = self.full_name(&Name { schema: Some(action.name()?), local });
            self.rename(position, name, line)
        } else if self.tables[position].unreadable.is_some() {
            Ok(())
        } else if action.eat("RENAME") {
            self.rename_part(position, action)
        } else if action.eat("ADD") {
            self.add_part(position, action)
        } else if action.eat("DROP") {
            drop_part(&mut self.tables[position], action)
        } else if let Some(verb) = action.eat_any(&["MODIFY", "CHANGE"]) {
            self.redefine_column(position, action, verb == "CHANGE")
        } else if action.eat("ALTER") {
            if at_constraint(&action) { Ok(()) } else { self.alter_column(position, action) }
        } else if let Some(verb) = action.eat_any(&["ATTACH PARTITION", "DETACH PARTITION"]) {
            if let Some(partition) = self.find(&action.qualified_name()?) {
                self.tables[partition].parent = (verb == "ATTACH PARTITION").then_some(position);
                self.tables[position].children.push(partition);
            }
            Ok(())
        } else if self.dialect == Dialect::MySql {
            read_table_comment(&mut self.tables[position], action)
        } else {
            Ok(())
        }
    }

    /// Gives a table the name that comes next, in its own schema unless that name has one.
    pub(super) fn rename_table(&mut self, position: usize, mut cursor: Cursor<'_>) -> Result<()> {
        let mut name = cursor.qualified_name()?;
        name.schema = name.schema.or_else(|| self.tables[position].name.schema.clone());
        self.rename(position, name, cursor.line())
    }

    fn rename_part(&mut self, position: usize, mut action: Cursor<'_>) -> Result<()> {
        let start = action;
        let part = action.eat_any(&["COLUMN", "CONSTRAINT", "INDEX", "KEY"]);
        if action.at("TO") {
            // It was a column called `key` or `index`.
            action = start;
        }
        let is_column =
            part.is_none_or(|part| part == "COLUMN" || action.rest.len() == start.rest.len());
        let old = action.name()?;
        if !action.eat("TO") {
            return self.rename_table(position, start);
        }
        let (new, table) = (action.name()?, &mut self.tables[position]);
        if is_column {
            return table.rename(table.position(&old, action.line())?, new, action.line());
        }
        for constraint in
            table.constraints.iter_mut().filter(|constraint| constraint.is_named(&old))
        {
            constraint.name = Some(new.clone());
        }
        Ok(())
    }

    fn add_part(&mut self, position: usize, mut action: Cursor<'_>) -> Result<()> {
        if self.dialect == Dialect::MySql && action.at_any(&["PARTITION", "SYSTEM VERSIONING"]) {
            return Ok(());
        }
        if let [.., using, index, name] = action.rest
            && using.is("USING")
            && index.is("INDEX")
        {
            let is_primary = action.rest.iter().any(|token| token.is("PRIMARY"));
            let name = name.value(self.dialect);
            let mut constraints = self.tables[position].constraints.iter_mut();
            if let Some(index) = constraints.find(|index| is_primary && index.is_named(&name)) {
                index.rule = Rule::PrimaryKey;
            }
            return Ok(());
        }
        if at_constraint(&action) {
            let constraints = self.table_constraints(&mut action)?;
            return constraints
                .into_iter()
                .try_for_each(|key| key.add_to(&mut self.tables[position]));
        }
        action.eat("COLUMN");
        let may_exist = action.eat("IF NOT EXISTS");
        for mut part in if action.at("(") { action.group()?.list()? } else { vec![action] } {
            let line = part.line();
            let definition = self.column_definition(&mut part)?;
            let table = &mut self.tables[position];
            if !(may_exist && table.find(&definition.column.name).is_some()) {
                definition.add_to(table, line)?;
            }
        }
        Ok(())
    }

    /// MySQL's `MODIFY column definition` and `CHANGE old new definition`.
    fn redefine_column(
        &mut self,
        position: usize,
        mut action: Cursor<'_>,
        renames: bool,
    ) -> Result<()> {
        let line = action.line();
        action.eat("COLUMN");
        action.eat("IF EXISTS");
        let old = if renames { Some(action.name()?) } else { None };
        let definition = self.column_definition(&mut action)?;
        let table = &mut self.tables[position];
        let column = table.position(old.as_ref().unwrap_or(&definition.column.name), line)?;
        table.rename(column, definition.column.name.clone(), line)?;
        definition.replace(table, column);
        Ok(())
    }

    fn alter_column(&mut self, position: usize, mut action: Cursor<'_>) -> Result<()> {
        action.eat("COLUMN");
        let name = action.name()?;
        let at = self.tables[position].position(&name, action.line())?;
        if action.eat_any(&["TYPE", "SET DATA TYPE"]).is_some() {
            self.tables[position].columns[at].sql_type =
                self.typed_column(name, &mut action)?.sql_type;
            return Ok(());
        }
        let column = &mut self.tables[position].columns[at];
        if action.eat("SET DEFAULT") {
            read_default(column, &mut action)?;
        } else if action.eat("DROP DEFAULT") {
            column.default = None;
        } else if action.at_any(&["SET NOT NULL", "DROP NOT NULL"]) {
            column.is_nullable = action.at("DROP");
        } else if action.at_any(&["ADD GENERATED", "DROP IDENTITY"]) {
            column.is_auto_increment = action.at("ADD");
        } else if action.at("DROP EXPRESSION") {
            column.generated = None;
        }
        Ok(())
    }
}

fn changes_column(mut action: Cursor<'_>) -> bool {
    action.eat_any(&["ADD", "DROP", "ALTER", "RENAME"]).is_some()
        && !action.at("TO")
        && !at_constraint(&action)
}

fn drop_part(table: &mut Draft, mut action: Cursor<'_>) -> Result<()> {
    if action.eat("PRIMARY KEY") {
        table.constraints.retain(|constraint| !matches!(constraint.rule, Rule::PrimaryKey));
        return Ok(());
    }
    let part = action.eat_any(match action.dialect {
        Dialect::MySql => {
            &["COLUMN", "CONSTRAINT", "FOREIGN KEY", "INDEX", "KEY", "CHECK", "PARTITION"]
        }
        Dialect::Sqlite | Dialect::Postgres => &["COLUMN", "CONSTRAINT"],
    });
    action.eat("IF EXISTS");
    let name = action.name()?;
    // In MySQL, a foreign key and the index under it often share a name.
    let is_dropped = |constraint: &Constraint| match part {
        Some("FOREIGN KEY") => constraint.is_foreign_key(),
        Some("INDEX" | "KEY") => !constraint.is_foreign_key(),
        _ => part == Some("CONSTRAINT"),
    };
    match table.find(&name).filter(|_| matches!(part, None | Some("COLUMN"))) {
        Some(position) => table.remove(position),
        None => table
            .constraints
            .retain(|constraint| !(constraint.is_named(&name) && is_dropped(constraint))),
    }
    Ok(())
}

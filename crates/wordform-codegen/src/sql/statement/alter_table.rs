//! Reads `ALTER TABLE`, which dumps use for keys and migrations for everything.

use super::constraint::{at_constraint, read_key_rules};
use super::create_table::read_table_comment;
use crate::error::{Error, Quoted, Result};
use crate::schema::{Dialect, GapKind, IndexKind, Name};
use crate::sql::catalog::{Catalog, Constraint, DraftTable};
use crate::sql::text::Cursor;

/// A database makes the changes of one statement in this order, however they are written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Drop,
    Retype,
    Define,
    Adjust,
    RenameTable,
}

/// The statement that is being played.
pub(super) struct Alteration {
    pub(super) table: usize,
    /// Whether `ONLY` keeps it from the table's children.
    pub(super) is_only: bool,
    /// These are added last, so that they can use any of the statement's new columns.
    pub(super) constraints: Vec<Constraint>,
}

/// Whether the changes leave the table's columns and keys as they are.
pub(super) fn keeps_columns_and_keys(changes: Cursor<'_>) -> bool {
    #[rustfmt::skip]
    let idle = [
        "OWNER", "ENABLE", "DISABLE", "FORCE", "NO FORCE", "REPLICA", "VALIDATE", "CLUSTER", "SET (",
        "RESET", "SET LOGGED", "SET UNLOGGED", "SET TABLESPACE", "ATTACH", "ENGINE", "AUTO_INCREMENT",
    ];
    changes.list().is_ok_and(|changes| changes.iter().all(|change| change.at_any(&idle)))
}

impl Catalog {
    /// Reads what follows `ALTER TABLE`.
    pub(super) fn alter_table(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let may_be_missing = cursor.eat("IF EXISTS");
        let is_only = cursor.eat("ONLY");
        let start = cursor;
        let name = cursor.qualified_name()?;
        cursor.eat("*");
        if self.find(&name).is_none() {
            if self.find_index(&name).is_some() {
                return self.alter_index(start);
            }
            if may_be_missing || !self.is_outside_table(&name, cursor) {
                return Ok(());
            }
            self.add_outside_table(&name, cursor.line())?;
        }
        let table = self.position(&name, cursor.line())?;
        let task = format!("cannot alter the table {}", Quoted(&name.to_string()));
        let alteration = Alteration { table, is_only, constraints: Vec::new() };
        self.make_changes(alteration, cursor).map_err(|error| error.within(task))
    }

    /// Whether an `ALTER TABLE` on an unknown name changes a table that is created elsewhere. It
    /// may not: dumps also alter views and sequences this way, and drop the constraints of tables
    /// that they have yet to create.
    fn is_outside_table(&mut self, name: &Name, mut changes: Cursor<'_>) -> bool {
        if self.other_relations.contains(&name.local) || name.local.ends_with("_seq") {
            if changes.eat("RENAME TO") {
                self.other_relations.extend(changes.name());
            }
            return false;
        }
        !keeps_columns_and_keys(changes) && (changes.at("ADD") || !changes.holds(&["DROP"]))
    }

    fn add_outside_table(&mut self, written: &Name, line: usize) -> Result<()> {
        let name = self.full_name(written);
        if !self.create_declared(&name, line)? {
            let cause = format!(
                "left out the table {}, which is changed here but created elsewhere",
                Quoted(&name.to_string())
            );
            let mut table = DraftTable::new(name, self.dialect);
            self.mark_gap(&mut table, GapKind::Outside, Error::at(line, cause));
            self.add(table, line)?;
        }
        Ok(())
    }

    fn make_changes(&mut self, mut alteration: Alteration, cursor: Cursor<'_>) -> Result<()> {
        let table = alteration.table;
        // Drops normally run first. But a column that does not exist yet must be one that this
        // statement adds, so its drop runs after the additions.
        let drops_new_column = |mut change: Cursor<'_>| {
            change.eat_any(&["DROP COLUMN", "DROP"]).is_some()
                && matches!(change.rest, [name] if self.tables[table].find(&name.value(self.dialect)).is_none())
        };
        let mut changes: Vec<_> = (cursor.list()?.into_iter())
            .map(|change| {
                (if drops_new_column(change) { Stage::Adjust } else { stage(change) }, change)
            })
            .collect();
        changes.sort_by_key(|&(stage, _)| stage);
        if self.tables[table].has_unknown_columns() {
            changes.retain(|&(stage, _)| stage == Stage::RenameTable);
        }
        let drop_count = changes.partition_point(|&(stage, _)| stage == Stage::Drop);
        let changes: Vec<_> = changes.into_iter().map(|(_, change)| change).collect();
        let (drops, others) = changes.split_at(drop_count);
        drops.iter().try_for_each(|&change| self.make_change(&mut alteration, change))?;
        self.read_column_renames(table, others)?;
        others.iter().try_for_each(|&change| self.make_change(&mut alteration, change))?;
        self.constrain(table, alteration.constraints)
    }

    fn make_change(&mut self, alteration: &mut Alteration, mut change: Cursor<'_>) -> Result<()> {
        let (table, line) = (alteration.table, change.line());
        if change.eat("SET SCHEMA") {
            let local = self.tables[table].name.local.clone();
            self.rename_table(table, Name { schema: self.schema(&change.name()?), local }, line)
        } else if stage(change) == Stage::RenameTable {
            change.eat_any(&["RENAME TO", "RENAME AS", "RENAME"]);
            self.read_new_name(table, change)
        } else if change.eat("RENAME") {
            self.rename_part(table, change)
        } else if change.eat("ADD") {
            self.add_part(alteration, change)
        } else if change.eat("DROP") {
            self.drop_part(alteration, change)
        } else if let Some(verb) = change.eat_any(&["MODIFY", "CHANGE"]) {
            self.redefine_column(alteration, change, verb == "CHANGE")
        } else if change.eat("ALTER CONSTRAINT") {
            let name = Some(change.name()?);
            let mut keys = self.tables[table].references.iter_mut().filter(|key| key.name == name);
            keys.try_for_each(|key| read_key_rules(&mut key.rules, &mut change))
        } else if change.eat("ALTER") {
            if at_constraint(&change) { Ok(()) } else { self.alter_column(alteration, change) }
        } else if let Some(verb) =
            change.eat_any(&["ATTACH PARTITION", "DETACH PARTITION", "INHERIT", "NO INHERIT"])
        {
            let other = self.find(&change.qualified_name()?);
            other.map_or(Ok(()), |other| self.change_inheritance(verb, table, other, line))
        } else if self.dialect == Dialect::MySql {
            read_table_comment(&mut self.tables[table], change)
        } else {
            Ok(())
        }
    }

    fn change_inheritance(
        &mut self,
        verb: &str,
        table: usize,
        other: usize,
        line: usize,
    ) -> Result<()> {
        match verb {
            "INHERIT" => self.link_child(other, table),
            "NO INHERIT" => {
                self.unlink_child(other, table);
                self.tables[table].inherited.clear();
            }
            "ATTACH PARTITION" => {
                self.link_child(table, other);
                self.tables[other].is_partition = true;
            }
            _ => {
                self.unlink_child(table, other);
                self.tables[other].is_partition = false;
                self.copy_keys(table, other, line)?;
            }
        }
        Ok(())
    }

    /// Gives a table the name that comes next, in its own schema unless that name has one.
    pub(super) fn read_new_name(&mut self, table: usize, mut cursor: Cursor<'_>) -> Result<()> {
        let mut name = cursor.qualified_name()?;
        name.schema = name.schema.or_else(|| self.tables[table].name.schema.clone());
        self.rename_table(table, name, cursor.line())
    }

    /// Renames a constraint or an index. Columns were renamed beforehand.
    fn rename_part(&mut self, table: usize, mut change: Cursor<'_>) -> Result<()> {
        let Some(part) =
            change.eat_any(&["CONSTRAINT", "INDEX", "KEY"]).filter(|_| !change.at("TO"))
        else {
            return Ok(());
        };
        let old = change.name()?;
        change.expect("TO")?;
        let new = change.name()?;
        match self.tables[table].index_named(&old) {
            Some(id) => self.rename_index(table, id, new),
            None if self.rename_constraint(table, &old, &new) => {}
            None => self.note_unknown(&part.to_ascii_lowercase(), &old),
        }
        Ok(())
    }

    fn add_part(&mut self, alteration: &mut Alteration, mut change: Cursor<'_>) -> Result<()> {
        if self.dialect == Dialect::MySql && change.at_any(&["PARTITION", "SYSTEM VERSIONING"]) {
            Ok(())
        } else if change.holds(&["KEY USING INDEX", "UNIQUE USING INDEX"])
            && !change.holds(&["INDEX TABLESPACE"])
        {
            self.promote_index(alteration.table, change)
        } else if at_constraint(&change) {
            alteration.constraints.extend(self.table_constraints(&mut change)?);
            Ok(())
        } else {
            self.add_columns(alteration, change)
        }
    }

    /// PostgreSQL's `[CONSTRAINT name] PRIMARY KEY USING INDEX index`, and the same for `UNIQUE`.
    fn promote_index(&mut self, table: usize, mut change: Cursor<'_>) -> Result<()> {
        let name = if change.eat("CONSTRAINT") { Some(change.name()?) } else { None };
        let is_primary = change.eat_any(&["PRIMARY KEY", "UNIQUE"]) == Some("PRIMARY KEY");
        change.expect("USING INDEX")?;
        let old = change.name()?;
        let Some(id) = self.tables[table].index_named(&old) else {
            self.note_unknown("index", &old);
            return Ok(());
        };
        let kind = if is_primary { IndexKind::PrimaryKey } else { IndexKind::UniqueConstraint };
        self.tables[table].indexes.entry(id).and_modify(|index| index.kind = kind);
        self.rename_index(table, id, name.unwrap_or(old));
        self.tables[table].primary_key().iter().for_each(|column| self.require(table, column));
        Ok(())
    }

    fn drop_part(&mut self, alteration: &Alteration, mut change: Cursor<'_>) -> Result<()> {
        let table = alteration.table;
        let part = change.eat_any(match self.dialect {
            Dialect::MySql => &[
                "PRIMARY KEY",
                "COLUMN",
                "CONSTRAINT",
                "FOREIGN KEY",
                "INDEX",
                "KEY",
                "CHECK",
                "PARTITION",
                "SYSTEM VERSIONING",
                "PERIOD FOR",
            ],
            Dialect::Sqlite | Dialect::Postgres => &["PRIMARY KEY", "COLUMN", "CONSTRAINT"],
        });
        let part = part.unwrap_or("COLUMN");
        if part == "PRIMARY KEY" {
            self.drop_primary_key(table);
        }
        if ["PRIMARY KEY", "PARTITION", "SYSTEM VERSIONING", "PERIOD FOR"].contains(&part) {
            return Ok(());
        }
        let may_be_missing = change.eat("IF EXISTS");
        let name = change.name()?;
        let own = &self.tables[table];
        // In MySQL, a foreign key and the index under it often share a name.
        let was_found = match part {
            "COLUMN" => own
                .find(&name)
                .map(|_| self.drop_column(table, &name, alteration.is_only))
                .is_some(),
            "INDEX" | "KEY" => {
                own.index_named(&name).map(|id| self.drop_index(table, id)).is_some()
            }
            "FOREIGN KEY" => self.drop_foreign_key(table, &name),
            _ => self.drop_constraint(table, &name),
        };
        if !was_found && !may_be_missing {
            self.note_unknown(&part.to_ascii_lowercase(), &name);
        }
        Ok(())
    }
}

fn stage(mut change: Cursor<'_>) -> Stage {
    if change.at("DROP") {
        Stage::Drop
    } else if change.at_any(&["ADD", "MODIFY", "CHANGE"]) {
        Stage::Define
    } else if change.at_any(&["RENAME TO", "RENAME AS", "SET SCHEMA"])
        || (change.at("RENAME") && !change.holds(&["TO"]))
    {
        Stage::RenameTable
    } else if change.dialect == Dialect::Postgres && change.eat("ALTER") {
        change.eat("COLUMN");
        change.advance();
        match change.eat_any(&["DROP", "TYPE", "SET DATA TYPE"]) {
            Some("DROP") => Stage::Drop,
            Some(_) => Stage::Retype,
            None => Stage::Adjust,
        }
    } else {
        Stage::Adjust
    }
}

//! Reads the parts of `ALTER TABLE` that add, rename and change columns.

use super::alter_table::Alteration;
use super::column::{Place, read_default, read_option};
use super::create_table::inherit_column;
use crate::error::Result;
use crate::schema::{Column, Dialect};
use crate::sql::catalog::{Catalog, DraftTable};
use crate::sql::text::{Cursor, spell};

impl Catalog {
    /// Reads what follows `ADD`, which in MySQL may be several columns in brackets.
    pub(super) fn add_columns(
        &mut self,
        alteration: &mut Alteration,
        mut change: Cursor<'_>,
    ) -> Result<()> {
        let table = alteration.table;
        change.eat("COLUMN");
        let may_exist = change.eat("IF NOT EXISTS");
        for mut part in if change.at("(") { change.group()?.list()? } else { vec![change] } {
            let line = part.line();
            let definition = self.column_definition(&mut part)?;
            if may_exist && self.tables[table].find(&definition.column.name).is_some() {
                continue;
            }
            let position = self.tables[table].add(definition.column.clone(), line)?;
            place(&mut self.tables[table], position, definition.place, line)?;
            for child in self.descendants(table) {
                inherit_column(&mut self.tables[child], &definition.column, line)?;
            }
            alteration.constraints.extend(definition.constraints);
        }
        Ok(())
    }

    /// Renames the columns of every `RENAME` and `CHANGE` among `changes`, all at once.
    pub(super) fn read_column_renames(
        &mut self,
        table: usize,
        changes: &[Cursor<'_>],
    ) -> Result<()> {
        let mut pairs = Vec::new();
        for mut change in changes.iter().copied() {
            let Some(verb) = change.eat_any(&["RENAME", "CHANGE"]) else { continue };
            change.eat("COLUMN");
            let may_be_missing = change.eat("IF EXISTS");
            let old = change.name()?;
            // Without `TO` after one word, it renames the table, an index or a constraint.
            if (verb == "RENAME" && !change.eat("TO"))
                || (may_be_missing && self.tables[table].find(&old).is_none())
            {
                continue;
            }
            self.tables[table].position(&old, change.line())?;
            pairs.push((old, change.name()?));
        }
        match changes.first() {
            Some(first) if !pairs.is_empty() => self.rename_columns(table, &pairs, first.line()),
            _ => Ok(()),
        }
    }

    /// MySQL's `MODIFY column definition`, and `CHANGE old new definition` once it is renamed.
    pub(super) fn redefine_column(
        &mut self,
        alteration: &mut Alteration,
        mut change: Cursor<'_>,
        has_old_name: bool,
    ) -> Result<()> {
        let line = change.line();
        change.eat("COLUMN");
        let may_be_missing = change.eat("IF EXISTS");
        if has_old_name {
            change.advance();
        }
        let definition = self.column_definition(&mut change)?;
        let (table, mut column) = (&mut self.tables[alteration.table], definition.column);
        if may_be_missing && table.find(&column.name).is_none() {
            return Ok(());
        }
        let position = table.position(&column.name, line)?;
        let old = table.columns[position].name.clone();
        // A column stays `NOT NULL` while it is in the key, even if it is redefined without.
        column.is_nullable &= !table.primary_key().contains(&old);
        let pair = [(old, column.name.clone())];
        if pair[0].0 != pair[0].1 {
            self.rename_columns(alteration.table, &pair, line)?;
        }
        let table = &mut self.tables[alteration.table];
        table.columns[position] = column;
        alteration.constraints.extend(definition.constraints);
        place(table, position, definition.place, line)
    }

    /// Reads what follows `ALTER`.
    pub(super) fn alter_column(
        &mut self,
        alteration: &Alteration,
        mut change: Cursor<'_>,
    ) -> Result<()> {
        change.eat("COLUMN");
        let name = change.name()?;
        self.tables[alteration.table].position(&name, change.line())?;
        let is_retyped = change.eat_any(&["TYPE", "SET DATA TYPE"]).is_some();
        let retyped =
            is_retyped.then(|| self.typed_column(name.clone(), &mut change)).transpose()?;
        let children =
            if alteration.is_only { Vec::new() } else { self.descendants(alteration.table) };
        for table in children.into_iter().chain([alteration.table]) {
            let Some(at) = self.tables[table].find(&name) else { continue };
            let column = &mut self.tables[table].columns[at];
            match &retyped {
                Some(retyped) => column.sql_type = retyped.sql_type.clone(),
                None => change_column(column, change)?,
            }
        }
        Ok(())
    }
}

/// Reads `SET DEFAULT 0`, `DROP NOT NULL` and their like.
pub(super) fn change_column(column: &mut Column, mut change: Cursor<'_>) -> Result<()> {
    if let Some(words) = change.eat_any(&["SET DEFAULT", "DROP DEFAULT"]) {
        // A PostgreSQL serial column counts by its default, so changing the default ends its
        // auto-increment.
        column.is_auto_increment &=
            change.dialect != Dialect::Postgres || column.identity.is_some();
        column.default = None;
        if words == "SET DEFAULT" {
            read_default(column, &mut change)?;
        }
    } else if change.at_any(&["SET NOT NULL", "DROP NOT NULL"]) {
        column.is_nullable = change.at("DROP");
    } else if change.at("ADD GENERATED") {
        change.advance();
        read_option(column, &mut change)?;
    } else if change.eat("SET GENERATED") {
        column.identity = change.eat_any(&["ALWAYS", "BY DEFAULT"]);
    } else if change.at("DROP IDENTITY") {
        column.is_auto_increment &= column.identity.take().is_none();
    } else if change.at("DROP EXPRESSION") {
        column.generated = None;
    } else if change.eat("SET EXPRESSION AS") {
        column.generated = Some(spell(change.group()?.rest));
    }
    Ok(())
}

fn place(table: &mut DraftTable, position: usize, place: Option<Place>, line: usize) -> Result<()> {
    match place {
        Some(Place::First) => table.place(position, None),
        Some(Place::After(other)) => table.place(position, Some(table.position(&other, line)?)),
        None => {}
    }
    Ok(())
}

//! Reads `CREATE TABLE`.

use super::catalog::{Catalog, UserType};
use super::column::Definition;
use super::constraint::at_constraint;
use super::cursor::Cursor;
use super::draft::{Draft, Rule};
use super::token::Token;
use crate::error::{Error, Quoted, Result};
use crate::schema::{Column, Dialect, Kind, SqlType};

impl Catalog {
    /// Reads what follows `TABLE`. `modifiers` are the words between `CREATE` and that.
    pub(super) fn create_table(
        &mut self,
        mut cursor: Cursor<'_>,
        modifiers: &[Token<'_>],
    ) -> Result<()> {
        let has = |words: &[&str]| modifiers.iter().any(|token| token.is_any(words));
        let line = cursor.line();
        let may_exist = cursor.eat("IF NOT EXISTS");
        let name = self.full_name(&cursor.qualified_name()?);
        let shown = name.to_string();
        match self.existing(&name) {
            Some(_) if may_exist => return Ok(()),
            Some(position) if has(&["REPLACE"]) => self.remove(position),
            _ => {}
        }
        let mut table = Draft::new(name, self.dialect);
        let read = if has(&["VIRTUAL"]) {
            virtual_table(&mut table, cursor)
        } else {
            self.table_body(&mut table, cursor)
        };
        let task = format!("cannot read the table {}", Quoted(&shown));
        read.map_err(|error| error.within(&task))?;
        table.unreadable = table.unreadable.map(|error| error.within(&task));
        table.is_temporary = has(&["TEMP", "TEMPORARY"]);
        self.add(table, line)
    }

    fn table_body(&mut self, table: &mut Draft, mut cursor: Cursor<'_>) -> Result<()> {
        let line = cursor.line();
        let mut has_columns = true;
        if cursor.eat("LIKE") {
            return self.copy_table(table, cursor);
        } else if cursor.eat("PARTITION OF") {
            self.inherit(table, &mut cursor)?;
        } else if cursor.eat("OF") {
            let Some((_, UserType::Composite(columns))) = self.find_type(&cursor.qualified_name()?)
            else {
                return Err(Error::at(line, "its type is not created before it"));
            };
            columns.iter().try_for_each(|column| table.add(column.clone(), line).map(drop))?;
        } else {
            has_columns = false;
        }

        let mut query = cursor;
        query.skip_to(&["AS", "SELECT"])?;
        if !query.is_empty() {
            let cause = "its columns come from a query, so only a database knows them";
            table.unreadable = Some(Error::at(line, cause));
            return Ok(());
        }
        if has_columns && !cursor.at("(") {
            return Ok(());
        }
        let parts = cursor.group()?.list()?;
        if cursor.eat("INHERITS") {
            for mut parent in cursor.group()?.list()? {
                self.inherit(table, &mut parent)?;
            }
        }
        self.table_parts(table, parts, has_columns)?;
        read_table_comment(table, cursor)
    }

    fn table_parts(
        &mut self,
        table: &mut Draft,
        parts: Vec<Cursor<'_>>,
        has_columns: bool,
    ) -> Result<()> {
        let inherited = table.columns.len();
        let mut constraints = Vec::new();
        for mut part in parts {
            let line = part.line();
            if at_constraint(&part) {
                constraints.extend(self.table_constraints(&mut part)?);
            } else if self.dialect != Dialect::Sqlite && part.eat("LIKE") {
                self.copy_table(table, part)?;
            } else if has_columns {
                let position = table.position(&part.name()?, line)?;
                part.eat("WITH OPTIONS");
                self.column_options(table.columns[position].clone(), &mut part)?
                    .replace(table, position);
            } else {
                let definition = self.column_definition(&mut part)?;
                match table.find(&definition.column.name).filter(|&position| position < inherited) {
                    Some(position) => definition.replace(table, position),
                    None => definition.add_to(table, line)?,
                }
            }
        }
        constraints.into_iter().try_for_each(|constraint| constraint.add_to(table))
    }

    fn inherit(&self, table: &mut Draft, cursor: &mut Cursor<'_>) -> Result<()> {
        let line = cursor.line();
        let position = self.position(&cursor.qualified_name()?, line)?;
        table.parent.get_or_insert(position);
        let parent = &self.tables[position];
        table.unreadable = table.unreadable.take().or_else(|| parent.unreadable.clone());
        for column in parent.live_positions().map(|at| &parent.columns[at]) {
            if table.find(&column.name).is_none() {
                table.add(Column { comment: None, ..column.clone() }, line)?;
            }
        }
        Ok(())
    }

    /// Reads what follows `LIKE`. Foreign keys are never copied, and in PostgreSQL the rest is optional.
    fn copy_table(&self, table: &mut Draft, mut cursor: Cursor<'_>) -> Result<()> {
        let line = cursor.line();
        let original = &self.tables[self.position(&cursor.qualified_name()?, line)?];
        let includes = |what| {
            self.dialect == Dialect::MySql
                || cursor.rest.iter().any(|word| word.is_any(&["ALL", what]))
        };
        table.unreadable = table.unreadable.take().or_else(|| original.unreadable.clone());
        for position in original.live_positions() {
            let mut column = original.columns[position].clone();
            column.default = column.default.filter(|_| includes("DEFAULTS"));
            column.is_auto_increment &= includes("DEFAULTS") || includes("IDENTITY");
            table.add(column, line)?;
        }
        for key in
            original.constraints.iter().filter(|key| !key.is_foreign_key() && includes("INDEXES"))
        {
            if let Some(columns) =
                key.columns.iter().map(|&at| table.find(&original.columns[at].name)).collect()
            {
                table.constrain(None, columns, key.rule.clone());
            }
        }
        Ok(())
    }
}

impl Definition {
    pub(super) fn add_to(self, table: &mut Draft, line: usize) -> Result<()> {
        let position = table.add(self.column.clone(), line)?;
        self.replace(table, position);
        Ok(())
    }

    pub(super) fn replace(self, table: &mut Draft, position: usize) {
        table.columns[position] = self.column;
        for (name, rule) in self.rules {
            table.constrain(name, vec![position], rule);
        }
    }
}

/// Finds MySQL's `COMMENT = '...'` among a table's options.
pub(super) fn read_table_comment(table: &mut Draft, mut options: Cursor<'_>) -> Result<()> {
    options.skip_to(&["COMMENT"])?;
    if options.eat("COMMENT") {
        options.eat("=");
        table.comment = Some(options.string()?);
    }
    Ok(())
}

/// The modules that come with SQLite name their columns in their arguments.
fn virtual_table(table: &mut Draft, mut cursor: Cursor<'_>) -> Result<()> {
    let line = cursor.line();
    table.is_virtual = true;
    cursor.expect("USING")?;
    let module = cursor.name()?.to_ascii_lowercase();
    let (integer, is_rtree) =
        (SqlType::plain("INTEGER", Kind::signed(64)), module.starts_with("rtree"));
    let sql_type = match module.as_str() {
        "fts3" | "fts4" | "fts5" => SqlType::plain("TEXT", Kind::Text),
        "rtree" => SqlType::plain("REAL", Kind::Double),
        "rtree_i32" => integer.clone(),
        _ => {
            let cause = format!("only the module {} knows its columns", Quoted(&module));
            table.unreadable = Some(Error::at(line, cause));
            return Ok(());
        }
    };
    let arguments = if cursor.is_empty() { Vec::new() } else { cursor.group()?.list()? };
    for mut argument in arguments {
        let is_auxiliary = argument.eat("+");
        let name = argument.name()?;
        if is_rtree && table.columns.is_empty() {
            table.add(Column::new(name, integer.clone()), line)?;
            table.constrain(None, vec![0], Rule::PrimaryKey);
        } else if !argument.at("=") {
            let sql_type =
                if is_auxiliary { SqlType::plain("", Kind::Other) } else { sql_type.clone() };
            table.add(Column::new(name, sql_type), line)?;
        }
    }
    if table.columns.is_empty() {
        table.add(Column::new("content", sql_type), line)?;
    }
    Ok(())
}

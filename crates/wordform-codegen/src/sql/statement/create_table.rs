//! Reads `CREATE TABLE`.

use super::constraint::at_constraint;
use super::{Creation, virtual_table};
use crate::error::{Error, Quoted, Result};
use crate::schema::{Column, Dialect, Gap, GapKind, IndexDefinition, IndexKind, Name, Origin};
use crate::sql::catalog::{Catalog, Constraint, DraftTable, Rule, TEMPORARY, UserType};
use crate::sql::text::{Cursor, Script, spell};

/// What came of reading a table's columns.
pub(super) enum Body {
    Read(Vec<Constraint>),
    /// They come from a query that is simple enough to follow.
    Inferred,
    /// The columns cannot be known, for the reason given.
    Unreadable(String),
}

impl Catalog {
    /// Reads what follows `TABLE`.
    pub(super) fn create_table(
        &mut self,
        mut cursor: Cursor<'_>,
        creation: &Creation<'_>,
    ) -> Result<()> {
        let line = cursor.line();
        let may_exist = cursor.eat("IF NOT EXISTS");
        let mut name = self.full_name(&cursor.qualified_name()?);
        let shown = Quoted(&name.to_string()).to_string();
        let is_temporary = creation.has(&["TEMP", "TEMPORARY"]);
        if is_temporary {
            name.schema = Some(TEMPORARY.to_owned());
        }
        match self.existing(&name) {
            Some(old) if self.tables[old].has_gap(GapKind::Outside) => {
                self.notes.push(format!("the table {shown} is changed before it is created here, and those changes were not played"));
                self.drop_table(old);
            }
            Some(_) if may_exist => return Ok(()),
            // A temporary table may have ended with its transaction.
            Some(old) if is_temporary || creation.has(&["REPLACE"]) => self.drop_table(old),
            _ => {}
        }
        if self.create_declared(&name, line)? {
            return Ok(());
        }
        let task = format!("cannot read the table {shown}");
        let mut table = DraftTable::new(name, self.dialect);
        let body = if creation.has(&["VIRTUAL"]) {
            virtual_table::read(&mut table, cursor)
        } else {
            self.table_body(&mut table, cursor)
        };
        let constraints = match body.map_err(|error| error.within(&task))? {
            Body::Read(constraints) => constraints,
            Body::Inferred => {
                let cause = format!("worked out the columns of the table {shown} from its query");
                self.mark_gap(&mut table, GapKind::Inferred, Error::at(line, cause));
                Vec::new()
            }
            Body::Unreadable(cause) => {
                self.mark_gap(
                    &mut table,
                    GapKind::Unreadable,
                    Error::at(line, cause).within(&task),
                );
                Vec::new()
            }
        };
        let position = self.install(table, line)?;
        self.constrain(position, constraints).map_err(|error| error.within(&task))
    }

    pub(super) fn mark_gap(&self, table: &mut DraftTable, kind: GapKind, cause: Error) {
        let origin = Origin { statement: self.statement, name: table.name.clone() };
        table.gap = Some(Gap { kind, cause, origin });
    }

    fn install(&mut self, mut table: DraftTable, line: usize) -> Result<usize> {
        let parents = std::mem::take(&mut table.parents);
        let position = self.add(table, line)?;
        parents.into_iter().for_each(|parent| self.link_child(parent, position));
        Ok(position)
    }

    /// Creates the table from the project's own definition, and tells whether there is one.
    pub(super) fn create_declared(&mut self, name: &Name, line: usize) -> Result<bool> {
        let origin = Origin { statement: self.statement, name: name.clone() };
        let Some(definition) = self.declared.get(&origin).cloned() else { return Ok(false) };
        let mut create = || {
            let tokens = Script::in_block(&definition, self.dialect).next_statement()?;
            let tokens = tokens.unwrap_or_default();
            let mut table = DraftTable::new(name.clone(), self.dialect);
            let parts = Cursor::new(&tokens, self.dialect).list()?;
            let body = self.table_parts(&mut table, parts, false)?;
            let position = self.install(table, line)?;
            match body {
                Body::Read(constraints) => self.constrain(position, constraints),
                _ => Err(Error::new("it must list the columns")),
            }
        };
        create().map(|()| true).map_err(|error| {
            let name = Quoted(&name.to_string()).to_string();
            let task = format!("cannot read the `definition` of {name} in wordform.toml");
            Error::at(line, error.message()).within(task)
        })
    }

    fn table_body(&mut self, table: &mut DraftTable, mut cursor: Cursor<'_>) -> Result<Body> {
        let line = cursor.line();
        let mut has_columns = true;
        if cursor.eat("LIKE") {
            return self.copy_table(table, cursor);
        } else if cursor.eat("PARTITION OF") {
            table.is_partition = true;
            self.inherit(table, &mut cursor)?;
        } else if cursor.eat("OF") {
            let Some((_, UserType::Composite(columns))) = self.find_type(&cursor.qualified_name()?)
            else {
                return Err(Error::at(line, "its type is not created before it"));
            };
            columns.iter().try_for_each(|column| table.add(column.clone(), line).map(drop))?;
        } else if cursor.holds(&["AS", "SELECT"]) {
            return Ok(match self.query_columns(cursor) {
                Some(columns) => {
                    columns.into_iter().try_for_each(|column| table.add(column, line).map(drop))?;
                    Body::Inferred
                }
                None => Body::Unreadable(
                    "its columns come from a query, so only a database knows them".to_owned(),
                ),
            });
        } else {
            has_columns = false;
        }

        let parts =
            if has_columns && !cursor.at("(") { Vec::new() } else { cursor.group()?.list()? };
        if cursor.eat("INHERITS") {
            for mut parent in cursor.group()?.list()? {
                self.inherit(table, &mut parent)?;
            }
        }
        if let Some(&parent) =
            table.parents.iter().find(|&&at| self.tables[at].has_unknown_columns())
        {
            return Ok(taken_from(&self.tables[parent]));
        }
        let body = self.table_parts(table, parts, has_columns)?;
        read_table_comment(table, cursor)?;
        cursor.skip_to(&["PARTITION BY"])?;
        if self.dialect == Dialect::Postgres && cursor.eat("PARTITION BY") {
            table.partition_by =
                Some(spell(cursor.take_until(&["WITH", "USING", "TABLESPACE"])?.rest));
        }
        Ok(body)
    }

    fn table_parts(
        &mut self,
        table: &mut DraftTable,
        parts: Vec<Cursor<'_>>,
        has_columns: bool,
    ) -> Result<Body> {
        let (mut constraints, mut copied) = (Vec::new(), Vec::new());
        for mut part in parts {
            let line = part.line();
            if at_constraint(&part) {
                constraints.extend(self.table_constraints(&mut part)?);
            } else if self.dialect != Dialect::Sqlite && part.eat("LIKE") {
                match self.copy_table(table, part)? {
                    Body::Read(more) => copied.extend(more),
                    unreadable => return Ok(unreadable),
                }
            } else if has_columns {
                let position = table.position(&part.name()?, line)?;
                part.eat("WITH OPTIONS");
                let definition = self.column_options(table.columns[position].clone(), &mut part)?;
                table.columns[position] = definition.column;
                constraints.extend(definition.constraints);
            } else {
                let definition = self.column_definition(&mut part)?;
                let mut column = definition.column;
                if table.inherited.remove(&column.name) {
                    let position = table.position(&column.name, line)?;
                    column.is_nullable &= table.columns[position].is_nullable;
                    table.columns[position] = column;
                } else {
                    table.add(column, line)?;
                }
                constraints.extend(definition.constraints);
            }
        }
        if self.dialect == Dialect::Postgres {
            constraints = without_repeated_keys(constraints);
        }
        Ok(Body::Read([constraints, copied].concat()))
    }

    fn inherit(&self, table: &mut DraftTable, cursor: &mut Cursor<'_>) -> Result<()> {
        let line = cursor.line();
        let position = self.position(&cursor.qualified_name()?, line)?;
        table.parents.push(position);
        table.checks.extend(self.tables[position].checks.iter().cloned());
        self.tables[position]
            .columns
            .iter()
            .try_for_each(|column| inherit_column(table, column, line))
    }

    /// Reads what follows `LIKE`. Foreign keys are never copied, and in PostgreSQL the rest is optional.
    fn copy_table(&self, table: &mut DraftTable, mut cursor: Cursor<'_>) -> Result<Body> {
        let line = cursor.line();
        let original = &self.tables[self.position(&cursor.qualified_name()?, line)?];
        if original.has_unknown_columns() {
            return Ok(taken_from(original));
        }
        let is_mysql = self.dialect == Dialect::MySql;
        let includes = |what| {
            let last = cursor.rest.windows(2).rfind(|pair| pair[1].is_any(&["ALL", what]));
            is_mysql || last.is_some_and(|pair| pair[0].is("INCLUDING"))
        };
        for mut column in original.columns.iter().cloned() {
            column.is_auto_increment &=
                includes(if column.identity.is_some() { "IDENTITY" } else { "DEFAULTS" });
            column.identity.take_if(|_| !includes("IDENTITY"));
            column.default.take_if(|_| !includes("DEFAULTS"));
            column.generated.take_if(|_| !includes("GENERATED"));
            column.comment.take_if(|_| !includes("COMMENTS"));
            table.add(column, line)?;
        }
        let indexes = original.indexes.values().filter(|_| includes("INDEXES"));
        let indexes = indexes
            .map(|index| (index.name.clone().filter(|_| is_mysql), Rule::Index(index.clone())));
        let checks = original.checks.iter().filter(|_| includes("CONSTRAINTS"));
        let checks = checks.map(|check| (check.name.clone(), Rule::Check(check.condition.clone())));
        Ok(Body::Read(
            indexes.chain(checks).map(|(name, rule)| Constraint { name, rule, line }).collect(),
        ))
    }
}

fn taken_from(other: &DraftTable) -> Body {
    let name = other.name.to_string();
    Body::Unreadable(format!("it takes its columns from {}, whose are not known", Quoted(&name)))
}

/// Gives a child a parent's column, or merges the two if the child has one of that name.
pub(super) fn inherit_column(child: &mut DraftTable, column: &Column, line: usize) -> Result<()> {
    if let Some(position) = child.find(&column.name) {
        child.columns[position].is_nullable &= column.is_nullable;
        return Ok(());
    }
    child.inherited.insert(column.name.clone());
    child.add(Column { comment: None, ..column.clone() }, line).map(drop)
}

/// Merges a new table's identical unique keys, since PostgreSQL makes one index for them. It takes
/// the first name that any of them has.
fn without_repeated_keys(mut constraints: Vec<Constraint>) -> Vec<Constraint> {
    let key = |constraint: &Constraint| match &constraint.rule {
        Rule::Index(index) if index.is_unique() && index.is_constraint() => {
            Some(IndexDefinition { name: None, kind: IndexKind::UniqueConstraint, ..index.clone() })
        }
        _ => None,
    };
    constraints.sort_by_key(
        |own| !matches!(&own.rule, Rule::Index(index) if index.kind == IndexKind::PrimaryKey),
    );
    let (mut kept, mut keys) = (Vec::<Constraint>::new(), Vec::new());
    for constraint in constraints {
        let own = key(&constraint);
        match keys.iter().position(|other| own.is_some() && *other == own) {
            Some(first) => kept[first].name = kept[first].name.take().or(constraint.name),
            None => {
                keys.push(own);
                kept.push(constraint);
            }
        }
    }
    kept
}

/// Finds MySQL's `COMMENT = '...'` among a table's options.
pub(super) fn read_table_comment(table: &mut DraftTable, mut options: Cursor<'_>) -> Result<()> {
    options.skip_to(&["COMMENT"])?;
    if options.eat("COMMENT") {
        options.eat("=");
        table.comment = Some(options.string()?);
    }
    Ok(())
}

//! Adds indexes, keys and checks to tables, and finds them by name.

use super::{Catalog, DraftTable, Reference};
use crate::error::Result;
use crate::schema::{Check, Dialect, IndexDefinition, IndexKind, Name};

/// An index, key or check as it is written, before it is a part of its table.
#[derive(Clone)]
pub(crate) struct Constraint {
    pub(crate) name: Option<String>,
    pub(crate) rule: Rule,
    pub(crate) line: usize,
}

#[derive(Clone)]
pub(crate) enum Rule {
    Index(IndexDefinition),
    ForeignKey(Reference),
    Check(String),
    NotNull(String),
}

impl Catalog {
    /// Adds the constraints of one statement. They are added in the order that the database uses,
    /// because that decides their default names.
    pub(crate) fn constrain(&mut self, table: usize, mut all: Vec<Constraint>) -> Result<()> {
        all.sort_by_key(|constraint| match &constraint.rule {
            Rule::Index(index) if index.kind == IndexKind::PrimaryKey => 0,
            Rule::Index(_) => 1,
            _ => 2,
        });
        for Constraint { name, rule, line } in all {
            match rule {
                Rule::Index(index) => {
                    self.add_index(table, IndexDefinition { name, ..index }, line)?;
                }
                Rule::ForeignKey(key) => self.add_key(table, Reference { name, ..key }, line)?,
                Rule::Check(condition) => self.add_check(table, Check { name, condition }),
                Rule::NotNull(column) => {
                    self.tables[table].position(&column, line)?;
                    self.require(table, &column);
                }
            }
        }
        Ok(())
    }

    /// Makes a column `NOT NULL`, in the table's descendants too.
    pub(crate) fn require(&mut self, table: usize, column: &str) {
        for table in self.descendants(table).into_iter().chain([table]) {
            if let Some(at) = self.tables[table].find(column) {
                self.tables[table].columns[at].is_nullable = false;
            }
        }
    }

    /// An index whose name is taken is passed over, as `IF NOT EXISTS` and its like ask.
    fn add_index(&mut self, table: usize, mut index: IndexDefinition, line: usize) -> Result<()> {
        if index.name.as_ref().is_some_and(|name| self.is_index_name_taken(table, name)) {
            return Ok(());
        }
        let columns = index.parts.iter_mut().filter(|part| part.is_column);
        let names = columns.map(|part| &mut part.text).chain(&mut index.included);
        self.tables[table].respell(names, line)?;
        if self.dialect == Dialect::MySql {
            // MySQL drops an index of its own once another can serve the foreign key.
            self.tables[table].indexes.retain(|_, old| {
                old.kind != IndexKind::Implied || !index.parts.starts_with(&old.parts)
            });
        }
        if index.kind == IndexKind::PrimaryKey {
            index.parts.iter().for_each(|part| self.require(table, &part.text));
            index.name = index.name.filter(|_| self.dialect != Dialect::MySql);
        }
        index.name = index.name.take().or_else(|| self.default_index_name(table, &index));
        self.record_name(table, index.name.as_ref());
        self.indexes_made += 1;
        self.tables[table].indexes.insert(self.indexes_made, index);
        Ok(())
    }

    fn is_index_name_taken(&self, table: usize, name: &str) -> bool {
        let own = &self.tables[table];
        match self.dialect {
            Dialect::MySql => {
                own.index_named(name).is_some_and(|id| own.indexes[&id].kind != IndexKind::Implied)
            }
            _ => self.holders(&own.name.schema, name).any(|(_, other)| {
                // In SQLite, a constraint's name does not stop an index from having the same one.
                let index = other.index_named(name).map(|id| &other.indexes[&id]);
                index.is_some_and(|index| {
                    self.dialect == Dialect::Postgres || !index.is_constraint()
                })
            }),
        }
    }

    fn add_key(&mut self, table: usize, mut key: Reference, line: usize) -> Result<()> {
        let own = &self.tables[table];
        let is_namesake = |old: &Reference| old.name.is_some() && old.name == key.name;
        if self.dialect != Dialect::Sqlite && own.references.iter().any(is_namesake) {
            return Ok(());
        }
        own.respell(&mut key.columns, line)?;
        if self.dialect == Dialect::MySql {
            // MySQL looks for the parent in the child's database.
            if let Some(Name { schema: None, local }) = key.candidates.last().cloned() {
                key.candidates.insert(0, Name { schema: own.name.schema.clone(), local });
            }
            self.index_key(table, &key, line)?;
        }
        if let Some(parent) = self.parent_of(&key).filter(|_| self.dialect == Dialect::Postgres) {
            bind(&mut key, &self.tables[parent]);
        }
        key.name = key.name.take().or_else(|| self.default_key_name(table, &key));
        self.record_name(table, key.name.as_ref());
        self.tables[table].references.push(key);
        Ok(())
    }

    /// Makes the index that MySQL needs for a foreign key, unless another serves.
    fn index_key(&mut self, table: usize, key: &Reference, line: usize) -> Result<()> {
        let index = IndexDefinition::on(IndexKind::Implied, &key.columns);
        let serves = |old: &IndexDefinition| {
            let columns = old.parts.iter().map(|part| &part.text);
            columns.take(key.columns.len()).eq(&key.columns)
                && (old.kind != IndexKind::Implied || old.parts.len() > key.columns.len())
        };
        if self.tables[table].indexes.values().any(serves) {
            return Ok(());
        }
        self.add_index(table, IndexDefinition { name: key.name.clone(), ..index }, line)
    }

    fn add_check(&mut self, table: usize, mut check: Check) {
        check.name = check.name.take().or_else(|| self.default_check_name(table, &check));
        for table in self.descendants(table).into_iter().chain([table]) {
            let is_namesake = |old: &Check| old.name.is_some() && old.name == check.name;
            if !self.tables[table].checks.iter().any(is_namesake) {
                self.record_name(table, check.name.as_ref());
                self.tables[table].checks.push(check.clone());
            }
        }
    }

    pub(super) fn record_name(&mut self, table: usize, name: Option<&String>) {
        if let Some(name) = name.filter(|_| self.dialect != Dialect::MySql) {
            self.name_holders.entry(self.dialect.fold(name)).or_default().push(table);
        }
    }

    /// The tables of a schema that may have an index or a constraint of this name.
    pub(super) fn holders(
        &self,
        schema: &Option<String>,
        name: &str,
    ) -> impl Iterator<Item = (usize, &DraftTable)> {
        let positions = self.name_holders.get(&self.dialect.fold(name)).into_iter().flatten();
        let tables = positions.map(|&at| (at, &self.tables[at]));
        tables.filter(move |(_, table)| !table.is_dropped && table.name.schema == *schema)
    }

    /// An index's table and number, for statements such as `DROP INDEX` that name no table.
    pub(crate) fn find_index(&self, written: &Name) -> Option<(usize, usize)> {
        self.candidates(written).iter().find_map(|name| {
            let mut holders = self.holders(&name.schema, &name.local);
            holders.find_map(|(at, table)| {
                let id = table.index_named(&name.local)?;
                (self.dialect == Dialect::Postgres || !table.indexes[&id].is_constraint())
                    .then_some((at, id))
            })
        })
    }

    /// Copies a parent's keys and indexes to a partition that is being detached, which keeps them.
    pub(crate) fn copy_keys(&mut self, parent: usize, partition: usize, line: usize) -> Result<()> {
        let (from, to) = (&self.tables[parent], &self.tables[partition]);
        let indexes = from.indexes.values().filter(|index| {
            !to.indexes.values().any(|own| (own.kind, &own.parts) == (index.kind, &index.parts))
        });
        let indexes = indexes.map(|index| (None, Rule::Index(index.clone())));
        let keys =
            from.references.iter().map(|key| (key.name.clone(), Rule::ForeignKey(key.clone())));
        let all = indexes.chain(keys).map(|(name, rule)| Constraint { name, rule, line });
        self.constrain(partition, all.collect())
    }
}

/// Ties a key to its parent's columns and index, as PostgreSQL does when it makes the key.
fn bind(key: &mut Reference, parent: &DraftTable) {
    key.candidates = vec![parent.name.clone()];
    let is_for_primary_key = key.parent_columns.is_empty();
    if is_for_primary_key {
        key.parent_columns = parent.primary_key();
    }
    let fits = |index: &IndexDefinition| {
        let columns = index.plain_columns().filter(|_| index.is_unique()).unwrap_or_default();
        (!is_for_primary_key || index.kind == IndexKind::PrimaryKey)
            && columns.len() == key.parent_columns.len()
            && columns.iter().all(|column| key.parent_columns.contains(column))
    };
    key.parent_index = parent.indexes.iter().find(|(_, index)| fits(index)).map(|(&id, _)| id);
}

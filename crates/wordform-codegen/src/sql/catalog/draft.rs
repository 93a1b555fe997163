//! A table while statements may still change it.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::TEMPORARY;
use crate::error::{Error, Quoted, Result};
use crate::schema::{
    Check, Column, Dialect, Gap, GapKind, IndexDefinition, IndexKind, KeyRules, Name,
};
use crate::sql::text::expression;

/// A table under construction. Its keys and checks refer to columns by name, and are rewritten when
/// one is renamed.
#[derive(Clone)]
pub(crate) struct DraftTable {
    pub(crate) name: Name,
    pub(crate) comment: Option<String>,
    pub(crate) columns: Vec<Column>,
    /// The indexes by an id that never changes, so that a foreign key can refer to the one that it
    /// relies on.
    pub(crate) indexes: BTreeMap<usize, IndexDefinition>,
    pub(crate) references: Vec<Reference>,
    pub(crate) checks: Vec<Check>,
    /// The tables that this one inherits from, or is a partition of.
    pub(crate) parents: Vec<usize>,
    pub(crate) children: Vec<usize>,
    /// The columns that it has only by inheritance, which go when the parent's do.
    pub(crate) inherited: HashSet<String>,
    pub(crate) partition_by: Option<String>,
    pub(crate) gap: Option<Gap>,
    pub(crate) is_dropped: bool,
    pub(crate) is_partition: bool,
    pub(crate) is_virtual: bool,
    dialect: Dialect,
    positions: HashMap<String, usize>,
}

/// A foreign key. It refers to its parent by name, because that table may be created later.
#[derive(Clone, Default)]
pub(crate) struct Reference {
    pub(crate) name: Option<String>,
    pub(crate) columns: Vec<String>,
    /// What the parent's name may mean, most likely first.
    pub(crate) candidates: Vec<Name>,
    /// An empty list means the parent's primary key.
    pub(crate) parent_columns: Vec<String>,
    /// The parent's index that PostgreSQL checks the key against, and drops it with.
    pub(crate) parent_index: Option<usize>,
    pub(crate) rules: KeyRules,
}

impl DraftTable {
    pub(crate) fn new(name: Name, dialect: Dialect) -> Self {
        Self {
            name,
            comment: None,
            columns: Vec::new(),
            indexes: BTreeMap::new(),
            references: Vec::new(),
            checks: Vec::new(),
            parents: Vec::new(),
            children: Vec::new(),
            inherited: HashSet::new(),
            partition_by: None,
            gap: None,
            is_dropped: false,
            is_partition: false,
            is_virtual: false,
            dialect,
            positions: HashMap::new(),
        }
    }

    pub(crate) fn is_temporary(&self) -> bool {
        self.name.schema.as_deref() == Some(TEMPORARY)
    }

    pub(crate) fn has_gap(&self, kind: GapKind) -> bool {
        self.gap.as_ref().is_some_and(|gap| gap.kind == kind)
    }

    pub(crate) fn has_unknown_columns(&self) -> bool {
        self.has_gap(GapKind::Unreadable) || self.has_gap(GapKind::Outside)
    }

    pub(crate) fn find(&self, column: &str) -> Option<usize> {
        self.positions.get(&self.dialect.fold(column)).copied()
    }

    pub(crate) fn position(&self, column: &str, line: usize) -> Result<usize> {
        self.find(column)
            .ok_or_else(|| Error::at(line, format!("there is no column {}", Quoted(column))))
    }

    /// Replaces each name with the column's own spelling, which may differ in case. Fails on an
    /// unknown column.
    pub(crate) fn respell<'a>(
        &self,
        names: impl IntoIterator<Item = &'a mut String>,
        line: usize,
    ) -> Result<()> {
        for name in names {
            name.clone_from(&self.columns[self.position(name, line)?].name);
        }
        Ok(())
    }

    pub(crate) fn add(&mut self, column: Column, line: usize) -> Result<usize> {
        if self.find(&column.name).is_some() {
            return Err(defined_twice(&column.name, line));
        }
        self.positions.insert(self.dialect.fold(&column.name), self.columns.len());
        self.columns.push(column);
        Ok(self.columns.len() - 1)
    }

    pub(crate) fn remove(&mut self, position: usize) {
        self.inherited.remove(&self.columns.remove(position).name);
        self.number_columns();
    }

    /// Moves a column behind another, or to the front.
    pub(crate) fn place(&mut self, position: usize, after: Option<usize>) {
        let column = self.columns.remove(position);
        self.columns.insert(after.map_or(0, |at| at + usize::from(at < position)), column);
        self.number_columns();
    }

    fn number_columns(&mut self) {
        let names = self.columns.iter().map(|column| self.dialect.fold(&column.name));
        self.positions = names.zip(0..).collect();
    }

    /// Gives columns their new names all at once, since MySQL lets two of them swap.
    pub(super) fn rename_columns(
        &mut self,
        renamed: impl Fn(&str) -> Option<String>,
        line: usize,
    ) -> Result<()> {
        let new_name = |name: &String| renamed(name).unwrap_or_else(|| name.clone());
        let mut seen = HashSet::new();
        let mut names = self.columns.iter().map(|column| new_name(&column.name));
        if let Some(name) = names.find(|name| !seen.insert(self.dialect.fold(name))) {
            return Err(defined_twice(&name, line));
        }
        let (mut names, mut expressions) = (Vec::new(), Vec::new());
        for column in &mut self.columns {
            names.push(&mut column.name);
            expressions.extend(&mut column.generated);
        }
        for index in self.indexes.values_mut() {
            for part in &mut index.parts {
                if part.is_column { &mut names } else { &mut expressions }.push(&mut part.text);
            }
            names.extend(&mut index.included);
            expressions.extend(&mut index.condition);
        }
        names.extend(self.references.iter_mut().flat_map(|key| &mut key.columns));
        expressions.extend(self.checks.iter_mut().map(|check| &mut check.condition));
        expressions.extend(&mut self.partition_by);

        names.into_iter().for_each(|name| *name = new_name(name));
        expressions.into_iter().for_each(|sql| expression::rename(sql, self.dialect, &renamed));
        self.inherited = self.inherited.iter().map(new_name).collect();
        self.number_columns();
        Ok(())
    }

    /// The columns that an expression uses, each once.
    pub(crate) fn columns_in(&self, sql: &str) -> Vec<usize> {
        let names = expression::names(sql, self.dialect);
        let mut columns: Vec<usize> = names.iter().filter_map(|name| self.find(name)).collect();
        columns.sort_unstable();
        columns.dedup();
        columns
    }

    pub(crate) fn primary_key(&self) -> Vec<String> {
        let key = self.indexes.values().rfind(|index| index.kind == IndexKind::PrimaryKey);
        key.and_then(IndexDefinition::plain_columns).unwrap_or_default()
    }

    pub(crate) fn is_named(&self, own: Option<&String>, name: &str) -> bool {
        own.is_some_and(|own| self.dialect.fold(own) == self.dialect.fold(name))
    }

    pub(crate) fn index_named(&self, name: &str) -> Option<usize> {
        let mut indexes = self.indexes.iter();
        indexes.find(|(_, index)| self.is_named(index.name.as_ref(), name)).map(|(&id, _)| id)
    }

    /// The names of its keys and checks, without those of plain indexes.
    pub(crate) fn constraint_names(&self) -> impl Iterator<Item = &String> {
        let keys = self.indexes.values().filter(|index| index.is_constraint());
        (keys.map(|index| &index.name))
            .chain(self.references.iter().map(|key| &key.name))
            .chain(self.checks.iter().map(|check| &check.name))
            .flatten()
    }
}

fn defined_twice(column: &str, line: usize) -> Error {
    Error::at(line, format!("the column {} is defined twice", Quoted(column)))
}

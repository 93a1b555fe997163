//! The tables and types that the statements so far have made, and how names find them.

use std::collections::{HashMap, HashSet};

use super::draft::Draft;
use crate::error::{Error, Quoted, Result};
use crate::schema::{Column, Dialect, Enum, Name};

pub(super) struct Catalog {
    pub(super) dialect: Dialect,
    pub(super) tables: Vec<Draft>,
    pub(super) enums: Vec<Enum>,
    pub(super) types: HashMap<Name, UserType>,
    /// The schemas in which a name without one is sought. New tables go in the first.
    pub(super) search_path: Vec<String>,
    /// The table of each `CREATE INDEX`, since `DROP INDEX` does not name it.
    pub(super) index_owners: HashMap<String, usize>,
    pub(super) notes: Vec<String>,
    /// By the name in lower case. MySQL may hold both `User` and `user`.
    positions: HashMap<Name, Vec<usize>>,
    former_positions: HashMap<Name, usize>,
}

/// What PostgreSQL's `CREATE TYPE` and `CREATE DOMAIN` make.
pub(super) enum UserType {
    Enum(usize),
    /// A domain is a column without a table: a type, a default and perhaps `NOT NULL`.
    Domain(Column),
    Composite(Vec<Column>),
}

impl Catalog {
    pub(super) fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            tables: Vec::new(),
            enums: Vec::new(),
            types: HashMap::new(),
            search_path: Vec::new(),
            index_owners: HashMap::new(),
            notes: Vec::new(),
            positions: HashMap::new(),
            former_positions: HashMap::new(),
        }
    }

    fn in_schema(&self, schema: Option<&String>, local: &str) -> Name {
        let is_default = |schema: &&String| match self.dialect {
            Dialect::Postgres => *schema == "public",
            Dialect::Sqlite => schema.eq_ignore_ascii_case("main"),
            Dialect::MySql => false,
        };
        Name {
            schema: schema.filter(|schema| !is_default(schema)).cloned(),
            local: local.to_owned(),
        }
    }

    /// The full name of something that is created as `written`.
    pub(super) fn full_name(&self, written: &Name) -> Name {
        self.in_schema(written.schema.as_ref().or(self.search_path.first()), &written.local)
    }

    /// What `written` may refer to, most likely first.
    pub(super) fn candidates(&self, written: &Name) -> Vec<Name> {
        if written.schema.is_some() {
            return vec![self.full_name(written)];
        }
        let schemas = self.search_path.iter().map(Some).chain([None]);
        schemas.map(|schema| self.in_schema(schema, &written.local)).collect()
    }

    fn key(&self, name: &Name) -> Name {
        let fold = |part: &String| match self.dialect {
            Dialect::Postgres => part.clone(),
            Dialect::Sqlite | Dialect::MySql => part.to_ascii_lowercase(),
        };
        Name { schema: name.schema.as_ref().map(fold), local: fold(&name.local) }
    }

    /// The table with this full name, as `CREATE` and `DROP` would match it.
    pub(super) fn existing(&self, name: &Name) -> Option<usize> {
        let is_match =
            |at: &usize| self.dialect == Dialect::Sqlite || self.tables[*at].name == *name;
        self.positions.get(&self.key(name))?.iter().copied().find(is_match)
    }

    /// As `existing`, but forgiving about case, as MySQL is on Windows and macOS.
    pub(super) fn named(&self, name: &Name) -> Option<usize> {
        self.existing(name).or_else(|| self.positions.get(&self.key(name))?.first().copied())
    }

    pub(super) fn formerly_named(&self, name: &Name) -> Option<usize> {
        self.former_positions
            .get(&self.key(name))
            .copied()
            .filter(|&at| !self.tables[at].is_dropped)
    }

    pub(super) fn find(&self, written: &Name) -> Option<usize> {
        self.candidates(written).iter().find_map(|name| self.named(name))
    }

    pub(super) fn position(&self, written: &Name, line: usize) -> Result<usize> {
        self.find(written).ok_or_else(|| {
            Error::at(
                line,
                format!("no table {} is created before this", Quoted(&written.to_string())),
            )
        })
    }

    /// The tables that inherit from this one or are its partitions, however indirectly.
    pub(super) fn descendants(&self, position: usize) -> Vec<usize> {
        let mut seen = HashSet::from([position]);
        let (mut found, mut waiting) = (Vec::new(), vec![position]);
        while let Some(parent) = waiting.pop() {
            let children = self.tables[parent].children.iter();
            for &child in children
                .filter(|&&child| self.tables[child].parent == Some(parent) && seen.insert(child))
            {
                found.push(child);
                waiting.push(child);
            }
        }
        found
    }

    pub(super) fn find_type(&self, written: &Name) -> Option<(&Name, &UserType)> {
        self.candidates(written).iter().find_map(|name| self.types.get_key_value(name))
    }

    pub(super) fn add(&mut self, table: Draft, line: usize) -> Result<()> {
        self.claim(&table.name, self.tables.len(), line)?;
        if let Some(parent) = table.parent {
            let position = self.tables.len();
            self.tables[parent].children.push(position);
        }
        self.tables.push(table);
        Ok(())
    }

    pub(super) fn rename(&mut self, position: usize, name: Name, line: usize) -> Result<()> {
        self.release(position);
        self.former_positions.insert(self.key(&self.tables[position].name), position);
        self.claim(&name, position, line)?;
        self.tables[position].name = name;
        Ok(())
    }

    pub(super) fn remove(&mut self, position: usize) {
        self.release(position);
        self.tables[position].is_dropped = true;
    }

    fn claim(&mut self, name: &Name, position: usize, line: usize) -> Result<()> {
        if self.existing(name).is_some() {
            return Err(Error::at(
                line,
                format!("a table {} exists already", Quoted(&name.to_string())),
            ));
        }
        self.positions.entry(self.key(name)).or_default().push(position);
        Ok(())
    }

    fn release(&mut self, position: usize) {
        let key = self.key(&self.tables[position].name);
        self.positions.entry(key).or_default().retain(|&other| other != position);
    }
}

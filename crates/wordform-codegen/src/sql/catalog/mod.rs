//! The tables and types that the statements so far have made, and how names find them.
//!
//! The catalog stands in for the database's own. `statement/` reads the SQL and calls the methods
//! here, which do what the database would: dropping a table in PostgreSQL, say, also drops its
//! partitions and the foreign keys that point at it. A table keeps its position in `tables` for
//! good, and is only marked when it is dropped.
//!
//! `draft` is one table. `constraints`, `renames` and `drops` change tables, `default_names` names
//! what the SQL leaves unnamed, and `finish` turns the catalog into a schema.

mod constraints;
mod default_names;
mod draft;
mod drops;
mod finish;
mod renames;

use std::collections::{HashMap, HashSet};

pub(super) use constraints::{Constraint, Rule};
pub(super) use draft::{DraftTable, Reference};

use crate::error::{Error, Quoted, Result};
use crate::schema::{Column, Dialect, Enum, Name, Origin};

/// The schema that temporary tables are kept in, where they hide others of the same name.
pub(super) const TEMPORARY: &str = "pg_temp";

#[derive(Clone)]
pub(super) struct Catalog {
    pub(super) dialect: Dialect,
    pub(super) tables: Vec<DraftTable>,
    pub(super) enums: Vec<Enum>,
    pub(super) types: HashMap<Name, UserType>,
    /// Views and sequences, which `ALTER TABLE` may also name.
    pub(super) other_relations: HashSet<String>,
    /// The schemas in which a name without one is sought. New tables go in the first.
    pub(super) search_path: Vec<String>,
    /// Whether foreign keys follow a renamed table, which SQLite can be told not to do.
    pub(super) keys_follow_renames: bool,
    /// The columns that the project declares for tables whose SQL does not give them.
    pub(super) declared: HashMap<Origin, String>,
    /// How many statements have been played.
    pub(super) statement: usize,
    /// What the user should know about the current statement.
    pub(super) notes: Vec<String>,
    /// The positions of the tables with each case-folded name. There may be several, since MySQL
    /// can hold both `User` and `user`.
    positions: HashMap<Name, Vec<usize>>,
    /// The tables that have, or once had, an index or a constraint of each name.
    name_holders: HashMap<String, Vec<usize>>,
    indexes_made: usize,
}

/// What PostgreSQL's `CREATE TYPE` and `CREATE DOMAIN` make.
#[derive(Clone)]
pub(super) enum UserType {
    Enum(usize),
    /// A domain is a column without a table: a type, a default and perhaps `NOT NULL`.
    Domain(Box<Column>),
    Composite(Vec<Column>),
}

impl Catalog {
    pub(super) fn new(dialect: Dialect, declared: HashMap<Origin, String>) -> Self {
        Self {
            dialect,
            tables: Vec::new(),
            enums: Vec::new(),
            types: HashMap::new(),
            other_relations: HashSet::new(),
            search_path: Vec::new(),
            keys_follow_renames: true,
            declared,
            statement: 0,
            notes: Vec::new(),
            positions: HashMap::new(),
            name_holders: HashMap::new(),
            indexes_made: 0,
        }
    }

    /// The schema as a [`Name`] holds it, which is `None` for the default one.
    pub(super) fn schema(&self, written: &str) -> Option<String> {
        match (self.dialect, self.dialect.fold(written).as_str()) {
            (Dialect::Postgres, "public") | (Dialect::Sqlite, "main") => None,
            (Dialect::Sqlite, "temp") => Some(TEMPORARY.to_owned()),
            _ => Some(written.to_owned()),
        }
    }

    /// The full name of something that is created as `written`.
    pub(super) fn full_name(&self, written: &Name) -> Name {
        let schema = written.schema.as_ref().or(self.search_path.first());
        Name { schema: schema.and_then(|name| self.schema(name)), local: written.local.clone() }
    }

    /// What `written` may refer to, most likely first.
    pub(super) fn candidates(&self, written: &Name) -> Vec<Name> {
        if written.schema.is_some() {
            return vec![self.full_name(written)];
        }
        let path = self.search_path.iter().map(|schema| self.schema(schema));
        let schemas = [Some(TEMPORARY.to_owned())].into_iter().chain(path).chain([None]);
        schemas.map(|schema| Name { schema, local: written.local.clone() }).collect()
    }

    fn key(&self, name: &Name) -> Name {
        let fold = |part: &String| self.dialect.fold(part);
        Name { schema: name.schema.as_ref().map(fold), local: fold(&name.local) }
    }

    /// The table with this full name, as `CREATE` and `DROP` would match it.
    pub(super) fn existing(&self, name: &Name) -> Option<usize> {
        let is_match =
            |at: &usize| self.dialect == Dialect::Sqlite || self.tables[*at].name == *name;
        self.positions.get(&self.key(name))?.iter().copied().find(is_match)
    }

    /// As `existing`, but forgiving about case, as MySQL is on Windows and macOS.
    fn named(&self, name: &Name) -> Option<usize> {
        self.existing(name).or_else(|| self.positions.get(&self.key(name))?.first().copied())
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

    pub(super) fn live_tables(&self) -> impl Iterator<Item = (usize, &DraftTable)> {
        self.tables.iter().enumerate().filter(|(_, table)| !table.is_dropped)
    }

    /// The tables that inherit from this one or are its partitions, however indirectly.
    pub(super) fn descendants(&self, position: usize) -> Vec<usize> {
        let mut seen = HashSet::from([position]);
        let (mut found, mut waiting) = (Vec::new(), vec![position]);
        while let Some(parent) = waiting.pop() {
            for &child in self.tables[parent].children.iter().filter(|&&child| seen.insert(child)) {
                found.push(child);
                waiting.push(child);
            }
        }
        found
    }

    pub(super) fn link_child(&mut self, parent: usize, child: usize) {
        self.tables[parent].children.push(child);
        self.tables[child].parents.push(parent);
    }

    pub(super) fn unlink_child(&mut self, parent: usize, child: usize) {
        self.tables[parent].children.retain(|&other| other != child);
        self.tables[child].parents.retain(|&other| other != parent);
    }

    pub(super) fn find_type(&self, written: &Name) -> Option<(&Name, &UserType)> {
        self.candidates(written).iter().find_map(|name| self.types.get_key_value(name))
    }

    /// The table that a foreign key points at.
    fn parent_of(&self, key: &Reference) -> Option<usize> {
        key.candidates.iter().find_map(|name| self.named(name))
    }

    /// Each foreign key that points at the table: its own table's position, and its position there.
    fn keys_to(&self, parent: usize) -> Vec<(usize, usize)> {
        let local = self.dialect.fold(&self.tables[parent].name.local);
        let may_point = |key: &Reference| {
            key.candidates.first().is_some_and(|name| self.dialect.fold(&name.local) == local)
        };
        let keys = self.live_tables().flat_map(|(child, table)| {
            table.references.iter().enumerate().map(move |(at, key)| (child, at, key))
        });
        keys.filter(|(_, _, key)| may_point(key) && self.parent_of(key) == Some(parent))
            .map(|(child, at, _)| (child, at))
            .collect()
    }

    pub(super) fn add(&mut self, table: DraftTable, line: usize) -> Result<usize> {
        let position = self.tables.len();
        self.refuse_taken(&table.name, None, line)?;
        self.positions.entry(self.key(&table.name)).or_default().push(position);
        self.tables.push(table);
        Ok(position)
    }

    /// Fails if any table but `claimant` has the name.
    fn refuse_taken(&self, name: &Name, claimant: Option<usize>, line: usize) -> Result<()> {
        if self.existing(name).is_none_or(|holder| Some(holder) == claimant) {
            return Ok(());
        }
        Err(Error::at(line, format!("a table {} exists already", Quoted(&name.to_string()))))
    }

    fn release(&mut self, position: usize) {
        let key = self.key(&self.tables[position].name);
        self.positions.entry(key).or_default().retain(|&other| other != position);
    }
}

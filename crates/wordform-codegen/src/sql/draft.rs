//! A table while statements may still change it.

use std::collections::HashMap;

use crate::error::{Error, Quoted, Result};
use crate::schema::{Column, Dialect, Name};

/// Columns keep their position through renames and drops, so that keys can point at them.
#[derive(Clone)]
pub(super) struct Draft {
    pub(super) name: Name,
    pub(super) comment: Option<String>,
    pub(super) columns: Vec<Column>,
    pub(super) constraints: Vec<Constraint>,
    /// The table that this one inherits from, or is a partition of.
    pub(super) parent: Option<usize>,
    pub(super) children: Vec<usize>,
    /// Why the columns are not known.
    pub(super) unreadable: Option<Error>,
    pub(super) is_dropped: bool,
    pub(super) is_temporary: bool,
    pub(super) is_virtual: bool,
    dialect: Dialect,
    unnamed_foreign_keys: usize,
    positions: HashMap<String, usize>,
    former_positions: HashMap<String, usize>,
}

#[derive(Clone)]
pub(super) struct Constraint {
    pub(super) name: Option<String>,
    pub(super) columns: Vec<usize>,
    pub(super) rule: Rule,
}

#[derive(Clone)]
pub(super) enum Rule {
    PrimaryKey,
    Unique,
    Index,
    References(Reference),
}

/// The target of a foreign key, by name because it may be created later.
#[derive(Clone)]
pub(super) struct Reference {
    /// What the table's name may mean, most likely first.
    pub(super) candidates: Vec<Name>,
    /// None stands for the primary key.
    pub(super) columns: Vec<String>,
    pub(super) on_delete: Option<&'static str>,
    pub(super) on_update: Option<&'static str>,
}

impl Draft {
    pub(super) fn new(name: Name, dialect: Dialect) -> Self {
        Self {
            name,
            comment: None,
            columns: Vec::new(),
            constraints: Vec::new(),
            parent: None,
            children: Vec::new(),
            unnamed_foreign_keys: 0,
            unreadable: None,
            is_dropped: false,
            is_temporary: false,
            is_virtual: false,
            dialect,
            positions: HashMap::new(),
            former_positions: HashMap::new(),
        }
    }

    /// Only PostgreSQL tells columns apart by case.
    fn key(&self, column: &str) -> String {
        match self.dialect {
            Dialect::Postgres => column.to_owned(),
            Dialect::Sqlite => column.to_ascii_lowercase(),
            Dialect::MySql => column.to_lowercase(),
        }
    }

    pub(super) fn find(&self, column: &str) -> Option<usize> {
        self.positions.get(&self.key(column)).copied()
    }

    /// Also finds a column by a name that it had earlier.
    pub(super) fn find_renamed(&self, column: &str) -> Option<usize> {
        let former = || self.former_positions.get(&self.key(column)).copied();
        self.find(column).or_else(former).filter(|&position| self.is_live(position))
    }

    pub(super) fn position(&self, column: &str, line: usize) -> Result<usize> {
        self.find(column)
            .ok_or_else(|| Error::at(line, format!("there is no column {}", Quoted(column))))
    }

    pub(super) fn is_live(&self, position: usize) -> bool {
        self.find(&self.columns[position].name) == Some(position)
    }

    pub(super) fn live_positions(&self) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(|&position| self.is_live(position))
    }

    pub(super) fn add(&mut self, column: Column, line: usize) -> Result<usize> {
        let position = self.columns.len();
        self.claim(&column.name, position, line)?;
        self.columns.push(column);
        Ok(position)
    }

    pub(super) fn rename(&mut self, position: usize, name: String, line: usize) -> Result<()> {
        self.remove(position);
        self.former_positions.insert(self.key(&self.columns[position].name), position);
        self.claim(&name, position, line)?;
        self.columns[position].name = name;
        Ok(())
    }

    pub(super) fn remove(&mut self, position: usize) {
        self.positions.remove(&self.key(&self.columns[position].name));
    }

    fn claim(&mut self, name: &str, position: usize, line: usize) -> Result<()> {
        match self.positions.insert(self.key(name), position) {
            None => Ok(()),
            Some(_) => {
                Err(Error::at(line, format!("the column {} is defined twice", Quoted(name))))
            }
        }
    }

    /// Adds a constraint. One without a name gets the database's, since `DROP` may use that.
    pub(super) fn constrain(&mut self, name: Option<String>, columns: Vec<usize>, rule: Rule) {
        if matches!(rule, Rule::PrimaryKey) {
            columns.iter().for_each(|&at| self.columns[at].is_nullable = false);
        }
        let name = name.or_else(|| self.default_constraint_name(&columns, &rule));
        self.constraints.push(Constraint { name, columns, rule });
    }

    fn default_constraint_name(&mut self, columns: &[usize], rule: &Rule) -> Option<String> {
        let table = &self.name.local;
        let names: Vec<&str> = columns.iter().map(|&at| self.columns[at].name.as_str()).collect();
        Some(match (self.dialect, rule) {
            (Dialect::Sqlite, _) => return None,
            (Dialect::Postgres, Rule::PrimaryKey) => format!("{table}_pkey"),
            (Dialect::Postgres, Rule::Unique) => format!("{table}_{}_key", names.join("_")),
            (Dialect::Postgres, Rule::Index) => format!("{table}_{}_idx", names.join("_")),
            (Dialect::Postgres, Rule::References(_)) => format!("{table}_{}_fkey", names.join("_")),
            (Dialect::MySql, Rule::PrimaryKey) => "PRIMARY".to_owned(),
            (Dialect::MySql, Rule::Unique | Rule::Index) => (*names.first()?).to_owned(),
            (Dialect::MySql, Rule::References(_)) => {
                self.unnamed_foreign_keys += 1;
                format!("{table}_ibfk_{}", self.unnamed_foreign_keys)
            }
        })
    }

    pub(super) fn primary_key(&self) -> &[usize] {
        let mut constraints = self.constraints.iter().rev();
        let key = constraints.find(|constraint| matches!(constraint.rule, Rule::PrimaryKey));
        key.map_or(&[], |key| &key.columns)
    }
}

impl Constraint {
    pub(super) fn is_foreign_key(&self) -> bool {
        matches!(self.rule, Rule::References(_))
    }

    pub(super) fn is_named(&self, name: &str) -> bool {
        self.name.as_deref().is_some_and(|own| own.eq_ignore_ascii_case(name))
    }
}

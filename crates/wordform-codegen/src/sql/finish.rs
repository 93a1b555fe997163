//! Turns the catalog into a schema once the last statement has run.

use std::collections::{HashMap, HashSet};

use super::catalog::Catalog;
use super::draft::{Draft, Reference, Rule};
use crate::error::{Error, Quoted, Result};
use crate::schema::{Dialect, ForeignKey, Index, Name, Schema, Table};

/// The endings of the tables in which SQLite's own modules keep a virtual table's data.
#[rustfmt::skip]
const SHADOW_TABLES: &[&str] = &[
    "data", "idx", "content", "docsize", "config", "segments", "segdir", "stat", "node", "parent", "rowid",
];

/// Where each surviving table and column ends up, by its position in the catalog.
struct Layout {
    tables: HashMap<usize, usize>,
    columns: Vec<HashMap<usize, usize>>,
}

impl Layout {
    /// `None` if one of the columns was dropped.
    fn columns(&self, table: usize, columns: &[usize]) -> Option<Vec<usize>> {
        columns.iter().map(|column| self.columns[table].get(column).copied()).collect()
    }
}

impl Catalog {
    pub(super) fn finish(mut self) -> Result<Schema> {
        let mut notes = std::mem::take(&mut self.notes);
        let (mut kept, mut unreadable) = (Vec::new(), Vec::new());
        for (position, table) in self.tables.iter().enumerate() {
            if table.is_dropped || self.is_internal(&table.name) {
                continue;
            }
            match &table.unreadable {
                _ if table.is_temporary => {
                    notes.push(format!(
                        "left out the temporary table {}",
                        Quoted(&table.name.to_string())
                    ));
                }
                Some(error) => unreadable.push((table.name.clone(), error.clone())),
                None => kept.push(position),
            }
        }
        if kept.is_empty() && unreadable.is_empty() {
            return Err(Error::new("it holds no tables"));
        }
        // So that a database and each kind of dump of it give the same output.
        kept.sort_by_key(|&position| &self.tables[position].name);
        let layout = Layout {
            tables: kept.iter().copied().zip(0..).collect(),
            columns: self
                .tables
                .iter()
                .map(|table| table.live_positions().zip(0..).collect())
                .collect(),
        };
        let mut tables: Vec<Table> =
            kept.iter().map(|&at| self.table(at, &layout, &mut notes)).collect();

        // A MySQL schema is a database, whose name is the connection's business if there is only one.
        let first_schema = tables.first().map(|table| &table.name.schema);
        if self.dialect == Dialect::MySql
            && tables.iter().all(|table| Some(&table.name.schema) == first_schema)
        {
            tables.iter_mut().for_each(|table| table.name.schema = None);
            unreadable.iter_mut().for_each(|(name, _)| name.schema = None);
        }
        Ok(Schema {
            dialect: self.dialect,
            is_planned: false,
            tables,
            enums: self.enums,
            unreadable,
            notes,
        })
    }

    /// Whether SQLite keeps this table for itself.
    fn is_internal(&self, name: &Name) -> bool {
        let is_shadow = name.local.rsplit_once('_').is_some_and(|(owner, ending)| {
            SHADOW_TABLES.contains(&ending)
                && self
                    .named(&Name::unqualified(owner))
                    .is_some_and(|at| self.tables[at].is_virtual)
        });
        self.dialect == Dialect::Sqlite && (is_shadow || name.local.starts_with("sqlite_"))
    }

    fn table(&self, position: usize, layout: &Layout, notes: &mut Vec<String>) -> Table {
        let draft = &self.tables[position];
        let mut table = Table {
            name: draft.name.clone(),
            comment: draft.comment.clone(),
            columns: draft.live_positions().map(|at| draft.columns[at].clone()).collect(),
            primary_key: layout.columns(position, draft.primary_key()).unwrap_or_default(),
            inherited_key: self
                .inherited_key(draft)
                .and_then(|key| layout.columns(position, &key))
                .unwrap_or_default(),
            ..Table::default()
        };
        let mut seen = HashSet::new();
        for constraint in &draft.constraints {
            let Some(columns) = layout.columns(position, &constraint.columns) else { continue };
            match &constraint.rule {
                Rule::PrimaryKey => {}
                Rule::References(reference) => {
                    match self.foreign_key(draft, columns, reference, layout) {
                        Ok(key) => table.foreign_keys.push(key),
                        Err(cause) => notes.push(format!(
                            "left out the foreign key on {}: {cause}",
                            Quoted(&format!(
                                "{}.{}",
                                draft.name, draft.columns[constraint.columns[0]].name
                            )),
                        )),
                    }
                }
                rule => {
                    let is_unique = matches!(rule, Rule::Unique);
                    if seen.insert((columns.clone(), is_unique)) {
                        table.indexes.push(Index { columns, is_unique });
                    }
                }
            }
        }
        table.indexes.sort_by(|a, b| a.columns.cmp(&b.columns));
        table.foreign_keys.sort_by(|a, b| (&a.columns, a.parent).cmp(&(&b.columns, b.parent)));
        table.foreign_keys.dedup_by(|a, b| (&a.columns, a.parent) == (&b.columns, b.parent));

        // A column stays NOT NULL while it is in the key, even if it was redefined without.
        for &column in &table.primary_key {
            table.columns[column].is_nullable = false;
        }
        if let (&[column], Dialect::Sqlite) = (table.primary_key.as_slice(), self.dialect) {
            let column = &mut table.columns[column];
            column.is_auto_increment |= column.sql_type.text.eq_ignore_ascii_case("INTEGER");
        }
        table
    }

    fn inherited_key(&self, table: &Draft) -> Option<Vec<usize>> {
        let parent = &self.tables[table.parent?];
        parent.primary_key().iter().map(|&at| table.find(&parent.columns[at].name)).collect()
    }

    /// The error says what the key points at that is not there.
    fn foreign_key(
        &self,
        child: &Draft,
        columns: Vec<usize>,
        reference: &Reference,
        layout: &Layout,
    ) -> Result<ForeignKey, String> {
        let mut names = reference.candidates.clone();
        // MySQL looks in the child's database.
        if let Some(Name { schema: None, local }) =
            names.last().filter(|_| self.dialect == Dialect::MySql)
        {
            names.insert(0, Name { schema: child.name.schema.clone(), local: local.clone() });
        }
        let shown = names.last().map(Name::to_string).unwrap_or_default();
        let position = (names.iter().find_map(|name| self.named(name)))
            .or_else(|| names.iter().find_map(|name| self.formerly_named(name)))
            .filter(|position| layout.tables.contains_key(position))
            .ok_or_else(|| format!("the table {} is not in the schema", Quoted(&shown)))?;
        let parent = &self.tables[position];
        let parent_columns = match reference.columns.as_slice() {
            [] => Some(parent.primary_key().to_vec()),
            names => names.iter().map(|name| parent.find_renamed(name)).collect(),
        };
        let parent_columns = parent_columns
            .and_then(|key| layout.columns(position, &key))
            .filter(|key| key.len() == columns.len())
            .ok_or_else(|| format!("the table {} has no such key", Quoted(&shown)))?;
        let Reference { on_delete, on_update, .. } = *reference;
        Ok(ForeignKey {
            columns,
            parent: layout.tables[&position],
            parent_columns,
            on_delete,
            on_update,
        })
    }
}

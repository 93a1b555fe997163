//! Turns the catalog into a schema once the last statement has run.

use std::collections::{HashMap, HashSet};

use super::{Catalog, DraftTable, Reference};
use crate::error::{Error, Quoted, Result};
use crate::schema::{Dialect, ForeignKey, GapKind, Index, IndexKind, Name, Schema, Table};

/// The endings of the tables in which SQLite's own modules keep a virtual table's data.
#[rustfmt::skip]
const SHADOW_TABLES: &[&str] = &[
    "data", "idx", "content", "docsize", "config", "segments", "segdir", "stat", "node", "parent", "rowid",
];

/// Where each table ends up in the schema, by its position in the catalog.
type Layout = HashMap<usize, usize>;

impl Catalog {
    pub(crate) fn finish(self, mut notes: Vec<String>) -> Result<Schema> {
        let (mut kept, mut gaps) = (Vec::new(), Vec::new());
        for (position, table) in self.live_tables() {
            if table.is_temporary() {
                notes.push(format!("left out the temporary table {}", Quoted(&table.name.local)));
            } else if !self.is_internal(&table.name) {
                gaps.extend(table.gap.clone().map(|gap| (table.name.clone(), gap)));
                kept.extend((!table.has_unknown_columns()).then_some(position));
            }
        }
        if kept.is_empty() && gaps.iter().all(|(_, gap)| gap.kind == GapKind::Outside) {
            let first = gaps.into_iter().next().map(|(_, gap)| gap.cause);
            return Err(first.unwrap_or_else(|| Error::new("it holds no tables")));
        }
        // Sorting makes a database and every kind of dump of it give the same output.
        kept.sort_by_key(|&position| &self.tables[position].name);
        let layout: Layout = kept.iter().copied().zip(0..).collect();
        let mut tables: Vec<Table> =
            kept.iter().map(|&at| self.table(&self.tables[at], &layout, &mut notes)).collect();

        // In MySQL a schema is a database. If all tables are in one, the connection selects it, so
        // its name is left out of the generated code.
        let first_schema = tables.first().map(|table| &table.name.schema);
        if self.dialect == Dialect::MySql
            && tables.iter().all(|table| Some(&table.name.schema) == first_schema)
        {
            tables.iter_mut().for_each(|table| table.name.schema = None);
            gaps.iter_mut().for_each(|(name, _)| name.schema = None);
        }
        Ok(Schema {
            dialect: self.dialect,
            is_planned: false,
            tables,
            enums: self.enums,
            gaps,
            sources: None,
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

    fn table(&self, draft: &DraftTable, layout: &Layout, notes: &mut Vec<String>) -> Table {
        let parent_key = draft.parents.first().map(|&at| self.tables[at].primary_key());
        let mut table = Table {
            name: draft.name.clone(),
            comment: draft.comment.clone(),
            columns: draft.columns.clone(),
            primary_key: positions(draft, &draft.primary_key()).unwrap_or_default(),
            inherited_key: parent_key.and_then(|key| positions(draft, &key)).unwrap_or_default(),
            indexes: plain_indexes(draft),
            foreign_keys: Vec::new(),
            definitions: draft.indexes.values().cloned().collect(),
            checks: draft.checks.clone(),
            left_out_keys: Vec::new(),
            is_partition: draft.is_partition,
            partition_by: draft.partition_by.clone(),
        };
        for reference in &draft.references {
            match self.foreign_key(draft, reference, layout) {
                Ok(key) => table.foreign_keys.push(key),
                Err(cause) => notes.push(format!(
                    "left out the foreign key on {}: {cause}",
                    Quoted(&format!("{}.{}", draft.name, reference.columns[0])),
                )),
            }
        }
        table.definitions.sort_by(|a, b| a.name.cmp(&b.name));
        table.checks.sort_by(|a, b| a.name.cmp(&b.name));
        table.foreign_keys.sort_by(|a, b| (&a.columns, a.parent).cmp(&(&b.columns, b.parent)));
        // An ORM cannot tell apart two keys that join the same columns to the same table.
        table.foreign_keys.dedup_by(|later, first| {
            let is_twin = (&later.columns, later.parent) == (&first.columns, first.parent);
            if is_twin && later.parent_columns != first.parent_columns {
                let column = format!("{}.{}", draft.name, table.columns[later.columns[0]].name);
                notes.push(format!(
                    "left out the foreign key on {}: an earlier key joins it to the same table",
                    Quoted(&column),
                ));
            }
            is_twin
        });
        let kept: HashSet<_> = table.foreign_keys.iter().flat_map(|key| &key.name).collect();
        let names = draft.references.iter().flat_map(|key| &key.name);
        table.left_out_keys = names.filter(|name| !kept.contains(name)).cloned().collect();

        if let (&[column], Dialect::Sqlite) = (table.primary_key.as_slice(), self.dialect) {
            let column = &mut table.columns[column];
            column.is_auto_increment |= column.sql_type.text.eq_ignore_ascii_case("INTEGER");
        }
        table
    }

    /// The error says what the key points at that is not there.
    fn foreign_key(
        &self,
        child: &DraftTable,
        reference: &Reference,
        layout: &Layout,
    ) -> Result<ForeignKey, String> {
        let shown = reference.candidates.last().map(Name::to_string).unwrap_or_default();
        let position = (self.parent_of(reference))
            .filter(|position| layout.contains_key(position))
            .ok_or_else(|| format!("the table {} is not in the schema", Quoted(&shown)))?;
        let parent = &self.tables[position];
        let parent_columns = match reference.parent_columns.as_slice() {
            [] => positions(parent, &parent.primary_key()),
            names => positions(parent, names),
        };
        let (columns, parent_columns) = (positions(child, &reference.columns).zip(parent_columns))
            .filter(|(own, other)| own.len() == other.len())
            .ok_or_else(|| format!("the table {} has no such key", Quoted(&shown)))?;
        let Reference { name, rules, .. } = reference.clone();
        Ok(ForeignKey { name, columns, parent: layout[&position], parent_columns, rules })
    }
}

fn positions(table: &DraftTable, columns: &[String]) -> Option<Vec<usize>> {
    columns.iter().map(|column| table.find(column)).collect()
}

/// The indexes on whole columns that the schema asks for, each set of columns once.
fn plain_indexes(table: &DraftTable) -> Vec<Index> {
    let asked_for = table.indexes.values().filter(|index| {
        !matches!(index.kind, IndexKind::PrimaryKey | IndexKind::Implied) && !index.is_special()
    });
    let plain = asked_for.filter_map(|index| {
        let columns = positions(table, &index.plain_columns()?)?;
        Some(Index { name: index.name.clone(), columns, is_unique: index.is_unique() })
    });
    let mut seen = HashSet::new();
    let mut indexes: Vec<_> =
        plain.filter(|index| seen.insert((index.columns.clone(), index.is_unique))).collect();
    indexes.sort_by(|a, b| a.columns.cmp(&b.columns));
    indexes
}

//! Names constraints and indexes as the database does, since a later `DROP` uses those names.

use super::{Catalog, Reference};
use crate::schema::{Check, Dialect, IndexDefinition, IndexKind, IndexPart, Name};
use crate::sql::text::LONGEST_POSTGRES_NAME;

impl Catalog {
    pub(super) fn default_index_name(
        &self,
        table: usize,
        index: &IndexDefinition,
    ) -> Option<String> {
        let own = &self.tables[table];
        let label = match (self.dialect, index.kind) {
            (Dialect::Sqlite, _) => return None,
            (Dialect::MySql, IndexKind::PrimaryKey) => return Some("PRIMARY".to_owned()),
            (Dialect::MySql, _) => {
                let first = index.parts.first().filter(|part| part.is_column);
                let stem = first.map_or("functional_index", |part| &part.text);
                let numbered = (2..).map(|number| format!("{stem}_{number}"));
                let mut names = std::iter::once(stem.to_owned()).chain(numbered);
                return names.find(|name| own.index_named(name).is_none());
            }
            (_, IndexKind::PrimaryKey) => "pkey",
            (_, IndexKind::UniqueConstraint) => "key",
            (_, IndexKind::Exclusion) => "excl",
            _ => "idx",
        };
        let mut columns: Vec<String> = Vec::new();
        for stem in index.parts.iter().map(part_name).chain(index.included.iter().cloned()) {
            columns.extend(with_numbers(&stem).find(|name| !columns.contains(name)));
        }
        let columns = if index.kind == IndexKind::PrimaryKey { &[][..] } else { &columns };
        let schema = &own.name.schema;
        postgres_names(&own.name.local, columns, label).find(|name| {
            self.existing(&Name { schema: schema.clone(), local: name.clone() }).is_none()
                && self.holders(schema, name).all(|(_, other)| other.index_named(name).is_none())
                && !(index.is_constraint() && self.has_constraint(schema, name))
        })
    }

    pub(super) fn default_key_name(&self, table: usize, key: &Reference) -> Option<String> {
        let own = &self.tables[table];
        match self.dialect {
            Dialect::Sqlite => None,
            Dialect::Postgres => postgres_names(&own.name.local, &key.columns, "fkey")
                .find(|name| !self.has_constraint(&own.name.schema, name)),
            Dialect::MySql => {
                let stem = mysql_key_stem(&own.name);
                let number = |key: &Reference| key.name.as_ref()?.strip_prefix(&stem)?.parse().ok();
                let last: u32 = own.references.iter().filter_map(number).max().unwrap_or(0);
                Some(format!("{stem}{}", u64::from(last) + 1))
            }
        }
    }

    /// MySQL and MariaDB name checks differently, so there a check stays without a name.
    pub(super) fn default_check_name(&self, table: usize, check: &Check) -> Option<String> {
        if self.dialect != Dialect::Postgres {
            return None;
        }
        let own = &self.tables[table];
        let columns = match own.columns_in(&check.condition)[..] {
            [only] => vec![own.columns[only].name.clone()],
            _ => Vec::new(),
        };
        postgres_names(&own.name.local, &columns, "check")
            .find(|name| !self.has_constraint(&own.name.schema, name))
    }

    fn has_constraint(&self, schema: &Option<String>, name: &str) -> bool {
        self.holders(schema, name).any(|(_, table)| table.constraint_names().any(|own| own == name))
    }
}

/// What the names that MySQL gives a table's foreign keys start with.
pub(super) fn mysql_key_stem(table: &Name) -> String {
    format!("{}_ibfk_", table.local)
}

/// The word that stands for an index part in a default name: the column, the function that it
/// calls, or `expr`.
fn part_name(part: &IndexPart) -> String {
    if part.is_column {
        return part.text.clone();
    }
    let call =
        part.text.trim_start_matches(['(', ' ']).split_once('(').map(|(name, _)| name.trim());
    let is_word = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '.'));
    let function = call.filter(is_word).and_then(|name| name.rsplit('.').next());
    function.unwrap_or("expr").to_ascii_lowercase()
}

/// `key`, `key1`, `key2` and so on.
fn with_numbers(stem: &str) -> impl Iterator<Item = String> {
    std::iter::once(stem.to_owned()).chain((1..).map(move |number: u32| format!("{stem}{number}")))
}

/// `table_columns_label` and then the same with numbers, each cut to fit.
fn postgres_names(table: &str, columns: &[String], label: &str) -> impl Iterator<Item = String> {
    let columns = columns.join("_");
    with_numbers(label).map(move |label| {
        let room = LONGEST_POSTGRES_NAME - label.len() - 1 - usize::from(!columns.is_empty());
        // The longer of the table's name and the list of columns is cut first. In a tie, the
        // columns are.
        let for_columns = columns.len().min((room / 2).max(room.saturating_sub(table.len())));
        let table = &table[..table.floor_char_boundary(room - for_columns)];
        match &columns[..columns.floor_char_boundary(for_columns)] {
            "" => format!("{table}_{label}"),
            columns => format!("{table}_{columns}_{label}"),
        }
    })
}

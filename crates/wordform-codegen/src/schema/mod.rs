//! A database's tables under the database's own names, whatever they were read from.
//!
//! These are plain data types, which `sql/` and `models/` fill and `resolve/` reads. `types`
//! classifies column types, `constraint` holds indexes and checks, and `source` holds the SQL
//! scripts and what they leave unknown.
//!
//! Things refer to each other by position. For `CREATE TABLE pets (id int PRIMARY KEY, name text)`,
//! the [`Table`] has two columns and its `primary_key` is `[0]`.

mod constraint;
mod dialect;
mod source;
mod types;

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

pub(crate) use constraint::{Check, IndexDefinition, IndexKind, IndexPart, KeyRules};
pub use dialect::Dialect;
pub(crate) use source::{Gap, GapKind, Origin, Source, Sources};
pub(crate) use types::{Kind, SqlType};

/// The tables of a database: their columns, keys and comments.
///
/// ```
/// use wordform_codegen::{Dialect, Schema};
///
/// let schema = Schema::from_sql("CREATE TABLE people (id bigserial PRIMARY KEY)", None)?;
/// assert_eq!(schema.dialect(), Dialect::Postgres);
/// # Ok::<(), wordform_codegen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Schema {
    pub(crate) dialect: Dialect,
    /// Whether the tables are yet to be created, so that SQL output is in their own dialect.
    pub(crate) is_planned: bool,
    pub(crate) tables: Vec<Table>,
    pub(crate) enums: Vec<Enum>,
    /// The tables whose columns the SQL does not spell out.
    pub(crate) gaps: Vec<(Name, Gap)>,
    /// If there are gaps, the SQL is kept to be played again with the columns that a project declares.
    pub(crate) sources: Option<Arc<Sources<'static>>>,
    pub(crate) notes: Vec<String>,
}

impl Schema {
    /// The dialect that the schema was read in.
    ///
    /// ```
    /// use wordform_codegen::{Dialect, Schema};
    ///
    /// let schema = Schema::from_sql("CREATE TABLE t (id int AUTO_INCREMENT KEY)", None)?;
    /// assert_eq!(schema.dialect(), Dialect::MySql);
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }
}

/// The name of a table or a type. The default schema (`public`, `main`) is `None`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Name {
    pub(crate) schema: Option<String>,
    pub(crate) local: String,
}

impl Name {
    pub(crate) fn unqualified(local: impl Into<String>) -> Self {
        Self { schema: None, local: local.into() }
    }

    /// As PostgreSQL reads it, with quotes only if it needs them.
    pub(crate) fn in_postgres(&self) -> String {
        let is_bare = |c: char| matches!(c, 'a'..='z' | '0'..='9' | '_' | '.');
        Some(self.to_string())
            .filter(|name| name.chars().all(is_bare))
            .unwrap_or_else(|| self.quoted(Dialect::Postgres))
    }

    pub(crate) fn quoted(&self, dialect: Dialect) -> String {
        match &self.schema {
            Some(schema) => format!("{}.{}", dialect.quote(schema), dialect.quote(&self.local)),
            None => dialect.quote(&self.local),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(schema) = &self.schema {
            write!(f, "{schema}.")?;
        }
        f.write_str(&self.local)
    }
}

/// Keys and indexes hold positions in `columns`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub(crate) name: Name,
    pub(crate) comment: Option<String>,
    pub(crate) columns: Vec<Column>,
    pub(crate) primary_key: Vec<usize>,
    /// The primary key of the table that this one inherits from, or is a partition of.
    pub(crate) inherited_key: Vec<usize>,
    pub(crate) indexes: Vec<Index>,
    pub(crate) foreign_keys: Vec<ForeignKey>,
    /// Every index and key as the database has it, where `indexes` has only the plain ones.
    pub(crate) definitions: Vec<IndexDefinition>,
    pub(crate) checks: Vec<Check>,
    /// The names of the foreign keys that the database has, but `foreign_keys` leaves out.
    pub(crate) left_out_keys: Vec<String>,
    pub(crate) is_partition: bool,
    /// What follows PostgreSQL's `PARTITION BY`.
    pub(crate) partition_by: Option<String>,
}

impl Table {
    /// Each set of columns that no two rows share, the primary key first.
    pub(crate) fn unique_keys(&self) -> impl Iterator<Item = &[usize]> {
        let indexes = self.indexes.iter().filter(|index| index.is_unique);
        std::iter::once(&self.primary_key)
            .chain(indexes.map(|index| &index.columns))
            .map(Vec::as_slice)
            .filter(|key| !key.is_empty())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub(crate) name: String,
    pub(crate) sql_type: SqlType,
    pub(crate) is_nullable: bool,
    pub(crate) is_auto_increment: bool,
    /// `ALWAYS` or `BY DEFAULT`, if it is one of PostgreSQL's identity columns.
    pub(crate) identity: Option<&'static str>,
    pub(crate) default: Option<DefaultValue>,
    /// The expression that computes a generated column.
    pub(crate) generated: Option<String>,
    pub(crate) comment: Option<String>,
}

impl Column {
    pub(crate) fn new(name: impl Into<String>, sql_type: SqlType) -> Self {
        Self {
            name: name.into(),
            sql_type,
            is_nullable: true,
            is_auto_increment: false,
            identity: None,
            default: None,
            generated: None,
            comment: None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct DefaultValue {
    /// The expression in the schema's dialect.
    pub(crate) sql: String,
    /// The same for SQLite, if it is a constant or the current time.
    pub(crate) portable: Option<String>,
}

/// An index or unique constraint on whole columns of all rows.
#[derive(Clone, Debug)]
pub(crate) struct Index {
    pub(crate) name: Option<String>,
    pub(crate) columns: Vec<usize>,
    pub(crate) is_unique: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct ForeignKey {
    pub(crate) name: Option<String>,
    pub(crate) columns: Vec<usize>,
    /// A position in the schema's tables.
    pub(crate) parent: usize,
    pub(crate) parent_columns: Vec<usize>,
    pub(crate) rules: KeyRules,
}

#[derive(Clone, Debug)]
pub(crate) struct Enum {
    /// A PostgreSQL type's name. A MySQL enum has none: it is a part of its column.
    pub(crate) name: Option<Name>,
    pub(crate) labels: Vec<String>,
    pub(crate) comment: Option<String>,
}

impl Enum {
    /// Outside its strict mode, MySQL lets a label be listed twice.
    pub(crate) fn new(name: Option<Name>, mut labels: Vec<String>) -> Self {
        let mut seen = HashSet::new();
        labels.retain(|label| seen.insert(label.clone()));
        Self { name, labels, comment: None }
    }
}

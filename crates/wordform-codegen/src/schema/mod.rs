//! A database's tables under the database's own names, whatever they were read from.

mod dialect;
mod types;

use std::collections::HashSet;
use std::fmt;

pub use dialect::Dialect;
pub(crate) use types::{Kind, SqlType};

use crate::error::Error;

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
    /// Tables whose columns only a running database knows. Each is an error unless excluded.
    pub(crate) unreadable: Vec<(Name, Error)>,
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
    pub(crate) columns: Vec<usize>,
    pub(crate) is_unique: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct ForeignKey {
    pub(crate) columns: Vec<usize>,
    /// A position in the schema's tables.
    pub(crate) parent: usize,
    pub(crate) parent_columns: Vec<usize>,
    pub(crate) on_delete: Option<&'static str>,
    pub(crate) on_update: Option<&'static str>,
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

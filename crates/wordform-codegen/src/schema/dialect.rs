//! The SQL dialects.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Quoted};

/// A database's flavour of SQL.
///
/// ```
/// use wordform_codegen::Dialect;
///
/// assert_eq!("postgresql".parse(), Ok(Dialect::Postgres));
/// assert_eq!(Dialect::Postgres.to_string(), "postgres");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// SQLite.
    Sqlite,
    /// PostgreSQL.
    Postgres,
    /// MySQL and MariaDB.
    MySql,
}

impl Dialect {
    /// A name in the form that is compared. Only PostgreSQL tells names apart by case.
    pub(crate) fn fold(self, name: &str) -> String {
        match self {
            Self::Postgres => name.to_owned(),
            Self::Sqlite => name.to_ascii_lowercase(),
            Self::MySql => name.to_lowercase(),
        }
    }

    /// How to get the schema of a running database, for what its migrations do not tell.
    pub(crate) fn dump_command(self) -> &'static str {
        match self {
            Self::Sqlite => "sqlite3 FILE .schema",
            Self::Postgres => "pg_dump --schema-only",
            Self::MySql => "mysqldump --no-data",
        }
    }

    /// `name` as a quoted identifier.
    pub(crate) fn quote(self, name: &str) -> String {
        match self {
            Self::MySql => format!("`{}`", name.replace('`', "``")),
            Self::Sqlite | Self::Postgres => format!("\"{}\"", name.replace('"', "\"\"")),
        }
    }

    /// `text` as a string literal.
    pub(crate) fn string(self, text: &str) -> String {
        let text = text.replace('\'', "''");
        match self {
            Self::MySql => format!("'{}'", text.replace('\\', r"\\")),
            Self::Sqlite | Self::Postgres => format!("'{text}'"),
        }
    }
}

impl FromStr for Dialect {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name.to_ascii_lowercase().as_str() {
            "sqlite" | "sqlite3" => Ok(Self::Sqlite),
            "postgres" | "postgresql" => Ok(Self::Postgres),
            "mysql" | "mariadb" => Ok(Self::MySql),
            _ => Err(Error::new(format!(
                "unknown dialect {}; expected sqlite, postgres or mysql",
                Quoted(name)
            ))),
        }
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Sqlite => "sqlite",
            Self::Postgres => "postgres",
            Self::MySql => "mysql",
        })
    }
}

//! What differs between the languages that code is generated in.
//!
//! Each file adds methods or functions for [`Language`]. `names` makes legal identifiers, `types`
//! maps SQL types to the language's own, and `text` escapes string literals and comments. `diesel`
//! and `orm` give the column types that each library declares. For example, a nullable `text`
//! column is `Option<String>` in Rust, `str | None` in Python and `string | null` in TypeScript.

mod diesel;
mod names;
mod orm;
mod text;
mod types;

use std::fmt;
use std::str::FromStr;

pub(crate) use diesel::{catalog_name, diesel_type, is_foreign_to_diesel, schema_identifier};
pub(crate) use names::Role;
pub(crate) use orm::{sea_orm_type, sqlalchemy_type, zod_type};
use serde::{Deserialize, Deserializer};
pub(crate) use text::ascii_words;
pub(crate) use types::{sql_spelling, typescript_array};

use crate::error::{Error, Quoted};

/// The rules by which names, types and quoted text are written.
///
/// ```
/// use wordform_codegen::Language;
///
/// assert_eq!("sea-orm".parse(), Ok(Language::SeaOrm));
/// assert_eq!(Language::TypeScript.to_string(), "typescript");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Language {
    /// Rust, with the types that sqlx reads.
    Rust,
    /// Rust within the limits of SeaORM's macros, with its types.
    SeaOrm,
    /// Python, with the types that SQLAlchemy reads.
    Python,
    /// TypeScript, with the types that Node's database drivers return.
    TypeScript,
    /// Go, with the types that `database/sql` scans.
    Go,
    /// SQL, in which names stay as they are and are quoted.
    Sql,
    /// Prose such as Markdown, in which types are plain English.
    Text,
    /// Rust within the limits of Diesel's macros, with its types.
    Diesel,
}

const NAMES: [(Language, &str); 8] = [
    (Language::Rust, "rust"),
    (Language::SeaOrm, "sea-orm"),
    (Language::Diesel, "diesel"),
    (Language::Python, "python"),
    (Language::TypeScript, "typescript"),
    (Language::Go, "go"),
    (Language::Sql, "sql"),
    (Language::Text, "text"),
];

impl Language {
    /// The language of source files with this extension, if it is one of code.
    ///
    /// ```
    /// use wordform_codegen::Language;
    ///
    /// assert_eq!(Language::from_extension("py"), Some(Language::Python));
    /// assert_eq!(Language::from_extension("md"), None);
    /// ```
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension {
            "rs" => Some(Self::Rust),
            "py" | "pyi" => Some(Self::Python),
            "ts" | "tsx" | "mts" | "cts" | "js" | "mjs" | "cjs" => Some(Self::TypeScript),
            "go" => Some(Self::Go),
            "sql" => Some(Self::Sql),
            _ => None,
        }
    }

    /// The language whose syntax this one has.
    pub(crate) fn base(self) -> Self {
        if matches!(self, Self::SeaOrm | Self::Diesel) { Self::Rust } else { self }
    }

    /// Whether a table needs a key to be a model, and so to have relations.
    pub(crate) fn needs_keys(self) -> bool {
        matches!(self, Self::SeaOrm | Self::Python)
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        NAMES.iter().find(|(_, known)| *known == name).map(|&(language, _)| language).ok_or_else(
            || {
                let known = NAMES.map(|(_, name)| name).join(", ");
                Error::new(format!("unknown language {}; expected one of {known}", Quoted(name)))
            },
        )
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        NAMES.iter().filter(|(language, _)| language == self).try_for_each(|(_, name)| f.pad(name))
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

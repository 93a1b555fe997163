//! The `[codegen]` table of `wordform.toml`.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::error::{Error, Quoted};
use crate::language::Language;
use crate::schema::{Name, SqlType};

/// A project's own names and types, and the tables that it leaves out.
///
/// ```toml
/// [codegen]
/// exclude = ["schema_migrations", "audit.*"]
/// types.rust.numeric = "bigdecimal::BigDecimal"
/// derives.sea-orm = ["serde::Serialize", "serde::Deserialize"]
///
/// [codegen.tables.people]
/// name = "Human"
/// columns.dob.name = "birth_date"
/// columns.tags.type.typescript = "string[]"
/// relations.reports_to_person = "manager"
/// ```
#[derive(Clone, Debug, Default)]
pub struct Config(pub(crate) Settings);

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a table")]
pub(crate) struct Settings {
    exclude: Vec<String>,
    /// Whether each partition is a model too.
    pub(crate) partitions: bool,
    types: BTreeMap<Language, BTreeMap<String, String>>,
    pub(crate) derives: BTreeMap<Language, Vec<Derive>>,
    pub(crate) tables: BTreeMap<String, TableSettings>,
    pub(crate) enums: BTreeMap<String, EnumSettings>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a table such as { name = \"Person\" }")]
pub(crate) struct TableSettings {
    pub(crate) name: Option<String>,
    pub(crate) file: Option<String>,
    /// The columns in SQL, for a table whose own SQL does not give them.
    pub(crate) definition: Option<String>,
    pub(crate) columns: BTreeMap<String, ColumnSettings>,
    pub(crate) relations: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a table such as { name = \"birth_date\" }")]
pub(crate) struct ColumnSettings {
    pub(crate) name: Option<String>,
    r#type: BTreeMap<Language, String>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a table such as { name = \"Rating\" }")]
pub(crate) struct EnumSettings {
    pub(crate) name: Option<String>,
    pub(crate) values: BTreeMap<String, String>,
}

/// The path of a Rust derive macro.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Derive(pub(crate) String);

impl TryFrom<String> for Derive {
    type Error = String;

    fn try_from(path: String) -> Result<Self, String> {
        let is_name = |part: &str| {
            part.starts_with(char::is_alphabetic)
                && part.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        match path.as_str() {
            "Serialize" | "Deserialize" => Ok(Self(format!("serde::{path}"))),
            _ if path != "serde" && path.split("::").all(is_name) => Ok(Self(path)),
            _ => Err(format!(
                "{} is not a derive such as \"Eq\" or \"serde::Serialize\"",
                Quoted(&path)
            )),
        }
    }
}

/// A type from the configuration.
pub(crate) enum OwnType<'a> {
    /// It stands for the column's whole value.
    Whole(&'a str),
    /// It stands for each element, if the column is an array.
    Element(&'a str),
}

impl Config {
    /// Reads the `[codegen]` table from the whole text of a `wordform.toml`.
    ///
    /// ```
    /// use wordform_codegen::Config;
    ///
    /// assert!(Config::from_toml("[codegen]\nexclude = ['tmp_*']").is_ok());
    /// assert_eq!(Config::from_toml("[codegen]\nexcluded = []").unwrap_err().line(), Some(2));
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not TOML, is of a newer version, or has a wrong key or value in that table.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct File {
            #[serde(default)]
            codegen: Settings,
        }

        let mut settings = crate::stored::from_toml::<File>(text)?.codegen;
        for types in settings.types.values_mut() {
            *types = types.iter().map(|(sql, own)| (type_key(sql), own.clone())).collect();
        }
        Ok(Self(settings))
    }
}

impl Settings {
    pub(crate) fn excludes(&self, table: &Name) -> bool {
        let spellings = spellings(table);
        self.exclude.iter().any(|pattern| spellings.iter().any(|name| matches(pattern, name)))
    }

    pub(crate) fn table(&self, name: &Name) -> Option<&TableSettings> {
        spellings(name).iter().find_map(|name| self.tables.get(name))
    }

    pub(crate) fn own_type<'a>(
        &'a self,
        column: Option<&'a ColumnSettings>,
        sql_type: &SqlType,
        language: Language,
    ) -> Option<OwnType<'a>> {
        // SeaORM falls back on the types set for `rust`. Diesel does not, because it reads columns
        // into different types than sqlx and SeaORM do.
        let languages =
            [language, if language == Language::Diesel { language } else { language.base() }];
        let for_column = || languages.iter().find_map(|language| column?.r#type.get(language));
        let for_type = |sql: &str| {
            languages.iter().find_map(|language| self.types.get(language)?.get(&type_key(sql)))
        };
        match for_column().or_else(|| for_type(&sql_type.text)) {
            Some(own) => Some(OwnType::Whole(own)),
            None => for_type(&sql_type.name).map(|own| OwnType::Element(own)),
        }
    }
}

/// The ways to write a table's name in the configuration.
pub(crate) fn spellings(name: &Name) -> [String; 2] {
    [name.to_string(), format!("{}.{}", name.schema.as_deref().unwrap_or("public"), name.local)]
}

/// `NUMERIC(10, 2)` and `numeric(10,2)` are one type.
fn type_key(sql: &str) -> String {
    sql.chars().filter(|c| !c.is_whitespace()).map(|c| c.to_ascii_lowercase()).collect()
}

/// Whether `name` fits a pattern in which `*` stands for any text.
fn matches(pattern: &str, name: &str) -> bool {
    let Some((first, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, last) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inside = name.strip_prefix(first).and_then(|name| name.strip_suffix(last));
    let find = |name: &'_ str, part: &str| name.find(part).map(|at| at + part.len());
    inside.is_some_and(|inside| {
        middle.split('*').try_fold(0, |at, part| Some(at + find(&inside[at..], part)?)).is_some()
    })
}

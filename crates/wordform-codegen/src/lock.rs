//! `wordform.lock`: the names given so far, and the files written.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Quoted};
use crate::stored::{VERSION, checksum, from_toml};

const HEADER: &str = "\
# Written by `wordform codegen`. Commit it: later runs keep the names that it records.
# To have a name chosen afresh, delete its line.
";

/// The names that earlier runs gave, which later runs keep, and the files that they wrote.
///
/// It displays as the text of a `wordform.lock`.
///
/// ```
/// use wordform_codegen::{Language, Lock, Resolver, Schema};
///
/// let resolver = Resolver::new(Language::Rust);
/// let mut lock = Lock::new();
/// resolver.resolve(&Schema::from_sql("CREATE TABLE users (id int)", None)?, &mut lock)?;
///
/// // A new table has the better claim to `User`, but the name is given.
/// let grown = Schema::from_sql("CREATE TABLE users (id int); CREATE TABLE user (id int)", None)?;
/// resolver.resolve(&grown, &mut lock)?;
/// assert!(lock.to_string().contains("[names.rust.tables.users]\ntype = \"User\""));
/// # Ok::<(), wordform_codegen::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lock(Contents);

#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    version: u32,
    /// Checksums, by the template that wrote the file and then by its path.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    files: BTreeMap<String, BTreeMap<String, String>>,
    /// The names for each language. Those of a language that this version does not know are kept as
    /// they are.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    names: BTreeMap<String, Names>,
}

impl Default for Contents {
    fn default() -> Self {
        Self { version: VERSION, files: BTreeMap::new(), names: BTreeMap::new() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Names {
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) tables: BTreeMap<String, TableEntry>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) enums: BTreeMap<String, EnumEntry>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct TableEntry {
    pub(crate) r#type: Option<String>,
    pub(crate) module: Option<String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) columns: BTreeMap<String, String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) relations: BTreeMap<String, String>,
    /// SeaORM's names for the members, by field, where they are not the field in Pascal case.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) variants: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct EnumEntry {
    pub(crate) r#type: Option<String>,
    pub(crate) values: BTreeMap<String, String>,
}

impl Lock {
    /// A lock that records nothing yet.
    ///
    /// ```
    /// assert!(wordform_codegen::Lock::new().to_string().ends_with("version = 1\n"));
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the text of a `wordform.lock`.
    ///
    /// ```
    /// use wordform_codegen::Lock;
    ///
    /// assert_eq!(Lock::from_toml("version = 1")?, Lock::new());
    /// assert!(Lock::from_toml("version = 2").is_err());
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is damaged, is of a newer version, or lists a file outside its own folder.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        let contents: Contents = from_toml(text)?;
        let is_inside = |path: &str| {
            !path.contains(['\\', ':'])
                && path.split('/').all(|part| !matches!(part, "" | "." | ".."))
        };
        match contents.files.values().flat_map(BTreeMap::keys).find(|path| !is_inside(path)) {
            Some(path) => {
                Err(Error::new(format!("the file {} is outside the lock's folder", Quoted(path))))
            }
            None => Ok(Self(contents)),
        }
    }

    /// Records the paths and texts that `template` now writes, and returns the paths that it
    /// wrote before and no longer does. A path is relative to the lock, with `/` between its parts.
    ///
    /// ```
    /// let mut lock = wordform_codegen::Lock::new();
    /// lock.record_files("models", [("user.rs", "struct User;"), ("tag.rs", "struct Tag;")]);
    /// assert_eq!(lock.record_files("models", [("user.rs", "struct User;")]), ["tag.rs"]);
    /// ```
    pub fn record_files<'a>(
        &mut self,
        template: &str,
        files: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Vec<String> {
        let written: BTreeMap<_, _> =
            files.into_iter().map(|(path, text)| (path.to_owned(), text_checksum(text))).collect();
        for paths in self.0.files.values_mut() {
            paths.retain(|path, _| !written.contains_key(path));
        }
        let stale = self.0.files.insert(template.to_owned(), written).unwrap_or_default();
        self.0.files.retain(|_, paths| !paths.is_empty());
        stale.into_keys().collect()
    }

    /// Whether `text` is what was recorded for `path`, line endings aside. `None` if nothing was.
    ///
    /// ```
    /// let mut lock = wordform_codegen::Lock::new();
    /// lock.record_files("models", [("user.rs", "struct User;\n")]);
    /// assert_eq!(lock.verify_file("user.rs", "struct User;\r\n"), Some(true));
    /// assert_eq!(lock.verify_file("user.rs", "struct Edited;\n"), Some(false));
    /// assert_eq!(lock.verify_file("main.rs", ""), None);
    /// ```
    pub fn verify_file(&self, path: &str, text: &str) -> Option<bool> {
        let recorded = self.0.files.values().find_map(|paths| paths.get(path))?;
        Some(*recorded == text_checksum(text))
    }

    pub(crate) fn names(&self, language: &str) -> Option<&Names> {
        self.0.names.get(language)
    }

    pub(crate) fn set_names(&mut self, language: String, names: Names) {
        self.0.names.insert(language, names);
    }
}

impl fmt::Display for Lock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{HEADER}{}", toml::to_string(&self.0).map_err(|_| fmt::Error)?)
    }
}

/// Git may check a file out with other line endings than it was written with.
fn text_checksum(text: &str) -> String {
    checksum(text.bytes().filter(|&byte| byte != b'\r'))
}

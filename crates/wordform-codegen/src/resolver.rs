//! The public way from a schema to a template context: `resolve/` decides, and `context/` presents.

use wordform::Inflector;

use crate::config::Config;
use crate::context::Context;
use crate::error::Error;
use crate::language::Language;
use crate::lock::Lock;
use crate::resolve::Rules;
use crate::schema::Schema;

/// Gives a schema's tables, columns, relations and enums names that are legal and unique.
///
/// ```
/// use wordform_codegen::{Language, Lock, Resolver, Schema};
///
/// let schema = Schema::from_sql("CREATE TABLE user (id int); CREATE TABLE users (id int)", None)?;
/// let context = Resolver::new(Language::Rust).resolve(&schema, &mut Lock::new())?;
/// assert_eq!(
///     context.notes(),
///     [r#"named the table "users" `Users`, because `User` is the table "user""#],
/// );
/// # Ok::<(), wordform_codegen::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Resolver {
    language: Language,
    inflector: Inflector,
    config: Config,
}

impl Resolver {
    /// A resolver with the default English and no overrides.
    ///
    /// ```
    /// let resolver = wordform_codegen::Resolver::new(wordform_codegen::Language::Python);
    /// ```
    pub fn new(language: Language) -> Self {
        Self { language, inflector: Inflector::new(), config: Config::default() }
    }

    /// Uses a project's own nouns, acronyms and rules.
    ///
    /// ```
    /// use wordform_codegen::{Language, Lock, Resolver, Schema};
    ///
    /// let inflector = wordform::Inflector::builder().noun("regex", "regexen").build();
    /// let schema = Schema::from_sql("CREATE TABLE regexen (id int)", None)?;
    /// let context = Resolver::new(Language::Rust).inflector(inflector).resolve(&schema, &mut Lock::new())?;
    /// assert!(context.tables().any(|table| table.file() == "regex"));
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    pub fn inflector(self, inflector: Inflector) -> Self {
        Self { inflector, ..self }
    }

    /// Uses a project's own names and types, and leaves out the tables that it excludes.
    ///
    /// ```
    /// use wordform_codegen::{Config, Language, Lock, Resolver, Schema};
    ///
    /// let config = Config::from_toml("[codegen.tables.people]\nname = 'Human'")?;
    /// let schema = Schema::from_sql("CREATE TABLE people (id int)", None)?;
    /// let context = Resolver::new(Language::Rust).config(config).resolve(&schema, &mut Lock::new())?;
    /// assert!(context.tables().any(|table| table.file() == "human"));
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    pub fn config(self, config: Config) -> Self {
        Self { config, ..self }
    }

    /// Resolves `schema`, keeping the names in `lock` and recording the new ones there.
    ///
    /// ```
    /// use wordform_codegen::{Language, Lock, Resolver, Schema};
    ///
    /// let mut lock = Lock::new();
    /// let schema = Schema::from_sql("CREATE TABLE mice (id int)", None)?;
    /// Resolver::new(Language::Go).resolve(&schema, &mut lock)?;
    /// assert!(lock.to_string().contains(r#"type = "Mouse""#));
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a table that is not excluded could not be read, no table is left, or a name from the
    /// configuration cannot be given. The lock is then unchanged.
    pub fn resolve(&self, schema: &Schema, lock: &mut Lock) -> Result<Context, Error> {
        let settings = &self.config.0;
        let completed =
            schema.with_definitions(|name| settings.table(name)?.definition.as_ref())?;
        let (written, schema) = (schema, completed.as_ref().unwrap_or(schema));
        let rules = Rules { language: self.language, inflector: &self.inflector, settings };
        let (resolved, notes) = rules.resolve(schema, written, lock)?;
        Ok(Context::new(&resolved, notes))
    }
}

//! Decides every name and relation once, for one language.

mod keys;
mod naming;
mod relations;
mod scope;
mod select;
mod words;

use std::collections::{HashMap, HashSet};

pub(crate) use naming::{EnumNames, TableNames, UsedEnum, usual_variant};
pub(crate) use relations::{Link, Relation, RelationKind};
use wordform::Inflector;
pub(crate) use words::Noun;

use crate::config::{Config, Settings, spellings};
use crate::context::Context;
use crate::error::{Error, Quoted};
use crate::language::Language;
use crate::lock::{Lock, Names};
use crate::schema::{Kind, Schema, Table};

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

/// All that is decided about a schema. The lists for tables are in step with each other.
pub(crate) struct Resolved<'a> {
    pub(crate) schema: &'a Schema,
    pub(crate) language: Language,
    pub(crate) inflector: &'a Inflector,
    pub(crate) settings: &'a Settings,
    pub(crate) tables: Vec<Table>,
    pub(crate) nouns: Vec<Noun>,
    pub(crate) keys: Vec<Vec<usize>>,
    pub(crate) relations: Vec<Vec<Relation>>,
    pub(crate) names: Vec<TableNames>,
    pub(crate) enums: Vec<(UsedEnum<'a>, EnumNames)>,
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
        let (language, inflector, settings) = (self.language, &self.inflector, &self.config.0);
        let mut notes = schema.notes.clone();
        let tables = select::select(schema, settings, language, &mut notes)?;
        let nouns: Vec<Noun> = tables.iter().map(|table| self.noun(table)).collect();
        let keys: Vec<Vec<usize>> =
            tables.iter().map(|table| keys::row_key(table, language)).collect();
        for (table, _) in
            tables.iter().zip(&keys).filter(|(_, key)| key.is_empty() && language.needs_keys())
        {
            let name = table.name.to_string();
            notes.push(format!(
                "the table {} has no usable key, so it is not a model and has no relations",
                Quoted(&name)
            ));
        }
        let relations =
            relations::Finder { tables: &tables, nouns: &nouns, keys: &keys, language, inflector }
                .find();
        let enums = self.used_enums(schema, &tables, &nouns);
        note_unknown_settings(settings, schema, &enums, &mut notes);

        let locked = lock.names(&language.to_string());
        let recorded = Names::default();
        let mut namer = naming::Namer {
            tables: &tables,
            language,
            inflector,
            settings,
            locked,
            recorded,
            notes: &mut notes,
        };
        let mut type_names = namer.type_names(&enums)?;
        let enum_type_names = type_names.split_off(tables.len());
        let modules = namer.modules(&type_names)?;
        let names = (tables.iter().zip(&relations).zip(type_names.into_iter().zip(modules)))
            .map(|((table, relations), (type_name, module))| {
                namer.table(table, relations, type_name, module)
            })
            .collect::<Result<_, _>>()?;
        let enums = (enums.into_iter().zip(enum_type_names))
            .map(|(used, type_name)| namer.values(&used, type_name).map(|names| (used, names)))
            .collect::<Result<_, _>>()?;
        let recorded = namer.recorded;
        lock.set_names(language.to_string(), recorded);

        let resolved = Resolved {
            schema,
            language,
            inflector,
            settings,
            tables,
            nouns,
            keys,
            relations,
            names,
            enums,
        };
        Ok(Context::new(&resolved, notes))
    }

    fn noun(&self, table: &Table) -> Noun {
        match self.config.0.table(&table.name).and_then(|own| own.name.as_ref()) {
            Some(name) => Noun::from_singular(words::words(name, &self.inflector), &self.inflector),
            None => Noun::of_table(&table.name.local, &self.inflector),
        }
    }

    /// Every named enum, and each unnamed one that a column has, in the order of their names.
    fn used_enums<'a>(
        &self,
        schema: &'a Schema,
        tables: &[Table],
        nouns: &[Noun],
    ) -> Vec<UsedEnum<'a>> {
        let mut places = HashMap::new();
        for (table, noun) in tables.iter().zip(nouns) {
            for column in &table.columns {
                if let Kind::Enum(position) = column.sql_type.kind {
                    let words = format!(
                        "{}_{}",
                        noun.singular,
                        words::words(&column.name, &self.inflector)
                    );
                    places
                        .entry(position)
                        .or_insert((format!("{}.{}", table.name, column.name), words));
                }
            }
        }
        let usable = schema
            .enums
            .iter()
            .enumerate()
            .filter(|(_, own)| select::is_usable(own, self.language));
        let used = usable.filter_map(|(position, definition)| {
            let named = definition
                .name
                .as_ref()
                .map(|name| (name.to_string(), words::words(&name.local, &self.inflector)));
            let (id, words) = named.or_else(|| places.remove(&position))?;
            Some(UsedEnum { position, definition, id, words })
        });
        let mut used: Vec<_> = used.collect();
        used.sort_by(|a, b| a.id.cmp(&b.id));
        used
    }
}

/// These are notes and not errors, because one `wordform.toml` may serve several schemas.
fn note_unknown_settings(
    settings: &Settings,
    schema: &Schema,
    enums: &[UsedEnum<'_>],
    notes: &mut Vec<String>,
) {
    let mut note = |what, name: &str| {
        notes.push(format!("wordform.toml names an unknown {what} {}", Quoted(name)))
    };
    let tables: HashMap<String, &Table> = schema
        .tables
        .iter()
        .flat_map(|table| spellings(&table.name).map(|name| (name, table)))
        .collect();
    for (name, own) in &settings.tables {
        let Some(table) = tables.get(name) else {
            note("table", name);
            continue;
        };
        let columns: HashSet<&String> = table.columns.iter().map(|column| &column.name).collect();
        let unknown = own.columns.keys().filter(|column| !columns.contains(column));
        unknown.for_each(|column| note("column", &format!("{name}.{column}")));
    }
    let labels: HashMap<&String, &Vec<String>> =
        enums.iter().map(|used| (&used.id, &used.definition.labels)).collect();
    for (name, own) in &settings.enums {
        let Some(labels) = labels.get(name) else {
            note("enum", name);
            continue;
        };
        own.values
            .keys()
            .filter(|label| !labels.contains(label))
            .for_each(|label| note("value", &format!("{name}.{label}")));
    }
}

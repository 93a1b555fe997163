//! Decides every name and relation once, for one language.
//!
//! `select` drops the tables that are excluded or unusable, `keys` finds what identifies each row,
//! and `relations` turns foreign keys into relations. `naming` then lists candidate names for
//! everything, made from the English in `words`, and `scope` assigns them so that none clash. A
//! name from the settings comes first, and then one from the lock. `settings` reports the settings
//! that had no effect.
//!
//! For example, with a key from `posts.author_id` to `people`, the type `Post` gets the relation
//! `author`, and `Person` gets `posts`.

mod keys;
mod naming;
mod relations;
mod scope;
mod select;
mod settings;
mod words;

use std::collections::HashMap;

pub(crate) use naming::{EnumNames, TableNames, UsedEnum, usual_variant};
pub(crate) use relations::{Link, Relation, RelationKind};
use wordform::Inflector;
pub(crate) use words::Noun;
use words::Style;

use crate::config::Settings;
use crate::error::{Error, Quoted};
use crate::language::Language;
use crate::lock::{Lock, Names};
use crate::schema::{Kind, Schema, Table};

/// All that is decided about a schema. `nouns`, `keys`, `relations` and `names` are indexed like
/// `tables`.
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

/// What the decisions follow: the target language, and the project's own words and settings.
#[derive(Clone, Copy)]
pub(crate) struct Rules<'a> {
    pub(crate) language: Language,
    pub(crate) inflector: &'a Inflector,
    pub(crate) settings: &'a Settings,
}

impl<'a> Rules<'a> {
    /// The decisions, and notes for the user. `written` is the schema as it was read, before the
    /// settings supplied any table's definition.
    pub(crate) fn resolve(
        self,
        schema: &'a Schema,
        written: &Schema,
        lock: &mut Lock,
    ) -> Result<(Resolved<'a>, Vec<String>), Error> {
        let Self { language, inflector, settings } = self;
        let mut notes = schema.notes.clone();
        let locked = lock.names(&language.to_string());
        let tables = select::select(schema, settings, language, locked, &mut notes)?;
        let nouns = self.nouns(&tables, Style::Idiomatic);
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
        let relations = self.relations(&tables, &nouns, &keys);
        let enums = self.used_enums(schema, &tables, &nouns);
        settings::note_unknown(settings, schema, &enums, &mut notes);
        settings::note_needless_definitions(settings, written, &mut notes);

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
        Ok((resolved, notes))
    }

    fn nouns(&self, tables: &[Table], style: Style) -> Vec<Noun> {
        let inflector = self.inflector;
        let noun = |table: &Table| match self
            .settings
            .table(&table.name)
            .and_then(|own| own.name.as_ref())
        {
            Some(name) => Noun::from_singular(words::words(name, inflector), inflector),
            None => Noun::of_table(&table.name.local, style, inflector),
        };
        tables.iter().map(noun).collect()
    }

    fn relations(
        &self,
        tables: &[Table],
        nouns: &[Noun],
        keys: &[Vec<usize>],
    ) -> Vec<Vec<Relation>> {
        let (language, inflector) = (self.language, self.inflector);
        let find = |nouns, style| {
            relations::RelationFinder { tables, nouns, keys, language, inflector, style }.find()
        };
        let mut relations = find(nouns, Style::Idiomatic);
        if self.settings.tables.values().any(|own| !own.relations.is_empty()) {
            let nouns = self.nouns(tables, Style::Literal);
            let literal = find(&nouns, Style::Literal).into_iter().flatten();
            for (relation, literal) in relations.iter_mut().flatten().zip(literal) {
                relation.literal_name = literal.candidates.into_iter().next();
            }
        }
        relations
    }

    /// Every named enum, and each unnamed one that a column has, in the order of their names.
    fn used_enums(
        &self,
        schema: &'a Schema,
        tables: &[Table],
        nouns: &[Noun],
    ) -> Vec<UsedEnum<'a>> {
        let mut places = HashMap::new();
        for (table, noun) in tables.iter().zip(nouns) {
            for column in &table.columns {
                if let Kind::Enum(position) = column.sql_type.kind {
                    let words =
                        format!("{}_{}", noun.singular, words::words(&column.name, self.inflector));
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
                .map(|name| (name.to_string(), words::words(&name.local, self.inflector)));
            let (id, words) = named.or_else(|| places.remove(&position))?;
            Some(UsedEnum { position, definition, id, words })
        });
        let mut used: Vec<_> = used.collect();
        used.sort_by(|a, b| a.id.cmp(&b.id));
        used
    }
}

//! A table, as templates see it.

use std::collections::{BTreeSet, HashSet};

use serde::Serialize;

use super::column::{ColumnRef, ColumnView};
use super::relation::{ForeignKeyView, RelationView};
use super::sqlalchemy::{OrmOption, dialect_import};
use super::{Builder, CommentView, NameView};
use crate::language::{Language, schema_identifier};
use crate::schema::{Dialect, Index, Kind};
use crate::stored::checksum;

/// PostgreSQL's limit on the length of a name, which is the lowest of the three databases'.
const LONGEST_INDEX_NAME: usize = 63;

#[derive(Clone, Debug, Serialize)]
pub(super) struct TableView {
    #[serde(flatten)]
    pub(super) summary: Summary,
    #[serde(flatten)]
    comment: CommentView,
    pub(super) columns: Vec<ColumnView>,
    primary_key: Vec<ColumnRef>,
    /// Whether the primary key is one column that the database numbers.
    auto_increment: bool,
    key: Vec<ColumnRef>,
    /// Whether it has a key that Rust can hash, any `writable` column, and any `joinable` relation.
    identifiable: bool,
    writable: bool,
    joinable: bool,
    indexes: Vec<IndexView>,
    foreign_keys: Vec<ForeignKeyView>,
    relations: Vec<RelationView>,
    select_literal: String,
    /// The arguments and the options in SQLAlchemy's `__table_args__`.
    orm_arguments: Vec<String>,
    orm_options: Vec<OrmOption>,
    pub(super) imports: BTreeSet<String>,
}

/// A table's names, which is all that another table's relations show of it.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Summary {
    #[serde(flatten)]
    name: NameView,
    schema: Option<String>,
    schema_literal: Option<String>,
    schema_identifier: Option<String>,
    full_name_doc: String,
    type_name: String,
    module: String,
    pub(super) file: String,
    label: String,
    plural_label: String,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct IndexView {
    pub(super) name: String,
    name_literal: String,
    identifier: String,
    unique: bool,
    columns: Vec<ColumnRef>,
}

impl Builder<'_> {
    pub(super) fn summary(&self, at: usize) -> Summary {
        let (name, names, noun) =
            (&self.resolved.tables[at].name, &self.resolved.names[at], &self.resolved.nouns[at]);
        // If the type's name includes the schema, to tell two tables called `users` apart, then the
        // label includes it too.
        let prefix = name.schema.as_ref().map(|schema| wordform::snake_case(schema) + "_");
        let is_in_type = |prefix: &String| {
            wordform::snake_case(&names.type_name) == format!("{prefix}{}", noun.singular)
        };
        let prefix = prefix.filter(is_in_type).unwrap_or_default();
        let [label, plural] =
            [&noun.singular, &noun.plural].map(|words| self.label(&format!("{prefix}{words}")));
        Summary {
            name: self.name(&name.local),
            schema: name.schema.clone(),
            schema_literal: name.schema.as_ref().map(|schema| self.literal(schema)),
            schema_identifier: name.schema.as_deref().and_then(schema_identifier),
            full_name_doc: self.language.name_doc(&name.to_string()),
            type_name: self.identifier(&names.type_name),
            module: names.module.clone(),
            file: names.module.trim_start_matches("r#").to_owned(),
            plural_label: if plural == label { format!("{label} records") } else { plural },
            label,
        }
    }

    /// Words for the middle of a sentence: `order item`, `API key`.
    fn label(&self, words: &str) -> String {
        let word = |word: &str| {
            let human = self.resolved.inflector.humanize(word);
            if human.chars().skip(1).any(char::is_uppercase) { human } else { word.to_owned() }
        };
        words.split('_').map(word).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn table(&self, at: usize, index_names: &mut HashSet<String>) -> TableView {
        let table = &self.resolved.tables[at];
        let columns = self.columns(at);
        let selected: Vec<String> =
            columns.iter().map(|column| column.selection(self.dialect)).collect();
        let select =
            format!("SELECT {} FROM {}", selected.join(", "), table.name.quoted(self.dialect));
        let indexes: Vec<_> =
            table.indexes.iter().map(|index| self.index(at, index, index_names)).collect();
        let (orm_arguments, orm_options) = match self.language {
            Language::Python => {
                (self.sqlalchemy_arguments(at, &indexes), self.sqlalchemy_options(at))
            }
            _ => Default::default(),
        };
        let relations = self.relations(at);
        let imports = columns.iter().flat_map(|column| column.imports(self.language));
        TableView {
            summary: self.summaries[at].clone(),
            comment: self.comment(table.comment.as_ref()),
            primary_key: self.column_refs(at, &table.primary_key),
            auto_increment: matches!(table.primary_key[..], [only] if table.columns[only].is_auto_increment),
            key: self.column_refs(at, &self.resolved.keys[at]),
            indexes,
            foreign_keys: table.foreign_keys.iter().map(|key| self.foreign_key(at, key)).collect(),
            identifiable: self.is_identifiable(at),
            writable: columns.iter().any(|column| column.writable),
            joinable: relations.iter().any(|relation| relation.joinable),
            relations,
            select_literal: self.literal(&select),
            imports: imports
                .chain(orm_arguments.iter().filter_map(|code| dialect_import(code)))
                .collect(),
            orm_arguments,
            orm_options,
            columns,
        }
    }

    pub(super) fn is_identifiable(&self, at: usize) -> bool {
        let (columns, key) = (&self.resolved.tables[at].columns, &self.resolved.keys[at]);
        let has_hash = |&column: &usize| match columns[column].sql_type.kind {
            Kind::Float | Kind::Double => false,
            Kind::Decimal => self.dialect != Dialect::Sqlite,
            _ => true,
        };
        !key.is_empty() && key.iter().all(has_hash)
    }

    fn index(&self, at: usize, index: &Index, taken: &mut HashSet<String>) -> IndexView {
        // The `sql` target makes new names, because MySQL's index names are unique only within a
        // table and would clash in SQLite.
        let own = index.name.clone().filter(|_| self.language != Language::Sql);
        let name = own.unwrap_or_else(|| self.new_index_name(at, index, taken));
        IndexView {
            name_literal: self.literal(&name),
            identifier: self.dialect.quote(&name),
            name,
            unique: index.is_unique,
            columns: self.column_refs(at, &index.columns),
        }
    }

    /// Names an index as Rails does, with a checksum where that name is too long or taken.
    fn new_index_name(&self, at: usize, index: &Index, taken: &mut HashSet<String>) -> String {
        let table = &self.resolved.tables[at];
        let columns: Vec<&str> =
            index.columns.iter().map(|&column| table.columns[column].name.as_str()).collect();
        let mut name = format!("index_{}_on_{}", table.name, columns.join("_and_"));
        if name.len() > LONGEST_INDEX_NAME || !taken.insert(name.to_lowercase()) {
            let sum = checksum(format!("{}{columns:?}{}", table.name, index.is_unique).bytes());
            name.truncate(name.floor_char_boundary(LONGEST_INDEX_NAME - 11));
            name = format!("{name}_{}", &sum[..10]);
        }
        name
    }
}

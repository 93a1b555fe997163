//! Builds the variables that templates see. `docs/codegen.md` lists each one.
//!
//! [`Context::new`] turns the decisions of `resolve/` into serializable views, with a file here for
//! each: `table`, `column`, `relation` and `enums`. `types` picks each column's type, and `rust`
//! and `sqlalchemy` add what only those targets need. For Rust, a nullable text column `type` gets
//! the `field` `r#type`, the `type` `Option<String>` and the `name_literal` `"type"`.
//!
//! Everything is worked out here, quoting included, so that a template needs no filter and no logic
//! that Handlebars lacks.

mod column;
mod enums;
mod relation;
mod rust;
mod sqlalchemy;
mod table;
mod types;

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use enums::EnumView;
use rust::{Derives, ForeignType};
use serde::Serialize;
use table::TableView;

use crate::language::Language;
use crate::resolve::{Link, RelationKind, Resolved};
use crate::schema::{Dialect, Name};

/// A resolved schema, to serialize as a template's variables.
///
/// It has `tables`, `enums`, `dialect`, `language` and more, which the manual lists.
#[derive(Clone, Debug, Serialize)]
pub struct Context {
    #[serde(flatten)]
    shared: Shared,
    tables: Vec<TableView>,
    enums: Vec<EnumView>,
    kinds: BTreeSet<&'static str>,
    imports: BTreeSet<String>,
    foreign_types: Vec<ForeignType>,
    /// Whether a column's SQLAlchemy type needs the template's `_Native`.
    has_native_types: bool,
    /// What the database has but the output leaves out, as string literals.
    left_out_tables: Vec<String>,
    left_out_keys: BTreeSet<String>,
    #[serde(skip)]
    notes: Vec<String>,
}

/// One table of a [`Context`], to serialize for a template that makes a file for each.
///
/// It has `table`, `dialect`, `language` and the derives. The other tables are left out, so that the cost of
/// a file does not grow with the schema.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct TableContext<'a> {
    #[serde(flatten)]
    shared: &'a Shared,
    table: &'a TableView,
}

#[derive(Clone, Debug, Serialize)]
struct Shared {
    dialect: String,
    language: String,
    #[serde(flatten)]
    derives: Derives,
}

impl Context {
    pub(crate) fn new(resolved: &Resolved<'_>, notes: Vec<String>) -> Self {
        let builder = Builder::new(resolved);
        let mut index_names = Default::default();
        let tables: Vec<_> =
            (0..resolved.tables.len()).map(|at| builder.table(at, &mut index_names)).collect();
        Self {
            shared: Shared {
                dialect: builder.dialect.to_string(),
                language: resolved.language.to_string(),
                derives: builder.derives(),
            },
            kinds: tables
                .iter()
                .flat_map(|table| &table.columns)
                .map(|column| column.kind)
                .collect(),
            imports: tables.iter().flat_map(|table| &table.imports).cloned().collect(),
            enums: resolved
                .enums
                .iter()
                .map(|(used, names)| builder.enum_view(used, names))
                .collect(),
            foreign_types: builder.foreign_types.values().cloned().collect(),
            has_native_types: (tables.iter().flat_map(|table| &table.columns)).any(|column| {
                column.orm_type.as_ref().is_some_and(|code| code.contains("_Native("))
            }),
            left_out_tables: builder.left_out_tables(),
            left_out_keys: (resolved.tables.iter().flat_map(|table| &table.left_out_keys))
                .map(|name| builder.literal(name))
                .collect(),
            tables,
            notes,
        }
    }

    /// What the user should know, a line each: how each clash was settled, and what was left out.
    ///
    /// ```
    /// use wordform_codegen::{Language, Lock, Resolver, Schema};
    ///
    /// let schema = Schema::from_sql("CREATE TABLE options (id int)", None)?;
    /// let context = Resolver::new(Language::Rust).resolve(&schema, &mut Lock::new())?;
    /// assert!(context.notes()[0].ends_with("`OptionRecord`, because `Option` is reserved"));
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// A context for each table.
    ///
    /// ```
    /// use wordform_codegen::{Language, Lock, Resolver, Schema};
    ///
    /// let schema = Schema::from_sql("CREATE TABLE a (id int); CREATE TABLE b (id int)", None)?;
    /// let context = Resolver::new(Language::Rust).resolve(&schema, &mut Lock::new())?;
    /// assert_eq!(context.tables().len(), 2);
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    pub fn tables(&self) -> impl ExactSizeIterator<Item = TableContext<'_>> {
        self.tables.iter().map(|table| TableContext { shared: &self.shared, table })
    }
}

impl<'a> TableContext<'a> {
    /// The name of the table's file, without an extension.
    ///
    /// ```
    /// use wordform_codegen::{Language, Lock, Resolver, Schema};
    ///
    /// let schema = Schema::from_sql("CREATE TABLE OrderItems (id int)", None)?;
    /// let context = Resolver::new(Language::Rust).resolve(&schema, &mut Lock::new())?;
    /// assert!(context.tables().map(|table| table.file()).eq(["order_item"]));
    /// # Ok::<(), wordform_codegen::Error>(())
    /// ```
    pub fn file(&self) -> &'a str {
        &self.table.summary.file
    }
}

/// Builds the views. The methods for each view are in that view's file.
struct Builder<'a> {
    resolved: &'a Resolved<'a>,
    language: Language,
    /// The dialect of the output. It is the schema's, except that the `sql` target writes an
    /// existing database's tables for SQLite.
    dialect: Dialect,
    /// The position in `resolved.enums` of each of the schema's enums.
    enum_positions: HashMap<usize, usize>,
    /// For each foreign key, the index of its relation among the members (columns, then relations)
    /// of the child table, and of the parent table.
    forward: HashMap<Link, usize>,
    backward: HashMap<Link, usize>,
    summaries: Vec<table::Summary>,
    /// The types that Diesel lacks, by their names in the database.
    foreign_types: BTreeMap<Name, ForeignType>,
}

impl<'a> Builder<'a> {
    fn new(resolved: &'a Resolved<'a>) -> Self {
        let Resolved { schema, language, .. } = *resolved;
        let (mut forward, mut backward) = (HashMap::new(), HashMap::new());
        for (table, relations) in resolved.tables.iter().zip(&resolved.relations) {
            for (relation, member) in relations.iter().zip(table.columns.len()..) {
                match relation.kind {
                    RelationKind::BelongsTo => forward.insert(relation.link, member),
                    RelationKind::HasOne | RelationKind::HasMany => {
                        backward.insert(relation.link, member)
                    }
                    RelationKind::ManyToMany => None,
                };
            }
        }
        let dialect = if language == Language::Sql && !schema.is_planned {
            Dialect::Sqlite
        } else {
            schema.dialect
        };
        let enum_positions =
            resolved.enums.iter().map(|(used, _)| used.position).zip(0..).collect();
        let mut builder = Self {
            resolved,
            language,
            dialect,
            enum_positions,
            forward,
            backward,
            summaries: Vec::new(),
            foreign_types: BTreeMap::new(),
        };
        builder.summaries = (0..resolved.tables.len()).map(|at| builder.summary(at)).collect();
        builder.foreign_types = builder.find_foreign_types();
        builder
    }

    fn left_out_tables(&self) -> Vec<String> {
        let Resolved { schema, tables, .. } = self.resolved;
        let kept: HashSet<&Name> = tables.iter().map(|table| &table.name).collect();
        let all = schema
            .tables
            .iter()
            .map(|table| &table.name)
            .chain(schema.gaps.iter().map(|(name, _)| name));
        let names: BTreeSet<&Name> = all.filter(|name| !kept.contains(name)).collect();
        names.into_iter().map(|name| self.literal(&name.to_string())).collect()
    }

    fn literal(&self, text: &str) -> String {
        self.language.literal(text, self.dialect)
    }

    /// A resolved name as code has it. Only SQL needs quotes.
    fn identifier(&self, name: &str) -> String {
        if self.language == Language::Sql { self.dialect.quote(name) } else { name.to_owned() }
    }

    fn name(&self, name: &str) -> NameView {
        NameView {
            name: name.to_owned(),
            name_literal: self.literal(name),
            name_doc: self.language.name_doc(name),
        }
    }

    fn comment(&self, comment: Option<&String>) -> CommentView {
        let comment = comment.filter(|comment| !self.language.doc(comment).is_empty());
        CommentView {
            comment: comment.cloned(),
            comment_literal: comment.map(|comment| self.literal(comment)),
            comment_doc: comment.map(|comment| self.language.doc(comment)),
        }
    }
}

/// A name in the database: as it is, as a string literal, and safe for a comment.
#[derive(Clone, Debug, Serialize)]
struct NameView {
    name: String,
    name_literal: String,
    name_doc: String,
}

#[derive(Clone, Debug, Serialize)]
struct CommentView {
    comment: Option<String>,
    comment_literal: Option<String>,
    comment_doc: Option<String>,
}

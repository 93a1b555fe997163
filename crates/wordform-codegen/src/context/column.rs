//! A column, as templates see it.

use std::collections::HashSet;

use serde::Serialize;

use super::sqlalchemy::dialect_import;
use super::types::ColumnTypes;
use super::{Builder, CommentView, NameView};
use crate::language::Language;
use crate::resolve::usual_variant;
use crate::schema::{Column, Dialect};

/// A column's names, which is all that keys and relations show of it.
#[derive(Clone, Debug, Serialize)]
pub(super) struct ColumnRef {
    #[serde(flatten)]
    name: NameView,
    field: String,
    variant: String,
    /// The column's key in SQLAlchemy's constraints. It is the field's name if the column's has a
    /// dot, which those cannot hold.
    pub(super) key_literal: String,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct ColumnView {
    #[serde(flatten)]
    names: ColumnRef,
    #[serde(flatten)]
    comment: CommentView,
    renamed: bool,
    variant_renamed: bool,
    r#type: String,
    base_type: String,
    own_type: bool,
    pub(super) kind: &'static str,
    array: bool,
    sql_type: String,
    sql_type_literal: String,
    sql_type_doc: String,
    pub(super) orm_type: Option<String>,
    orm_type_literal: Option<String>,
    read_as: Option<&'static str>,
    nullable: bool,
    primary_key: bool,
    key: bool,
    foreign_key: bool,
    unique: bool,
    auto_increment: bool,
    /// Whether a new row may give it a value.
    pub(super) writable: bool,
    identity: Option<&'static str>,
    default: Option<String>,
    default_literal: Option<String>,
    default_doc: Option<String>,
    generated: Option<String>,
    generated_literal: Option<String>,
    generated_doc: Option<String>,
}

impl Builder<'_> {
    pub(super) fn column_refs(&self, table: usize, columns: &[usize]) -> Vec<ColumnRef> {
        columns.iter().map(|&at| self.column_ref(table, at)).collect()
    }

    pub(super) fn column_ref(&self, table: usize, at: usize) -> ColumnRef {
        let names = &self.resolved.names[table];
        ColumnRef {
            name: self.name(&self.resolved.tables[table].columns[at].name),
            field: self.identifier(&names.fields[at]),
            variant: names.variants[at].clone(),
            key_literal: self.literal(self.column_key(table, at)),
        }
    }

    pub(super) fn column_key(&self, table: usize, at: usize) -> &str {
        let name = &self.resolved.tables[table].columns[at].name;
        if name.contains('.') { &self.resolved.names[table].fields[at] } else { name }
    }

    pub(super) fn columns(&self, position: usize) -> Vec<ColumnView> {
        let table = &self.resolved.tables[position];
        let primary_key: HashSet<_> = table.primary_key.iter().collect();
        let key: HashSet<_> = self.resolved.keys[position].iter().collect();
        let foreign: HashSet<_> = table.foreign_keys.iter().flat_map(|key| &key.columns).collect();
        let unique: HashSet<_> =
            table.unique_keys().filter(|key| key.len() == 1).flatten().collect();
        let doc = |text: &String| self.language.name_doc(text);
        let literal = |text: &String| self.literal(text);
        let view = |(at, column): (usize, &Column)| {
            let (sql_type, field) = (&column.sql_type, &self.resolved.names[position].fields[at]);
            let ColumnTypes { base_type, orm_type, is_own } = self.types(position, column);
            let (default, generated) = self.expressions(column);
            let names = self.column_ref(position, at);
            ColumnView {
                comment: self.comment(column.comment.as_ref()),
                renamed: field.trim_start_matches("r#") != column.name,
                variant_renamed: names.variant != usual_variant(field),
                names,
                r#type: if column.is_nullable {
                    self.language.nullable(&base_type)
                } else {
                    base_type.clone()
                },
                base_type,
                own_type: is_own,
                kind: sql_type.kind.name(),
                array: sql_type.dimensions > 0,
                sql_type: sql_type.text.clone(),
                sql_type_literal: literal(&sql_type.text),
                sql_type_doc: doc(&sql_type.text),
                orm_type_literal: orm_type.as_ref().map(literal),
                orm_type,
                read_as: self.language.read_as(sql_type, self.dialect).filter(|_| !is_own),
                nullable: column.is_nullable,
                primary_key: primary_key.contains(&at),
                key: key.contains(&at),
                foreign_key: foreign.contains(&at),
                unique: unique.contains(&at),
                auto_increment: column.is_auto_increment,
                writable: !column.is_auto_increment && column.generated.is_none(),
                identity: column.identity,
                default_literal: default.map(literal),
                default_doc: default.map(doc),
                default: default.cloned(),
                generated_literal: generated.map(literal),
                generated_doc: generated.map(doc),
                generated: generated.cloned(),
            }
        };
        table.columns.iter().enumerate().map(view).collect()
    }

    /// The default and the generating expression, as far as they hold in the output's dialect.
    fn expressions<'c>(&self, column: &'c Column) -> (Option<&'c String>, Option<&'c String>) {
        let default = column.default.as_ref();
        if self.dialect == self.resolved.schema.dialect {
            (default.map(|default| &default.sql), column.generated.as_ref())
        } else {
            (default.and_then(|default| default.portable.as_ref()), None)
        }
    }
}

impl ColumnView {
    /// The column in a `SELECT` list.
    pub(super) fn selection(&self, dialect: Dialect) -> String {
        let name = dialect.quote(&self.names.name.name);
        match self.read_as {
            Some(sql_type) => format!("CAST({name} AS {sql_type}) AS {name}"),
            None => name,
        }
    }

    /// The Python modules or Go packages that the column's types name, or Rust's `enums`.
    pub(super) fn imports(&self, language: Language) -> Vec<String> {
        if !matches!(language, Language::Python | Language::Go) {
            let has_enum =
                language.base() == Language::Rust && self.kind == "enum" && !self.own_type;
            return has_enum.then(|| "enums".to_owned()).into_iter().collect();
        }
        // Text in quotes, as in `Literal["a.b"]`, names no module.
        let code = self.base_type.split(['"', '\'']).step_by(2);
        let paths = code.flat_map(|code| {
            code.split(|c: char| !(c.is_alphanumeric() || matches!(c, '_' | '.')))
        });
        let modules = paths
            .filter_map(|path| Some(path.rsplit_once('.')?.0))
            .filter(|module| module.starts_with(char::is_alphabetic));
        let orm_type = self.orm_type.as_deref().unwrap_or_default();
        modules.map(str::to_owned).chain(dialect_import(orm_type)).collect()
    }
}

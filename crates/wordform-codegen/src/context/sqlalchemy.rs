//! Writes a table's keys, indexes and checks for SQLAlchemy, under the database's own names.
//!
//! Alembic compares these with the database, and proposes to drop whatever they leave out.

use std::collections::HashMap;

use serde::Serialize;

use super::Builder;
use super::table::IndexView;
use crate::schema::{Dialect, ForeignKey, IndexDefinition, IndexKind, IndexPart};

#[derive(Clone, Debug, Serialize)]
pub(super) struct OrmOption {
    name: &'static str,
    value: String,
}

/// What the constraints call each column, as a string literal, by the column's name.
type ColumnKeys<'a> = HashMap<&'a str, String>;

/// The module to import for code that starts with `postgresql.` or `mysql.`.
pub(super) fn dialect_import(code: &str) -> Option<String> {
    let dialect = ["postgresql", "mysql"].into_iter().find(|dialect| code.starts_with(dialect))?;
    Some(format!("sqlalchemy.dialects.{dialect}"))
}

impl Builder<'_> {
    pub(super) fn sqlalchemy_options(&self, at: usize) -> Vec<OrmOption> {
        let table = &self.resolved.tables[at];
        let options = [
            ("schema", &table.name.schema),
            ("comment", &table.comment),
            ("postgresql_partition_by", &table.partition_by),
        ];
        let given = options.into_iter().filter_map(|(name, value)| Some((name, value.as_ref()?)));
        given.map(|(name, value)| OrmOption { name, value: self.literal(value) }).collect()
    }

    pub(super) fn sqlalchemy_arguments(&self, at: usize, plain: &[IndexView]) -> Vec<String> {
        let table = &self.resolved.tables[at];
        let key = |column: usize| self.literal(self.column_key(at, column));
        let keys: ColumnKeys<'_> = table
            .columns
            .iter()
            .enumerate()
            .map(|(column, own)| (&*own.name, key(column)))
            .collect();
        // A list of models has only plain indexes. They get the same names here as in the output of
        // the `sql` target.
        let planned = table.indexes.iter().zip(plain).filter(|_| self.resolved.schema.is_planned);
        let planned = planned.map(|(index, view)| {
            let kind = if index.is_unique { IndexKind::UniqueIndex } else { IndexKind::Index };
            let columns: Vec<_> =
                index.columns.iter().map(|&at| table.columns[at].name.clone()).collect();
            IndexDefinition { name: Some(view.name.clone()), ..IndexDefinition::on(kind, &columns) }
        });
        let indexes = table.definitions.iter().cloned().chain(planned);
        let checks = table.checks.iter().map(|check| {
            let arguments =
                [Some(self.sql_text(&check.condition)), self.named(check.name.as_ref())];
            call("sa.CheckConstraint", arguments.into_iter().flatten())
        });
        (table.foreign_keys.iter().map(|key| self.key_constraint(at, key)))
            .chain(indexes.filter_map(|index| self.index_constraint(at, &index, &keys)))
            .chain(checks)
            .collect()
    }

    fn named(&self, name: Option<&String>) -> Option<String> {
        name.map(|name| format!("name={}", self.literal(name)))
    }

    /// Wraps SQL in `sa.text`, escaping each `:name`, which SQLAlchemy would take for a parameter.
    fn sql_text(&self, sql: &str) -> String {
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        let mut text = String::new();
        for (at, c) in sql.char_indices() {
            if c == ':'
                && sql[at + 1..].starts_with(is_word)
                && !text.ends_with(|c| c == ':' || is_word(c))
            {
                text.push('\\');
            }
            text.push(c);
        }
        format!("sa.text({})", self.literal(&text))
    }

    fn key_constraint(&self, child: usize, key: &ForeignKey) -> String {
        let parent = &self.resolved.tables[key.parent].name;
        let own = key.columns.iter().map(|&at| self.literal(self.column_key(child, at)));
        let path =
            |&at: &usize| self.literal(&format!("{parent}.{}", self.column_key(key.parent, at)));
        let rules = key.rules;
        let arguments = [
            Some(list(own)),
            Some(list(key.parent_columns.iter().map(path))),
            self.named(key.name.as_ref()),
            rules.on_delete.map(|action| format!("ondelete=\"{action}\"")),
            rules.on_update.map(|action| format!("onupdate=\"{action}\"")),
            rules.is_deferrable.then(|| "deferrable=True".to_owned()),
            rules.is_deferred.then(|| "initially=\"DEFERRED\"".to_owned()),
        ];
        call("sa.ForeignKeyConstraint", arguments.into_iter().flatten())
    }

    fn index_constraint(
        &self,
        at: usize,
        index: &IndexDefinition,
        keys: &ColumnKeys<'_>,
    ) -> Option<String> {
        let part = |part: &IndexPart| self.index_part(part, keys);
        let (mut arguments, name): (Vec<_>, _) =
            (index.parts.iter().map(part).collect(), index.name.as_ref());
        let is_constraint = index.is_constraint() && self.dialect != Dialect::MySql;
        let function = match index.kind {
            // The columns already mark themselves as the primary key, so a constraint is needed
            // only for an unusual name or order.
            IndexKind::PrimaryKey => {
                let table = &self.resolved.tables[at];
                let usual = ["PRIMARY".to_owned(), format!("{}_pkey", table.name.local)];
                let name = name.filter(|name| !usual.contains(name));
                let columns = index.parts.iter().filter_map(|part| keys.get(&*part.text).cloned());
                return (name.is_some() || !table.primary_key.is_sorted())
                    .then(|| call("sa.PrimaryKeyConstraint", columns.chain(self.named(name))));
            }
            IndexKind::Exclusion => {
                for (code, part) in arguments.iter_mut().zip(&index.parts) {
                    *code = format!("({code}, {})", self.literal(part.operator.as_deref()?));
                }
                "postgresql.ExcludeConstraint"
            }
            _ if is_constraint => {
                arguments =
                    index.parts.iter().filter_map(|part| keys.get(&*part.text).cloned()).collect();
                "sa.UniqueConstraint"
            }
            _ => {
                arguments.insert(0, self.literal(name?));
                arguments.extend(index.is_unique().then(|| "unique=True".to_owned()));
                "sa.Index"
            }
        };
        arguments.extend(self.named(name).filter(|_| is_constraint));
        arguments.extend(self.index_options(index, keys));
        Some(call(function, arguments))
    }

    /// A plain column is given by its key. An expression, or a column with an order such as `DESC`,
    /// is given as SQL text.
    fn index_part(&self, part: &IndexPart, keys: &ColumnKeys<'_>) -> String {
        if is_plain(part) {
            return keys.get(&*part.text).cloned().unwrap_or_default();
        }
        let value = if part.is_column { self.dialect.quote(&part.text) } else { part.text.clone() };
        let value = part.length.map_or(value.clone(), |length| format!("{value}({length})"));
        let words = [Some(&value), part.operator_class.as_ref(), part.order.as_ref()];
        self.sql_text(&words.into_iter().flatten().cloned().collect::<Vec<_>>().join(" "))
    }

    fn index_options(&self, index: &IndexDefinition, keys: &ColumnKeys<'_>) -> Vec<String> {
        let prefix = match (index.kind, self.dialect) {
            (IndexKind::Exclusion, _) => "",
            (_, Dialect::Sqlite) => "sqlite_",
            (_, Dialect::Postgres) => "postgresql_",
            (_, Dialect::MySql) => "mysql_",
        };
        let by_column = |value: &dyn Fn(&IndexPart) -> Option<String>| {
            let parts = index.parts.iter().filter(|part| is_plain(part));
            let pairs = parts
                .filter_map(|part| Some(format!("{}: {}", keys.get(&*part.text)?, value(part)?)));
            Some(pairs.collect::<Vec<_>>().join(", "))
                .filter(|pairs| !pairs.is_empty())
                .map(|pairs| format!("{{{pairs}}}"))
        };
        let method = index.method.as_ref().map(|method| match index.is_special() {
            true => ("prefix", self.literal(&method.to_ascii_uppercase())),
            false => ("using", self.literal(method)),
        });
        let included = index.included.iter().filter_map(|name| keys.get(&**name).cloned());
        let options = [
            method,
            by_column(&|part| Some(self.literal(part.operator_class.as_ref()?)))
                .map(|code| ("ops", code)),
            by_column(&|part| Some(part.length?.to_string())).map(|code| ("length", code)),
            index.condition.as_ref().map(|sql| ("where", self.sql_text(sql))),
            (!index.included.is_empty() && !prefix.is_empty()).then(|| ("include", list(included))),
            index.has_equal_nulls.then(|| ("nulls_not_distinct", "True".to_owned())),
        ];
        options.into_iter().flatten().map(|(name, code)| format!("{prefix}{name}={code}")).collect()
    }
}

fn is_plain(part: &IndexPart) -> bool {
    part.is_column && part.order.is_none()
}

fn call(function: &str, arguments: impl IntoIterator<Item = String>) -> String {
    format!("{function}({})", arguments.into_iter().collect::<Vec<_>>().join(", "))
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

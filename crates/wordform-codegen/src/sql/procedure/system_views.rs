//! Answers the questions that migrations put to `information_schema` and `pg_catalog`.

use super::flow::Truth;
use super::value::{Scope, Value, split};
use crate::schema::{Dialect, IndexKind, Name};
use crate::sql::catalog::{Catalog, DraftTable, UserType};
use crate::sql::text::Cursor;

/// A column of a system view, under whichever name the view gives it. A row omits those whose
/// values are not known.
#[derive(Clone, Copy, PartialEq)]
enum ViewColumn {
    Schema,
    Table,
    /// The table or type with its schema, which stands in for PostgreSQL's object identifier.
    Owner,
    Name,
    Kind,
    IsNullable,
}

type Row = Vec<(ViewColumn, String)>;

/// A condition such as `table_name = 'pets'` or `table_name NOT IN ('pets', 'vets')`.
struct Filter {
    column: ViewColumn,
    values: Vec<String>,
    is_negated: bool,
}

/// What a query gives.
pub(super) struct Found {
    pub(super) has_rows: Truth,
    pub(super) value: Value,
}

impl Scope<'_> {
    /// Reads what follows `SELECT`. It follows only a query on one view, with plain conditions.
    pub(super) fn select(self, mut cursor: Cursor<'_>) -> Option<Found> {
        let list = cursor.take_until(&["INTO", "FROM"]).ok()?;
        cursor.skip_to(&["FROM"]).ok()?;
        if !cursor.eat("FROM") {
            return Some(Found { has_rows: Truth::Maybe, value: self.value(list) });
        }
        let view = cursor.qualified_name().ok()?;
        let is_system = match &view.schema {
            Some(schema) => ["information_schema", "pg_catalog"].contains(&&*schema.to_lowercase()),
            None => view.local.starts_with("pg_"),
        };
        cursor.eat("AS");
        let alias = cursor.take_until(&["WHERE", "INTO", "LIMIT"]).ok()?;
        if !is_system || alias.rest.len() > 1 || cursor.holds(&["GROUP", "UNION", "OR"]) {
            return None;
        }
        let mut filters = Vec::new();
        if cursor.eat("WHERE") {
            let all = cursor.take_until(&["INTO", "LIMIT", "ORDER"]).ok()?;
            filters.extend(
                split(all, "AND").unwrap_or(vec![all]).into_iter().map(|one| self.filter(one)),
            );
        }
        let (mut sure, mut has_rows) = (Vec::new(), Truth::No);
        let mut is_exact = true;
        for row in rows(self.catalog, &view.local.to_lowercase())? {
            let passes = filters.iter().map(|filter| self.passes(&row, filter.as_ref())).min();
            has_rows = has_rows.max(passes.unwrap_or(Truth::Yes));
            is_exact &= passes != Some(Truth::Maybe);
            sure.extend(passes.is_none_or(|passes| passes == Truth::Yes).then_some(row));
        }
        if has_rows == Truth::No
            && filters.iter().flatten().any(|filter| self.looks_outside(filter))
        {
            return None;
        }
        let is_count = list.rest.iter().any(|token| token.is("count"));
        let value = match (read_view_column(&mut { list }), sure.as_slice()) {
            _ if !is_exact => Value::unknown(),
            _ if is_count => {
                let mut counted = self;
                counted.count = Some(sure.len());
                counted.value(list)
            }
            (_, []) => Value::Null,
            (Some(column), [row]) if list.rest.len() <= 3 => {
                let found = row.iter().find(|(own, _)| *own == column);
                found.map_or_else(Value::unknown, |(_, text)| Value::Known(text.clone()))
            }
            (_, [_]) => self.value(list),
            _ => Value::unknown(),
        };
        Some(Found { has_rows: has_rows.max(Truth::of(is_count)), value })
    }

    /// It gives `None` for a condition that cannot be followed.
    fn filter(self, mut cursor: Cursor<'_>) -> Option<Filter> {
        if cursor.at("(") {
            cursor = cursor.group().ok().filter(|_| cursor.is_empty())?;
        }
        let column = read_view_column(&mut cursor)?;
        if column == ViewColumn::Schema && cursor.dialect == Dialect::MySql {
            // The scripts do not say what the MySQL database is called, so this condition matches
            // any name.
            return Some(Filter { column, values: Vec::new(), is_negated: true });
        }
        let sign = cursor.eat_any(&["=", "< >", "! =", "IN", "NOT IN"])?;
        let parts =
            if sign.ends_with("IN") { cursor.group().ok()?.list().ok()? } else { vec![cursor] };
        let known = |part| match self.value(part) {
            Value::Known(text) => Some(self.catalog.dialect.fold(&text)),
            _ => None,
        };
        let values = parts.into_iter().map(known).collect::<Option<_>>()?;
        Some(Filter { column, values, is_negated: !matches!(sign, "=" | "IN") })
    }

    fn passes(self, row: &Row, filter: Option<&Filter>) -> Truth {
        let Some(filter) = filter else { return Truth::Maybe };
        row.iter().find(|(column, _)| *column == filter.column).map_or(Truth::Maybe, |(_, text)| {
            Truth::of(filter.values.contains(&self.catalog.dialect.fold(text)) != filter.is_negated)
        })
    }

    /// Whether a condition asks about something that the catalog does not track: a view, a
    /// sequence, or a schema whose tables are created elsewhere.
    fn looks_outside(self, filter: &Filter) -> bool {
        let name = |text: &String| match filter.column {
            ViewColumn::Schema => Name { schema: Some(text.clone()), local: String::new() },
            _ => Name::unqualified(text),
        };
        !filter.is_negated && filter.values.iter().any(|text| !self.knows_all_about(&name(text)))
    }

    /// Whether something of this name would be in the catalog if it existed.
    pub(super) fn knows_all_about(self, written: &Name) -> bool {
        let schema = self.catalog.full_name(written).schema;
        !self.catalog.other_relations.contains(&written.local)
            && (schema.is_none()
                || self.catalog.live_tables().any(|(_, table)| table.name.schema == schema))
    }
}

/// Takes a column of a view, with any alias before it.
fn read_view_column(cursor: &mut Cursor<'_>) -> Option<ViewColumn> {
    Some(match cursor.path().ok()?.pop()?.to_lowercase().as_str() {
        "table_schema" | "constraint_schema" | "index_schema" | "schemaname" => ViewColumn::Schema,
        "table_name" | "tablename" => ViewColumn::Table,
        "oid" | "conrelid" | "attrelid" | "enumtypid" => ViewColumn::Owner,
        "column_name" | "constraint_name" | "index_name" | "attname" | "conname" | "indexname"
        | "relname" | "typname" | "enumlabel" => ViewColumn::Name,
        "constraint_type" => ViewColumn::Kind,
        "is_nullable" => ViewColumn::IsNullable,
        _ => return None,
    })
}

fn rows(catalog: &Catalog, view: &str) -> Option<Vec<Row>> {
    if matches!(view, "pg_type" | "pg_enum") {
        let rows = catalog.types.iter().flat_map(|(name, definition)| {
            let names = match definition {
                _ if view == "pg_type" => std::slice::from_ref(&name.local),
                UserType::Enum(position) => &catalog.enums[*position].labels,
                _ => &[],
            };
            names.iter().map(move |own| {
                vec![(ViewColumn::Owner, name.to_string()), (ViewColumn::Name, own.clone())]
            })
        });
        return Some(rows.collect());
    }
    let mut rows = Vec::new();
    for (_, table) in catalog.live_tables() {
        let shared = [
            (ViewColumn::Schema, table.name.schema.as_deref().unwrap_or("public").to_owned()),
            (ViewColumn::Table, table.name.local.clone()),
            (ViewColumn::Owner, table.name.to_string()),
        ];
        let own = table_rows(table, view)?.into_iter().chain(
            // A table with unknown columns gets an extra row without a name, so that a test for any
            // column or key of it gives `Maybe`.
            (table.has_unknown_columns() && !matches!(view, "tables" | "pg_tables")).then(Row::new),
        );
        rows.extend(own.map(|row| [&shared[..], &row].concat()));
    }
    table_rows(&DraftTable::new(Name::default(), catalog.dialect), view).map(|_| rows)
}

/// It gives `None` for a view that is not followed.
fn table_rows(table: &DraftTable, view: &str) -> Option<Vec<Row>> {
    let named = |name: &String| vec![(ViewColumn::Name, name.clone())];
    let indexes = table.indexes.values().flat_map(|index| &index.name).map(named);
    Some(match view {
        "tables" | "pg_tables" => vec![Row::new()],
        "pg_class" => indexes.chain([named(&table.name.local)]).collect(),
        "statistics" | "pg_indexes" => indexes.collect(),
        "columns" | "pg_attribute" => (table.columns.iter())
            .map(|column| {
                let is_nullable = if column.is_nullable { "YES" } else { "NO" };
                vec![
                    (ViewColumn::Name, column.name.clone()),
                    (ViewColumn::IsNullable, is_nullable.to_owned()),
                ]
            })
            .collect(),
        "table_constraints" | "pg_constraint" => {
            let keys = table.indexes.values().filter(|index| index.is_constraint()).map(|index| {
                (
                    &index.name,
                    if index.kind == IndexKind::PrimaryKey { "PRIMARY KEY" } else { "UNIQUE" },
                )
            });
            keys.chain(table.references.iter().map(|key| (&key.name, "FOREIGN KEY")))
                .chain(table.checks.iter().map(|check| (&check.name, "CHECK")))
                .map(|(name, kind)| {
                    vec![
                        (ViewColumn::Name, name.clone().unwrap_or_default()),
                        (ViewColumn::Kind, kind.to_owned()),
                    ]
                })
                .collect()
        }
        _ => return None,
    })
}

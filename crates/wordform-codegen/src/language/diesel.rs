//! The types of Diesel: one for the column in `table!`, and one for the struct's field.

use super::types::rust;
use super::{Language, Role};
use crate::schema::{Dialect, Kind, SqlType};

/// PostgreSQL's types that have no [`Kind`], but that Diesel knows.
#[rustfmt::skip]
const POSTGRES_TYPES: &[(&str, &str, &str)] = &[
    ("inet", "Inet", "ipnetwork::IpNetwork"),
    ("cidr", "Cidr", "ipnetwork::IpNetwork"),
    ("macaddr", "MacAddr", "[u8; 6]"),
    ("money", "Money", "diesel::pg::data_types::PgMoney"),
    ("oid", "Oid", "u32"),
    ("int4range", "Int4range", "(std::ops::Bound<i32>, std::ops::Bound<i32>)"),
    ("int8range", "Int8range", "(std::ops::Bound<i64>, std::ops::Bound<i64>)"),
    ("daterange", "Daterange", "(std::ops::Bound<chrono::NaiveDate>, std::ops::Bound<chrono::NaiveDate>)"),
];

fn special(sql_type: &SqlType, dialect: Dialect) -> Option<(&'static str, &'static str)> {
    let is_own = dialect == Dialect::Postgres && sql_type.kind == Kind::Other;
    let found = POSTGRES_TYPES.iter().find(|(name, ..)| is_own && *name == sql_type.name);
    found.map(|&(_, column, value)| (column, value))
}

/// Whether Diesel has no type for the column, so that the generated code must define one.
pub(crate) fn is_foreign_to_diesel(sql_type: &SqlType, dialect: Dialect) -> bool {
    dialect == Dialect::Postgres
        && sql_type.kind == Kind::Other
        && special(sql_type, dialect).is_none()
}

/// The name in `diesel::sql_types` of one value that is neither an enum's nor foreign to Diesel.
pub(crate) fn diesel_type(sql_type: &SqlType, dialect: Dialect) -> String {
    let name = match (sql_type.kind, dialect) {
        (Kind::Integer { .. }, Dialect::MySql) if sql_type.name == "bit" => "Binary",
        (Kind::Integer { bits, is_signed }, _) => {
            let name = match bits {
                8 => "TinyInt",
                16 => "SmallInt",
                32 => "Integer",
                _ => "BigInt",
            };
            if is_signed { name } else { return format!("Unsigned<{name}>") }
        }
        (Kind::Boolean, _) => "Bool",
        (Kind::Float, _) => "Float",
        (Kind::Double, _) | (Kind::Decimal, Dialect::Sqlite) => "Double",
        (Kind::Decimal, _) => "Numeric",
        (Kind::Text, Dialect::Postgres) if sql_type.name == "citext" => "Citext",
        (Kind::Binary, _) => "Binary",
        (Kind::Date, _) => "Date",
        (Kind::Time, _) => "Time",
        (Kind::DateTime, Dialect::MySql) => "Datetime",
        (Kind::DateTime, _) | (Kind::Timestamp, Dialect::MySql) => "Timestamp",
        (Kind::Timestamp, Dialect::Sqlite) => "TimestamptzSqlite",
        (Kind::Timestamp, _) => "Timestamptz",
        (Kind::Interval, _) => "Interval",
        (Kind::Uuid, _) => "Uuid",
        (Kind::Json, Dialect::Postgres) if sql_type.name == "jsonb" => "Jsonb",
        (Kind::Json, _) => "Json",
        _ => special(sql_type, dialect).map_or("Text", |(column, _)| column),
    };
    name.to_owned()
}

/// The Rust type that Diesel reads such a value into. The template defines `Raw`.
pub(super) fn value_type(sql_type: &SqlType, dialect: Dialect) -> String {
    let name = match (sql_type.kind, dialect) {
        (Kind::Integer { .. }, Dialect::MySql) if sql_type.name == "bit" => "Vec<u8>",
        (Kind::Integer { .. }, _) => return Language::Rust.value_type(sql_type, dialect),
        (Kind::Decimal, Dialect::Postgres | Dialect::MySql) => "bigdecimal::BigDecimal",
        (Kind::Timestamp, Dialect::MySql) => "chrono::NaiveDateTime",
        (Kind::Interval, _) => "chrono::TimeDelta",
        _ if is_foreign_to_diesel(sql_type, dialect) => "super::types::Raw",
        (kind, _) => special(sql_type, dialect).map_or(rust(kind, dialect), |(_, value)| value),
    };
    name.to_owned()
}

/// What PostgreSQL's catalog calls a built-in type, which is how Diesel looks one up.
pub(crate) fn catalog_name(name: &str) -> &str {
    match name {
        "time with time zone" => "timetz",
        "bit varying" => "varbit",
        "smallint" => "int2",
        "int" | "integer" => "int4",
        "bigint" => "int8",
        "real" => "float4",
        "float" | "double precision" => "float8",
        "boolean" => "bool",
        "decimal" => "numeric",
        "character varying" => "varchar",
        "timestamp with time zone" => "timestamptz",
        "timestamp without time zone" => "timestamp",
        other => other,
    }
}

/// The schema's name as a Rust identifier, or `None` if it is not a legal one. Diesel uses the name
/// as it is, and has no way to rename it.
pub(crate) fn schema_identifier(schema: &str) -> Option<String> {
    let is_part = |c: char| c == '_' || c.is_ascii_alphanumeric();
    (schema.chars().all(is_part) && Language::Diesel.allows(schema, Role::Type))
        .then(|| schema.to_owned())
}

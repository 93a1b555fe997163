//! The type that holds a column's values in each language.

use super::{Language, diesel};
use crate::schema::{Dialect, Kind, SqlType};

impl Language {
    /// The language's type for a single value, before arrays and null are allowed for. Enums are
    /// handled by the caller.
    pub(crate) fn value_type(self, sql_type: &SqlType, dialect: Dialect) -> String {
        let kind = sql_type.kind;
        match (self, kind) {
            (Self::Diesel, _) => diesel::value_type(sql_type, dialect),
            (Self::Rust | Self::SeaOrm, Kind::Integer { bits, is_signed }) => {
                format!("{}{bits}", if is_signed { 'i' } else { 'u' })
            }
            (Self::Go, Kind::Integer { bits, is_signed }) => {
                format!("{}int{bits}", if is_signed { "" } else { "u" })
            }
            (Self::Rust, _) => rust(kind, dialect).to_owned(),
            (Self::SeaOrm, _) => sea_orm(kind, dialect).to_owned(),
            (Self::Python, Kind::Boolean)
                if dialect == Dialect::MySql && sql_type.name == "bit" =>
            {
                "int".to_owned()
            }
            (Self::Python, _) => python(kind).to_owned(),
            (Self::TypeScript, _) => typescript(sql_type, dialect).to_owned(),
            (Self::Go, _) => go(kind).to_owned(),
            (Self::Sql, _) => sql_spelling(kind, &sql_type.sizes, dialect),
            (Self::Text, _) => english(sql_type),
        }
    }

    pub(crate) fn array_of(self, element: &str) -> String {
        match self {
            Self::Rust | Self::SeaOrm | Self::Diesel => format!("Vec<{element}>"),
            Self::Python => format!("list[{element}]"),
            Self::TypeScript if element.contains([' ', '|']) => format!("({element})[]"),
            Self::TypeScript => format!("{element}[]"),
            Self::Go => format!("[]{element}"),
            Self::Sql => "text".to_owned(),
            Self::Text => format!("list, each item {element}"),
        }
    }

    pub(crate) fn nullable(self, value: &str) -> String {
        match self {
            Self::Rust | Self::SeaOrm | Self::Diesel => format!("Option<{value}>"),
            Self::Python => format!("{value} | None"),
            Self::TypeScript if value != "unknown" => format!("{value} | null"),
            Self::Go if !value.starts_with("[]") => format!("*{value}"),
            _ => value.to_owned(),
        }
    }

    /// The SQL type that a column must be cast to before a Rust driver can read it.
    pub(crate) fn read_as(self, sql_type: &SqlType, dialect: Dialect) -> Option<&'static str> {
        match (self, sql_type.kind, dialect) {
            // SQLite stores a whole decimal as an integer, which SeaORM would refuse.
            (Self::SeaOrm, Kind::Decimal, Dialect::Sqlite) => Some("real"),
            (Self::Rust | Self::SeaOrm, Kind::Other | Kind::Interval, _) => Some(match dialect {
                Dialect::MySql => "char",
                _ if sql_type.dimensions > 0 => "text[]",
                _ => "text",
            }),
            _ => None,
        }
    }
}

pub(super) fn rust(kind: Kind, dialect: Dialect) -> &'static str {
    match kind {
        Kind::Boolean => "bool",
        Kind::Float => "f32",
        Kind::Double => "f64",
        Kind::Decimal if dialect == Dialect::Sqlite => "f64",
        Kind::Decimal => "rust_decimal::Decimal",
        Kind::Binary => "Vec<u8>",
        Kind::Date => "chrono::NaiveDate",
        Kind::Time => "chrono::NaiveTime",
        Kind::DateTime => "chrono::NaiveDateTime",
        Kind::Timestamp => "chrono::DateTime<chrono::Utc>",
        Kind::Uuid => "uuid::Uuid",
        Kind::Json => "serde_json::Value",
        _ => "String",
    }
}

fn sea_orm(kind: Kind, dialect: Dialect) -> &'static str {
    match kind {
        Kind::Decimal => "Decimal",
        Kind::Date => "Date",
        Kind::Time => "Time",
        Kind::DateTime => "DateTime",
        Kind::Timestamp if dialect == Dialect::Postgres => "DateTimeWithTimeZone",
        Kind::Timestamp => "DateTimeUtc",
        Kind::Uuid => "Uuid",
        Kind::Json => "Json",
        _ => rust(kind, dialect),
    }
}

fn python(kind: Kind) -> &'static str {
    match kind {
        Kind::Boolean => "bool",
        Kind::Integer { .. } => "int",
        Kind::Float | Kind::Double => "float",
        Kind::Decimal => "decimal.Decimal",
        Kind::Text | Kind::Enum(_) => "str",
        Kind::Binary => "bytes",
        Kind::Date => "datetime.date",
        Kind::Time => "datetime.time",
        Kind::DateTime | Kind::Timestamp => "datetime.datetime",
        Kind::Interval => "datetime.timedelta",
        Kind::Uuid => "uuid.UUID",
        Kind::Json | Kind::Other => "typing.Any",
    }
}

/// What better-sqlite3, node-postgres and mysql2 return unless they are told otherwise.
fn typescript(sql_type: &SqlType, dialect: Dialect) -> &'static str {
    match (sql_type.kind, dialect) {
        (Kind::Binary, _) => "Uint8Array",
        (Kind::Decimal, _) if sql_type.dimensions > 0 => "number",
        (_, Dialect::MySql) if sql_type.name == "bit" => "Uint8Array",
        (Kind::Boolean, Dialect::Postgres) => "boolean",
        (Kind::Integer { bits: 64, .. }, Dialect::Postgres) => "string",
        (Kind::Boolean | Kind::Integer { .. } | Kind::Float | Kind::Double, _) => "number",
        (Kind::Decimal, Dialect::Sqlite) => "number",
        (Kind::Date | Kind::DateTime | Kind::Timestamp, Dialect::Postgres | Dialect::MySql) => {
            "Date"
        }
        (Kind::Json, Dialect::Postgres | Dialect::MySql) | (Kind::Interval | Kind::Other, _) => {
            "unknown"
        }
        _ => "string",
    }
}

/// Whether node-postgres turns an array of this type into a list. It gives any other as text.
pub(crate) fn typescript_array(sql_type: &SqlType) -> bool {
    let others = [
        "inet",
        "cidr",
        "macaddr",
        "money",
        "timetz",
        "time with time zone",
        "point",
        "circle",
        "numrange",
        "oid",
    ];
    let name = sql_type.name.as_str();
    match sql_type.kind {
        Kind::Other => others.contains(&name),
        Kind::Enum(_) => false,
        _ => !matches!(name, "citext" | "name"),
    }
}

fn go(kind: Kind) -> &'static str {
    match kind {
        Kind::Boolean => "bool",
        Kind::Float => "float32",
        Kind::Double => "float64",
        Kind::Binary | Kind::Json => "[]byte",
        Kind::Date | Kind::DateTime | Kind::Timestamp => "time.Time",
        _ => "string",
    }
}

fn english(sql_type: &SqlType) -> String {
    let name = match (sql_type.kind, sql_type.sizes.as_slice()) {
        (Kind::Text, [1]) => "one character",
        (Kind::Text, [length]) => return format!("text of up to {length} characters"),
        (Kind::Decimal, [_, 1]) => "number with 1 decimal place",
        (Kind::Decimal, [_, places @ (2..)]) => {
            return format!("number with {places} decimal places");
        }
        (Kind::Text | Kind::Enum(_), _) => "text",
        (Kind::Boolean, _) => "yes or no",
        (Kind::Integer { .. }, _) | (Kind::Decimal, [_, 0]) => "whole number",
        (Kind::Float | Kind::Double | Kind::Decimal, _) => "number",
        (Kind::Binary, _) => "binary data",
        (Kind::Date, _) => "date",
        (Kind::Time, _) => "time of day",
        (Kind::DateTime, _) => "date and time",
        (Kind::Timestamp, _) => "moment in time",
        (Kind::Interval, _) => "length of time",
        (Kind::Uuid, _) => "UUID",
        (Kind::Json, _) => "JSON",
        (Kind::Other, _) if sql_type.text.is_empty() => "any value",
        (Kind::Other, _) => "special value",
    };
    name.to_owned()
}

/// The type that Rails would declare for values of this kind.
pub(crate) fn sql_spelling(kind: Kind, sizes: &[u32], dialect: Dialect) -> String {
    use Dialect::{MySql, Postgres, Sqlite};

    let name = match (kind, dialect, sizes) {
        (Kind::Text, _, [length]) => return format!("varchar({length})"),
        (Kind::Decimal, _, [precision]) => return format!("decimal({precision})"),
        (Kind::Decimal, _, [precision, scale]) => return format!("decimal({precision},{scale})"),
        (Kind::Decimal, ..) => "decimal",
        (Kind::Boolean, ..) => "boolean",
        (Kind::Integer { bits: 64, .. }, Postgres | MySql, _) => "bigint",
        (Kind::Integer { .. }, ..) => "integer",
        (Kind::Float | Kind::Double, Sqlite, _) => "float",
        (Kind::Float | Kind::Double, ..) => "double precision",
        (Kind::Binary, Postgres, _) => "bytea",
        (Kind::Binary, ..) => "blob",
        (Kind::Date, ..) => "date",
        (Kind::Time, ..) => "time",
        (Kind::DateTime | Kind::Timestamp, Postgres, _) => "timestamp(6)",
        (Kind::DateTime | Kind::Timestamp, MySql, _) => "datetime(6)",
        (Kind::DateTime | Kind::Timestamp, Sqlite, _) => "datetime",
        (Kind::Uuid, Postgres, _) => "uuid",
        (Kind::Uuid, ..) => "varchar(36)",
        (Kind::Json, Postgres, _) => "jsonb",
        (Kind::Json, ..) => "json",
        (Kind::Text | Kind::Interval | Kind::Enum(_) | Kind::Other, ..) => "text",
    };
    name.to_owned()
}

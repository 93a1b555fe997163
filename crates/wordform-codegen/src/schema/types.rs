//! What a column holds, from the name of its SQL type.

use super::{Dialect, Name};

#[derive(Clone, Debug)]
pub(crate) struct SqlType {
    /// The type as the schema spells it: `character varying(45)`, `year`, `text[]`.
    pub(crate) text: String,
    /// Its lower-case name without sizes or modifiers: `character varying`.
    pub(crate) name: String,
    pub(crate) kind: Kind,
    /// The numbers in brackets: a length, or a precision and a scale.
    pub(crate) sizes: Vec<u32>,
    /// 0 unless it is an array.
    pub(crate) dimensions: usize,
    /// The enum, domain or composite type that PostgreSQL knows it by.
    pub(crate) user_type: Option<Name>,
    /// If it is a domain, the name, kind and sizes are those of the type behind it.
    pub(crate) is_domain: bool,
}

impl SqlType {
    pub(crate) fn plain(text: &str, kind: Kind) -> Self {
        let name = text.to_ascii_lowercase();
        Self {
            text: text.to_owned(),
            name,
            kind,
            sizes: Vec::new(),
            dimensions: 0,
            user_type: None,
            is_domain: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Boolean,
    Integer {
        bits: u8,
        is_signed: bool,
    },
    Float,
    Double,
    Decimal,
    Text,
    Binary,
    Date,
    Time,
    DateTime,
    /// A moment that does not depend on the reader's time zone.
    Timestamp,
    Interval,
    Uuid,
    Json,
    /// A position in the schema's enums.
    Enum(usize),
    /// A type that targets have no match for, and read as text.
    Other,
}

impl Kind {
    pub(crate) const fn signed(bits: u8) -> Self {
        Self::Integer { bits, is_signed: true }
    }

    const fn unsigned(bits: u8) -> Self {
        Self::Integer { bits, is_signed: false }
    }

    /// The kind of a built-in type, by its lower-case name.
    pub(crate) fn of(dialect: Dialect, name: &str, sizes: &[u32], is_unsigned: bool) -> Self {
        match (dialect, Self::in_any_dialect(name)) {
            (Dialect::Sqlite, shared) => Self::in_sqlite(name, shared),
            (_, Some(Self::Integer { bits, .. })) if is_unsigned => Self::unsigned(bits),
            (_, Some(shared)) => shared,
            (Dialect::Postgres, None) => Self::in_postgres(name, sizes),
            (Dialect::MySql, None) => Self::in_mysql(name, sizes, is_unsigned),
        }
    }

    fn in_any_dialect(name: &str) -> Option<Self> {
        Some(match name {
            "bool" | "boolean" => Self::Boolean,
            "smallint" | "int2" => Self::signed(16),
            "int" | "integer" | "int4" => Self::signed(32),
            "bigint" | "int8" => Self::signed(64),
            "float4" => Self::Float,
            "double" | "double precision" | "float8" => Self::Double,
            "decimal" | "dec" | "numeric" => Self::Decimal,
            "text" | "varchar" | "nvarchar" => Self::Text,
            "date" => Self::Date,
            "time" | "time without time zone" => Self::Time,
            "datetime" | "timestamp without time zone" => Self::DateTime,
            "timestamptz" | "timestamp with time zone" => Self::Timestamp,
            "json" | "jsonb" => Self::Json,
            _ => match name.split(' ').next()? {
                "char" | "character" | "nchar" | "national" => Self::Text,
                _ => return None,
            },
        })
    }

    /// SQLite accepts any words as a type, and picks the storage class by substrings such as `int`
    /// and `char`.
    fn in_sqlite(name: &str, shared: Option<Self>) -> Self {
        let holds = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
        match (name, shared) {
            ("timestamp" | "datetime2" | "smalldatetime", _) => Self::DateTime,
            ("uuid" | "guid" | "uniqueidentifier" | "string", _) => Self::Text,
            ("binary" | "varbinary" | "bytea" | "image", _) => Self::Binary,
            ("money" | "number", _) => Self::Decimal,
            ("bit", _) => Self::Boolean,
            ("year" | "serial" | "bigserial", _) => Self::signed(64),
            ("point" | "interval", _) => Self::Other,
            _ if holds(&["int"]) => Self::signed(64),
            _ if holds(&["char", "clob", "text"]) => Self::Text,
            _ if holds(&["blob"]) => Self::Binary,
            _ if holds(&["real", "floa", "doub"]) => Self::Double,
            _ => shared.unwrap_or(Self::Other),
        }
    }

    fn in_postgres(name: &str, sizes: &[u32]) -> Self {
        match name {
            "smallserial" | "serial2" => Self::signed(16),
            "serial" | "serial4" => Self::signed(32),
            "bigserial" | "serial8" => Self::signed(64),
            "real" => Self::Float,
            "float" if matches!(sizes, [..=24]) => Self::Float,
            "float" => Self::Double,
            "bpchar" | "name" | "citext" => Self::Text,
            "bytea" => Self::Binary,
            "timestamp" => Self::DateTime,
            "uuid" => Self::Uuid,
            _ if name.split(' ').next() == Some("interval") => Self::Interval,
            _ => Self::Other,
        }
    }

    fn in_mysql(name: &str, sizes: &[u32], is_unsigned: bool) -> Self {
        match name {
            "tinyint" if sizes == [1] => Self::Boolean,
            "tinyint" | "int1" => Self::Integer { bits: 8, is_signed: !is_unsigned },
            "mediumint" | "middleint" | "int3" => {
                Self::Integer { bits: 32, is_signed: !is_unsigned }
            }
            "bit" if matches!(sizes, [] | [1]) => Self::Boolean,
            "serial" | "bit" => Self::unsigned(64),
            "year" => Self::unsigned(16),
            "float" if matches!(sizes, [(25..)]) => Self::Double,
            "float" => Self::Float,
            "real" => Self::Double,
            "fixed" => Self::Decimal,
            "timestamp" => Self::Timestamp,
            "tinytext" | "mediumtext" | "longtext" | "long" | "long varchar" | "set" => Self::Text,
            "varbinary" | "long varbinary" | "binary" | "vector" | "geometry" | "point"
            | "linestring" | "polygon" | "multipoint" | "multilinestring" | "multipolygon"
            | "geometrycollection" | "geomcollection" => Self::Binary,
            _ if name.ends_with("blob") => Self::Binary,
            _ => Self::Other,
        }
    }

    /// The name that templates see.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Boolean => "boolean",
            Self::Integer { .. } => "integer",
            Self::Float | Self::Double => "float",
            Self::Decimal => "decimal",
            Self::Text => "text",
            Self::Binary => "binary",
            Self::Date => "date",
            Self::Time => "time",
            Self::DateTime => "datetime",
            Self::Timestamp => "timestamp",
            Self::Interval => "interval",
            Self::Uuid => "uuid",
            Self::Json => "json",
            Self::Enum(_) => "enum",
            Self::Other => "other",
        }
    }
}

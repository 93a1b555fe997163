//! How SeaORM, SQLAlchemy and Zod declare a column's SQL type.

use super::Language;
use crate::schema::{Dialect, Kind, SqlType};

/// The value of `column_type`, where the Rust type alone does not say enough.
pub(crate) fn sea_orm_type(sql_type: &SqlType, dialect: Dialect) -> Option<String> {
    Some(match (sql_type.kind, sql_type.sizes.as_slice()) {
        (Kind::Other | Kind::Interval, _) => {
            format!("custom({})", Language::SeaOrm.literal(&sql_type.text, dialect))
        }
        _ if sql_type.dimensions > 0 => return None,
        (Kind::Text, [length]) => format!("String(StringLen::N({length}))"),
        (Kind::Text, _) => "Text".to_owned(),
        (Kind::Decimal, [precision, scale]) => format!("Decimal(Some(({precision}, {scale})))"),
        (Kind::Json, _) if sql_type.name == "jsonb" => "JsonBinary".to_owned(),
        _ => return None,
    })
}

/// The type of one value that is not an enum's. The template defines `_Native`.
pub(crate) fn sqlalchemy_type(sql_type: &SqlType, dialect: Dialect) -> String {
    let exact = match dialect {
        Dialect::Sqlite => sqlalchemy_type_in_sqlite(sql_type),
        Dialect::Postgres => sqlalchemy_type_in_postgres(sql_type),
        Dialect::MySql => sqlalchemy_type_in_mysql(sql_type),
    };
    if let Some(exact) = exact {
        return exact;
    }
    let name = match (sql_type.kind, sql_type.sizes.as_slice(), dialect) {
        (Kind::Text, sizes, _)
            if matches!(&*sql_type.name, "char" | "character" | "nchar" | "bpchar") =>
        {
            return format!("sa.CHAR({})", list(sizes));
        }
        (Kind::Text, [], _) if matches!(&*sql_type.name, "varchar" | "character varying") => {
            "sa.String"
        }
        (Kind::Text, [length], _) => return format!("sa.String({length})"),
        (Kind::Decimal, [precision], _) => return format!("sa.Numeric({precision})"),
        (Kind::Decimal, [precision, scale], _) => {
            return format!("sa.Numeric({precision}, {scale})");
        }
        (Kind::Other | Kind::Enum(_), ..) => {
            let element = sql_type.text.trim_end_matches("[]");
            return format!("_Native({})", Language::Python.literal(element, dialect));
        }
        (Kind::Boolean, ..) => "sa.Boolean",
        (Kind::Integer { bits: 64, .. }, _, Dialect::Postgres | Dialect::MySql) => "sa.BigInteger",
        (Kind::Integer { bits: ..=16, .. }, ..) => "sa.SmallInteger",
        (Kind::Integer { .. }, ..) => "sa.Integer",
        (Kind::Float, ..) => "sa.Float",
        // For MySQL, SQLAlchemy would otherwise read a double as a decimal.
        (Kind::Double, _, Dialect::MySql) => "sa.Double(asdecimal=False)",
        (Kind::Double, ..) => "sa.Double",
        (Kind::Decimal, ..) => "sa.Numeric",
        (Kind::Text, ..) => "sa.Text",
        (Kind::Binary, ..) => "sa.LargeBinary",
        (Kind::Date, ..) => "sa.Date",
        (Kind::Time, ..) => "sa.Time",
        (Kind::DateTime, ..) => "sa.DateTime",
        (Kind::Timestamp, _, Dialect::MySql) => "sa.TIMESTAMP",
        (Kind::Timestamp, ..) => "sa.DateTime(timezone=True)",
        (Kind::Interval, ..) => "sa.Interval",
        (Kind::Uuid, ..) => "sa.Uuid",
        (Kind::Json, _, Dialect::Postgres) if sql_type.name == "jsonb" => "postgresql.JSONB",
        (Kind::Json, ..) => "sa.JSON",
    };
    name.to_owned()
}

fn list(sizes: &[u32]) -> String {
    sizes.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")
}

/// SQLite keeps a type's name as it was written, and Alembic compares those names.
fn sqlalchemy_type_in_sqlite(sql_type: &SqlType) -> Option<String> {
    Some(match sql_type.name.as_str() {
        "bigint" => "sa.BigInteger".to_owned(),
        "smallint" => "sa.SmallInteger".to_owned(),
        "real" => "sa.REAL".to_owned(),
        "float" => "sa.Float".to_owned(),
        "timestamp" => "sa.TIMESTAMP".to_owned(),
        "nvarchar" => format!("sa.NVARCHAR({})", list(&sql_type.sizes)),
        _ => return None,
    })
}

fn sqlalchemy_type_in_postgres(sql_type: &SqlType) -> Option<String> {
    let precision = sql_type.sizes.first().map(|digits| format!("precision={digits}"));
    let name = match (sql_type.kind, sql_type.name.as_str(), precision) {
        (Kind::Float, ..) => "sa.REAL",
        (Kind::DateTime, _, Some(precision)) => {
            return Some(format!("postgresql.TIMESTAMP({precision})"));
        }
        (Kind::Timestamp, _, Some(precision)) => {
            return Some(format!("postgresql.TIMESTAMP(timezone=True, {precision})"));
        }
        // SQLAlchemy takes PostgreSQL's `"char"` and `name` for strings.
        (Kind::Other, "char", _) | (_, "name", _) => "sa.String",
        (Kind::Text, "citext", _) => "postgresql.CITEXT",
        (Kind::Other, "timetz" | "time with time zone", _) => "sa.Time(timezone=True)",
        _ => return None,
    };
    Some(name.to_owned())
}

fn sqlalchemy_type_in_mysql(sql_type: &SqlType) -> Option<String> {
    let (name, sizes) = (sql_type.name.to_ascii_uppercase(), list(&sql_type.sizes));
    Some(match (sql_type.kind, name.as_str()) {
        (_, "BIT") => format!("mysql.BIT({})", sql_type.sizes.first().unwrap_or(&1)),
        (
            _,
            "YEAR" | "TINYTEXT" | "MEDIUMTEXT" | "LONGTEXT" | "TINYBLOB" | "MEDIUMBLOB"
            | "LONGBLOB",
        ) => {
            format!("mysql.{name}")
        }
        (_, "SET") => {
            format!("_Native({})", Language::Python.literal(&sql_type.text, Dialect::MySql))
        }
        (_, "LONG" | "LONG VARCHAR") => "mysql.MEDIUMTEXT".to_owned(),
        (_, "BINARY" | "VARBINARY") => format!("sa.{name}({sizes})"),
        (_, "DATETIME" | "TIMESTAMP" | "TIME") if !sizes.is_empty() => {
            format!("mysql.{name}(fsp={sizes})")
        }
        (Kind::Integer { bits, is_signed }, _) => {
            let name = match bits {
                _ if name == "MEDIUMINT" => "MEDIUMINT",
                8 => "TINYINT",
                _ if is_signed => return None,
                16 => "SMALLINT",
                32 => "INTEGER",
                _ => "BIGINT",
            };
            let is_filled = sql_type.text.to_ascii_lowercase().contains("zerofill");
            let options =
                [(!is_signed).then_some("unsigned=True"), is_filled.then_some("zerofill=True")];
            format!(
                "mysql.{name}({})",
                options.into_iter().flatten().collect::<Vec<_>>().join(", ")
            )
        }
        _ => return None,
    })
}

/// The Zod schema of one value that is not an enum's, as Node's drivers return it.
pub(crate) fn zod_type(sql_type: &SqlType, dialect: Dialect) -> String {
    let value = Language::TypeScript.value_type(sql_type, dialect);
    let schema = match (value.as_str(), sql_type.kind, sql_type.sizes.as_slice()) {
        // SQLite holds text of any length, whatever the column says.
        ("string", Kind::Text, [length]) if dialect != Dialect::Sqlite => {
            return format!("z.string().max({length})");
        }
        ("string", Kind::Uuid, _) => "z.guid()",
        ("number", Kind::Integer { .. } | Kind::Boolean, _) => "z.int()",
        ("Uint8Array", ..) => "z.instanceof(Uint8Array)",
        (simple, ..) => return format!("z.{}()", simple.to_ascii_lowercase()),
    };
    schema.to_owned()
}

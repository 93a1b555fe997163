//! How SeaORM and SQLAlchemy declare a column's SQL type.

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
    let name = match (sql_type.kind, sql_type.sizes.as_slice(), dialect) {
        (_, sizes, Dialect::MySql) if sql_type.name == "bit" => {
            return format!("mysql.BIT({})", sizes.first().unwrap_or(&1));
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

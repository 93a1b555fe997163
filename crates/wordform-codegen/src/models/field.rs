//! Turns a model's field into a column.

use super::file::Field;
use crate::error::Quoted;
use crate::language::sql_spelling;
use crate::schema::{Column, DefaultValue, Dialect, Kind, SqlType};

const TYPES: [(&str, Kind); 13] = [
    ("string", Kind::Text),
    ("text", Kind::Text),
    ("integer", Kind::signed(32)),
    ("bigint", Kind::signed(64)),
    ("float", Kind::Double),
    ("decimal", Kind::Decimal),
    ("boolean", Kind::Boolean),
    ("binary", Kind::Binary),
    ("date", Kind::Date),
    ("time", Kind::Time),
    ("datetime", Kind::DateTime),
    ("json", Kind::Json),
    ("uuid", Kind::Uuid),
];

/// A column that cannot be null, as the database would report it once created.
pub(super) fn required(name: &str, kind: Kind, sizes: Vec<u32>, dialect: Dialect) -> Column {
    let text = sql_spelling(kind, &sizes, dialect);
    let type_name = text.split('(').next().unwrap_or_default().to_owned();
    let kind = Kind::of(dialect, &type_name, &sizes, false);
    let sql_type = SqlType { name: type_name, sizes, ..SqlType::plain(&text, kind) };
    Column { is_nullable: false, ..Column::new(name, sql_type) }
}

impl Field {
    pub(super) fn column(&self, name: &str, dialect: Dialect) -> Result<Column, String> {
        let Some(&(type_name, kind)) = TYPES.iter().find(|(name, _)| *name == self.r#type) else {
            let known = TYPES.map(|(name, _)| name).join(", ");
            return Err(format!("unknown type {}; expected one of {known}", Quoted(&self.r#type)));
        };
        let sizes = match (type_name, self.limit, self.precision, self.scale) {
            ("string", limit, None, None) => vec![limit.unwrap_or(255)],
            ("decimal", None, Some(precision), scale) => vec![precision, scale.unwrap_or(0)],
            (_, None, None, None) => Vec::new(),
            _ => {
                return Err("`limit` is for a string, and `precision` with `scale` for a decimal"
                    .to_owned());
            }
        };
        let default =
            self.default.as_ref().map(|value| default_value(value, kind, dialect)).transpose()?;
        let is_nullable = self.null.unwrap_or(true);
        Ok(Column {
            is_nullable,
            default,
            comment: self.comment.clone(),
            ..required(name, kind, sizes, dialect)
        })
    }
}

fn default_value(
    value: &toml::Value,
    kind: Kind,
    dialect: Dialect,
) -> Result<DefaultValue, String> {
    let sql = match value {
        toml::Value::String(text)
            if dialect == Dialect::MySql && matches!(kind, Kind::Json | Kind::Binary) =>
        {
            format!("({})", dialect.string(text))
        }
        toml::Value::String(text) => dialect.string(text),
        toml::Value::Datetime(moment) => dialect.string(&moment.to_string().replace('T', " ")),
        toml::Value::Integer(number) => number.to_string(),
        toml::Value::Float(number) if number.is_finite() => number.to_string(),
        toml::Value::Boolean(flag) => flag.to_string().to_ascii_uppercase(),
        _ => return Err("a default is a string, a finite number, a boolean or a date".to_owned()),
    };
    Ok(DefaultValue { sql, portable: None })
}

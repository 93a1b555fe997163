//! A column's type in the language, and in the library that reads it.

use super::Builder;
use crate::config::OwnType;
use crate::language::{Language, sea_orm_type, sqlalchemy_type, typescript_array, zod_type};
use crate::schema::{Column, Kind, SqlType};

#[derive(PartialEq)]
pub(super) struct ColumnTypes {
    /// The language's type, before null is allowed for.
    pub(super) base_type: String,
    pub(super) orm_type: Option<String>,
    /// Whether the language's type comes from the settings.
    pub(super) is_own: bool,
}

impl Builder<'_> {
    pub(super) fn types(&self, table: usize, column: &Column) -> ColumnTypes {
        let settings = self.resolved.settings;
        let own = settings.table(&self.resolved.tables[table].name);
        let own = own.and_then(|own| own.columns.get(&column.name));
        let own = settings.own_type(own, &column.sql_type, self.language);
        let is_array_as_text = self.language == Language::TypeScript
            && own.is_none()
            && column.sql_type.dimensions > 0
            && !typescript_array(&column.sql_type);
        let text = SqlType::plain("text", Kind::Text);
        let sql_type = if is_array_as_text { &text } else { &column.sql_type };
        let base_type = self.base_type(sql_type, own.as_ref());
        let orm_type = match self.language {
            Language::SeaOrm if own.is_none() => sea_orm_type(sql_type, self.dialect),
            Language::Diesel => Some(self.diesel_type(sql_type)),
            Language::Python => Some(self.sqlalchemy_type(sql_type)),
            Language::TypeScript if own.is_some() => Some(format!("z.custom<{base_type}>()")),
            Language::TypeScript => Some(self.zod_type(sql_type)),
            _ => None,
        };
        ColumnTypes { base_type, orm_type, is_own: own.is_some() }
    }

    fn base_type(&self, sql_type: &SqlType, own: Option<&OwnType<'_>>) -> String {
        let element = match (own, sql_type.kind) {
            (Some(OwnType::Whole(own)), _) => return (*own).to_owned(),
            (Some(OwnType::Element(own)), _) => (*own).to_owned(),
            _ if self.language == Language::Sql && self.dialect == self.resolved.schema.dialect => {
                return sql_type.text.clone();
            }
            (None, Kind::Enum(position)) if self.language != Language::Sql => {
                self.enum_type(position)
            }
            _ => self.language.value_type(sql_type, self.dialect),
        };
        (0..sql_type.dimensions).fold(element, |element, _| self.language.array_of(&element))
    }

    fn sqlalchemy_type(&self, sql_type: &SqlType) -> String {
        let mut code = match sql_type.kind {
            Kind::Enum(position) => self.sqlalchemy_enum(position),
            _ => sqlalchemy_type(sql_type, self.dialect),
        };
        if sql_type.dimensions > 0 {
            code = format!("postgresql.ARRAY({code})");
        }
        // SQLAlchemy does not convert the values of a `DOMAIN`. JSON and enums need converting, so
        // they keep their plain type.
        let is_converted = matches!(sql_type.kind, Kind::Json | Kind::Enum(_));
        if let Some(domain) =
            sql_type.user_type.as_ref().filter(|_| sql_type.is_domain && !is_converted)
        {
            let schema =
                domain.schema.iter().map(|schema| format!(", schema={}", self.literal(schema)));
            let schema: String = schema.collect();
            code = format!("postgresql.DOMAIN({}, {code}{schema})", self.literal(&domain.local));
        }
        code
    }

    fn zod_type(&self, sql_type: &SqlType) -> String {
        let element = match sql_type.kind {
            Kind::Enum(position) => format!("{}Schema", self.enum_type(position)),
            _ => zod_type(sql_type, self.dialect),
        };
        (0..sql_type.dimensions).fold(element, |element, _| format!("z.array({element})"))
    }
}

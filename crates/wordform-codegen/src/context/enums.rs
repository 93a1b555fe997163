//! An enum, as templates see it.

use serde::Serialize;

use super::{Builder, CommentView, NameView};
use crate::language::Language;
use crate::resolve::{EnumNames, UsedEnum};
use crate::schema::Name;

/// Enums are referred to by path, so that one called `Model` or `Date` does not clash with a name
/// in a table's module.
const ENUMS_MODULE: &str = "enums::";

#[derive(Clone, Debug, Serialize)]
pub(super) struct EnumView {
    #[serde(flatten)]
    name: NameView,
    #[serde(flatten)]
    comment: CommentView,
    /// The type as SQL refers to it.
    sql_type_literal: String,
    /// The name for SeaORM, which wraps it in quotes. A name with a schema is therefore written
    /// `schema"."name`.
    orm_name_literal: String,
    local_name_literal: String,
    schema_literal: Option<String>,
    type_name: String,
    values: Vec<ValueView>,
}

#[derive(Clone, Debug, Serialize)]
struct ValueView {
    #[serde(flatten)]
    name: NameView,
    variant: String,
}

impl Builder<'_> {
    pub(super) fn enum_view(&self, used: &UsedEnum<'_>, names: &EnumNames) -> EnumView {
        let values = used.definition.labels.iter().zip(&names.values);
        let name = used.definition.name.as_ref();
        EnumView {
            name: self.name(&used.id),
            comment: self.comment(used.definition.comment.as_ref()),
            sql_type_literal: self
                .literal(&name.map_or_else(|| used.id.clone(), Name::in_postgres)),
            orm_name_literal: self.literal(&name.map_or_else(|| used.id.clone(), sea_orm_name)),
            local_name_literal: self.literal(name.map_or(&used.id, |name| &name.local)),
            schema_literal: name
                .and_then(|name| name.schema.as_ref())
                .map(|schema| self.literal(schema)),
            type_name: self.identifier(&names.type_name),
            values: values
                .map(|(label, variant)| ValueView {
                    name: self.name(label),
                    variant: variant.clone(),
                })
                .collect(),
        }
    }

    pub(super) fn used_enum(&self, position: usize) -> &(UsedEnum<'_>, EnumNames) {
        &self.resolved.enums[self.enum_positions[&position]]
    }

    /// The type of a column that holds the schema's enum at `position`.
    pub(super) fn enum_type(&self, position: usize) -> String {
        let (used, names) = self.used_enum(position);
        match self.language {
            Language::Text => format!("one of the values of {}", self.language.name_doc(&used.id)),
            Language::Rust | Language::SeaOrm | Language::Diesel => {
                format!("{}{}", ENUMS_MODULE, names.type_name)
            }
            _ => names.type_name.clone(),
        }
    }

    /// The SQLAlchemy type of an enum column. It calls `_enum`, which the template defines.
    pub(super) fn sqlalchemy_enum(&self, position: usize) -> String {
        let (used, names) = self.used_enum(position);
        let name =
            used.definition.name.iter().flat_map(|name| [Some(&name.local), name.schema.as_ref()]);
        let arguments: String =
            name.flatten().map(|part| format!(", {}", self.literal(part))).collect();
        format!("_enum({}{arguments})", names.type_name)
    }
}

fn sea_orm_name(name: &Name) -> String {
    name.schema
        .as_ref()
        .map_or_else(|| name.local.clone(), |schema| format!("{schema}\".\"{}", name.local))
}

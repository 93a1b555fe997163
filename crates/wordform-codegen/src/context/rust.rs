//! What only the Rust targets need: extra derives, and Diesel's column types.

use std::collections::{BTreeMap, HashSet};

use serde::Serialize;

use super::Builder;
use crate::language::{Language, ascii_words, catalog_name, diesel_type, is_foreign_to_diesel};
use crate::schema::{Kind, Name, SqlType};

/// The derives from the settings, without those that the targets write anyway.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Derives {
    derives: Vec<String>,
    enum_derives: Vec<String>,
    /// Whether one of them is serde's, so that its attributes may be used.
    serde: bool,
}

/// A PostgreSQL type that Diesel lacks, for which the generated code defines one.
#[derive(Clone, Debug, Serialize)]
pub(super) struct ForeignType {
    type_name: String,
    local_name_literal: String,
    schema_literal: Option<String>,
}

impl Builder<'_> {
    pub(super) fn derives(&self) -> Derives {
        let asked = self.resolved.settings.derives.get(&self.language).into_iter().flatten();
        let without = |written: &[&'static str]| -> Vec<String> {
            let mut seen = HashSet::from(["Clone", "Debug", "PartialEq"]);
            seen.extend(written);
            if self.language == Language::Rust {
                seen.extend(["Serialize", "Deserialize"]);
            }
            let paths = asked.clone().map(|derive| &derive.0);
            paths
                .filter(|path| seen.insert(path.rsplit("::").next().unwrap_or(path)))
                .cloned()
                .collect()
        };
        Derives {
            serde: asked.clone().any(|derive| derive.0.starts_with("serde::")),
            derives: without(&[]),
            // An enum could derive `Default` only if one of its values were chosen for that.
            enum_derives: without(&["Copy", "Eq", "Hash", "Default"]),
        }
    }

    pub(super) fn find_foreign_types(&self) -> BTreeMap<Name, ForeignType> {
        let columns = self.resolved.tables.iter().flat_map(|table| &table.columns);
        let types = columns.map(|column| &column.sql_type).filter(|sql_type| {
            self.language == Language::Diesel && is_foreign_to_diesel(sql_type, self.dialect)
        });
        let mut names: Vec<Name> = types.map(name_in_catalog).collect();
        names.sort_unstable();
        names.dedup();
        let mut taken = HashSet::new();
        let define = |name: Name| {
            let ending = if name.local.starts_with('_') { " array" } else { "" };
            let stem =
                format!("Pg{}", wordform::pascal_case(&ascii_words(&format!("{name}{ending}"))));
            let mut type_name = stem;
            while !taken.insert(type_name.clone()) {
                type_name.push('2');
            }
            let local_name_literal = self.literal(&name.local);
            let schema_literal = name.schema.as_ref().map(|schema| self.literal(schema));
            (name, ForeignType { type_name, local_name_literal, schema_literal })
        };
        names.into_iter().map(define).collect()
    }

    /// The column's type in `table!`, before null is allowed for.
    pub(super) fn diesel_type(&self, sql_type: &SqlType) -> String {
        let element = match sql_type.kind {
            Kind::Enum(position) => {
                format!("_enums::sql::{}", self.used_enum(position).1.type_name)
            }
            _ if is_foreign_to_diesel(sql_type, self.dialect) => {
                format!("_types::{}", self.foreign_types[&name_in_catalog(sql_type)].type_name)
            }
            _ => diesel_type(sql_type, self.dialect),
        };
        if sql_type.dimensions > 0 { format!("Array<{element}>") } else { element }
    }
}

fn name_in_catalog(sql_type: &SqlType) -> Name {
    let built_in = || Name::unqualified(catalog_name(&sql_type.name));
    sql_type.user_type.clone().unwrap_or_else(built_in)
}

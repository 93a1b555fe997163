//! Names every table, column, relation and enum, and records the names for the lock.

use std::collections::{BTreeMap, HashSet};

use wordform::Inflector;

use super::relations::{Relation, RelationKind};
use super::scope::{NameRequest, Scope};
use super::words::{Noun, Style, candidates, words};
use crate::config::Settings;
use crate::error::{Quoted, Result};
use crate::language::{Language, Role, ascii_words};
use crate::lock::{EnumEntry, Names, TableEntry};
use crate::schema::{Enum, Table};

/// An enum that the output needs.
pub(crate) struct UsedEnum<'a> {
    /// Its position in the schema's enums.
    pub(crate) position: usize,
    pub(crate) definition: &'a Enum,
    /// Its name in the lock and the configuration: the type's, or `table.column`.
    pub(crate) id: String,
    pub(super) words: String,
}

pub(crate) struct EnumNames {
    pub(crate) type_name: String,
    pub(crate) values: Vec<String>,
}

pub(crate) struct TableNames {
    pub(crate) type_name: String,
    pub(crate) module: String,
    /// The field names of the columns, followed by those of the relations.
    pub(crate) fields: Vec<String>,
    pub(crate) variants: Vec<String>,
}

pub(super) struct Namer<'a> {
    pub(super) tables: &'a [Table],
    pub(super) language: Language,
    pub(super) inflector: &'a Inflector,
    pub(super) settings: &'a Settings,
    pub(super) locked: Option<&'a Names>,
    pub(super) recorded: Names,
    pub(super) notes: &'a mut Vec<String>,
}

impl<'a> Namer<'a> {
    fn scope(&self, role: Role) -> Scope<'a> {
        Scope::new(self.language, role, self.inflector)
    }

    fn locked_table(&self, table: &Table) -> Option<&'a TableEntry> {
        self.locked?.tables.get(&table.name.to_string())
    }

    fn locked_enum(&self, used: &UsedEnum<'_>) -> Option<&'a EnumEntry> {
        self.locked?.enums.get(&used.id)
    }

    /// The type names of the tables and then of the enums, which share a scope.
    pub(super) fn type_names(&mut self, enums: &[UsedEnum<'_>]) -> Result<Vec<String>> {
        let mut scope = self.scope(Role::Type);
        if self.language == Language::SeaOrm {
            // SeaORM's macros generate types with these suffixes beside each enum.
            for name in enums.iter().filter_map(|used| scope.name(&used.words)).collect::<Vec<_>>()
            {
                ["Enum", "Iter", "Variant", "VariantIter"]
                    .iter()
                    .for_each(|end| scope.reserve(format!("{name}{end}")));
            }
        }
        let tables = self.tables.iter().map(|table| self.type_request(table, &scope));
        let enums = enums.iter().map(|used| {
            let schema = used.definition.name.as_ref().and_then(|name| name.schema.as_ref());
            let qualified = schema.map(|schema| format!("{schema}_{}", used.words));
            NameRequest {
                owner: format!("the enum {}", Quoted(&used.id)),
                rank: 4 + u8::from(schema.is_some()),
                candidates: [
                    Some(used.words.clone()),
                    qualified,
                    Some(format!("{}_kind", used.words)),
                ]
                .into_iter()
                .flatten()
                .collect(),
                chosen: self.settings.enums.get(&used.id).and_then(|own| own.name.as_ref()),
                locked: self.locked_enum(used).and_then(|entry| entry.r#type.as_ref()),
            }
        });
        let requests: Vec<_> = tables.chain(enums).collect();
        scope.assign_names(&requests, self.notes)
    }

    fn type_request(&self, table: &Table, scope: &Scope<'_>) -> NameRequest<'a> {
        let written = words(&table.name.local, self.inflector);
        let singular = Noun::of_table(&table.name.local, Style::Idiomatic, self.inflector).singular;
        let rank = 2 * u8::from(table.name.schema.is_some()) + u8::from(singular != written);
        let record = format!("{singular}_record");
        let candidates = match &table.name.schema {
            _ if self.language == Language::Sql => vec![table.name.to_string()],
            Some(schema) => vec![singular.clone(), format!("{schema}_{singular}"), record],
            None if scope.is_reserved(&singular) => vec![singular, record],
            None => vec![singular, written, record],
        };
        NameRequest {
            owner: format!("the table {}", Quoted(&table.name.to_string())),
            candidates,
            rank,
            chosen: self.settings.table(&table.name).and_then(|own| own.name.as_ref()),
            locked: self.locked_table(table).and_then(|entry| entry.r#type.as_ref()),
        }
    }

    pub(super) fn modules(&mut self, type_names: &[String]) -> Result<Vec<String>> {
        let request = |(table, type_name): (&Table, &String)| {
            let (candidates, rank) = match (self.language, &table.name.schema) {
                // Diesel's module is the table itself, so it keeps the table's name.
                (Language::Diesel, schema) => {
                    let words = words(&table.name.local, self.inflector);
                    let fuller = schema
                        .as_ref()
                        .map_or(format!("{words}_table"), |schema| format!("{schema}_{words}"));
                    let rank = 2 * u8::from(schema.is_some()) + u8::from(words != table.name.local);
                    (vec![words, fuller], rank)
                }
                _ => {
                    (vec![ascii_words(type_name), format!("{}_record", ascii_words(type_name))], 0)
                }
            };
            NameRequest {
                owner: format!("the file of the table {}", Quoted(&table.name.to_string())),
                candidates,
                rank,
                chosen: self.settings.table(&table.name).and_then(|own| own.file.as_ref()),
                locked: self.locked_table(table).and_then(|entry| entry.module.as_ref()),
            }
        };
        let requests: Vec<_> = self.tables.iter().zip(type_names).map(request).collect();
        self.scope(Role::Module).assign_names(&requests, self.notes)
    }

    /// Names a table's columns and relations, which share a scope.
    pub(super) fn table(
        &mut self,
        table: &Table,
        relations: &[Relation],
        type_name: String,
        module: String,
    ) -> Result<TableNames> {
        let (own, locked) = (self.settings.table(&table.name), self.locked_table(table));
        let mut scope = self.scope(Role::Field);
        if self.language == Language::Diesel {
            // `table!` refuses a column with the name of its table.
            scope.reserve(module.clone());
        }
        let ids: Vec<String> = relations.iter().map(|relation| relation.id(self.tables)).collect();
        let columns = table.columns.iter().map(|column| NameRequest {
            owner: format!("the column {}", Quoted(&format!("{}.{}", table.name, column.name))),
            candidates: if self.language == Language::Sql {
                vec![column.name.clone()]
            } else {
                candidates(&column.name)
            },
            rank: u8::from(self.inflector.snake_case(&column.name) != column.name),
            chosen: own.and_then(|own| own.columns.get(&column.name)?.name.as_ref()),
            locked: locked.and_then(|entry| entry.columns.get(&column.name)),
        });
        let related = relations.iter().zip(&ids).map(|(relation, id)| NameRequest {
            owner: format!("the relation {}", Quoted(&format!("{}: {id}", table.name))),
            candidates: relation.candidates.clone(),
            rank: match relation.kind {
                RelationKind::BelongsTo => 2,
                RelationKind::ManyToMany => 5,
                _ => 3 + u8::from(self.tables[relation.target].name.schema != table.name.schema),
            },
            chosen: own.and_then(|own| {
                [id].into_iter()
                    .chain(relation.usual_names())
                    .find_map(|key| own.relations.get(key))
            }),
            locked: locked.and_then(|entry| entry.relations.get(id)),
        });
        let requests: Vec<_> = columns.chain(related).collect();
        let fields = scope.assign_names(&requests, self.notes)?;
        let variants = self.variants(&requests, &fields, locked)?;

        let known: HashSet<&String> =
            ids.iter().chain(relations.iter().flat_map(Relation::usual_names)).collect();
        for key in
            own.iter().flat_map(|own| own.relations.keys()).filter(|key| !known.contains(key))
        {
            self.notes.push(format!(
                "wordform.toml names an unknown relation {}",
                Quoted(&format!("{}.{key}", table.name))
            ));
        }
        let (column_fields, relation_fields) = fields.split_at(table.columns.len());
        let renamed = fields
            .iter()
            .zip(&variants)
            .filter(|(field, variant)| **variant != usual_variant(field));
        let entry = TableEntry {
            r#type: Some(type_name.clone()),
            module: Some(module.clone()),
            columns: pairs(table.columns.iter().map(|column| &column.name).zip(column_fields)),
            relations: pairs(ids.iter().zip(relation_fields)),
            variants: pairs(renamed),
        };
        self.recorded.tables.insert(table.name.to_string(), entry);
        Ok(TableNames { type_name, module, fields, variants })
    }

    /// SeaORM also names each column and relation in Pascal case, in which `a_1` and `a1` would
    /// clash.
    fn variants(
        &mut self,
        members: &[NameRequest<'_>],
        fields: &[String],
        locked: Option<&TableEntry>,
    ) -> Result<Vec<String>> {
        let usual: Vec<String> = fields.iter().map(|field| usual_variant(field)).collect();
        if self.language != Language::SeaOrm {
            return Ok(usual);
        }
        let scope = self.scope(Role::Variant);
        let request = |((member, field), usual): ((&NameRequest<'_>, &String), &'_ String)| {
            let is_free = self.language.allows(usual, Role::Variant)
                && !self.language.reserved(Role::Variant).contains(&usual.as_str());
            let earlier = locked.and_then(|entry| entry.variants.get(field)).cloned();
            let bare = field.trim_start_matches("r#");
            (
                earlier
                    .or_else(|| (is_free && member.locked == Some(field)).then(|| usual.clone())),
                format!("the variant of {}", member.owner),
                vec![bare.to_owned(), format!("{bare}_field")],
                member.rank,
            )
        };
        let parts: Vec<_> = members.iter().zip(fields).zip(&usual).map(request).collect();
        let requests = parts.iter().map(|(locked, owner, candidates, rank)| NameRequest {
            owner: owner.clone(),
            candidates: candidates.clone(),
            rank: *rank,
            chosen: None,
            locked: locked.as_ref(),
        });
        scope.assign_names(&requests.collect::<Vec<_>>(), self.notes)
    }

    pub(super) fn values(&mut self, used: &UsedEnum<'_>, type_name: String) -> Result<EnumNames> {
        let (own, locked) = (self.settings.enums.get(&used.id), self.locked_enum(used));
        let labels = &used.definition.labels;
        let request = |label: &String| NameRequest {
            owner: format!("the value {} of the enum {}", Quoted(label), Quoted(&used.id)),
            candidates: candidates(label),
            rank: u8::from(!label.chars().all(char::is_alphanumeric)),
            chosen: own.and_then(|own| own.values.get(label)),
            locked: locked.and_then(|entry| entry.values.get(label)),
        };
        let values = self
            .scope(Role::Value)
            .assign_names(&labels.iter().map(request).collect::<Vec<_>>(), self.notes)?;
        let entry = EnumEntry {
            r#type: Some(type_name.clone()),
            values: pairs(labels.iter().zip(&values)),
        };
        self.recorded.enums.insert(used.id.clone(), entry);
        Ok(EnumNames { type_name, values })
    }
}

/// The variant that SeaORM's macros derive from a field unless they are told another.
pub(crate) fn usual_variant(field: &str) -> String {
    field.trim_start_matches("r#").split('_').map(wordform::upper_first).collect()
}

fn pairs<'a>(pairs: impl Iterator<Item = (&'a String, &'a String)>) -> BTreeMap<String, String> {
    pairs.map(|(key, name)| (key.clone(), name.clone())).collect()
}

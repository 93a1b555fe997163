//! Foreign keys and relations, as templates see them.

use std::collections::{BTreeSet, HashMap};

use serde::Serialize;

use super::Builder;
use super::column::ColumnRef;
use super::table::Summary;
use crate::language::Language;
use crate::resolve::{Link, Relation, RelationKind};
use crate::schema::ForeignKey;

#[derive(Clone, Debug, Serialize)]
pub(super) struct ForeignKeyView {
    parent: Summary,
    columns: Vec<ColumnPair>,
    nullable: bool,
    on_delete: Option<&'static str>,
    on_update: Option<&'static str>,
    on_delete_variant: Option<String>,
    on_update_variant: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
struct ColumnPair {
    child: ColumnRef,
    parent: ColumnRef,
    /// `schema.table.column`, as SQLAlchemy refers to the parent's column.
    path_literal: String,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct RelationView {
    kind: &'static str,
    field: String,
    variant: String,
    target: Summary,
    many: bool,
    optional: bool,
    self_reference: bool,
    default: bool,
    /// Whether Diesel can join by it without being told the columns.
    pub(super) joinable: bool,
    foreign_key: ForeignKeyView,
    /// The relation over the same key from its other end, which for many-to-many is the junction.
    inverse: Member,
    through: Option<Junction>,
    /// The other relations that write to one of the same columns.
    overlaps: BTreeSet<String>,
}

#[derive(Clone, Debug, Serialize)]
struct Member {
    field: String,
    variant: String,
}

#[derive(Clone, Debug, Serialize)]
struct Junction {
    table: Summary,
    /// The junction's key to the target, and its relation over that key.
    foreign_key: ForeignKeyView,
    relation: Member,
}

impl Builder<'_> {
    pub(super) fn foreign_key(&self, child: usize, key: &ForeignKey) -> ForeignKeyView {
        let parent_name = &self.resolved.tables[key.parent].name;
        let pair = |(&own, &other): (&usize, &usize)| ColumnPair {
            child: self.column_ref(child, own),
            parent: self.column_ref(key.parent, other),
            path_literal: self
                .literal(&format!("{parent_name}.{}", self.column_key(key.parent, other))),
        };
        let variant = |action: &str| wordform::pascal_case(&action.to_ascii_lowercase());
        ForeignKeyView {
            parent: self.summaries[key.parent].clone(),
            columns: key.columns.iter().zip(&key.parent_columns).map(pair).collect(),
            nullable: key
                .columns
                .iter()
                .any(|&at| self.resolved.tables[child].columns[at].is_nullable),
            on_delete: key.rules.on_delete,
            on_update: key.rules.on_update,
            on_delete_variant: key.rules.on_delete.map(variant),
            on_update_variant: key.rules.on_update.map(variant),
        }
    }

    pub(super) fn relations(&self, table: usize) -> Vec<RelationView> {
        let tables = &self.resolved.tables;
        let mut writers = HashMap::new();
        let view = |(relation, member): (&Relation, usize)| {
            let Relation { kind, link, onward, target, is_default, .. } = *relation;
            let foreign_key = self.foreign_key(link.child, link.foreign_key(tables));
            let is_forward = kind == RelationKind::BelongsTo;
            let Member { field, variant } = self.member(table, member);
            RelationView {
                kind: match kind {
                    RelationKind::BelongsTo => "belongs_to",
                    RelationKind::HasOne => "has_one",
                    RelationKind::HasMany => "has_many",
                    RelationKind::ManyToMany => "many_to_many",
                },
                field,
                variant,
                target: self.summaries[target].clone(),
                many: matches!(kind, RelationKind::HasMany | RelationKind::ManyToMany),
                optional: kind == RelationKind::HasOne || (is_forward && foreign_key.nullable),
                self_reference: target == table,
                default: is_default,
                joinable: is_default && is_forward && self.is_joinable(link),
                foreign_key,
                inverse: if is_forward {
                    self.parent_member(link)
                } else {
                    self.child_member(link)
                },
                through: onward.map(|onward| Junction {
                    table: self.summaries[onward.child].clone(),
                    foreign_key: self.foreign_key(onward.child, onward.foreign_key(tables)),
                    relation: self.child_member(onward),
                }),
                overlaps: match onward {
                    None if self.language == Language::Python => self.overlaps(
                        link,
                        writers.entry(link.child).or_insert_with(|| self.writers(link.child)),
                    ),
                    _ => BTreeSet::new(),
                },
            }
        };
        self.resolved.relations[table].iter().zip(tables[table].columns.len()..).map(view).collect()
    }

    /// Whether the key is one column, of the same type as the column that identifies its parent.
    fn is_joinable(&self, link: Link) -> bool {
        let key = link.foreign_key(&self.resolved.tables);
        let (&[own], &[other]) = (key.columns.as_slice(), key.parent_columns.as_slice()) else {
            return false;
        };
        let types =
            |table: usize, at: usize| self.types(table, &self.resolved.tables[table].columns[at]);
        self.language == Language::Diesel
            && self.resolved.keys[key.parent] == [other]
            && self.is_identifiable(key.parent)
            && types(link.child, own) == types(key.parent, other)
    }

    fn member(&self, table: usize, at: usize) -> Member {
        let names = &self.resolved.names[table];
        Member { field: names.fields[at].clone(), variant: names.variants[at].clone() }
    }

    fn child_member(&self, link: Link) -> Member {
        self.member(link.child, self.forward[&link])
    }

    fn parent_member(&self, link: Link) -> Member {
        self.member(link.foreign_key(&self.resolved.tables).parent, self.backward[&link])
    }

    /// For each column of a table, the foreign keys that include it and have a relation.
    fn writers(&self, child: usize) -> HashMap<usize, Vec<Link>> {
        let mut writers = HashMap::<_, Vec<_>>::new();
        let relations = self.resolved.relations[child].iter();
        for relation in relations.take_while(|relation| relation.kind == RelationKind::BelongsTo) {
            for &column in &relation.link.foreign_key(&self.resolved.tables).columns {
                writers.entry(column).or_default().push(relation.link);
            }
        }
        writers
    }

    fn overlaps(&self, link: Link, writers: &HashMap<usize, Vec<Link>>) -> BTreeSet<String> {
        let columns = link.foreign_key(&self.resolved.tables).columns.iter();
        let others = columns.flat_map(|column| &writers[column]).filter(|&&other| other != link);
        others
            .flat_map(|&other| [self.child_member(other).field, self.parent_member(other).field])
            .collect()
    }
}

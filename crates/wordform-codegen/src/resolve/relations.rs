//! Finds the relations between tables, and the words for each.

use std::collections::HashMap;

use wordform::Inflector;

use super::keys::{WIDEST_SEA_ORM_KEY, is_unique, junction};
use super::words::{Noun, Style, abbreviates, role, words};
use crate::language::Language;
use crate::schema::{ForeignKey, Table};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum RelationKind {
    BelongsTo,
    HasOne,
    HasMany,
    ManyToMany,
}

/// A foreign key, by the position of its table and its position there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Link {
    pub(crate) child: usize,
    pub(crate) key: usize,
}

impl Link {
    pub(crate) fn foreign_key(self, tables: &[Table]) -> &ForeignKey {
        &tables[self.child].foreign_keys[self.key]
    }

    fn columns(self, tables: &[Table]) -> String {
        let names = self
            .foreign_key(tables)
            .columns
            .iter()
            .map(|&at| tables[self.child].columns[at].name.as_str());
        names.collect::<Vec<_>>().join("+")
    }
}

pub(crate) struct Relation {
    pub(crate) kind: RelationKind,
    /// The key that it follows. For many-to-many, the one from the junction to this table.
    pub(crate) link: Link,
    /// For many-to-many, the key from the junction to the target.
    pub(crate) onward: Option<Link>,
    pub(crate) target: usize,
    /// Whether it is the one to follow when only the target is named.
    pub(crate) is_default: bool,
    pub(super) candidates: Vec<String>,
    /// Its usual name in [`Style::Literal`], if the settings name any relation.
    pub(super) literal_name: Option<String>,
}

impl Relation {
    /// The names that the settings may know it by, besides its id.
    pub(super) fn usual_names(&self) -> impl Iterator<Item = &String> {
        self.candidates.first().into_iter().chain(&self.literal_name)
    }

    /// Its key in the lock, such as `author_id -> people`. It uses only the database's names, so it
    /// stays the same when generated names change.
    pub(super) fn id(&self, tables: &[Table]) -> String {
        let forward =
            |link: Link| format!("{} -> {}", link.columns(tables), tables[self.target].name);
        let backward =
            || format!("<- {}.{}", tables[self.link.child].name, self.link.columns(tables));
        match self.onward {
            Some(onward) => format!("{}, {}", backward(), forward(onward)),
            None if self.kind == RelationKind::BelongsTo => forward(self.link),
            None => backward(),
        }
    }
}

pub(super) struct RelationFinder<'a> {
    pub(super) tables: &'a [Table],
    pub(super) nouns: &'a [Noun],
    pub(super) keys: &'a [Vec<usize>],
    pub(super) language: Language,
    pub(super) inflector: &'a Inflector,
    pub(super) style: Style,
}

impl RelationFinder<'_> {
    /// The relations of each table.
    pub(super) fn find(&self) -> Vec<Vec<Relation>> {
        let mut relations: Vec<Vec<Relation>> = self.tables.iter().map(|_| Vec::new()).collect();
        let mut siblings = HashMap::<(usize, usize), usize>::new();
        for link in self.links() {
            *siblings.entry((link.child, self.parent(link))).or_default() += 1;
        }
        for link in self.links() {
            let parent = self.parent(link);
            let is_alone = siblings[&(link.child, parent)] == 1;
            let role = self.role(link, is_alone);
            relations[link.child].push(self.belongs_to(link, &role));
            relations[parent].push(self.inverse(link, &role, is_alone));
        }
        for (child, table) in self.tables.iter().enumerate() {
            let Some([a, b]) = junction(table).map(|pair| pair.map(|key| Link { child, key }))
            else {
                continue;
            };
            if [a, b].iter().all(|&link| self.is_usable(link) && self.parent(link) != child) {
                relations[self.parent(a)].push(self.many_to_many(a, b));
                relations[self.parent(b)].push(self.many_to_many(b, a));
            }
        }
        for (table, relations) in relations.iter_mut().enumerate() {
            relations.sort_by_key(|relation| relation.kind);
            self.mark_defaults(table, relations);
        }
        relations
    }

    fn links(&self) -> impl Iterator<Item = Link> {
        let tables = self.tables.iter().enumerate();
        let links = tables.flat_map(|(child, table)| {
            (0..table.foreign_keys.len()).map(move |key| Link { child, key })
        });
        links.filter(|&link| self.is_usable(link))
    }

    fn is_usable(&self, link: Link) -> bool {
        let key = link.foreign_key(self.tables);
        let points_at_own_row = key.parent == link.child && key.columns == key.parent_columns;
        let lacks_model = self.language.needs_keys()
            && [link.child, key.parent].iter().any(|&at| self.keys[at].is_empty());
        let is_too_wide =
            self.language == Language::SeaOrm && key.columns.len() > WIDEST_SEA_ORM_KEY;
        !(points_at_own_row || lacks_model || is_too_wide || self.language == Language::Sql)
    }

    fn parent(&self, link: Link) -> usize {
        link.foreign_key(self.tables).parent
    }

    /// What the child calls its parent: `artist`, `support_rep`, `created_by`.
    fn role(&self, link: Link, is_alone: bool) -> String {
        let (key, parent) = (link.foreign_key(self.tables), self.parent(link));
        let noun = &self.nouns[parent].singular;
        let table_noun =
            Noun::of_table(&self.tables[parent].name.local, self.style, self.inflector);
        let column =
            |table: usize, at: usize| words(&self.tables[table].columns[at].name, self.inflector);
        let mut pairs = key
            .columns
            .iter()
            .zip(&key.parent_columns)
            .map(|(&own, &other)| (column(link.child, own), column(parent, other)));
        // Pick the column that says what the parent is to the child. In a composite key, one that
        // both tables have, such as `tenant_id`, does not.
        let telling = match key.columns.len() {
            1 => pairs.next(),
            _ if is_alone && parent != link.child => None,
            _ => pairs.rfind(|(own, other)| own != other),
        };
        let Some((own, other)) = telling else { return noun.clone() };
        let is_idiomatic = self.style == Style::Idiomatic;
        // PostgreSQL folds an unquoted `BillToAddressID` to `billtoaddressid`. If the parent's key
        // is such a word too, the final `id` is stripped without an underscore.
        let folded = || {
            own.strip_suffix("id").filter(|stem| {
                is_idiomatic
                    && stem.len() > 3
                    && other.len() > 2
                    && other.ends_with("id")
                    && !other.contains('_')
            })
        };
        match role(&own, &other, &table_noun.singular).or_else(folded).unwrap_or(&own) {
            stem if ["", &table_noun.singular, &table_noun.plural].contains(&stem) => noun.clone(),
            stem if is_idiomatic && own == other && abbreviates(stem, &table_noun.singular) => {
                noun.clone()
            }
            stem => stem.to_owned(),
        }
    }

    fn belongs_to(&self, link: Link, role: &str) -> Relation {
        let target = self.parent(link);
        let noun = &self.nouns[target].singular;
        let fuller = if role.ends_with(noun.as_str()) {
            format!("{role}_record")
        } else if self.style == Style::Idiomatic && noun.ends_with(&format!("_{role}")) {
            // For a column `type` that points at `band_types`, this gives `band_type` and not
            // `type_band_type`.
            noun.clone()
        } else {
            format!("{role}_{noun}")
        };
        // A column without `_id`, such as `created_by`, already has the name that the relation
        // would take.
        let columns = &link.foreign_key(self.tables).columns;
        let is_taken = columns
            .iter()
            .any(|&at| words(&self.tables[link.child].columns[at].name, self.inflector) == role);
        let candidates =
            [(!is_taken).then(|| role.to_owned()), Some(fuller)].into_iter().flatten().collect();
        Relation {
            kind: RelationKind::BelongsTo,
            link,
            onward: None,
            target,
            is_default: false,
            candidates,
            literal_name: None,
        }
    }

    fn inverse(&self, link: Link, role: &str, is_alone: bool) -> Relation {
        let is_single = is_unique(&self.tables[link.child], &link.foreign_key(self.tables).columns);
        let noun = &self.nouns[link.child];
        let is_tree =
            link.child == self.parent(link) && (role == "parent" || role.starts_with("parent_"));
        let base = match (is_tree, is_single) {
            (true, true) => "child",
            (true, false) => "children",
            (false, true) => &noun.singular,
            (false, false) => &noun.plural,
        };
        let by_role = match role.strip_suffix("_by") {
            Some(participle) => format!("{participle}_{base}"),
            None => format!("{base}_as_{role}"),
        };
        let is_plain_role = role == self.nouns[self.parent(link)].singular;
        let listed = format!("{}_{}", noun.singular, if is_single { "record" } else { "records" });
        let schema = self.tables[link.child].name.schema.as_ref();
        let second = match schema
            .filter(|_| schema != self.tables[self.parent(link)].name.schema.as_ref())
        {
            Some(schema) => format!("{schema}_{base}"),
            None if is_plain_role => listed.clone(),
            None => by_role.clone(),
        };
        let candidates = if is_alone || is_plain_role || is_tree {
            vec![base.to_owned(), second, listed]
        } else {
            vec![by_role]
        };
        let kind = if is_single { RelationKind::HasOne } else { RelationKind::HasMany };
        Relation {
            kind,
            link,
            onward: None,
            target: link.child,
            is_default: false,
            candidates,
            literal_name: None,
        }
    }

    fn many_to_many(&self, link: Link, onward: Link) -> Relation {
        let target = self.parent(onward);
        let is_self = target == self.parent(link);
        let (role, noun) = (self.role(onward, !is_self), &self.nouns[target]);
        let is_verb = role.len() > 5
            && ["ed", "ing", "_by", "_on"].iter().any(|ending| role.ends_with(ending));
        let plural = match role.as_str() {
            // `_PostToTag`, as Prisma makes it, has the columns `A` and `B`.
            _ if role == noun.singular || (role.chars().count() == 1 && !is_self) => {
                noun.plural.clone()
            }
            _ if is_verb || role.chars().count() == 1 => format!("{role}_{}", noun.plural),
            "from" | "to" => format!("{role}_{}", noun.plural),
            _ => self.inflector.plural(&role).into_owned(),
        };
        let via =
            format!("{plural}_via_{}", words(&self.tables[link.child].name.local, self.inflector));
        let kind = RelationKind::ManyToMany;
        Relation {
            kind,
            link,
            onward: Some(onward),
            target,
            is_default: false,
            candidates: vec![plural, via],
            literal_name: None,
        }
    }

    /// Marks the default relation to each other table. That is the only direct relation, or else
    /// the only one whose key is named after its parent, or else the only many-to-many. Both tables
    /// choose the same foreign key.
    fn mark_defaults(&self, table: usize, relations: &mut [Relation]) {
        // A join to a table of the same name, even in another schema, needs an alias.
        let is_other =
            |target: usize| self.tables[target].name.local != self.tables[table].name.local;
        let mut by_target = HashMap::<usize, Vec<usize>>::new();
        for (at, relation) in
            relations.iter().enumerate().filter(|(_, relation)| is_other(relation.target))
        {
            by_target.entry(relation.target).or_default().push(at);
        }
        for mut choices in by_target.into_values() {
            if choices.iter().any(|&at| relations[at].onward.is_none()) {
                choices.retain(|&at| relations[at].onward.is_none());
            }
            if choices.len() > 1 {
                choices.retain(|&at| {
                    let Relation { link, onward, .. } = relations[at];
                    onward.is_none()
                        && self.role(link, false) == self.nouns[self.parent(link)].singular
                });
            }
            if let [only] = choices[..] {
                relations[only].is_default = true;
            }
        }
    }
}

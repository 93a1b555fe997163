//! Indexes, checks and the rules of foreign keys, as a database defines them.

/// An index, or a constraint that the database keeps with one. It refers to columns by name.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct IndexDefinition {
    pub(crate) name: Option<String>,
    pub(crate) kind: IndexKind,
    pub(crate) parts: Vec<IndexPart>,
    /// `gin`, `hash`, `fulltext` and so on, unless it is a B-tree.
    pub(crate) method: Option<String>,
    /// Which rows a partial index holds.
    pub(crate) condition: Option<String>,
    /// The columns after `INCLUDE`.
    pub(crate) included: Vec<String>,
    pub(crate) has_equal_nulls: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum IndexKind {
    PrimaryKey,
    UniqueConstraint,
    UniqueIndex,
    #[default]
    Index,
    /// One that MySQL made by itself for a foreign key.
    Implied,
    Exclusion,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct IndexPart {
    /// A column's name, or else an expression.
    pub(crate) text: String,
    pub(crate) is_column: bool,
    /// `DESC`, `NULLS FIRST` or both.
    pub(crate) order: Option<String>,
    pub(crate) operator_class: Option<String>,
    /// How many characters of the column MySQL indexes.
    pub(crate) length: Option<u32>,
    /// What an exclusion constraint compares with.
    pub(crate) operator: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Check {
    pub(crate) name: Option<String>,
    pub(crate) condition: String,
}

/// What a foreign key does when its parent changes, and when it is checked.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct KeyRules {
    pub(crate) on_delete: Option<&'static str>,
    pub(crate) on_update: Option<&'static str>,
    pub(crate) is_deferrable: bool,
    pub(crate) is_deferred: bool,
}

impl IndexDefinition {
    /// MySQL's methods that are written before `INDEX`, and serve no plain look-up.
    pub(crate) const SPECIAL_METHODS: [&str; 3] = ["fulltext", "spatial", "vector"];

    pub(crate) fn is_special(&self) -> bool {
        self.method.as_deref().is_some_and(|method| Self::SPECIAL_METHODS.contains(&method))
    }

    pub(crate) fn on(kind: IndexKind, columns: &[String]) -> Self {
        let part = |name: &String| IndexPart {
            text: name.clone(),
            is_column: true,
            ..IndexPart::default()
        };
        Self { kind, parts: columns.iter().map(part).collect(), ..Self::default() }
    }

    /// Its columns, if it is on nothing but columns and holds every row.
    pub(crate) fn plain_columns(&self) -> Option<Vec<String>> {
        let is_plain = self.condition.is_none() && self.kind != IndexKind::Exclusion;
        let column = |part: &IndexPart| (is_plain && part.is_column).then(|| part.text.clone());
        self.parts.iter().map(column).collect()
    }

    pub(crate) fn is_unique(&self) -> bool {
        use IndexKind::{PrimaryKey, UniqueConstraint, UniqueIndex};
        matches!(self.kind, PrimaryKey | UniqueConstraint | UniqueIndex)
    }

    pub(crate) fn is_constraint(&self) -> bool {
        use IndexKind::{Exclusion, PrimaryKey, UniqueConstraint};
        matches!(self.kind, PrimaryKey | UniqueConstraint | Exclusion)
    }
}

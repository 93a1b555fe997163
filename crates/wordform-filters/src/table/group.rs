//! The groups that filters are turned on and off by.

use std::fmt;
use std::str::FromStr;

use crate::Error;

/// A set of related filters. A group whose Cargo feature is off is empty.
///
/// ```
/// use wordform_filters::Group;
///
/// assert_eq!("nouns".parse(), Ok(Group::Nouns));
/// assert_eq!(Group::ALL[0].to_string(), "nouns");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Group {
    /// Plurals, singulars, quantities and articles.
    Nouns,
    /// Number, ordinal and currency words; Roman numerals.
    Numbers,
    /// Case conversion, the Rails helpers and lists.
    Names,
    /// Verbs, adjectives, pronouns, possessives and the rarer number forms.
    Grammar,
    /// Sentences, tokens, tags and entities. Needs the `nlp` feature.
    Splitting,
    /// Dependency parsing and whole-sentence agreement. Needs the `parser` feature.
    Agreement,
    /// Legal names for programming languages.
    Identifiers,
    /// Truncation and, with the `locales` feature, plural choice and translation.
    Languages,
    /// Records from free text. Needs the `extract` feature.
    Extraction,
    /// Durations, money, percentages, sizes and, with the `dates` feature, dates.
    Reports,
}

impl Group {
    /// Every group, in the order of the reference.
    pub const ALL: &[Self] = &[
        Self::Nouns,
        Self::Numbers,
        Self::Names,
        Self::Grammar,
        Self::Splitting,
        Self::Agreement,
        Self::Identifiers,
        Self::Languages,
        Self::Extraction,
        Self::Reports,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Nouns => "nouns",
            Self::Numbers => "numbers",
            Self::Names => "names",
            Self::Grammar => "grammar",
            Self::Splitting => "splitting",
            Self::Agreement => "agreement",
            Self::Identifiers => "identifiers",
            Self::Languages => "languages",
            Self::Extraction => "extraction",
            Self::Reports => "reports",
        }
    }
}

impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Group {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|group| group.name() == name).ok_or_else(|| {
            let known: Vec<_> = Self::ALL.iter().map(|group| group.name()).collect();
            Error::new(format!("unknown group `{name}`; the groups are {}", known.join(", ")))
        })
    }
}

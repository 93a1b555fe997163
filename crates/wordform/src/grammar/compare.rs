//! Tells whether two words are one word in different numbers.

use std::borrow::Cow;
use std::fmt;

use super::{choice, with_default_choices};
use crate::inflector::Inflector;
use crate::text::fold;

choice! {
    /// The part of speech that [`compare_as`] takes its words for.
    ///
    /// ```
    /// assert_eq!("adj".parse(), Ok(wordform::WordKind::Adjective));
    /// ```
    #[derive(Default)]
    pub enum WordKind as "kind" {
        /// Nouns and pronouns.
        #[default]
        Noun = "noun",
        /// Verbs.
        Verb = "verb",
        /// Determiners and adjectives.
        Adjective = "adj" | "adjective",
    }
}

/// How two words relate. It prints as the `compare` filter gives it.
///
/// ```
/// assert_eq!(wordform::compare("cat", "cats").to_string(), "s:p");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Comparison {
    /// The same apart from case: `eq`.
    Equal,
    /// A singular and then its plural: `s:p`.
    SingularPlural,
    /// A plural and then its singular: `p:s`.
    PluralSingular,
    /// Two plurals of one word: `p:p`.
    BothPlural,
    /// Different words: the empty string.
    Unrelated,
}

impl Comparison {
    /// The short code.
    ///
    /// ```
    /// assert_eq!(wordform::compare("indexes", "indices").as_str(), "p:p");
    /// ```
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Equal => "eq",
            Self::SingularPlural => "s:p",
            Self::PluralSingular => "p:s",
            Self::BothPlural => "p:p",
            Self::Unrelated => "",
        }
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

with_default_choices! {
    /// How two nouns or pronouns relate in number.
    ///
    /// ```
    /// assert_eq!(wordform::compare("mice", "mouse"), wordform::Comparison::PluralSingular);
    /// ```
    pub fn compare(word: &str, other: &str) -> Comparison;

    /// How two words of the given kind relate in number.
    ///
    /// ```
    /// use wordform::{Comparison, WordKind, compare_as};
    ///
    /// assert_eq!(compare_as("is", "are", WordKind::Verb), Comparison::SingularPlural);
    /// ```
    pub fn compare_as(word: &str, other: &str, kind: WordKind) -> Comparison;
}

impl Inflector {
    /// [`compare`] with these choices.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().noun("vax", "vaxen").build();
    /// assert_eq!(inflector.compare("vax", "vaxen").as_str(), "s:p");
    /// ```
    pub fn compare(&self, word: &str, other: &str) -> Comparison {
        self.compare_as(word, other, WordKind::Noun)
    }

    /// [`compare_as`] with these choices.
    ///
    /// ```
    /// let kind = wordform::WordKind::Adjective;
    /// assert_eq!(wordform::Inflector::new().compare_as("these", "this", kind).as_str(), "p:s");
    /// ```
    pub fn compare_as(&self, word: &str, other: &str, kind: WordKind) -> Comparison {
        let (word, other) = (word.trim(), other.trim());
        let same = |a: &str, b: &str| fold(a) == fold(b);
        let in_number = |word, count: u8| -> Cow<'_, str> {
            match kind {
                WordKind::Noun => self.plural_noun_for(word, count),
                WordKind::Verb => self.plural_verb_for(word, count),
                WordKind::Adjective => self.plural_adj_for(word, count),
            }
        };
        let pair = |one, many| same(&in_number(one, 2), many) || same(&in_number(many, 1), one);
        let is_plural = |word| !same(&in_number(word, 1), word);
        if same(word, other) {
            Comparison::Equal
        } else if pair(word, other) {
            Comparison::SingularPlural
        } else if pair(other, word) {
            Comparison::PluralSingular
        } else if is_plural(word)
            && is_plural(other)
            && same(&in_number(word, 1), &in_number(other, 1))
        {
            Comparison::BothPlural
        } else {
            Comparison::Unrelated
        }
    }
}

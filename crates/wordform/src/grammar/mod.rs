//! A project's choices of grammar, and the functions that span several parts of speech.
//!
//! [`Grammar`] is the part of an [`Inflector`] that holds these choices. `choices` declares their
//! enums, `switches` sets and reads them, and `own` is the list type for a project's own words. For
//! example, `dialect(Dialect::Gb)` on the builder makes the past of `travel` `travelled`.
//!
//! `compare` tells whether two words are the singular and plural of one word.

mod choices;
mod compare;
mod own;
mod switches;

pub(crate) use choices::choice;
pub use choices::{Classical, Dialect, Gender, PossessiveStyle, Rules};
pub use compare::{Comparison, WordKind, compare, compare_as};
pub(crate) use own::OwnWords;

use crate::adjective::AdjectiveForms;
use crate::article::OwnArticles;
use crate::inflector::Inflector;
use crate::noun::NounForms;
use crate::verb::VerbForms;

/// The choices and the project's own words. The word lists are shared, so a clone does not
/// allocate.
#[derive(Clone, Debug, Default)]
pub(crate) struct Grammar {
    classical: u8,
    pub(crate) dialect: Dialect,
    pub(crate) rules: Rules,
    pub(crate) gender: Gender,
    pub(crate) possessive_style: PossessiveStyle,
    pub(crate) nouns: OwnWords<NounForms>,
    pub(crate) uncountables: OwnWords<NounForms>,
    pub(crate) verbs: OwnWords<VerbForms>,
    pub(crate) adjectives: OwnWords<AdjectiveForms>,
    pub(crate) articles: OwnArticles,
}

impl Grammar {
    pub(crate) const fn new() -> Self {
        Self {
            classical: 0,
            dialect: Dialect::Us,
            rules: Rules::Default,
            gender: Gender::They,
            possessive_style: PossessiveStyle::Modern,
            nouns: OwnWords::new(),
            uncountables: OwnWords::new(),
            verbs: OwnWords::new(),
            adjectives: OwnWords::new(),
            articles: OwnArticles::new(),
        }
    }

    #[inline]
    pub(crate) fn has_classical_switch(&self) -> bool {
        self.classical != 0
    }
}

impl Inflector {
    pub(crate) fn is_british(&self) -> bool {
        self.grammar.dialect == Dialect::Gb
    }
}

/// Declares free functions that call the `Inflector` method of the same name with the default
/// choices.
macro_rules! with_default_choices {
    ($(
        $(#[$doc:meta])*
        pub fn $name:ident$(<$life:lifetime>)?($($parameter:ident: $type:ty),*) -> $output:ty;
    )*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name$(<$life>)?($($parameter: $type),*) -> $output {
            $crate::inflector::DEFAULT.$name($($parameter),*)
        }
    )*};
}
pub(crate) use with_default_choices;

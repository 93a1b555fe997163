//! Plurals and singulars of nouns and pronouns, possessives, and nouns with a count.
//!
//! A noun is inflected in two steps. `head` finds the head, which is the word that takes the
//! ending, with help from `phrase` if the text has spaces. `inflect` then changes that word, by the
//! project's own nouns (`own`), the tables or the spelling rules, in that order. In
//! `new file changed today` the head is `file`, so the plural is `new files changed today`.
//!
//! `acronym`, `name` and `unit` have the special cases `APIs`, `Joneses` and `5 kg`. `rails`
//! replaces the built-in words with ActiveSupport's rules, for a project that asks for them.
//! `counted`, `possessive` and `pronoun` build on the plural and the singular.

mod acronym;
mod counted;
mod head;
mod inflect;
mod name;
mod own;
mod phrase;
mod possessive;
mod pronoun;
mod rails;
mod unit;

use std::borrow::Cow;

pub(crate) use acronym::is_spelled_out;
pub use counted::{no, quantity, quantity_in_words};
pub(crate) use inflect::Target;
pub(crate) use own::NounForms;
pub use possessive::possessive;
pub use pronoun::{plural_noun, plural_noun_for, singular_noun};

use crate::grammar::with_default_choices;
use crate::inflector::Inflector;
use crate::number::Count;

with_default_choices! {
    /// The plural of a noun, a phrase or an identifier. A plural or a mass noun is left alone.
    ///
    /// ```
    /// assert_eq!(wordform::plural("child"), "children");
    /// assert_eq!(wordform::plural("attorney general"), "attorneys general");
    /// assert_eq!(wordform::plural("SalesPerson"), "SalesPeople");
    /// assert_eq!(wordform::plural("posts"), "posts");
    /// ```
    pub fn plural(noun: &str) -> Cow<'_, str>;

    /// The singular of a noun, a phrase or an identifier. A singular is left alone.
    ///
    /// ```
    /// assert_eq!(wordform::singular("order_items"), "order_item");
    /// assert_eq!(wordform::singular("status"), "status");
    /// ```
    pub fn singular(noun: &str) -> Cow<'_, str>;

    /// The form of a noun that agrees with `count`, whichever form it is given in. The symbol of a
    /// unit or a currency is left alone.
    ///
    /// ```
    /// assert_eq!(wordform::plural_for("kg", 5), "kg");
    /// assert_eq!(wordform::plural_for("file", 0), "files");
    /// assert_eq!(wordform::plural_for("files", 1), "file");
    /// ```
    pub fn plural_for(noun: &str, count: impl Into<Count>) -> Cow<'_, str>;

    /// Whether a noun is plural. One whose two forms are the same, such as `sheep`, is not.
    ///
    /// ```
    /// assert!(wordform::is_plural("children") && wordform::is_plural("scissors"));
    /// assert!(!wordform::is_plural("status"));
    /// ```
    pub fn is_plural(noun: &str) -> bool;

    /// Whether a text holds a word that is not plural.
    ///
    /// ```
    /// assert!(wordform::is_singular("sheep"));
    /// assert!(!wordform::is_singular("cats"));
    /// ```
    pub fn is_singular(noun: &str) -> bool;
}

impl Inflector {
    /// [`plural`] with these choices.
    ///
    /// ```
    /// let classical = wordform::Inflector::builder().classical(true).build();
    /// assert_eq!(classical.plural("antenna"), "antennae");
    /// ```
    #[inline]
    pub fn plural<'a>(&self, noun: &'a str) -> Cow<'a, str> {
        self.inflect_noun(noun, Target::Plural)
    }

    /// [`singular`] with these choices.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().noun("vax", "vaxen").build();
    /// assert_eq!(inflector.singular("old_vaxen"), "old_vax");
    /// ```
    #[inline]
    pub fn singular<'a>(&self, noun: &'a str) -> Cow<'a, str> {
        self.inflect_noun(noun, Target::Singular)
    }

    /// [`plural_for`] with these choices.
    ///
    /// ```
    /// let classical = wordform::Inflector::builder().classical(true).build();
    /// assert_eq!(classical.plural_for("file", 0), "file");
    /// ```
    #[inline]
    pub fn plural_for<'a>(&self, noun: &'a str, count: impl Into<Count>) -> Cow<'a, str> {
        let target = if self.takes_singular(count) { Target::Singular } else { Target::Plural };
        if self.is_unit_symbol(noun) {
            Cow::Borrowed(noun)
        } else {
            self.inflect_noun(noun, target)
        }
    }

    /// [`is_plural`] with these choices.
    ///
    /// ```
    /// assert!(wordform::Inflector::builder().noun("vax", "vaxen").build().is_plural("vaxen"));
    /// ```
    pub fn is_plural(&self, noun: &str) -> bool {
        self.singular(noun) != noun || self.has_no_singular(noun)
    }

    /// [`is_singular`] with these choices.
    ///
    /// ```
    /// assert!(wordform::Inflector::builder().uncountable("stats").build().is_singular("stats"));
    /// ```
    pub fn is_singular(&self, noun: &str) -> bool {
        noun.contains(char::is_alphanumeric) && !self.is_plural(noun)
    }
}

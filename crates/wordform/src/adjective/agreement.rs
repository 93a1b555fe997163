//! Makes words such as `this` and `child's` agree with a count. Words that point at a noun (`this`,
//! `a`, `my`) are called determiners.

use std::borrow::Cow;

use super::{Form, first_word};
use crate::grammar::with_default_choices;
use crate::inflector::Inflector;
use crate::noun::Target;
use crate::number::Count;
use crate::text::Rewrite;

with_default_choices! {
    /// The plural of a determiner or a possessive. Other adjectives have no number.
    ///
    /// ```
    /// assert_eq!(wordform::plural_adj("this"), "these");
    /// assert_eq!(wordform::plural_adj("child's"), "children's");
    /// ```
    pub fn plural_adj(word: &str) -> Cow<'_, str>;

    /// The form of a determiner or a possessive that agrees with `count`.
    ///
    /// ```
    /// assert_eq!(wordform::plural_adj_for("those", 1), "that");
    /// ```
    pub fn plural_adj_for(word: &str, count: impl Into<Count>) -> Cow<'_, str>;
}

impl Inflector {
    /// [`plural_adj`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().plural_adj("its"), "their");
    /// ```
    pub fn plural_adj<'a>(&self, word: &'a str) -> Cow<'a, str> {
        self.agreeing_adjective(word, Target::Plural).finish()
    }

    /// [`plural_adj_for`] with these choices.
    ///
    /// ```
    /// let neuter = wordform::Inflector::builder().gender(wordform::Gender::Neuter).build();
    /// assert_eq!(neuter.plural_adj_for("their", 1), "its");
    /// ```
    pub fn plural_adj_for<'a>(&self, word: &'a str, count: impl Into<Count>) -> Cow<'a, str> {
        let target = if self.takes_singular(count) { Target::Singular } else { Target::Plural };
        self.agreeing_adjective(word, target).finish()
    }

    fn agreeing_adjective<'a>(&self, text: &'a str, target: Target) -> Rewrite<'a, '_> {
        let Some(word) = first_word(text) else { return Rewrite::unchanged(text) };
        let own = self.grammar.adjectives.find(word.as_str());
        let own = own.and_then(|own| Some((own.base(), own.get(Form::Plural)?)));
        let (one, many) = match (own, word.key()) {
            (Some(own), _) => own,
            (_, "this" | "these") => ("this", "these"),
            (_, "that" | "those") => ("that", "those"),
            (_, "a") => ("a", "some"),
            (_, "an") => ("an", "some"),
            (_, "some") => (self.article(word.after()), "some"),
            (_, key) => {
                return match self.possessive_determiner(key, target) {
                    Some(determiner) => word.replaced(determiner),
                    None => self.inflect_possessive(&word, target).unwrap_or(word.unchanged()),
                };
            }
        };
        word.replaced(if target == Target::Singular { one } else { many })
    }
}

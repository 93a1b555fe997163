//! Verbs that agree with a count.

use std::borrow::Cow;

use super::VerbForm;
use super::conjugate::each_verb;
use super::head::head;
use crate::grammar::with_default_choices;
use crate::inflector::Inflector;
use crate::number::Count;
use crate::text::Rewrite;

/// Singulars beside their plurals, where the plural is not the base form.
const AUXILIARIES: [(&str, &str); 8] = [
    ("is", "are"),
    ("am", "are"),
    ("was", "were"),
    ("isn't", "aren't"),
    ("wasn't", "weren't"),
    ("hasn't", "haven't"),
    ("doesn't", "don't"),
    ("be", "be"),
];

with_default_choices! {
    /// The form of a verb that a plural subject takes. Past tenses and modals do not change.
    ///
    /// ```
    /// assert_eq!(wordform::plural_verb("was"), "were");
    /// assert_eq!(wordform::plural_verb("tries again"), "try again");
    /// ```
    pub fn plural_verb(verb: &str) -> Cow<'_, str>;

    /// The form of a verb that agrees with `count`, whichever number it is given in.
    ///
    /// ```
    /// assert_eq!(wordform::plural_verb_for("are", 1), "is");
    /// assert_eq!(wordform::plural_verb_for("doesn't", 2), "don't");
    /// ```
    pub fn plural_verb_for(verb: &str, count: impl Into<Count>) -> Cow<'_, str>;
}

impl Inflector {
    /// [`plural_verb`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().plural_verb("has"), "have");
    /// ```
    pub fn plural_verb<'a>(&self, verb: &'a str) -> Cow<'a, str> {
        self.agreeing_verb(verb, false)
    }

    /// [`plural_verb_for`] with these choices.
    ///
    /// ```
    /// let classical = wordform::Inflector::builder().classical(true).build();
    /// assert_eq!(classical.plural_verb_for("are", 0), "is");
    /// ```
    pub fn plural_verb_for<'a>(&self, verb: &'a str, count: impl Into<Count>) -> Cow<'a, str> {
        self.agreeing_verb(verb, self.takes_singular(count))
    }

    fn agreeing_verb<'a>(&self, text: &'a str, singular: bool) -> Cow<'a, str> {
        each_verb(text, |text| Rewrite::Done(self.one_agreeing_verb(text, singular))).finish()
    }

    fn one_agreeing_verb<'a>(&self, text: &'a str, singular: bool) -> Cow<'a, str> {
        let Some(verb) = head(text) else { return Cow::Borrowed(text) };
        let key = verb.key();
        if self.grammar.verbs.find(verb.as_str()).is_none() {
            let pair = AUXILIARIES.iter().find(|&&(one, many)| key == one || key == many);
            if let Some(&(one, many)) = pair {
                return verb.replaced(if singular { one } else { many }).finish();
            }
            if key.contains('\'') {
                return Cow::Borrowed(text);
            }
        }
        let reading = self.read_verb(&verb);
        if singular && reading.is_likeliest(VerbForm::Base) {
            self.third_person(text)
        } else if !singular && reading.can_be(VerbForm::ThirdPerson) {
            reading.to_base(&verb).finish()
        } else {
            Cow::Borrowed(text)
        }
    }
}

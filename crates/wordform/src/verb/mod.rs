//! The forms of verbs.
//!
//! `head` finds the verb in a phrase or an identifier. `conjugate` takes that word back to its base
//! form, and from there to the form that is wanted. Each step tries the project's own verbs
//! (`own`), then the tables, then the spelling rules. For the past of `Writes tests`, the verb
//! `Writes` goes to `Write`, and the result is `Wrote tests`.
//!
//! `agreement` chooses between the singular and the plural, as in `is` and `are`.

mod agreement;
mod conjugate;
mod head;
mod own;

use std::borrow::Cow;

pub use agreement::{plural_verb, plural_verb_for};
pub use own::VerbForms;

use crate::grammar::with_default_choices;
use crate::inflector::Inflector;

/// One of the forms of a verb.
///
/// ```
/// assert_eq!(wordform::base_form_of("lay", wordform::VerbForm::PastTense), "lie");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum VerbForm {
    /// `took`.
    PastTense,
    /// `taken`.
    PastParticiple,
    /// `taking`.
    PresentParticiple,
    /// `takes`.
    ThirdPerson,
    /// `take`.
    Base,
}

with_default_choices! {
    /// The simple past of a verb or a verb phrase, given in any form.
    ///
    /// ```
    /// assert_eq!(wordform::past_tense("Rebuild"), "Rebuilt");
    /// assert_eq!(wordform::past_tense("log in"), "logged in");
    /// ```
    pub fn past_tense(verb: &str) -> Cow<'_, str>;

    /// The past participle of a verb or a verb phrase, given in any form.
    ///
    /// ```
    /// assert_eq!(wordform::past_participle("overwrite"), "overwritten");
    /// ```
    pub fn past_participle(verb: &str) -> Cow<'_, str>;

    /// The `-ing` form of a verb or a verb phrase, given in any form.
    ///
    /// ```
    /// assert_eq!(wordform::present_participle("panic"), "panicking");
    /// ```
    pub fn present_participle(verb: &str) -> Cow<'_, str>;

    /// The third person singular present of a verb or a verb phrase, given in any form.
    ///
    /// ```
    /// assert_eq!(wordform::third_person("try"), "tries");
    /// ```
    pub fn third_person(verb: &str) -> Cow<'_, str>;

    /// `will` and the base form.
    ///
    /// ```
    /// assert_eq!(wordform::future_tense("Walk"), "Will Walk");
    /// ```
    pub fn future_tense(verb: &str) -> Cow<'_, str>;

    /// The base form of a verb. A form of two verbs is read as the commoner one.
    ///
    /// ```
    /// assert_eq!(wordform::base_form("making"), "make");
    /// assert_eq!(wordform::base_form("found"), "find");
    /// ```
    pub fn base_form(verb: &str) -> Cow<'_, str>;

    /// The base form of a verb whose form is known, as it is from a tagger.
    ///
    /// ```
    /// use wordform::{VerbForm, base_form_of};
    ///
    /// assert_eq!(base_form_of("saw", VerbForm::PastTense), "see");
    /// assert_eq!(base_form_of("saw", VerbForm::Base), "saw");
    /// ```
    pub fn base_form_of(verb: &str, form: VerbForm) -> Cow<'_, str>;

    /// Whether a word can be a present or past participle.
    ///
    /// ```
    /// assert!(wordform::is_participle("running") && wordform::is_participle("taken"));
    /// assert!(!wordform::is_participle("ring"));
    /// ```
    pub fn is_participle(word: &str) -> bool;
}

impl Inflector {
    /// [`past_tense`] with these choices.
    ///
    /// ```
    /// let british = wordform::Inflector::builder().dialect(wordform::Dialect::Gb).build();
    /// assert_eq!(british.past_tense("cancel"), "cancelled");
    /// ```
    pub fn past_tense<'a>(&self, verb: &'a str) -> Cow<'a, str> {
        self.in_form(verb, VerbForm::PastTense)
    }

    /// [`past_participle`] with these choices.
    ///
    /// ```
    /// let british = wordform::Inflector::builder().dialect(wordform::Dialect::Gb).build();
    /// assert_eq!(british.past_participle("get"), "got");
    /// ```
    pub fn past_participle<'a>(&self, verb: &'a str) -> Cow<'a, str> {
        self.in_form(verb, VerbForm::PastParticiple)
    }

    /// [`present_participle`] with these choices.
    ///
    /// ```
    /// let british = wordform::Inflector::builder().dialect(wordform::Dialect::Gb).build();
    /// assert_eq!(british.present_participle("model"), "modelling");
    /// ```
    pub fn present_participle<'a>(&self, verb: &'a str) -> Cow<'a, str> {
        self.in_form(verb, VerbForm::PresentParticiple)
    }

    /// [`third_person`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().third_person("be"), "is");
    /// ```
    pub fn third_person<'a>(&self, verb: &'a str) -> Cow<'a, str> {
        self.in_form(verb, VerbForm::ThirdPerson)
    }

    /// [`future_tense`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().future_tense("logs in"), "will log in");
    /// ```
    pub fn future_tense<'a>(&self, verb: &'a str) -> Cow<'a, str> {
        self.with_will(verb)
    }

    /// [`base_form`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().base_form("ran"), "run");
    /// ```
    pub fn base_form<'a>(&self, verb: &'a str) -> Cow<'a, str> {
        self.to_base(verb, |reading| reading.is_likeliest(VerbForm::Base))
    }

    /// [`base_form_of`] with these choices.
    ///
    /// ```
    /// let past = wordform::VerbForm::PastTense;
    /// assert_eq!(wordform::Inflector::new().base_form_of("bore", past), "bear");
    /// ```
    pub fn base_form_of<'a>(&self, verb: &'a str, form: VerbForm) -> Cow<'a, str> {
        self.to_base(verb, |reading| form == VerbForm::Base && reading.can_be(VerbForm::Base))
    }

    /// [`is_participle`] with these choices.
    ///
    /// ```
    /// assert!(wordform::Inflector::new().is_participle("set up"));
    /// ```
    pub fn is_participle(&self, word: &str) -> bool {
        head::head(word).is_some_and(|head| {
            let reading = self.read_verb(&head);
            reading.can_be(VerbForm::PastParticiple) || reading.can_be(VerbForm::PresentParticiple)
        })
    }
}

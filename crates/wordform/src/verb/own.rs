//! A project's own verbs.

use super::VerbForm;
use crate::grammar::OwnWords;
use crate::inflector::{Inflector, InflectorBuilder};
use crate::text::{Word, fold};

const INFLECTED: [VerbForm; 4] = [
    VerbForm::PastTense,
    VerbForm::PastParticiple,
    VerbForm::PresentParticiple,
    VerbForm::ThirdPerson,
];

/// A project's own verb, for [`InflectorBuilder::verb`]. A form that is not given stays as built
/// in, except that the past participle follows a given past tense.
///
/// ```
/// use wordform::{Inflector, VerbForms};
///
/// let inflector = Inflector::builder().verb(VerbForms::new("dive").past_tense("dove")).build();
/// assert_eq!(inflector.past_tense("dive in"), "dove in");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct VerbForms {
    base: String,
    forms: [Option<String>; 4],
}

impl VerbForms {
    /// A verb with this base form: one word.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("beping");
    /// let inflector = wordform::Inflector::builder().verb(verb).build();
    /// assert_eq!(inflector.past_tense("beping"), "bepinged");
    /// ```
    pub fn new(base: &str) -> Self {
        Self { base: fold(base.trim()).into_owned(), forms: Default::default() }
    }

    /// Sets the simple past.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("sneak").past_tense("snuck");
    /// assert_eq!(wordform::Inflector::builder().verb(verb).build().past_tense("sneak"), "snuck");
    /// ```
    pub fn past_tense(self, form: &str) -> Self {
        self.with(VerbForm::PastTense, form)
    }

    /// Sets the past participle.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("get").past_participle("got");
    /// assert_eq!(wordform::Inflector::builder().verb(verb).build().past_participle("get"), "got");
    /// ```
    pub fn past_participle(self, form: &str) -> Self {
        self.with(VerbForm::PastParticiple, form)
    }

    /// Sets the `-ing` form.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("age").present_participle("ageing");
    /// let inflector = wordform::Inflector::builder().verb(verb).build();
    /// assert_eq!(inflector.present_participle("age"), "ageing");
    /// ```
    pub fn present_participle(self, form: &str) -> Self {
        self.with(VerbForm::PresentParticiple, form)
    }

    /// Sets the third person singular, whose plural is the base form.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("have").third_person("hath");
    /// assert_eq!(wordform::Inflector::builder().verb(verb).build().plural_verb("hath"), "have");
    /// ```
    pub fn third_person(self, form: &str) -> Self {
        self.with(VerbForm::ThirdPerson, form)
    }

    fn with(mut self, form: VerbForm, spelling: &str) -> Self {
        self.forms[form as usize] = Some(fold(spelling.trim()).into_owned());
        self
    }

    pub(super) fn base(&self) -> &str {
        &self.base
    }

    pub(super) fn get(&self, form: VerbForm) -> Option<&str> {
        let given = |form| self.forms.get(form as usize)?.as_deref();
        match form {
            VerbForm::PastParticiple => given(form).or_else(|| given(VerbForm::PastTense)),
            _ => given(form),
        }
    }

    fn spelling(&self, form: VerbForm, inflector: &Inflector) -> String {
        let base = Word::alone(&self.base);
        let built_in = || base.edited(inflector.verb_edit(base.key(), form)).finish().into_owned();
        self.get(form).map_or_else(built_in, str::to_owned)
    }

    /// The codes of the forms that are spelled as `word`.
    pub(super) fn codes_of(&self, word: &str, inflector: &Inflector) -> String {
        let word = fold(word);
        let forms = std::iter::once(VerbForm::Base).chain(INFLECTED);
        forms.filter(|&form| self.spelling(form, inflector) == word).map(VerbForm::code).collect()
    }
}

impl InflectorBuilder {
    /// Adds a verb, or overrides a built-in one. It matches in any case and any form, alone or
    /// as the verb of a phrase or an identifier.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("yeet").past_tense("yote");
    /// let inflector = wordform::Inflector::builder().verb(verb).build();
    /// assert_eq!(inflector.past_tense("Yeet out"), "Yote out");
    /// assert_eq!(inflector.base_form("yote"), "yeet");
    /// ```
    pub fn verb(mut self, verb: VerbForms) -> Self {
        let spellings = INFLECTED.map(|form| verb.spelling(form, &self.inflector));
        let base = verb.base.clone();
        self.inflector.grammar.verbs.insert(&base, spellings.iter().map(String::as_str), verb);
        self
    }

    /// Removes a verb that [`verb`](Self::verb) added.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("dive").past_tense("dove");
    /// let builder = wordform::Inflector::builder().verb(verb).remove_verb("dive");
    /// assert_eq!(builder.build().past_tense("dive"), "dived");
    /// ```
    pub fn remove_verb(mut self, base: &str) -> Self {
        self.inflector.grammar.verbs.remove(base);
        self
    }

    /// Removes every verb that [`verb`](Self::verb) added.
    ///
    /// ```
    /// let verb = wordform::VerbForms::new("dive").past_tense("dove");
    /// let builder = wordform::Inflector::builder().verb(verb).reset_verbs();
    /// assert_eq!(builder.build().past_tense("dive"), "dived");
    /// ```
    pub fn reset_verbs(mut self) -> Self {
        self.inflector.grammar.verbs = OwnWords::new();
        self
    }
}

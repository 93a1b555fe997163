//! A project's own adjectives.

use crate::grammar::OwnWords;
use crate::inflector::{Inflector, InflectorBuilder};
use crate::text::{Word, fold};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Comparative,
    Superlative,
    Plural,
    Adverb,
}

/// A project's own adjective, for [`InflectorBuilder::adjective`]. A form that is not given stays
/// as built in.
///
/// ```
/// use wordform::{AdjectiveForms, Inflector};
///
/// let fun = AdjectiveForms::new("fun").comparative("funner").superlative("funnest");
/// assert_eq!(Inflector::builder().adjective(fun).build().superlative("fun"), "funnest");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct AdjectiveForms {
    base: String,
    forms: [Option<String>; 4],
}

impl AdjectiveForms {
    /// An adjective with this base form: one word.
    ///
    /// ```
    /// let adjective = wordform::AdjectiveForms::new("uber");
    /// let inflector = wordform::Inflector::builder().adjective(adjective).build();
    /// assert_eq!(inflector.base_adjective("uber"), "uber");
    /// ```
    pub fn new(base: &str) -> Self {
        Self { base: fold(base.trim()).into_owned(), forms: Default::default() }
    }

    /// Sets the comparative.
    ///
    /// ```
    /// let far = wordform::AdjectiveForms::new("far").comparative("further");
    /// let inflector = wordform::Inflector::builder().adjective(far).build();
    /// assert_eq!(inflector.comparative("far"), "further");
    /// ```
    pub fn comparative(self, form: &str) -> Self {
        self.with(Form::Comparative, form)
    }

    /// Sets the superlative.
    ///
    /// ```
    /// let far = wordform::AdjectiveForms::new("far").superlative("furthest");
    /// let inflector = wordform::Inflector::builder().adjective(far).build();
    /// assert_eq!(inflector.superlative("far"), "furthest");
    /// ```
    pub fn superlative(self, form: &str) -> Self {
        self.with(Form::Superlative, form)
    }

    /// Sets the form that goes with a plural noun.
    ///
    /// ```
    /// let each = wordform::AdjectiveForms::new("each").plural("all");
    /// let inflector = wordform::Inflector::builder().adjective(each).build();
    /// assert_eq!(inflector.plural_adj("each"), "all");
    /// ```
    pub fn plural(self, form: &str) -> Self {
        self.with(Form::Plural, form)
    }

    /// Sets the adverb.
    ///
    /// ```
    /// let dry = wordform::AdjectiveForms::new("dry").adverb("drily");
    /// assert_eq!(wordform::Inflector::builder().adjective(dry).build().adverb("dry"), "drily");
    /// ```
    pub fn adverb(self, form: &str) -> Self {
        self.with(Form::Adverb, form)
    }

    fn with(mut self, form: Form, spelling: &str) -> Self {
        self.forms[form as usize] = Some(fold(spelling.trim()).into_owned());
        self
    }

    pub(super) fn base(&self) -> &str {
        &self.base
    }

    pub(super) fn get(&self, form: Form) -> Option<&str> {
        self.forms[form as usize].as_deref()
    }
}

impl Inflector {
    pub(super) fn own_adjective(&self, word: &Word<'_>, form: Form) -> Option<&str> {
        self.grammar.adjectives.find(word.as_str())?.get(form)
    }
}

impl InflectorBuilder {
    /// Adds an adjective, or overrides a built-in one. It matches in any case.
    ///
    /// ```
    /// let each = wordform::AdjectiveForms::new("each").plural("all");
    /// let inflector = wordform::Inflector::builder().adjective(each).build();
    /// assert_eq!(inflector.plural_adj_for("All", 1), "Each");
    /// ```
    pub fn adjective(mut self, adjective: AdjectiveForms) -> Self {
        let forms = [Form::Comparative, Form::Superlative, Form::Plural];
        let others = forms.into_iter().filter_map(|form| adjective.get(form));
        self.inflector.grammar.adjectives.insert(&adjective.base, others, adjective.clone());
        self
    }

    /// Removes an adjective that [`adjective`](Self::adjective) added.
    ///
    /// ```
    /// let far = wordform::AdjectiveForms::new("far").comparative("further");
    /// let builder = wordform::Inflector::builder().adjective(far).remove_adjective("far");
    /// assert_eq!(builder.build().comparative("far"), "farther");
    /// ```
    pub fn remove_adjective(mut self, base: &str) -> Self {
        self.inflector.grammar.adjectives.remove(base);
        self
    }

    /// Removes every adjective that [`adjective`](Self::adjective) added.
    ///
    /// ```
    /// let far = wordform::AdjectiveForms::new("far").comparative("further");
    /// let builder = wordform::Inflector::builder().adjective(far).reset_adjectives();
    /// assert_eq!(builder.build().comparative("far"), "farther");
    /// ```
    pub fn reset_adjectives(mut self) -> Self {
        self.inflector.grammar.adjectives = OwnWords::new();
        self
    }
}

//! Chooses `a` or `an` by the first sound of a phrase.
//!
//! The project's own words (`own`) and regular expressions (`patterns`) are checked first.
//! Otherwise `sound` decides how the first word is read aloud: as a number, a symbol, letter by
//! letter or as a word. `FBI agent` is read as `eff bee eye`, so it takes `an`, while `NASA probe`
//! is read as a word and takes `a`.
//!
//! `dispute` finds the words that can be read both ways, such as `SQL`, so that a caller which
//! corrects text can leave them alone.

mod dispute;
mod own;
#[cfg(feature = "patterns")]
mod patterns;
mod sound;

use std::borrow::Cow;

pub(crate) use own::OwnArticles;

use crate::grammar::with_default_choices;
use crate::inflector::Inflector;
use crate::text::{Rewrite, Splice, is_plain};

with_default_choices! {
    /// A word or a phrase with `a` or `an` before it. One that it already has is corrected.
    ///
    /// ```
    /// assert_eq!(wordform::an("hour"), "an hour");
    /// assert_eq!(wordform::an("URL"), "a URL");
    /// assert_eq!(wordform::an("11th try"), "an 11th try");
    /// ```
    pub fn an(phrase: &str) -> Cow<'_, str>;

    /// `a` or `an`, whichever goes before a word or a phrase.
    ///
    /// ```
    /// assert_eq!(wordform::article("FBI agent"), "an");
    /// assert_eq!(wordform::article("NASA probe"), "a");
    /// ```
    pub fn article(phrase: &str) -> &'static str;
}

impl Inflector {
    /// [`an`] with these choices.
    ///
    /// ```
    /// let british = wordform::Inflector::builder().dialect(wordform::Dialect::Gb).build();
    /// assert_eq!(british.an("herb"), "a herb");
    /// ```
    pub fn an<'a>(&self, phrase: &'a str) -> Cow<'a, str> {
        if is_plain(phrase) {
            return Cow::Owned([self.article(phrase), " ", phrase].concat());
        }
        self.with_article(phrase).finish()
    }

    /// [`article`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::builder().a_word("SQL").build().article("SQL query"), "a");
    /// ```
    pub fn article(&self, phrase: &str) -> &'static str {
        let own = self.grammar.articles.takes_an(phrase);
        if own.unwrap_or_else(|| self.starts_with_vowel_sound(phrase)) { "an" } else { "a" }
    }

    /// The article for a phrase, unless careful writers use both or might. A project's own words
    /// settle the matter.
    ///
    /// ```
    /// let inflector = wordform::Inflector::new();
    /// assert_eq!(inflector.undisputed_article("HTML page"), Some("an"));
    /// assert_eq!(inflector.undisputed_article("SQL query"), None);
    /// ```
    pub fn undisputed_article(&self, phrase: &str) -> Option<&'static str> {
        let is_own = self.grammar.articles.takes_an(phrase).is_some();
        (is_own || !dispute::is_disputed(phrase)).then(|| self.article(phrase))
    }

    pub(crate) fn with_article<'a>(&self, phrase: &'a str) -> Rewrite<'a, 'static> {
        let (indent, rest) = phrase.split_at(phrase.len() - phrase.trim_start().len());
        if rest.is_empty() {
            return Rewrite::unchanged(phrase);
        }
        // A capital `A` may be the letter, as in `A grade`, so it is not taken for an article.
        let (given, rest) = match rest.split_once(' ') {
            Some((given @ ("a" | "an" | "An"), rest)) if !rest.trim().is_empty() => (given, rest),
            _ => ("", rest),
        };
        let article = match (given, self.article(rest)) {
            ("An", "a") => "A ",
            ("An", _) => "An ",
            (_, "a") => "a ",
            _ => "an ",
        };
        Rewrite::Splice(Splice::new(indent, article, rest))
    }
}

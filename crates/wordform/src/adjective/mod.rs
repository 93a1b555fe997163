//! Comparatives, superlatives and adverbs, and determiners that agree with a count.
//!
//! Only one word of the input changes. It is looked up in the project's own adjectives (`own`),
//! then in the tables, and otherwise follows the spelling rules in `lexicon::regular`. A
//! comparative or superlative is made from the base form, so the superlative of `happier` goes
//! through `happy` to `happiest`. Most long adjectives take `more` or `most` in place of an ending.
//!
//! `agreement` has the few words that change with number, such as `this` and `these`.

mod agreement;
mod own;

use std::borrow::Cow;

pub use agreement::{plural_adj, plural_adj_for};
pub use own::AdjectiveForms;
use own::Form;

use crate::grammar::with_default_choices;
use crate::inflector::Inflector;
use crate::lexicon::{ADJECTIVE_BASES, ADVERBS, DEGREES, Edit, regular};
use crate::text::{Rewrite, Segments, Word};

with_default_choices! {
    /// The comparative of an adjective. A comparative is left alone.
    ///
    /// ```
    /// assert_eq!(wordform::comparative("big"), "bigger");
    /// assert_eq!(wordform::comparative("expensive"), "more expensive");
    /// ```
    pub fn comparative(adjective: &str) -> Cow<'_, str>;

    /// The superlative of an adjective. A superlative is left alone.
    ///
    /// ```
    /// assert_eq!(wordform::superlative("good"), "best");
    /// assert_eq!(wordform::superlative("beautiful"), "most beautiful");
    /// ```
    pub fn superlative(adjective: &str) -> Cow<'_, str>;

    /// The adjective that a comparative or a superlative is made from.
    ///
    /// ```
    /// assert_eq!(wordform::base_adjective("bigger"), "big");
    /// assert_eq!(wordform::base_adjective("best"), "good");
    /// assert_eq!(wordform::base_adjective("clever"), "clever");
    /// ```
    pub fn base_adjective(adjective: &str) -> Cow<'_, str>;

    /// The adverb of an adjective.
    ///
    /// ```
    /// assert_eq!(wordform::adverb("basic"), "basically");
    /// assert_eq!(wordform::adverb("good"), "well");
    /// ```
    pub fn adverb(adjective: &str) -> Cow<'_, str>;
}

impl Inflector {
    /// [`comparative`] with these choices.
    ///
    /// ```
    /// let british = wordform::Inflector::builder().dialect(wordform::Dialect::Gb).build();
    /// assert_eq!(british.comparative("cruel"), "crueller");
    /// ```
    pub fn comparative<'a>(&self, adjective: &'a str) -> Cow<'a, str> {
        self.in_degree(adjective, Form::Comparative).finish()
    }

    /// [`superlative`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().superlative("happier"), "happiest");
    /// ```
    pub fn superlative<'a>(&self, adjective: &'a str) -> Cow<'a, str> {
        self.in_degree(adjective, Form::Superlative).finish()
    }

    /// [`base_adjective`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().base_adjective("more careful"), "careful");
    /// ```
    pub fn base_adjective<'a>(&self, adjective: &'a str) -> Cow<'a, str> {
        let Some(first) = first_word(adjective) else { return Cow::Borrowed(adjective) };
        match first.key() {
            "more" | "most" if is_followed(&first) => {
                Cow::Owned([first.before(), first.after().trim_start()].concat())
            }
            _ if is_compound(&first) => Cow::Borrowed(adjective),
            _ => self.base_of(&first).finish(),
        }
    }

    /// [`adverb`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().adverb("very gentle"), "very gently");
    /// ```
    pub fn adverb<'a>(&self, adjective: &'a str) -> Cow<'a, str> {
        let Some(last) = Segments::new(adjective).last() else { return Cow::Borrowed(adjective) };
        let word = Word::new(adjective, last);
        if let Some(own) = self.own_adjective(&word, Form::Adverb) {
            return word.replaced(own).finish();
        }
        let key = word.key();
        word.edited(ADVERBS.find(key).map_or_else(|| regular::adverb(key), Edit::read)).finish()
    }

    fn base_of<'a>(&self, word: &Word<'a>) -> Rewrite<'a, '_> {
        if let Some(own) = self.grammar.adjectives.find(word.as_str()) {
            return word.replaced(own.base());
        }
        let key = word.key();
        let listed = ADJECTIVE_BASES.find(key).map(Edit::read);
        word.edited(listed.unwrap_or_else(|| regular::adjective_base(key)))
    }

    fn in_degree<'a>(&self, text: &'a str, degree: Form) -> Rewrite<'a, '_> {
        let Some(first) = first_word(text) else { return Rewrite::unchanged(text) };
        let pick = |comparative, superlative| match degree {
            Form::Comparative => comparative,
            _ => superlative,
        };
        match first.key() {
            "more" | "most" => first.replaced(pick("more", "most")),
            "less" | "least" => first.replaced(pick("less", "least")),
            _ if !first.takes_endings() => first.unchanged(),
            _ if is_compound(&first) => first.preceded_by(pick("more ", "most ")),
            _ => {
                let base = self.base_of(&first).finish();
                let word = first.within(&base);
                let graded = self.graded(&word, degree);
                let graded = graded.unwrap_or_else(|| word.preceded_by(pick("more ", "most ")));
                Rewrite::owned(graded.finish().into_owned())
            }
        }
    }

    /// The comparative or superlative of the base adjective `word`, or `None` if it takes `more`.
    fn graded<'a>(&self, word: &Word<'a>, degree: Form) -> Option<Rewrite<'a, '_>> {
        if let Some(own) = self.own_adjective(word, degree) {
            return Some(word.replaced(own));
        }
        let (key, column) = (word.key(), usize::from(degree == Form::Superlative));
        let edit = match DEGREES.find(key) {
            Some("more") => return None,
            Some(entry) => Edit::read(entry.split(' ').nth(column)?),
            None => regular::degrees(key)?[column],
        };
        let doubles = edit.doubles || self.is_british() && key.ends_with("uel");
        Some(word.edited(Edit { doubles, ..edit }))
    }
}

fn first_word(text: &str) -> Option<Word<'_>> {
    Segments::new(text).next().map(|range| Word::new(text, range))
}

fn is_followed(word: &Word<'_>) -> bool {
    word.after().starts_with(char::is_whitespace) && word.after().contains(char::is_alphanumeric)
}

/// Whether the first word is part of a longer adjective that takes `more` (`user-friendly`,
/// `highly rated`), rather than the part that changes (`long-lived`, `easy to use`).
fn is_compound(first: &Word<'_>) -> bool {
    const CHANGING: &str = "bad best better big fast good hard high higher highest large long \
                            longer longest low lower lowest many much short slow small well";
    const COMPLEMENTS: &str = "about at by for from in of than to with";
    let is_in = |list: &str, word: &Word<'_>| list.split(' ').any(|known| known == word.key());
    first_word(first.after()).is_some_and(|next| {
        let has_complement =
            is_followed(first) && is_in(COMPLEMENTS, &next) && !is_in("up out", first);
        !has_complement && !is_in(CHANGING, first)
    })
}

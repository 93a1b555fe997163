//! Pronouns in either number.

use std::borrow::Cow;

use super::Target;
use crate::grammar::{Gender, with_default_choices};
use crate::inflector::Inflector;
use crate::number::Count;
use crate::text::{Rewrite, Segments, Word};

/// One pronoun in its five forms: subject (`I`), object (`me`), determiner (`my`), possessive
/// (`mine`) and reflexive (`myself`).
type Cases = [&'static str; 5];

const I: Cases = ["I", "me", "my", "mine", "myself"];
const WE: Cases = ["we", "us", "our", "ours", "ourselves"];
const YOU: Cases = ["you", "you", "your", "yours", "yourself"];
const YOU_ALL: Cases = ["you", "you", "your", "yours", "yourselves"];
const HE: Cases = ["he", "him", "his", "his", "himself"];
const SHE: Cases = ["she", "her", "her", "hers", "herself"];
const IT: Cases = ["it", "it", "its", "its", "itself"];
const THEY_ALONE: Cases = ["they", "them", "their", "theirs", "themself"];
const THEY: Cases = ["they", "them", "their", "theirs", "themselves"];
const WHO: Cases = ["who", "whom", "whose", "whose", "who"];

const DETERMINER: usize = 2;
const POSSESSIVE: usize = 3;

/// Singulars beside their plurals.
const PAIRS: [(Cases, Cases); 7] =
    [(I, WE), (YOU, YOU_ALL), (HE, THEY), (SHE, THEY), (IT, THEY), (THEY_ALONE, THEY), (WHO, WHO)];

with_default_choices! {
    /// The plural of a pronoun, or else of a noun.
    ///
    /// ```
    /// assert_eq!(wordform::plural_noun("myself"), "ourselves");
    /// assert_eq!(wordform::plural_noun("cat"), "cats");
    /// ```
    pub fn plural_noun(word: &str) -> Cow<'_, str>;

    /// The singular of a pronoun, or else of a noun. `they` follows the chosen
    /// [`Gender`](crate::Gender).
    ///
    /// ```
    /// assert_eq!(wordform::singular_noun("we"), "I");
    /// ```
    pub fn singular_noun(word: &str) -> Cow<'_, str>;

    /// The form of a pronoun or a noun that agrees with `count`.
    ///
    /// ```
    /// assert_eq!(wordform::plural_noun_for("it", 3), "they");
    /// ```
    pub fn plural_noun_for(word: &str, count: impl Into<Count>) -> Cow<'_, str>;
}

impl Inflector {
    /// [`plural_noun`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().plural_noun("I"), "we");
    /// ```
    pub fn plural_noun<'a>(&self, word: &'a str) -> Cow<'a, str> {
        self.inflect_pronoun(word, Target::Plural).unwrap_or_else(|| self.plural(word))
    }

    /// [`singular_noun`] with these choices.
    ///
    /// ```
    /// let neuter = wordform::Inflector::builder().gender(wordform::Gender::Neuter).build();
    /// assert_eq!(neuter.singular_noun("themselves"), "itself");
    /// ```
    pub fn singular_noun<'a>(&self, word: &'a str) -> Cow<'a, str> {
        self.inflect_pronoun(word, Target::Singular).unwrap_or_else(|| self.singular(word))
    }

    /// [`plural_noun_for`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().plural_noun_for("us", 1), "me");
    /// ```
    pub fn plural_noun_for<'a>(&self, word: &'a str, count: impl Into<Count>) -> Cow<'a, str> {
        if self.takes_singular(count) { self.singular_noun(word) } else { self.plural_noun(word) }
    }

    fn inflect_pronoun<'a>(&self, text: &'a str, target: Target) -> Option<Cow<'a, str>> {
        let word = Word::new(text, Segments::new(text).next()?);
        if word.after().contains(char::is_alphanumeric) {
            return None;
        }
        let demonstrative = || match (word.key(), target) {
            ("this" | "these", Target::Singular) => Some("this"),
            ("this" | "these", Target::Plural) => Some("these"),
            ("that" | "those", Target::Singular) => Some("that"),
            ("that" | "those", Target::Plural) => Some("those"),
            _ => None,
        };
        // `her` and `his` are read as determiners, and `it` as a subject.
        let personal = [DETERMINER, 0, 1, POSSESSIVE, 4]
            .into_iter()
            .find_map(|case| self.personal_pronoun(word.key(), case, target));
        Some(with_pronoun(&word, personal.or_else(demonstrative)?).finish())
    }

    /// `my`, `their` and the like in the wanted number.
    pub(crate) fn possessive_determiner(&self, key: &str, target: Target) -> Option<&'static str> {
        self.personal_pronoun(key, DETERMINER, target)
    }

    fn personal_pronoun(&self, key: &str, case: usize, target: Target) -> Option<&'static str> {
        let is = |cases: &Cases| cases[case].eq_ignore_ascii_case(key);
        let (one, many) = PAIRS.iter().find(|(one, many)| is(one) || is(many))?;
        let cases = match (target, self.grammar.gender) {
            (Target::Plural, _) => many,
            _ if *many != THEY || is(one) && *one != THEY_ALONE => one,
            (_, Gender::Masculine) => &HE,
            (_, Gender::Feminine) => &SHE,
            (_, Gender::Neuter) => &IT,
            (_, Gender::They) => &THEY_ALONE,
        };
        Some(cases[case])
    }
}

/// The possessive of a text whose only word is a pronoun. `US` and `IT` are names.
pub(super) fn possessive<'a>(word: &Word<'a>) -> Option<Rewrite<'a, 'static>> {
    if word.before().contains(char::is_alphanumeric) || matches!(word.as_str(), "US" | "IT" | "WHO")
    {
        return None;
    }
    PAIRS.iter().flat_map(|(one, many)| [one, many]).find_map(|cases| {
        match cases[..=POSSESSIVE].iter().position(|case| case.eq_ignore_ascii_case(word.key()))? {
            // `mine` is more often the noun.
            POSSESSIVE if word.key() == "mine" => None,
            POSSESSIVE => Some(word.unchanged()),
            _ => Some(with_pronoun(word, cases[DETERMINER])),
        }
    })
}

/// Replaces a pronoun. `I` is always a capital, so it becomes `we` and not `We`, and `we` becomes
/// `I` and not `i`.
fn with_pronoun<'a>(word: &Word<'a>, pronoun: &'static str) -> Rewrite<'a, 'static> {
    if word.as_str() == "I" || pronoun == "I" {
        word.replaced_exactly(pronoun)
    } else {
        word.replaced(pronoun)
    }
}

//! The plurals and singulars of Rails' ActiveSupport, whose rules are frozen, mistakes included.

use super::Target;
use crate::text::{Rewrite, Splice};

const UNCOUNTABLES: [&str; 10] = [
    "equipment",
    "fish",
    "information",
    "jeans",
    "money",
    "police",
    "rice",
    "series",
    "sheep",
    "species",
];

/// What must come before a rule's ending.
#[derive(Clone, Copy)]
enum After {
    Anything,
    /// The ending is the whole text.
    Nothing,
    /// Any character but these.
    NoneOf(&'static str),
}
use After::{Anything, NoneOf, Nothing};

/// Endings, what must precede them, how many letters to cut, and what to add. The first rule
/// that matches wins. Rails writes what it adds in lowercase, whatever the word's case.
type Rule = (&'static [&'static str], After, usize, &'static str);

const PLURALS: &[Rule] = &[
    (&["zombies"], Anything, 6, "ombies"),
    (&["zombie"], Anything, 5, "ombies"),
    (&["moves"], Anything, 4, "oves"),
    (&["move"], Anything, 3, "oves"),
    (&["sexes"], Anything, 4, "exes"),
    (&["sex"], Anything, 2, "exes"),
    (&["children"], Anything, 7, "hildren"),
    (&["child"], Anything, 4, "hildren"),
    (&["man", "men"], Anything, 2, "en"),
    (&["person", "people"], Anything, 5, "eople"),
    (&["quiz"], Anything, 0, "zes"),
    (&["oxen"], Nothing, 0, ""),
    (&["ox"], Nothing, 0, "en"),
    (&["mice", "lice"], Nothing, 3, "ice"),
    (&["mouse", "louse"], Nothing, 4, "ice"),
    (&["matrix", "matrex", "vertix", "vertex", "indix", "index"], Anything, 2, "ices"),
    (&["x", "ch", "ss", "sh"], Anything, 0, "es"),
    (&["y"], NoneOf("aeiouy"), 1, "ies"),
    (&["quy"], Anything, 1, "ies"),
    (&["fe"], NoneOf("f"), 2, "ves"),
    (&["lf", "rf"], Anything, 1, "ves"),
    (&["sis"], Anything, 3, "ses"),
    (&["ta", "ia"], Anything, 1, "a"),
    (&["tum", "ium"], Anything, 2, "a"),
    (&["buffalo", "tomato"], Anything, 1, "oes"),
    (&["bus"], Anything, 1, "ses"),
    (&["alias", "status"], Anything, 0, "es"),
    (&["octopi", "viri"], Anything, 1, "i"),
    (&["octopus", "virus"], Anything, 2, "i"),
    (&["axis", "testis"], Nothing, 2, "es"),
    (&["s"], Anything, 1, "s"),
    (&[""], Anything, 0, "s"),
];

const SINGULARS: &[Rule] = &[
    (&["zombies"], Anything, 6, "ombie"),
    (&["zombie"], Anything, 5, "ombie"),
    (&["moves"], Anything, 4, "ove"),
    (&["move"], Anything, 3, "ove"),
    (&["sexes"], Anything, 4, "ex"),
    (&["sex"], Anything, 2, "ex"),
    (&["children"], Anything, 7, "hild"),
    (&["child"], Anything, 4, "hild"),
    (&["man", "men"], Anything, 2, "an"),
    (&["person", "people"], Anything, 5, "erson"),
    (&["databases"], Anything, 1, ""),
    (&["quizzes"], Anything, 3, ""),
    (&["matrices"], Anything, 4, "ix"),
    (&["vertices", "indices"], Anything, 4, "ex"),
    (&["aliases", "statuses"], Anything, 2, ""),
    (&["alias", "status"], Anything, 0, ""),
    (&["octopus", "virus"], Anything, 2, "us"),
    (&["octopi", "viri"], Anything, 1, "us"),
    (&["axis", "axes"], Nothing, 3, "xis"),
    (&["crisis", "crises", "testis", "testes"], Anything, 2, "is"),
    (&["shoes"], Anything, 1, ""),
    (&["oes", "buses"], Anything, 2, ""),
    (&["bus"], Anything, 0, ""),
    (&["mice", "lice"], Nothing, 3, "ouse"),
    (&["xes", "ches", "sses", "shes"], Anything, 2, ""),
    (&["movies"], Anything, 5, "ovie"),
    (&["series"], Anything, 5, "eries"),
    (&["ies"], NoneOf("aeiouy"), 3, "y"),
    (&["quies"], Anything, 3, "y"),
    (&["lves", "rves"], Anything, 3, "f"),
    (&["tives", "hives"], Anything, 1, ""),
    (&["ves"], NoneOf("f"), 3, "fe"),
    (&["analysis", "basis", "diagnosis", "prognosis", "synopsis", "thesis"], Anything, 3, "sis"),
    (&["analyses", "bases", "diagnoses", "prognoses", "synopses", "theses"], Anything, 3, "sis"),
    (&["ta", "ia"], Anything, 1, "um"),
    (&["news"], Anything, 3, "ews"),
    (&["ss"], Anything, 0, ""),
    (&["s"], Anything, 1, ""),
];

/// Rails' rule for `oxen` matches the start of a text, not its end, so it cannot be a row above. It
/// applies only if none of this many first rows of `SINGULARS` matches.
const SINGULARS_BEFORE_OXEN: usize = 14;

/// Inflects `text` as a whole, as Rails does, but inside any white space around it.
pub(super) fn inflect(text: &str, target: Target) -> Rewrite<'_, 'static> {
    let word = text.trim();
    let end = text.trim_end().len();
    let start = end - word.len();
    if word.is_empty() || UNCOUNTABLES.iter().any(|noun| ends_with_word(word, noun)) {
        return Rewrite::unchanged(text);
    }
    let rules = if target == Target::Plural { PLURALS } else { SINGULARS };
    let matched = rules.iter().position(|&(endings, after, ..)| {
        let mut stems = endings.iter().filter_map(|ending| stem_before(word, ending));
        stems.any(|stem| match after {
            Anything => true,
            Nothing => stem.is_empty(),
            NoneOf(letters) => stem.ends_with(|c: char| !letters.contains(c.to_ascii_lowercase())),
        })
    });
    if target == Target::Singular
        && word.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("oxen"))
        && matched.is_none_or(|rule| rule >= SINGULARS_BEFORE_OXEN)
    {
        return Rewrite::Splice(Splice::new(&text[..start + 2], "", &text[start + 4..]));
    }
    matched.map_or(Rewrite::unchanged(text), |rule| {
        let (_, _, cut, ending) = rules[rule];
        Rewrite::Splice(Splice::new(&text[..end - cut], ending, &text[end..]))
    })
}

fn stem_before<'a>(word: &'a str, ending: &str) -> Option<&'a str> {
    let (stem, end) = word.split_at_checked(word.len().checked_sub(ending.len())?)?;
    end.eq_ignore_ascii_case(ending).then_some(stem)
}

/// An underscore is part of a word to Rails, so `user_information` has a plural.
fn ends_with_word(text: &str, word: &str) -> bool {
    stem_before(text, word)
        .is_some_and(|stem| !stem.ends_with(|c: char| c.is_alphanumeric() || c == '_'))
}

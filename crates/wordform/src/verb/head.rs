//! Finds the verb of a phrase or an identifier.

use crate::text::{Segments, Word};

/// Words that may come before the verb.
const ADVERBS: &[&str] = &[
    "almost",
    "already",
    "also",
    "always",
    "auto",
    "just",
    "never",
    "not",
    "often",
    "re",
    "sometimes",
    "soon",
    "then",
    "to",
];

/// A hyphenated verb that ends in one of these has its verb first: `sign-in`.
const PARTICLES: &[&str] = &["down", "in", "off", "on", "out", "over", "through", "up"];

/// The verbs that look like adverbs.
const VERBS_IN_LY: &[&str] =
    &["ally", "belly", "bully", "dally", "fly", "jelly", "ply", "rally", "rely", "sully", "tally"];

/// The first word that is not an adverb; in a hyphenated verb, its last part.
pub(super) fn head(text: &str) -> Option<Word<'_>> {
    if let Some(word) = Word::simple(text) {
        return Some(word);
    }
    let mut words = Segments::new(text).peekable();
    let mut head = words.next()?;
    let is_any = |word: &str, list: &[&str]| list.iter().any(|w| w.eq_ignore_ascii_case(word));
    while let Some(next) = words.next_if(|next| match &text[head.end..next.start] {
        "-" | "‐" | "‑" => !is_any(&text[next.clone()], PARTICLES),
        _ => is_any(&text[head.clone()], ADVERBS) || ends_like_adverb(&text[head.clone()]),
    }) {
        head = next;
    }
    Some(Word::new(text, head))
}

fn ends_like_adverb(word: &str) -> bool {
    let word = Word::alone(word);
    let key = word.key();
    let is_verb = VERBS_IN_LY.contains(&key)
        || key.ends_with("ply") && !matches!(key, "simply" | "deeply" | "sharply" | "cheaply")
        || key.ends_with("fly") && key != "briefly";
    key.ends_with("ly") && !is_verb
}

/// The length of the particle of a phrasal verb that is written as its noun is: `login`, `setup`.
pub(super) fn particle_length(key: &str) -> Option<usize> {
    match key {
        "checkin" | "login" | "logon" | "signin" => Some(2),
        "backup" | "cleanup" | "lookup" | "setup" | "signup" => Some(2),
        "checkout" | "logoff" | "logout" | "signout" => Some(3),
        "rollback" | "shutdown" => Some(4),
        _ => None,
    }
}

/// The text with a space before the particle of such a verb, unless it is part of an identifier.
pub(super) fn parted(verb: &Word<'_>) -> Option<String> {
    let particle = particle_length(verb.key())?;
    let is_apart = |c: Option<char>| c.is_none_or(char::is_whitespace);
    let stands_alone =
        is_apart(verb.before().chars().next_back()) && is_apart(verb.after().chars().next());
    let (stem, particle) = verb.as_str().split_at_checked(verb.as_str().len() - particle)?;
    (stands_alone && verb.as_str().is_ascii())
        .then(|| [verb.before(), stem, " ", particle, verb.after()].concat())
}

//! Finds the verb of a phrase or an identifier.

use super::conjugate::base_edit;
use crate::case::{is_among, mixed_case_word};
use crate::lexicon::{Class, Classes, SetPhrase, is_word, regular};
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

/// The first word that is not an adverb; in a verb of two words or with a hyphen, its last part.
pub(super) fn head(text: &str) -> Option<Word<'_>> {
    if let Some(word) = Word::simple(text) {
        return Some(word);
    }
    let mut words = Segments::new(text).peekable();
    let mut head = words.next()?;
    if let Some(length) = name_length(&text[head.start..], head.len()) {
        return Some(Word::new(text, head.start..head.start + length));
    }
    while let Some(next) = words.next_if(|next| match &text[head.end..next.start] {
        "-" | "‐" | "‑" => !is_among(&text[next.clone()], PARTICLES),
        " " if is_one_verb(&text[head.clone()], &text[next.clone()]) => true,
        _ => is_among(&text[head.clone()], ADVERBS) || ends_like_adverb(&text[head.clone()]),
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

/// The length of a name such as `FedEx` or `eFile` at the start of `text`. It is one verb, unlike
/// `sendEmail`, which is a verb and its object. Its first part has `first` bytes.
fn name_length(text: &str, first: usize) -> Option<usize> {
    let token = text.split(|c: char| !c.is_ascii_alphabetic()).next()?;
    let is_prefixed = first == 1 && token.len() > 2 && Segments::new(token).count() == 2;
    (token.len() > first && (is_prefixed || mixed_case_word(token))).then_some(token.len())
}

/// Whether two words are one verb, as in `force push`, and not a verb and its object.
fn is_one_verb(first: &str, second: &str) -> bool {
    let (first, second) = (Word::alone(first), Word::alone(second));
    if !second.key().is_ascii() {
        return false;
    }
    let edit = base_edit(second.key());
    let base = if edit.is_none() {
        second.key().into()
    } else {
        std::borrow::Cow::Owned(edit.apply(second.key()))
    };
    let (before, verb) = (Classes::of(first.key()), Classes::of(&base));
    let is_no_verb = || {
        !before.has_any(&[Class::Verb, Class::Opener])
            && regular::verb_base(first.key()).is_none()
            && base_edit(first.key()).is_none()
            && (is_word(first.key()) || !looks_like_new_verb(first.key()))
    };
    SetPhrase::Verb.is([first.key(), &base])
        || before.has(Class::VerbModifier)
            && (verb.has(Class::Verb)
                || !before.has(Class::Verb)
                    && !verb.has_any(&[Class::Opener, Class::Preposition, Class::Particle]))
        || verb.has(Class::MostlyVerb) && edit.is_none() && is_no_verb()
}

/// Whether an unknown word has a verb's prefix or ending: `requeue`, `unpin`, `dockerize`.
fn looks_like_new_verb(key: &str) -> bool {
    ["de", "pre", "re", "un"].iter().any(|prefix| key.starts_with(prefix))
        || ["ate", "ify", "ise", "ize"].iter().any(|ending| key.ends_with(ending))
}

/// The length of the `in` of `login` or the `up` of `setup`, if `key` is a verb and its particle
/// written as one word.
#[inline]
pub(super) fn particle_length(key: &str) -> Option<usize> {
    let length = match key.as_bytes() {
        [.., b'u', b'p'] | [.., b'i' | b'o', b'n'] => 2,
        [.., b'o', b'u', b't'] | [.., b'o', b'f', b'f'] => 3,
        [.., b'd', b'o', b'w', b'n']
        | [.., b'b', b'a', b'c', b'k']
        | [.., b'o', b'v', b'e', b'r'] => 4,
        [.., b't', b'h', b'r', b'o', b'u', b'g', b'h'] => 7,
        _ => return None,
    };
    let (stem, particle) = key.split_at(key.len() - length);
    // Too many words end in `in` and `on` by chance: `button`, `pardon`.
    let is_phrasal = match particle {
        "in" | "on" => SetPhrase::Modifier.is([stem, particle]),
        _ => stem.len() > 2 && Classes::of(stem).has(Class::Verb),
    };
    (is_phrasal && !Classes::of(key).has(Class::Verb)).then_some(length)
}

/// Where a second verb starts that `and`, `or` or a comma joins to `verb`: `drag and drop`.
pub(super) fn next_verb(verb: &Word<'_>) -> Option<usize> {
    let after = verb.after();
    let mut words = Segments::new(after).peekable();
    let particle = words.next_if(|word| is_among(&after[word.clone()], PARTICLES));
    let link = words.next_if(|word| is_among(&after[word.clone()], &["and", "or"]));
    let next = words.next()?;
    let gap = &after[link.clone().or(particle).map_or(0, |word| word.end)..next.start];
    let is_joined = if link.is_some() { gap == " " } else { matches!(gap, ", " | " & " | "/") };
    let second = head(&after[next.start..]).filter(|_| is_joined)?;
    let edit = base_edit(second.key());
    let base = if edit.is_none() || !second.key().is_ascii() {
        second.key().to_owned()
    } else {
        edit.apply(second.key())
    };
    // After `and` or `or`, an unknown word is assumed to be a verb too.
    let is_verb = Classes::of(&base).has(Class::Verb) || link.is_some() && !is_word(&base);
    is_verb.then_some(verb.before().len() + verb.as_str().len() + next.start)
}

/// The text with `login` split into `log in`, so that the verb can take an ending. Returns `None`
/// inside an identifier.
pub(super) fn split_off_particle(verb: &Word<'_>) -> Option<String> {
    let particle = particle_length(verb.key())?;
    let is_apart = |c: Option<char>| c.is_none_or(char::is_whitespace);
    let stands_alone =
        is_apart(verb.before().chars().next_back()) && is_apart(verb.after().chars().next());
    let (stem, particle) = verb.as_str().split_at_checked(verb.as_str().len() - particle)?;
    (stands_alone && verb.as_str().is_ascii())
        .then(|| [verb.before(), stem, " ", particle, verb.after()].concat())
}

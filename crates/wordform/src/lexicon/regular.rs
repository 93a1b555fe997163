//! The regular spelling of each ending. Every function takes one word in lowercase ASCII.

use super::edit::Edit;
use super::sounds::{is_vowel, syllables};

/// The plural of a singular noun; a word that looks plural is left alone.
#[inline]
pub fn plural(noun: &str) -> Edit<'static> {
    if !noun.ends_with('s') {
        return with_s(noun);
    }
    match noun.as_bytes() {
        [.., b's', b'i', b's'] => Edit::new(2, "es"),
        // Words such as `readiness` and `homeless` have no plural.
        [.., b'l' | b'n', b'e', b's', b's'] => Edit::NONE,
        _ if looks_inflected(noun) => Edit::NONE,
        _ => Edit::new(0, "es"),
    }
}

/// The singular of a plural noun; a word that looks singular is left alone.
#[inline(always)]
pub fn singular(noun: &str) -> Edit<'static> {
    if !looks_inflected(noun) {
        return Edit::NONE;
    }
    match noun.as_bytes() {
        [.., _, _, b'i', b'e', b's'] => Edit::new(3, "y"),
        [.., b'y', b's', b'e', b's'] => Edit::new(2, "is"),
        [.., b's', b's', b'e', b's']
        | [.., b'c' | b's', b'h', b'e', b's']
        | [.., b'x', b'e', b's']
        | [.., _, _, b'o', b'e', b's']
        | [.., b't' | b'z', b'z', b'e', b's'] => Edit::new(2, ""),
        _ => Edit::new(1, ""),
    }
}

/// Whether a word ends in an `s` that is likely an ending: not `class`, `status` or `basis`.
#[inline]
fn looks_inflected(word: &str) -> bool {
    match word.as_bytes() {
        [.., b'a', b'u', b's'] => true,
        [.., b's' | b'u', b's'] | [.., b's' | b't' | b'x', b'i', b's'] => false,
        [.., _, b's'] => true,
        _ => false,
    }
}

/// Adds `s`, as a plural and a verb's third person do.
#[inline]
fn with_s(word: &str) -> Edit<'static> {
    match word.as_bytes() {
        [.., b's' | b'x' | b'z'] | [.., b'c' | b's', b'h'] => Edit::new(0, "es"),
        _ if ends_in_vowel_y(word) => Edit::new(1, "ies"),
        _ => Edit::new(0, "s"),
    }
}

/// Whether a final `y` is a vowel by itself, as in `try` and `soliloquy` but not `play`.
#[inline]
fn ends_in_vowel_y(word: &str) -> bool {
    match *word.as_bytes() {
        [.., b'q', b'u', b'y'] => true,
        [.., before, b'y'] => before.is_ascii_lowercase() && !is_vowel(before),
        _ => false,
    }
}

/// Whether the last consonant doubles before `-ed` or `-ing`, as in `stopped`. It does after a
/// stressed short vowel. Spelling does not show stress, so this is assumed for a word of one
/// syllable, and for the final consonants that seldom follow an unstressed vowel.
fn doubles(word: &str, british: bool) -> bool {
    let (before, vowel, last) = match *word.as_bytes() {
        [.., b'q', b'u', vowel, last] => (b'q', vowel, last),
        [.., before, vowel, last] => (before, vowel, last),
        [vowel, last] => (b'-', vowel, last),
        _ => return false,
    };
    if !is_vowel(vowel) || is_vowel(before) {
        return false;
    }
    match last {
        b'b' | b'g' | b'p' | b'v' | b'z' => true,
        b'l' if british => true,
        b'd' | b'f' | b'k' | b'l' | b'm' | b'n' | b'r' | b's' | b't' => syllables(word) == 1,
        _ => false,
    }
}

/// Whether a final `c` needs a `k` to stay hard: `panicked`, but `synced`.
fn takes_k(word: &str) -> bool {
    matches!(word.as_bytes(), [.., b'a' | b'i' | b'o', b'c'])
}

/// Adds `ed`, `er` or `est`. `spelled` is the ending as it replaces a `y`: `ied`, `ier` or `iest`.
fn with_e_ending(word: &str, spelled: &'static str, british: bool) -> Edit<'static> {
    match word.as_bytes() {
        [.., b'e'] => Edit::new(0, &spelled[2..]),
        _ if ends_in_vowel_y(word) => Edit::new(1, spelled),
        _ if doubles(word, british) => Edit::doubling(&spelled[1..]),
        _ => Edit::new(0, &spelled[1..]),
    }
}

pub fn past(verb: &str, british: bool) -> Edit<'static> {
    if takes_k(verb) { Edit::new(0, "ked") } else { with_e_ending(verb, "ied", british) }
}

pub fn present_participle(verb: &str, british: bool) -> Edit<'static> {
    match verb.as_bytes() {
        [.., b'i', b'e'] => Edit::new(2, "ying"),
        [.., b'e' | b'o' | b'y', b'e'] => Edit::new(0, "ing"),
        [.., _, b'e'] => Edit::new(1, "ing"),
        _ if takes_k(verb) => Edit::new(0, "king"),
        _ if doubles(verb, british) => Edit::doubling("ing"),
        _ => Edit::new(0, "ing"),
    }
}

pub fn third_person(verb: &str) -> Edit<'static> {
    with_s(verb)
}

/// The base of a regular verb form; any other word is left alone.
pub fn verb_base(word: &str) -> Edit<'static> {
    let (stem, ending) = match word.as_bytes() {
        [.., _, _, b'i', b'e', b'd'] => return Edit::new(3, "y"),
        [.., b'e', b'e', b'd'] => return Edit::NONE,
        [.., b'y', b's', b'e', b's'] => return Edit::new(1, ""),
        [.., b's'] => return singular(word),
        [stem @ .., b'e', b'd'] => (stem, 2),
        [stem @ .., b'i', b'n', b'g'] => (stem, 3),
        _ => return Edit::NONE,
    };
    if stem.iter().any(|&letter| is_vowel(letter) || letter == b'y') {
        without_vowel_ending(word, ending)
    } else {
        Edit::NONE
    }
}

/// Cuts an ending that starts with a vowel, and undoes what it did to the stem's spelling.
fn without_vowel_ending(word: &str, ending: usize) -> Edit<'static> {
    let stem = &word[..word.len() - ending];
    match stem.as_bytes() {
        [.., _, _, a, b] if a == b && b"bdgkmnprtv".contains(b) => Edit::new(ending + 1, ""),
        _ if lost_an_e(stem) && ending == 2 => Edit::new(1, ""),
        _ if lost_an_e(stem) && word.ends_with("est") => Edit::new(2, ""),
        _ if lost_an_e(stem) => Edit::new(ending, "e"),
        _ => Edit::new(ending, ""),
    }
}

/// Whether `stem` is an unlikely word without a final `e`: `mak`, `creat`, `handl`, `merg`.
fn lost_an_e(stem: &str) -> bool {
    match *stem.as_bytes() {
        [.., b's', b's'] | [.., b't' | b'z', b'z'] | [.., b'n' | b'g', b'g'] => false,
        [.., b'c' | b'g' | b's' | b'u' | b'v' | b'z'] => true,
        [.., b'b' | b'c' | b'd' | b'f' | b'g' | b'k' | b'p' | b't' | b'z', b'l'] => true,
        [.., b'h' | b'w' | b'x' | b'y'] => false,
        [.., b'i' | b'u', b'a', b't'] | [.., b'q', b'u', b'i', _] => true,
        [.., before, vowel, last] if !is_vowel(before) && !is_vowel(last) => match (vowel, last) {
            (b'e', b'l' | b'n' | b'r' | b't') | (b'i', b't') | (b'o', b'n' | b'r') => {
                syllables(stem) == 1
            }
            _ => is_vowel(vowel) || vowel == b'y',
        },
        _ => false,
    }
}

/// The comparative and superlative, or `None` for an adjective that takes `more` and `most`.
pub fn degrees(adjective: &str) -> Option<[Edit<'static>; 2]> {
    let takes_endings = match syllables(adjective) {
        1 => adjective.len() <= 4 || !adjective.ends_with("ed"),
        2 => ends_in_vowel_y(adjective),
        _ => false,
    };
    takes_endings.then(|| ["ier", "iest"].map(|ending| with_e_ending(adjective, ending, false)))
}

/// The adjective behind a regular comparative or superlative; any other word is left alone.
pub fn adjective_base(word: &str) -> Edit<'static> {
    match word.as_bytes() {
        [.., _, _, b'i', b'e', b'r'] => Edit::new(3, "y"),
        [.., _, _, b'i', b'e', b's', b't'] => Edit::new(4, "y"),
        [.., _, _, _, b'e', b'r'] => without_vowel_ending(word, 2),
        [.., _, _, _, b'e', b's', b't'] => without_vowel_ending(word, 3),
        _ => Edit::NONE,
    }
}

pub fn adverb(adjective: &str) -> Edit<'static> {
    match adjective.as_bytes() {
        [.., b'l', b'y'] => Edit::NONE,
        [.., b'l', b'l'] => Edit::new(0, "y"),
        [.., b'i', b'c'] => Edit::new(0, "ally"),
        [.., before, b'l', b'e'] if !is_vowel(*before) => Edit::new(1, "y"),
        _ if ends_in_vowel_y(adjective) && syllables(adjective) > 1 => Edit::new(1, "ily"),
        _ => Edit::new(0, "ly"),
    }
}

/// The letters of the classes that an ending suggests: participle, gerund, adverb or else noun.
pub fn classes(word: &str) -> &'static str {
    match word.as_bytes() {
        [.., b'e', b'e', b'd'] => "n",
        [.., _, _, b'e', b'd'] => "d",
        [.., _, _, b'i', b'n', b'g'] => "g",
        [.., _, _, _, b'l', b'y'] => "r",
        _ => "n",
    }
}

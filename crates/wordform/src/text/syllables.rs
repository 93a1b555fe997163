//! Counts syllables.

use super::{Segments, Word, is_plain};
use crate::lexicon::{SYLLABLES, sounds};

/// The number of syllables in a word or a text, as American English says it.
///
/// Common words are known; others are estimated from their spelling. A word with no vowel is
/// spelled out, and a run of digits counts as one syllable.
///
/// ```
/// assert_eq!(wordform::count_syllables("beautiful"), 3);
/// assert_eq!(wordform::count_syllables("a quiet queue"), 4);
/// ```
pub fn count_syllables(text: &str) -> usize {
    if is_plain(text) {
        return of_word(text);
    }
    Segments::new(text).map(|range| of_key(Word::alone(&text[range]).key())).sum()
}

fn of_key(key: &str) -> usize {
    let Some((stem, clitic)) = key.rsplit_once('\'') else { return of_word(key) };
    let (stem, is_syllable) = match clitic {
        "s" => {
            (stem, ["s", "x", "z", "ch", "sh", "ce", "ge", "se"].iter().any(|s| stem.ends_with(s)))
        }
        "t" => match stem.strip_suffix('n') {
            Some(verb) => (verb, verb.ends_with(['d', 's', 't', 'v']) || verb == "have"),
            None => (stem, false),
        },
        "d" | "ll" | "m" | "re" | "ve" => (stem, stem.ends_with(['d', 't'])),
        _ => return of_word(&key.replace('\'', "")),
    };
    of_word(stem) + usize::from(is_syllable)
}

fn of_word(key: &str) -> usize {
    let estimate = sounds::syllables(key);
    match SYLLABLES.find(key).and_then(|entry| entry.parse().ok()) {
        Some(correction) => estimate.saturating_add_signed(correction).max(1),
        None if key.len() > 1 && is_plain(key) && !key.contains(['a', 'e', 'i', 'o', 'u', 'y']) => {
            key.len() + 2 * key.matches('w').count()
        }
        None => estimate,
    }
}

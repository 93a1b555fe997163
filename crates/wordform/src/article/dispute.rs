//! Finds the phrases for which both `a` and `an` can be right.
//!
//! That happens when the first word can be read aloud in two ways that start with different sounds:
//! `SQL` as letters or as `sequel`, and `std` as letters or as `standard`. The table of articles
//! found in edited text is checked first. A word that it lacks is judged by its spelling.

use crate::lexicon::{ARTICLE_USAGE, ARTICLES, CAPITALS, is_word, sounds};
use crate::text::{Segments, Word};

/// Words whose `h` some speakers drop: `an historic day`, `a herb`.
#[rustfmt::skip]
const OPTIONALLY_SILENT_H: [&str; 10] = [
    "habitu", "herb", "heroic", "heterogen", "hierarch", "histori", "homage", "homogen", "horrend", "hypothe",
];
/// Symbols that a reader may say aloud or skip, such as the `&` of `&str`.
const SAYABLE_MARKS: [char; 11] = ['&', '@', '.', '=', '-', '+', '#', '*', '<', '/', '\\'];

pub(super) fn is_disputed(phrase: &str) -> bool {
    let Some(range) = Segments::new(phrase).next() else { return true };
    let (rest, word) = (&phrase[range.start..], Word::new(phrase, range));
    // The last of several capitals may belong to the next word (`SQLQuery`) or not (`SQLite`), so
    // the whole run of capitals is looked up too.
    let capitals = &rest[..rest.bytes().take_while(u8::is_ascii_uppercase).count()];
    if word.before().contains(SAYABLE_MARKS) {
        true
    } else if let Some(usage) =
        ARTICLE_USAGE.find(word.as_str()).or_else(|| ARTICLE_USAGE.find(capitals))
    {
        usage == "either"
    } else if rest.starts_with(|c: char| c.is_ascii_digit()) {
        // `0` is `zero` or `oh`, and `1100` is `eleven hundred` or `one thousand one hundred`.
        let is_long = rest.bytes().take_while(u8::is_ascii_digit).count() > 2;
        rest.starts_with('0') || is_long && (rest.starts_with("11") || rest.starts_with("18"))
    } else {
        let letters =
            word.key().split(|c: char| !c.is_ascii_lowercase()).next().unwrap_or_default();
        match letters.len() {
            0 => !word.key().starts_with('*'),
            // A letter is said by its name, unless it stands for a word in code: `m_size`.
            1 => word.after().starts_with(['_', ':', '(', '.']),
            _ if capitals.len() > 1 => are_capitals_disputed(letters),
            // A short first part may be an acronym written in camel case: the `Us` of `UsState`.
            2 if word.after().starts_with(char::is_uppercase) => {
                letters.starts_with('u') || is_word_disputed(letters)
            }
            _ => is_word_disputed(letters),
        }
    }
}

/// Whether the first letter takes `an` when said by name (`eff`) but usually `a` in a word
/// (`file`).
fn letter_name_changes_article(key: &str) -> bool {
    key.starts_with(['f', 'h', 'l', 'm', 'n', 'r', 's', 'x'])
}

fn has_vowel(key: &str) -> bool {
    key.contains(['a', 'e', 'i', 'o', 'u', 'y'])
}

fn are_capitals_disputed(key: &str) -> bool {
    let is_known_as_letters = CAPITALS.find(key) == Some("letters");
    if key.starts_with('u') {
        return key.len() > 3 && !is_word(key) && sounds::starts_with_vowel(key);
    } else if !letter_name_changes_article(key) {
        return key.starts_with("ew") || key.starts_with("eu") && !is_word(key);
    }
    match is_word(key) {
        true => is_known_as_letters,
        // Two letters are often read as the words that they stand for: `a LF`.
        false => key.len() == 2 || has_vowel(key) && !is_known_as_letters,
    }
}

fn is_word_disputed(key: &str) -> bool {
    if is_word(key) && sounds::has_english_start(key) {
        return OPTIONALLY_SILENT_H.iter().any(|start| key.starts_with(start));
    }
    match key.as_bytes() {
        [b'e', b'u' | b'w', ..] | [b'x', ..] => true,
        [b'u', ..] => {
            let is_negated_word = key.strip_prefix("un").is_some_and(is_word);
            !is_negated_word && ARTICLES.find_by_beginning(key, u16::MAX).is_none()
        }
        // The first letter may be said by name, and the rest as a word: `slist`, `fread`.
        [_, second, ..] if letter_name_changes_article(key) => {
            let is_letter_and_word = !sounds::is_vowel(*second) && is_word(&key[1..]);
            key.len() < 4 || !sounds::has_english_start(key) || is_letter_and_word
        }
        _ => false,
    }
}

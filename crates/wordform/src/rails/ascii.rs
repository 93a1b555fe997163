//! Text in ASCII, and slugs.

use any_ascii::any_ascii_char;
use unicode_normalization::UnicodeNormalization;

use crate::case::letters::{is_word_character, push_lower, push_upper};
use crate::case::write_to_string;
use crate::shared::is_apostrophe;

/// The text in ASCII. Latin letters lose their accents, typographic punctuation becomes
/// plain, and other scripts are dropped.
///
/// ```
/// assert_eq!(wordform::asciify("Łódź — Straße"), "Lodz - Strasse");
/// assert_eq!(wordform::asciify("日本語"), "");
/// ```
pub fn asciify(text: &str) -> String {
    write_to_string(text, |out| asciify_into(text, out))
}

pub(crate) fn asciify_into(text: &str, out: &mut String) {
    if text.is_ascii() {
        out.push_str(text);
        return;
    }
    let start = out.len();
    for (index, character) in text.char_indices().filter(|&(_, c)| is_latin_or_common(c)) {
        let plain = match character {
            // Their usual spellings in ASCII, `<<` and `>>`, would look like markup.
            '«' | '»' => "\"",
            '‹' | '›' => "'",
            _ => any_ascii_char(character),
        };
        if character.is_ascii() {
            out.push(character);
        } else if character.is_uppercase() {
            // A ligature is two capitals in `ŒUVRE` and one in `Œuvre`.
            let starts_word = text[index + character.len_utf8()..].starts_with(char::is_lowercase);
            let (first, rest) = plain.split_at(plain.len().min(1));
            out.push_str(first);
            if starts_word { push_lower(rest, out) } else { push_upper(rest, out) }
        } else {
            // A space keeps `1½` from becoming `11/2`.
            if plain.contains('/')
                && character.is_numeric()
                && out[start..].ends_with(char::is_numeric)
            {
                out.push(' ');
            }
            out.push_str(plain);
        }
    }
}

/// The Latin blocks, and the punctuation and signs that have a plain spelling.
fn is_latin_or_common(character: char) -> bool {
    matches!(character,
        '\0'..='\u{2ff}'
        | '\u{1d00}'..='\u{1d25}'
        | '\u{1e00}'..='\u{1eff}'
        | '\u{2000}'..='\u{203a}'
        | '\u{2044}'
        | '\u{205f}'..='\u{20cf}'
        | '\u{2100}'..='\u{2134}'
        | '\u{2150}'..='\u{217f}'
        | '\u{2212}'
        | '\u{2c60}'..='\u{2c7f}'
        | '\u{3000}'
        | '\u{a720}'..='\u{a7ff}'
        | '\u{fb00}'..='\u{fb06}'
        | '\u{ff01}'..='\u{ff5e}'
        | '\u{1d400}'..='\u{1d6a5}')
}

/// A slug for a URL: ASCII letters and digits in lower case, with hyphens between the words.
/// Other scripts are transliterated.
///
/// ```
/// assert_eq!(wordform::parameterize("Don't Panic, Chișinău!"), "dont-panic-chisinau");
/// assert_eq!(wordform::parameterize("Привет мир"), "privet-mir");
/// ```
pub fn parameterize(text: &str) -> String {
    parameterize_with(text, "-")
}

/// [`parameterize`] with another separator.
///
/// ```
/// assert_eq!(wordform::parameterize_with("Hello, World!", "_"), "hello_world");
/// ```
pub fn parameterize_with(text: &str, sep: &str) -> String {
    write_to_string(text, |out| parameterize_into(text, sep, out))
}

pub(crate) fn parameterize_into(text: &str, sep: &str, out: &mut String) {
    if text.is_ascii() {
        push_slug(text.chars(), sep, out);
    } else {
        // Letters are composed first, because `й` is transliterated differently from `и` and an
        // accent.
        push_slug(text.stream_safe().nfc(), sep, out);
    }
}

fn push_slug(characters: impl Iterator<Item = char>, sep: &str, out: &mut String) {
    let start = out.len();
    let mut in_gap = false;
    let mut push = |character: char| {
        if !character.is_ascii_alphanumeric() {
            in_gap |= character != '\'';
            return;
        }
        if std::mem::take(&mut in_gap) && out.len() > start {
            out.push_str(sep);
        }
        out.push(character.to_ascii_lowercase());
    };
    for character in characters {
        match character {
            _ if character.is_ascii() => push(character),
            // Soft hyphens and zero-width joiners occur inside words, so they are no gap.
            '\u{ad}' | '\u{200c}' | '\u{200d}' => {}
            '¼'..='¾' | '⅐'..='⅞' => {
                " ".chars().chain(any_ascii_char(character).chars()).for_each(&mut push);
            }
            _ if is_apostrophe(character) => {}
            _ if is_word_character(character) => any_ascii_char(character)
                .chars()
                .filter(char::is_ascii_alphanumeric)
                .for_each(&mut push),
            _ => push(' '),
        }
    }
}

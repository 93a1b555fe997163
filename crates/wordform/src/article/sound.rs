//! The first sound of a phrase.

use crate::inflector::Inflector;
use crate::lexicon::{ARTICLES, sounds};
use crate::noun::is_spelled_out;
use crate::text::{Segments, Word, is_plain};

impl Inflector {
    pub(super) fn starts_with_vowel_sound(&self, phrase: &str) -> bool {
        if is_plain(phrase) {
            return self.word_starts_with_vowel(phrase);
        }
        let Some(range) = Segments::new(phrase).next() else {
            return symbol_starts_with_vowel(phrase);
        };
        let word = Word::new(phrase, range);
        let (spelling, key) = (word.as_str(), word.key());
        if word.before().ends_with(['@', '&', '=', '-', '−'])
            && word.before().trim().chars().count() == 1
        {
            // `a -8` is `a minus eight`, but `an -ing` is said without its hyphen.
            if !word.before().ends_with('-') || key.starts_with(|c: char| c.is_ascii_digit()) {
                return symbol_starts_with_vowel(word.before());
            }
        }
        if key.starts_with(|c: char| c.is_ascii_digit()) {
            return !word.before().ends_with('.')
                && number_starts_with_vowel(&phrase[word.before().len()..]);
        }
        let letters =
            key.split(|c: char| !c.is_ascii_lowercase() && c != '*').next().unwrap_or(key);
        let Some(first) = letters.bytes().next() else { return greek_starts_with_vowel(spelling) };
        let capitals = spelling.chars().take_while(char::is_ascii_uppercase).count();
        let is_spelled = match capitals {
            _ if !spelling.starts_with(|c: char| c.is_ascii()) => false,
            0 | 1 => letters.len() == 1,
            _ => is_spelled_out(&letters[..capitals.min(letters.len())]),
        };
        if is_spelled {
            sounds::name_starts_with_vowel(first)
        } else {
            self.word_starts_with_vowel(letters)
        }
    }

    fn word_starts_with_vowel(&self, key: &str) -> bool {
        match ARTICLES.find_by_beginning(key) {
            Some("an")
                if self.is_british() && (key.starts_with("herb") || key.starts_with("homage")) =>
            {
                false
            }
            Some(article) => article == "an",
            None => sounds::starts_with_vowel(key),
        }
    }
}

/// `eight`, `eleven` and `eighteen` are the only number words that start with a vowel sound.
fn number_starts_with_vowel(text: &str) -> bool {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let is_teen = text.starts_with("11") || text.starts_with("18");
    // Four digits are said in pairs, as years are: `an 1800s house`.
    text.starts_with('8') || is_teen && (digits % 3 == 2 || digits == 4)
}

/// By the symbol's name: `at`, `ampersand`, `asterisk`, `equals`, `underscore` and so on.
fn symbol_starts_with_vowel(text: &str) -> bool {
    text.trim_start().starts_with(['@', '&', '*', '=', '_', '!', '…', '∞'])
}

/// By the letter's name: `an α particle`.
fn greek_starts_with_vowel(word: &str) -> bool {
    word.starts_with(['α', 'ε', 'η', 'ι', 'ο', 'ω', 'Α', 'Ε', 'Η', 'Ι', 'Ο', 'Ω'])
}

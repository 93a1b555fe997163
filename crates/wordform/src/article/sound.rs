//! The first sound of a phrase.

use crate::inflector::Inflector;
use crate::lexicon::{ARTICLE_USAGE, ARTICLES, BEGINNING, CAPITALS, sounds};
use crate::text::{Segments, Word, is_plain};

/// For each first letter, bit `n` is set if the table lists a word beginning of `n` letters. A
/// lookup then tries only those lengths.
static BEGINNING_LENGTHS: [u16; 256] = {
    let (lines, mut lengths, mut at) = (ARTICLES.lines.as_bytes(), [0; 256], 0);
    while at < lines.len() {
        if lines[at] == BEGINNING {
            let mut length = 1;
            while lines[at + 1 + length] != b' ' {
                length += 1;
            }
            lengths[lines[at + 1] as usize] |= 1 << length;
        }
        at += 1;
    }
    lengths
};

impl Inflector {
    pub(super) fn starts_with_vowel_sound(&self, phrase: &str) -> bool {
        if is_plain(phrase) {
            return self.word_starts_with_vowel(phrase);
        }
        let Some(range) = Segments::new(phrase).next() else {
            return symbol_starts_with_vowel(phrase);
        };
        let (before, rest) = phrase.split_at(range.start);
        let is_number = rest.starts_with(|c: char| c.is_ascii_digit());
        match before.trim_start() {
            // These are said (`at`, `dot`, `minus`), unlike a quote, a bracket or a currency sign.
            symbol @ ("@" | "&" | "=" | ".") => symbol_starts_with_vowel(symbol),
            "-" | "−" | "+" | "#" if is_number => false,
            _ if is_number => number_starts_with_vowel(rest),
            _ => self.letters_start_with_vowel(&Word::new(phrase, range), rest),
        }
    }

    /// `rest` is the phrase from `word` on.
    fn letters_start_with_vowel(&self, word: &Word<'_>, rest: &str) -> bool {
        let letters = word.key().split(|c: char| !c.is_ascii_lowercase() && c != '*').next();
        let Some((letters, first)) = letters.and_then(|l| Some((l, l.bytes().next()?))) else {
            return greek_starts_with_vowel(rest);
        };
        match ARTICLE_USAGE.find(word.as_str()) {
            Some("a") => return false,
            Some("an") => return true,
            _ => {}
        }
        let capitals = rest.bytes().take_while(u8::is_ascii_uppercase).count();
        // In `RESTful` the last capital starts no new word, as it does in `HTTPServer`.
        let has_suffix =
            ["ful", "ify", "ish", "less", "like"].iter().any(|s| rest[capitals..].starts_with(s));
        let is_spelled = match capitals {
            0 | 1 => letters.len() == 1,
            _ if has_suffix => is_said_as_letters(Word::alone(&rest[..capitals]).key()),
            _ => is_said_as_letters(&letters[..capitals.min(letters.len())]),
        };
        match first {
            b'*' => true,
            _ if is_spelled => sounds::name_starts_with_vowel(first),
            _ => self.word_starts_with_vowel(letters),
        }
    }

    fn word_starts_with_vowel(&self, key: &str) -> bool {
        // A word that starts with one of these takes `a`, whether or not it is spelled out.
        if key.starts_with(['b', 'c', 'd', 'g', 'j', 'k', 'p', 'q', 't', 'v', 'w', 'z']) {
            return false;
        }
        let sounds_its_h = || self.is_british() && (key.starts_with("herb") || key == "homage");
        let lengths = key.bytes().next().map_or(0, |first| BEGINNING_LENGTHS[usize::from(first)]);
        match ARTICLES.find_by_beginning(key, lengths) {
            Some(article) => article == "an" && !sounds_its_h(),
            None => sounds::starts_with_vowel(key),
        }
    }
}

/// Whether a word in capitals starts with the name of its first letter.
fn is_said_as_letters(key: &str) -> bool {
    match CAPITALS.find(key) {
        Some(entry) => entry == "letters",
        // The rule for words gives `a` to most acronyms in `U`, as spelling them out does. But it
        // would read `UN` as the prefix `un-`, so short ones count as spelled out.
        None if key.starts_with('u') => sounds::looks_spelled_out(key),
        None => !sounds::can_be_said(key),
    }
}

/// `eight`, `eleven` and `eighteen` are the only number words that start with a vowel sound.
fn number_starts_with_vowel(text: &str) -> bool {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let is_teen = text.starts_with("11") || text.starts_with("18");
    // Four digits are said in pairs, as years are: `an 1800s house`.
    text.starts_with('8') || is_teen && (digits % 3 == 2 || digits == 4)
}

/// Whether a symbol's name starts with a vowel: `at`, `ampersand`, `asterisk`, `equals` and so on.
fn symbol_starts_with_vowel(text: &str) -> bool {
    text.trim_start().starts_with(['@', '&', '*', '=', '_', '!', '…', '∞'])
}

/// Whether a Greek letter's name starts with a vowel: `an α particle`.
fn greek_starts_with_vowel(word: &str) -> bool {
    word.starts_with(['α', 'ε', 'η', 'ι', 'ο', 'ω', 'Α', 'Ε', 'Η', 'Ι', 'Ο', 'Ω'])
}

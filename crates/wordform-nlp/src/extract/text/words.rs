//! Cuts text into runs of letters, runs of digits and single marks.
//!
//! This is finer than the default tokenizer and knows no language, so that a sample can put
//! a field anywhere: `{weight}kg`, `{owner}'s list`, `l'album {name}`.

use super::Role;
use crate::model::{hash_text, mix};

/// The match key of a contraction's apostrophe, which matching skips.
pub(crate) const SKIPPED_APOSTROPHE: u64 = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Letters,
    Digits,
    Mark,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Word {
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// The hash of the word in lower case.
    pub(crate) key: u64,
    /// The hash that matching compares. Words that may stand for each other share it: `could` has
    /// that of `can`.
    pub(crate) match_key: u64,
    /// The hash of its first five letters, which its inflected forms mostly share.
    pub(crate) stem: u64,
    pub(crate) ending: u64,
    pub(crate) shape: u8,
    pub(crate) class: Class,
    pub(crate) role: Role,
    pub(crate) capital: bool,
    /// No space comes before it.
    pub(crate) glued: bool,
    /// It continues what readers see as one word, as the `-` and `pop` of `k-pop` do.
    pub(crate) inside: bool,
    pub(crate) starts_sentence: bool,
}

impl Word {
    pub(crate) fn is(&self, role: Role) -> bool {
        self.role.has(role)
    }

    pub(crate) fn is_mark(&self) -> bool {
        self.class == Class::Mark
    }

    /// Whether it says something about the subject, as `play` does and `by` does not.
    pub(crate) fn has_content(&self) -> bool {
        self.class == Class::Letters && !self.is(Role::FUNCTION) && self.end - self.start > 1
    }
}

pub(crate) fn phrase_key(words: &[Word]) -> u64 {
    words.iter().fold(0, |key, word| mix(key, word.key))
}

pub(crate) fn words(text: &str) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    let mut lower = String::new();
    let mut characters = text.char_indices().peekable();
    while let Some((start, first)) = characters.next() {
        if first.is_whitespace() {
            continue;
        }
        let class = class_of(first);
        while class != Class::Mark && characters.next_if(|&(_, c)| class_of(c) == class).is_some() {
        }
        let end = characters.peek().map_or(text.len(), |&(at, _)| at);
        words.push(describe(text, start, end, class, &mut lower));
    }
    for at in 1..words.len() {
        let gap = &text[words[at - 1].end..words[at].start];
        words[at].glued = gap.is_empty();
        words[at].starts_sentence =
            gap.contains('\n') || (!gap.is_empty() && ends_sentence(&words[..at]));
    }
    mark_insides(&mut words, text);
    spell_out_contractions(&mut words);
    words
}

fn usual_form(word: &str) -> &str {
    match word {
        "could" | "may" => "can",
        "would" => "will",
        "an" | "the" => "a",
        other => other,
    }
}

/// Gives `I'd` the match keys of `I would`, so that a sample with either fits both.
fn spell_out_contractions(words: &mut [Word]) {
    const ENDINGS: [(&str, &str); 6] =
        [("d", "will"), ("ll", "will"), ("m", "am"), ("re", "are"), ("s", "is"), ("ve", "have")];
    for at in 2..words.len() {
        // After any other word, `'s` is more likely a possessive.
        if words[at].inside
            && words[at - 1].key == hash_text("'")
            && words[at - 2].is(Role::FUNCTION)
            && let Some((_, full)) =
                ENDINGS.iter().find(|(ending, _)| hash_text(ending) == words[at].key)
        {
            (words[at - 1].match_key, words[at].match_key) = (SKIPPED_APOSTROPHE, hash_text(full));
        }
    }
}

fn class_of(character: char) -> Class {
    // Combining accents, and the signs of Indic scripts that Unicode does not count as letters.
    let combines =
        matches!(character, '\u{300}'..='\u{36f}' | '\u{93c}' | '\u{94d}' | '\u{9cd}' | '\u{bcd}');
    if character.is_numeric() {
        Class::Digits
    } else if character.is_alphabetic() || combines {
        Class::Letters
    } else {
        Class::Mark
    }
}

fn describe(text: &str, start: usize, end: usize, class: Class, lower: &mut String) -> Word {
    let word = &text[start..end];
    lower.clear();
    lower.extend(word.chars().flat_map(char::to_lowercase).map(|c| match c {
        '’' | '‘' => '\'',
        '“' | '”' => '"',
        'ς' => 'σ',
        other => other,
    }));
    let capital = word.starts_with(char::is_uppercase);
    let length = word.chars().take(5).count() as u8;
    let shape = match class {
        Class::Mark => 0,
        Class::Digits => length,
        Class::Letters if !word.contains(char::is_uppercase) => 6,
        Class::Letters if !word.contains(char::is_lowercase) => 6 + length.min(3),
        Class::Letters if capital && word.chars().skip(1).all(|c| !c.is_uppercase()) => 10,
        Class::Letters => 11,
    };
    let stem_end = lower.char_indices().nth(5).map_or(lower.len(), |(at, _)| at);
    let ending_start = lower.char_indices().nth_back(2).map_or(0, |(at, _)| at);
    let key = hash_text(&*lower);
    Word {
        start,
        end,
        key,
        match_key: hash_text(usual_form(lower)),
        stem: hash_text(&lower[..stem_end]),
        ending: hash_text(&lower[ending_start..]),
        shape,
        class,
        role: Role::of(key),
        capital,
        glued: false,
        inside: false,
        starts_sentence: false,
    }
}

/// Whether `words` end with a full stop that is not an initial's or a title's.
fn ends_sentence(words: &[Word]) -> bool {
    match words {
        [.., before, last] if last.key == hash_text(".") && before.class == Class::Letters => {
            before.end - before.start > 1 && !before.is(Role::ABBREVIATION)
        }
        [.., last] => last.is(Role::STOP),
        [] => false,
    }
}

fn mark_insides(words: &mut [Word], text: &str) {
    for at in 1..words.len() {
        let (before, word) = (words[at - 1], words[at]);
        if !word.glued || before.is_mark() {
            continue;
        }
        if !word.is_mark() {
            words[at].inside = true;
        } else if let Some(after) =
            words.get(at + 1).filter(|after| after.glued && !after.is_mark())
        {
            let in_number = before.class == Class::Digits && after.class == Class::Digits;
            let mark = &text[word.start..word.end];
            if "-'’._/@&+".contains(mark) || (in_number && ",:".contains(mark)) {
                (words[at].inside, words[at + 1].inside) = (true, true);
            }
        }
    }
}

//! The segmenter's unit: a run of characters between spaces, with its punctuation.

use super::lexicon::Lexicon;
use crate::split::abbreviations::Abbreviation;
use crate::split::chars::{is_closer, is_digit, is_terminator, is_word, line_breaks, run};
use crate::split::word_list::WordList;

#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'t> {
    pub text: &'t str,
    /// The word without the marks and tags around it.
    pub bare: &'t str,
    pub start: usize,
    /// The line breaks just before it.
    pub breaks: usize,
}

/// How a word starts, past any opening marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Initial {
    /// A capital, or a letter of a script that has none.
    Capital,
    Lower,
    Digit,
    None,
}

/// A word that ends with marks that can end a sentence.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ending<'t> {
    /// What comes before the marks.
    pub stem: &'t str,
    pub marks: &'t str,
    /// The quotes, brackets, tags and footnotes after them.
    pub closers: &'t str,
}

/// Stops of scripts that put no space after them.
pub(super) fn is_wide_stop(c: char) -> bool {
    matches!(c, '。' | '！' | '？')
}

impl<'t> Word<'t> {
    /// The first word at or after `from`.
    pub fn find(text: &'t str, from: usize, lexicon: &Lexicon<'_>) -> Option<Self> {
        let start = from + text[from..].find(|c: char| !c.is_whitespace())?;
        let gap = &text[from..start];
        let breaks = if gap == " " { 0 } else { line_breaks(gap) };
        let rest = &text[start..];
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        if rest.as_bytes().get(letters) == Some(&b' ') {
            return Some(Self { text: &rest[..letters], bare: &rest[..letters], start, breaks });
        }
        let mut size = run(rest, |c| !c.is_whitespace() && !is_wide_stop(c));
        size += run(&rest[size..], |c| is_terminator(c) || is_closer(c));
        let text = &rest[..missing_space(&rest[..size], lexicon).unwrap_or(size)];
        Some(Self { text, bare: bare(text), start, breaks })
    }

    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn initial(&self) -> Initial {
        match self.bare.chars().next() {
            None => Initial::None,
            Some(c) if c.is_lowercase() => Initial::Lower,
            Some(c) if c.is_numeric() => Initial::Digit,
            Some(_) => Initial::Capital,
        }
    }

    /// Whether it is a common word with a capital, and not an initial or an acronym such as `IT`.
    pub fn is_capitalised_starter(&self, lexicon: &Lexicon<'_>) -> bool {
        let bare = self.bare;
        let is_cased = match bare.len() {
            1 => !self.text.ends_with('.'),
            _ => bare.contains(char::is_lowercase) || bare.len() > 3 || bare == "THE",
        };
        self.initial() == Initial::Capital && is_cased && lexicon.is_starter(bare)
    }

    /// Whether it is `I` or `I'm`, whose capital shows nothing.
    pub fn is_always_capital(&self) -> bool {
        self.bare.split(['\'', '’']).next() == Some("I")
    }

    pub fn ending(&self) -> Option<Ending<'t>> {
        if self.text.ends_with(|c: char| c.is_ascii_alphabetic() || c == ',') {
            return None;
        }
        let mut body = without_footnote_number(self.text);
        loop {
            let shorter = without_note_or_tag(body)
                .or_else(|| body.strip_suffix(|c| is_closer(c) || matches!(c, '*' | '_' | '“')));
            let Some(shorter) = shorter else { break };
            body = shorter;
        }
        let stem = body.trim_end_matches(is_terminator);
        let (marks, closers) = (&body[stem.len()..], &self.text[body.len()..]);
        // `[...]` and `(?)` are an editor's remarks.
        (!marks.is_empty() && !stem.ends_with(['[', '('])).then_some(Ending {
            stem,
            marks,
            closers,
        })
    }
}

impl<'t> Ending<'t> {
    /// The part of the stem that could be an abbreviation.
    pub fn last_word(&self) -> &'t str {
        if self.stem.contains("://") {
            return "";
        }
        let before =
            self.stem.trim_end_matches(|c| is_word(c) || matches!(c, '.' | '°' | '\'' | '’'));
        self.stem[before.len()..].trim_start_matches(['.', '\'', '’'])
    }
}

fn bare(mut word: &str) -> &str {
    while let Some((tag, rest)) = word.strip_prefix('<').and_then(|tag| tag.split_once('>'))
        && tag.chars().all(|c| c.is_ascii_alphanumeric())
    {
        word = rest;
    }
    word.trim_start_matches(|c: char| !c.is_alphanumeric()).trim_end_matches(|c| !is_word(c))
}

/// Drops the number from `innovation.23` or `innovation.²³`.
fn without_footnote_number(word: &str) -> &str {
    let body = word.trim_end_matches(char::is_numeric);
    let is_raised = !word[body.len()..].contains(is_digit);
    let is_prose = |stem: &str| stem.len() > 4 && stem.chars().all(char::is_lowercase);
    if is_raised || word.len() - body.len() <= 2 && body.strip_suffix('.').is_some_and(is_prose) {
        body
    } else {
        word
    }
}

/// Drops a last `[12]`, `[^12]` or `</p>`.
fn without_note_or_tag(word: &str) -> Option<&str> {
    if let Some(tag) = word.strip_suffix('>') {
        return tag.trim_end_matches(|c: char| c.is_ascii_alphanumeric()).strip_suffix("</");
    }
    word.strip_suffix(']')?.trim_end_matches(|c| is_digit(c) || c == '^').strip_suffix('[')
}

/// Where a sentence starts with no space before it, as in `late.The`. Only a common word or a title
/// counts, which leaves `System.Console` alone.
fn missing_space(word: &str, lexicon: &Lexicon<'_>) -> Option<usize> {
    static SUBJECTS: WordList = WordList::new("the this i he she it we you they");
    let body = word.strip_suffix([',', '.']).unwrap_or(word);
    let before = body.trim_end_matches(|c: char| c.is_alphabetic() || matches!(c, '\'' | '’'));
    let stem = before.strip_suffix(['.', '!', '?'])?.trim_end_matches(is_terminator);
    let next = &body[before.len()..];
    let is_title = word.ends_with('.') && lexicon.abbreviation(next) == Some(Abbreviation::Leading);
    // After a capitalised word, most common words could be member names in code: `Array.From`,
    // `Date.Now`.
    let could_be_member = stem.starts_with(char::is_uppercase) && !SUBJECTS.contains(next);
    let starts = is_title || !word.ends_with('.') && !could_be_member && lexicon.is_starter(next);
    let is_capitalised =
        next.starts_with(char::is_uppercase) && (next == "I" || next.contains(char::is_lowercase));
    let is_prose = stem.len() > 1
        && stem.ends_with(|c: char| c.is_lowercase() || is_digit(c) || c == ')')
        && !stem.contains(['/', '@']);
    (starts && is_capitalised && is_prose).then_some(before.len())
}

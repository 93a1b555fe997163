//! Goes through a text word by word, asking at each gap whether a sentence ends there.

use std::ops::Range;

use super::lexicon::Lexicon;
use super::lists::{Label, is_heading_marker};
use super::word::{Ending, Initial, Word};
use super::{layout, stops};
use crate::split::chars::{is_closer, is_digit, is_terminator};
use crate::split::paragraphs::paragraphs;
use crate::split::web;

/// The most words that a greeting or an opening phrase has.
pub(super) const SHORT_OPENING: usize = 4;

/// Each sentence is decided from its own start onwards, so a stream can resume at any of them.
pub(super) struct Sentences<'a> {
    text: &'a str,
    lexicon: Lexicon<'a>,
    next: Option<Word<'a>>,
}

/// The sentence so far.
pub(super) struct Open<'a> {
    pub text: &'a str,
    pub lexicon: Lexicon<'a>,
    pub start: usize,
    /// Its first word that is no bullet or label.
    pub first: Option<Word<'a>>,
    pub previous: Option<Word<'a>>,
    pub last: Word<'a>,
    /// How many words it has from `first` on, which is exact up to `SHORT_OPENING`.
    pub words: usize,
    /// Whether none of them starts in lower case, but for small linking words.
    pub is_title_case: bool,
    pub label: Option<Label<'a>>,
    pub is_heading: bool,
    /// Round brackets opened after its start and not yet closed.
    pub brackets: usize,
    /// Whether a double quote was opened after its start and not yet closed.
    pub in_inner_quote: bool,
    /// Where its part of the current line starts.
    pub line_start: usize,
}

impl<'a> Open<'a> {
    fn new(text: &'a str, lexicon: Lexicon<'a>, word: Word<'a>) -> Self {
        let mut open = Self {
            text,
            lexicon,
            start: word.start,
            first: None,
            previous: None,
            last: word,
            words: 0,
            is_title_case: true,
            label: None,
            is_heading: is_heading_marker(word.text),
            brackets: 0,
            in_inner_quote: false,
            line_start: word.start,
        };
        open.count(word);
        open
    }

    fn push(&mut self, word: Word<'a>) {
        self.previous = Some(std::mem::replace(&mut self.last, word));
        if word.breaks > 0 {
            self.line_start = word.start;
        }
        self.count(word);
    }

    /// Nothing ends a sentence between words in lower case, once it is too long to be a heading.
    /// The skip stops short, so that `previous` and `last` are right at the next gap that matters.
    fn skip_plain_words(&mut self) {
        if self.is_title_case || self.words <= SHORT_OPENING {
            return;
        }
        let rest = &self.text.as_bytes()[self.last.start..];
        let plain =
            rest.iter().take_while(|byte| matches!(byte, b'a'..=b'z' | b' ' | b',')).count();
        let is_word_start = |&at: &usize| rest[at] != b' ' && rest[at - 1] == b' ';
        let landing = (1..plain).rev().filter(is_word_start).nth(1);
        if let Some(word) =
            landing.and_then(|at| Word::find(self.text, self.last.start + at, &self.lexicon))
        {
            self.last = word;
        }
    }

    fn count(&mut self, word: Word<'a>) {
        if self.first.is_none() {
            if self.label.is_none()
                && let Some(label) = Label::read(word.text)
            {
                self.label = Some(label);
                return;
            }
            if word.initial() == Initial::None {
                return;
            }
            self.first = Some(word);
        }
        self.words += 1;
        if self.is_title_case
            && word.initial() == Initial::Lower
            && !self.lexicon.is_link(word.text)
        {
            self.is_title_case = false;
        }
        if word.text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return;
        }
        for (at, c) in word.text.char_indices() {
            let is_inner = self.words > 1 || at > 0;
            match c {
                '(' if is_inner => self.brackets += 1,
                ')' => self.brackets = self.brackets.saturating_sub(1),
                '“' | '"' if at == 0 && word.text.len() > 1 => self.in_inner_quote = is_inner,
                '”' | '"' => self.in_inner_quote = false,
                _ => {}
            }
        }
    }

    /// The word after another, in the same paragraph.
    pub fn after(&self, word: &Word<'a>) -> Option<Word<'a>> {
        Word::find(self.text, word.end(), &self.lexicon).filter(|next| next.breaks < 2)
    }

    /// The paragraph from a word on, as far as `limit` bytes.
    pub fn ahead(&self, word: &Word<'_>, limit: usize) -> &'a str {
        let rest = &self.text[word.start..];
        let rest = &rest[..rest.floor_char_boundary(limit)];
        &rest[paragraphs(rest).next().unwrap_or_default()]
    }

    /// Whether it began with a small letter, which shows a writer who does not capitalise.
    pub fn began_in_lower_case(&self) -> bool {
        self.first.is_some_and(|first| first.initial() == Initial::Lower)
    }
}

impl<'a> Sentences<'a> {
    pub fn new(text: &'a str, lexicon: Lexicon<'a>) -> Self {
        Self { text, lexicon, next: Word::find(text, 0, &lexicon) }
    }

    fn advance(&mut self, open: &Open<'a>) -> Option<Word<'a>> {
        self.next = Word::find(self.text, open.last.end(), &self.lexicon);
        self.next.filter(|next| next.breaks < 2)
    }
}

impl<'a> Iterator for Sentences<'a> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let mut open = Open::new(self.text, self.lexicon, self.next?);
        let mut stop: Option<Stop<'a>> = None;
        while let Some(next) = self.advance(&open) {
            if let Some(ending) = open.last.ending().filter(|_| open.first.is_some()) {
                stop = Some(Stop::extend(stop, ending));
            }
            if layout::starts_block(&open, &next) {
                break;
            }
            if stop.is_none() || !trails(&open, &next) {
                let ends = match stop.take() {
                    Some(stop) => stops::ends(&open, &stop, &next),
                    None => layout::ends_without_stop(&open, &next),
                };
                if ends {
                    break;
                }
            }
            open.push(next);
            if stop.is_none() {
                open.skip_plain_words();
            }
        }
        Some(open.start..open.last.end())
    }
}

/// Marks that may end a sentence, perhaps spread over several words as in `. . .`
pub(super) struct Stop<'a> {
    pub ending: Ending<'a>,
    /// How many words of lone full stops it has.
    pub spaced_dots: usize,
}

impl<'a> Stop<'a> {
    fn extend(earlier: Option<Self>, ending: Ending<'a>) -> Self {
        let is_dot = ending.stem.is_empty() && ending.marks == ".";
        // A stop on the word itself is the first of the row.
        let before = earlier.map_or(0, |stop| stop.spaced_dots.max(1));
        Self { ending, spaced_dots: before + usize::from(is_dot) }
    }
}

/// Whether the next word still belongs to the stop before it: more marks, a closing quote, a
/// footnote, the number of an issue or a smiley.
fn trails(open: &Open<'_>, next: &Word<'_>) -> bool {
    let text = next.text;
    if text.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return false;
    }
    if text.chars().all(|c| is_terminator(c) || is_closer(c)) {
        let is_in_quote = open.in_inner_quote || open.text[open.start..].starts_with('"');
        return !opens_with_ellipsis(open, next) && (text != "\"" || is_in_quote);
    }
    let is_note = text.starts_with('[')
        && text.ends_with(']')
        && text.chars().all(|c| is_digit(c) || "[],-–".contains(c))
        && open.after(next).is_none_or(|word| word.initial() != Initial::Lower);
    let issue = text.strip_prefix("(#").and_then(|rest| rest.strip_suffix(')'));
    let is_issue = issue.is_some_and(|number| number.chars().all(is_digit));
    let is_emoji = text.chars().all(|c| matches!(c, '\u{2600}'..='\u{27bf}' | '\u{1f000}'..='\u{1faff}' | '\u{fe0f}' | '\u{200d}'));
    next.breaks == 0 && (is_note || is_issue || is_emoji || web::emoticon(text) == Some(text.len()))
}

/// In `words. . . . The`, the first stop ends a sentence and the ellipsis opens the next.
fn opens_with_ellipsis(open: &Open<'_>, next: &Word<'_>) -> bool {
    let mut words = std::iter::successors(Some(*next), |word| open.after(word));
    open.last.text.len() > 1
        && words.by_ref().take(3).filter(|word| word.text == ".").count() == 3
        && words.next().is_some_and(|word| word.initial() == Initial::Capital)
}

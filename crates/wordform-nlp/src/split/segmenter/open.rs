//! The sentence that is being read, and what the rules need to know of it.

use super::lexicon::Lexicon;
use super::lists::{Label, is_heading_marker};
use super::word::{Initial, Word};
use crate::split::paragraphs::paragraphs;

/// The most words that a greeting or an opening phrase has.
pub(super) const SHORT_OPENING: usize = 4;

/// The sentence so far.
pub(super) struct OpenSentence<'a> {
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

impl<'a> OpenSentence<'a> {
    pub fn new(text: &'a str, lexicon: Lexicon<'a>, word: Word<'a>) -> Self {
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

    pub fn push(&mut self, word: Word<'a>) {
        self.previous = Some(std::mem::replace(&mut self.last, word));
        if word.breaks > 0 {
            self.line_start = word.start;
        }
        self.count(word);
    }

    /// Skips a run of lower-case words for speed: no sentence ends among them once it is too long
    /// to be a heading. The skip stops early, so that `previous` and `last` are right at the next
    /// gap that matters.
    pub fn skip_plain_words(&mut self) {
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

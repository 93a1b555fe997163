//! The built-in rules, applied to one run of characters between spaces.

use std::ops::Range;

use super::contractions::{push_letters, push_word};
use super::rules::Rules;
use super::{marks, words};
use crate::split::abbreviations::{Abbreviation, ENGLISH, is_letter};
use crate::split::chars::{is_closer, is_digit, is_word, next_chunk};
use crate::split::web;

pub(super) struct Scanner<'a> {
    text: &'a str,
    rules: &'a Rules,
    /// Where the text ends, but for closing quotes and brackets.
    body_end: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, rules: &'a Rules) -> Self {
        let body_end = text.trim_end_matches(|c: char| c.is_whitespace() || is_closer(c)).len();
        Self { text, rules, body_end }
    }

    /// Adds the tokens of the first chunk at or after `from`, and gives its end.
    pub fn scan(&self, from: usize, spans: &mut Vec<Range<usize>>) -> Option<usize> {
        // Most chunks are one space, some letters and perhaps a comma or a stop.
        let bytes = self.text.as_bytes();
        let start = from + usize::from(*bytes.get(from)? == b' ');
        let end =
            start + bytes[start..].iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
        if start < end && self.rules.contractions.keeps_builtin() {
            match bytes[end..] {
                [] | [b' ' | b'\n', ..] => {
                    push_letters(self.text, start..end, spans);
                    return Some(end);
                }
                [mark @ (b',' | b'.')] | [mark @ (b',' | b'.'), b' ' | b'\n', ..]
                    if mark == b',' || !self.keeps_stop(start..end) =>
                {
                    push_letters(self.text, start..end, spans);
                    spans.push(end..end + 1);
                    return Some(end + 1);
                }
                _ => {}
            }
        }
        let chunk = next_chunk(self.text, from)?;
        self.scan_chunk(chunk.clone(), spans);
        Some(chunk.end)
    }

    fn scan_chunk(&self, chunk: Range<usize>, spans: &mut Vec<Range<usize>>) {
        let has_at = self.text.as_bytes()[chunk.clone()].contains(&b'@');
        let mut at = chunk.start;
        while let Some(first) = self.text[at..chunk.end].chars().next() {
            let (before, rest) = (&self.text[chunk.start..at], &self.text[at..chunk.end]);
            let size = if let Some(size) = self.emoticon(before, rest) {
                size
            } else if !first.is_alphanumeric() {
                marks::mark(before, first, rest)
            } else if let Some(size) =
                web::url(rest).or_else(|| has_at.then(|| web::email(rest))?)
            {
                size
            } else {
                let mut end = at + words::word(rest);
                end += usize::from(self.keeps_stop(at..end));
                self.push_word(at..end, spans);
                at = end;
                continue;
            };
            spans.push(at..at + size);
            at += size;
        }
    }

    fn push_word(&self, word: Range<usize>, spans: &mut Vec<Range<usize>>) {
        if self.rules.contractions.keeps_builtin() {
            push_word(self.text, word, spans);
        } else {
            spans.push(word);
        }
    }

    fn emoticon(&self, before: &str, rest: &str) -> Option<usize> {
        let second = rest.as_bytes().get(1)?;
        if !self.rules.emoticons.keeps_builtin()
            || rest.starts_with(is_word) && !b"_.".contains(second)
        {
            return None;
        }
        // Straight after a word, `:(` and `:D` are more often a colon and the start of what follows
        // it than a face.
        let size = web::emoticon(rest)?;
        (!before.ends_with(is_word) || rest[..size].ends_with(')') || rest == ":(").then_some(size)
    }

    /// Whether the word is an abbreviation that owns the full stop after it.
    fn keeps_stop(&self, word: Range<usize>) -> bool {
        let Some(after) = self.text[word.end..].strip_prefix('.') else { return false };
        if after.starts_with("..") || word.end + 1 == self.body_end {
            return false;
        }
        let word = &self.text[word];
        match ENGLISH.get(word) {
            _ if self.rules.is_abbreviation(word) => true,
            Some(Abbreviation::BeforeNumber) => {
                let next = after.trim_start();
                next.starts_with(is_digit) || is_letter(word) && next.starts_with(is_word)
            }
            kind => kind.is_some(),
        }
    }
}

//! Goes through a text word by word, asking at each gap whether a sentence ends there.

use std::ops::Range;

use super::layout;
use super::lexicon::Lexicon;
use super::open::OpenSentence;
use super::stops::{self, Stop};
use super::word::{Initial, Word};
use crate::split::chars::{is_closer, is_digit, is_terminator};
use crate::split::web;

/// An iterator over the sentences' spans. No rule looks back past the start of its sentence, so a
/// stream can resume at any of them.
pub(super) struct Sentences<'a> {
    text: &'a str,
    lexicon: Lexicon<'a>,
    next: Option<Word<'a>>,
}

impl<'a> Sentences<'a> {
    pub fn new(text: &'a str, lexicon: Lexicon<'a>) -> Self {
        Self { text, lexicon, next: Word::find(text, 0, &lexicon) }
    }

    fn advance(&mut self, open: &OpenSentence<'a>) -> Option<Word<'a>> {
        self.next = Word::find(self.text, open.last.end(), &self.lexicon);
        self.next.filter(|next| next.breaks < 2)
    }
}

impl<'a> Iterator for Sentences<'a> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let mut open = OpenSentence::new(self.text, self.lexicon, self.next?);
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

/// Whether the next word still belongs to the stop before it: more marks, a closing quote, a
/// footnote, the number of an issue or a smiley.
fn trails(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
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
fn opens_with_ellipsis(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let mut words = std::iter::successors(Some(*next), |word| open.after(word));
    open.last.text.len() > 1
        && words.by_ref().take(3).filter(|word| word.text == ".").count() == 3
        && words.next().is_some_and(|word| word.initial() == Initial::Capital)
}

//! A text as tagged words, with the places where a sentence or a line ends.

use std::ops::Range;

use super::lists;
use super::units::{self, Kind, Unit};
use super::word::Word;
use crate::pipeline::checked_spans;
use crate::{Parser, Pipeline};

/// How many words on each side of a noun are searched for what agrees with it.
pub(super) const SEARCH_WINDOW: usize = 48;
/// A line at least this long may have been wrapped, so its phrase may go on in the next.
const WRAPPED_LINE: usize = 50;

pub(super) struct Message<'a> {
    pub text: &'a str,
    pub words: Vec<Word<'a>>,
    /// The words of each sentence.
    pub sentences: Vec<Range<usize>>,
    /// Whether it is all in capitals.
    pub is_all_caps: bool,
    pub pipeline: &'a Pipeline,
}

impl<'a> Message<'a> {
    pub fn read(text: &'a str, pipeline: &'a Pipeline) -> Self {
        let spans = checked_spans(pipeline.segmenter(), text);
        let units = units::units(text, &spans, pipeline.tokenizer());
        let words = Vec::with_capacity(units.len());
        let is_all_caps = !text.contains(char::is_lowercase);
        let mut message = Self { text, words, sentences: Vec::new(), is_all_caps, pipeline };
        for span in spans {
            let start = message.words.len();
            let length = units[start..].partition_point(|unit| unit.span.start < span.end);
            if length > 0 {
                message.add_sentence(&units[start..start + length]);
                message.sentences.push(start..start + length);
            }
        }
        message
    }

    fn add_sentence(&mut self, units: &[Unit]) {
        let start = self.words.len();
        for (at, unit) in units.iter().enumerate() {
            let mut word = Word::new(self.text, unit, self.pipeline.inflector());
            if let Some(last) = self.words.last().filter(|_| at > 0) {
                word.opens_line = unit.follows_block || self.breaks_line(last, &word);
                word.is_determined = lists::NOUN_DETERMINERS.has(&last.lower);
            }
            self.words.push(word);
        }
        let words = &mut self.words[start..];
        let in_heading = is_heading(words);
        words.iter_mut().for_each(|word| word.in_heading = in_heading);
        for at in 1..words.len() {
            let opens = words[at - 1].opens_line || words[at - 2].is(": ; and but");
            if opens
                && (words[at - 1].is_plain_count() || words[at - 1].is_in(lists::SMALL_NUMBERS))
                && !words[at].is_closed()
            {
                words[at - 1].is_leading_count = true;
                words[at].is_determined = true;
            }
        }
        let shown: Vec<_> = words.iter().map(Word::shown).collect();
        let tags = self.pipeline.tagger().tag(&shown);
        words.iter_mut().zip(tags).for_each(|(word, tag)| word.set_tag(tag));
    }

    /// Whether a line end between two words parts them, as in a list, rather than wraps them.
    fn breaks_line(&self, last: &Word<'_>, next: &Word<'_>) -> bool {
        if !self.text[last.span.end..next.span.start].contains(['\n', '\t']) {
            return false;
        }
        let line = self.text[..last.span.end].bytes().rev().take(WRAPPED_LINE);
        let is_long = line.take_while(|&byte| byte != b'\n').count() == WRAPPED_LINE;
        !is_long || !next.text.starts_with(char::is_lowercase)
    }

    pub fn parser(&self) -> &Parser {
        self.pipeline.parser()
    }

    /// The number of the sentence that holds a word.
    pub fn sentence(&self, at: usize) -> usize {
        self.sentences.partition_point(|sentence| sentence.end <= at)
    }

    /// The words near `at` that no sentence end, line break or block tag parts from it.
    pub fn line(&self, at: usize) -> Range<usize> {
        let first = at.saturating_sub(SEARCH_WINDOW);
        let last = self.words.len().min(at + SEARCH_WINDOW);
        let opens = |at: &usize| self.words[*at].opens_line;
        (first..=at).rev().find(opens).unwrap_or(first)..(at + 1..last).find(opens).unwrap_or(last)
    }

    /// Whether a capital on this word could be due to its place alone.
    pub fn opens_clause(&self, at: usize) -> bool {
        self.before(at).is_none_or(|word| word.text != "," && word.is_punctuation())
    }

    /// Whether the line with this word ends as a sentence does.
    pub fn is_finished(&self, at: usize) -> bool {
        self.words[self.line(at).end - 1].is(". ! ?")
    }

    /// Whether some words are in the style of a log: they start in lower case and have no final
    /// stop.
    pub fn is_terse(&self, words: &Range<usize>) -> bool {
        let words = &self.words[words.clone()];
        words[0].text.starts_with(char::is_lowercase)
            && !words[0].text.contains(char::is_uppercase)
            && !words.last().is_some_and(|last| last.is(". ! ?"))
    }

    /// The word before the one at `at`, on its line.
    pub fn before(&self, at: usize) -> Option<&Word<'a>> {
        (!self.words[at].opens_line).then(|| &self.words[at - 1])
    }

    /// The word after the one at `at`, on its line.
    pub fn after(&self, at: usize) -> Option<&Word<'a>> {
        self.words.get(at + 1).filter(|word| !word.opens_line)
    }
}

/// Whether a sentence is in capitals or title case, so that its capitals say nothing.
fn is_heading(words: &[Word<'_>]) -> bool {
    let is_long = |word: &&Word<'_>| word.text.len() > 3 || lists::AUXILIARIES.has(word.text);
    let long = words.iter().filter(|word| word.kind == Kind::Word).filter(is_long);
    let count = |case: fn(char) -> bool| long.clone().filter(|w| w.text.starts_with(case)).count();
    count(char::is_lowercase) == 0 && count(char::is_uppercase) > 1
}

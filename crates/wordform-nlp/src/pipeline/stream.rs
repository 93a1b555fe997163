//! Annotates what a reader gives, a sentence at a time.

use std::collections::VecDeque;
use std::io::{self, BufRead};
use std::iter::FusedIterator;
use std::ops::Range;

use super::{NameMemory, Pipeline, Stages};
use crate::document::Position;
use crate::split::chars::line_breaks;
use crate::split::{ParagraphSplitter, Splitter};
use crate::{Error, ErrorKind, Sentence};

/// The most bytes that are taken from the reader at once.
const BLOCK: usize = 16 * 1024;
/// A sentence's end is final once this many bytes follow it, which is more than a segmenter looks
/// ahead.
const LOOKAHEAD: usize = 1024;
/// A sentence is cut at the first space past this many bytes, so that memory stays bounded.
const LONGEST_SENTENCE: usize = 1024 * 1024;

impl Pipeline {
    /// Annotates UTF-8 text from any reader in constant memory.
    ///
    /// The sentences and their offsets are those that [`annotate`](Self::annotate) would give, but
    /// that a blank line always ends a sentence, and so does the first space after a mebibyte with
    /// no other end.
    ///
    /// ```
    /// let file = std::io::Cursor::new("It rained.\nWe stayed in.");
    /// let sentences = wordform_nlp::Pipeline::new().stream(file).collect::<Result<Vec<_>, _>>()?;
    /// assert_eq!(sentences[1].token(1).unwrap().lemma(), Some("stay"));
    /// assert_eq!(sentences[1].token(1).unwrap().line(), 2);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn stream<R: BufRead>(&self, reader: R) -> SentenceStream<R> {
        SentenceStream::new(self, reader, Layout::Prose)
    }

    /// As [`stream`](Self::stream), for a sentence a line with tabs between its tokens.
    /// Blank lines and blank tokens are skipped.
    ///
    /// ```
    /// let mut sentences = wordform_nlp::Pipeline::new().stream_pretokenized(&b"In\tNew York\n"[..]);
    /// assert_eq!(sentences.next().unwrap()?.words(), ["In", "New York"]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn stream_pretokenized<R: BufRead>(&self, reader: R) -> SentenceStream<R> {
        SentenceStream::new(self, reader, Layout::Tabs)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Layout {
    Prose,
    Tabs,
}

/// The sentences of a reader, from [`Pipeline::stream`].
///
/// An error in reading or decoding comes after the sentences before it, and ends the iteration.
#[derive(Debug)]
pub struct SentenceStream<R> {
    pipeline: Pipeline,
    memory: NameMemory,
    reader: R,
    layout: Layout,
    /// The start of a character whose end has not been read yet.
    undecoded: Vec<u8>,
    /// Text whose sentences are not yet settled, and where it starts.
    text: String,
    start: Position,
    /// How long `text` must grow before it is worth cutting again.
    next_look: usize,
    ready: VecDeque<Result<Sentence<'static>, Error>>,
    done: bool,
}

impl<R: BufRead> SentenceStream<R> {
    fn new(pipeline: &Pipeline, reader: R, layout: Layout) -> Self {
        Self {
            pipeline: pipeline.clone(),
            memory: NameMemory::new(pipeline),
            reader,
            layout,
            undecoded: Vec::new(),
            text: String::new(),
            start: Position::START,
            next_look: 0,
            ready: VecDeque::new(),
            done: false,
        }
    }

    fn advance(&mut self) {
        let known = self.text.len();
        let outcome = self.read();
        self.done = !matches!(outcome, Ok(true));
        let has_break = self.text[known..].contains(['\n', '\r']);
        if self.done || self.text.len() >= self.next_look || has_break && self.may_be_settled(known)
        {
            self.settle();
            self.next_look = 2 * self.text.len() + LOOKAHEAD;
        }
        self.ready.extend(outcome.err().map(Err));
    }

    /// Whether the text that has just come ends a line of tokens or a paragraph.
    fn may_be_settled(&self, known: usize) -> bool {
        let recent = &self.text[self.text.floor_char_boundary(known.saturating_sub(8))..];
        self.layout == Layout::Tabs
            || recent.split(|c: char| !c.is_whitespace()).any(|gap| line_breaks(gap) > 1)
    }

    /// Adds a block to `text`, and tells whether there may be more.
    fn read(&mut self) -> Result<bool, Error> {
        let block = match self.reader.fill_buf() {
            Ok(block) => &block[..block.len().min(BLOCK)],
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(true),
            Err(error) => return Err(Error::new(ErrorKind::Io, error.to_string())),
        };
        let size = block.len();
        self.undecoded.extend_from_slice(block);
        self.reader.consume(size);

        let valid = self.undecoded.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let is_first = self.start.byte == 0 && self.text.is_empty();
        self.text.push_str(if is_first { valid.trim_start_matches('\u{feff}') } else { valid });
        self.undecoded.drain(..valid.len());
        match str::from_utf8(&self.undecoded) {
            Err(error) if size == 0 || error.error_len().is_some() => {
                let line = self.start.after(&self.text).line;
                Err(Error::new(ErrorKind::Data, format!("line {line}: not valid UTF-8")))
            }
            _ => Ok(size > 0),
        }
    }

    /// Moves the sentences that no later text can change from `text` to `ready`.
    fn settle(&mut self) {
        let spans = match self.layout {
            Layout::Prose => self.settled_sentences(),
            Layout::Tabs => self.settled_lines(),
        };
        // The models run later, in `next`, so that the first sentence is not held up by the rest.
        let splitting = self.pipeline.without(Stages::TAGS);
        let mut taken = 0;
        for span in spans {
            self.start = self.start.after(&self.text[taken..span.start]);
            let text = &self.text[span.clone()];
            self.ready.push_back(Ok(match self.layout {
                Layout::Prose => splitting.sentence(text, self.start).into_owned(),
                Layout::Tabs => between_tabs(text, self.start),
            }));
            self.start = self.start.after(text);
            taken = span.end;
        }
        // A carriage return stays, since its line feed may be yet to come.
        let rest = &self.text[taken..];
        let gap = &rest[..rest.len() - rest.trim_start().len()];
        let gap = gap.strip_suffix('\r').unwrap_or(gap);
        self.start = self.start.after(gap);
        self.text.drain(..taken + gap.len());
    }

    fn settled_lines(&self) -> Vec<Range<usize>> {
        let mut start = 0;
        let lines = self.text.split_inclusive(['\n', '\r']).filter_map(|line| {
            start += line.len();
            let is_whole = self.done || line.ends_with(['\n', '\r']);
            Some(trimmed(&self.text, start - line.len()..start))
                .filter(|span| is_whole && !span.is_empty())
        });
        lines.collect()
    }

    fn settled_sentences(&self) -> Vec<Range<usize>> {
        let mut spans = Vec::new();
        for paragraph in ParagraphSplitter::new().spans(&self.text) {
            for span in self.pipeline.segment(&self.text[paragraph.clone()]) {
                self.push_bounded(
                    paragraph.start + span.start..paragraph.start + span.end,
                    &mut spans,
                );
            }
        }
        let body = self.text.trim_end().len();
        if !self.done && line_breaks(&self.text[body..]) < 2 {
            let is_open = |span: &mut Range<usize>| {
                let rest = &self.text[span.end..];
                span.end + LOOKAHEAD > body
                    && line_breaks(&rest[..rest.len() - rest.trim_start().len()]) < 2
            };
            while spans.pop_if(is_open).is_some() {}
        }
        spans
    }

    fn push_bounded(&self, mut span: Range<usize>, spans: &mut Vec<Range<usize>>) {
        while span.len() > LONGEST_SENTENCE {
            let limit = self.text.floor_char_boundary(span.start + LONGEST_SENTENCE);
            let Some(space) = self.text[limit..span.end].find(char::is_whitespace) else { break };
            spans.push(trimmed(&self.text, span.start..limit + space));
            span = trimmed(&self.text, limit + space..span.end);
        }
        spans.extend(Some(span).filter(|span| !span.is_empty()));
    }
}

fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let rest = text[span.clone()].trim_start();
    let start = span.end - rest.len();
    start..start + rest.trim_end().len()
}

fn between_tabs(line: &str, start: Position) -> Sentence<'static> {
    let mut at = 0;
    let tokens = line.split('\t').map(|token| {
        at += token.len() + 1;
        trimmed(line, at - token.len() - 1..at - 1)
    });
    let tokens: Vec<_> = tokens.filter(|token| !token.is_empty()).collect();
    Sentence::new(line.replace('\t', " ").into(), start, &tokens)
}

impl<R: BufRead> Iterator for SentenceStream<R> {
    type Item = Result<Sentence<'static>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() && !self.done {
            self.advance();
        }
        let mut item = self.ready.pop_front()?;
        if let Ok(sentence) = &mut item {
            self.pipeline.annotate_sentence(sentence);
            self.memory.revise(sentence);
        }
        Some(item)
    }
}

impl<R: BufRead> FusedIterator for SentenceStream<R> {}

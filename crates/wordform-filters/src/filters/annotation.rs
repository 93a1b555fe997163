//! Runs the models over a call's text without its markup, and maps each token or name back to its
//! position in the input.

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

use wordform_nlp::{Entity, NameMemory, Sentence, Stages, Token};

use super::markup::prose;
use super::prelude::*;
use crate::prose::{Code, Prose};

/// Maps the offsets in a sentence back to the input.
pub(super) struct InputLocator<'p, 'a> {
    input: &'a str,
    prose: Option<&'p Prose<'a>>,
    /// Where the sentence's passage starts in the prose. The sentence's own offsets count from
    /// there.
    passage_start: usize,
    /// The last offset in the input that was asked for, in bytes and in characters.
    counted: Cell<(usize, usize)>,
}

/// Annotates each sentence and lets `add` append to the resulting list. Only one sentence is held
/// in memory at a time.
pub(super) fn collect<'a>(
    call: &'a Call<'_>,
    stages: Stages,
    mut add: impl FnMut(&Sentence<'_>, &InputLocator<'_, 'a>, &mut Vec<Value<'a>>),
) -> Value<'a> {
    let (input, prose) = (call.text(), prose(call, Code::Bare));
    let passages = prose.as_ref().map_or(vec![(0, input)], |prose| prose.passages().collect());
    let mut place =
        InputLocator { input, prose: prose.as_ref(), passage_start: 0, counted: Cell::default() };
    let (pipeline, mut items) = (call.pipeline().only(stages), Vec::new());
    // The passages share one `NameMemory`, so that a name found in one is known in the next.
    let (splitting, mut memory) = (pipeline.without(Stages::TAGS), NameMemory::new(&pipeline));
    for (start, passage) in passages {
        place.passage_start = start;
        for mut sentence in splitting.sentences(passage) {
            pipeline.annotate_sentence(&mut sentence);
            memory.revise(&mut sentence);
            add(&sentence, &place, &mut items);
        }
    }
    Value::List(items)
}

impl<'a> InputLocator<'_, 'a> {
    /// The fields of `pos_tags`.
    pub(super) fn token_fields(&self, token: Token<'_>) -> [(&'static str, Value<'a>); 6] {
        let (text, span) = self.find(token.span(), token.char_span());
        [
            ("text", text.into()),
            ("tag", token.tag().map(str::to_owned).into()),
            ("upos", token.upos().map(str::to_owned).into()),
            ("lemma", self.lemma(token)),
            ("start", span.start.into()),
            ("end", span.end.into()),
        ]
    }

    pub(super) fn lemma(&self, token: Token<'_>) -> Value<'a> {
        let escaped = |lemma| self.prose.map_or(Cow::from(lemma), |prose| prose.escape(lemma));
        token.lemma().map(|lemma| escaped(lemma).into_owned()).into()
    }

    /// The fields of `entities`.
    pub(super) fn entity_fields(&self, entity: Entity<'_>) -> [(&'static str, Value<'a>); 4] {
        let (text, span) = self.find(entity.span(), entity.char_span());
        [
            ("text", text.into()),
            ("label", entity.label().to_owned().into()),
            ("start", span.start.into()),
            ("end", span.end.into()),
        ]
    }

    /// A name without any tags in it. White space is collapsed, so a name that wraps over two lines
    /// equals the same name on one.
    pub(super) fn name(&self, entity: Entity<'_>) -> String {
        let written = self.prose.map(|prose| prose.written(self.in_prose(entity.span())));
        let words = written.as_deref().unwrap_or(entity.text()).split_whitespace();
        words.collect::<Vec<_>>().join(" ")
    }

    pub(super) fn is_code(&self, span: Range<usize>) -> bool {
        let span = self.in_prose(span);
        self.prose.is_some_and(|prose| prose.is_code(span.start) || prose.is_code(span.end - 1))
    }

    /// The input's own text for a span, and its offsets there in characters.
    fn find(&self, bytes: Range<usize>, chars: Range<usize>) -> (&'a str, Range<usize>) {
        let Some(prose) = self.prose else { return (&self.input[bytes], chars) };
        let source = prose.source_span(self.in_prose(bytes));
        (
            &self.input[source.clone()],
            self.chars_before(source.start)..self.chars_before(source.end),
        )
    }

    fn in_prose(&self, span: Range<usize>) -> Range<usize> {
        self.passage_start + span.start..self.passage_start + span.end
    }

    /// Converts a byte offset to characters. It counts from the previous offset, which is always
    /// near, and not from the start of the input.
    fn chars_before(&self, offset: usize) -> usize {
        let (last, chars) = self.counted.get();
        let between = self.input[last.min(offset)..last.max(offset)].chars().count();
        let chars = if offset < last { chars - between } else { chars + between };
        self.counted.set((offset, chars));
        chars
    }
}

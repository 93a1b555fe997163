//! Runs the models over a call's prose, and finds what they give in the input as it was written.

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

use wordform_nlp::{Entity, NameMemory, Sentence, Stages, Token};

use super::markup::prose;
use super::prelude::*;
use crate::prose::{Code, Prose};

/// Where in the input a sentence was found.
pub(super) struct Place<'p, 'a> {
    input: &'a str,
    prose: Option<&'p Prose<'a>>,
    /// The offset in the prose of the passage that the sentence's own offsets count from.
    passage_start: usize,
    /// The last offset in the input that was asked for, in bytes and in characters.
    counted: Cell<(usize, usize)>,
}

/// A list of what each sentence adds to it. Only one sentence is held at a time.
pub(super) fn collect<'a>(
    call: &'a Call<'_>,
    stages: Stages,
    mut add: impl FnMut(&Sentence<'_>, &Place<'_, 'a>, &mut Vec<Value<'a>>),
) -> Value<'a> {
    let (input, prose) = (call.text(), prose(call, Code::Bare));
    let passages = prose.as_ref().map_or(vec![(0, input)], |prose| prose.passages().collect());
    let mut place =
        Place { input, prose: prose.as_ref(), passage_start: 0, counted: Cell::default() };
    let (pipeline, mut items) = (call.pipeline().only(stages), Vec::new());
    // The passages are one text, so one memory of names serves them all.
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

impl<'a> Place<'_, 'a> {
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

    /// A name without any tags in it. One that is wrapped over two lines is the same name.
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

    /// Counts on from the last offset, since each is near the one before.
    fn chars_before(&self, offset: usize) -> usize {
        let (last, chars) = self.counted.get();
        let between = self.input[last.min(offset)..last.max(offset)].chars().count();
        let chars = if offset < last { chars - between } else { chars + between };
        self.counted.set((offset, chars));
        chars
    }
}

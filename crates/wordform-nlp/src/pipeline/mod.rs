//! Runs the stages over a text.
//!
//! The segmenter cuts the text into sentences, and the tokenizer cuts each into tokens. `models`
//! then runs the tagger, `lemma`, the entity recogniser and the parser on one sentence at a time.
//! Last, `memory` makes its names match those of earlier sentences. In
//! `We met Jack London. London was cold.`, `met` gets the lemma `meet`, and the second `London` is
//! a person because the first was.
//!
//! `stages` says which steps run, `builder` replaces their parts, and `stream` does the same work
//! on text from a reader.

mod builder;
mod lemma;
mod memory;
mod models;
mod stages;
mod stream;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, LazyLock};

use self::builder::Parts;
pub use self::builder::PipelineBuilder;
pub use self::memory::NameMemory;
pub use self::stages::Stages;
pub use self::stream::SentenceStream;
use crate::document::Position;
use crate::split::Splitter;
use crate::{Document, Sentence};

/// Turns text into a [`Document`]: sentences, tokens, tags, lemmas, entities and, with the `parser`
/// feature, dependency trees.
///
/// It costs nothing to make, since the models are read in place when they are first used. It is
/// cheap to clone and can be shared between threads.
///
/// ```
/// let document = wordform_nlp::Pipeline::new().annotate("Marie Curie moved to Paris. She studied.");
/// assert_eq!(document.sentences().len(), 2);
/// assert_eq!(document.tokens().nth(2).unwrap().lemma(), Some("move"));
/// assert_eq!(document.entities().next().unwrap().text(), "Marie Curie");
/// ```
#[derive(Clone, Debug)]
pub struct Pipeline {
    parts: Option<Arc<Parts>>,
    stages: Stages,
}

impl Default for Pipeline {
    fn default() -> Self {
        Self::new()
    }
}

impl Pipeline {
    /// Every stage, with the built-in English rules and models.
    ///
    /// ```
    /// static PIPELINE: wordform_nlp::Pipeline = wordform_nlp::Pipeline::new();
    /// assert_eq!(PIPELINE.annotate("Go on.").tokens().count(), 3);
    /// ```
    pub const fn new() -> Self {
        Self { parts: None, stages: Stages::ALL }
    }

    /// A builder, for replacing the segmenter, the tokenizer, the inflector or a model.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, split::WordTokenizer};
    ///
    /// let pipeline = Pipeline::builder().tokenizer(WordTokenizer::new()).build();
    /// assert_eq!(pipeline.annotate("Don't go!").sentences()[0].words(), ["Don't", "go"]);
    /// ```
    pub fn builder() -> PipelineBuilder {
        Self::new().to_builder()
    }

    /// A builder that starts from this pipeline's parts and stages.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Stages, Tagger};
    ///
    /// let tagging = Pipeline::new().only(Stages::TAGS);
    /// assert_eq!(tagging.to_builder().tagger(Tagger::builtin()).build().stages(), tagging.stages());
    /// ```
    pub fn to_builder(&self) -> PipelineBuilder {
        PipelineBuilder { parts: self.parts().clone(), stages: self.stages }
    }

    /// A copy that runs only these stages and those that they need. It still cuts the text into
    /// sentences, unless that was turned off. This is cheap enough to do for each call.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Stages};
    ///
    /// let document = Pipeline::new().only(Stages::TOKENS).annotate("Stop. Go.");
    /// assert_eq!((document.sentences().len(), document.tokens().count()), (2, 4));
    /// assert!(document.tokens().all(|token| token.tag().is_none()));
    /// ```
    #[must_use]
    pub fn only(&self, stages: Stages) -> Self {
        Self { parts: self.parts.clone(), stages: self.stages.only(stages) }
    }

    /// A copy that runs neither these stages nor those that need them.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Stages};
    ///
    /// let document = Pipeline::new().without(Stages::SENTENCES).annotate("Stop. Go.");
    /// assert_eq!(document.sentences().len(), 1);
    /// ```
    #[must_use]
    pub fn without(&self, stages: Stages) -> Self {
        Self { parts: self.parts.clone(), stages: self.stages.without(stages) }
    }

    /// The stages that it runs.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Stages};
    ///
    /// assert!(!Pipeline::new().without(Stages::TAGS).stages().contains(Stages::ENTITIES));
    /// ```
    pub fn stages(&self) -> Stages {
        self.stages
    }

    /// Its segmenter.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Pipeline::new().segmenter().split("Stop. Go."), ["Stop.", "Go."]);
    /// ```
    pub fn segmenter(&self) -> &(dyn Splitter + Send + Sync) {
        &*self.parts().segmenter
    }

    /// Its tokenizer, which is given a sentence at a time.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Pipeline::new().tokenizer().split("Go."), ["Go", "."]);
    /// ```
    pub fn tokenizer(&self) -> &(dyn Splitter + Send + Sync) {
        &*self.parts().tokenizer
    }

    /// Runs the stages over a text.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Dogs bark.");
    /// assert_eq!(document.tokens().next().unwrap().tag(), Some("NNS"));
    /// ```
    pub fn annotate<'t>(&self, text: &'t str) -> Document<'t> {
        Document::new(Cow::Borrowed(text), self.sentences(text).collect())
    }

    /// The sentences of [`annotate`](Self::annotate), each annotated only when it is asked for.
    ///
    /// ```
    /// let pipeline = wordform_nlp::Pipeline::new();
    /// assert_eq!(pipeline.sentences("Stop. Go.").next().unwrap().words(), ["Stop", "."]);
    /// ```
    pub fn sentences<'t>(&self, text: &'t str) -> impl Iterator<Item = Sentence<'t>> {
        let (mut at, mut memory) = (Position::START, NameMemory::new(self));
        self.segment(text).into_iter().map(move |span| {
            at = at.after(&text[at.byte..span.start]);
            let mut sentence = self.sentence(&text[span], at);
            memory.revise(&mut sentence);
            sentence
        })
    }

    /// Annotates one sentence that is already cut into tokens. Its text is the words joined by
    /// spaces.
    ///
    /// ```
    /// let sentence = wordform_nlp::Pipeline::new().annotate_words(&["We", "saw", "New York"]);
    /// assert_eq!(sentence.token(1).unwrap().lemma(), Some("see"));
    /// assert_eq!(sentence.len(), 3);
    /// ```
    pub fn annotate_words(&self, words: &[impl AsRef<str>]) -> Sentence<'static> {
        let (mut text, mut tokens) = (String::new(), Vec::new());
        for word in words.iter().map(AsRef::as_ref) {
            tokens.push(text.len()..text.len() + word.len());
            text.extend([word, " "]);
        }
        text.pop();
        let mut sentence = Sentence::new(Cow::Owned(text), Position::START, &tokens);
        self.annotate_sentence(&mut sentence);
        sentence
    }

    fn parts(&self) -> &Parts {
        static BUILTIN: LazyLock<Parts> = LazyLock::new(Parts::default);
        self.parts.as_deref().unwrap_or(&BUILTIN)
    }

    fn segment(&self, text: &str) -> Vec<Range<usize>> {
        if self.stages.contains(Stages::SENTENCES) {
            return checked_spans(self.segmenter(), text);
        }
        let whole = text.len() - text.trim_start().len()..text.trim_end().len();
        Some(whole).into_iter().filter(|whole| !whole.is_empty()).collect()
    }

    fn sentence<'t>(&self, text: &'t str, start: Position) -> Sentence<'t> {
        let tokenize = || checked_spans(self.tokenizer(), text);
        let tokens = self.stages.contains(Stages::TOKENS).then(tokenize).unwrap_or_default();
        let mut sentence = Sentence::new(Cow::Borrowed(text), start, &tokens);
        self.annotate_sentence(&mut sentence);
        sentence
    }
}

/// A splitter's spans, without any that break the trait's contract.
pub(crate) fn checked_spans(splitter: &dyn Splitter, text: &str) -> Vec<Range<usize>> {
    let mut spans = splitter.spans(text);
    let mut end = 0;
    spans.retain(|span| {
        let is_sound = span.start >= end && !span.is_empty() && text.get(span.clone()).is_some();
        end = if is_sound { span.end } else { end };
        is_sound
    });
    spans
}

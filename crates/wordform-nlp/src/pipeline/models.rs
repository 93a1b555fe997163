//! Runs the models over one sentence. Each takes a long sentence in windows of its own accord.

use std::sync::LazyLock;

use smol_str::SmolStr;

use super::lemma::lemma;
use super::{Pipeline, Stages};
use crate::{Recognizer, Sentence, Tagger};

// Borrowed from here, so that threads do not contend for a reference count.
static TAGGER: LazyLock<Tagger> = LazyLock::new(Tagger::builtin);
static RECOGNIZER: LazyLock<Recognizer> = LazyLock::new(Recognizer::builtin);
#[cfg(feature = "parser")]
static PARSER: LazyLock<crate::Parser> = LazyLock::new(crate::Parser::builtin);

impl Pipeline {
    /// Runs the stages from tags on over a sentence that has its tokens, replacing what they find.
    ///
    /// Use it to annotate sentences on several threads, or those read from CoNLL-U.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Stages};
    ///
    /// let pipeline = Pipeline::new();
    /// let mut sentence = pipeline.only(Stages::TOKENS).sentences("Dogs bark.").next().unwrap();
    /// pipeline.annotate_sentence(&mut sentence);
    /// assert_eq!(sentence.token(0).unwrap().lemma(), Some("dog"));
    /// ```
    pub fn annotate_sentence(&self, sentence: &mut Sentence<'_>) {
        if !self.stages.contains(Stages::TAGS) || sentence.is_empty() {
            return;
        }
        let parts = self.parts();
        let runs = |stage| self.stages.contains(stage);
        let words = sentence.words();
        let tags = parts.tagger.as_ref().unwrap_or_else(|| &TAGGER).tag(&words);
        let lemmas = runs(Stages::LEMMAS).then(|| {
            let lemma = |index| SmolStr::new(lemma(&parts.inflector, &words, index, tags[index]));
            (0..words.len()).map(lemma).collect::<Vec<_>>()
        });
        let mentions = runs(Stages::ENTITIES).then(|| {
            parts.recognizer.as_ref().unwrap_or_else(|| &RECOGNIZER).recognize_tagged(&words, &tags)
        });
        #[cfg(feature = "parser")]
        if runs(Stages::PARSE) {
            let arcs = parts.parser.as_ref().unwrap_or_else(|| &PARSER).parse_tagged(&words, &tags);
            sentence.set_tree(arcs.iter().map(|arc| (arc.head(), arc.relation())));
        }
        sentence.set_tags(tags.iter().map(|tag| (tag.tag(), tag.upos())));
        if let Some(lemmas) = lemmas {
            sentence.set_lemmas(lemmas);
        }
        if let Some(mentions) = mentions {
            sentence
                .set_entities(mentions.iter().map(|mention| (mention.words(), mention.label())));
        }
    }
}

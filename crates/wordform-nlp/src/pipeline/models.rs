//! Runs the models over one sentence. Each model cuts a long sentence into windows itself.

use std::sync::LazyLock;

use smol_str::SmolStr;

use super::lemma::lemma;
use super::{Pipeline, Stages};
use crate::{Recognizer, Sentence, Tagger};

// The built-in models are borrowed from these statics and not cloned, so that threads do not
// contend for a reference count.
static TAGGER: LazyLock<Tagger> = LazyLock::new(Tagger::builtin);
static RECOGNIZER: LazyLock<Recognizer> = LazyLock::new(Recognizer::builtin);
#[cfg(feature = "parser")]
static PARSER: LazyLock<crate::Parser> = LazyLock::new(crate::Parser::builtin);

impl Pipeline {
    /// Its tagger.
    ///
    /// ```
    /// assert!(wordform_nlp::Pipeline::new().tagger().labels().any(|tag| tag == "NNS"));
    /// ```
    pub fn tagger(&self) -> &Tagger {
        self.parts().tagger.as_ref().unwrap_or_else(|| &TAGGER)
    }

    /// Its entity recogniser.
    ///
    /// ```
    /// assert!(wordform_nlp::Pipeline::new().recognizer().labels().any(|label| label == "ORG"));
    /// ```
    pub fn recognizer(&self) -> &Recognizer {
        self.parts().recognizer.as_ref().unwrap_or_else(|| &RECOGNIZER)
    }

    /// Its dependency parser.
    ///
    /// ```
    /// let pipeline = wordform_nlp::Pipeline::new();
    /// assert_eq!(pipeline.parser().as_bytes(), wordform_nlp::Parser::builtin().as_bytes());
    /// ```
    #[cfg(feature = "parser")]
    pub fn parser(&self) -> &crate::Parser {
        self.parts().parser.as_ref().unwrap_or_else(|| &PARSER)
    }

    /// The inflector that its lemmas come from.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Pipeline::new().inflector().singular("mice"), "mouse");
    /// ```
    pub fn inflector(&self) -> &wordform::Inflector {
        &self.parts().inflector
    }

    /// Runs the stages from tags on over a sentence that has its tokens, replacing what they find.
    ///
    /// Use it to annotate sentences on several threads, or those read from CoNLL-U. To carry names
    /// from one sentence to the next, pass them through a [`NameMemory`](super::NameMemory) in
    /// order.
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
        let runs = |stage| self.stages.contains(stage);
        let words = sentence.words();
        let tags = self.tagger().tag(&words);
        let lemmas = runs(Stages::LEMMAS).then(|| {
            let lemma = |index| SmolStr::new(lemma(self.inflector(), &words, index, tags[index]));
            (0..words.len()).map(lemma).collect::<Vec<_>>()
        });
        let mentions =
            runs(Stages::ENTITIES).then(|| self.recognizer().recognize_tagged(&words, &tags));
        #[cfg(feature = "parser")]
        if runs(Stages::PARSE) {
            let arcs = self.parser().parse(&words, &tags);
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

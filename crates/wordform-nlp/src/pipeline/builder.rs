//! The replaceable parts of a pipeline.

use std::fmt;
use std::sync::Arc;

use wordform::Inflector;

use super::{Pipeline, Stages};
#[cfg(feature = "parser")]
use crate::Parser;
use crate::split::{Segmenter, Splitter, Tokenizer};
use crate::{Model, Recognizer, Tagger};

/// A model that is `None` is the built-in one, which is not opened until it is needed.
#[derive(Clone)]
pub(super) struct Parts {
    pub segmenter: Arc<dyn Splitter + Send + Sync>,
    pub tokenizer: Arc<dyn Splitter + Send + Sync>,
    pub inflector: Inflector,
    pub tagger: Option<Tagger>,
    pub recognizer: Option<Recognizer>,
    #[cfg(feature = "parser")]
    pub parser: Option<Parser>,
}

impl Default for Parts {
    fn default() -> Self {
        Self {
            segmenter: Arc::new(Segmenter::new()),
            tokenizer: Arc::new(Tokenizer::new()),
            inflector: Inflector::new(),
            tagger: None,
            recognizer: None,
            #[cfg(feature = "parser")]
            parser: None,
        }
    }
}

impl fmt::Debug for Parts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts = f.debug_struct("Parts");
        parts.field("tagger", &self.tagger).field("recognizer", &self.recognizer);
        #[cfg(feature = "parser")]
        parts.field("parser", &self.parser);
        parts.finish_non_exhaustive()
    }
}

/// Makes a [`Pipeline`].
#[derive(Clone, Debug)]
#[must_use]
pub struct PipelineBuilder {
    pub(super) parts: Parts,
    pub(super) stages: Stages,
}

impl Default for PipelineBuilder {
    fn default() -> Self {
        Pipeline::builder()
    }
}

impl PipelineBuilder {
    /// Replaces the segmenter. A span that breaks the contract of [`Splitter::spans`] is skipped.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, split::Segmenter};
    ///
    /// let pipeline = Pipeline::builder().segmenter(Segmenter::builder().title("Cllr").build()).build();
    /// assert_eq!(pipeline.annotate("Ask Cllr. Roe.").sentences().len(), 1);
    /// ```
    pub fn segmenter(mut self, segmenter: impl Splitter + Send + Sync + 'static) -> Self {
        self.parts.segmenter = Arc::new(segmenter);
        self
    }

    /// Replaces the tokenizer. A span that breaks the contract of [`Splitter::spans`] is skipped.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, split::TreebankTokenizer};
    ///
    /// let pipeline = Pipeline::builder().tokenizer(TreebankTokenizer::new()).build();
    /// assert_eq!(pipeline.annotate("well-known").tokens().count(), 1);
    /// ```
    pub fn tokenizer(mut self, tokenizer: impl Splitter + Send + Sync + 'static) -> Self {
        self.parts.tokenizer = Arc::new(tokenizer);
        self
    }

    /// Replaces the inflector that lemmas come from.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().uncountable("analytics").build();
    /// let pipeline = wordform_nlp::Pipeline::builder().inflector(inflector).build();
    /// assert_eq!(pipeline.annotate("the analytics").tokens().last().unwrap().lemma(), Some("analytics"));
    /// ```
    pub fn inflector(mut self, inflector: Inflector) -> Self {
        self.parts.inflector = inflector;
        self
    }

    /// Replaces the tagger.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Tagger};
    ///
    /// let pipeline = Pipeline::builder().tagger(Tagger::builtin()).build();
    /// assert_eq!(pipeline.annotate("the").tokens().next().unwrap().tag(), Some("DT"));
    /// ```
    pub fn tagger(mut self, tagger: Tagger) -> Self {
        self.parts.tagger = Some(tagger);
        self
    }

    /// Replaces the entity recogniser.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Recognizer};
    ///
    /// let pipeline = Pipeline::builder().recognizer(Recognizer::builtin()).build();
    /// assert_eq!(pipeline.annotate("We live in Paris.").entities().count(), 1);
    /// ```
    pub fn recognizer(mut self, recognizer: Recognizer) -> Self {
        self.parts.recognizer = Some(recognizer);
        self
    }

    /// Replaces the dependency parser.
    ///
    /// ```
    /// use wordform_nlp::{Parser, Pipeline};
    ///
    /// let pipeline = Pipeline::builder().parser(Parser::builtin()).build();
    /// assert_eq!(pipeline.annotate("It works.").sentences()[0].root().unwrap().text(), "works");
    /// ```
    #[cfg(feature = "parser")]
    pub fn parser(mut self, parser: Parser) -> Self {
        self.parts.parser = Some(parser);
        self
    }

    /// Replaces whichever model is of this one's kind.
    ///
    /// ```
    /// use wordform_nlp::{Model, Pipeline, Tagger};
    ///
    /// let file = Tagger::builtin().as_bytes().to_vec();
    /// let pipeline = Pipeline::builder().model(Model::from_bytes(file)?).build();
    /// assert_eq!(pipeline.annotate("the").tokens().next().unwrap().tag(), Some("DT"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn model(self, model: Model) -> Self {
        match model {
            Model::Tagger(tagger) => self.tagger(tagger),
            Model::Recognizer(recognizer) => self.recognizer(recognizer),
            #[cfg(feature = "parser")]
            Model::Parser(parser) => self.parser(parser),
        }
    }

    /// The finished pipeline.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Pipeline::builder().build().annotate("Go.").tokens().count(), 2);
    /// ```
    pub fn build(self) -> Pipeline {
        Pipeline { parts: Some(Arc::new(self.parts)), stages: self.stages }
    }
}

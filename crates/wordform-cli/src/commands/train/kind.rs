//! What differs between the kinds of model: their sentences, their trainer and their score.

use anyhow::{Result, ensure};
use wordform_nlp::train::{
    EntityScore, Example, Format, ParseScore, ParserTrainer, RecognizerTrainer, TagScore,
    TaggerTrainer,
};
use wordform_nlp::{ConlluReader, Parser, Recognizer, Sentence, Tagger};

use crate::project::Project;

/// How to read the data for one kind of model, train it and score it.
pub(super) trait ModelKind {
    type Sentence: Clone;
    type Model;

    fn read(text: &str, format: Format, project: &Project) -> Result<Vec<Self::Sentence>>;
    fn learn(
        &self,
        sentences: &[Self::Sentence],
        progress: &mut dyn FnMut(f32),
    ) -> Result<Self::Model>;
    fn score(&self, model: &Self::Model, sentences: &[Self::Sentence]) -> String;
    fn bytes(model: &Self::Model) -> &[u8];
}

pub(super) struct Tags(pub(super) TaggerTrainer);
pub(super) struct Entities(pub(super) RecognizerTrainer, pub(super) Tagger);
pub(super) struct Trees(pub(super) ParserTrainer, pub(super) Tagger);

impl ModelKind for Tags {
    type Sentence = Example;
    type Model = Tagger;

    fn read(text: &str, format: Format, _: &Project) -> Result<Vec<Example>> {
        let examples = format.read(text)?;
        for (number, example) in (1..).zip(&examples) {
            let hint =
                if example.entities().len() > 0 { "; did you mean `train entities`?" } else { "" };
            ensure!(
                example.tags().is_some(),
                "sentence {number} does not have a tag for every word{hint}"
            );
        }
        Ok(examples)
    }

    fn learn(&self, examples: &[Example], progress: &mut dyn FnMut(f32)) -> Result<Tagger> {
        Ok(self.0.train_with_progress(examples, progress)?)
    }

    fn score(&self, tagger: &Tagger, examples: &[Example]) -> String {
        TagScore::new(tagger, examples).to_string()
    }

    fn bytes(tagger: &Tagger) -> &[u8] {
        tagger.as_bytes()
    }
}

impl ModelKind for Entities {
    type Sentence = Example;
    type Model = Recognizer;

    fn read(text: &str, format: Format, project: &Project) -> Result<Vec<Example>> {
        let examples = format.read_with(text, project.pipeline.tokenizer())?;
        // A file with tags but no entities was probably never labelled for them, and would teach
        // the model that there are none.
        let is_only_tagged =
            |example: &Example| example.tags().is_some() && example.entities().len() == 0;
        ensure!(
            examples.is_empty() || !examples.iter().all(is_only_tagged),
            "there are tags but no entities; label those B-LABEL and I-LABEL (in CoNLL-U, NER=B-LABEL \
             in the last column), or use `train tagger`"
        );
        Ok(examples)
    }

    fn learn(&self, examples: &[Example], progress: &mut dyn FnMut(f32)) -> Result<Recognizer> {
        Ok(self.0.train_with_progress(examples, progress)?)
    }

    fn score(&self, recognizer: &Recognizer, examples: &[Example]) -> String {
        let score = EntityScore::with_tagger(recognizer, &self.1, examples);
        let labels = score.labels().filter(|_| score.labels().len() > 1);
        labels.fold(score.to_string(), |text, (label, score)| format!("{text}\n  {label}: {score}"))
    }

    fn bytes(recognizer: &Recognizer) -> &[u8] {
        recognizer.as_bytes()
    }
}

impl ModelKind for Trees {
    type Sentence = Sentence<'static>;
    type Model = Parser;

    fn read(text: &str, format: Format, _: &Project) -> Result<Vec<Self::Sentence>> {
        ensure!(format == Format::Conllu, "a parser learns only from CoNLL-U");
        let mut sentences: Vec<_> = ConlluReader::new(text.as_bytes()).collect::<Result<_, _>>()?;
        sentences.retain(|sentence| !sentence.is_empty());
        for (number, sentence) in (1..).zip(&sentences) {
            ensure!(sentence.root().is_some(), "sentence {number} has no tree");
        }
        Ok(sentences)
    }

    fn learn(&self, sentences: &[Self::Sentence], progress: &mut dyn FnMut(f32)) -> Result<Parser> {
        Ok(self.0.train_with_progress(sentences, progress)?)
    }

    fn score(&self, parser: &Parser, sentences: &[Self::Sentence]) -> String {
        ParseScore::new(parser, &self.1, sentences).to_string()
    }

    fn bytes(parser: &Parser) -> &[u8] {
        parser.as_bytes()
    }
}

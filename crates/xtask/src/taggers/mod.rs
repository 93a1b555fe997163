//! Trains the built-in tagger and entity recogniser.
//!
//! `sources` reads the treebanks, which are sentences that people labelled with their grammar.
//! `knowledge` gathers features of words from other data, with the help of `wordnet` and `uses`.
//! The tagger is trained on the treebanks and on generated `messages`, and learns to tag `the mice`
//! as `DT NNS`. The recogniser is trained next, on the sentences from `names`, and learns that
//! `Paris` in `She lives in Paris` is a place. Each model is scored on development data and written
//! to `wordform-nlp/models/`.

mod knowledge;
mod messages;
mod names;
mod random;
mod sources;
mod uses;
mod wordnet;

use std::collections::HashMap;

use anyhow::{Context, Result};
use wordform_nlp::train::{EntityScore, Example, RecognizerTrainer, TagScore, TaggerTrainer};
use wordform_nlp::{Pipeline, Recognizer, Tagger, WordVectors};

pub use self::knowledge::WordKnowledge;
pub use self::sources::{Sources, Treebanks};
pub use self::wordnet::WordNet;

const TAGGER: &str = "crates/wordform-nlp/models/tagger.model";
const RECOGNIZER: &str = "crates/wordform-nlp/models/entities.model";
const TAGGER_WEIGHT_BYTES: usize = 900_000;
const RECOGNIZER_WEIGHT_BYTES: usize = 700_000;
const MESSAGES: usize = 3000;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    sources: Sources,
    /// Train just one model. The recogniser then uses the tagger that is already written
    #[arg(long)]
    only: Option<Part>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
    Tagger,
    Entities,
}

pub fn run(Args { sources, only }: &Args) -> Result<()> {
    let treebanks = sources.treebanks()?;
    let knowledge = WordKnowledge::read(sources, &treebanks)?;
    if *only != Some(Part::Entities) {
        sources.save(TAGGER, train_tagger(sources, &treebanks, &knowledge)?.as_bytes())?;
    }
    if *only != Some(Part::Tagger) {
        let bytes = std::fs::read(sources.model_path(TAGGER)).context("cannot read the tagger")?;
        let tagger = Tagger::from_bytes(bytes)?;
        sources.save(
            RECOGNIZER,
            train_recognizer(sources, &treebanks, &knowledge, &tagger)?.as_bytes(),
        )?;
    }
    Ok(())
}

/// The built-in tagger's settings.
pub fn tagger_trainer(knowledge: &WordKnowledge) -> TaggerTrainer {
    TaggerTrainer::new().max_weight_bytes(TAGGER_WEIGHT_BYTES).word_features(knowledge.for_tags())
}

fn train_tagger(
    sources: &Sources,
    treebanks: &Treebanks,
    knowledge: &WordKnowledge,
) -> Result<Tagger> {
    let mut examples: Vec<_> = treebanks.sentences().map(Example::from).collect();
    examples.extend(messages::examples(MESSAGES, knowledge.nouns_that_are_verbs())?);
    let tagger = tagger_trainer(knowledge).train(&examples)?;
    for name in ["ewt-dev", "gum-dev"] {
        let examples: Vec<_> = sources.treebank(name)?.iter().map(Example::from).collect();
        println!("{name}: {}", TagScore::new(&tagger, &examples));
    }
    Ok(tagger)
}

fn train_recognizer(
    sources: &Sources,
    treebanks: &Treebanks,
    knowledge: &WordKnowledge,
    tagger: &Tagger,
) -> Result<Recognizer> {
    let listed = names::lists::read(sources)?;
    let corpora = names::Corpora::read(sources, treebanks, tagger, &knowledge.wordnet)?;
    let features = knowledge.for_entities(&corpora.originals());
    let (mut examples, held_out) =
        (corpora.with_variations(&listed), held_out_tags(treebanks, knowledge)?);
    for example in &mut examples {
        if let Some(tags) = held_out.get(&example.words().join("\t")) {
            *example = example.clone().with_tags(tags);
        }
    }
    let recognizer = RecognizerTrainer::new()
        .max_weight_bytes(RECOGNIZER_WEIGHT_BYTES)
        .word_features(features)
        .names(knowledge.long_names().chain(names::lists::gazetteer(&listed)))
        .network(WordVectors::from_reader(sources.prepared("name-vectors.txt")?.as_bytes())?)
        .tagger(tagger.clone())
        .own_tags(true)
        .epochs(8)
        .train(&examples)?;

    let web = sources.data.source("UNER_English-EWT-reviewed/en_ewt-ud-dev.iob2")?;
    let web = names::corpora::universal(&web)?;
    let edited: Vec<_> = sources.treebank("gum-dev")?.iter().map(names::gum::example).collect();
    let converted = edited.iter().map(names::conventions::convert).collect();
    let pipeline =
        Pipeline::builder().tagger(tagger.clone()).recognizer(recognizer.clone()).build();
    for (name, examples) in
        [("uner-ewt-dev", web), ("gum-dev", edited), ("gum-dev without titles", converted)]
    {
        println!("{name}: {}", names::score::report(&pipeline, &examples));
        println!(
            "  each sentence alone: {}",
            EntityScore::with_tagger(&recognizer, tagger, &examples)
        );
    }
    Ok(recognizer)
}

/// Tags for each treebank sentence, from a tagger that was trained without it or the documents
/// around it. They have the mistakes that the recogniser will meet on new text. The key is the
/// sentence's words, joined by tabs.
fn held_out_tags(
    treebanks: &Treebanks,
    knowledge: &WordKnowledge,
) -> Result<HashMap<String, Vec<String>>> {
    let examples: Vec<_> = treebanks.sentences().map(Example::from).collect();
    let half = |at: usize| at / 500 % 2;
    let trainer = tagger_trainer(knowledge).epochs(4);
    let [first, second] = [1, 0].map(|other| {
        let rest = examples.iter().enumerate().filter(|&(at, _)| half(at) == other);
        trainer.train(&rest.map(|(_, example)| example.clone()).collect::<Vec<_>>())
    });
    let taggers = [first?, second?];
    let tags = |(at, example): (usize, &Example)| {
        let words = example.words();
        (words.join("\t"), taggers[half(at)].tag(&words).iter().map(ToString::to_string).collect())
    };
    Ok(examples.iter().enumerate().map(tags).collect())
}

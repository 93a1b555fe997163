//! Trains the built-in dependency parser, and lists the uses of words for `agree`.
//!
//! The parser is trained on the EWT and GUM treebanks, which are sentences that people labelled
//! with their grammar. It shares its word features with the tagger, and is scored on each
//! treebank's development split. `uses` writes the second file, which says how each common word
//! tends to be used. Its line `file c2` means that `file` is a noun with a common plural, and
//! sometimes a verb. Both files go to `wordform-parser-model`.

mod uses;

use anyhow::Result;
use wordform_nlp::Tagger;
use wordform_nlp::train::{ParseScore, ParserTrainer};

use crate::taggers::{Sources, Treebanks, WordKnowledge, tagger_trainer};

const PARSER: &str = "crates/wordform-parser-model/data/parser.model";
const WORD_USES: &str = "crates/wordform-parser-model/data/word-uses.txt";
/// The size limit of the weights. A larger model could still be under 8 MB, but would fit a
/// processor's caches less well.
const WEIGHT_BYTES: usize = 4_200_000;
const EPOCHS: usize = 7;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    sources: Sources,
    /// Rebuild just one of the two files
    #[arg(long)]
    only: Option<Part>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
    Parser,
    Uses,
}

pub fn run(Args { sources, only }: &Args) -> Result<()> {
    let treebanks = sources.treebanks()?;
    if *only != Some(Part::Parser) {
        sources.save(WORD_USES, uses::list(sources, &treebanks)?.as_bytes())?;
    }
    if *only != Some(Part::Uses) {
        train(sources, treebanks)?;
    }
    Ok(())
}

fn train(sources: &Sources, treebanks: Treebanks) -> Result<()> {
    let knowledge = WordKnowledge::read(sources, &treebanks)?;
    let parser = ParserTrainer::new()
        .jackknife(tagger_trainer(&knowledge).epochs(5))
        .epochs(EPOCHS)
        .word_features(knowledge.for_tags())
        .max_weight_bytes(WEIGHT_BYTES)
        .train(&[treebanks.ewt, treebanks.gum].concat())?;
    for name in ["ewt-dev", "gum-dev"] {
        let score = ParseScore::new(&parser, &Tagger::builtin(), &sources.treebank(name)?);
        println!("{name}: {score}");
    }
    sources.save(PARSER, parser.as_bytes())
}

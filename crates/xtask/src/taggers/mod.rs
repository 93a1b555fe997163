//! Trains the built-in tagger and entity recogniser.

mod knowledge;
mod names;
mod wordnet;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use wordform_nlp::train::{EntityScore, Example, RecognizerTrainer, TagScore, TaggerTrainer};
use wordform_nlp::{ConlluReader, Recognizer, Sentence, Tagger};

use self::knowledge::Knowledge;
use crate::files::{in_repository, read_text};

const TAGGER_WEIGHT_BYTES: usize = 1_900_000;
const RECOGNIZER_WEIGHT_BYTES: usize = 1_100_000;

#[derive(clap::Args)]
pub struct Args {
    /// The folder of public data, with `treebank/`, `entities/` and `lexicon/` in it
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// The folder that `prepare.py` wrote
    #[arg(long, value_name = "DIR", default_value = "target/prepared")]
    prepared: PathBuf,
    /// WordNet's database
    #[arg(long, value_name = "DIR", default_value = "/usr/share/wordnet")]
    wordnet: PathBuf,
    /// Where to write the models, if not over the built-in ones
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Train just one model. The recogniser then uses the tagger that is already written
    #[arg(long)]
    only: Option<Part>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
    Tagger,
    Entities,
}

/// The training parts of the two treebanks.
struct Treebanks {
    ewt: Vec<Sentence<'static>>,
    gum: Vec<Sentence<'static>>,
}

impl Treebanks {
    fn sentences(&self) -> impl Iterator<Item = &Sentence<'static>> {
        self.ewt.iter().chain(&self.gum)
    }
}

pub fn run(args: &Args) -> Result<()> {
    let out = args.out.clone().unwrap_or_else(|| in_repository("crates/wordform-nlp/models"));
    let treebanks =
        Treebanks { ewt: args.treebank("ewt-train")?, gum: args.treebank("gum-train")? };
    let knowledge = Knowledge::read(args, &treebanks)?;
    let path = out.join("tagger.model");
    if args.only != Some(Part::Entities) {
        save(&path, train_tagger(args, &treebanks, &knowledge)?.as_bytes())?;
    }
    if args.only != Some(Part::Tagger) {
        let bytes =
            std::fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
        let recognizer =
            train_recognizer(args, &treebanks, &knowledge, &Tagger::from_bytes(bytes)?)?;
        save(&out.join("entities.model"), recognizer.as_bytes())?;
    }
    Ok(())
}

fn train_tagger(args: &Args, treebanks: &Treebanks, knowledge: &Knowledge) -> Result<Tagger> {
    let examples: Vec<_> = treebanks.sentences().map(Example::from).collect();
    let trainer = TaggerTrainer::new().max_weight_bytes(TAGGER_WEIGHT_BYTES);
    let tagger = trainer.word_features(knowledge.for_tags()).train(&examples)?;
    for name in ["ewt-dev", "gum-dev"] {
        let examples: Vec<_> = args.treebank(name)?.iter().map(Example::from).collect();
        println!("{name}: {}", TagScore::new(&tagger, &examples));
    }
    Ok(tagger)
}

fn train_recognizer(
    args: &Args,
    treebanks: &Treebanks,
    knowledge: &Knowledge,
    tagger: &Tagger,
) -> Result<Recognizer> {
    let examples = names::examples(args, treebanks)?;
    let recognizer = RecognizerTrainer::new()
        .max_weight_bytes(RECOGNIZER_WEIGHT_BYTES)
        .word_features(knowledge.for_entities())
        .names(knowledge.long_names())
        .tagger(tagger.clone())
        .train(&examples)?;
    let web = names::public::read(args, "uner-ewt-dev.iob2")?;
    let edited = args.treebank("gum-dev")?.iter().map(names::gum::example).collect();
    for (name, examples) in [("uner-ewt-dev", web), ("gum-dev", edited)] {
        let score = EntityScore::with_tagger(&recognizer, tagger, &examples);
        println!("{name}: {score}");
        score.labels().for_each(|(label, score)| println!("  {label}: {score}"));
    }
    Ok(recognizer)
}

impl Args {
    fn treebank(&self, name: &str) -> Result<Vec<Sentence<'static>>> {
        let text = read_text(&self.data.join(format!("treebank/{name}.conllu.gz")))?;
        ConlluReader::new(text.as_bytes()).collect::<Result<_, _>>().context(name.to_owned())
    }

    fn prepared(&self, name: &str) -> Result<String> {
        read_text(&self.prepared.join(name)).context("run prepare.py first, as docs/models.md says")
    }
}

fn save(path: &Path, bytes: &[u8]) -> Result<()> {
    std::fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
    println!("wrote {} bytes to {}", bytes.len(), path.display());
    Ok(())
}

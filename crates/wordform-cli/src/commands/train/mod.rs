//! `wordform train`: trains a tagger, an entity recogniser or a parser.
//!
//! `data` reads the labelled sentences, and `kind` holds what differs between the three kinds of
//! model. The saved model is trained on all the sentences. It is scored on `--dev` if that is
//! given. Otherwise a second model is trained without a held-out share of the sentences, and scored
//! on those. For example, `wordform train tagger corpus.conllu --out tagger.model` writes the model
//! and prints the score on a tenth of the corpus.

mod data;
mod kind;

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result};
use wordform_nlp::train::{Format, ParserTrainer, RecognizerTrainer, TaggerTrainer, hold_out};

use self::kind::{Entities, ModelKind, Tags, Trees};
use crate::exit::Usage;
use crate::output::{Progress, write_file};
use crate::project::Project;

const EXAMPLES: &str = "\
Examples:
  wordform train tagger corpus.conllu --out tagger.model
  wordform train entities labelled.jsonl --dev check.jsonl --out entities.model
  wordform train parser corpus.conllu --clusters paths.txt --out parser.model";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// What to train
    kind: Kind,
    /// Labelled sentences, or - for standard input
    #[arg(required = true, value_name = "DATA")]
    data: Vec<PathBuf>,
    /// Where to write the model
    #[arg(long, short, value_name = "FILE")]
    pub(crate) out: PathBuf,
    /// The format of the data [default: told from each file's contents]
    #[arg(long)]
    format: Option<FormatName>,
    /// Score the model on this file, instead of on sentences held out of the data
    #[arg(long, value_name = "FILE", conflicts_with = "hold_out")]
    dev: Option<PathBuf>,
    /// The share of the sentences to hold out for a score, before training on all of them
    #[arg(long, value_name = "SHARE", default_value = "0.1", value_parser = share)]
    hold_out: f64,
    /// How many times to pass over the data [default: by its size]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    epochs: Option<u16>,
    /// Seeds the random choices. The same data and seed give the same file
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Brown clusters to use as features: a bit path and a word on each line
    #[arg(long, value_name = "FILE")]
    clusters: Option<PathBuf>,
    /// Word vectors to use as features, in the text form of GloVe or word2vec
    #[arg(long, value_name = "FILE")]
    vectors: Option<PathBuf>,
    /// The tagger that a recogniser or parser will be used with [default: the project's]
    #[arg(long, value_name = "FILE")]
    tagger: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Kind {
    /// A part-of-speech tagger
    Tagger,
    /// An entity recogniser
    Entities,
    /// A dependency parser, from CoNLL-U
    Parser,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum FormatName {
    /// CoNLL-U
    Conllu,
    /// A word a line, with its label
    Iob,
    /// A sentence a line, of word|TAG items
    Tagged,
    /// JSON Lines with spans, as Prodigy writes
    Jsonl,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Conllu => Self::Conllu,
            FormatName::Iob => Self::Iob,
            FormatName::Tagged => Self::Tagged,
            FormatName::Jsonl => Self::JsonLines,
        }
    }
}

fn share(text: &str) -> Result<f64, &'static str> {
    let share = text.parse().ok().filter(|share| (0.0..1.0).contains(share));
    share.ok_or("expected a number from 0 to below 1, such as 0.1")
}

/// The trainers have these options in common, but no trait.
macro_rules! with_options {
    ($trainer:expr, $args:expr, $project:expr) => {{
        let trainer =
            $trainer.seed($args.seed).word_features(data::word_features($args, $project)?);
        $args.epochs.into_iter().fold(trainer, |trainer, epochs| trainer.epochs(epochs.into()))
    }};
}

pub(crate) fn run(args: &Args, project: &Project) -> Result<()> {
    args.check()?;
    let tagger = data::tagger(args, project)?;
    match args.kind {
        Kind::Tagger => {
            train(&Tags(with_options!(TaggerTrainer::new(), args, project)), args, project)
        }
        Kind::Entities => {
            let trainer =
                with_options!(RecognizerTrainer::new().tagger(tagger.clone()), args, project);
            train(&Entities(trainer, tagger), args, project)
        }
        Kind::Parser => {
            let trainer = with_options!(ParserTrainer::new().tagger(tagger.clone()), args, project);
            train(&Trees(trainer, tagger), args, project)
        }
    }
}

impl Args {
    /// Checks the arguments before training, so that a mistake does not show only after a long
    /// wait.
    fn check(&self) -> Result<()> {
        let usage = |message: String| Err(Usage(message).into());
        let optional = [&self.dev, &self.clusters, &self.vectors, &self.tagger];
        let mut inputs = self.data.iter().chain(optional.into_iter().flatten());
        let (out, shown) = (self.out.canonicalize().ok(), self.out.display());
        if out.is_some() && inputs.any(|input| input.canonicalize().ok() == out) {
            usage(format!("--out {shown} would overwrite one of the inputs"))
        } else if self.out.as_os_str() == "-" || self.out.is_dir() {
            usage(format!("--out must name a file, which {shown} is not"))
        } else if self.kind == Kind::Tagger && self.tagger.is_some() {
            usage("--tagger is for training entities or a parser".into())
        } else {
            Ok(())
        }
    }
}

fn train<K: ModelKind>(trainer: &K, args: &Args, project: &Project) -> Result<()> {
    let read = |path: &PathBuf| data::sentences::<K>(path, args, project);
    let mut sentences = Vec::new();
    for path in &args.data {
        sentences.extend(read(path)?);
    }
    let dev = args.dev.as_ref().map(read).transpose()?;
    let learn = |label, sentences: &[K::Sentence]| {
        let bar = Progress::new(label, None);
        trainer.learn(sentences, &mut |share| bar.show_share(share))
    };
    let model = learn("training", &sentences).context("cannot train")?;
    let score = match dev {
        Some(dev) => trainer.score(&model, &dev),
        None => {
            let mut rest = sentences.clone();
            let held_out = hold_out(&mut rest, args.hold_out, args.seed);
            // Training can fail on the sentences that remain even though it succeeded on all of
            // them. That costs only the score.
            match (!held_out.is_empty()).then(|| learn("scoring", &rest)) {
                Some(Ok(partial)) => trainer.score(&partial, &held_out),
                _ if args.hold_out == 0.0 => "none asked for".into(),
                _ => "none, as there are too few sentences".into(),
            }
        }
    };
    let bytes = K::bytes(&model);
    write_file(&args.out, bytes)?;
    let learnt = wordform::quantity("sentence", sentences.len())?;
    let mut stdout = std::io::stdout().lock();
    writeln!(stdout, "held-out score: {score}")?;
    Ok(writeln!(stdout, "wrote {}, trained on {learnt}", args.out.display())?)
}

//! `wordform extract`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use wordform_nlp::extract::{Extractor, Samples};

use crate::line_by_line::Inputs;
use crate::project::Project;
use crate::{data, input};

const EXAMPLES: &str = r#"The samples file is JSON, TOML or YAML:
  {"models": [{"name": "song", "samples": ["play {name} by {artist}"],
               "fields": {"artist": {"type": "string", "examples": ["Nina Simone"]}}}]}

Examples:
  wordform extract --samples songs.json 'could you play Blue Train by John Coltrane?'
  wordform extract --samples songs.json --all < messages.txt"#;

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The models and their sample sentences
    #[arg(long, value_name = "FILE")]
    samples: PathBuf,

    /// Give a list of every match in each text, not just the best
    #[arg(long)]
    all: bool,

    #[command(flatten)]
    inputs: Inputs,
}

pub(crate) fn run(args: &Args, project: &Project) -> Result<()> {
    let samples: Samples = data::deserialize(&project.reader, &args.samples)?;
    let extractor = Extractor::learn(samples).with_context(|| input::name(&args.samples))?;
    args.inputs.answer_each(project, |line, out| {
        let decoded: Option<String> = args
            .inputs
            .json
            .then(|| serde_json::from_str(line))
            .transpose()
            .context("not a JSON string")?;
        let text = decoded.as_deref().unwrap_or(line);
        if args.all {
            Ok(serde_json::to_writer(out, &extractor.all(text)?)?)
        } else {
            Ok(serde_json::to_writer(out, &extractor.best(text)?)?)
        }
    })
}

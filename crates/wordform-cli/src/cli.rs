//! The command line, defined once for parsing, help and completions.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::commands::{
    annotate, apply, codegen, completions, extract, filters, inspect, mdbook, render, train,
};
use crate::exit;
use crate::input::Reader;
use crate::project::Project;

const EXAMPLES: &str = "\
Examples:
  echo '<< n >> << word | plural(n) >>' | wordform render - --set word=child --set n=3
  wordform apply past_tense run 'log in'
  wordform filters plural
  wordform codegen app.db --target rust --out src/models

Exit codes: 0 done, 1 bad input, 2 bad usage.";

/// Correct English for generated text: plurals, articles, tenses, number words and more
#[derive(Debug, Parser)]
#[command(name = "wordform", version, after_help = EXAMPLES)]
pub(crate) struct Cli {
    #[command(subcommand)]
    verb: Verb,

    /// Read settings from FILE, not from the nearest wordform.toml
    #[arg(long, global = true, value_name = "FILE", help_heading = "Common options")]
    config: Option<PathBuf>,

    /// Print no notes, only errors
    #[arg(long, global = true, help_heading = "Common options")]
    quiet: bool,

    #[command(flatten, next_help_heading = "Common options")]
    reader: Reader,
}

#[derive(Debug, Subcommand)]
enum Verb {
    /// Render a template, or a folder of them
    Render(render::Args),
    /// Show how a data file is read, and its first rows
    Inspect(inspect::Args),
    /// Run one filter on words or on lines of standard input
    Apply(apply::Args),
    /// List the filters, or describe one
    Filters(filters::Args),
    /// Split, tag and parse a text
    Annotate(annotate::Args),
    /// Train a model on your own data
    Train(train::Args),
    /// Fill records from free text, given sample sentences
    Extract(extract::Args),
    /// Generate code from a database schema
    Codegen(codegen::Args),
    /// Act as an mdBook preprocessor
    Mdbook(mdbook::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
}

impl Cli {
    pub(crate) fn run(self) -> Result<()> {
        if self.quiet {
            exit::be_quiet();
        }
        let pending_model = match &self.verb {
            Verb::Train(args) => Some(args.out.as_path()),
            _ => None,
        };
        let project = || Project::load(self.config.as_deref(), self.reader.clone(), pending_model);
        match &self.verb {
            Verb::Render(args) => render::run(args, &project()?),
            Verb::Inspect(args) => inspect::run(args, &self.reader),
            Verb::Apply(args) => apply::run(args, &project()?),
            Verb::Filters(args) => filters::run(args, &project()?),
            Verb::Annotate(args) => annotate::run(args, &project()?),
            Verb::Train(args) => train::run(args, &project()?),
            Verb::Extract(args) => extract::run(args, &project()?),
            Verb::Codegen(args) => codegen::run(args, &project()?),
            Verb::Mdbook(args) => mdbook::run(args, project),
            Verb::Completions(args) => completions::run(args),
        }
    }
}

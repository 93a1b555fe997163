//! `wordform completions`.

use std::io::Write;

use anyhow::Result;
use clap::CommandFactory;
use clap::builder::PossibleValuesParser;
use clap_complete::Shell;

use crate::cli::Cli;

const EXAMPLES: &str = "\
Examples:
  wordform completions bash > ~/.local/share/bash-completion/completions/wordform
  wordform completions fish > ~/.config/fish/completions/wordform.fish";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The shell to complete in
    shell: Shell,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let names = || PossibleValuesParser::new(wordform_filters::filters().map(|f| f.name()));
    let offer_filters = |verb: clap::Command| {
        verb.mut_args(|arg| if arg.get_id() == "filter" { arg.value_parser(names()) } else { arg })
    };
    let mut command = Cli::command().mut_subcommands(offer_filters);
    // The generator panics on a failed write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "wordform", &mut script);
    Ok(std::io::stdout().write_all(&script)?)
}

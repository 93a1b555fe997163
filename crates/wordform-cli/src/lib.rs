//! The insides of the `wordform` command. Its interface is the command line; nothing here is a
//! stable Rust API.
//!
//! `cli` parses the arguments, `project` loads `wordform.toml`, and the verb's module in
//! `commands/` does the work. `exit` turns the outcome into a message and an exit code.
//!
//! For example, `wordform render letter.md --data people.csv --out out.md` decodes both files with
//! `input/`, parses the table with `data/`, renders the template with `engine/` and writes the
//! result with `output/`.

mod cli;
mod commands;
#[doc(hidden)]
pub mod data;
mod engine;
mod exit;
mod input;
mod line_by_line;
mod output;
mod project;

use std::process::ExitCode;

use clap::Parser;

#[doc(hidden)]
pub fn main() -> ExitCode {
    exit::report(cli::Cli::parse().run())
}

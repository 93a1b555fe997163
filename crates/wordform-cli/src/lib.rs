//! The insides of the `wordform` command. Its interface is the command line; nothing here
//! is a stable Rust API.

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

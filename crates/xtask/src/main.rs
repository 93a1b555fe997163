//! Maintenance tasks: `cargo xtask --help`.

mod cldr;
mod data;
mod files;
mod generate;
mod lexicon;
mod parser;
mod taggers;

use clap::Parser;

/// Derives the tables, trains the models and writes the generated docs.
#[derive(Parser)]
enum Task {
    /// Gather the public data that the other tasks read
    Data(data::Args),
    /// Derive the word tables from the lexicons
    Lexicon(lexicon::Args),
    /// Derive the currency and number tables from CLDR
    Cldr(cldr::Args),
    /// Derive the formats of dates, money and percentages from CLDR
    Formats(cldr::Args),
    /// Train the built-in tagger and entity recogniser
    Taggers(taggers::Args),
    /// Train the built-in dependency parser
    Parser(parser::Args),
    /// Write the filter reference, the Askama filters and the Python stubs from the registry
    Reference,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Data(args) => data::run(&args),
        Task::Lexicon(args) => lexicon::run(&args),
        Task::Cldr(args) => cldr::run(&args),
        Task::Formats(args) => cldr::formats::run(&args),
        Task::Taggers(args) => taggers::run(&args),
        Task::Parser(args) => parser::run(&args),
        Task::Reference => generate::run(),
    }
}

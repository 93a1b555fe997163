//! Maintenance tasks: `cargo xtask --help`.
//!
//! These tasks write the generated files that the other crates commit, so that a build needs no
//! outside data. `data` fetches the pinned public sources. From them, `lexicon` and `cldr` derive
//! the core's tables, and `taggers` and `parser` train the models. `generate` writes what comes
//! from the filter registry. For example, after a new plural is added to
//! `lexicon/overrides/nouns.txt`, `cargo xtask lexicon` puts it in the core's `plurals.txt`.
//! `docs/rebuilding.md` has the steps.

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

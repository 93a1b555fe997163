//! Derives the core's word tables from the public lexicons and the lists in `overrides/`.
//!
//! `sources` reads the lexicons, and `overrides` reads our corrections to them. The module for each
//! part of speech (`nouns`, `conjugations` and so on) then records the right entry for every word
//! that it knows. `draft` keeps only what the spelling rules get wrong, and `index` builds the hash
//! index for lookup. For example, `nouns` records both `cities` and `knives`, but only the second
//! needs a line: `-knife 2ves`.
//!
//! Without the public data, `patch` adds new overrides to the tables as they stand.

mod adjectives;
mod classes;
mod conjugations;
mod draft;
mod index;
mod names;
mod nouns;
mod overrides;
mod patch;
mod sources;
mod speech;
mod units;
mod usage;
mod verb_bases;

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use wordform::lexicon::{edit, regular, sounds, table, vocabulary};

use crate::data::Data;
use crate::files::in_repository;
use draft::Draft;
use sources::{Commonness, Sources};

const TABLES: &str = "crates/wordform/src/lexicon/tables";
/// The size of the Bloom filter. At ten bits a word, about 1% of other texts pass for words.
const BITS_PER_WORD: usize = 10;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    data: Data,
    /// Write nothing, and fail if a table is out of date
    #[arg(long)]
    check: bool,
}

pub fn run(Args { data, check }: &Args) -> Result<()> {
    if data.path("cmudict").exists() {
        return rebuild(data, *check);
    }
    println!(
        "There is no data in {}, so only the override lists are applied.",
        data.path("").display()
    );
    patch::apply(*check)
}

/// The tables that the override lists affect, apart from those of units and article usage.
fn word_drafts(sources: &Sources) -> Result<Vec<Draft>> {
    let verbs = conjugations::all(sources)?;
    let mut drafts = Vec::new();
    drafts.extend(nouns::drafts(sources, &verbs)?);
    drafts.extend(conjugations::drafts(&verbs)?);
    drafts.push(verb_bases::draft(sources, &verbs)?);
    drafts.extend(adjectives::drafts(sources)?);
    drafts.extend(speech::drafts(sources)?);
    drafts.extend(classes::drafts(sources, &verbs)?);
    Ok(drafts)
}

fn rebuild(data: &Data, only_check: bool) -> Result<()> {
    let sources = Sources::read(data)?;
    let mut drafts = word_drafts(&sources)?;
    drafts.push(units::draft(
        &data.source("cldr-json-48/cldr-json/cldr-units-full/main/en/units.json")?,
        &sources,
    )?);
    drafts.push(names::draft(&data.read("prepared/names.tsv")?, &sources));
    drafts.push(usage::draft(&data.source("prose")?, &sources)?);

    println!("| Table | Words known | Entries | Bytes |\n|---|--:|--:|--:|");
    for draft in drafts {
        let (name, known) = (draft.name, draft.words_known());
        let (lines, index) = draft.compile().with_context(|| format!("in the table {name}"))?;
        println!(
            "| {name} | {known} | {} | {} |",
            lines.lines().count(),
            lines.len() + index.len()
        );
        save_table(name, &lines, &index, only_check)?;
    }
    save("vocabulary.bits", &vocabulary_filter(&sources)?, only_check)
}

/// The Bloom filter of everyday words and names. A regular form is left out, since the core also
/// looks up a word's stem.
fn vocabulary_filter(sources: &Sources) -> Result<Vec<u8>> {
    let common =
        sources.spellings.iter().filter(|&(_, &commonness)| commonness == Commonness::Common);
    let is_acronym = |word: &str| word.chars().skip(1).any(char::is_uppercase);
    let is_abbreviation = |word: &str| !word.contains(['a', 'e', 'i', 'o', 'u', 'y']);
    let words =
        common.filter(|(word, _)| !is_acronym(word)).map(|(word, _)| word.to_ascii_lowercase());
    let words: BTreeSet<_> = words.filter(|word| !is_abbreviation(word)).collect();
    let is_stem = |word: &&String| {
        let stem = vocabulary::stem(word);
        stem == **word || !words.contains(&stem) || vocabulary::stem(&stem) != stem
    };
    let stems: Vec<_> = words.iter().filter(is_stem).collect();
    let mut filter = vec![0; stems.len() * BITS_PER_WORD / 8];
    let bytes = filter.len();
    for bit in stems.iter().flat_map(|word| vocabulary::bits(word, bytes)) {
        filter[bit / 8] |= 1 << (bit % 8);
    }
    ensure!(
        words.iter().all(|word| vocabulary::contains(&filter, word)),
        "the filter misses a word"
    );
    println!("| vocabulary | {} | {} | {bytes} |", words.len(), stems.len());
    Ok(filter)
}

fn save_table(name: &str, lines: &str, index: &[u8], only_check: bool) -> Result<()> {
    save(&format!("{name}.txt"), lines.as_bytes(), only_check)?;
    save(&format!("{name}.index"), index, only_check)
}

fn save(name: &str, content: &[u8], only_check: bool) -> Result<()> {
    let file = format!("{TABLES}/{name}");
    let path = in_repository(&file);
    if !std::fs::read(&path).is_ok_and(|old| old == content) {
        ensure!(!only_check, "{file} is out of date");
        std::fs::write(path, content).with_context(|| format!("cannot write {file}"))?;
    }
    Ok(())
}

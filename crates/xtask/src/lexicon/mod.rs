//! Derives the core's word tables from the public lexicons and the lists in `overrides/`.
//!
//! Each part of speech says what the right entry is for every word it knows. `draft` then keeps
//! only what the rules get wrong, and `index` lays that out for lookup.

mod adjectives;
mod conjugations;
mod draft;
mod index;
mod names;
mod nouns;
mod overrides;
mod sources;
mod speech;
mod verb_bases;

// The core's own rules and table reader, so that the tables fit them exactly.
#[path = "core/edit.rs"]
mod edit;
#[path = "core/regular.rs"]
mod regular;
#[path = "core/sounds.rs"]
mod sounds;
#[path = "core/table.rs"]
mod table;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::files::in_repository;
use sources::Sources;

#[derive(clap::Args)]
pub struct Args {
    /// The folder that holds lexicon/specialist-inflections.csv.gz and lexicon/cmudict.dict.gz
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// WordNet's database files (Debian: wordnet-base)
    #[arg(long, value_name = "DIR", default_value = "/usr/share/wordnet")]
    wordnet: PathBuf,
    /// The SCOWL word lists (Debian: wamerican, wamerican-large, wamerican-huge)
    #[arg(long, value_name = "DIR", default_value = "/usr/share/dict")]
    dict: PathBuf,
    /// Write nothing, and fail if a table is out of date
    #[arg(long)]
    check: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let sources = Sources::read(&args.data.join("lexicon"), &args.wordnet, &args.dict)?;
    let verbs = conjugations::all(&sources)?;
    let mut drafts = Vec::new();
    drafts.extend(nouns::drafts(&sources, &verbs)?);
    drafts.extend(conjugations::drafts(&verbs)?);
    drafts.push(verb_bases::draft(&sources, &verbs)?);
    drafts.extend(adjectives::drafts(&sources)?);
    drafts.extend(speech::drafts(&sources)?);

    println!("| Table | Words known | Entries | Bytes |\n|---|--:|--:|--:|");
    let mut total = 0;
    for draft in drafts {
        let (name, known) = (draft.name, draft.words_known());
        let (lines, index) = draft.compile().with_context(|| format!("in the table {name}"))?;
        let bytes = lines.len() + index.len();
        println!("| {name} | {known} | {} | {bytes} |", lines.lines().count());
        total += bytes;
        for (extension, content) in [("txt", lines.as_bytes()), ("index", &index)] {
            let file = format!("crates/wordform/src/lexicon/tables/{name}.{extension}");
            let path = in_repository(&file);
            if !std::fs::read(&path).is_ok_and(|old| old == content) {
                ensure!(!args.check, "{file} is out of date");
                std::fs::write(path, content).with_context(|| format!("cannot write {file}"))?;
            }
        }
    }
    println!("| all | | | {total} |");
    Ok(())
}

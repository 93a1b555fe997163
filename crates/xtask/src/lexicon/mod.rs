//! Derives the core's word tables from the public lexicons and the lists in `overrides/`.
//!
//! Each part of speech says what the right entry is for every word it knows. `draft` then keeps
//! only what the rules get wrong, and `index` lays that out for lookup.

mod adjectives;
mod classes;
mod conjugations;
mod draft;
mod index;
mod names;
mod nouns;
mod overrides;
mod sources;
mod speech;
mod units;
mod usage;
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
#[path = "core/vocabulary.rs"]
mod vocabulary;

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::files::{in_repository, read_text};
use sources::{Sources, Standing};

/// This many bits of the filter for each word let about one other text in a hundred through.
const BITS_PER_WORD: usize = 10;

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
    /// CLDR's English `units.json`. Without it, the table of units is kept as it is
    #[arg(long, value_name = "FILE")]
    units: Option<PathBuf>,
    /// The `names.tsv` that prepare.py writes. Without it, the table of names is kept
    #[arg(long, value_name = "FILE")]
    names: Option<PathBuf>,
    /// A folder of edited technical text. Without it, the table of article usage is kept
    #[arg(long, value_name = "DIR")]
    prose: Option<PathBuf>,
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
    drafts.extend(classes::drafts(&sources, &verbs)?);
    if let Some(units) = &args.units {
        drafts.push(units::draft(units, &sources)?);
    }
    if let Some(names) = &args.names {
        drafts.push(names::draft(&read_text(names)?, &sources));
    }
    if let Some(prose) = &args.prose {
        drafts.push(usage::draft(prose, &sources)?);
    }

    println!("| Table | Words known | Entries | Bytes |\n|---|--:|--:|--:|");
    for draft in drafts {
        let (name, known) = (draft.name, draft.words_known());
        let (lines, index) = draft.compile().with_context(|| format!("in the table {name}"))?;
        println!(
            "| {name} | {known} | {} | {} |",
            lines.lines().count(),
            lines.len() + index.len()
        );
        save(&format!("{name}.txt"), lines.as_bytes(), args.check)?;
        save(&format!("{name}.index"), &index, args.check)?;
    }
    save("vocabulary.bits", &vocabulary_filter(&sources)?, args.check)
}

/// The filter of everyday words and names. A regular form is left to its stem.
fn vocabulary_filter(sources: &Sources) -> Result<Vec<u8>> {
    let common = sources.spellings.iter().filter(|&(_, &standing)| standing == Standing::Common);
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

fn save(name: &str, content: &[u8], only_check: bool) -> Result<()> {
    let file = format!("crates/wordform/src/lexicon/tables/{name}");
    let path = in_repository(&file);
    if !std::fs::read(&path).is_ok_and(|old| old == content) {
        ensure!(!only_check, "{file} is out of date");
        std::fs::write(path, content).with_context(|| format!("cannot write {file}"))?;
    }
    Ok(())
}

//! Learns which article edited text puts before acronyms and names in code.
//!
//! No dictionary says that `RISC` is said as a word and `NVMe` is not, or that writers are divided
//! over `SQL`. Only the counts are kept, never the text.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::draft::{Draft, Role};
use super::overrides::Overrides;
use super::sounds;
use super::sources::{Commonness, Sources};
use crate::files::read_text;

/// A word must follow an article in this many different phrases to be judged.
const LEAST_PHRASES: usize = 4;
/// If only one collection has it, one writer's habit could decide, so it needs this many.
const LEAST_IN_ONE_COLLECTION: usize = 12;
/// Both articles are in use if the rarer has at least one phrase in this many, and two in all.
const RARER_SHARE: usize = 12;
/// The same for a word with only one likely pronunciation. Its rarer article is probably a typo, so
/// it needs a larger share.
const TYPO_SHARE: usize = 3;
const TEXT_FILES: [&str; 6] = ["gz", "html", "md", "pod", "rst", "txt"];

#[derive(Default)]
struct Tally {
    /// The words around each use, with `a` and with `an`. A phrase that is repeated counts once.
    phrases: [BTreeSet<String>; 2],
    collections: BTreeSet<PathBuf>,
}

pub fn overrides_only() -> Result<Draft> {
    let mut draft = Draft::by_ending("article_usage", |_| String::new());
    for word in Overrides::read("sounds")?.texts("either")? {
        draft.add(word, "either".to_owned(), Role::Exception);
    }
    Ok(draft)
}

/// `folder` has a folder for each collection of documents.
pub fn draft(folder: &Path, sources: &Sources) -> Result<Draft> {
    let mut tallies = BTreeMap::<String, Tally>::new();
    for collection in entries(folder)? {
        for file in text_files(&collection)? {
            // A manual's folder also holds files in other encodings.
            let Ok(text) = read_text(&file) else { continue };
            let words: Vec<_> = without_tags(&text).split_whitespace().map(str::to_owned).collect();
            for [before, article, word, after] in words.array_windows() {
                let Some(article) = ["a", "an"].iter().position(|known| known == article) else {
                    continue;
                };
                let Some(word) = candidate(word, sources) else { continue };
                let tally = tallies.entry(word.to_owned()).or_default();
                tally.phrases[article]
                    .insert(format!("{before} {after}").replace(|c: char| !c.is_alphabetic(), ""));
                tally.collections.insert(collection.clone());
            }
        }
    }
    let mut draft = overrides_only()?;
    for (word, Tally { phrases, collections }) in tallies {
        let [a, an] = phrases.map(|phrases| phrases.len());
        let key = word.to_ascii_lowercase();
        // Capitals that cannot be said as a word have one pronunciation, so the rarer article is
        // likely a typo.
        let has_one_reading = word != key && (!sounds::can_be_said(&key) || key.starts_with('u'));
        let share = if has_one_reading { TYPO_SHARE } else { RARER_SHARE };
        let entry = match a.min(an) {
            rarer if rarer > 1 && rarer * share >= a + an => "either",
            rarer if a + an < LEAST_PHRASES || TYPO_SHARE * rarer > a + an => continue,
            _ if collections.len() == 1 && a + an < LEAST_IN_ONE_COLLECTION => continue,
            _ if a > an && has_one_reading && sounds::name_starts_with_vowel(key.as_bytes()[0]) => {
                "either"
            }
            _ if a > an => "a",
            _ => "an",
        };
        // The rules already give `a` to a long word that can be pronounced, so it needs no entry.
        if entry == "a"
            && word == key
            && key.len() > 3
            && sounds::can_be_said(&key)
            && !key.starts_with(['u', 'x'])
        {
            continue;
        }
        draft.add(&word, entry.to_owned(), Role::Exception);
    }
    Ok(draft)
}

/// The start of a token, if it is no ordinary word and could begin with either kind of sound.
fn candidate<'a>(token: &'a str, sources: &Sources) -> Option<&'a str> {
    let token = token.trim_start_matches(['`', '"', '\'', '*', '(', '“']);
    let word = token.split(|c: char| !c.is_ascii_alphanumeric()).next()?;
    let is_in_capitals = !word.contains(char::is_lowercase);
    let is_in_one_case = is_in_capitals || !word.contains(char::is_uppercase);
    let lower = word.to_ascii_lowercase();
    let is_ordinary = sources.commonness(&lower) == Commonness::Common
        && (lower.len() > 3 || !is_in_capitals && lower.contains(['a', 'e', 'i', 'o', 'u']));
    let may_differ = lower.starts_with(['f', 'h', 'l', 'm', 'n', 'r', 's', 'u', 'x']);
    (word.len() > 1 && is_in_one_case && may_differ && !is_ordinary).then_some(word)
}

fn without_tags(text: &str) -> String {
    let pieces = text.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, rest)| rest));
    pieces.collect()
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries =
        std::fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    entries.map(|entry| Ok(entry?.path())).collect()
}

fn text_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in entries(folder)?.into_iter().filter(|path| !path.is_symlink()) {
        if path.is_dir() {
            files.extend(text_files(&path)?);
        } else if path
            .extension()
            .is_some_and(|found| TEXT_FILES.iter().any(|known| found == *known))
        {
            files.push(path);
        }
    }
    Ok(files)
}

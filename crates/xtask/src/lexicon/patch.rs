//! Applies the override lists to the committed tables, with no public data.
//!
//! With empty sources, the drafts hold just what the override lists say. Each entry of theirs that a
//! committed table gets wrong is put into it, and every other line stays. A full rebuild can go
//! further, since it also knows the dictionary's words that are made from a new one.

use anyhow::{Context, Result};

use super::sources::Sources;
use super::{TABLES, save_table, units, usage, word_drafts};
use crate::files::{in_repository, read_text};

pub fn apply(only_check: bool) -> Result<()> {
    let sources = Sources::default();
    let mut drafts = word_drafts(&sources)?;
    drafts.extend([units::overrides_only()?, usage::overrides_only()?]);
    for draft in drafts {
        let name = draft.name;
        let old = read_text(&in_repository(&format!("{TABLES}/{name}.txt")))?;
        let (new, index) = draft.patch(&old).with_context(|| format!("in the table {name}"))?;
        for line in new.lines().filter(|&line| !old.lines().any(|known| known == line)) {
            println!("{name}: {line}");
        }
        save_table(name, &new, &index, only_check)?;
    }
    Ok(())
}

#[test]
fn the_committed_tables_follow_the_override_lists() {
    apply(true).expect("run `cargo xtask lexicon`");
}

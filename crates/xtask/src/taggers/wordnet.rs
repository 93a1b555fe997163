//! Reads what the models use of WordNet: parts of speech, kinds of noun, and names.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};

use crate::files::read_text;

pub const PARTS: [&str; 4] = ["noun", "verb", "adj", "adv"];

#[derive(Default)]
pub struct WordNet {
    /// For each part of speech that a word has, how often sense-tagged text uses it so.
    pub uses: BTreeMap<String, [Option<u32>; 4]>,
    /// WordNet's topic number (person, group, artifact, …) for a common noun's first sense.
    pub noun_kinds: BTreeMap<String, u8>,
    /// Capitalised nouns, each with its kind.
    pub names: Vec<(String, &'static str)>,
}

impl WordNet {
    pub fn read(folder: &Path) -> Result<Self> {
        let mut wordnet = Self::default();
        let mut first_senses = BTreeMap::new();
        for (at, part) in PARTS.iter().enumerate() {
            let index = read_text(&folder.join(format!("index.{part}")))?;
            for fields in records(&index).filter(|fields| !fields[0].contains('_')) {
                if at == 0 {
                    let senses: usize = fields[2].parse()?;
                    first_senses
                        .insert(fields[0].to_owned(), fields[fields.len() - senses].to_owned());
                } else {
                    wordnet.uses.entry(fields[0].into()).or_default()[at] = Some(0);
                }
            }
        }
        for fields in records(&read_text(&folder.join("data.noun"))?) {
            wordnet
                .add_nouns(&fields, &first_senses)
                .with_context(|| format!("synset {}", fields[0]))?;
        }
        for fields in records(&read_text(&folder.join("cntlist.rev"))?) {
            let (word, sense) = fields[0].split_once('%').context("a sense key has no %")?;
            let part = ["1", "2", "35", "4"].iter().position(|codes| codes.contains(&sense[..1]));
            if let (Some(uses), Some(part)) = (wordnet.uses.get_mut(word), part) {
                let count: u32 = fields[2].parse()?;
                uses[part] = uses[part].map(|sum| sum + count);
            }
        }
        Ok(wordnet)
    }

    fn add_nouns(
        &mut self,
        synset: &[&str],
        first_senses: &BTreeMap<String, String>,
    ) -> Result<()> {
        let (file, count) = (synset[1].parse()?, usize::from_str_radix(synset[3], 16)?);
        let is_instance = synset.contains(&"@i");
        for word in synset[4..].iter().step_by(2).take(count) {
            if word.starts_with(char::is_uppercase) {
                let kind = match (file, is_instance) {
                    (18, true) => "person",
                    (18, false) => "people",
                    (15 | 17, true) => "place",
                    (14, _) => "group",
                    // The Latin names of animals and plants.
                    (5 | 20, _) => continue,
                    _ => "thing",
                };
                self.names.push((word.replace('_', " "), kind));
            } else if let Some(first) = first_senses.get(*word) {
                self.uses.entry((*word).into()).or_default()[0] = Some(0);
                if first == synset[0] {
                    self.noun_kinds.insert((*word).into(), file);
                }
            }
        }
        Ok(())
    }
}

/// The fields of each line but the licence's, up to any gloss.
fn records(text: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with(' '));
    lines.map(|line| line.split_whitespace().take_while(|&field| field != "|").collect())
}

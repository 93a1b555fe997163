//! Reads the override lists: `[section]` lines, each followed by items.

use anyhow::{Context, Result, ensure};

use crate::files::{in_repository, read_text};

pub struct Overrides {
    file: String,
    text: String,
}

/// A word with its other forms.
pub struct Item<'a> {
    pub word: &'a str,
    pub forms: Vec<&'a str>,
    /// Whether it also stands for unknown words that end, or begin, with it.
    pub is_affix: bool,
}

impl Overrides {
    pub fn read(name: &str) -> Result<Self> {
        let file = format!("crates/xtask/src/lexicon/overrides/{name}.txt");
        Ok(Self { text: read_text(&in_repository(&file))?, file })
    }

    /// The items of a section, as they are written.
    pub fn texts(&self, section: &str) -> Result<impl Iterator<Item = &str> + use<'_>> {
        let (_, rest) = (self.text.split_once(&format!("\n[{section}]\n")))
            .with_context(|| format!("{} has no section [{section}]", self.file))?;
        let lines = rest.lines().take_while(|line| !line.starts_with('['));
        Ok(lines.filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace))
    }

    /// The items of a section, each of which must have at least `forms` forms after its word.
    pub fn items(&self, section: &str, forms: usize) -> Result<Vec<Item<'_>>> {
        self.texts(section)?
            .map(|item| {
                let bare = item.trim_start_matches(['-', '^']);
                let mut parts: Vec<_> = bare.split('/').collect();
                let is_word = |part: &&str| {
                    !part.is_empty()
                        && part.bytes().all(|b| b.is_ascii_lowercase() || b.is_ascii_digit())
                };
                ensure!(
                    parts.len() > forms && parts.iter().all(is_word),
                    "{}: `{item}` in [{section}] needs {} or more lowercase words",
                    self.file,
                    forms + 1
                );
                Ok(Item { word: parts.remove(0), forms: parts, is_affix: bare.len() < item.len() })
            })
            .collect()
    }

    pub fn words(&self, section: &str) -> Result<Vec<&str>> {
        Ok(self.items(section, 0)?.into_iter().map(|item| item.word).collect())
    }
}

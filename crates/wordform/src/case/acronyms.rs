//! The acronyms that an inflector knows: the built-in ones and a project's own.

use std::sync::Arc;

use super::known;
use crate::inflector::{Inflector, InflectorBuilder};

#[derive(Clone, Debug, Default)]
pub(crate) struct Acronyms {
    /// In the order of their lower case.
    own: Option<Arc<Vec<Change>>>,
}

#[derive(Clone, Debug)]
struct Change {
    spelling: Box<str>,
    /// False hides a built-in acronym.
    known: bool,
}

impl Acronyms {
    pub(crate) const fn new() -> Self {
        Self { own: None }
    }

    /// The canonical spelling of a known acronym, given in any case.
    pub(crate) fn get(&self, word: &str) -> Option<&str> {
        if let Some(own) = &self.own
            && let Ok(index) = search(own, word)
        {
            return own[index].known.then_some(&own[index].spelling);
        }
        known::find(word)
    }

    fn set(&mut self, spelling: &str, known: bool) {
        let spelling = spelling.trim();
        if spelling.is_empty() {
            return;
        }
        let own = Arc::make_mut(self.own.get_or_insert_default());
        let change = Change { spelling: spelling.into(), known };
        match search(own, spelling) {
            Ok(index) => own[index] = change,
            Err(index) => own.insert(index, change),
        }
    }
}

fn search(changes: &[Change], word: &str) -> Result<usize, usize> {
    fn folded(text: &str) -> impl Iterator<Item = char> {
        text.chars().flat_map(char::to_lowercase)
    }
    changes.binary_search_by(|change| folded(&change.spelling).cmp(folded(word)))
}

impl Inflector {
    /// The canonical spelling of a word, if it is a known acronym.
    ///
    /// ```
    /// let inflector = wordform::Inflector::new();
    /// assert_eq!(inflector.acronym("oauth"), Some("OAuth"));
    /// assert_eq!(inflector.acronym("CAT"), None);
    /// ```
    pub fn acronym(&self, word: &str) -> Option<&str> {
        self.acronyms.get(word)
    }
}

impl InflectorBuilder {
    /// Adds an acronym, in the spelling that it should keep.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.acronym("pvp"), Some("PvP"));
    /// ```
    pub fn acronym(mut self, spelling: &str) -> Self {
        self.inflector.acronyms.set(spelling, true);
        self
    }

    /// Makes an acronym, built in or added, an ordinary word.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().remove_acronym("id").build();
    /// assert_eq!(inflector.acronym("ID"), None);
    /// ```
    pub fn remove_acronym(mut self, word: &str) -> Self {
        self.inflector.acronyms.set(word, false);
        self
    }

    /// Goes back to the built-in acronyms.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().acronym("PvP").remove_acronym("id");
    /// let inflector = builder.reset_acronyms().build();
    /// assert_eq!((inflector.acronym("pvp"), inflector.acronym("id")), (None, Some("ID")));
    /// ```
    pub fn reset_acronyms(mut self) -> Self {
        self.inflector.acronyms = Acronyms::new();
        self
    }
}

//! The acronyms that an inflector knows: the built-in ones and a project's own.

use std::sync::Arc;

use super::known;
use crate::inflector::{Inflector, InflectorBuilder};

#[derive(Clone, Debug, Default)]
pub(crate) struct Acronyms {
    /// The project's additions and removals, sorted by their lowercase spelling.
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
        match self.own.as_ref().and_then(|own| Some(&own[search(own, word).ok()?])) {
            Some(own) => own.known.then_some(&own.spelling),
            None => known::find(word),
        }
    }

    /// The canonical spelling of the acronym that `word` is, or is built on with a version
    /// number or a plural `s`: `sha256`, `urls`.
    pub(super) fn stem(&self, word: &str) -> Option<&str> {
        self.get(word).or_else(|| {
            let stem = match word.strip_suffix(['s', 'S']) {
                // `oss` and `hrs` are abbreviations of their own.
                Some(stem) if stem.ends_with(['s', 'S']) || stem == "hr" => return None,
                Some(stem) => stem,
                None => word.trim_end_matches(|last: char| last.is_ascii_digit()),
            };
            (stem.len() < word.len()).then(|| self.get(stem))?
        })
    }

    /// The length of an acronym such as `OAuth` that starts `text` in exactly its own spelling.
    #[inline]
    pub(super) fn mixed_case_prefix(&self, text: &str) -> Option<usize> {
        let own = self.own.iter().flat_map(|own| own.iter().map(|change| &*change.spelling));
        let first = text.as_bytes().first();
        known::MIXED_CASE
            .into_iter()
            .chain(own)
            .filter(|spelling| spelling.as_bytes().first() == first)
            .filter(|spelling| self.starts_word(spelling, text))
            .map(str::len)
            .max()
            .or_else(|| known::brand_prefix(text, &known::ONE_WORD_BRANDS))
    }

    fn starts_word(&self, spelling: &str, text: &str) -> bool {
        text.strip_prefix(spelling).is_some_and(|rest| {
            !rest.strip_prefix('s').unwrap_or(rest).starts_with(char::is_lowercase)
                && spelling.contains(char::is_lowercase)
                && self.get(spelling) == Some(spelling)
        })
    }

    /// Appends `word` in its canonical spelling if it is built on a known acronym.
    pub(super) fn push(&self, word: &str, out: &mut String) -> bool {
        let Some(acronym) = self.stem(word) else {
            return false;
        };
        out.push_str(acronym);
        out.extend(word.chars().skip(acronym.chars().count()).map(|c| c.to_ascii_lowercase()));
        true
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

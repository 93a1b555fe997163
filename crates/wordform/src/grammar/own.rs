//! A list of a project's own words.

use std::collections::HashMap;
use std::sync::Arc;

use crate::text::fold;

/// Entries that can be found by any of their spellings, in any case. Copies share the list
/// until one of them changes it.
#[derive(Clone, Debug)]
pub(crate) struct OwnWords<T>(Option<Arc<List<T>>>);

#[derive(Clone, Debug)]
struct List<T> {
    /// By headword (such as a noun's singular): the entry and its other spellings (such as the
    /// plural).
    entries: HashMap<String, (T, Vec<String>)>,
    /// For each other spelling, the headwords of the entries that have it, oldest first.
    owners: HashMap<String, Vec<String>>,
}

impl<T> Default for OwnWords<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> OwnWords<T> {
    pub(crate) const fn new() -> Self {
        Self(None)
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// The entry whose headword is `word`, or else the newest that has it as another spelling.
    #[inline]
    pub(crate) fn find(&self, word: &str) -> Option<&T> {
        let list = self.0.as_ref()?;
        let word = fold(word);
        let by_other_spelling = || list.entries.get(list.owners.get(&*word)?.last()?);
        list.entries.get(&*word).or_else(by_other_spelling).map(|(entry, _)| entry)
    }
}

impl<T: Clone> OwnWords<T> {
    /// Adds an entry, replacing any with the same headword.
    pub(crate) fn insert<'a>(
        &mut self,
        headword: &str,
        others: impl IntoIterator<Item = &'a str>,
        entry: T,
    ) {
        self.remove(headword);
        let headword = fold(headword.trim()).into_owned();
        if headword.is_empty() {
            return;
        }
        let empty = || Arc::new(List { entries: HashMap::new(), owners: HashMap::new() });
        let list = Arc::make_mut(self.0.get_or_insert_with(empty));
        let others: Vec<_> = others.into_iter().map(|other| fold(other).into_owned()).collect();
        for other in &others {
            list.owners.entry(other.clone()).or_default().push(headword.clone());
        }
        list.entries.insert(headword, (entry, others));
    }

    pub(crate) fn remove(&mut self, headword: &str) {
        let headword = fold(headword.trim());
        let Some(list) = self.0.as_mut().filter(|list| list.entries.contains_key(&*headword))
        else {
            return;
        };
        let list = Arc::make_mut(list);
        for other in list.entries.remove(&*headword).into_iter().flat_map(|(_, others)| others) {
            list.owners.entry(other).or_default().retain(|owner| *owner != headword);
        }
        if list.entries.is_empty() {
            self.0 = None;
        }
    }
}

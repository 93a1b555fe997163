//! Words with numbers and frequencies.

use std::cmp::Reverse;
use std::collections::HashMap;

use smol_str::SmolStr;

/// Counts words, and numbers them from 0 in the order that they first appear.
///
/// ```
/// use wordform_nlp::Vocabulary;
/// use wordform_nlp::split::{Splitter, WordTokenizer};
///
/// let vocabulary: Vocabulary = WordTokenizer::new().split("to be, or not to be").into_iter().collect();
/// assert_eq!((vocabulary.len(), vocabulary.total(), vocabulary.frequency("be")), (4, 6, 2));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Vocabulary {
    ids: HashMap<SmolStr, usize>,
    entries: Vec<(SmolStr, u64)>,
    total: u64,
}

impl Vocabulary {
    /// An empty vocabulary.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Vocabulary::new().total(), 0);
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// Counts one more use of a word, and returns its number.
    ///
    /// ```
    /// let mut vocabulary = wordform_nlp::Vocabulary::new();
    /// assert_eq!(["a", "b", "a"].map(|word| vocabulary.add(word)), [0, 1, 0]);
    /// ```
    pub fn add(&mut self, word: &str) -> usize {
        self.add_count(word, 1)
    }

    /// Counts several uses of a word, and returns its number. This is how a saved list is loaded.
    ///
    /// ```
    /// let mut vocabulary = wordform_nlp::Vocabulary::new();
    /// vocabulary.add_count("the", 500);
    /// assert_eq!(vocabulary.frequency("the"), 500);
    /// ```
    pub fn add_count(&mut self, word: &str, count: u64) -> usize {
        let id = self.id(word).unwrap_or_else(|| {
            let word = SmolStr::new(word);
            self.ids.insert(word.clone(), self.entries.len());
            self.entries.push((word, 0));
            self.entries.len() - 1
        });
        self.entries[id].1 = self.entries[id].1.saturating_add(count);
        self.total = self.total.saturating_add(count);
        id
    }

    /// A word's number.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Vocabulary::from_iter(["a", "b"]).id("b"), Some(1));
    /// ```
    pub fn id(&self, word: &str) -> Option<usize> {
        self.ids.get(word).copied()
    }

    /// The word with a number.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Vocabulary::from_iter(["a", "b"]).word(1), Some("b"));
    /// ```
    pub fn word(&self, id: usize) -> Option<&str> {
        self.entries.get(id).map(|(word, _)| word.as_str())
    }

    /// How often a word was counted.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Vocabulary::from_iter(["a", "b", "a"]).frequency("a"), 2);
    /// ```
    pub fn frequency(&self, word: &str) -> u64 {
        self.id(word).map_or(0, |id| self.entries[id].1)
    }

    /// A word's share of all uses, from 0 to 1.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Vocabulary::from_iter(["a", "b"]).probability("a"), 0.5);
    /// ```
    pub fn probability(&self, word: &str) -> f64 {
        self.frequency(word) as f64 / self.total.max(1) as f64
    }

    /// The number of uses of all words.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Vocabulary::from_iter(["a", "b", "a"]).total(), 3);
    /// ```
    pub fn total(&self) -> u64 {
        self.total
    }

    /// The number of distinct words.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Vocabulary::from_iter(["a", "b", "a"]).len(), 2);
    /// ```
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether it holds no words.
    ///
    /// ```
    /// assert!(wordform_nlp::Vocabulary::new().is_empty());
    /// ```
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Each word with its frequency, in the order of their numbers.
    ///
    /// ```
    /// let vocabulary = wordform_nlp::Vocabulary::from_iter(["a", "b", "b"]);
    /// assert_eq!(vocabulary.iter().collect::<Vec<_>>(), [("a", 1), ("b", 2)]);
    /// ```
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&str, u64)> + ExactSizeIterator {
        self.entries.iter().map(|(word, count)| (word.as_str(), *count))
    }

    /// The `count` most frequent words. Of two that tie, the earlier comes first.
    ///
    /// ```
    /// let vocabulary = wordform_nlp::Vocabulary::from_iter(["a", "b", "b"]);
    /// assert_eq!(vocabulary.most_frequent(1), [("b", 2)]);
    /// ```
    pub fn most_frequent(&self, count: usize) -> Vec<(&str, u64)> {
        let mut words: Vec<_> = self.iter().collect();
        words.sort_by_key(|&(_, frequency)| Reverse(frequency));
        words.truncate(count);
        words
    }
}

impl<S: AsRef<str>> Extend<S> for Vocabulary {
    fn extend<I: IntoIterator<Item = S>>(&mut self, words: I) {
        for word in words {
            self.add(word.as_ref());
        }
    }
}

impl<S: AsRef<str>> FromIterator<S> for Vocabulary {
    fn from_iter<I: IntoIterator<Item = S>>(words: I) -> Self {
        let mut vocabulary = Self::new();
        vocabulary.extend(words);
        vocabulary
    }
}

//! Builds a model's lexicon from clusters, vectors and word lists.
//!
//! Each source gives a word a small class number, which the model uses as a feature. If a list puts
//! `tea` and `mead` in the class `drink`, a model that was trained only on `tea` can label `mead`
//! too. Vectors are too large to store, so `grouping` sorts them into classes first. `section`
//! packs all the numbers into the table that `Lexicon` reads.

mod grouping;

use std::collections::{BTreeMap, BTreeSet};

use super::bad_data;
use crate::model::lexicon::{CLUSTER_BITS, MAX_LISTS};
use crate::model::{Table, Word, Writer};
use crate::{Error, WordClusters, WordVectors};

/// Words past this many in a file of vectors are left out. Such files list common words first.
const MAX_VECTORS: usize = 200_000;
/// The deepest cluster whose path fits in 32 bits.
const MAX_DEPTH: usize = 31;

/// What a model knows of words beyond its examples. It helps most with words that the examples
/// lack, and adds about nine bytes a word to the model.
///
/// ```
/// use wordform_nlp::train::{Format, TaggerTrainer, WordFeatures};
///
/// let features = WordFeatures::new().classes([("tea", "drink"), ("mead", "drink"), ("jam", "food")]);
/// let examples = Format::Tagged.read("tea|DRINK\njam|FOOD")?;
/// let tagger = TaggerTrainer::new().word_features(features).train(&examples)?;
/// assert_eq!(tagger.tag(&["mead"])[0].tag(), "DRINK");
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct WordFeatures {
    words: BTreeMap<u64, Known>,
    paths: Vec<u32>,
    lists: usize,
}

#[derive(Clone, Copy, Default)]
struct Known {
    /// For the word in lower case, and capitalised.
    clusters: [u16; 2],
    vector: u16,
    classes: [usize; MAX_LISTS],
}

impl WordFeatures {
    /// Knows no words.
    ///
    /// ```
    /// let trainer = wordform_nlp::train::TaggerTrainer::new().word_features(Default::default());
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses Brown clusters, in place of any given before. With over 2,047, the closest are merged.
    ///
    /// ```
    /// let clusters = wordform_nlp::WordClusters::from_reader("00\ttea\n01\tjam\n".as_bytes())?;
    /// let features = wordform_nlp::train::WordFeatures::new().clusters(&clusters);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    #[must_use]
    pub fn clusters(mut self, clusters: &WordClusters) -> Self {
        let packed = |path: &str, depth: usize| {
            path.bytes().take(depth).rfold(1, |packed, bit| packed << 1 | u32::from(bit == b'1'))
        };
        let mut distinct = BTreeSet::new();
        distinct.extend(clusters.iter().map(|(_, path)| path));
        let at_depth =
            |depth| distinct.iter().map(|path| packed(path, depth)).collect::<BTreeSet<_>>();
        let fits = |&depth: &usize| at_depth(depth).len() < 1 << CLUSTER_BITS;
        let depth = (1..=MAX_DEPTH).rev().find(fits).unwrap_or(1);
        self.paths = at_depth(depth).into_iter().collect();
        self.words.values_mut().for_each(|known| known.clusters = [0; 2]);
        // `Apple` and `APPLE` share one entry, which takes the cluster of the commoner.
        let mut words: Vec<_> = clusters.iter().zip(clusters.vocabulary().iter()).collect();
        words.sort_by_key(|(_, (_, count))| std::cmp::Reverse(*count));
        for ((word, path), _) in words.into_iter().rev() {
            let (word, path) = (Word::new(word), packed(path, depth));
            let cluster = 1 + self.paths.partition_point(|&other| other < path) as u16;
            self.words.entry(word.key).or_default().clusters[usize::from(word.is_capitalised())] =
                cluster;
        }
        self
    }

    /// Uses the first 200,000 word vectors, in place of any given before. Words with like vectors
    /// are grouped into about a thousand classes, and the model stores only each word's class.
    ///
    /// ```
    /// let vectors = wordform_nlp::WordVectors::from_reader("tea 1 0\njam 0 1\n".as_bytes())?;
    /// let features = wordform_nlp::train::WordFeatures::new().vectors(&vectors);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    #[must_use]
    pub fn vectors(mut self, vectors: &WordVectors) -> Self {
        let (words, points): (Vec<_>, Vec<_>) = vectors.iter().take(MAX_VECTORS).unzip();
        self.words.values_mut().for_each(|known| known.vector = 0);
        for (word, class) in words.into_iter().zip(grouping::classes(&points)).rev() {
            self.words.entry(Word::new(word).key).or_default().vector = class;
        }
        self
    }

    /// Adds a list of words, each with a class of your choosing. Case is ignored, and a word that
    /// is listed with several classes has that set as its class. A model holds up to four lists,
    /// and makes most use of the first.
    ///
    /// ```
    /// let features = wordform_nlp::train::WordFeatures::new().classes([("run", "noun"), ("run", "verb")]);
    /// ```
    #[must_use]
    pub fn classes(
        mut self,
        list: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
    ) -> Self {
        let mut words = BTreeMap::<_, BTreeSet<String>>::new();
        for (word, class) in list {
            words.entry(Word::new(word.as_ref()).key).or_default().insert(class.as_ref().into());
        }
        let mut numbers = BTreeMap::new();
        for (key, classes) in words {
            let next = numbers.len() + 1;
            if let Some(class) = self.words.entry(key).or_default().classes.get_mut(self.lists) {
                *class = *numbers.entry(classes).or_insert(next);
            }
        }
        self.lists += 1;
        self
    }

    /// The bytes that `Lexicon::read` takes.
    pub(crate) fn section(&self) -> Result<Vec<u8>, Error> {
        if self.lists > MAX_LISTS {
            let lists = self.lists;
            return Err(bad_data(format!(
                "there are {lists} lists of word classes, but the limit is {MAX_LISTS}"
            )));
        }
        let rows = self.words.values().map(|known| known.classes).chain([[0; MAX_LISTS]]);
        let rows: Vec<_> = rows.collect::<BTreeSet<_>>().into_iter().collect();
        if rows.len() > 1 << 16 {
            return Err(bad_data(
                "the lists of word classes have over 65,535 combinations of classes",
            ));
        }
        let entries = self.words.iter().map(|(&key, known)| {
            let [lower, capitalised] = known.clusters.map(u64::from);
            let row = rows.partition_point(|row| *row < known.classes) as u64;
            (
                key,
                lower
                    | capitalised << CLUSTER_BITS
                    | u64::from(known.vector) << (2 * CLUSTER_BITS)
                    | row << 32,
            )
        });
        let mut writer = Writer::default();
        Table::write(&mut writer, entries.collect());
        let paths: Vec<_> =
            [&0].into_iter().chain(&self.paths).flat_map(|path| path.to_le_bytes()).collect();
        let rows: Vec<_> =
            rows.iter().flatten().flat_map(|&class| (class as u16).to_le_bytes()).collect();
        Ok(writer.bytes(&paths).bytes(&rows).finish())
    }
}

impl std::fmt::Debug for WordFeatures {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("WordFeatures").field("words", &self.words.len()).finish_non_exhaustive()
    }
}

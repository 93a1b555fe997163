//! What the network looks at. A change here needs a new format version and a retrained model.

use super::TRAIT_ROWS;
use crate::entities::names::Names;
use crate::model::{Word, capital_style, feature, hash_text, key};

/// How many words the network sees to judge one.
pub(crate) const SLOTS: usize = 13;
pub(crate) const TRAITS: usize = 17;
/// The ends of a name are looked for no further than this many words away.
const FURTHEST: usize = 8;

/// Small words that stand inside names: "Bank of England", "Procter & Gamble".
const LINKS: [u64; 8] =
    [key("of"), key("for"), key("and"), key("&"), key("-"), key("'s"), key("de"), key("al")];

/// A sentence as the linear model and the network see it. Each list is padded with two blank
/// entries at each end.
pub(crate) struct Context<'a> {
    pub(crate) words: &'a [Word],
    pub(crate) tags: &'a [u64],
    /// The class of the listed name that each word lies in, and its place there.
    pub(crate) marks: Vec<u64>,
    pub(crate) style: u64,
}

impl<'a> Context<'a> {
    pub(crate) fn new(words: &'a [Word], tags: &'a [u64], names: &Names) -> Self {
        Self { words, tags, marks: names.find(words), style: capital_style(words) }
    }

    /// The indexes of the words that the network sees to judge the word `at`: its neighbours, both
    /// ends of its run of capitalised words with their neighbours, and the nearest noun on each
    /// side.
    pub(crate) fn slots(&self, at: usize) -> [usize; SLOTS] {
        let before =
            (at.saturating_sub(FURTHEST)..at).rev().take_while(|&at| self.is_in_run(at)).count();
        let after = (at + 1..at + FURTHEST).take_while(|&at| self.is_in_run(at)).count();
        let (first, last) = (at - before, at + after);
        // A noun nearby often says what a name is: "the village of Mola", "Mola is a small town".
        let nouns = [hash_text("NN"), hash_text("NNS")];
        let is_noun = |at: &usize| nouns.contains(&self.tags[*at]);
        let noun_before = (0..first).rev().take(FURTHEST).find(is_noun).unwrap_or(0);
        let noun_after = (last + 1..self.words.len()).take(FURTHEST).find(is_noun).unwrap_or(0);
        [
            at - 2,
            at - 1,
            at,
            at + 1,
            at + 2,
            noun_before,
            first - 2,
            first - 1,
            first,
            last,
            last + 1,
            last + 2,
            noun_after,
        ]
    }

    fn is_in_run(&self, at: usize) -> bool {
        let is_capitalised = |at: usize| self.words[at].is_capitalised();
        is_capitalised(at)
            || LINKS.contains(&self.words[at].key)
                && is_capitalised(at - 1)
                && is_capitalised(at + 1)
    }

    /// The numbers of the learnt rows that describe a word.
    pub(crate) fn traits(&self, at: usize) -> [u16; TRAITS] {
        let word = &self.words[at];
        let (entry, case) = (&word.entry, word.case as u64);
        let values = [
            word.shape,
            case << 8 | self.style << 1 | u64::from(at == 2),
            case << 8 | word.length.min(10) as u64,
            word.prefix(2),
            word.prefix(3),
            word.suffix(1),
            word.suffix(2),
            word.suffix(3),
            self.tags[at],
            self.marks[at] << 3 | case,
            entry.cluster(),
            entry.cluster_in_other_case(),
            entry.broad_cluster(8),
            entry.class(0),
            entry.class(1) << 3 | case,
            entry.class(2),
            entry.class(3),
        ];
        std::array::from_fn(|kind| {
            (feature(kind as u64, [values[kind]]) % TRAIT_ROWS as u64) as u16
        })
    }
}

//! What a model knows of words beyond its training sentences: clusters and classes.
//!
//! Brown clusters are the leaves of a binary tree in which words that are used alike, such as `cat`
//! and `dog`, lie close together. They let a model treat a rare word as it does its neighbours.
//!
//! A word is stored once, in lower case. Its 48 bits hold, from the lowest: the Brown cluster of
//! its lower-case form (11), that of its capitalised form (11), its vector's class (10) and the
//! number of its row of listed classes (16). Zero always means unknown.

use super::bytes::{Bytes, Reader};
use super::table::{Table, TableView};
use super::word::Case;
use crate::Error;

/// How many lists of word classes a model can hold.
pub(crate) const MAX_LISTS: usize = 4;
pub(crate) const CLUSTER_BITS: u32 = 11;
/// A vector's class is one of up to 31 broad classes, and one of up to 32 within that.
pub(crate) const BRANCH_BITS: u32 = 5;

#[derive(Clone, Debug)]
pub(crate) struct Lexicon {
    words: Table,
    paths: Bytes,
    class_rows: Bytes,
}

/// What is known of one word.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Entry {
    /// The path to the cluster of the word as written: a 1, and then the branches, last first.
    path: u32,
    /// The same for the word capitalised if it is not, and in lower case if it is.
    other_path: u32,
    vector: u16,
    classes: [u16; MAX_LISTS],
}

impl Entry {
    pub(super) const EMPTY: Self =
        Self { path: 0, other_path: 0, vector: 0, classes: [0; MAX_LISTS] };

    #[inline]
    pub(crate) fn cluster(&self) -> u64 {
        self.path.into()
    }

    /// The cluster's ancestor, `depth` branches from the root.
    #[inline]
    pub(crate) fn broad_cluster(&self, depth: u32) -> u64 {
        u64::from(self.path & ((1 << depth) - 1)) << 1 | u64::from(self.path != 0)
    }

    #[inline]
    pub(crate) fn cluster_in_other_case(&self) -> u64 {
        self.other_path.into()
    }

    #[inline]
    pub(crate) fn vector_class(&self) -> u64 {
        self.vector.into()
    }

    #[inline]
    pub(crate) fn broad_vector_class(&self) -> u64 {
        (self.vector >> BRANCH_BITS).into()
    }

    /// The word's class in the numbered list.
    #[inline]
    pub(crate) fn class(&self, list: usize) -> u64 {
        self.classes[list].into()
    }
}

impl Lexicon {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
        Ok(Self {
            words: Table::read(reader)?,
            paths: reader.bytes()?,
            class_rows: reader.bytes()?,
        })
    }

    #[inline]
    pub(super) fn view(&self) -> LexiconView<'_> {
        let (paths, class_rows) = (self.paths.as_chunks().0, self.class_rows.as_chunks().0);
        LexiconView { words: self.words.view(), paths, class_rows }
    }
}

#[derive(Clone, Copy)]
pub(super) struct LexiconView<'a> {
    words: TableView<'a>,
    paths: &'a [[u8; 4]],
    class_rows: &'a [[u8; 2 * MAX_LISTS]],
}

impl LexiconView<'_> {
    #[inline]
    pub(super) fn get(self, key: u64, case: Case) -> Entry {
        let bits = self.words.get(key);
        let path = |shift: u32| {
            let cluster = (bits >> shift) as usize & ((1 << CLUSTER_BITS) - 1);
            self.paths.get(cluster).map_or(0, |&path| u32::from_le_bytes(path))
        };
        let shift = if matches!(case, Case::Lower | Case::NoLetters) { 0 } else { CLUSTER_BITS };
        let row = self.class_rows.get((bits >> 32) as usize).copied().unwrap_or_default();
        Entry {
            path: path(shift),
            other_path: path(CLUSTER_BITS - shift),
            vector: (bits as u32 >> (2 * CLUSTER_BITS)) as u16,
            classes: std::array::from_fn(|list| {
                u16::from_le_bytes([row[2 * list], row[2 * list + 1]])
            }),
        }
    }
}

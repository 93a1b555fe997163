//! Common words that always have the same label, and so need no scoring: about a third of a text
//! for the tagger, and half for the recogniser.

use super::{Reader, Table, Word};
use crate::Error;

#[derive(Clone, Debug)]
pub(crate) struct FixedLabels(Table);

#[inline]
fn key(word: &Word) -> u64 {
    super::mix(word.key, word.case as u64)
}

impl FixedLabels {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
        Table::read(reader).map(Self)
    }

    #[inline]
    pub(crate) fn label(&self, word: &Word) -> Option<usize> {
        // The table checks only 16 bits of a key, so the value holds 32 more. A rare word must
        // never be taken for a listed one.
        let (key, value) = (key(word), self.0.view().get(key(word)));
        (value >> 16 == key >> 32).then_some(usize::from(value as u16))
    }

    /// The bytes that [`Self::read`] takes, from each word of a corpus and its label. A word's
    /// labels that are rarer than one in `noise_ratio` are taken for mistakes.
    #[cfg(feature = "train")]
    pub(crate) fn section<'w>(
        corpus: impl Iterator<Item = (&'w str, usize)>,
        noise_ratio: usize,
    ) -> Vec<u8> {
        use std::collections::{BTreeMap, HashMap};

        const COMMON: usize = 100;

        let mut words = HashMap::<_, BTreeMap<_, usize>>::new();
        for (word, label) in corpus {
            *words.entry(key(&Word::new(word))).or_default().entry(label).or_default() += 1;
        }
        let entries = words.into_iter().filter_map(|(key, counts)| {
            let total: usize = counts.values().sum();
            let (label, _) =
                counts.into_iter().find(|(_, count)| (total - count) * noise_ratio < total)?;
            (total >= COMMON).then_some((key, key >> 32 << 16 | label as u64))
        });
        let mut writer = super::Writer::default();
        Table::write(&mut writer, entries.collect());
        writer.finish()
    }
}

//! A whole sequence's features, held for learning.

/// The hashed features of each item of a sequence.
#[derive(Clone, Debug, Default)]
pub(crate) struct Features {
    hashes: Vec<u64>,
    ends: Vec<usize>,
}

impl Features {
    /// Adds features to the item being described.
    #[inline]
    pub(crate) fn extend(&mut self, features: impl IntoIterator<Item = u64>) {
        self.hashes.extend(features);
    }

    /// Ends one item and starts the next.
    #[inline]
    pub(crate) fn end_item(&mut self) {
        self.ends.push(self.hashes.len());
    }

    /// Adds a whole item.
    #[cfg(feature = "train")]
    pub(crate) fn push_item(&mut self, features: &[u64]) {
        self.extend(features.iter().copied());
        self.end_item();
    }

    pub(crate) fn items(&self) -> impl ExactSizeIterator<Item = &[u64]> {
        let start = |item: usize| item.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.ends.iter().enumerate().map(move |(item, &end)| &self.hashes[start(item)..end])
    }
}

//! The reading that the extractor settles on for one clause.

use std::ops::Range;

use super::text::Slot;

pub(super) struct Decision {
    pub(super) model: usize,
    pub(super) slots: Vec<Slot>,
    pub(super) words: Range<usize>,
    pub(super) confidence: f32,
    /// Ranks the clauses of one text. It is the confidence, plus a bonus for matching more words or
    /// fields.
    pub(super) strength: f32,
}

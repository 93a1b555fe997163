//! A linear model's weights, quantised to a byte each and read in place.
//!
//! Most features are rare and speak for or against only a few classes: those keep three
//! (class, weight) pairs inside their table slot. The rest point to a full row, and rows are added
//! sixteen classes at a time.

use super::bytes::{Bytes, Reader, damaged};
use super::table::Table;
use crate::Error;

/// The most classes that a model may have.
pub(crate) const MAX_CLASSES: usize = 1024;
/// How many classes are scored at once.
pub(super) const LANES: usize = 16;
/// In place of a slot's first class: the slot holds the offset of a full row.
pub(super) const FULL_ROW: u8 = u8::MAX;
const BATCH: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Weights {
    classes: usize,
    table: Table,
    rows: Bytes,
}

impl Weights {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let classes = reader.number()?;
        if !(1..=MAX_CLASSES).contains(&classes) {
            return Err(damaged(format_args!("it claims {classes} labels")));
        }
        Ok(Self { classes, table: Table::read(reader)?, rows: reader.bytes()? })
    }

    pub(crate) fn classes(&self) -> usize {
        self.classes
    }

    /// The length of a buffer for [`Self::score`]: the classes, and some padding.
    pub(crate) fn width(&self) -> usize {
        self.classes.next_multiple_of(LANES)
    }

    /// Sets each class's score to the sum of its weights for `features`, and the padding to
    /// `i16::MIN`. Up to 256 features cannot overflow.
    pub(crate) fn score(&self, features: &[u64], scores: &mut [i16]) {
        let (table, rows) = (self.table.view(), &*self.rows);
        scores.fill(0);
        for batch in features.chunks(BATCH) {
            // Sorting the slots without a branch lets all the cache misses overlap.
            let (mut short, mut shorts) = ([0; BATCH], 0);
            let (mut full, mut fulls) = ([0; BATCH], 0);
            for &feature in batch {
                let value = table.get(feature);
                let is_full = value as u8 == FULL_ROW;
                (short[shorts % BATCH], full[fulls % BATCH]) = (value, (value >> 16) as u32);
                shorts += usize::from(!is_full & (value != 0));
                fulls += usize::from(is_full);
            }
            for (block, sums) in scores.as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
                add_rows(rows.get(block * LANES..).unwrap_or_default(), &full[..fulls], sums);
            }
            for value in &short[..shorts] {
                for &[class, weight] in &value.to_le_bytes().as_chunks().0[..3] {
                    if let Some(score) = scores.get_mut(usize::from(class)) {
                        *score = score.wrapping_add(i16::from(weight as i8));
                    }
                }
            }
        }
        scores[self.classes..].fill(i16::MIN);
    }
}

#[inline]
fn add_rows(rows: &[u8], offsets: &[u32], sums: &mut [i16; LANES]) {
    let mut total = *sums;
    for &offset in offsets {
        if let Some(row) = rows.get(offset as usize..).and_then(<[u8]>::first_chunk::<LANES>) {
            total =
                std::array::from_fn(|lane| total[lane].wrapping_add(i16::from(row[lane] as i8)));
        }
    }
    *sums = total;
}

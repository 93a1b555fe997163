//! A linear model's weights, quantised to a byte each and read in place.
//!
//! Most features are rare and speak for or against only a few classes: those keep three
//! (class, weight) pairs inside their table slot. The rest point to a full row, and rows are added
//! in vector registers.

use super::bytes::{Bytes, Reader, damaged};
use super::table::Table;
use crate::Error;

/// The most classes that a model may have.
pub(crate) const MAX_CLASSES: usize = 1024;
/// Buffers of scores are padded to a multiple of this.
pub(super) const LANES: usize = 16;
/// A slot with this in place of its first class holds the offset of a full row.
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
            let mut values = [0; BATCH];
            let values = &mut values[..batch.len()];
            table.get_all(batch, values);
            let (mut full, mut short) = (0, 0);
            for &value in values.iter().rev() {
                let is_full = value as u8 == FULL_ROW;
                full = full << 1 | u64::from(is_full);
                short = short << 1 | u64::from(!is_full & (value != 0));
            }
            let offsets = chosen(values, full).map(|value| (value >> 16) as usize);
            let done = add_rows::<{ 4 * LANES }>(rows, offsets.clone(), scores, 0);
            let done = add_rows::<{ 2 * LANES }>(rows, offsets.clone(), scores, done);
            add_rows::<LANES>(rows, offsets, scores, done);
            for value in chosen(values, short) {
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

/// The values whose bits are set in `bits`. Picking them by a mask avoids a hard-to-predict branch
/// for each.
#[inline]
fn chosen(values: &[u64], mut bits: u64) -> impl Iterator<Item = u64> + Clone {
    std::iter::from_fn(move || {
        let value = values.get(bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(*value)
    })
}

/// Adds the rows to the scores from `start`, in as many whole blocks of `N` as fit. Returns the
/// index of the first score that is left.
#[inline]
fn add_rows<const N: usize>(
    rows: &[u8],
    offsets: impl Iterator<Item = usize> + Clone,
    scores: &mut [i16],
    mut start: usize,
) -> usize {
    for sums in scores[start..].as_chunks_mut::<N>().0 {
        let (rows, mut total) = (rows.get(start..).unwrap_or_default(), *sums);
        for row in offsets.clone().filter_map(|offset| rows.get(offset..)?.first_chunk::<N>()) {
            for (sum, &weight) in total.iter_mut().zip(row) {
                *sum = sum.wrapping_add(i16::from(weight as i8));
            }
        }
        (*sums, start) = (total, start + N);
    }
    start
}

//! The weights of the moves, read in place.
//!
//! A parse is mostly look-ups in this table, so it is built for them alone: a feature takes four
//! bytes (a byte of its hash, then a weight for each move) in one of two adjacent slots.

use super::features::FEATURES;
use crate::Error;
use crate::model::{Bytes, Reader, damaged};

type Slot = [u8; 4];
type Bucket = [Slot; 2];

/// The scale is stored as an integer, after multiplying it by this.
const SCALE_PRECISION: f32 = 1000.0;

#[derive(Clone, Debug)]
pub(crate) struct MoveWeights {
    /// The size, in these quantised weights, of one training update.
    pub scale: f32,
    buckets: Bytes,
}

/// A feature's bucket, and the byte that tells it from others there.
#[inline]
fn locate(feature: u64, buckets: usize) -> (usize, u8) {
    let hash = feature.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((((hash >> 32) * buckets as u64) >> 32) as usize, (hash >> 24) as u8)
}

impl MoveWeights {
    pub fn read(reader: &mut Reader) -> Result<Self, Error> {
        let (scale, buckets) = (reader.number()? as f32 / SCALE_PRECISION, reader.bytes()?);
        if buckets.len() < size_of::<Bucket>() {
            return Err(damaged("its table of moves has no slots"));
        }
        Ok(Self { scale, buckets })
    }

    /// The sum of the features' weights for each move.
    #[inline]
    pub fn score(&self, features: &[u64; FEATURES]) -> [i32; 3] {
        let buckets = self.buckets.as_chunks::<{ size_of::<Bucket>() }>().0;
        // This loop only loads, so that its cache misses overlap; the next one is vectorised.
        let mut found = [[0; 8]; FEATURES];
        for (found, &feature) in found.iter_mut().zip(features) {
            let (at, check) = locate(feature, buckets.len());
            let checks = u64::from(check) * (1 << 32 | 1);
            *found = (u64::from_le_bytes(buckets[at]) ^ checks).to_le_bytes();
        }
        let mut sums = [0; 3];
        for &slot in found.as_flattened().as_chunks().0 {
            let slot = i32::from_le_bytes(slot);
            let slot = if slot & 0xff == 0 { slot } else { 0 };
            sums =
                [sums[0] + (slot << 16 >> 24), sums[1] + (slot << 8 >> 24), sums[2] + (slot >> 24)];
        }
        sums
    }

    /// The bytes that [`Self::read`] takes, about `max_bytes` at most. `rows` has the features that
    /// matter most first; one whose bucket is full is left out.
    #[cfg(feature = "train")]
    pub fn write(rows: &[(u64, [f32; 3])], max_bytes: usize) -> Vec<u8> {
        let largest =
            rows.iter().flat_map(|row| row.1).fold(1.0, |most, weight| weight.abs().max(most));
        let parts = (SCALE_PRECISION * f32::from(i8::MAX) / largest).floor();
        let length = (max_bytes / size_of::<Bucket>()).min(4 * rows.len()).max(1);
        let mut buckets = vec![Bucket::default(); length];
        for &(feature, weights) in rows {
            let (at, check) = locate(feature, length);
            let [shift, left, right] =
                weights.map(|weight| (weight * parts / SCALE_PRECISION).round() as i8 as u8);
            let is_free = |slot: &Slot| slot[1..] == [0; 3];
            let place = buckets[at].iter_mut().find(|slot| is_free(slot) || slot[0] == check);
            if let Some(slot) = place.filter(|slot| is_free(slot)) {
                *slot = [check, shift, left, right];
            }
        }
        let buckets = buckets.as_flattened().as_flattened();
        crate::model::Writer::default().number(parts as usize).bytes(buckets).finish()
    }
}

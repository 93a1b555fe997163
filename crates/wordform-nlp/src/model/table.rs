//! A perfect hash table from 64-bit hashes to 48-bit values, read in place.
//!
//! A key picks a bucket, and the bucket's *pilot*, found when the table was built, sends it to a
//! slot of its own. A look-up is therefore two loads and no branch. Slots keep 16 bits of their
//! key, so one absent key in 65,536 is taken for a present one.

use super::bytes::{Bytes, Reader, damaged};
use super::hash::GOLDEN;
use crate::Error;

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pilots: Bytes,
    slots: Bytes,
}

/// A [`Table`] opened for a run of look-ups.
#[derive(Clone, Copy)]
pub(crate) struct TableView<'a> {
    pilots: &'a [[u8; 2]],
    slots: &'a [[u8; 8]],
}

impl Table {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let (pilots, slots) = (reader.bytes()?, reader.bytes()?);
        if pilots.len() < 2 || slots.len() < 8 {
            return Err(damaged("a table has no slots"));
        }
        Ok(Self { pilots, slots })
    }

    #[inline]
    pub(crate) fn view(&self) -> TableView<'_> {
        TableView { pilots: self.pilots.as_chunks().0, slots: self.slots.as_chunks().0 }
    }
}

impl TableView<'_> {
    /// The key's value, or 0 if it has none.
    #[inline]
    pub(crate) fn get(self, key: u64) -> u64 {
        value_in(self.slot(key, self.pilot(key)), key)
    }

    /// Each key's value. A loop for each step lets more of the cache misses overlap.
    #[inline]
    pub(crate) fn get_all(self, keys: &[u64], values: &mut [u64]) {
        values.iter_mut().zip(keys).for_each(|(value, &key)| *value = self.pilot(key).into());
        values
            .iter_mut()
            .zip(keys)
            .for_each(|(value, &key)| *value = self.slot(key, *value as u16));
        values.iter_mut().zip(keys).for_each(|(value, &key)| *value = value_in(*value, key));
    }

    #[inline]
    fn pilot(self, key: u64) -> u16 {
        u16::from_le_bytes(self.pilots[scatter(key, self.pilots.len())])
    }

    #[inline]
    fn slot(self, key: u64, pilot: u16) -> u64 {
        u64::from_le_bytes(self.slots[slot_of(key, pilot, self.slots.len())])
    }
}

#[inline]
fn value_in(slot: u64, key: u64) -> u64 {
    std::hint::select_unpredictable(slot as u16 == key as u16, slot >> 16, 0)
}

#[inline]
fn scatter(key: u64, length: usize) -> usize {
    ((u128::from(key.wrapping_mul(GOLDEN)) * length as u128) >> 64) as usize
}

#[inline]
fn slot_of(key: u64, pilot: u16, length: usize) -> usize {
    scatter(key.rotate_left(32) ^ u64::from(pilot).wrapping_mul(0xbf58_476d_1ce4_e5b9), length)
}

#[cfg(any(feature = "train", feature = "extract"))]
impl Table {
    /// Writes a table of keys and their values, which must fit in 48 bits.
    pub(crate) fn write(writer: &mut super::Writer, mut entries: Vec<(u64, u64)>) {
        entries.sort_unstable();
        entries.dedup_by_key(|entry| entry.0);
        let mut buckets = vec![Vec::new(); entries.len() / 4 + 1];
        for &entry in &entries {
            let bucket = scatter(entry.0, buckets.len());
            buckets[bucket].push(entry);
        }
        let mut length = entries.len();
        let (pilots, slots) = loop {
            length += length / 100 + 1;
            if let Some(placed) = place(&buckets, length) {
                break placed;
            }
        };
        let slots: Vec<_> = slots.iter().map(|slot| slot.unwrap_or(0).to_le_bytes()).collect();
        writer.bytes(pilots.as_flattened()).bytes(slots.as_flattened());
    }
}

/// Finds each bucket a pilot that puts its keys in free slots, fullest bucket first.
#[cfg(any(feature = "train", feature = "extract"))]
#[allow(clippy::type_complexity)]
fn place(buckets: &[Vec<(u64, u64)>], length: usize) -> Option<(Vec<[u8; 2]>, Vec<Option<u64>>)> {
    let mut order: Vec<usize> = (0..buckets.len()).collect();
    order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));
    let (mut pilots, mut slots) = (vec![[0; 2]; buckets.len()], vec![None; length]);
    let mut chosen = Vec::new();
    for bucket in order {
        let pilot = (0..=u16::MAX).find(|&pilot| {
            chosen.clear();
            buckets[bucket].iter().all(|&(key, _)| {
                let slot = slot_of(key, pilot, length);
                let free = slots[slot].is_none() && !chosen.contains(&slot);
                chosen.push(slot);
                free
            })
        })?;
        pilots[bucket] = pilot.to_le_bytes();
        for (&slot, &(key, value)) in chosen.iter().zip(&buckets[bucket]) {
            slots[slot] = Some(value << 16 | key & 0xffff);
        }
    }
    Some((pilots, slots))
}

//! The layout of a table's index, which `cargo xtask lexicon` writes and [`Table`] reads.
//!
//! An index has two parts:
//!
//! 1. The *sieve* is a set of bits. Each ending in the table sets the bit that its letters hash to.
//!    If a word's last letters hash to a clear bit, the table has no such ending.
//! 2. The *buckets* are a cuckoo hash table. A key's hash names two buckets of two slots each, and
//!    the key lies in one of those four slots, so a search never looks further. A slot holds the
//!    offset of the key's line and a *fingerprint*, which is a few more bits of the hash. A line is
//!    read only if its fingerprint matches.
//!
//! `phf` and `fst` would both replace this, but make a plural two to six times as slow; see
//! `docs/measurements/words.md`.
//!
//! [`Table`]: super::table::Table

use super::pieces::{all_pieces, last_eight};

/// The size of the sieve.
pub const SIEVE_BYTES: usize = 4096;
/// An ending sets one bit for its last four letters, for a first look, and one for its last eight.
pub const SIFTED_LETTERS: [usize; 2] = [4, 8];
/// A slot is a little-endian `u32`. This many low bits are the offset, and the rest the fingerprint.
pub const OFFSET_BITS: u32 = 18;

/// The golden ratio as an integer. Multiplying by it mixes a number's bits into the high ones.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// Where a key may lie.
#[derive(Debug)]
pub struct Place {
    pub buckets: [usize; 2],
    /// It is never zero, so it matches no empty slot.
    pub fingerprint: u32,
}

impl Place {
    /// The place of a key in an index of `buckets` buckets. `mark` says that it is an affix.
    #[inline]
    pub fn of(mark: Option<u8>, key: &[u8], buckets: usize) -> Self {
        let hash = hash(mark, key);
        // The hash is cut in three: 24 bits for each bucket, and the low ones for the fingerprint.
        // Multiplying and shifting scales 24 bits to a bucket's number, which spares a division.
        let bucket = |bits: u64| (((bits & 0xff_ffff) * buckets as u64) >> 24) as usize;
        let fingerprint = (hash as u32 >> 2) & (u32::MAX >> OFFSET_BITS);
        Self { buckets: [bucket(hash >> 40), bucket(hash >> 16)], fingerprint: fingerprint | 1 }
    }
}

/// Multiplies the two halves of the key, and folds the two halves of the product together.
#[inline]
fn hash(mark: Option<u8>, key: &[u8]) -> u64 {
    let [head, tail] = if key.len() >= 4 { all_pieces(key) } else { [last_eight(key), 0] };
    let mark_and_length = u64::from(mark.unwrap_or(0)) << 8 | key.len() as u64;
    let product = u128::from(head ^ GOLDEN) * u128::from(tail ^ !GOLDEN ^ mark_and_length);
    product as u64 ^ (product >> 64) as u64
}

/// The bit of the sieve for the last `letters` of a word's `last_eight`.
#[inline]
pub(crate) fn sieve_bit(last_eight: u64, letters: usize) -> usize {
    let ending = last_eight >> (64 - 8 * letters);
    (ending.wrapping_mul(GOLDEN) >> (64 - (8 * SIEVE_BYTES).ilog2())) as usize
}

/// The bits of the sieve that an ending sets.
pub fn sieve_bits(ending: &[u8]) -> [usize; 2] {
    SIFTED_LETTERS.map(|letters| sieve_bit(last_eight(ending), ending.len().min(letters)))
}

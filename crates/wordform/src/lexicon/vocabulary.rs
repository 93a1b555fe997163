//! Tells everyday words and names from codes and acronyms, without listing the words.
//!
//! It is a Bloom filter: each word sets a few bits, and a text whose bits are all set is taken for a
//! word. No word is ever missed, and about one other text in a hundred passes for one.

use super::regular;

/// How many bits each word sets.
const PROBES: u64 = 7;

/// The bits that stand for a word in a filter of `bytes` bytes.
pub fn bits(word: &str, bytes: usize) -> impl Iterator<Item = usize> {
    // This is the FNV-1a hash, whose two halves give the first bit and the step to the next.
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = word.bytes().fold(0xcbf2_9ce4_8422_2325, mix);
    let (first, step) = (hash >> 32, hash & 0xffff_ffff);
    (0..PROBES).map(move |probe| ((first + probe * step) % (8 * bytes as u64)) as usize)
}

/// The word that a filter holds in place of a regular plural or verb form.
pub fn stem(word: &str) -> String {
    regular::verb_base(word).apply(word)
}

/// Whether a filter holds a word, which is in lowercase ASCII, or its stem.
pub fn contains(filter: &[u8], word: &str) -> bool {
    let holds =
        |word: &str| bits(word, filter.len()).all(|bit| filter[bit / 8] >> (bit % 8) & 1 == 1);
    let edit = regular::verb_base(word);
    // A stem that is only cut short needs no allocation.
    holds(word)
        || match edit.ending {
            "" => edit.cut > 0 && holds(&word[..word.len() - edit.cut]),
            _ => holds(&stem(word)),
        }
}

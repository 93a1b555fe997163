//! Feature hashing. Model files hold only these hashes, so the functions never change within a
//! format version, and give the same values on every platform.

/// 2⁶⁴ divided by the golden ratio: an odd multiplier that spreads bits well.
pub(super) const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// Combines two values, in order, into a hash.
#[inline]
pub(crate) const fn mix(first: u64, second: u64) -> u64 {
    let product = (first ^ 0x2d35_8dcc_aa6c_78a5) as u128 * (second ^ GOLDEN) as u128;
    (product >> 64) as u64 ^ product as u64
}

/// The hash of a feature: the number of its template, and the values that fill it.
#[inline]
pub(crate) fn feature<const N: usize>(template: u64, values: [u64; N]) -> u64 {
    values.into_iter().fold(mix(template, 0), mix)
}

/// The hash of a text, case and all.
#[inline]
pub(crate) fn hash_text(text: impl AsRef<[u8]>) -> u64 {
    let bytes = text.as_ref();
    let (words, rest) = bytes.as_chunks::<8>();
    let last = rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
    let words = words.iter().map(|word| u64::from_le_bytes(*word));
    mix(words.fold(bytes.len() as u64, mix), last)
}

//! Reads a short word as a few integers, without a loop.
//!
//! Words differ in length, so a processor often guesses wrongly where a loop over their letters
//! ends. Each wrong guess costs about as much as the rest of a plural. Reading a fixed number of
//! four-byte pieces, which overlap in a short word, leaves nothing to guess.

/// Where four pieces of four bytes start that cover a word of 4 to 16 bytes.
///
/// For `chocolate` they are `choc`, `olat`, `hoco` and `late`. Of a longer word, they cover the
/// first eight bytes and the last eight.
#[inline]
pub(crate) fn piece_starts(length: usize) -> [usize; 4] {
    let (last, inner) = (length - 4, usize::from(length >= 8) * 4);
    [0, inner, last - inner, last]
}

/// The piece that starts at `at`, with its first byte lowest.
#[inline]
pub(crate) fn piece(word: &[u8], at: usize) -> u64 {
    word[at..].first_chunk().map_or(0, |bytes| u64::from(u32::from_le_bytes(*bytes)))
}

/// All four pieces of a word of four or more bytes, two to an integer.
#[inline]
pub(crate) fn all_pieces(word: &[u8]) -> [u64; 2] {
    let [a, b, c, d] = piece_starts(word.len());
    [piece(word, a) | piece(word, b) << 32, piece(word, c) | piece(word, d) << 32]
}

/// Up to eight last bytes of a word, with the last one highest and zeros below the first.
#[inline]
pub(crate) fn last_eight(word: &[u8]) -> u64 {
    if word.len() < 4 {
        return word.iter().fold(0, |bits, &byte| bits >> 8 | u64::from(byte) << 56);
    }
    let start = word.len().saturating_sub(8);
    let missing = 8 - (word.len() - start);
    piece(word, word.len() - 4) << 32 | piece(word, start) << (8 * missing)
}

/// The same as [`last_eight`] in its top four bytes, with one read fewer.
#[inline]
pub(crate) fn last_four(word: &[u8]) -> u64 {
    if word.len() < 4 { last_eight(word) } else { piece(word, word.len() - 4) << 32 }
}

//! A read-only hash table that is used where it lies in the binary.

/// Marks a key that stands for every word that ends with it.
pub(crate) const ENDING: u8 = b'-';
/// Marks a key that stands for every word that begins with it.
pub(crate) const BEGINNING: u8 = b'^';
/// The entry of a word that follows the rules although a shorter key covers it.
pub(crate) const REGULAR: &str = "=";
/// The longest ending or beginning that can be a key.
pub(crate) const LONGEST_AFFIX: usize = 15;
/// The shortest ending that can be a key. This many last letters choose a word's filter.
pub(crate) const SHORTEST_ENDING: usize = 3;
/// How many filters an index starts with.
pub(crate) const FILTERS: usize = 1024;
/// The low bits of a slot, which hold its line's offset. The rest hold a fingerprint.
pub(crate) const OFFSET_BITS: u32 = 18;

/// Lines of a key, a space and an entry, with an index over them.
///
/// The index is `FILTERS` 16-bit sets of the lengths of ending worth trying, then the buckets of
/// a cuckoo table, two 32-bit slots each. All are little-endian. Most words are in no table,
/// and learn so from one hash with no branch that is hard to predict.
pub(crate) struct Table<'a> {
    pub(crate) lines: &'a str,
    pub(crate) index: &'a [u8],
}

/// Where a key may lie.
pub(crate) struct Place {
    pub(crate) buckets: [usize; 2],
    /// Never zero, so it matches no empty slot.
    pub(crate) fingerprint: u32,
}

impl Place {
    #[inline]
    pub(crate) fn of(mark: Option<u8>, key: &[u8], buckets: usize) -> Self {
        let hash = hash(key, mark.map_or(0, u64::from));
        let bucket = |bits: u64| (((bits & 0xff_ffff) * buckets as u64) >> 24) as usize;
        let fingerprint = (hash >> 32) as u32 >> OFFSET_BITS | 1;
        Self { buckets: [bucket(hash), bucket(hash >> 24)], fingerprint }
    }
}

/// The first and last bytes of a key of four or more, from four overlapping reads. They cover up to
/// sixteen bytes without a loop.
#[inline(always)]
pub(crate) fn cover(key: &[u8]) -> [u64; 2] {
    let read = |at: usize| key[at..].first_chunk().map_or(0, |b| u64::from(u32::from_le_bytes(*b)));
    let (last, inner) = (key.len() - 4, usize::from(key.len() >= 8) * 4);
    [read(0) << 32 | read(inner), read(last) << 32 | read(last - inner)]
}

#[inline(always)]
fn hash(key: &[u8], seed: u64) -> u64 {
    let length = key.len();
    let [head, tail] = match length {
        4.. => cover(key),
        _ => [key.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte)), 0],
    };
    let product = u128::from(head ^ 0x9e37_79b9_7f4a_7c15 ^ seed << 7)
        * u128::from(tail ^ 0xd1b5_4a32_d192_ed03 ^ length as u64);
    (product as u64 ^ (product >> 64) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(16)
}

/// The filter that the last letters of `word` choose.
#[inline]
pub(crate) fn filter_of(word: &[u8]) -> Option<usize> {
    let &[a, b, c] = word.last_chunk::<SHORTEST_ENDING>()?;
    let mixed = u32::from_le_bytes([a, b, c, 0]).wrapping_mul(0x9e37_79b1);
    Some((mixed >> (32 - FILTERS.ilog2())) as usize)
}

impl<'a> Table<'a> {
    /// The entry of `word`, or else of its longest ending.
    #[inline]
    pub(crate) fn find(&self, word: &str) -> Option<&'a str> {
        let word = word.as_bytes();
        self.get(None, word).or_else(|| self.longest_ending(word)).filter(|&entry| entry != REGULAR)
    }

    /// The entry of `word`, or else of its longest beginning.
    pub(crate) fn find_by_beginning(&self, word: &str) -> Option<&'a str> {
        let word = word.as_bytes();
        let mut beginnings = (1..=word.len().min(LONGEST_AFFIX)).rev().map(|end| &word[..end]);
        self.get(None, word)
            .or_else(|| beginnings.find_map(|beginning| self.get(Some(BEGINNING), beginning)))
            .filter(|&entry| entry != REGULAR)
    }

    #[inline]
    fn longest_ending(&self, word: &[u8]) -> Option<&'a str> {
        let filter = self.index.as_chunks().0[filter_of(word)?];
        let fitting = u16::MAX >> (LONGEST_AFFIX - word.len().min(LONGEST_AFFIX));
        let mut lengths = u16::from_le_bytes(filter) & fitting;
        while let Some(length) = lengths.checked_ilog2() {
            if let Some(entry) = self.get(Some(ENDING), &word[word.len() - length as usize..]) {
                return Some(entry);
            }
            lengths ^= 1 << length;
        }
        None
    }

    #[inline]
    fn get(&self, mark: Option<u8>, key: &[u8]) -> Option<&'a str> {
        let buckets = self.index[2 * FILTERS..].as_chunks::<8>().0;
        let place = Place::of(mark, key, buckets.len());
        let [first, second] = place.buckets.map(|bucket| u64::from_le_bytes(buckets[bucket]));
        [first as u32, (first >> 32) as u32, second as u32, (second >> 32) as u32]
            .into_iter()
            .filter(|slot| slot >> OFFSET_BITS == place.fingerprint)
            .find_map(|slot| self.entry_at(slot as usize % (1 << OFFSET_BITS), mark, key))
    }

    #[inline(never)]
    fn entry_at(&self, offset: usize, mark: Option<u8>, key: &[u8]) -> Option<&'a str> {
        let line = self.lines.as_bytes().get(offset..)?;
        let rest = line.strip_prefix(mark.as_slice())?.strip_prefix(key)?.strip_prefix(b" ")?;
        let start = self.lines.len() - rest.len();
        self.lines.get(start..start + rest.iter().position(|&byte| byte == b'\n')?)
    }
}

//! A read-only hash table that is used where it lies in the binary.

/// Marks a key that stands for every word that ends with it.
pub(crate) const ENDING: u8 = b'-';
/// Marks a key that stands for every word that begins with it.
pub(crate) const BEGINNING: u8 = b'^';
/// The entry of a word that follows the rules although a shorter key covers it.
pub(crate) const REGULAR: &str = "=";
/// The shortest ending that can be a key.
pub(crate) const SHORTEST_ENDING: usize = 3;
/// The longest ending or beginning that can be a key.
pub(crate) const LONGEST_AFFIX: usize = 12;
/// The sieve knows each ending by its last four letters, for a first look, and by its last eight.
pub(crate) const SIFTED_LETTERS: [usize; 2] = [4, 8];
/// The bytes of the sieve.
pub(crate) const SIEVE: usize = 4096;
/// The low bits of a slot, which hold its line's offset. The rest hold a fingerprint.
pub(crate) const OFFSET_BITS: u32 = 18;

/// Lines of a key, a space and an entry, with an index over them.
///
/// The index is a sieve with a bit set for each ending, then the buckets of a cuckoo table, two
/// little-endian 32-bit slots each. Most words are in no table, and learn so from one hash.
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
    #[inline(always)]
    pub(crate) fn of(mark: Option<u8>, key: &[u8], buckets: usize) -> Self {
        let [head, tail] = match key.len() {
            4.. => cover(key),
            _ => [last_eight(key), 0],
        };
        let seed = u64::from(mark.unwrap_or(0)) << 8 | key.len() as u64;
        let product = u128::from(head ^ GOLDEN) * u128::from(tail ^ !GOLDEN ^ seed);
        let hash = product as u64 ^ (product >> 64) as u64;
        let bucket = |bits: u64| (((bits & 0xff_ffff) * buckets as u64) >> 24) as usize;
        let fingerprint = hash as u32 >> 2 & u32::MAX >> OFFSET_BITS | 1;
        Self { buckets: [bucket(hash >> 40), bucket(hash >> 16)], fingerprint }
    }
}

/// An odd multiplier that spreads bits well: the golden ratio.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// Where four overlapping pieces of four bytes start that cover a word of 4 to 16 bytes, or the
/// two ends of a longer one. They do without a loop, whose end is hard to predict.
#[inline(always)]
pub(crate) fn quarters(length: usize) -> [usize; 4] {
    let (last, inner) = (length - 4, usize::from(length >= 8) * 4);
    [0, inner, last - inner, last]
}

/// The `quarters` of a word of four or more bytes, two to an integer.
#[inline(always)]
pub(crate) fn cover(word: &[u8]) -> [u64; 2] {
    let [a, b, c, d] = quarters(word.len());
    [read_four(word, a) | read_four(word, b) << 32, read_four(word, c) | read_four(word, d) << 32]
}

#[inline(always)]
pub(crate) fn read_four(word: &[u8], at: usize) -> u64 {
    word[at..].first_chunk().map_or(0, |bytes| u64::from(u32::from_le_bytes(*bytes)))
}

/// Up to eight last bytes of a word, the last one highest.
#[inline(always)]
pub(crate) fn last_eight(word: &[u8]) -> u64 {
    if word.len() < 4 {
        return word.iter().fold(0, |bits, &byte| bits >> 8 | u64::from(byte) << 56);
    }
    let start = word.len().saturating_sub(8);
    let missing = 8 - (word.len() - start);
    read_four(word, word.len() - 4) << 32 | read_four(word, start) << (8 * missing)
}

/// The bit of the sieve for the last `letters` of a word's `last_eight`.
#[inline(always)]
pub(crate) fn sieve_bit(last_eight: u64, letters: usize) -> usize {
    let ending = last_eight >> (64 - 8 * letters);
    (ending.wrapping_mul(GOLDEN) >> (64 - (8 * SIEVE).ilog2())) as usize
}

impl<'a> Table<'a> {
    /// The entry of `word`, or else of its longest ending.
    #[inline(always)]
    pub(crate) fn find(&self, word: &str) -> Option<&'a str> {
        let word = word.as_bytes();
        let (slots, fingerprint) = self.slots(None, word);
        let last =
            if word.len() >= 4 { read_four(word, word.len() - 4) << 32 } else { last_eight(word) };
        let may_hold = slots.map(|slot| slot >> OFFSET_BITS).contains(&fingerprint)
            || self.sifts(last, SHORTEST_ENDING)
            || self.sifts(last, SIFTED_LETTERS[0]);
        if may_hold { self.search(word) } else { None }
    }

    /// The entry of `word`, or else of its longest beginning with a length whose bit is set.
    pub(crate) fn find_by_beginning(&self, word: &str, lengths: u16) -> Option<&'a str> {
        let word = word.as_bytes();
        let ends = (1..=word.len().min(LONGEST_AFFIX)).rev().filter(|end| lengths >> end & 1 == 1);
        let mut beginnings = ends.map(|end| &word[..end]);
        self.get(None, word)
            .or_else(|| beginnings.find_map(|beginning| self.get(Some(BEGINNING), beginning)))
            .filter(|&entry| entry != REGULAR)
    }

    #[inline(always)]
    fn sifts(&self, last_eight: u64, letters: usize) -> bool {
        let bit = sieve_bit(last_eight, letters);
        self.index[bit / 8] >> (bit % 8) & 1 == 1
    }

    #[inline(never)]
    fn search(&self, word: &[u8]) -> Option<&'a str> {
        self.get(None, word).or_else(|| self.by_ending(word)).filter(|&entry| entry != REGULAR)
    }

    fn by_ending(&self, word: &[u8]) -> Option<&'a str> {
        let last = last_eight(word);
        let mut lengths = 0_u32;
        for letters in SHORTEST_ENDING..LONGEST_AFFIX + 1 {
            let may_match =
                (letters <= word.len()) & self.sifts(last, letters.min(SIFTED_LETTERS[1]));
            lengths |= u32::from(may_match) << letters;
        }
        while let Some(letters) = lengths.checked_ilog2() {
            if let Some(entry) = self.get(Some(ENDING), &word[word.len() - letters as usize..]) {
                return Some(entry);
            }
            lengths ^= 1 << letters;
        }
        None
    }

    /// The four slots where a key may lie, and its fingerprint.
    #[inline(always)]
    fn slots(&self, mark: Option<u8>, key: &[u8]) -> ([u32; 4], u32) {
        let buckets = self.index[SIEVE..].as_chunks::<8>().0;
        let Place { buckets: [first, second], fingerprint } = Place::of(mark, key, buckets.len());
        let (first, second) =
            (u64::from_le_bytes(buckets[first]), u64::from_le_bytes(buckets[second]));
        ([first as u32, (first >> 32) as u32, second as u32, (second >> 32) as u32], fingerprint)
    }

    #[inline]
    fn get(&self, mark: Option<u8>, key: &[u8]) -> Option<&'a str> {
        let (slots, fingerprint) = self.slots(mark, key);
        let matches = |at: usize| u32::from(slots[at] >> OFFSET_BITS == fingerprint) << at;
        let mut candidates = matches(0) | matches(1) | matches(2) | matches(3);
        while let Some(at) = candidates.checked_ilog2() {
            let offset = slots[at as usize] as usize % (1 << OFFSET_BITS);
            if let Some(entry) = self.entry_at(offset, mark, key) {
                return Some(entry);
            }
            candidates ^= 1 << at;
        }
        None
    }

    fn entry_at(&self, offset: usize, mark: Option<u8>, key: &[u8]) -> Option<&'a str> {
        let line = self.lines.as_bytes().get(offset..)?;
        let line = if mark.is_some() {
            line.split_first().filter(|&(first, _)| Some(*first) == mark)?.1
        } else {
            line
        };
        let rest = line.strip_prefix(key)?.strip_prefix(b" ")?;
        let start = self.lines.len() - rest.len();
        self.lines.get(start..start + rest.iter().position(|&byte| byte == b'\n')?)
    }
}

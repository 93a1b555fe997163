//! Looks a word up in a table, which is used where it lies in the binary.

use super::index::{OFFSET_BITS, Place, SIEVE_BYTES, SIFTED_LETTERS, sieve_bit};
use super::pieces::{last_eight, last_four};

/// Marks a key that stands for every word that ends with it.
pub const ENDING: u8 = b'-';
/// Marks a key that stands for every word that begins with it.
pub const BEGINNING: u8 = b'^';
/// The entry of a word that follows the rules although a shorter key covers it.
pub const REGULAR: &str = "=";
/// The shortest ending that can be a key.
pub const SHORTEST_ENDING: usize = 3;
/// The longest ending or beginning that can be a key.
pub const LONGEST_AFFIX: usize = 12;

/// Lines of a key, a space and an entry, such as `-knife 2ves`, with an [index](super::index).
#[derive(Debug)]
pub struct Table<'a> {
    pub lines: &'a str,
    pub index: &'a [u8],
}

impl<'a> Table<'a> {
    /// The entry of `word`, or else of its longest ending.
    #[inline(always)]
    pub fn find(&self, word: &str) -> Option<&'a str> {
        // Most words are regular. One hash and two bits of the sieve rule them out, and only the
        // rest pay for a search.
        let word = word.as_bytes();
        let (slots, fingerprint) = self.slots(None, word);
        let last = last_four(word);
        let may_hold = slots.map(|slot| slot >> OFFSET_BITS).contains(&fingerprint)
            || self.may_have_ending(last, SHORTEST_ENDING)
            || self.may_have_ending(last, SIFTED_LETTERS[0]);
        if may_hold { self.search(word) } else { None }
    }

    /// The entry of `word`, or else of its longest beginning with a length whose bit is set.
    pub fn find_by_beginning(&self, word: &str, lengths: u16) -> Option<&'a str> {
        let word = word.as_bytes();
        let ends = (1..=word.len().min(LONGEST_AFFIX)).rev().filter(|end| lengths >> end & 1 == 1);
        let mut beginnings = ends.map(|end| &word[..end]);
        self.get(None, word)
            .or_else(|| beginnings.find_map(|beginning| self.get(Some(BEGINNING), beginning)))
            .filter(|&entry| entry != REGULAR)
    }

    #[inline]
    fn may_have_ending(&self, last_eight: u64, letters: usize) -> bool {
        let bit = sieve_bit(last_eight, letters);
        self.index[bit / 8] >> (bit % 8) & 1 == 1
    }

    #[inline(never)]
    fn search(&self, word: &[u8]) -> Option<&'a str> {
        self.get(None, word).or_else(|| self.by_ending(word)).filter(|&entry| entry != REGULAR)
    }

    fn by_ending(&self, word: &[u8]) -> Option<&'a str> {
        let last = last_eight(word);
        (SHORTEST_ENDING..word.len().min(LONGEST_AFFIX) + 1)
            .rev()
            .filter(|&letters| self.may_have_ending(last, letters.min(SIFTED_LETTERS[1])))
            .find_map(|letters| self.get(Some(ENDING), &word[word.len() - letters..]))
    }

    /// The four slots where a key may lie, and its fingerprint.
    #[inline(always)]
    fn slots(&self, mark: Option<u8>, key: &[u8]) -> ([u32; 4], u32) {
        let buckets = &self.index[SIEVE_BYTES..];
        let Place { buckets: [first, second], fingerprint } =
            Place::of(mark, key, buckets.len() / 8);
        let read =
            |at: usize| buckets[8 * at..].first_chunk().map_or(0, |it| u64::from_le_bytes(*it));
        let (first, second) = (read(first), read(second));
        ([first as u32, (first >> 32) as u32, second as u32, (second >> 32) as u32], fingerprint)
    }

    #[inline]
    fn get(&self, mark: Option<u8>, key: &[u8]) -> Option<&'a str> {
        let (slots, fingerprint) = self.slots(mark, key);
        let mut candidates = slots.into_iter().filter(|slot| slot >> OFFSET_BITS == fingerprint);
        candidates.find_map(|slot| self.entry_at(slot as usize % (1 << OFFSET_BITS), mark, key))
    }

    /// The entry of the line at `offset`, if the line has this key.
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

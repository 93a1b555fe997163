//! Builds the index that `Table` reads.

use anyhow::{Result, ensure};

use wordform::lexicon::index::{OFFSET_BITS, Place, SIEVE_BYTES, sieve_bits};
use wordform::lexicon::table::{BEGINNING, ENDING};

struct Key<'a> {
    mark: Option<u8>,
    text: &'a [u8],
    offset: u32,
}

pub fn build(lines: &str) -> Result<Vec<u8>> {
    ensure!(lines.len() < 1 << OFFSET_BITS, "{} bytes are too many to index", lines.len());
    let mut keys = Vec::new();
    let mut sieve = [0; SIEVE_BYTES];
    let mut offset = 0;
    for line in lines.split_inclusive('\n') {
        let key = line.split(' ').next().unwrap_or(line).as_bytes();
        let (mark, text) = match key {
            [mark @ (ENDING | BEGINNING), text @ ..] => (Some(*mark), text),
            _ => (None, key),
        };
        for bit in sieve_bits(text).into_iter().filter(|_| mark == Some(ENDING)) {
            sieve[bit / 8] |= 1 << (bit % 8);
        }
        keys.push(Key { mark, text, offset });
        offset += line.len() as u32;
    }
    // The table starts about 88% full, since with two slots a bucket insertion fails at about 89%.
    // It grows until every key fits.
    let mut sizes = (keys.len() * 4 / 7 + 1..=4 * keys.len() + 1).step_by(keys.len() / 100 + 1);
    let Some(slots) = sizes.find_map(|buckets| place_all(&keys, buckets)) else {
        anyhow::bail!("too many keys have the same hash");
    };
    Ok(sieve.into_iter().chain(slots.into_iter().flat_map(u32::to_le_bytes)).collect())
}

/// Cuckoo insertion: a key with no free slot evicts another, which then looks for its own.
fn place_all(keys: &[Key<'_>], buckets: usize) -> Option<Vec<u32>> {
    const MOST_EVICTIONS: usize = 2000;
    let places: Vec<_> = keys.iter().map(|key| Place::of(key.mark, key.text, buckets)).collect();
    let mut slots: Vec<Option<usize>> = vec![None; 2 * buckets];
    // A fixed sequence of random numbers chooses whom to evict, so that every run agrees.
    let mut random = 1_u32;
    for key in 0..keys.len() {
        let mut unplaced = key;
        (0..MOST_EVICTIONS).find(|_| {
            let [first, second] = places[unplaced].buckets;
            let choices = [2 * first, 2 * first + 1, 2 * second, 2 * second + 1];
            random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            let free = choices.into_iter().find(|&slot| slots[slot].is_none());
            let evicted = slots[free.unwrap_or(choices[(random >> 30) as usize])].replace(unplaced);
            unplaced = evicted.unwrap_or(unplaced);
            evicted.is_none()
        })?;
    }
    let slot = |key: usize| places[key].fingerprint << OFFSET_BITS | keys[key].offset;
    Some(slots.into_iter().map(|key| key.map_or(0, slot)).collect())
}

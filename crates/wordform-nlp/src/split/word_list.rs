//! Fixed lists of short words, written as plain text and searched without regard to case.

use std::sync::OnceLock;

/// Words of at most 16 bytes, each packed into one integer on first use.
pub(crate) struct WordList {
    text: &'static str,
    keys: OnceLock<Box<[u128]>>,
}

impl WordList {
    pub const fn new(text: &'static str) -> Self {
        Self { text, keys: OnceLock::new() }
    }

    pub fn contains(&self, word: &str) -> bool {
        key(word).is_some_and(|key| self.keys().binary_search(&key).is_ok())
    }

    fn keys(&self) -> &[u128] {
        self.keys.get_or_init(|| {
            let words = self.text.split_whitespace();
            debug_assert!(words.clone().all(|word| key(word).is_some()));
            let mut keys: Box<[u128]> = words.filter_map(key).collect();
            keys.sort_unstable();
            keys
        })
    }
}

fn key(word: &str) -> Option<u128> {
    let pack = |bytes: &[u8]| {
        let add = |key, byte: &u8| key << 8 | u128::from(byte.to_ascii_lowercase());
        (bytes.len() <= 16 && bytes.first() != Some(&0)).then(|| bytes.iter().fold(0, add))
    };
    if word.len() > 24 || word.is_ascii() {
        pack(word.as_bytes())
    } else {
        pack(fold(word).as_bytes())
    }
}

/// The word in lower case, with plain apostrophes.
pub(crate) fn fold(word: &str) -> String {
    let lower = word.to_lowercase();
    if lower.is_ascii() { lower } else { lower.replace(wordform::shared::is_apostrophe, "'") }
}

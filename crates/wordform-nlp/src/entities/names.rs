//! Known names of several words, found in a sentence by the longest match.

use crate::Error;
use crate::model::{Reader, Table, Word, mix};

/// The most words in a name that is looked for.
pub(crate) const LONGEST_NAME: usize = 8;
/// The bit of a table value that is set if the words so far begin a longer name. The other bits
/// hold a name's class.
pub(crate) const CONTINUES: u64 = 1;

#[derive(Clone, Debug)]
pub(crate) struct Names(Table);

impl Names {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
        Table::read(reader).map(Self)
    }

    /// For each word, the class of the name that it lies in and its place there, or 0.
    pub(crate) fn find(&self, words: &[Word]) -> Vec<u64> {
        let (table, mut marks, mut start) = (self.0.view(), vec![0; words.len()], 0);
        while start < words.len() {
            let (mut key, mut length, mut class) = (0, 1, 0);
            for (at, word) in words[start..].iter().take(LONGEST_NAME).enumerate() {
                key = mix(key, word.key);
                let value = table.get(key);
                if value > CONTINUES {
                    (length, class) = (at + 1, value >> 1);
                }
                if value & CONTINUES == 0 {
                    break;
                }
            }
            if class != 0 {
                for (at, mark) in marks[start..start + length].iter_mut().enumerate() {
                    *mark = class << 2 | u64::from(at == 0) << 1 | u64::from(at + 1 == length);
                }
            }
            start += length;
        }
        marks
    }
}

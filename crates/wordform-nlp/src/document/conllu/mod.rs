//! Reads and writes CoNLL-U, the format of the Universal Dependencies treebanks, without loss.
//!
//! A sentence is a block of lines, one for each word, with ten columns split by tabs. This line
//! says that word 3 is `cat`, a noun, and is the subject of word 4:
//!
//! ```text
//! 3  cat  cat  NOUN  NN  _  4  nsubj  _  _
//! ```
//!
//! `read` parses and checks a block, and `align` finds each word's span in the sentence's text.
//! Lines and columns that no stage uses are kept as they were read, so that `write` gives the same
//! file back.

mod align;
mod read;
mod write;

use smol_str::SmolStr;

pub use self::read::ConlluReader;
use super::{Sentence, Token};

/// The columns of a word's line that no stage fills, as they were read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Columns {
    /// Kept apart from the text, since a part of a multiword token need not appear in it.
    pub form: SmolStr,
    features: SmolStr,
    dependencies: SmolStr,
    misc: SmolStr,
}

/// A comment, a multiword token or an empty node, as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct OtherLine {
    /// How many words come before it.
    after: usize,
    text: String,
}

/// The value of `key` in a column such as `Number=Sing|Person=3`.
fn attribute<'a>(column: &'a str, key: &str) -> Option<&'a str> {
    column.split('|').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
}

/// The value of `key` in a comment such as `# sent_id = 12`.
fn comment_value<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let rest = line.strip_prefix('#')?.trim_start().strip_prefix(key)?;
    Some(rest.trim_start().strip_prefix('=')?.trim())
}

impl Sentence<'_> {
    fn other_lines(&self) -> impl Iterator<Item = &OtherLine> {
        self.other_lines.iter().flatten()
    }

    /// The comments of a sentence read from CoNLL-U, without their `#`.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// assert_eq!(document.sentences()[0].comments().next(), Some("sent_id = cat"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn comments(&self) -> impl Iterator<Item = &str> {
        self.other_lines().filter_map(|line| line.text.strip_prefix('#')).map(str::trim)
    }

    /// The value of a `# key = value` comment.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// assert_eq!(document.sentences()[0].comment("sent_id"), Some("cat"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn comment(&self, key: &str) -> Option<&str> {
        self.other_lines().find_map(|line| comment_value(&line.text, key))
    }
}

impl<'s> Token<'s> {
    /// A value from the `FEATS` column of a token read from CoNLL-U.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sleeps = document.tokens().nth(3).unwrap();
    /// assert_eq!(sleeps.feature("Person"), Some("3"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn feature(self, key: &str) -> Option<&'s str> {
        attribute(&self.row().columns.as_ref()?.features, key)
    }

    /// A value from the `MISC` column of a token read from CoNLL-U.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sleeps = document.tokens().nth(3).unwrap();
    /// assert_eq!(sleeps.misc("SpaceAfter"), Some("No"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn misc(self, key: &str) -> Option<&'s str> {
        attribute(&self.row().columns.as_ref()?.misc, key)
    }
}

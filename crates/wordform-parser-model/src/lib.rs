//! The trained dependency parser of `wordform-nlp`, which its `parser` feature brings in.
//!
//! This crate holds only data, under CC BY-SA 4.0; its README gives the credits. The formats are
//! private to `wordform-nlp`: use `wordform_nlp::Parser` rather than these bytes.

#![no_std]

/// The parser's model file.
pub static MODEL: &[u8] = include_bytes!("../data/parser.model");

/// How common English words are used, for `agree`: sorted lines of a word, a space and its marks.
///
/// | Mark | The word is |
/// |---|---|
/// | `c`, `n` | a noun whose plural is common, or any other noun |
/// | `p` | a noun for a person |
/// | `A`, `a` | mostly an adjective, or sometimes one |
/// | `N`, `M` | mostly a name, or often one |
/// | a digit | a verb, from 0 (seldom one) to 7 (nothing else) |
/// | `s` | a verb whose past looks like its present and is the rarer, as with `cost` |
pub static WORD_USES: &str = include_str!("../data/word-uses.txt");

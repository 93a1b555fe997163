//! The trained dependency parser of `wordform-nlp`, which its `parser` feature brings in.
//!
//! This crate holds only data, under CC BY-SA 4.0; its README gives the credits. The formats are
//! private to `wordform-nlp`: use `wordform_nlp::Parser` rather than these bytes.

#![no_std]

/// The parser's model file.
pub static MODEL: &[u8] = include_bytes!("../data/parser.model");

/// How common English words are used, for `agree`: sorted lines of a word, a space and its marks.
///
/// `n` marks a noun, `a` an adjective, `N` a word that is mostly a name and `M` one that often is.
/// A digit marks a verb, from 0 (seldom one) to 7 (nothing else).
pub static WORD_USES: &str = include_str!("../data/word-uses.txt");

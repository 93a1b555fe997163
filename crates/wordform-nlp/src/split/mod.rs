//! Cuts text into paragraphs, sentences and tokens. Every piece is a slice of the input.
//!
//! ```
//! use wordform_nlp::split::{Segmenter, Splitter, Tokenizer};
//!
//! let text = "Dr. Roe can't come. Mail jo@example.com.";
//! let sentences = Segmenter::new().split(text);
//! assert_eq!(sentences, ["Dr. Roe can't come.", "Mail jo@example.com."]);
//! assert_eq!(Tokenizer::new().split(sentences[0]), ["Dr.", "Roe", "ca", "n't", "come", "."]);
//! ```
//!
//! Each kind of cutting is a [`Splitter`], which gives byte ranges and works by rules. The
//! [`Segmenter`] finds sentences, and the [`Tokenizer`] cuts one into the tokens that the models
//! expect. The other tokenizers follow simpler conventions, and [`Readability`] scores a text from
//! its counts of sentences, words and syllables.

mod abbreviations;
pub(crate) mod chars;
mod paragraphs;
#[cfg(feature = "patterns")]
mod pattern;
mod readability;
mod segmenter;
mod simple;
mod splitter;
mod tokenizer;
mod treebank;
pub(crate) mod web;
pub(crate) mod word_list;

pub use paragraphs::ParagraphSplitter;
#[cfg(feature = "patterns")]
pub use pattern::PatternTokenizer;
pub use readability::Readability;
pub use segmenter::{Language, PunktLearner, PunktSegmenter, Segmenter, SegmenterBuilder};
pub use simple::{WordPunctTokenizer, WordTokenizer};
pub use splitter::Splitter;
pub use tokenizer::{Tokenizer, TokenizerBuilder};
pub use treebank::TreebankTokenizer;

//! Annotated text, and the file formats that hold it.
//!
//! A `Document` (in `whole`) is a list of `Sentence`s. A sentence owns all the data: a row for each
//! token with its place, tag, lemma and head. `Token` and `Entity` are small handles that borrow
//! it. In `The old cat sleeps.`, the token `cat` has the span `8..11`, the tag `NN` (noun) and the
//! head `sleeps`.
//!
//! `tree` follows the heads, and `kind` and `lexical` answer from a token's spelling alone.
//! `conllu` reads and writes documents; `json` and `dot` only write them. `vocabulary` counts
//! words, and `clusters` and `vectors` read files of word data for the trainers.

mod clusters;
mod conllu;
mod dot;
mod entity;
#[cfg(feature = "serde")]
mod json;
mod kind;
mod lexical;
mod lines;
mod position;
mod sentence;
mod token;
mod tree;
mod vectors;
mod vocabulary;
mod whole;

pub use clusters::WordClusters;
pub use conllu::ConlluReader;
pub use entity::Entity;
pub use kind::TokenKind;
pub(crate) use lines::Lines;
#[cfg(feature = "train")]
pub(crate) use lines::quoted;
pub(crate) use position::Position;
pub use sentence::Sentence;
pub use token::Token;
pub use vectors::WordVectors;
pub use vocabulary::Vocabulary;
pub use whole::Document;

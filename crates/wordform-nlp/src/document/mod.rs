//! Annotated text, and the files that hold it.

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

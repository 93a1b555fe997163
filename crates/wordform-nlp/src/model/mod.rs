//! What the trained models share: their file format, weights, features and learner.
//!
//! The models are linear. A *feature* is the hash of a fact about a word, such as "it ends in
//! `ed`". It has a weight for each label, and a label's score is the sum of those weights. So
//! `visited` scores high as a past tense, from its ending, its neighbours and the word itself.
//!
//! - `word` and `lexicon` give the facts about a word, and `hash` makes features of them.
//! - `weights` sums the scores, finding each feature in a `table`. `sequence` picks the best labels
//!   for a whole sentence, and learns the weights. `fixed_labels` lists words that need no scoring.
//! - `quantise` shrinks the learnt weights to a byte each. `file` and `bytes` store them so that
//!   they are used in place, without being copied.

mod bytes;
mod file;
mod fixed_labels;
mod hash;
pub(crate) mod lexicon;
#[cfg(any(feature = "train", feature = "extract"))]
mod quantise;
#[cfg(any(feature = "train", feature = "extract"))]
mod random;
mod sequence;
pub(crate) mod table;
#[cfg(test)]
mod tests;
mod weights;
mod word;

#[cfg(any(feature = "train", feature = "extract"))]
pub(crate) use self::{
    bytes::Writer,
    quantise::{Row, write_weights},
    random::Rng,
    sequence::{Features, KnownLabels, Learner, Settings},
    weights::MAX_CLASSES,
};
pub(crate) use bytes::{Bytes, Reader, damaged};
pub(crate) use file::{Kind, ModelFile, NETWORK};
pub(crate) use fixed_labels::FixedLabels;
pub(crate) use hash::{feature, hash_text, mix};
pub(crate) use lexicon::Lexicon;
pub(crate) use sequence::{Labeller, SCALE};
#[cfg(feature = "train")]
pub(crate) use sequence::{dot, exp};
pub(crate) use table::Table;
pub(crate) use weights::Weights;
pub(crate) use word::{Case, Word, capital_style, key};

use crate::{Error, Recognizer, Tagger};

/// A model file of any kind.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Model {
    /// A part-of-speech tagger.
    Tagger(Tagger),
    /// An entity recogniser.
    Recognizer(Recognizer),
    /// A dependency parser.
    #[cfg(feature = "parser")]
    Parser(crate::Parser),
}

impl Model {
    /// Opens the contents of a model file, whatever its kind.
    ///
    /// # Errors
    ///
    /// If the file is cut short, damaged, not a model, or of a newer format.
    ///
    /// ```
    /// use wordform_nlp::{Model, Tagger};
    ///
    /// let model = Model::from_bytes(Tagger::builtin().as_bytes().to_vec())?;
    /// assert!(matches!(model, Model::Tagger(_)));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        let file = ModelFile::of_any_kind(bytes)?;
        match file.kind() {
            Kind::Tagger => Tagger::from_file(file).map(Self::Tagger),
            Kind::Entities => Recognizer::from_file(file).map(Self::Recognizer),
            #[cfg(feature = "parser")]
            Kind::Parser => crate::Parser::from_file(file).map(Self::Parser),
            #[cfg(not(feature = "parser"))]
            Kind::Parser => Err(Error::new(
                crate::ErrorKind::Model,
                "the model file holds a parser, which needs the `parser` feature",
            )),
            Kind::Extractor => Err(Error::new(
                crate::ErrorKind::Model,
                "the model file holds an extractor, not a tagger, an entity recogniser or a parser",
            )),
        }
    }
}

//! Train your own models.
//!
//! Read or build [`Example`]s, give them to a trainer, and save the model's bytes. The same
//! examples and options always give the same file.
//!
//! ```
//! use wordform_nlp::train::{Format, TaggerTrainer};
//!
//! let examples = Format::Tagged.read("git|PROGRAM push|ACTION\ncargo|PROGRAM build|ACTION")?;
//! let tagger = TaggerTrainer::new().train(&examples)?;
//! assert_eq!(tagger.tag(&["cargo", "push"])[1].tag(), "ACTION");
//! # Ok::<(), wordform_nlp::Error>(())
//! ```
//!
//! [`Format`] reads examples from files, and [`WordFeatures`] adds what is known of words that they
//! lack. A trainer turns each word into features, learns their weights over several passes, and
//! packs the weights into a model file. [`hold_out`] sets examples aside, so that [`TagScore`] or
//! [`EntityScore`] can measure the model on text that it has not seen.

mod corpus;
mod example;
mod labels;
mod network;
mod options;
#[cfg(feature = "parser")]
mod parser;
mod recognizer;
mod score;
mod tagger;
#[cfg(test)]
mod tests;
mod word_features;

pub use corpus::Format;
pub use example::Example;
pub use recognizer::RecognizerTrainer;
pub use score::{EntityScore, TagScore, hold_out};
pub use tagger::TaggerTrainer;
pub use word_features::WordFeatures;

#[cfg(feature = "parser")]
pub use parser::{ParseScore, ParserTrainer};

use crate::{Error, ErrorKind};

pub(crate) fn bad_data(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Data, message)
}

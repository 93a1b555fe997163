//! The options that the tagger's and the recogniser's trainers share.

use super::WordFeatures;
use crate::model::{Lexicon, Reader, Settings};
use crate::{Error, ErrorKind};

/// With fewer words than this, even a feature seen once is worth keeping.
pub(super) const SMALL_CORPUS: usize = 100_000;

#[derive(Clone, Debug)]
pub(crate) struct Options {
    pub(crate) epochs: Option<usize>,
    pub(crate) seed: u64,
    pub(crate) max_weight_bytes: usize,
    pub(crate) word_features: WordFeatures,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            epochs: None,
            seed: 0,
            max_weight_bytes: 8 << 20,
            word_features: WordFeatures::new(),
        }
    }
}

impl Options {
    /// The learner's settings for a corpus of so many words.
    pub(crate) fn settings(&self, words: usize) -> Result<Settings, Error> {
        if self.epochs == Some(0) {
            return Err(Error::new(ErrorKind::Invalid, "training needs at least one epoch"));
        }
        let small = words < SMALL_CORPUS;
        Ok(Settings {
            epochs: self.epochs.unwrap_or(if small { 30 } else { 10 }),
            seed: self.seed,
            min_count: if small { 1 } else { 2 },
            max_bytes: self.max_weight_bytes,
            ..Settings::default()
        })
    }

    /// The lexicon's section, and the lexicon as the model will read it.
    pub(crate) fn lexicon(&self) -> Result<(Vec<u8>, Lexicon), Error> {
        let section = self.word_features.section()?;
        let lexicon = Lexicon::read(&mut Reader::new(section.clone().into()))?;
        Ok((section, lexicon))
    }
}

/// Gives a trainer with an `options` field its constructor and common builder methods.
macro_rules! common_options {
    ($trainer:ident) => {
        impl $trainer {
            /// A trainer with the default options.
            ///
            /// ```
            #[doc = concat!("let trainer = wordform_nlp::train::", stringify!($trainer), "::new();")]
            /// assert!(trainer.train(&[]).is_err());
            /// ```
            pub fn new() -> Self {
                Self::default()
            }

            /// How many times to pass over the examples. The default is 30, or 10 from 100,000
            /// words.
            ///
            /// ```
            #[doc = concat!("let quick = wordform_nlp::train::", stringify!($trainer), "::new().epochs(3);")]
            /// ```
            #[must_use]
            pub fn epochs(mut self, epochs: usize) -> Self {
                self.options.epochs = Some(epochs);
                self
            }

            /// Seeds the order of the examples and the other random choices. The default is 0.
            ///
            /// ```
            #[doc = concat!("let another = wordform_nlp::train::", stringify!($trainer), "::new().seed(7);")]
            /// ```
            #[must_use]
            pub fn seed(mut self, seed: u64) -> Self {
                self.options.seed = seed;
                self
            }

            /// Keeps the weights to about this size, by dropping those that matter least. Word
            /// features are extra. The default is 8 MiB.
            ///
            /// ```
            #[doc = concat!("let small = wordform_nlp::train::", stringify!($trainer), "::new().max_weight_bytes(500_000);")]
            /// ```
            #[must_use]
            pub fn max_weight_bytes(mut self, bytes: usize) -> Self {
                self.options.max_weight_bytes = bytes;
                self
            }

            /// What to know of words beyond the examples. It is stored in the model.
            ///
            /// ```
            /// let features = wordform_nlp::train::WordFeatures::new().classes([("tea", "drink")]);
            #[doc = concat!("let trainer = wordform_nlp::train::", stringify!($trainer), "::new().word_features(features);")]
            /// ```
            #[must_use]
            pub fn word_features(mut self, features: $crate::train::WordFeatures) -> Self {
                self.options.word_features = features;
                self
            }
        }
    };
}

pub(crate) use common_options;

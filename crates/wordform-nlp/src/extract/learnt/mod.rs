//! What is learnt from the samples, for phrasings that none of them shows.
//!
//! `training_sentences` makes data by filling the samples with example values and made-up ones.
//! From it, `classifier` learns which model a text is about, and each model's `field_labeller`
//! learns which field each word belongs to. `features` describes the words to that labeller, with
//! hints from the fields' examples in `vocabulary`.
//!
//! From `play {name} by {artist}` and `play {name} on {device}`, the labeller can learn to find all
//! three fields in `play Naima by Coltrane on Sonos`.

mod classifier;
mod features;
mod field_labeller;
mod training_sentences;
mod vocabulary;

pub(super) use classifier::Classifier;
pub(super) use field_labeller::FieldLabeller;

use crate::model::{Labeller, Learner, Reader, Settings};

/// Goes up whenever the features change, so that stored weights are learnt again.
pub(super) const FEATURE_SET: usize = 1;

/// A labeller with the bytes that store it.
#[derive(Clone, Debug)]
pub(super) struct StoredLabeller {
    labeller: Labeller,
    pub(super) bytes: Vec<u8>,
}

impl StoredLabeller {
    fn learn(learner: Learner, settings: &Settings) -> Self {
        let bytes = learner.train_section(settings, &mut |_| {});
        Self::read(bytes).expect("the learner writes what the labeller reads")
    }

    fn read(bytes: Vec<u8>) -> Result<Self, crate::Error> {
        Ok(Self { labeller: Labeller::read(&mut Reader::new(bytes.clone().into()))?, bytes })
    }

    /// Reads stored weights, which must be for this many labels.
    fn restore(bytes: Vec<u8>, labels: usize) -> Result<Self, crate::Error> {
        let trained = Self::read(bytes)?;
        if trained.labeller.labels() != labels {
            return Err(crate::model::damaged("its weights do not match its samples"));
        }
        Ok(trained)
    }
}

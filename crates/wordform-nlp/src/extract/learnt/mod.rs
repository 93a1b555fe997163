//! What is learnt from the samples, for phrasings that none of them shows.

mod chooser;
mod features;
mod filler;
mod practice;
mod vocabulary;

pub(super) use chooser::Chooser;
pub(super) use filler::Filler;

use crate::model::{Labeller, Learner, Reader, Settings};

/// Goes up whenever the features change, so that stored weights are learnt again.
pub(super) const FEATURE_SET: usize = 1;

/// A labeller with the bytes that store it.
#[derive(Clone, Debug)]
pub(super) struct Trained {
    labeller: Labeller,
    pub(super) bytes: Vec<u8>,
}

impl Trained {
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

//! What the trained models share: their file format, weights, features and learner.

mod bytes;
mod file;
mod hash;
#[cfg(any(feature = "train", feature = "extract"))]
mod quantise;
#[cfg(any(feature = "train", feature = "extract"))]
mod random;
mod sequence;
mod table;
mod weights;

#[cfg(any(feature = "train", feature = "extract"))]
pub(crate) use self::{
    bytes::Writer,
    quantise::{Row, write_weights},
    random::Rng,
    sequence::{Learner, Settings, Truth},
};
pub(crate) use bytes::{Reader, damaged};
pub(crate) use file::{Kind, ModelFile};
pub(crate) use hash::{feature, hash_text, mix};
pub(crate) use sequence::{Features, Labeller};
pub(crate) use weights::{MAX_CLASSES, Weights};

//! A set of the pipeline's stages.

use std::fmt;
use std::ops::BitOr;

/// A set of stages, joined with `|`, for [`Pipeline::only`](super::Pipeline::only) and
/// [`Pipeline::without`](super::Pipeline::without).
///
/// ```
/// use wordform_nlp::{Pipeline, Stages};
///
/// let document = Pipeline::new().only(Stages::LEMMAS | Stages::ENTITIES).annotate("Cats purr.");
/// assert!(document.tokens().all(|token| token.lemma().is_some() && token.relation().is_none()));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stages(u8);

impl Stages {
    /// Cutting the text into sentences. Without it, the text is one sentence.
    pub const SENTENCES: Self = Self(1);
    /// Cutting each sentence into tokens.
    pub const TOKENS: Self = Self(1 << 1);
    /// Penn and universal tags. Needs tokens.
    pub const TAGS: Self = Self(1 << 2);
    /// Dictionary forms. Needs tags.
    pub const LEMMAS: Self = Self(1 << 3);
    /// Named entities. Needs tags.
    pub const ENTITIES: Self = Self(1 << 4);
    /// Heads and relations. Needs tags, and runs only with the `parser` feature.
    pub const PARSE: Self = Self(1 << 5);

    pub(super) const ALL: Self = Self((1 << 6) - 1);
    const AFTER_TAGS: Self = Self(Self::LEMMAS.0 | Self::ENTITIES.0 | Self::PARSE.0);

    /// Whether every stage of `other` is in this set.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Stages};
    ///
    /// assert!(Pipeline::new().only(Stages::LEMMAS).stages().contains(Stages::TAGS));
    /// ```
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// The stages in `wanted` and those that they need. `SENTENCES` is also kept if `self` has it.
    pub(super) fn only(self, wanted: Self) -> Self {
        let mut stages = wanted | Self(self.0 & Self::SENTENCES.0);
        if stages.0 & Self::AFTER_TAGS.0 != 0 {
            stages = stages | Self::TAGS;
        }
        if stages.contains(Self::TAGS) { stages | Self::TOKENS } else { stages }
    }

    /// These stages, less `unwanted` and those that need it.
    pub(super) fn without(self, mut unwanted: Self) -> Self {
        if unwanted.contains(Self::TOKENS) {
            unwanted = unwanted | Self::TAGS;
        }
        if unwanted.contains(Self::TAGS) {
            unwanted = unwanted | Self::AFTER_TAGS;
        }
        Self(self.0 & !unwanted.0)
    }
}

impl BitOr for Stages {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl fmt::Debug for Stages {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = ["SENTENCES", "TOKENS", "TAGS", "LEMMAS", "ENTITIES", "PARSE"];
        let present = (0..).zip(names).filter(|(bit, _)| self.contains(Self(1 << bit)));
        f.debug_set().entries(present.map(|(_, name)| name)).finish()
    }
}

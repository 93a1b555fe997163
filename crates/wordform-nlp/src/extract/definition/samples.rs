//! The samples file.

use serde::{Deserialize, Deserializer};

use super::Model;

const VERSION: u32 = 1;

/// The models of a samples file, read from any serde format.
///
/// ```
/// use wordform_nlp::extract::{Extractor, Samples};
///
/// let file = r#"{"version": 1, "models": [{"name": "song", "samples": ["play {name}"]}]}"#;
/// let samples: Samples = serde_json::from_str(file).unwrap();
/// assert_eq!(Extractor::learn(samples)?.best("play Naima")?.unwrap().model(), "song");
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Samples {
    #[serde(default, deserialize_with = "known_version")]
    version: (),
    models: Vec<Model>,
}

impl IntoIterator for Samples {
    type Item = Model;
    type IntoIter = std::vec::IntoIter<Model>;

    fn into_iter(self) -> Self::IntoIter {
        self.models.into_iter()
    }
}

fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<(), D::Error> {
    match u32::deserialize(deserializer)? {
        VERSION => Ok(()),
        other => Err(serde::de::Error::custom(format!(
            "the samples have format version {other}, but this Wordform reads version {VERSION}"
        ))),
    }
}

//! Saves and loads an extractor.
//!
//! The samples and corrections are stored beside the weights, so that weights made for another set
//! of features can be learnt again from them.

use super::Extractor;
use super::knowledge::{Knowledge, learn_all};
use super::learnt::{Classifier, FEATURE_SET, FieldLabeller};
use crate::Error;
use crate::model::{Kind, ModelFile, Writer, damaged};

impl Extractor {
    /// Everything that the extractor has learnt, corrections included, as a versioned model file.
    ///
    /// ```
    /// use wordform_nlp::extract::{Extractor, Model};
    ///
    /// let saved = Extractor::learn([Model::new("song").samples(["play {name}"])])?.to_bytes();
    /// let loaded = Extractor::from_bytes(saved)?;
    /// assert_eq!(loaded.best("play Naima")?.unwrap().get("name"), Some("Naima"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn to_bytes(&self) -> Vec<u8> {
        let knowledge = &self.0;
        let taught = serde_json::to_vec(&(&knowledge.models, &knowledge.corrections));
        let taught = Writer::default().bytes(&taught.expect("models are plain data")).finish();
        let mut weights = Writer::default();
        weights.number(FEATURE_SET).bytes(&knowledge.classifier.trained.bytes);
        for field_labeller in &knowledge.field_labellers {
            weights.bytes(&field_labeller.trained.bytes);
        }
        let sections = [("samples", taught), ("weights", weights.finish())];
        ModelFile::new(Kind::Extractor, &sections).as_bytes().to_vec()
    }

    /// Loads what [`to_bytes`](Self::to_bytes) saved.
    ///
    /// ```
    /// let error = wordform_nlp::extract::Extractor::from_bytes(b"not a model".to_vec()).unwrap_err();
    /// assert_eq!(error.kind(), wordform_nlp::ErrorKind::Model);
    /// ```
    ///
    /// # Errors
    /// The bytes are cut short, damaged, of another kind or of a newer format.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        let file = ModelFile::from_bytes(bytes, Kind::Extractor)?;
        let (models, corrections) =
            serde_json::from_slice(&file.section("samples")?.bytes()?).map_err(damaged)?;
        let mut weights = file.section("weights")?;
        let knowledge = Knowledge::assemble(models, corrections, |grammars, rejected| {
            if weights.number()? != FEATURE_SET {
                return learn_all(grammars, rejected);
            }
            let classifier = Classifier::restore(grammars, weights.bytes()?.to_vec())?;
            let field_labellers = grammars
                .iter()
                .map(|grammar| FieldLabeller::restore(grammar, weights.bytes()?.to_vec()));
            Ok((classifier, field_labellers.collect::<Result<_, _>>()?))
        });
        knowledge.map(Self::new)
    }
}

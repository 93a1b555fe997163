//! A record found in a text.

use std::ops::Range;

use serde::de::DeserializeOwned;
use serde::ser::{Serialize, SerializeMap, SerializeStruct, Serializer};

use super::field::{Filled, Type};
use super::typed;
use crate::{Error, ErrorKind};

/// One model's record, found in a text. It serializes as `{model, fields, confidence}`.
///
/// ```
/// use wordform_nlp::extract::{Extractor, Field, Model};
///
/// let order = Model::new("order").samples(["buy {count} {item}"]).field("count", Field::int());
/// let text = "Good morning. Please buy twelve eggs.";
/// let found = Extractor::learn([order])?.best(text)?.unwrap();
///
/// assert_eq!((found.model(), &text[found.span()]), ("order", "buy twelve eggs"));
/// assert_eq!(found.fields().collect::<Vec<_>>(), [("count", "12"), ("item", "eggs")]);
/// assert!(found.confidence() > 0.5);
/// assert_eq!(serde_json::to_value(&found).unwrap()["fields"]["count"], 12);
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Match {
    pub(super) model: String,
    pub(super) fields: Vec<Filled>,
    pub(super) span: Range<usize>,
    pub(super) confidence: f64,
}

impl Match {
    /// The name of the model.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// let found = extractor.best("Hi, play Naima!")?.unwrap();
    /// assert_eq!(found.model(), "song");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn model(&self) -> &str {
        &self.model
    }

    /// How sure the match is, from 0 to 1. It ranks matches; it is not a calibrated probability.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// let found = extractor.best("Hi, play Naima!")?.unwrap();
    /// assert!(found.confidence() > 0.8);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn confidence(&self) -> f64 {
        self.confidence
    }

    /// The bytes of the text that the match accounts for.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// let found = extractor.best("Hi, play Naima!")?.unwrap();
    /// assert_eq!(found.span(), 4..14);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// A field's value: text as it was written, a number in digits, the rest in ISO 8601.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// let found = extractor.best("Hi, play Naima!")?.unwrap();
    /// assert_eq!(found.get("name"), Some("Naima"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn get(&self, field: &str) -> Option<&str> {
        self.fields().find(|&(name, _)| name == field).map(|(_, value)| value)
    }

    /// The fields that the text filled, in its order, each with its value as [`get`](Self::get)
    /// gives it.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// let found = extractor.best("Hi, play Naima!")?.unwrap();
    /// assert!(found.fields().eq([("name", "Naima")]));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        self.fields.iter().map(|filled| (filled.name.as_str(), filled.value.as_str()))
    }

    /// The record as a typed value.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// let found = extractor.best("Hi, play Naima!")?.unwrap();
    /// #[derive(serde::Deserialize)]
    /// struct Song { name: String }
    /// assert_eq!(found.deserialize::<Song>()?.name, "Naima");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    ///
    /// # Errors
    /// A value does not fit its field, or the text left out a field that is neither an `Option`
    /// nor has a serde default.
    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T, Error> {
        typed::fill(&self.fields).map_err(|cause| {
            Error::new(ErrorKind::Invalid, format!("model `{}`: {cause}", self.model))
        })
    }
}

impl Serialize for Match {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = serializer.serialize_struct("Match", 3)?;
        record.serialize_field("model", &self.model)?;
        record.serialize_field("fields", &Fields(&self.fields))?;
        record.serialize_field("confidence", &self.confidence)?;
        record.end()
    }
}

struct Fields<'a>(&'a [Filled]);

impl Serialize for Fields<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.0.len()))?;
        for Filled { name, kind, value } in self.0 {
            let is_number =
                !matches!(kind, Type::String | Type::Date | Type::Time | Type::Duration);
            let is_float = matches!(kind, Type::F32 | Type::F64);
            match (value.parse::<i64>(), value.parse::<u64>(), value.parse::<f64>()) {
                (_, _, Ok(float)) if is_float => map.serialize_entry(name, &float)?,
                (Ok(whole), ..) if is_number => map.serialize_entry(name, &whole)?,
                (_, Ok(whole), _) if is_number => map.serialize_entry(name, &whole)?,
                _ => map.serialize_entry(name, value)?,
            }
        }
        map.end()
    }
}

//! One kind of record.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::extract::field::Field;
use crate::extract::typed;

/// One kind of record: its name, its sample sentences and its fields.
///
/// In a sample, `{name}` stands for a field and `{{` for a brace.
///
/// ```
/// use wordform_nlp::extract::{Extractor, Model};
///
/// let model = Model::new("greeting").samples(["my name is {name}", "call me {name}"]);
/// let found = Extractor::learn([model])?.best("Hi, my name is Ada!")?.unwrap();
/// assert_eq!(found.get("name"), Some("Ada"));
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[must_use]
pub struct Model {
    pub(crate) name: String,
    pub(crate) samples: Vec<String>,
    #[serde(default)]
    pub(crate) fields: BTreeMap<String, Field>,
    /// Samples may name only the declared fields.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) closed: bool,
    /// A fault in a builder call, kept for `Extractor::learn` to report.
    #[serde(skip)]
    pub(crate) fault: Option<String>,
}

impl Model {
    /// A model whose fields are those that its samples name.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("song").samples(["play {name}"])])?;
    /// assert_eq!(extractor.best("play Naima")?.unwrap().model(), "song");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn new(name: impl Into<String>) -> Self {
        let (samples, fields) = Default::default();
        Self { name: name.into(), samples, fields, closed: false, fault: None }
    }

    /// A model with the fields and types of the struct `T`, which a sample may not go beyond.
    ///
    /// Fields may be strings, integers, floats, enums of unit variants, `std::time::Duration`,
    /// jiff's civil dates and times, `Span` and `SignedDuration`, or an `Option` of one.
    ///
    /// ```
    /// use wordform_nlp::extract::{Extractor, Model};
    ///
    /// #[derive(serde::Deserialize)]
    /// struct Volume {
    ///     level: u8,
    /// }
    ///
    /// let extractor = Extractor::learn([Model::of::<Volume>("volume").samples(["volume {level}"])])?;
    /// assert_eq!(extractor.best("volume eleven")?.unwrap().deserialize::<Volume>()?.level, 11);
    /// assert!(extractor.best("volume 300").is_err());
    /// assert!(Extractor::learn([Model::of::<Volume>("volume").samples(["volume {lvl}"])]).is_err());
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn of<T: DeserializeOwned>(name: impl Into<String>) -> Self {
        match typed::fields_of::<T>() {
            Some(fields) => Self { fields, closed: true, ..Self::new(name) },
            None => {
                let fault =
                    format!("{} is not a struct with named fields", std::any::type_name::<T>());
                Self { fault: Some(fault), ..Self::new(name) }
            }
        }
    }

    /// Adds sample sentences.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let extractor = Extractor::learn([Model::new("stop").samples(["stop", "be quiet"])])?;
    /// assert!(extractor.best("please be quiet")?.is_some());
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn samples(mut self, samples: impl IntoIterator<Item: Into<String>>) -> Self {
        self.samples.extend(samples.into_iter().map(Into::into));
        self
    }

    /// Declares a field; see [`Field`]. In a model of a struct, the struct's type stays and the
    /// field gives its format and examples.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::int());
    /// let found = Extractor::learn([model])?.best("make it ten")?.unwrap();
    /// assert_eq!(found.get("x"), Some("10"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn field(mut self, name: impl Into<String>, field: Field) -> Self {
        let name = name.into();
        match self.fields.get_mut(&name) {
            Some(known) if self.closed => {
                known.format = field.format;
                known.examples.extend(field.examples);
            }
            None if self.closed => self.fault = Some(format!("its type has no field `{name}`")),
            _ => drop(self.fields.insert(name, field)),
        }
        self
    }
}

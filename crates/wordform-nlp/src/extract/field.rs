//! One field of a model.

use serde::{Deserialize, Deserializer, Serialize};

/// A field's type, and values that it is known to take.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[must_use]
pub struct Field {
    #[serde(rename = "type", default)]
    pub(crate) kind: Type,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) format: Option<String>,
    #[serde(default, deserialize_with = "texts_or_numbers")]
    pub(crate) examples: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Type {
    #[default]
    String,
    #[serde(rename = "int", alias = "i64")]
    I64,
    #[serde(rename = "float", alias = "f64")]
    F64,
    Date,
    Time,
    Duration,
    I8,
    I16,
    I32,
    I128,
    U8,
    U16,
    U32,
    U64,
    U128,
    F32,
}

impl Field {
    pub(crate) fn of(kind: Type) -> Self {
        Self { kind, ..Self::default() }
    }

    /// Any text. A field is this unless it is declared otherwise.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::string());
    /// let found = Extractor::learn([model])?.best("make it blue")?.unwrap();
    /// assert_eq!(found.get("x"), Some("blue"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn string() -> Self {
        Self::of(Type::String)
    }

    /// A whole number of 64 bits, in digits or English words.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::int());
    /// let found = Extractor::learn([model])?.best("make it twenty-one")?.unwrap();
    /// assert_eq!(found.get("x"), Some("21"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn int() -> Self {
        Self::of(Type::I64)
    }

    /// Any number, in digits or English words.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::float());
    /// let found = Extractor::learn([model])?.best("make it one point five")?.unwrap();
    /// assert_eq!(found.get("x"), Some("1.5"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn float() -> Self {
        Self::of(Type::F64)
    }

    /// A date: `2027-03-05`, `March 5th, 2027`, `5 Mar 2027`, or as [`format`](Self::format) says.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::date());
    /// let found = Extractor::learn([model])?.best("make it 5 Mar 2027")?.unwrap();
    /// assert_eq!(found.get("x"), Some("2027-03-05"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn date() -> Self {
        Self::of(Type::Date)
    }

    /// A time of day: `17:30`, `5:30 pm`, `noon`, or as [`format`](Self::format) says.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::time());
    /// let found = Extractor::learn([model])?.best("make it 5pm")?.unwrap();
    /// assert_eq!(found.get("x"), Some("17:00:00"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn time() -> Self {
        Self::of(Type::Time)
    }

    /// A length of time: `1h30m`, `two hours and 5 minutes`, `half an hour`.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::duration());
    /// let found = Extractor::learn([model])?.best("make it half an hour")?.unwrap();
    /// assert_eq!(found.get("x"), Some("PT30M"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn duration() -> Self {
        Self::of(Type::Duration)
    }

    /// How a date or time is written, in `strftime`'s terms. A missing month or day is the first.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::date().format("%m/%Y"));
    /// let found = Extractor::learn([model])?.best("make it 03/2027")?.unwrap();
    /// assert_eq!(found.get("x"), Some("2027-03-01"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn format(self, format: impl Into<String>) -> Self {
        Self { format: Some(format.into()), ..self }
    }

    /// Adds values that the field takes. Repeating one says that it is common.
    ///
    /// ```
    /// # use wordform_nlp::extract::{Extractor, Field, Model};
    /// let model = Model::new("m").samples(["make it {x}"]).field("x", Field::string().examples(["red"]));
    /// let found = Extractor::learn([model])?.best("make it red if you can")?.unwrap();
    /// assert_eq!(found.get("x"), Some("red"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn examples(mut self, examples: impl IntoIterator<Item: Into<String>>) -> Self {
        self.examples.extend(examples.into_iter().map(Into::into));
        self
    }
}

fn texts_or_numbers<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    let as_text = |value| match value {
        serde_json::Value::String(text) => Ok(text),
        serde_json::Value::Number(number) => Ok(number.to_string()),
        other => {
            Err(serde::de::Error::custom(format!("the example {other} is not text or a number")))
        }
    };
    Vec::deserialize(deserializer)?.into_iter().map(as_text).collect()
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Filled {
    pub(super) name: String,
    pub(super) kind: Type,
    /// In the standard form of its type.
    pub(super) value: String,
}

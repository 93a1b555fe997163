//! One field of a model.

use serde::{Deserialize, Deserializer, Serialize};

/// A field's type, and values that it is known to take.
///
/// ```
/// use wordform_nlp::extract::{Extractor, Field, Model};
///
/// let model = Model::new("visit")
///     .samples(["{guests} for {place} on {day} at {hour} for {length}, {budget} each"])
///     .field("guests", Field::int())
///     .field("place", Field::string().examples(["Lisbon"]))
///     .field("day", Field::date().format("%d.%m.%Y"))
///     .field("hour", Field::time())
///     .field("length", Field::duration())
///     .field("budget", Field::float());
/// let text = "twenty-one for Porto on 05.03.2027 at 5pm for an hour, 12.5 each";
/// let found = Extractor::learn([model])?.best(text)?.unwrap();
/// assert_eq!(found.get("guests"), Some("21"));
/// assert_eq!(found.get("day"), Some("2027-03-05"));
/// assert_eq!(found.get("hour"), Some("17:00:00"));
/// assert_eq!(found.get("length"), Some("PT1H"));
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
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
    pub fn string() -> Self {
        Self::of(Type::String)
    }

    /// A whole number of 64 bits, in digits or English words.
    pub fn int() -> Self {
        Self::of(Type::I64)
    }

    /// Any number, in digits or English words.
    pub fn float() -> Self {
        Self::of(Type::F64)
    }

    /// A date: `2027-03-05`, `March 5th, 2027`, `5 Mar 2027`, or as [`format`](Self::format) says.
    pub fn date() -> Self {
        Self::of(Type::Date)
    }

    /// A time of day: `17:30`, `5:30 pm`, `noon`, or as [`format`](Self::format) says.
    pub fn time() -> Self {
        Self::of(Type::Time)
    }

    /// A length of time: `1h30m`, `two hours and 5 minutes`, `half an hour`.
    pub fn duration() -> Self {
        Self::of(Type::Duration)
    }

    /// How a date or time is written, in `strftime`'s terms. A missing month or day is the first.
    pub fn format(self, format: impl Into<String>) -> Self {
        Self { format: Some(format.into()), ..self }
    }

    /// Adds values that the field takes. Repeating one says that it is common.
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

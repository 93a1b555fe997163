//! Conversion for the engines whose values are JSON.

use serde_json::Value as Json;

use super::{Reach, Value};

impl<'a> Value<'a> {
    /// Borrows a JSON value.
    ///
    /// ```
    /// use wordform_filters::{Options, adapter::Value};
    ///
    /// let list = Options::new().bindings().find(|b| b.name() == "to_sentence").unwrap();
    /// let input = serde_json::json!(["a", 2]);
    /// let mut call = list.call(|reach| Value::from_json(&input, reach));
    /// assert_eq!(call.run()?.into_json(), "a and 2");
    /// # Ok::<(), wordform_filters::Error>(())
    /// ```
    #[inline(always)]
    pub fn from_json(json: &'a Json, reach: Reach) -> Self {
        match json {
            Json::String(text) => text.as_str().into(),
            other => Self::from_any_json(other, reach),
        }
    }

    fn from_any_json(json: &'a Json, reach: Reach) -> Self {
        match json {
            Json::String(text) => text.as_str().into(),
            Json::Null => Self::Null,
            Json::Bool(flag) => Self::Bool(*flag),
            Json::Number(number) => match (number.as_i128(), number.as_f64()) {
                (Some(whole), _) => Self::Int(whole),
                (None, Some(float)) => Self::Float(float),
                (None, None) => number.to_string().into(),
            },
            Json::Array(items) => reach.list(items.len(), |reach| {
                items.iter().map(|item| Self::from_json(item, reach)).collect()
            }),
            Json::Object(entries) => reach.map(|reach| {
                entries.iter().map(|(k, v)| (k.into(), Self::from_json(v, reach))).collect()
            }),
        }
    }

    /// Makes a JSON value. An integer too large for 64 bits becomes a string of its digits.
    ///
    /// ```
    /// let huge = wordform_filters::adapter::Value::Int(1 << 64);
    /// assert_eq!(huge.into_json(), "18446744073709551616");
    /// ```
    #[inline(always)]
    pub fn into_json(self) -> Json {
        match self {
            Self::Text(text) => Json::String(text.into_owned()),
            other => other.into_any_json(),
        }
    }

    fn into_any_json(self) -> Json {
        match self {
            Self::Text(text) | Self::Markup(text) => Json::String(text.into_owned()),
            Self::Null | Self::Other(_) => Json::Null,
            Self::Bool(flag) => flag.into(),
            Self::Int(number) => serde_json::Number::from_i128(number)
                .map_or_else(|| number.to_string().into(), Json::Number),
            Self::Float(number) => number.into(),
            Self::List(items) => items.into_iter().map(Self::into_json).collect(),
            Self::Map(entries) => entries.into_iter().map(|(k, v)| (k, v.into_json())).collect(),
        }
    }
}

/// Writes what [`into_json`](Value::into_json) makes, without building it.
#[cfg(feature = "serde")]
impl serde::Serialize for Value<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Text(text) | Self::Markup(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Map(entries) => serializer.collect_map(entries.iter().map(|(k, v)| (k, v))),
            scalar => scalar.clone().into_json().serialize(serializer),
        }
    }
}

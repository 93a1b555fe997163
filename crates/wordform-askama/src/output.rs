//! Turns a filter's result into the Rust type that the template sees.

use wordform_filters::adapter::Value;

pub(crate) trait Output: Sized {
    fn from_value(value: Value<'_>) -> Option<Self>;
}

impl Output for String {
    fn from_value(value: Value<'_>) -> Option<Self> {
        match value {
            Value::Text(text) => Some(text.into_owned()),
            Value::Int(_) | Value::Float(_) => Some(value.to_string()),
            _ => None,
        }
    }
}

impl Output for bool {
    fn from_value(value: Value<'_>) -> Option<Self> {
        if let Value::Bool(flag) = value { Some(flag) } else { None }
    }
}

impl Output for usize {
    fn from_value(value: Value<'_>) -> Option<Self> {
        if let Value::Int(number) = value { number.try_into().ok() } else { None }
    }
}

impl Output for f64 {
    fn from_value(value: Value<'_>) -> Option<Self> {
        match value {
            Value::Float(number) => Some(number),
            Value::Int(number) => Some(number as f64),
            _ => None,
        }
    }
}

impl<T: Output> Output for Vec<T> {
    fn from_value(value: Value<'_>) -> Option<Self> {
        let Value::List(items) = value else { return None };
        items.into_iter().map(T::from_value).collect()
    }
}

#[cfg(feature = "extract")]
impl Output for serde_json::Value {
    fn from_value(value: Value<'_>) -> Option<Self> {
        Some(value.into_json())
    }
}

/// Declares a struct for a result that the other engines see as a map.
#[cfg(feature = "nlp")]
macro_rules! record {
    ($name:ident { $($field:ident: $type:ty),* }) => {
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct $name {
            $(pub $field: $type),*
        }

        impl crate::output::Output for $name {
            fn from_value(value: Value<'_>) -> Option<Self> {
                let Value::Map(entries) = value else { return None };
                let mut entries: std::collections::HashMap<_, _> = entries.into_iter().collect();
                Some(Self { $($field: <$type>::from_value(entries.remove(stringify!($field))?)?),* })
            }
        }
    };
}
#[cfg(feature = "nlp")]
pub(crate) use record;

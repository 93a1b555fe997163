//! The values that pass between an engine and a filter.

use std::borrow::Cow;
use std::fmt;

/// An input, an argument or a result, borrowing its text where it can.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// JSON's `null`, Jinja's `none`.
    Null,
    /// True or false.
    Bool(bool),
    /// A whole number. Pass a larger one as text.
    Int(i128),
    /// A float, read by its shortest decimal form.
    Float(f64),
    /// Plain text.
    Text(Cow<'a, str>),
    /// Text that the engine holds to be escaped already.
    Markup(Cow<'a, str>),
    /// A list.
    List(Vec<Value<'a>>),
    /// A map, in order.
    Map(Vec<(Cow<'a, str>, Value<'a>)>),
    /// Something that no filter takes, as an error message should name it: `"bytes"`.
    Other(&'static str),
}

impl<'a> Value<'a> {
    /// A variable that does not exist.
    pub const UNDEFINED: Self = Self::Other("an undefined value");

    /// The text of a `Text` or `Markup` value.
    ///
    /// ```
    /// assert_eq!(wordform_filters::adapter::Value::from("cat").as_str(), Some("cat"));
    /// ```
    #[inline]
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::Text(text) | Self::Markup(text) => Some(text),
            _ => None,
        }
    }

    /// The same value, owning its text.
    ///
    /// ```
    /// use wordform_filters::adapter::Value;
    ///
    /// let kept = Value::from(String::from("cat").as_str()).into_owned();
    /// assert_eq!(kept, Value::from("cat"));
    /// ```
    pub fn into_owned(self) -> Value<'static> {
        let own = |text: Cow<'_, str>| Cow::Owned(text.into_owned());
        match self {
            Self::Null => Value::Null,
            Self::Bool(flag) => Value::Bool(flag),
            Self::Int(number) => Value::Int(number),
            Self::Float(number) => Value::Float(number),
            Self::Text(text) => Value::Text(own(text)),
            Self::Markup(text) => Value::Markup(own(text)),
            Self::List(items) => Value::List(items.into_iter().map(Self::into_owned).collect()),
            Self::Map(entries) => Value::Map(
                entries.into_iter().map(|(key, value)| (own(key), value.into_owned())).collect(),
            ),
            Self::Other(what) => Value::Other(what),
        }
    }

    /// A map with fixed keys.
    #[cfg(feature = "nlp")]
    pub(crate) fn record(fields: impl IntoIterator<Item = (&'static str, Self)>) -> Self {
        Self::Map(fields.into_iter().map(|(key, value)| (Cow::Borrowed(key), value)).collect())
    }
}

impl<'a> From<&'a str> for Value<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self::Text(Cow::Borrowed(text))
    }
}

impl From<String> for Value<'_> {
    #[inline]
    fn from(text: String) -> Self {
        Self::Text(Cow::Owned(text))
    }
}

impl<'a> From<Cow<'a, str>> for Value<'a> {
    #[inline]
    fn from(text: Cow<'a, str>) -> Self {
        Self::Text(text)
    }
}

impl From<bool> for Value<'_> {
    fn from(flag: bool) -> Self {
        Self::Bool(flag)
    }
}

impl From<usize> for Value<'_> {
    fn from(number: usize) -> Self {
        Self::Int(number as i128)
    }
}

impl From<u128> for Value<'_> {
    fn from(number: u128) -> Self {
        i128::try_from(number).map_or_else(|_| number.to_string().into(), Self::Int)
    }
}

/// A whole float becomes an integer, because the engines disagree on how `2.0` prints.
impl From<f64> for Value<'_> {
    fn from(number: f64) -> Self {
        const LAST_EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
        if number.fract() == 0.0 && number.abs() <= LAST_EXACT {
            Self::Int(number as i128)
        } else {
            Self::Float(number)
        }
    }
}

impl<'a, T: Into<Value<'a>>> From<Option<T>> for Value<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl<'a, T: Into<Value<'a>>> FromIterator<T> for Value<'a> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

/// Shows the value briefly, for a message.
impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN_CHARS: usize = 60;
        const SHOWN_ITEMS: usize = 3;
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(flag) => write!(f, "{flag}"),
            Self::Int(number) => write!(f, "{number}"),
            Self::Float(number) => write!(f, "{number}"),
            Self::Text(text) | Self::Markup(text) => match text.char_indices().nth(SHOWN_CHARS) {
                Some((end, _)) => write!(f, "{:?}...", &text[..end]),
                None => write!(f, "{text:?}"),
            },
            Self::List(items) => {
                let shown: Vec<_> = items.iter().take(SHOWN_ITEMS).map(Self::to_string).collect();
                let more = if items.len() > SHOWN_ITEMS { ", ..." } else { "" };
                write!(f, "[{}{more}]", shown.join(", "))
            }
            Self::Map(_) => f.write_str("a map"),
            Self::Other(what) => f.write_str(what),
        }
    }
}

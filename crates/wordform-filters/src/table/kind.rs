//! The types of inputs and parameters.

use std::fmt;

/// The type of a filter's input or of a parameter. It displays as a phrase for people.
///
/// ```
/// assert_eq!(wordform_filters::Kind::Bool.to_string(), "true or false");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Text, which may appear in the result.
    Text,
    /// Text, or a number taken as its digits.
    TextOrNumber,
    /// Text that selects something (a language, a label, a pattern) and is never copied
    /// to the result, so it is never escaped.
    Name,
    /// One of a few names.
    Choice(&'static [&'static str]),
    /// `true` or `false`.
    Bool,
    /// A number, or text that holds one.
    Number,
    /// A number, text that holds one, or a list, which counts as its length.
    Count,
    /// A whole number from zero up.
    Size,
    /// A list of texts and numbers.
    List,
    /// One text, or a list of texts and numbers.
    TextOrList,
    /// A map with text keys.
    Map,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Text | Self::Name => "text",
            Self::TextOrNumber => "text or a number",
            Self::Choice(names) => return write!(f, "one of {}", names.join(", ")),
            Self::Bool => "true or false",
            Self::Number => "a number",
            Self::Count => "a number or a list",
            Self::Size => "a whole number from 0 up",
            Self::List => "a list of texts or numbers",
            Self::TextOrList => "text or a list of texts",
            Self::Map => "a map",
        })
    }
}

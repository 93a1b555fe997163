//! The crate's one error type.

use std::fmt;

pub(crate) use crate::shared::Quoted;

/// Why a function refused its input. The message names the value and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
}

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input cannot be read as what the function needs: `"1,5"` as a number.
    Invalid,
    /// The input is well formed but too large or too small: Roman 4000.
    OutOfRange,
    /// A name that the crate does not know: a currency, a language, a style.
    Unknown,
    /// A fault in the text of a `wordform.toml`.
    Config,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into() }))
    }

    /// The broad cause.
    ///
    /// ```
    /// let error = wordform::roman(4000).unwrap_err();
    /// assert_eq!(error.kind(), wordform::ErrorKind::OutOfRange);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}

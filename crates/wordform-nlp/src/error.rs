//! The crate's one error type.

use std::fmt;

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
    /// An argument or a text that cannot be used: a bad pattern, an unknown language.
    Invalid,
    /// A fault in training data, samples or an annotated file.
    Data,
    /// A model file that is cut short, foreign, of another kind or of a newer format.
    Model,
    /// The reader or writer failed.
    Io,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into() }))
    }

    /// The broad cause.
    ///
    /// ```
    /// let error = wordform_nlp::Tagger::from_bytes(b"not a model".to_vec()).unwrap_err();
    /// assert_eq!(error.kind(), wordform_nlp::ErrorKind::Model);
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

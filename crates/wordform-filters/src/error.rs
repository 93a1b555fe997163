//! What a call can fail with.

use std::fmt;

use crate::table::Param;

/// A refused call. The message names the filter, the argument and the value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<str>);

impl Error {
    #[cold]
    pub(crate) fn new(message: String) -> Self {
        Self(message.into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// What a filter's function fails with; the call adds the filter's name.
#[derive(Debug)]
pub(crate) struct Fault(Box<str>);

impl Fault {
    #[cold]
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string().into())
    }

    /// A fault in one argument rather than in the input.
    #[cold]
    pub(crate) fn in_argument(param: &Param, cause: impl fmt::Display) -> Self {
        Self::new(format_args!("argument `{}`: {cause}", param.name))
    }

    #[cold]
    pub(crate) fn in_filter(self, name: &str) -> Error {
        Error::new(format!("`{name}`: {}", self.0))
    }
}

impl From<wordform::Error> for Fault {
    fn from(error: wordform::Error) -> Self {
        Self::new(error)
    }
}

#[cfg(feature = "nlp")]
impl From<wordform_nlp::Error> for Fault {
    fn from(error: wordform_nlp::Error) -> Self {
        Self::new(error)
    }
}

//! What a call can fail with.

use std::fmt;

use crate::table::Param;

/// A refused call. The message names the filter, the argument and the value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<str>);

impl Error {
    #[cold]
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string().into())
    }

    /// A fault in one argument rather than in the input.
    #[cold]
    pub(crate) fn in_argument(param: &Param, cause: impl fmt::Display) -> Self {
        Self::new(format_args!("argument `{}`: {cause}", param.name))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<wordform::Error> for Error {
    fn from(error: wordform::Error) -> Self {
        Self::new(error)
    }
}

#[cfg(feature = "nlp")]
impl From<wordform_nlp::Error> for Error {
    fn from(error: wordform_nlp::Error) -> Self {
        Self::new(error)
    }
}

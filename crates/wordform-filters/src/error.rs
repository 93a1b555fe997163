//! What a call can fail with.

use std::fmt;

use crate::table::Param;

/// A refused call. The message names the filter, the argument and the value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<str>, Fault);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    Mismatch,
    BadValue,
}

impl Error {
    /// Whether the call does not fit the filter's signature: a value has the wrong type, or an
    /// argument is unknown, repeated or missing. Otherwise a value of the right type was refused.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let roman = Options::new().bindings().find(|b| b.name() == "roman").unwrap();
    /// assert!(roman.call(|_| Value::Null).run().unwrap_err().is_mismatch());
    /// assert!(!roman.call(|_| Value::Int(-1)).run().unwrap_err().is_mismatch());
    /// ```
    pub fn is_mismatch(&self) -> bool {
        self.1 == Fault::Mismatch
    }

    #[cold]
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string().into(), Fault::BadValue)
    }

    #[cold]
    pub(crate) fn mismatch(cause: impl fmt::Display) -> Self {
        Self(cause.to_string().into(), Fault::Mismatch)
    }

    /// The same fault, with `subject` and a space before its message.
    #[cold]
    pub(crate) fn about(&self, subject: impl fmt::Display) -> Self {
        Self(format!("{subject} {self}").into(), self.1)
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

//! The crate's one error type.

use std::fmt;

/// Why a schema, a configuration or a lock could not be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    line: Option<usize>,
    message: String,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { line: None, message: message.into() }
    }

    pub(crate) fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), message: message.into() }
    }

    /// An error on the line of `text` that holds the byte at `offset`.
    pub(crate) fn at_offset(text: &str, offset: usize, message: impl Into<String>) -> Self {
        let newlines = text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        Self::at(newlines + 1, message)
    }

    pub(crate) fn in_toml(text: &str, error: &toml::de::Error) -> Self {
        match error.span() {
            Some(span) => Self::at_offset(text, span.start, error.message()),
            None => Self::new(error.message()),
        }
    }

    /// Puts what was being done in front of the cause.
    pub(crate) fn within(self, task: impl fmt::Display) -> Self {
        Self { line: self.line, message: format!("{task}: {}", self.message) }
    }

    /// Puts a way out after the cause.
    pub(crate) fn advise(self, advice: &str) -> Self {
        Self { line: self.line, message: format!("{}; {advice}", self.message) }
    }

    /// The line of the input where the fault is, counted from 1, if it has one.
    ///
    /// ```
    /// let error = wordform_codegen::Schema::from_sql("\nCREATE TABLE t (a int", None).unwrap_err();
    /// assert_eq!(error.line(), Some(2));
    /// ```
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The cause, without the line.
    ///
    /// ```
    /// let error = "oracle".parse::<wordform_codegen::Dialect>().unwrap_err();
    /// assert!(error.message().starts_with("unknown dialect"));
    /// ```
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Shows a user's text in a message: in quotes, on one line, and cut short when it is long.
pub(crate) struct Quoted<'a>(pub(crate) &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(80) {
            Some((end, _)) => write!(f, "{:?}...", &self.0[..end]),
            None => write!(f, "{:?}", self.0),
        }
    }
}

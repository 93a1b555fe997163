//! The crate's one error type.

use std::fmt;

use std::path::{Path, PathBuf};
pub(crate) use wordform::shared::Quoted;

/// Why a schema, a configuration or a lock could not be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    file: Option<PathBuf>,
    line: Option<usize>,
    message: String,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { file: None, line: None, message: message.into() }
    }

    pub(crate) fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(message) }
    }

    /// An error on the line of `text` that holds the byte at `offset`.
    pub(crate) fn at_offset(text: &str, offset: usize, message: impl Into<String>) -> Self {
        Self::at(wordform::shared::line_at(text, offset), message)
    }

    pub(crate) fn in_toml(text: &str, error: &toml::de::Error) -> Self {
        match error.span() {
            Some(span) => Self::at_offset(text, span.start, error.message()),
            None => Self::new(error.message()),
        }
    }

    /// Puts what was being done in front of the cause.
    pub(crate) fn within(self, task: impl fmt::Display) -> Self {
        Self { message: format!("{task}: {}", self.message), ..self }
    }

    /// Appends advice on how to fix the error.
    pub(crate) fn advise(self, advice: &str) -> Self {
        Self { message: format!("{}; {advice}", self.message), ..self }
    }

    pub(crate) fn in_file(self, file: Option<&Path>) -> Self {
        Self { file: file.map(Path::to_owned), ..self }
    }

    /// The file or folder where the fault is, if the schema was read from paths.
    ///
    /// ```
    /// let error = wordform_codegen::Schema::from_paths(["no/such/folder"], None).unwrap_err();
    /// assert_eq!(error.file(), Some("no/such/folder".as_ref()));
    /// ```
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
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

    /// The cause, without the file and the line.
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
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{}:{line}: ", file.display())?,
            (Some(file), None) => write!(f, "{}: ", file.display())?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

//! An error in a text, with its line. The caller adds the name of the file.

use std::io;

use super::MAX_DEPTH;
use crate::input::Undecodable;

/// A cause, and the line that has it.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) line: usize,
    pub(crate) cause: String,
}

impl Fault {
    pub(super) fn new(line: usize, cause: impl Into<String>) -> Self {
        Self { line, cause: cause.into() }
    }

    pub(super) fn at_offset(text: &str, offset: usize, cause: String) -> Self {
        Self::new(wordform::shared::line_at(text, offset), cause)
    }

    pub(super) fn from_io(error: &io::Error, line: usize) -> Self {
        match Undecodable::inside(error) {
            Some(undecodable) => Self::new(line, &undecodable.cause),
            None => Self::new(line, error.to_string()),
        }
    }

    pub(crate) fn in_file(self, name: &str) -> anyhow::Error {
        anyhow::anyhow!("{name}:{}: {}", self.line, self.cause)
    }
}

pub(super) fn too_deep() -> String {
    format!("values nest deeper than the limit of {MAX_DEPTH}")
}

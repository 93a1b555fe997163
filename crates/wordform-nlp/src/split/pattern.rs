//! A tokenizer made from a regular expression.

use std::ops::Range;

use regex::Regex;

use super::Splitter;
use crate::{Error, ErrorKind};

/// Gives the matches of a regular expression, or the gaps between them. Empty pieces are dropped.
///
/// The syntax is that of the `regex` crate.
#[derive(Clone, Debug)]
pub struct PatternTokenizer {
    pattern: Regex,
    gaps: bool,
}

impl PatternTokenizer {
    /// A tokenizer whose tokens are the matches.
    ///
    /// # Errors
    ///
    /// A pattern that is malformed or too large.
    ///
    /// ```
    /// use wordform_nlp::split::{PatternTokenizer, Splitter};
    ///
    /// assert_eq!(PatternTokenizer::new("[0-9]+")?.split("a1 b22"), ["1", "22"]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Ok(Self { pattern: compile(pattern)?, gaps: false })
    }

    /// A tokenizer whose tokens lie between the matches.
    ///
    /// # Errors
    ///
    /// A pattern that is malformed or too large.
    ///
    /// ```
    /// use wordform_nlp::split::{PatternTokenizer, Splitter};
    ///
    /// assert_eq!(PatternTokenizer::gaps("[0-9]+")?.split("a1b22c"), ["a", "b", "c"]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn gaps(pattern: &str) -> Result<Self, Error> {
        Ok(Self { pattern: compile(pattern)?, gaps: true })
    }
}

impl Splitter for PatternTokenizer {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        let matches = self.pattern.find_iter(text).map(|found| found.range());
        if !self.gaps {
            return matches.filter(|span| !span.is_empty()).collect();
        }
        let mut start = 0;
        let ends = matches.chain(std::iter::once(text.len()..text.len()));
        let gaps = ends.map(|found| std::mem::replace(&mut start, found.end)..found.start);
        gaps.filter(|span| !span.is_empty()).collect()
    }
}

pub(super) fn compile(pattern: &str) -> Result<Regex, Error> {
    Regex::new(pattern).map_err(|error| {
        // The last line has the cause; those above it draw the pattern.
        let error = error.to_string();
        let cause = error.lines().last().unwrap_or_default().trim_start_matches("error: ");
        Error::new(ErrorKind::Invalid, format!("the pattern `{pattern}` is not valid: {cause}"))
    })
}

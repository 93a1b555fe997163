//! Regular expressions that choose an article.

use std::sync::Arc;

use regex::{Regex, RegexBuilder};

use crate::error::{Error, ErrorKind, Quoted};
use crate::inflector::InflectorBuilder;
use crate::text::fold;

#[derive(Clone, Debug, Default)]
pub(super) struct Patterns(Option<Arc<Vec<Pattern>>>);

#[derive(Clone, Debug)]
struct Pattern {
    source: Box<str>,
    regex: Regex,
    takes_an: bool,
}

impl Patterns {
    pub(super) const fn new() -> Self {
        Self(None)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.as_ref().is_none_or(|patterns| patterns.is_empty())
    }

    /// Whether the patterns that match any of `words` choose `an`. If they disagree, `a` wins.
    pub(super) fn takes_an(&self, words: &[&str]) -> Option<bool> {
        let matches = |pattern: &&Pattern| words.iter().any(|w| pattern.regex.is_match(&fold(w)));
        self.0.as_ref()?.iter().filter(matches).map(|pattern| pattern.takes_an).min()
    }

    fn insert(&mut self, source: &str, takes_an: bool) -> Result<(), Error> {
        let compile = |source: &str| RegexBuilder::new(source).case_insensitive(true).build();
        // The pattern is compiled alone first. `a)|(b` is invalid, but inside `^(?:…)$` it would
        // compile and match without the anchors.
        let regex = compile(source).and_then(|_| compile(&format!("^(?:{source})$")));
        let regex = regex.map_err(|error| {
            let error = error.to_string();
            let cause = error.lines().last().unwrap_or_default().trim_start_matches("error: ");
            Error::new(ErrorKind::Invalid, format!("bad pattern {}: {cause}", Quoted(source)))
        })?;
        self.remove(source);
        let pattern = Pattern { source: source.into(), regex, takes_an };
        Arc::make_mut(self.0.get_or_insert_default()).push(pattern);
        Ok(())
    }

    fn remove(&mut self, source: &str) {
        if let Some(patterns) = &mut self.0 {
            Arc::make_mut(patterns).retain(|pattern| *pattern.source != *source);
        }
    }
}

impl InflectorBuilder {
    /// Makes every first word that a regular expression matches in full, in any case, take `a`.
    /// It comes before any `an` pattern. Needs the `patterns` feature.
    ///
    /// # Errors
    ///
    /// The pattern is not a valid regular expression.
    ///
    /// ```
    /// let sequel = wordform::Inflector::builder().a_pattern("sql.*")?.build();
    /// assert_eq!(sequel.an("SQLite file"), "a SQLite file");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn a_pattern(mut self, pattern: &str) -> Result<Self, Error> {
        self.inflector.grammar.articles.patterns.insert(pattern, false)?;
        Ok(self)
    }

    /// As [`a_pattern`](Self::a_pattern), for `an`.
    ///
    /// # Errors
    ///
    /// The pattern is not a valid regular expression.
    ///
    /// ```
    /// let older = wordform::Inflector::builder().an_pattern("histor.*")?.build();
    /// assert_eq!(older.an("historian"), "an historian");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn an_pattern(mut self, pattern: &str) -> Result<Self, Error> {
        self.inflector.grammar.articles.patterns.insert(pattern, true)?;
        Ok(self)
    }

    /// Removes a pattern, written as it was when added.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().an_pattern("histor.*")?;
    /// assert_eq!(builder.remove_article_pattern("histor.*").build().an("history"), "a history");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn remove_article_pattern(mut self, pattern: &str) -> Self {
        self.inflector.grammar.articles.patterns.remove(pattern);
        self
    }
}

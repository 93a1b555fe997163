//! An engine's error, in words that are the same for all three.

use indexmap::IndexMap;
use wordform_filters::Filter;

use super::MAX_DEPTH;

/// A template's error, with its file, line and cause.
#[derive(Debug)]
pub(crate) struct TemplateError {
    pub(super) message: String,
    /// Whether the cause is an undefined variable.
    pub(crate) is_undefined: bool,
}

impl std::fmt::Display for TemplateError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for TemplateError {}

/// What went wrong, and where, as an engine tells it.
#[derive(Debug)]
pub(super) struct Failure {
    /// The name that the engine knows the template by.
    pub(super) template: Option<String>,
    pub(super) line: Option<usize>,
    pub(super) cause: Cause,
}

#[derive(Debug)]
pub(super) enum Cause {
    /// Holds the name, and the names of the engine's own filters.
    UnknownFilter(String, &'static [&'static str]),
    Undefined(String),
    Syntax(String),
    TooDeep,
    Other(String),
}

impl Failure {
    pub(super) fn at(template: &str, line: usize, cause: Cause) -> Self {
        Self { template: Some(template.to_owned()), line: Some(line), cause }
    }
}

impl Cause {
    /// Also searches the message, because filters and operators report an undefined operand as some
    /// other kind of error.
    pub(super) fn is_undefined(&self) -> bool {
        match self {
            Self::Undefined(_) => true,
            Self::Other(cause) => cause.contains("undefined") || cause.contains("is not defined"),
            _ => false,
        }
    }

    /// Puts the cause into words, with the nearest of `filters` or `variables` for a misspelling.
    pub(super) fn describe(
        &self,
        filters: &IndexMap<String, &Filter>,
        variables: &[&str],
    ) -> String {
        let suggestion = |nearest: Option<&str>| {
            nearest.map(|name| format!("; did you mean `{name}`?")).unwrap_or_default()
        };
        match self {
            Self::UnknownFilter(name, built_in) => {
                let known = filters.keys().map(String::as_str).chain(built_in.iter().copied());
                // A name from another library, such as `pluralize`, is an alias, so suggest the
                // filter that it stands for.
                let alias = wordform_filters::aliases().find(|alias| alias.name() == name);
                let nearest = alias.map(|alias| alias.target());
                let nearest = nearest.or_else(|| wordform_filters::nearest_name(name, known));
                format!("unknown filter `{name}`{}", suggestion(nearest))
            }
            Self::Undefined(name) => {
                let nearest = wordform_filters::nearest_name(name, variables.iter().copied());
                format!(
                    "`{name}` is undefined{}",
                    suggestion(nearest.filter(|near| near != name && name.len() > 2))
                )
            }
            Self::Syntax(cause) => format!("syntax error: {cause}"),
            Self::TooDeep => {
                format!(
                    "templates nest deeper than the limit of {MAX_DEPTH}; does one include itself?"
                )
            }
            Self::Other(cause) => cause.clone(),
        }
    }
}

/// The line of `text` with this number, shortened to fit a terminal.
pub(super) fn excerpt(text: &str, line: usize) -> Option<String> {
    const WIDTH: usize = 160;
    let line = text.lines().nth(line.checked_sub(1)?)?.trim();
    let mut shown: String = line.chars().take(WIDTH).collect();
    if shown.len() < line.len() {
        shown.push('…');
    }
    (!shown.is_empty()).then_some(shown)
}

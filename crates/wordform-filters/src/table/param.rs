//! A filter's parameters.

use super::Kind;

/// A named, typed parameter.
#[derive(Clone, Copy, Debug)]
pub struct Param {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) summary: &'static str,
    pub(crate) default: Option<Literal>,
    pub(crate) required: bool,
    pub(crate) positional: bool,
}

/// A parameter's default, in a form that can be a constant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Literal {
    Bool(bool),
    Size(usize),
    Text(&'static str),
}

impl Param {
    pub(crate) const fn optional(name: &'static str, kind: Kind, summary: &'static str) -> Self {
        Self { name, kind, summary, default: None, required: false, positional: true }
    }

    pub(crate) const fn required(name: &'static str, kind: Kind, summary: &'static str) -> Self {
        Self { required: true, ..Self::optional(name, kind, summary) }
    }

    pub(crate) const fn or(self, default: Literal) -> Self {
        Self { default: Some(default), ..self }
    }

    /// Makes the parameter unavailable by position. Such parameters must come last in a filter's
    /// list.
    pub(crate) const fn by_name_only(self) -> Self {
        Self { positional: false, ..self }
    }

    /// The name in templates.
    ///
    /// ```
    /// let lower = wordform_filters::find("roman").unwrap().params()[0];
    /// assert_eq!(lower.name(), "lower");
    /// ```
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it takes.
    ///
    /// ```
    /// let lower = wordform_filters::find("roman").unwrap().params()[0];
    /// assert_eq!(lower.kind(), wordform_filters::Kind::Bool);
    /// ```
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// What it does, in a line.
    ///
    /// ```
    /// let lower = wordform_filters::find("roman").unwrap().params()[0];
    /// assert!(!lower.summary().is_empty());
    /// ```
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// The fixed default, if it has one, as JSON text.
    ///
    /// ```
    /// let lower = wordform_filters::find("roman").unwrap().params()[0];
    /// assert_eq!(lower.default_value().as_deref(), Some("false"));
    /// ```
    pub fn default_value(&self) -> Option<String> {
        self.default.map(|literal| match literal {
            Literal::Bool(flag) => flag.to_string(),
            Literal::Size(size) => size.to_string(),
            Literal::Text(text) => format!("{text:?}"),
        })
    }

    /// Whether a call without it is an error.
    ///
    /// ```
    /// assert!(wordform_filters::find("no").unwrap().params()[0].is_required());
    /// ```
    pub fn is_required(&self) -> bool {
        self.required
    }

    /// Whether it can go by position as well as by name.
    ///
    /// ```
    /// let params = wordform_filters::find("plural").unwrap().params();
    /// assert!(params[0].is_positional() && !params[1].is_positional());
    /// ```
    pub fn is_positional(&self) -> bool {
        self.positional
    }
}

//! One row of the registry.

use super::{Example, Group, Kind, Param};
use crate::adapter::{Call, Value};
use crate::error::Fault;

/// A filter's declaration.
///
/// ```
/// use wordform_filters::{Group, Kind};
///
/// let filter = wordform_filters::find("quantity").unwrap();
/// assert_eq!((filter.name(), filter.group(), filter.input()), ("quantity", Group::Nouns, Kind::Text));
/// assert!(filter.params()[0].is_required());
/// assert!(!filter.summary().is_empty() && !filter.examples().is_empty());
/// ```
#[derive(Debug)]
pub struct Filter {
    pub(crate) name: &'static str,
    pub(crate) group: Group,
    pub(crate) input: Kind,
    pub(crate) params: &'static [Param],
    pub(crate) summary: &'static str,
    pub(crate) examples: &'static [Example],
    pub(crate) run: for<'a> fn(&'a Call<'_>) -> Result<Value<'a>, Fault>,
}

impl Filter {
    /// The name in templates.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The group that turns it on or off.
    pub fn group(&self) -> Group {
        self.group
    }

    /// What it takes as input.
    pub fn input(&self) -> Kind {
        self.input
    }

    /// Its parameters, in positional order.
    pub fn params(&self) -> &'static [Param] {
        self.params
    }

    /// What it does, in a line.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// Its worked examples; there is at least one.
    pub fn examples(&self) -> &'static [Example] {
        self.examples
    }

    /// The name and parameters on one line. `?` marks an optional parameter, and those
    /// after `*` go by name only.
    ///
    /// ```
    /// assert_eq!(wordform_filters::find("roman").unwrap().signature(), "roman(lower?)");
    /// ```
    pub fn signature(&self) -> String {
        if self.params.is_empty() {
            return self.name.to_owned();
        }
        let mut parts: Vec<String> = self
            .params
            .iter()
            .map(|param| format!("{}{}", param.name, if param.required { "" } else { "?" }))
            .collect();
        if let Some(first_named) = self.params.iter().position(|param| !param.positional) {
            parts.insert(first_named, "*".to_owned());
        }
        format!("{}({})", self.name, parts.join(", "))
    }
}

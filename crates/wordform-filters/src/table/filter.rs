//! One row of the registry.

use super::{Example, Group, Kind, Param};
use crate::adapter::{Call, Value};
use crate::error::Error;

/// A filter's declaration.
#[derive(Debug)]
pub struct Filter {
    pub(crate) name: &'static str,
    pub(crate) group: Group,
    pub(crate) input: Kind,
    pub(crate) params: &'static [Param],
    pub(crate) summary: &'static str,
    pub(crate) examples: &'static [Example],
    pub(crate) run: for<'a> fn(&'a Call<'_>) -> Result<Value<'a>, Error>,
}

impl Filter {
    /// The name in templates.
    ///
    /// ```
    /// assert_eq!(wordform_filters::find("an").unwrap().name(), "an");
    /// ```
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The group that turns it on or off.
    ///
    /// ```
    /// assert_eq!(wordform_filters::find("an").unwrap().group(), wordform_filters::Group::Nouns);
    /// ```
    pub fn group(&self) -> Group {
        self.group
    }

    /// What it takes as input.
    ///
    /// ```
    /// assert_eq!(wordform_filters::find("roman").unwrap().input(), wordform_filters::Kind::Number);
    /// ```
    pub fn input(&self) -> Kind {
        self.input
    }

    /// Its parameters, in positional order.
    ///
    /// ```
    /// assert_eq!(wordform_filters::find("no").unwrap().params()[0].name(), "count");
    /// ```
    pub fn params(&self) -> &'static [Param] {
        self.params
    }

    /// What it does, in a line.
    ///
    /// ```
    /// assert!(wordform_filters::find("roman").unwrap().summary().contains("Roman"));
    /// ```
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// Its worked examples; there is at least one.
    ///
    /// ```
    /// assert!(!wordform_filters::find("an").unwrap().examples().is_empty());
    /// ```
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

//! The registry: a file for each group, a row for each filter.
//!
//! A row is a [`Filter`]: its name, parameters, summary and examples, and a function that runs it.
//! The function reads its arguments from the call, and hands the work to `wordform` or
//! `wordform-nlp`. The row for `plural`, in `nouns`, takes `files` with `count=1` to
//! `Inflector::plural_for`, and returns `file`. [`filters`] chains all the rows together.
//!
//! `markup` also has the helpers that let a filter work inside HTML or Markdown. `annotation` has
//! no rows: it runs the models for `splitting` and `agreement`.

#[cfg(feature = "parser")]
mod agreement;
#[cfg(feature = "nlp")]
mod annotation;
#[cfg(feature = "dates")]
mod dates;
#[cfg(feature = "extract")]
mod extraction;
mod grammar;
mod identifiers;
mod languages;
mod markup;
mod names;
mod nouns;
mod number_words;
mod numbers;
mod reports;
#[cfg(feature = "nlp")]
mod splitting;

use crate::table::Filter;

/// What a file of rows needs.
mod prelude {
    pub(super) use crate::adapter::{Call, Value};
    pub(super) use crate::error::Error;
    pub(super) use crate::table::{Filter, Group, Kind, Literal, Param, example};
}

/// Every filter that the enabled features provide, group by group.
///
/// ```
/// assert!(wordform_filters::filters().any(|filter| filter.name() == "past_tense"));
/// ```
pub fn filters() -> impl Iterator<Item = &'static Filter> {
    [
        nouns::FILTERS,
        numbers::FILTERS,
        names::FILTERS,
        grammar::FILTERS,
        number_words::FILTERS,
        #[cfg(feature = "nlp")]
        splitting::FILTERS,
        #[cfg(feature = "parser")]
        agreement::FILTERS,
        identifiers::FILTERS,
        languages::FILTERS,
        markup::FILTERS,
        #[cfg(feature = "extract")]
        extraction::FILTERS,
        #[cfg(feature = "dates")]
        dates::FILTERS,
        reports::FILTERS,
    ]
    .into_iter()
    .flatten()
}

/// The filter with this name. Aliases are not looked up.
///
/// ```
/// assert!(wordform_filters::find("plural").is_some());
/// assert!(wordform_filters::find("pluralize").is_none());
/// ```
pub fn find(name: &str) -> Option<&'static Filter> {
    filters().find(|filter| filter.name == name)
}

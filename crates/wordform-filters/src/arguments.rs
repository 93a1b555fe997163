//! How a filter's function reads its call. Types were checked when the call was made.

use std::fmt::Display;
use std::str::FromStr;

use crate::adapter::{Call, Value};
use crate::error::Error;
use crate::table::{Literal, Param};

impl<'v> Call<'v> {
    /// The input of a filter that takes text.
    #[inline]
    pub(crate) fn text(&self) -> &str {
        self.input.as_str().unwrap_or_default()
    }

    /// The items of a `List` or `TextOrList` input, numbers as their digits.
    pub(crate) fn items(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        let items = match &self.input {
            Value::List(items) => items.as_slice(),
            one => std::slice::from_ref(one),
        };
        items.iter().map(|item| item.as_str().unwrap_or_default())
    }

    /// The argument as it was given; defaults do not apply.
    #[inline]
    pub(crate) fn given(&self, param: &Param) -> Option<&Value<'v>> {
        self.args.iter().find(|(given, _)| given.name == param.name).map(|(_, value)| value)
    }

    /// A `Bool` argument, or its default.
    #[inline]
    pub(crate) fn flag(&self, param: &Param) -> Option<bool> {
        match (self.given(param), param.default) {
            (None, _) if self.binding.flag == Some(param.name) => Some(true),
            (Some(&Value::Bool(flag)), _) | (None, Some(Literal::Bool(flag))) => Some(flag),
            _ => None,
        }
    }

    /// Whether a `Bool` argument, or its default, is true.
    #[inline]
    pub(crate) fn is_on(&self, param: &Param) -> bool {
        self.flag(param) == Some(true)
    }

    /// A `Size` argument, or its default.
    #[inline]
    pub(crate) fn size(&self, param: &Param) -> Option<usize> {
        match (self.given(param), param.default) {
            (Some(&Value::Int(size)), _) => Some(usize::try_from(size).unwrap_or(usize::MAX)),
            (None, Some(Literal::Size(size))) => Some(size),
            _ => None,
        }
    }

    /// A `Text`, `Name` or `Choice` argument, or its default.
    #[inline]
    pub(crate) fn string(&self, param: &Param) -> Option<&str> {
        match (self.given(param), param.default) {
            (Some(value), _) => value.as_str(),
            (None, Some(Literal::Text(text))) => Some(text),
            _ => None,
        }
    }

    /// A `Name` or `Choice` argument, or its default, as the type that it names.
    #[inline]
    pub(crate) fn parsed<T: FromStr<Err: Display>>(
        &self,
        param: &Param,
    ) -> Result<Option<T>, Error> {
        let parse = |text: &str| text.parse().map_err(|cause| Error::in_argument(param, cause));
        self.string(param).map(parse).transpose()
    }

    #[inline]
    pub(crate) fn inflector(&self) -> &wordform::Inflector {
        &self.binding.context.inflector
    }

    #[cfg(feature = "nlp")]
    pub(crate) fn pipeline(&self) -> &wordform_nlp::Pipeline {
        &self.binding.context.pipeline
    }

    /// The cache for values that are slow to build from an argument, such as a regular expression
    /// or a trained extractor.
    #[cfg(any(feature = "extract", all(feature = "nlp", feature = "patterns")))]
    pub(crate) fn cache(&self) -> &crate::cache::Cache {
        &self.binding.context.cache
    }
}

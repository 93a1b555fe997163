//! Binds an engine's arguments to a filter's parameters, and runs it.
//!
//! The steps of a call are always inlined into the adapter, so that the call is built in place and
//! never copied. That saves about a tenth of a filter's time in Tera.

use std::fmt::Display;
use std::sync::Arc;

use smallvec::SmallVec;

use super::check::check;
use super::{Reach, Value};
use crate::error::Error;
use crate::nearest_name;
use crate::options::Context;
use crate::table::{Filter, Param};

/// The filters that were added after the first release. A program may already have its own filter
/// of such a name, which an adapter must not replace.
#[rustfmt::skip]
const LATER_FILTERS: &[&str] = &[
    "duration", "file_size", "format_date", "format_money", "format_percent", "plain_text",
    "relative_time", "sentence_case", "truncate_words",
];

/// A filter under the name that an engine should give it. See the [module](super) for its use.
#[derive(Clone, Debug)]
pub struct Binding {
    pub(crate) name: String,
    pub(crate) test_name: Option<String>,
    pub(crate) filter: &'static Filter,
    pub(crate) flag: Option<&'static str>,
    pub(crate) context: Arc<Context>,
}

impl Binding {
    /// The name in templates, prefix included.
    ///
    /// ```
    /// let options = wordform_filters::Options::new().prefix("en_");
    /// assert!(options.bindings().all(|binding| binding.name().starts_with("en_")));
    /// ```
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name of the engine test that it also is: `plural` for `is_plural`.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let is_plural = Options::new().bindings().find(|b| b.name() == "is_plural").unwrap();
    /// assert_eq!(is_plural.test_name(), Some("plural"));
    /// ```
    pub fn test_name(&self) -> Option<&str> {
        self.test_name.as_deref()
    }

    /// Whether an adapter must leave the name to a filter that the program has registered.
    ///
    /// ```
    /// let options = wordform_filters::Options::new();
    /// assert!(options.bindings().any(|binding| binding.name() == "duration" && binding.yields()));
    /// ```
    pub fn yields(&self) -> bool {
        LATER_FILTERS.contains(&self.filter.name)
    }

    /// The filter that it runs.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let a = Options::new().bindings().find(|b| b.name() == "a").unwrap();
    /// assert_eq!(a.filter().name(), "an");
    /// ```
    pub fn filter(&self) -> &'static Filter {
        self.filter
    }

    /// Starts a call with the input that `read` converts.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let plural = Options::new().bindings().find(|b| b.name() == "plural").unwrap();
    /// assert_eq!(plural.call(|_| "ox".into()).run(), Ok(Value::from("oxen")));
    /// assert!(plural.call(|_| Value::UNDEFINED).run().is_err());
    /// ```
    #[inline(always)]
    pub fn call<'a>(&'a self, read: impl FnOnce(Reach) -> Value<'a>) -> Call<'a> {
        let input = read(Reach::of(self.filter.input));
        Call { binding: self, input, args: SmallVec::new(), positions_taken: 0 }
    }

    #[cold]
    fn refuse(&self, cause: &Error) -> Error {
        cause.about(format_args!("`{}`:", self.name))
    }

    #[cold]
    fn mismatch(&self, cause: impl Display) -> Error {
        self.refuse(&Error::mismatch(cause))
    }

    #[cold]
    fn unknown_argument(&self, name: &str) -> Error {
        let names = self.filter.params.iter().map(|param| param.name);
        let hint = match nearest_name(name, names.clone()) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None if self.filter.params.is_empty() => "it takes none".to_owned(),
            None => format!("it takes {}", names.collect::<Vec<_>>().join(", ")),
        };
        self.mismatch(format_args!("unknown argument `{name}`; {hint}"))
    }
}

/// One use of a filter. See the [module](super) for an example.
#[derive(Clone, Debug)]
pub struct Call<'a> {
    pub(crate) binding: &'a Binding,
    pub(crate) input: Value<'a>,
    pub(crate) args: SmallVec<[(&'static Param, Value<'a>); 1]>,
    positions_taken: usize,
}

impl<'a> Call<'a> {
    /// Adds the next positional argument.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let no = Options::new().bindings().find(|b| b.name() == "no").unwrap();
    /// let mut call = no.call(|_| "error".into());
    /// call.positional(|_| Value::Int(0))?;
    /// assert_eq!(call.run()?, Value::from("no errors"));
    /// # Ok::<(), wordform_filters::Error>(())
    /// ```
    ///
    /// # Errors
    /// There is no such position, or the value has the wrong type.
    #[inline(always)]
    pub fn positional(&mut self, read: impl FnOnce(Reach) -> Value<'a>) -> Result<(), Error> {
        let filter = self.binding.filter;
        let Some(param) = filter.params.get(self.positions_taken).filter(|p| p.positional) else {
            let signature = filter.signature();
            return Err(self.binding.mismatch(format_args!("too many arguments for {signature}")));
        };
        self.positions_taken += 1;
        self.bind(param, read(Reach::of(param.kind)))
    }

    /// Adds an argument by name.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let no = Options::new().bindings().find(|b| b.name() == "no").unwrap();
    /// let error = no.call(|_| "error".into()).named("cuont", |_| Value::Int(0)).unwrap_err();
    /// assert!(error.to_string().ends_with("did you mean `count`?"));
    /// # Ok::<(), wordform_filters::Error>(())
    /// ```
    ///
    /// # Errors
    /// The name is unknown or already given, or the value has the wrong type.
    #[inline(always)]
    pub fn named(
        &mut self,
        name: &str,
        read: impl FnOnce(Reach) -> Value<'a>,
    ) -> Result<(), Error> {
        match self.binding.filter.params.iter().find(|param| param.name == name) {
            Some(param) => self.bind(param, read(Reach::of(param.kind))),
            None => Err(self.binding.unknown_argument(name)),
        }
    }

    #[inline(always)]
    fn bind(&mut self, param: &'static Param, value: Value<'a>) -> Result<(), Error> {
        let refuse = |cause: Error| {
            self.binding.refuse(&cause.about(format_args!("argument `{}`", param.name)))
        };
        if self.given(param).is_some() {
            return Err(refuse(Error::mismatch("is given twice")));
        }
        self.args.push((param, value));
        let last = self.args.len() - 1;
        check(param.kind, &mut self.args[last].1).map_err(refuse)
    }

    /// The first required parameter that has no argument yet. Running the call would be an error.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let no = Options::new().bindings().find(|b| b.name() == "no").unwrap();
    /// assert_eq!(no.call(|_| "error".into()).missing_argument().unwrap().name(), "count");
    /// ```
    #[inline]
    pub fn missing_argument(&self) -> Option<&'static Param> {
        let mut required = self.binding.filter.params.iter().take_while(|param| param.required);
        required.find(|param| self.given(param).is_none())
    }

    /// Runs the filter where the engine does not escape, or has no safe mark.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let an = Options::new().bindings().find(|b| b.name() == "an").unwrap();
    /// assert_eq!(an.call(|_| "hour".into()).run()?, Value::from("an hour"));
    /// # Ok::<(), wordform_filters::Error>(())
    /// ```
    ///
    /// # Errors
    /// The input has the wrong type or is longer than 64 MiB, a required argument is missing, or
    /// the filter refuses a value.
    #[inline(always)]
    pub fn run(&mut self) -> Result<Value<'_>, Error> {
        self.check()?;
        self.run_checked()
    }

    #[inline(always)]
    pub(super) fn check(&mut self) -> Result<(), Error> {
        let filter = self.binding.filter;
        if let Err(cause) = check(filter.input, &mut self.input) {
            return Err(self.binding.refuse(&cause.about("the input")));
        }
        match self.missing_argument() {
            Some(Param { name, kind, .. }) => {
                Err(self.binding.mismatch(format_args!("missing argument `{name}` ({kind})")))
            }
            None => Ok(()),
        }
    }

    #[inline(always)]
    pub(super) fn run_checked(&self) -> Result<Value<'_>, Error> {
        // The error is changed in place, since `map_err` would copy every result.
        let mut result = (self.binding.filter.run)(self);
        if let Err(error) = &mut result {
            *error = self.binding.refuse(error);
        }
        result
    }
}

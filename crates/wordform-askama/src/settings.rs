//! Finds the options of one rendering, and runs a filter with them.

use std::any::Any;
use std::collections::HashMap;
use std::sync::LazyLock;

use askama::Values;
use wordform_filters::adapter::{Binding, Value};
use wordform_filters::{Group, Options};

use crate::output::Output;

const KEY: &str = "wordform";

static DEFAULT: LazyLock<Settings> = LazyLock::new(|| Settings::new(&Options::new()));

/// Your own words and models, for Askama's `render_with_values`.
///
/// Pass it as the values, or among your other values under the key `"wordform"`.
#[derive(Clone, Debug)]
pub struct Settings {
    bindings: HashMap<&'static str, Binding>,
}

impl Settings {
    /// Prepares the filters once. Their names are fixed when the template is compiled, so the
    /// options' prefix, groups and aliases have no effect.
    ///
    /// ```
    /// use askama::Template;
    /// use wordform_askama::{Inflector, Options, Settings, filters};
    ///
    /// #[derive(Template)]
    /// #[template(source = r#"{{ "regex"|plural(2) }}"#, ext = "txt")]
    /// struct Page;
    ///
    /// # fn main() -> askama::Result<()> {
    /// let inflector = Inflector::builder().noun("regex", "regexen").build();
    /// let settings = Settings::new(&Options::new().inflector(inflector));
    /// assert_eq!(Page.render_with_values(&settings)?, "regexen");
    /// # Ok(()) }
    /// ```
    pub fn new(options: &Options) -> Self {
        let options = options.clone().prefix("").groups(Group::ALL.iter().copied());
        let own = options.bindings().filter(|binding| binding.name() == binding.filter().name());
        Self { bindings: own.map(|binding| (binding.filter().name(), binding)).collect() }
    }
}

impl Values for Settings {
    fn get_value<'a>(&'a self, key: &str) -> Option<&'a dyn Any> {
        (key == KEY).then_some(self)
    }
}

/// Runs the registry's filter `name`. An argument that is `None` was left out of the template.
pub(crate) fn run<'a, T: Output>(
    name: &str,
    values: &'a dyn Values,
    input: Value<'a>,
    arguments: impl IntoIterator<Item = (&'static str, Option<Value<'a>>)>,
) -> askama::Result<T> {
    let settings = match askama::get_value::<Settings>(values, KEY) {
        Err(askama::Error::ValueMissing) => &*DEFAULT,
        found => found.map_err(|_| {
            askama::Error::custom("the value `wordform` must be a `wordform_askama::Settings`")
        })?,
    };
    let mut call = settings.bindings[name].call(|_| input);
    for (name, value) in arguments {
        if let Some(value) = value {
            call.named(name, |_| value).map_err(askama::Error::custom)?;
        }
    }
    let result = call.run().map_err(askama::Error::custom)?;
    T::from_value(result)
        .ok_or_else(|| askama::Error::custom(format!("`{name}`: the result is out of range")))
}

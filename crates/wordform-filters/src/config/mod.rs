//! Reads [`Options`] from a `wordform.toml`.
//!
//! The text is parsed twice. The core reads the words and choices into an [`Inflector`], and this
//! module reads `[filters]`. With the `nlp` feature, `pipeline` also reads `[splitting]` and loads
//! the files in `[models]`. For example, `filters = { prefix = "en_" }` gives options that register
//! `plural` as `en_plural`.

#[cfg(feature = "nlp")]
mod pipeline;

use std::fmt::Display;
use std::ops::Range;
use std::path::Path;

use serde::Deserialize;
use toml::Spanned;
use wordform::Inflector;
use wordform::shared::line_at;

use crate::{Error, Group, Options};

impl Options {
    /// The options in the text of a `wordform.toml`: its words and choices, its `[filters]`,
    /// and its `[splitting]` and `[models]`. Model files are read from `folder`.
    ///
    /// ```
    /// let text = "filters = { prefix = 'en_', groups = ['nouns'] }";
    /// let options = wordform_filters::Options::from_toml(text, ".")?;
    /// assert!(options.bindings().all(|binding| binding.name().starts_with("en_")));
    /// # Ok::<(), wordform_filters::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Inflector::from_toml`], or a model cannot be loaded. The message gives the line.
    pub fn from_toml(text: &str, folder: impl AsRef<Path>) -> Result<Self, Error> {
        let inflector = Inflector::from_toml(text)?;
        let options = toml::from_str::<File>(text)
            .map_err(|error| fault(error.span().unwrap_or_default(), error.message()))
            .and_then(|file| file.into_options(inflector, folder.as_ref()));
        options.map_err(|(at, cause)| Error::new(format!("line {}: {cause}", line_at(text, at))))
    }
}

/// A byte offset, and what is wrong there.
type Fault = (usize, String);

fn fault(span: Range<usize>, cause: impl Display) -> Fault {
    (span.start, cause.to_string())
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct File {
    filters: Filters,
    #[cfg(feature = "nlp")]
    models: pipeline::Models,
    #[cfg(feature = "nlp")]
    splitting: pipeline::Splitting,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Filters {
    groups: Option<Vec<Spanned<String>>>,
    prefix: Option<Spanned<String>>,
    aliases: bool,
}

impl File {
    #[cfg_attr(not(feature = "nlp"), allow(unused_variables, reason = "only models are files"))]
    fn into_options(self, inflector: Inflector, folder: &Path) -> Result<Options, Fault> {
        let mut options = Options::new().aliases(self.filters.aliases);
        if let Some(prefix) = self.filters.prefix {
            let is_in_name = |c: char| c.is_ascii_alphanumeric() || c == '_';
            let text = prefix.as_ref();
            if !text.chars().all(is_in_name) || text.starts_with(|c: char| c.is_ascii_digit()) {
                return Err(fault(prefix.span(), format!("{text:?} cannot start a filter's name")));
            }
            options = options.prefix(text);
        }
        if let Some(names) = self.filters.groups {
            let group =
                |name: &Spanned<String>| name.as_ref().parse().map_err(|e| fault(name.span(), e));
            options = options.groups(names.iter().map(group).collect::<Result<Vec<Group>, _>>()?);
        }
        #[cfg(feature = "nlp")]
        {
            let builder = wordform_nlp::Pipeline::builder().inflector(inflector.clone());
            let builder = self.splitting.add_to(builder, inflector.lang())?;
            options = options.pipeline(self.models.add_to(builder, folder)?.build());
        }
        Ok(options.inflector(inflector))
    }
}

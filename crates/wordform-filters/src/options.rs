//! The choices that `register_with` takes.

use std::sync::Arc;

use wordform::Inflector;

use crate::adapter::Binding;
use crate::aliases::{Alias, SYNONYMS, aliases};
use crate::table::Group;

/// Which filters to register, under which names, and with which words and models.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    inflector: Inflector,
    #[cfg(feature = "nlp")]
    pipeline: Option<wordform_nlp::Pipeline>,
    groups: Option<Vec<Group>>,
    prefix: String,
    aliases: bool,
}

/// What every call of one registration shares.
#[derive(Debug)]
pub(crate) struct Context {
    pub(crate) inflector: Inflector,
    #[cfg(feature = "nlp")]
    pub(crate) pipeline: wordform_nlp::Pipeline,
    #[cfg(any(feature = "extract", all(feature = "nlp", feature = "patterns")))]
    pub(crate) cache: crate::cache::Cache,
}

impl Options {
    /// Every group, with the default words and the built-in models, no prefix and no aliases.
    ///
    /// ```
    /// # use wordform_filters::{Group, Inflector, Options};
    /// let options = Options::new();
    /// assert!(options.bindings().any(|binding| binding.name() == "plural"));
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses a project's own words and choices.
    ///
    /// ```
    /// # use wordform_filters::{Group, Inflector, Options};
    /// let options = Options::new().inflector(Inflector::builder().classical(true).build());
    /// assert_eq!(options.to_inflector().plural("formula"), "formulae");
    /// ```
    pub fn inflector(self, inflector: Inflector) -> Self {
        Self { inflector, ..self }
    }

    /// Uses a pipeline with its own models, segmenter or tokenizer. Without one, the
    /// built-in models run with these options' inflector.
    ///
    /// ```
    /// use wordform_filters::{Options, Pipeline};
    ///
    /// let options = Options::new().pipeline(Pipeline::default());
    /// assert!(options.bindings().any(|binding| binding.name() == "pos_tags"));
    /// ```
    #[cfg(feature = "nlp")]
    pub fn pipeline(self, pipeline: wordform_nlp::Pipeline) -> Self {
        Self { pipeline: Some(pipeline), ..self }
    }

    /// Registers only these groups.
    ///
    /// ```
    /// # use wordform_filters::{Group, Inflector, Options};
    /// let options = Options::new().groups([Group::Nouns]);
    /// assert!(!options.bindings().any(|binding| binding.name() == "roman"));
    /// ```
    pub fn groups(self, groups: impl IntoIterator<Item = Group>) -> Self {
        Self { groups: Some(groups.into_iter().collect()), ..self }
    }

    /// Puts `prefix` before the name of every filter, test and alias.
    ///
    /// ```
    /// # use wordform_filters::{Group, Inflector, Options};
    /// let options = Options::new().prefix("en_");
    /// assert!(options.bindings().any(|binding| binding.name() == "en_plural"));
    /// ```
    pub fn prefix(self, prefix: impl Into<String>) -> Self {
        Self { prefix: prefix.into(), ..self }
    }

    /// Adds the names of go-inflect and Rails. Without a prefix, `pluralize`, `join` and
    /// `capitalize` replace the engine's own filters.
    ///
    /// ```
    /// # use wordform_filters::{Group, Inflector, Options};
    /// let options = Options::new().aliases(true);
    /// assert!(options.bindings().any(|binding| binding.name() == "pluralize"));
    /// ```
    pub fn aliases(self, aliases: bool) -> Self {
        Self { aliases, ..self }
    }

    /// The inflector that the filters use.
    ///
    /// ```
    /// assert_eq!(wordform_filters::Options::new().to_inflector().plural("ox"), "oxen");
    /// ```
    pub fn to_inflector(&self) -> Inflector {
        self.inflector.clone()
    }

    /// The pipeline that the filters use.
    ///
    /// ```
    /// let pipeline = wordform_filters::Options::new().to_pipeline();
    /// assert_eq!(pipeline.annotate("It works.").tokens().count(), 3);
    /// ```
    #[cfg(feature = "nlp")]
    pub fn to_pipeline(&self) -> wordform_nlp::Pipeline {
        let built_in = || wordform_nlp::Pipeline::builder().inflector(self.to_inflector()).build();
        self.pipeline.clone().unwrap_or_else(built_in)
    }

    /// Each name that an adapter should register, bound to its filter.
    ///
    /// ```
    /// # use wordform_filters::{Group, Inflector, Options};
    /// let options = Options::new();
    /// assert!(options.bindings().any(|binding| binding.name() == "a"));
    /// ```
    pub fn bindings(&self) -> impl Iterator<Item = Binding> {
        let context = Arc::new(Context {
            inflector: self.inflector.clone(),
            #[cfg(feature = "nlp")]
            pipeline: self.to_pipeline(),
            #[cfg(any(feature = "extract", all(feature = "nlp", feature = "patterns")))]
            cache: crate::cache::Cache::default(),
        });
        let own = crate::filters().map(|filter| (filter.name, filter, None));
        let others = SYNONYMS.iter().chain(aliases().filter(|_| self.aliases)).filter_map(
            |alias: &Alias| Some((alias.name(), crate::find(alias.target())?, alias.flag())),
        );
        own.chain(others)
            .filter(|(_, filter, _)| self.groups.as_ref().is_none_or(|g| g.contains(&filter.group)))
            .map(move |(name, filter, flag)| Binding {
                name: format!("{}{name}", self.prefix),
                test_name: name.strip_prefix("is_").map(|test| format!("{}{test}", self.prefix)),
                filter,
                flag,
                context: Arc::clone(&context),
            })
    }
}

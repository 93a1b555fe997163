//! A project's choices. Each module adds its own methods to the two types here.

use crate::case::Acronyms;
use crate::grammar::Grammar;
use crate::locale::Locale;

/// The choices behind the free functions.
pub(crate) static DEFAULT: Inflector = Inflector::new();

/// A project's choices: spelling, classical forms, its own words and acronyms.
///
/// It is immutable, `Send + Sync` and cheap to clone. The crate's free functions
/// are its methods with the default choices.
///
/// ```
/// use wordform::Inflector;
///
/// let inflector = Inflector::builder().noun("regex", "regexen").build();
/// assert_eq!(inflector.plural("lazy_regex"), "lazy_regexen");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Inflector {
    pub(crate) grammar: Grammar,
    pub(crate) acronyms: Acronyms,
    pub(crate) locale: Locale,
}

impl Inflector {
    /// The default choices: modern US English.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().plural("formula"), "formulas");
    /// ```
    pub const fn new() -> Self {
        Self { grammar: Grammar::new(), acronyms: Acronyms::new(), locale: Locale::new() }
    }

    /// A builder that starts from the default choices.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().uncountable("kudos").build();
    /// assert_eq!(inflector.singular("kudos"), "kudos");
    /// ```
    pub fn builder() -> InflectorBuilder {
        InflectorBuilder::default()
    }

    /// A builder that starts from these choices. Word lists are shared until one changes.
    ///
    /// ```
    /// let base = wordform::Inflector::builder().noun("regex", "regexen").build();
    /// let wider = base.to_builder().noun("vax", "vaxen").build();
    /// assert_eq!(wider.plural("regex"), "regexen");
    /// assert_eq!(base.plural("vax"), "vaxes");
    /// ```
    pub fn to_builder(&self) -> InflectorBuilder {
        InflectorBuilder { inflector: self.clone() }
    }
}

/// Makes an [`Inflector`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct InflectorBuilder {
    pub(crate) inflector: Inflector,
}

impl InflectorBuilder {
    /// The finished inflector.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::builder().build().plural("child"), "children");
    /// ```
    pub fn build(self) -> Inflector {
        self.inflector
    }
}

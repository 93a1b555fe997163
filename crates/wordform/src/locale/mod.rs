//! Languages other than English. Only their names are known without the `locales` feature.
//!
//! `lang` parses a tag such as `pt-BR` into a [`Lang`]. The number, list, money and date functions
//! take one, and call in here for what differs by language. For example, `number_to_words` asks
//! `spellout` for 21 in Spanish, and gets `veintiuno`.
//!
//! The data is from Unicode CLDR, the standard database of locales. `decimal`, `list` and `plural`
//! read it through the ICU4X crates, while `spellout` and `formats` have tables generated from it.
//! `ordinal`, `dates` and `translate` have rules and words of their own.

#[cfg(feature = "dates")]
mod dates;
#[cfg(feature = "locales")]
pub(crate) mod decimal;
mod formats;
mod lang;
#[cfg(feature = "locales")]
pub(crate) mod list;
mod ordinal;
#[cfg(feature = "locales")]
mod plural;
#[cfg(feature = "locales")]
pub(crate) mod spellout;
#[cfg(feature = "locales")]
mod translate;

pub use lang::Lang;
#[cfg(feature = "locales")]
pub use plural::{PluralCategory, plural_category, plural_form};
#[cfg(feature = "locales")]
pub use translate::{Message, translate};

use crate::inflector::{Inflector, InflectorBuilder};

/// An inflector's default language and its own terms.
#[derive(Clone, Debug, Default)]
pub(crate) struct Locale {
    lang: Lang,
    #[cfg(feature = "locales")]
    terms: translate::OwnTerms,
}

impl Locale {
    pub(crate) const fn new() -> Self {
        Self {
            lang: Lang::EN,
            #[cfg(feature = "locales")]
            terms: translate::OwnTerms::new(),
        }
    }
}

impl Inflector {
    /// The default language of numbers, lists and messages.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().lang(), wordform::Lang::EN);
    /// ```
    #[inline]
    pub fn lang(&self) -> Lang {
        self.locale.lang
    }
}

impl InflectorBuilder {
    /// Sets the default language of numbers, lists and messages. Inflection stays English.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().lang("en-GB".parse()?).build();
    /// assert_eq!(inflector.list_options().to_sentence(1..=3), "1, 2 and 3");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn lang(mut self, lang: Lang) -> Self {
        self.inflector.locale.lang = lang;
        self
    }
}

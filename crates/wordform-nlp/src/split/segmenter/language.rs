//! The languages that the segmenter knows.

use std::fmt;
use std::str::FromStr;

use crate::{Error, ErrorKind};

/// A language that the [`Segmenter`](super::Segmenter) has rules for.
///
/// It is read from a language tag, whose region is ignored.
///
/// ```
/// use wordform_nlp::split::Language;
///
/// assert_eq!("fr-CA".parse(), Ok(Language::French));
/// assert_eq!(Language::French.to_string(), "fr");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `en`
    #[default]
    English,
    /// `es`
    Spanish,
    /// `fr`
    French,
}

impl Language {
    fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Spanish => "es",
            Self::French => "fr",
        }
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(tag: &str) -> Result<Self, Error> {
        let code = tag.split(['-', '_']).next().unwrap_or(tag);
        let known = [Self::English, Self::Spanish, Self::French];
        known.into_iter().find(|language| language.code().eq_ignore_ascii_case(code)).ok_or_else(
            || {
                let message =
                    format!("no sentence rules for the language `{tag}`; use en, es or fr");
                Error::new(ErrorKind::Invalid, message)
            },
        )
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

//! A language and its region.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, ErrorKind, Quoted};

/// A supported language, with a region if one was given. The default is English.
///
/// It is read from a language tag or a POSIX locale name, in any case: `fr`, `FR`, `fr-CA`,
/// `fr_FR.UTF-8`. `auto` reads the system's. Everything but English needs the `locales`
/// feature, as do `en-IN` and `auto`.
///
/// ```
/// use wordform::Lang;
///
/// assert_eq!("en_gb.UTF-8".parse::<Lang>()?.to_string(), "en-GB");
/// assert!("tlh".parse::<Lang>().is_err());
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Lang {
    pub(super) language: Language,
    /// Two capitals or three digits, padded with zeros.
    region: [u8; 3],
}

/// In the order of [`LANGUAGES`] and of the dictionary's columns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Language {
    #[default]
    English,
    Spanish,
    Chinese,
    Hindi,
    Arabic,
    Portuguese,
    French,
    German,
    Russian,
}

pub(super) const LANGUAGES: [(&str, Language); 9] = [
    ("en", Language::English),
    ("es", Language::Spanish),
    ("zh", Language::Chinese),
    ("hi", Language::Hindi),
    ("ar", Language::Arabic),
    ("pt", Language::Portuguese),
    ("fr", Language::French),
    ("de", Language::German),
    ("ru", Language::Russian),
];

const INDIAN_ENGLISH: Lang = Lang { language: Language::English, region: *b"IN\0" };

#[cfg(feature = "locales")]
impl Lang {
    /// Indian English, which counts in lakhs and crores.
    pub const EN_IN: Self = INDIAN_ENGLISH;
    /// Spanish.
    pub const ES: Self = Self::of(Language::Spanish);
    /// Chinese, in simplified characters.
    pub const ZH: Self = Self::of(Language::Chinese);
    /// Hindi.
    pub const HI: Self = Self::of(Language::Hindi);
    /// Arabic.
    pub const AR: Self = Self::of(Language::Arabic);
    /// Portuguese, as in Brazil.
    pub const PT: Self = Self::of(Language::Portuguese);
    /// French.
    pub const FR: Self = Self::of(Language::French);
    /// German.
    pub const DE: Self = Self::of(Language::German);
    /// Russian.
    pub const RU: Self = Self::of(Language::Russian);

    /// The first of the system's preferred languages that is supported, or English if it has
    /// no preference. On Unix these come from `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` and `LANG`.
    ///
    /// # Errors
    ///
    /// None of them is supported.
    ///
    /// ```
    /// let lang = wordform::Lang::system().unwrap_or_default();
    /// assert_eq!(lang.to_string().parse(), Ok(lang));
    /// ```
    pub fn system() -> Result<Self, Error> {
        let mut preferred = sys_locale::get_locales().map(|tag| Self::from_tag(&tag));
        match preferred.next() {
            None => Ok(Self::EN),
            Some(first) => {
                first.or_else(|error| preferred.find(Result::is_ok).unwrap_or(Err(error)))
            }
        }
    }

    pub(super) fn to_icu(self) -> icu_locale_core::LanguageIdentifier {
        use icu_locale_core::subtags;

        let language =
            subtags::Language::try_from_str(self.code()).unwrap_or(subtags::Language::UNKNOWN);
        (language, None, subtags::Region::try_from_str(self.region()).ok()).into()
    }
}

impl Lang {
    /// English, as in the United States.
    pub const EN: Self = Self::of(Language::English);

    pub(super) const fn of(language: Language) -> Self {
        Self { language, region: [0; 3] }
    }

    #[cfg(feature = "dates")]
    pub(crate) const BRITISH: Self = Self { language: Language::English, region: *b"GB\0" };

    pub(crate) fn is_english(self) -> bool {
        self.language == Language::English
    }

    pub(crate) fn is_us_english(self) -> bool {
        self.language == Language::English && matches!(self.region(), "" | "US")
    }

    fn code(self) -> &'static str {
        LANGUAGES[self.language as usize].0
    }

    pub(super) fn region(&self) -> &str {
        std::str::from_utf8(&self.region).unwrap_or_default().trim_end_matches('\0')
    }

    fn from_tag(tag: &str) -> Result<Self, Error> {
        let Some(lang) = Self::parse_tag(tag.trim()) else {
            let codes = LANGUAGES.map(|(code, _)| code).join(", ");
            let message =
                format!("unsupported language {}; use one of {codes}, en-IN", Quoted(tag));
            return Err(Error::new(ErrorKind::Unknown, message));
        };
        if cfg!(feature = "locales")
            || (lang.language == Language::English && lang != INDIAN_ENGLISH)
        {
            Ok(lang)
        } else {
            Err(needs_locales(tag))
        }
    }

    fn parse_tag(tag: &str) -> Option<Self> {
        let name = tag.split(['.', '@']).next()?;
        if matches!(name, "C" | "POSIX") {
            return Some(Self::EN);
        }
        let mut subtags = name.split(['-', '_']);
        let code = subtags.next()?;
        let (_, language) = LANGUAGES.iter().find(|(known, _)| known.eq_ignore_ascii_case(code))?;
        let is_subtag = |subtag: &str| {
            (1..=8).contains(&subtag.len())
                && subtag.bytes().all(|byte| byte.is_ascii_alphanumeric())
        };
        if !subtags.clone().all(is_subtag) {
            return None;
        }
        // The region follows the script, which has four letters.
        let region = match subtags.find(|subtag| subtag.len() != 4).map(str::as_bytes) {
            Some(&[a, b]) => [a.to_ascii_uppercase(), b.to_ascii_uppercase(), 0],
            Some(&[a @ b'0'..=b'9', b, c]) => [a, b, c],
            _ => [0; 3],
        };
        Some(Self { language: *language, region })
    }
}

fn needs_locales(tag: &str) -> Error {
    let message = format!("the language {} needs the `locales` feature of wordform", Quoted(tag));
    Error::new(ErrorKind::Unknown, message)
}

impl FromStr for Lang {
    type Err = Error;

    fn from_str(tag: &str) -> Result<Self, Error> {
        match tag.trim().eq_ignore_ascii_case("auto") {
            false => Self::from_tag(tag),
            #[cfg(feature = "locales")]
            true => Self::system(),
            #[cfg(not(feature = "locales"))]
            true => Err(needs_locales(tag)),
        }
    }
}

impl fmt::Display for Lang {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.region() {
            "" => f.write_str(self.code()),
            region => write!(f, "{}-{region}", self.code()),
        }
    }
}

impl fmt::Debug for Lang {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Lang({self})")
    }
}

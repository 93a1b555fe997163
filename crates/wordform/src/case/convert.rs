//! Conversions between the cases of identifiers.

use super::letters::{push_capitalized, push_lower, push_upper, raise_initial};
use super::split::Words;
use super::write_to_string;
use crate::inflector::{DEFAULT, Inflector};
use crate::shared::is_apostrophe;

/// A way to join words into an identifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    Snake,
    Kebab,
    Constant,
    Train,
    Camel { acronyms: bool },
    Pascal { acronyms: bool },
}

/// The text in `snake_case`.
///
/// ```
/// assert_eq!(wordform::snake_case("getHTTPResponse"), "get_http_response");
/// assert_eq!(wordform::snake_case("userIDs"), "user_ids");
/// ```
pub fn snake_case(text: &str) -> String {
    DEFAULT.snake_case(text)
}

/// The text in `kebab-case`.
///
/// ```
/// assert_eq!(wordform::kebab_case("OAuthToken"), "oauth-token");
/// ```
pub fn kebab_case(text: &str) -> String {
    DEFAULT.kebab_case(text)
}

/// The text in `CONSTANT_CASE`.
///
/// ```
/// assert_eq!(wordform::constant_case("maxRetries"), "MAX_RETRIES");
/// ```
pub fn constant_case(text: &str) -> String {
    DEFAULT.constant_case(text)
}

/// The text in `Train-Case`.
///
/// ```
/// assert_eq!(wordform::train_case("content_type"), "Content-Type");
/// ```
pub fn train_case(text: &str) -> String {
    DEFAULT.train_case(text)
}

/// The text in `camelCase`.
///
/// ```
/// assert_eq!(wordform::camel_case("HTTP_SERVER"), "httpServer");
/// ```
pub fn camel_case(text: &str) -> String {
    DEFAULT.camel_case(text)
}

/// The text in `PascalCase`.
///
/// ```
/// assert_eq!(wordform::pascal_case("user_id"), "UserId");
/// ```
pub fn pascal_case(text: &str) -> String {
    DEFAULT.pascal_case(text)
}

impl Inflector {
    /// [`snake_case`], keeping this inflector's acronyms whole.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.snake_case("PvPMatch"), "pvp_match");
    /// ```
    pub fn snake_case(&self, text: &str) -> String {
        self.in_case(text, Case::Snake)
    }

    /// [`kebab_case`], keeping this inflector's acronyms whole.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.kebab_case("PvPMatch"), "pvp-match");
    /// ```
    pub fn kebab_case(&self, text: &str) -> String {
        self.in_case(text, Case::Kebab)
    }

    /// [`constant_case`], keeping this inflector's acronyms whole.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.constant_case("PvPMatch"), "PVP_MATCH");
    /// ```
    pub fn constant_case(&self, text: &str) -> String {
        self.in_case(text, Case::Constant)
    }

    /// [`train_case`], keeping this inflector's acronyms whole.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.train_case("PvPMatch"), "Pvp-Match");
    /// ```
    pub fn train_case(&self, text: &str) -> String {
        self.in_case(text, Case::Train)
    }

    /// [`camel_case`], keeping this inflector's acronyms whole.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.camel_case("PvPMatch"), "pvpMatch");
    /// ```
    pub fn camel_case(&self, text: &str) -> String {
        self.in_case(text, Case::Camel { acronyms: false })
    }

    /// [`pascal_case`], keeping this inflector's acronyms whole.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.pascal_case("PvPMatch"), "PvpMatch");
    /// ```
    pub fn pascal_case(&self, text: &str) -> String {
        self.in_case(text, Case::Pascal { acronyms: false })
    }

    /// The text in `camelCase`, with known acronyms in their own spelling.
    ///
    /// ```
    /// let inflector = wordform::Inflector::new();
    /// assert_eq!(inflector.camel_case_with_acronyms("api_user_ids"), "apiUserIDs");
    /// ```
    pub fn camel_case_with_acronyms(&self, text: &str) -> String {
        self.in_case(text, Case::Camel { acronyms: true })
    }

    /// The text in `PascalCase`, with known acronyms in their own spelling.
    ///
    /// ```
    /// let inflector = wordform::Inflector::new();
    /// assert_eq!(inflector.pascal_case_with_acronyms("http_server"), "HTTPServer");
    /// ```
    pub fn pascal_case_with_acronyms(&self, text: &str) -> String {
        self.in_case(text, Case::Pascal { acronyms: true })
    }

    pub(crate) fn in_case(&self, text: &str, case: Case) -> String {
        write_to_string(text, |out| self.case_into(text, case, out))
    }

    pub(crate) fn case_into(&self, text: &str, case: Case, out: &mut String) {
        let separator = match case {
            Case::Snake | Case::Constant => Some('_'),
            Case::Kebab | Case::Train => Some('-'),
            Case::Camel { .. } | Case::Pascal { .. } => None,
        };
        let has_apostrophes = !text.is_ascii() || text.contains('\'');
        for (index, range) in Words::new(text, &self.acronyms).enumerate() {
            if let Some(separator) = separator.filter(|_| index > 0) {
                out.push(separator);
            }
            let word = &text[range];
            if !has_apostrophes {
                self.push_word(word, case, index == 0, out);
                continue;
            }
            let mut pieces = word.split(is_apostrophe);
            self.push_word(pieces.next().unwrap_or(word), case, index == 0, out);
            let rest = if case == Case::Constant { push_upper } else { push_lower };
            pieces.for_each(|piece| rest(piece, out));
        }
    }

    #[inline]
    fn push_word(&self, word: &str, case: Case, is_first: bool, out: &mut String) {
        let start = out.len();
        match case {
            Case::Snake | Case::Kebab => push_lower(word, out),
            Case::Constant => push_upper(word, out),
            Case::Camel { .. } if is_first => push_lower(word, out),
            Case::Camel { acronyms: true } | Case::Pascal { acronyms: true }
                if self.acronyms.push(word, out) =>
            {
                // Even `iOS` needs a capital here, to show where the word begins.
                raise_initial(out, start);
            }
            Case::Train | Case::Camel { .. } | Case::Pascal { .. } => push_capitalized(word, out),
        }
    }
}

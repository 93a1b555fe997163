//! Short messages, composed from a dictionary of terms.
//!
//! Each term is looked up in the project's own translations and then in `dictionary`. It takes the
//! capitals of the English term, and the results are joined in the order given, with no grammar
//! applied. In Spanish, `["Format", "invalid"]` gives `Formato inválido`.

#[rustfmt::skip]
mod dictionary;

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use dictionary::TERMS;

use super::Lang;
use super::lang::Language;
use crate::case::letters::{push_upper, raise_initial};
use crate::inflector::{DEFAULT, Inflector, InflectorBuilder};

/// Translated terms, joined. It is an error type too, so `?` and `Box<dyn Error>` take it.
///
/// ```
/// use wordform::{Lang, Message, translate};
///
/// fn check(name: &str) -> Result<(), Message> {
///     if name.is_empty() { Err(translate(["field", "empty"], Lang::ES)) } else { Ok(()) }
/// }
///
/// let error: Box<dyn std::error::Error> = check("").unwrap_err().into();
/// assert_eq!(error.to_string(), "campo vacío");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Message(String);

impl Message {
    /// The text.
    ///
    /// ```
    /// assert_eq!(wordform::translate(["file"], wordform::Lang::DE).as_str(), "Datei");
    /// ```
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl std::error::Error for Message {}

impl AsRef<str> for Message {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.0
    }
}

/// A project's own translations, by their term's key.
#[derive(Clone, Debug, Default)]
pub(super) struct OwnTerms(Option<Arc<HashMap<String, HashMap<Lang, String>>>>);

impl OwnTerms {
    pub(super) const fn new() -> Self {
        Self(None)
    }

    fn get(&self, key: &str, lang: Lang) -> Option<&str> {
        let translations = self.0.as_ref()?.get(key)?;
        let found = translations.get(&lang).or_else(|| translations.get(&Lang::of(lang.language)));
        found.map(String::as_str)
    }
}

/// `Not_Of_Type` and `not of type` are one term.
fn key_of(term: &str) -> String {
    term.trim().to_lowercase().replace(['_', '-'], " ")
}

fn built_in(key: &str, lang: Lang) -> Option<&'static str> {
    let key = if key == "nil" { "null" } else { key };
    let index = TERMS.binary_search_by(|row| {
        row[0].bytes().map(|byte| if byte == b'-' { b' ' } else { byte }).cmp(key.bytes())
    });
    Some(TERMS[index.ok()?][lang.language as usize])
}

/// English terms in a language, joined in the order given. A term that is not in the
/// dictionary stays as it is; a capital or all capitals carry over.
///
/// The translations are model-labelled, and do not change to agree with each other.
///
/// ```
/// use wordform::{Lang, translate};
///
/// let message = translate(["Format", "invalid", ":", "a.txt"], Lang::ES);
/// assert_eq!(message.as_str(), "Formato inválido: a.txt");
/// ```
pub fn translate(terms: impl IntoIterator<Item: AsRef<str>>, lang: Lang) -> Message {
    DEFAULT.translate(terms, lang)
}

impl Inflector {
    /// [`translate`] with this inflector's own terms. `None` is its default language.
    ///
    /// ```
    /// use wordform::{Inflector, Lang};
    ///
    /// let inflector = Inflector::builder().lang(Lang::FR).build();
    /// assert_eq!(inflector.translate(["file"], None).as_str(), "fichier");
    /// assert_eq!(inflector.translate(["file"], Lang::PT).as_str(), "arquivo");
    /// ```
    pub fn translate(
        &self,
        terms: impl IntoIterator<Item: AsRef<str>>,
        lang: impl Into<Option<Lang>>,
    ) -> Message {
        let lang = lang.into().unwrap_or(self.lang());
        let mut out = String::new();
        terms.into_iter().for_each(|term| self.push_term(term.as_ref(), lang, &mut out));
        Message(out)
    }

    fn push_term(&self, term: &str, lang: Lang, out: &mut String) {
        let key = key_of(term);
        let translation = self.locale.terms.get(&key, lang).or_else(|| built_in(&key, lang));
        let (before, word) = term.split_at(term.len() - term.trim_start().len());
        let (word, after) = word.split_at(word.trim_end().len());
        if before.is_empty() && needs_space(out, translation.unwrap_or(word), lang) {
            out.push(' ');
        }
        out.push_str(before);
        let start = out.len();
        let is_capital = word.starts_with(char::is_uppercase);
        match translation {
            None => out.push_str(word),
            Some(text) if is_capital && word.len() > 1 && !word.contains(char::is_lowercase) => {
                push_upper(text, out)
            }
            Some(text) => {
                out.push_str(text);
                if is_capital {
                    raise_initial(out, start);
                }
            }
        }
        out.push_str(after);
    }
}

fn needs_space(before: &str, next: &str, lang: Lang) -> bool {
    let (Some(last), Some(first)) = (before.chars().next_back(), next.chars().next()) else {
        return false;
    };
    let is_han = |c| matches!(c, '\u{3000}'..='\u{9fff}' | '\u{ff00}'..='\u{ffef}');
    let is_closing = next.chars().all(|c| ".,:;!?)]…،؟।".contains(c) || c.is_whitespace());
    let is_unspaced = lang.language == Language::Chinese && is_han(last) && is_han(first);
    !(last.is_whitespace() || "([¿¡".contains(last) || is_closing || is_unspaced)
}

impl InflectorBuilder {
    /// Adds a term's translation, or replaces the dictionary's. One for `pt` also serves `pt-PT`,
    /// unless that has its own.
    ///
    /// ```
    /// use wordform::{Inflector, Lang};
    ///
    /// let inflector = Inflector::builder().term("order", Lang::ES, "pedido").build();
    /// assert_eq!(inflector.translate(["order", "empty"], Lang::ES).as_str(), "pedido vacío");
    /// ```
    pub fn term(mut self, term: &str, lang: Lang, translation: &str) -> Self {
        let terms = Arc::make_mut(self.inflector.locale.terms.0.get_or_insert_default());
        terms.entry(key_of(term)).or_default().insert(lang, translation.to_owned());
        self
    }

    /// Removes the added translations of a term, in every language.
    ///
    /// ```
    /// use wordform::{Inflector, Lang};
    ///
    /// let builder = Inflector::builder().term("file", Lang::ES, "fichero").remove_term("file");
    /// assert_eq!(builder.build().translate(["file"], Lang::ES).as_str(), "archivo");
    /// ```
    pub fn remove_term(mut self, term: &str) -> Self {
        if let Some(terms) = &mut self.inflector.locale.terms.0 {
            Arc::make_mut(terms).remove(&key_of(term));
        }
        self
    }

    /// Goes back to the built-in dictionary.
    ///
    /// ```
    /// use wordform::{Inflector, Lang};
    ///
    /// let builder = Inflector::builder().term("order", Lang::ES, "pedido").reset_terms();
    /// assert_eq!(builder.build().translate(["order"], Lang::ES).as_str(), "order");
    /// ```
    pub fn reset_terms(mut self) -> Self {
        self.inflector.locale.terms = OwnTerms::new();
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_term_is_found_and_has_every_language() {
        for row in TERMS {
            assert_eq!(built_in(&key_of(row[0]), Lang::RU), Some(row[8]), "{row:?}");
            assert!(row.iter().all(|word| !word.is_empty()), "{row:?}");
            assert!([2, 3, 4, 8].iter().all(|&column| !row[column].is_ascii()), "{row:?}");
        }
    }
}

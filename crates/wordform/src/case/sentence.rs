//! Sentence case.

use super::letters::{push_capitalized, push_lower};
use super::proper::is_proper_noun;
use super::title::{split_gap, word_length};
use super::title_place::Place;
use super::{TitleStyle, code, write_to_string};
use crate::inflector::{DEFAULT, Inflector};
use crate::shared::is_apostrophe;

/// A title as a sentence. Acronyms, inner capitals, code and "I" are kept.
///
/// So are the names of days, months, countries and languages. Any other name loses its capital, unless the text is a sentence already.
///
/// ```
/// assert_eq!(wordform::sentence_case("Can I Use The REST API In French?"), "Can I use the REST API in French?");
/// ```
pub fn sentence_case(text: &str) -> String {
    DEFAULT.sentence_case(text)
}

impl Inflector {
    /// [`sentence_case`] with this inflector's acronyms, which may also be names.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("Rust").build();
    /// assert_eq!(inflector.sentence_case("Why We Chose Rust"), "Why we chose Rust");
    /// ```
    pub fn sentence_case(&self, text: &str) -> String {
        if !text.contains(char::is_lowercase) && text.trim().contains(' ') {
            // Text in capitals does not show which words are acronyms. Title case works that out,
            // so it is applied first.
            let title = self.titleize(text, TitleStyle::Plain);
            return write_to_string(text, |out| self.write_sentence(&title, true, out));
        }
        let is_small = |word: &str| {
            word.len() > 3
                && word.bytes().all(|byte| byte.is_ascii_lowercase())
                && !TitleStyle::Chicago.is_minor(word)
        };
        let count =
            |test: &dyn Fn(&str) -> bool| text.split(' ').skip(1).filter(|word| test(word)).count();
        let small = count(&is_small);
        let is_title =
            small == 0 || small * 2 < count(&|word| word.starts_with(char::is_uppercase));
        write_to_string(text, |out| self.write_sentence(text, is_title, out))
    }

    fn write_sentence(&self, text: &str, is_title: bool, out: &mut String) {
        let (mut previous, (mut before, mut rest)) = ("", split_gap(text, true, false));
        while !rest.is_empty() {
            let starts_token = previous.is_empty() || !before.ends_with(['-', '_', '/', '&']);
            let code = starts_token.then(|| code::length(rest, false, true)).flatten();
            let (word, tail) = rest.split_at(code.unwrap_or_else(|| word_length(rest)));
            let (after, later) = split_gap(tail, false, false);
            let next = if matches!(word, "A" | "March" | "May") {
                &later[..word_length(later)]
            } else {
                ""
            };
            let place = Place {
                previous,
                before,
                after,
                next,
                is_last: later.is_empty(),
                is_all_caps: false,
            };
            out.push_str(before);
            if code.is_some() || word.chars().skip(1).any(char::is_uppercase) {
                out.push_str(word);
            } else if place.starts_sentence() {
                push_capitalized(word, out);
            } else if is_title
                && word.starts_with(char::is_uppercase)
                && !self.keeps_capital(word, &place)
            {
                push_lower(word, out);
            } else {
                out.push_str(word);
            }
            (previous, before, rest) = (word, after, later);
        }
        out.push_str(before);
    }

    fn keeps_capital(&self, word: &str, place: &Place<'_>) -> bool {
        let stem = word.split(is_apostrophe).next().unwrap_or(word);
        match stem {
            "A" => place.is_last || place.is_letter(stem),
            // These are also verbs, so they are months only beside a number or after a preposition.
            "March" | "May" => place.suggests_month(),
            // Single letters and codes keep their capital: `I`, `Plan B`, `S3`.
            _ if stem.len() == 1 || stem.contains(char::is_numeric) => true,
            _ => is_proper_noun(stem) || self.acronyms.get(stem) == Some(stem),
        }
    }
}

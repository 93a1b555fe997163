//! Title case.

use super::letters::{is_apostrophe, is_word_character, push_capitalized, push_lower, push_upper};
use super::written;
use crate::grammar::choice;
use crate::inflector::{DEFAULT, Inflector};

choice! {
    /// Which words of a title stay in lower case. The first and last never do.
    ///
    /// ```
    /// assert_eq!("ap".parse(), Ok(wordform::TitleStyle::Ap));
    /// ```
    #[derive(Default)]
    pub enum TitleStyle as "title style" {
        /// None.
        #[default]
        Plain = "plain",
        /// Articles, and conjunctions and prepositions of up to three letters.
        Ap = "ap",
        /// Articles, the common conjunctions and prepositions of any length, as in the 17th edition.
        Chicago = "chicago",
    }
}

// Words that are more often adverbs, such as `up`, `out` and `off`, are in no list.
#[rustfmt::skip]
const MINOR: &[&str] = &[
    "a", "an", "and", "as", "at", "but", "by", "for", "in", "nor", "of", "on", "or", "per", "the",
    "to", "v", "via", "vs",
];
const MINOR_IN_AP: &[&str] = &["if", "so", "yet"];
#[rustfmt::skip]
const MINOR_IN_CHICAGO: &[&str] = &[
    "about", "above", "across", "after", "against", "along", "amid", "among", "around", "before",
    "behind", "below", "beneath", "beside", "between", "beyond", "despite", "during", "except",
    "from", "inside", "into", "near", "onto", "outside", "over", "through", "throughout", "toward",
    "towards", "under", "underneath", "until", "unto", "upon", "versus", "with", "within", "without",
];
/// Nouns after which `a` is a letter and not an article.
const LETTERED: &[&str] = &["appendix", "exhibit", "hepatitis", "plan", "series", "vitamin"];

fn is_among(word: &str, words: &[&str]) -> bool {
    words.iter().any(|listed| listed.eq_ignore_ascii_case(word))
}

impl TitleStyle {
    fn is_minor(self, word: &str) -> bool {
        match self {
            Self::Plain => false,
            Self::Ap => is_among(word, MINOR) || is_among(word, MINOR_IN_AP),
            Self::Chicago => is_among(word, MINOR) || is_among(word, MINOR_IN_CHICAGO),
        }
    }
}

/// The text with a capital on each word. Known acronyms, inner capitals, web addresses and
/// everything between the words are kept.
///
/// ```
/// assert_eq!(wordform::titleize("the iPhone's new api"), "The iPhone's New API");
/// ```
pub fn titleize(text: &str) -> String {
    DEFAULT.titleize(text, TitleStyle::Plain)
}

impl Inflector {
    /// [`titleize`] in a style, with this inflector's acronyms.
    ///
    /// ```
    /// use wordform::{Inflector, TitleStyle};
    ///
    /// let title = Inflector::new().titleize("a walk through the woods", TitleStyle::Chicago);
    /// assert_eq!(title, "A Walk through the Woods");
    /// ```
    pub fn titleize(&self, text: &str, style: TitleStyle) -> String {
        written(text, |out| self.titleize_into(text, style, out))
    }

    pub(crate) fn titleize_into(&self, text: &str, style: TitleStyle, out: &mut String) {
        // In text that is all capitals, a capital says nothing about its word.
        let is_shouted = !text.contains(char::is_lowercase);
        let mut previous = "";
        let (mut gap, mut rest) = split_gap(text);
        while !rest.is_empty() {
            // As in Rails, a name in snake case becomes words.
            if gap == "_" && !previous.is_empty() {
                gap = " ";
            }
            out.push_str(gap);
            let starts_token = previous.is_empty() || gap.contains(char::is_whitespace);
            let address = if starts_token && !is_shouted { address_length(rest) } else { None };
            let (word, tail) = rest.split_at(address.unwrap_or_else(|| word_length(rest)));
            let (next_gap, tail) = split_gap(tail);
            let place = Place { previous, before: gap, after: next_gap, is_last: tail.is_empty() };
            let has_inner_capital = || word.chars().skip(1).any(char::is_uppercase);
            if address.is_some() || (!is_shouted && has_inner_capital()) {
                out.push_str(word);
            } else if place.is_ending(word) || (style.is_minor(word) && place.is_inner(word)) {
                push_lower(word, out);
            } else {
                self.push_title_word(word, out);
            }
            (previous, gap, rest) = (word, next_gap, tail);
        }
        out.push_str(gap);
    }

    fn push_title_word(&self, word: &str, out: &mut String) {
        let (stem, ending) = word.split_at(word.find(is_apostrophe).unwrap_or(word.len()));
        if is_roman_numeral(stem) {
            push_upper(stem, out);
        } else if !self.acronyms.push(stem, out) {
            push_capitalized(stem, out);
        }
        let name = ending.trim_start_matches(is_apostrophe);
        if stem.eq_ignore_ascii_case("o") && name.len() > 2 && !name.eq_ignore_ascii_case("clock") {
            out.push_str(&ending[..ending.len() - name.len()]);
            push_capitalized(name, out);
        } else {
            push_lower(ending, out);
        }
    }
}

/// What stands around a word.
struct Place<'a> {
    previous: &'a str,
    before: &'a str,
    after: &'a str,
    is_last: bool,
}

impl Place<'_> {
    /// Whether the word only finishes the one before it: `name(s)`, `rock 'n' roll`, `&amp;`.
    fn is_ending(&self, word: &str) -> bool {
        let is_attached = !self.previous.is_empty() && matches!(self.before, "(" | "[");
        (is_attached && is_among(word, &["s", "es", "ies", "ren"]))
            || (self.before.ends_with(is_apostrophe) && is_among(word, &["n", "s"]))
            || (self.before.ends_with('&') && self.after.starts_with(';'))
    }

    /// Whether the word neither opens nor closes the title, a clause or a compound.
    fn is_inner(&self, word: &str) -> bool {
        let is_versus = |word| is_among(word, &["v", "vs"]);
        let opens = self.previous.is_empty()
            || self.before.contains([':', '?', '!', '—', '–', '\n'])
            || self.before.ends_with(['"', '“', '\'', '‘'])
            || (self.before.contains('.') && self.previous.len() > 3);
        let closes = self.is_last
            || self.after.starts_with([',', ';', ':', '?', '!', ')', '"', '”', '\n', '\r'])
            || (self.after.starts_with('.') && !is_versus(word));
        let ends_compound = (self.before == "-") != (self.after == "-");
        let is_letter = word.eq_ignore_ascii_case("a") && is_among(self.previous, LETTERED);
        !(opens || closes || ends_compound || is_letter)
    }
}

fn split_gap(text: &str) -> (&str, &str) {
    text.split_at(text.find(char::is_alphanumeric).unwrap_or(text.len()))
}

/// The length of the word that starts `text`, with its inner apostrophes.
fn word_length(text: &str) -> usize {
    let continues = |(index, character): &(usize, char)| {
        is_word_character(*character)
            || (is_apostrophe(*character)
                && text[index + character.len_utf8()..].starts_with(char::is_alphabetic))
    };
    text.char_indices().find(|found| !continues(found)).map_or(text.len(), |(index, _)| index)
}

/// The length of the URL, e-mail address, file name or abbreviation that starts `text`.
fn address_length(text: &str) -> Option<usize> {
    let token = text.split(char::is_whitespace).next()?;
    let token = token.trim_end_matches(|last| !is_word_character(last));
    let has_extension = token.rsplit_once('.').is_some_and(|(name, extension)| {
        !name.ends_with('.') && extension.len() > 1 && extension.starts_with(char::is_lowercase)
    });
    let is_address = has_extension || token.contains('@') || token.contains("://");
    (is_address || ["e.g", "i.e", "a.m", "p.m"].contains(&token)).then_some(token.len())
}

/// The numerals of monarchs, wars and sequels, leaving out the two that are also names.
fn is_roman_numeral(word: &str) -> bool {
    let is_upper = word.bytes().all(|letter| b"IVX".contains(&letter));
    let is_lower = word.bytes().all(|letter| b"ivx".contains(&letter));
    (is_upper && word.len() < 8 && roman::from(word).is_some())
        || (is_lower
            && word.len() < 8
            && !matches!(word, "vi" | "xi")
            && roman::from_lower(word).is_some())
}

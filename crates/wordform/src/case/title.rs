//! Title case.

use super::known::{brand, is_likelier_a_word};
use super::letters::{is_word_character, push_capitalized, push_lower, push_upper};
use super::title_place::{Place, is_among};
use super::{code, write_to_string};
use crate::grammar::choice;
use crate::inflector::{DEFAULT, Inflector};
use crate::lexicon::{is_word, sounds};
use crate::shared::is_apostrophe;
use crate::text::Word;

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

// Words that are more often adverbs than prepositions, such as `up`, `out` and `off`, are left out
// of these lists, so they always get a capital.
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
/// Words with no vowel that are not acronyms, so a title has `Mr` and not `MR`.
#[rustfmt::skip]
const VOWELLESS_WORDS: &[&str] = &[
    "blvd", "dr", "ft", "hmm", "hrs", "jr", "lbs", "ltd", "mr", "mrs", "ms", "mt", "nth", "psst", "rd",
    "sgt", "shh", "sr", "st", "vs",
];

impl TitleStyle {
    pub(super) fn is_minor(self, word: &str) -> bool {
        match self {
            Self::Plain => false,
            Self::Ap => is_among(word, MINOR) || is_among(word, MINOR_IN_AP),
            Self::Chicago => is_among(word, MINOR) || is_among(word, MINOR_IN_CHICAGO),
        }
    }
}

/// The text with a capital on each word. Known acronyms, inner capitals, code, addresses and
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
        write_to_string(text, |out| self.titleize_into(text, style, out))
    }

    pub(crate) fn titleize_into(&self, text: &str, style: TitleStyle, out: &mut String) {
        // If the whole text is in capitals, they do not show which words are acronyms.
        let is_all_caps = !text.contains(char::is_lowercase);
        let is_lone = !text.trim().contains([' ', '_']);
        let (mut previous, mut rest) = ("", text);
        loop {
            let (mut gap, start) = split_gap(rest, previous.is_empty(), is_all_caps);
            // As in Rails, a name in snake case becomes words.
            if gap == "_" && !previous.is_empty() && !start.is_empty() {
                gap = " ";
            }
            out.push_str(gap);
            if start.is_empty() {
                return;
            }
            let starts_token = previous.is_empty()
                || !gap.ends_with(|c: char| "-_/&".contains(c)) && !gap.is_empty();
            let code = starts_token
                .then(|| code::length(start, is_all_caps, text.trim().contains(' ')))
                .flatten();
            let (word, tail) = start.split_at(code.unwrap_or_else(|| word_length(start)));
            let (after, later) = split_gap(tail, false, is_all_caps);
            let next = &later[..word_length(later)];
            let place = Place {
                previous,
                before: gap,
                after,
                next,
                is_last: later.is_empty(),
                is_all_caps,
            };
            let keeps_capitals = match is_all_caps {
                true => self.is_code_in_capitals(word, is_lone),
                false => word.chars().skip(1).any(char::is_uppercase),
            };
            let is_irish_name = word.starts_with("o'") && word[2..].starts_with(char::is_uppercase);
            if is_irish_name && code.is_none() {
                out.extend(["O", &word[1..]]);
            } else if code.is_some()
                || keeps_capitals && !place.is_ending(word)
                || place.is_inside_word() && !is_all_caps
            {
                out.push_str(word);
            } else if place.is_ending(word)
                || place.is_inside_word()
                || style.is_minor(word) && place.is_inner(word)
            {
                push_lower(word, out);
            } else {
                self.push_title_word(word, &place, out);
            }
            (previous, rest) = (word, tail);
        }
    }

    /// Whether a word in an all-capitals text should stay in capitals: `H1N1`, `NHTSA`. If it is
    /// the whole text (`is_lone`), as `EBITDA` may be, it stays unless it is a known word.
    fn is_code_in_capitals(&self, word: &str, is_lone: bool) -> bool {
        let is_ordinal = word.starts_with(char::is_numeric)
            && is_among(word.trim_start_matches(char::is_numeric), &["st", "nd", "rd", "th", "s"]);
        if !word.is_ascii()
            || word.contains('\'')
            || is_ordinal
            || self.acronyms.stem(word).is_some()
        {
            return false;
        }
        let key = Word::alone(word);
        let is_name = mc_surname(word).is_some() || brand(word).is_some();
        let is_spelled_out = if word.len() < 3 {
            is_initialism(word)
        } else {
            sounds::looks_spelled_out(key.key()) && !is_among(word, VOWELLESS_WORDS)
        };
        word.contains(char::is_numeric)
            || !is_word(key.key()) && !is_name && (is_lone || is_spelled_out)
    }

    fn push_title_word(&self, word: &str, place: &Place<'_>, out: &mut String) {
        let (stem, ending) = word.split_at(word.find(is_apostrophe).unwrap_or(word.len()));
        let is_last_word = place.is_last && !place.previous.is_empty();
        if is_roman_numeral(stem)
            || stem.len() > 2
                && stem.starts_with(char::is_lowercase)
                && is_initialism(stem)
                && self.acronyms.stem(stem).is_none()
            || stem.len() < 3 && place.is_by_ampersand()
        {
            push_upper(stem, out);
        } else if let Some(spelling) = brand(stem) {
            out.push_str(spelling);
        } else if let Some(surname) = mc_surname(stem) {
            out.push_str("Mc");
            push_capitalized(surname, out);
        } else if is_last_word && is_likelier_a_word(stem) || !self.acronyms.push(stem, out) {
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

/// Whether a word has no vowel, and so must be spelled out: `cnn`.
fn is_initialism(word: &str) -> bool {
    let is_consonant = |letter: u8| {
        letter.is_ascii_alphabetic() && !b"aeiouy".contains(&letter.to_ascii_lowercase())
    };
    word.bytes().all(is_consonant) && !is_among(word, VOWELLESS_WORDS)
}

/// What follows the `Mc` of a surname.
fn mc_surname(word: &str) -> Option<&str> {
    let (prefix, rest) = word.split_at_checked(2)?;
    let is_sayable = rest.len() > 2
        && rest.bytes().skip(1).any(|byte| b"aeiouy".contains(&byte.to_ascii_lowercase()));
    (prefix.eq_ignore_ascii_case("mc") && is_sayable && rest.chars().all(char::is_alphabetic))
        .then_some(rest)
}

/// Splits `text` where its next word, or piece of code, starts.
pub(super) fn split_gap(text: &str, is_first: bool, is_all_caps: bool) -> (&str, &str) {
    let mut is_token_start = is_first;
    let starts = |&(at, character): &(usize, char)| {
        let is_code = is_token_start && code::length(&text[at..], is_all_caps, false).is_some();
        is_token_start =
            character.is_whitespace() || is_token_start && code::OPENERS.contains(&character);
        character.is_alphanumeric() || is_code
    };
    text.split_at(text.char_indices().find(starts).map_or(text.len(), |(at, _)| at))
}

/// The length of the word that starts `text`, with its inner apostrophes.
pub(super) fn word_length(text: &str) -> usize {
    let continues = |(index, character): &(usize, char)| {
        is_word_character(*character)
            || (is_apostrophe(*character)
                && text[index + character.len_utf8()..].starts_with(char::is_alphabetic))
    };
    text.char_indices().find(|found| !continues(found)).map_or(text.len(), |(index, _)| index)
}

/// Whether a word is a small Roman numeral, as in `Henry VIII`. In lower case, `vi` and `xi` do not
/// count, since they are also names.
fn is_roman_numeral(word: &str) -> bool {
    let is_upper = word.bytes().all(|letter| b"IVX".contains(&letter));
    let is_lower = word.bytes().all(|letter| b"ivx".contains(&letter));
    (is_upper && word.len() < 8 && roman::from(word).is_some())
        || (is_lower
            && word.len() < 8
            && !matches!(word, "vi" | "xi")
            && roman::from_lower(word).is_some())
}

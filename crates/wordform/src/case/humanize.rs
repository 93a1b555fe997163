//! Labels from identifiers, and capitals for the start of a sentence.

use super::letters::{push_capitalized, push_initial, push_lower, push_upper};
use super::split::Words;
use super::{known, write_to_string};
use crate::inflector::{DEFAULT, Inflector};
use crate::lexicon::is_word;
use crate::shared::is_apostrophe;
use crate::text::Word;

/// The text with a capital first letter, and the rest as it was.
///
/// White space, opening quotes and brackets may come before that letter.
///
/// ```
/// assert_eq!(wordform::upper_first("éclairs from Paris"), "Éclairs from Paris");
/// ```
pub fn upper_first(text: &str) -> String {
    write_to_string(text, |out| upper_first_into(text, out))
}

pub(crate) fn upper_first_into(text: &str, out: &mut String) {
    let rest = text.trim_start_matches(|c: char| c.is_whitespace() || "\"'“‘„«([¿¡".contains(c));
    out.push_str(&text[..text.len() - rest.len()]);
    let mut characters = rest.chars();
    if let Some(first) = characters.next() {
        push_initial(first, out);
        out.push_str(characters.as_str());
    }
}

/// An identifier as a label in sentence case, without a final `id`. Known acronyms keep
/// their spelling.
///
/// ```
/// assert_eq!(wordform::humanize("author_id"), "Author");
/// assert_eq!(wordform::humanize("lastIPAddress"), "Last IP address");
/// ```
pub fn humanize(text: &str) -> String {
    DEFAULT.humanize(text)
}

impl Inflector {
    /// [`humanize`] with this inflector's acronyms.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().acronym("PvP").build();
    /// assert_eq!(inflector.humanize("pvp_rank"), "PvP rank");
    /// ```
    pub fn humanize(&self, text: &str) -> String {
        write_to_string(text, |out| self.humanize_into(text, out))
    }

    pub(crate) fn humanize_into(&self, text: &str, out: &mut String) {
        let (before, text) = text.split_at(text.len() - text.trim_start().len());
        let (text, after) = text.split_at(text.trim_end().len());
        let text = text.trim_start_matches('_').trim_end_matches(is_joiner);
        let has_lower_case = text.contains(char::is_lowercase);
        out.push_str(before);
        let mut end = 0;
        let mut words = Words::new(text, &self.acronyms).peekable();
        while let Some(mut range) = words.next() {
            let brand = known::brand_prefix(&text[range.start..], &known::COMPOUND_BRANDS);
            while let Some(part) =
                words.next_if(|next| brand.is_some_and(|length| next.start < range.start + length))
            {
                range.end = part.end;
            }
            let (gap, word) = (&text[end..range.start], &text[range.clone()]);
            let is_first = end == 0;
            // Only the `id` of a key such as `author_id` is dropped. `Author ID` is already a
            // label.
            let is_key = range.end == text.len() && matches!(gap, "" | "_" | "-");
            if !is_first && is_key && word.eq_ignore_ascii_case("id") {
                end = range.end;
                break;
            }
            if gap.is_empty() && !is_first && !text[..end].ends_with(is_apostrophe) {
                out.push(' ');
            }
            // A minus sign stays with its number.
            if is_first && gap == "-" && word.starts_with(char::is_numeric) {
                out.push('-');
            } else {
                push_gap(if is_first { gap.trim_start_matches(is_joiner) } else { gap }, out);
            }
            let (stem, ending) = word.split_at(word.find(is_apostrophe).unwrap_or(word.len()));
            let is_last = range.end == text.len();
            let is_letter = stem.is_ascii()
                && stem.len() == 1
                && (gap == "&" || text[range.end..].starts_with('&'));
            if let Some(spelling) = known::brand(stem) {
                out.push_str(spelling);
            } else if is_letter {
                push_upper(stem, out);
            } else if is_last && !is_first && known::is_likelier_a_word(stem) {
                out.push_str(stem);
            } else if self.acronyms.push(stem, out) {
            } else if keeps_capitals(
                stem,
                is_last,
                has_lower_case,
                stem.len() == text.len() || text.contains('&') && !text.contains(' '),
            ) {
                out.push_str(stem);
            } else if is_first {
                push_capitalized(stem, out);
            } else {
                push_lower(stem, out);
            }
            push_lower(ending, out);
            end = range.end;
        }
        push_gap(&text[end..], out);
        out.push_str(after);
    }
}

/// Whether a word keeps its capitals in a label, as in `NPSScore`, `OKRs`, `canIUse` and `planB`.
fn keeps_capitals(word: &str, is_last: bool, among_small_letters: bool, is_whole: bool) -> bool {
    let capitals = word.matches(char::is_uppercase).count();
    match word {
        "A" => is_last && among_small_letters,
        _ if among_small_letters => {
            capitals > 1 || capitals == 1 && !word.contains(char::is_lowercase)
        }
        // In `MAX_RETRIES` the capitals are only the style of a constant. They are kept just for an
        // input of one word that is unknown or very short, which is likely an acronym.
        _ => {
            is_whole && capitals > 0 && !is_word(Word::alone(word).key())
                || is_whole && word.is_ascii() && word.len() < 3
        }
    }
}

fn is_joiner(character: char) -> bool {
    matches!(character, '_' | '-') || character.is_whitespace()
}

/// Appends the text between two words, with one space for each run of `_`, `-` and white space.
fn push_gap(gap: &str, out: &mut String) {
    for character in gap.chars() {
        if !is_joiner(character) {
            out.push(character);
        } else if !out.ends_with(' ') {
            out.push(' ');
        }
    }
}

//! Labels from identifiers, and capitals for the start of a sentence.

use super::known::HOMOGRAPHS;
use super::letters::{is_apostrophe, push_capitalized, push_initial, push_lower};
use super::split::Words;
use super::written;
use crate::inflector::{DEFAULT, Inflector};

/// The text with a capital first letter, and the rest as it was.
///
/// White space, opening quotes and brackets may come before that letter.
///
/// ```
/// assert_eq!(wordform::upper_first("éclairs from Paris"), "Éclairs from Paris");
/// ```
pub fn upper_first(text: &str) -> String {
    written(text, |out| upper_first_into(text, out))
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
        written(text, |out| self.humanize_into(text, out))
    }

    pub(crate) fn humanize_into(&self, text: &str, out: &mut String) {
        let (before, text) = text.split_at(text.len() - text.trim_start().len());
        let (text, after) = text.split_at(text.trim_end().len());
        let text = text.trim_start_matches('_').trim_end_matches(is_joiner);
        let has_lower_case = text.contains(char::is_lowercase);
        out.push_str(before);
        let mut end = 0;
        for range in Words::new(text, &self.acronyms) {
            let (gap, word) = (&text[end..range.start], &text[range.clone()]);
            let is_first = end == 0;
            // After a space, "ID" is a word of a label and not the suffix of a key.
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
            if has_lower_case && HOMOGRAPHS.contains(&stem) {
                out.push_str(stem);
            } else if !self.acronyms.push(stem, out) {
                if is_first { push_capitalized(stem, out) } else { push_lower(stem, out) }
            }
            push_lower(ending, out);
            end = range.end;
        }
        push_gap(&text[end..], out);
        out.push_str(after);
    }
}

fn is_joiner(character: char) -> bool {
    matches!(character, '_' | '-') || character.is_whitespace()
}

/// Appends what stands between two words, with one space for each run of joiners.
fn push_gap(gap: &str, out: &mut String) {
    for character in gap.chars() {
        if !is_joiner(character) {
            out.push(character);
        } else if !out.ends_with(' ') {
            out.push(' ');
        }
    }
}

//! Splits a phrase or an identifier into words.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use crate::shared::is_apostrophe;

pub(super) fn is_mark(c: char) -> bool {
    !c.is_ascii() && is_combining_mark(c)
}

/// The byte range of each word of a text. Words end at anything but a letter, a digit or an inner
/// apostrophe, and before the capital that starts a new word in camel case.
#[derive(Clone)]
pub(crate) struct Segments<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Segments<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }
}

impl Iterator for Segments<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let start = self.at + self.text[self.at..].find(char::is_alphanumeric)?;
        let mut chars = self.text[start..].chars();
        let mut has_lowercase = chars.next()?.is_lowercase();
        let mut follows_apostrophe = false;
        loop {
            let run = chars.as_str().bytes().take_while(u8::is_ascii_lowercase).count();
            if run > 0 {
                chars = chars.as_str()[run..].chars();
                (follows_apostrophe, has_lowercase) = (false, true);
            }
            self.at = self.text.len() - chars.as_str().len();
            let Some(c) = chars.next() else { break };
            let rest = chars.as_str();
            let continues = match c {
                _ if is_mark(c) => continue,
                _ if is_apostrophe(c) => rest.starts_with(char::is_alphabetic),
                _ if !c.is_uppercase() => c.is_alphanumeric(),
                _ if follows_apostrophe => true,
                _ => !has_lowercase && !continues_a_word(rest),
            };
            if !continues {
                break;
            }
            has_lowercase |= c.is_lowercase();
            follows_apostrophe = is_apostrophe(c);
        }
        Some(start..self.at)
    }
}

/// Whether `rest`, which follows two capitals, makes a word of the second (`HTTPServer`) rather
/// than an ending of both (`URLs`, `OSes`, `OKed`).
fn continues_a_word(rest: &str) -> bool {
    let rest = rest.trim_start_matches(is_mark);
    let end = rest.find(|c: char| !c.is_lowercase()).unwrap_or(rest.len());
    !matches!(&rest[..end], "" | "s" | "es" | "ed" | "ing")
}

#[cfg(test)]
mod tests {
    use super::Segments;

    #[test]
    fn words_end_at_separators_and_humps() {
        for (text, expected) in [
            ("user_category", "user category"),
            ("  \"SalesPerson\". ", "Sales Person"),
            ("getHTTPResponse", "get HTTP Response"),
            ("userIDs", "user IDs"),
            ("OSes", "OSes"),
            ("O’Brien's 'cat'", "O’Brien's cat"),
            ("S3Bucket utf8String MP3S", "S3 Bucket utf8 String MP3S"),
            ("cafe\u{301}Table", "cafe\u{301} Table"),
            ("...", ""),
        ] {
            let words: Vec<_> = Segments::new(text).map(|range| &text[range]).collect();
            assert_eq!(words.join(" "), expected);
        }
    }
}

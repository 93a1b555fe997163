//! Shortens text to a width, counted in graphemes: the characters that a reader sees.
//!
//! A text that is too long is cut between two graphemes, so an accent or an emoji is never split.
//! The suffix counts towards the width: `Hello, World!` at a width of 10 is `Hello, ...`. A name
//! first has each word but the last abbreviated, and is cut only if it is still too long.

use unicode_segmentation::UnicodeSegmentation;

const ELLIPSIS: &str = "...";

/// The text cut to `width` graphemes, of which the last three are `...` if it was cut.
///
/// ```
/// assert_eq!(wordform::truncate_text("Hello, World!", 10), "Hello, ...");
/// assert_eq!(wordform::truncate_text("Hi", 10), "Hi");
/// ```
pub fn truncate_text(text: &str, width: usize) -> String {
    truncate_text_with(text, width, ELLIPSIS)
}

/// [`truncate_text`] with another suffix. One that is wider than `width` is left out.
///
/// ```
/// assert_eq!(wordform::truncate_text_with("Hello, World!", 6, "…"), "Hello…");
/// ```
pub fn truncate_text_with(text: &str, width: usize, suffix: &str) -> String {
    let mut out = String::new();
    truncate_text_into(text, width, suffix, &mut out);
    out
}

pub(crate) fn truncate_text_into(text: &str, width: usize, suffix: &str, out: &mut String) {
    let (kept, suffix) = cut(text, width, suffix).unwrap_or((text.len(), ""));
    out.reserve(kept + suffix.len());
    out.push_str(&text[..kept]);
    out.push_str(suffix);
}

/// A name that fits `width` graphemes. If it is too long, each word but the last is cut to
/// `part` graphemes (at least one) and a dot; if it still is, the end gives way to `...`.
///
/// ```
/// assert_eq!(wordform::truncate_name("Juan Carlos Rodriguez", 3, 20), "Jua. Car. Rodriguez");
/// assert_eq!(wordform::truncate_name("Juan Carlos Rodriguez", 1, 12), "J. C. Rod...");
/// ```
pub fn truncate_name(name: &str, part: usize, width: usize) -> String {
    let mut out = String::new();
    truncate_name_into(name, part, width, &mut out);
    out
}

pub(crate) fn truncate_name_into(name: &str, part: usize, width: usize, out: &mut String) {
    if overflow_start(name, width).is_none() {
        out.push_str(name);
        return;
    }
    let start = out.len();
    let mut words = name.split_whitespace();
    let last = words.next_back().unwrap_or_default();
    for word in words {
        match overflow_start(word, part.max(1)) {
            Some(end) => out.extend([word[..end].trim_end_matches(['.', '-']), ". "]),
            None => out.extend([word, " "]),
        }
    }
    out.push_str(last);
    if let Some((kept, suffix)) = cut(&out[start..], width, ELLIPSIS) {
        // An initial's dot is dropped before the ellipsis, to avoid `J....`.
        out.truncate(start + out[start..start + kept].trim_end_matches(['.', ' ']).len());
        out.push_str(suffix);
    }
}

/// How many bytes to keep and what to put after them, or `None` if the text fits.
fn cut<'a>(text: &str, width: usize, suffix: &'a str) -> Option<(usize, &'a str)> {
    let end = overflow_start(text, width)?;
    Some(match width.checked_sub(suffix.graphemes(true).count()) {
        Some(room) => (overflow_start(&text[..end], room).unwrap_or(end), suffix),
        None => (end, ""),
    })
}

/// Where the first grapheme past `width` starts.
fn overflow_start(text: &str, width: usize) -> Option<usize> {
    if text.len() <= width {
        return None;
    }
    text.grapheme_indices(true).nth(width).map(|(index, _)| index)
}

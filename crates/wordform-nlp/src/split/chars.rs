//! Classes of characters, and runs of them.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

/// Whether it belongs to the character before it, as a combining accent or a soft hyphen does.
pub(crate) fn is_attached(c: char) -> bool {
    if c < '\u{300}' {
        return c == '\u{ad}';
    }
    let mut pair = [b'a'; 5];
    let size = 1 + c.encode_utf8(&mut pair[1..]).len();
    str::from_utf8(&pair[..size]).is_ok_and(|pair| pair.graphemes(true).nth(1).is_none())
}

pub(crate) fn is_word(c: char) -> bool {
    c.is_alphanumeric() || is_attached(c)
}

/// An apostrophe, or one of the two accents that people type in its place.
pub(crate) fn may_be_apostrophe(c: char) -> bool {
    wordform::shared::is_apostrophe(c) || matches!(c, '`' | '´')
}

pub(crate) fn is_terminator(c: char) -> bool {
    matches!(
        c,
        '.' | '!' | '?' | '…' | '‽' | '‼' | '⁇' | '⁈' | '⁉' | '。' | '！' | '？' | '؟' | '।'
    )
}

pub(crate) fn is_closer(c: char) -> bool {
    matches!(c, ')' | ']' | '}' | '"' | '\'' | '”' | '’' | '»' | '›' | '」' | '』' | '）')
}

pub(crate) fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// The length in bytes of the run at the start of `text`.
pub(crate) fn run(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

/// As [`run`], but looking no further than `limit` bytes, so that calling it at every position
/// still takes linear time.
pub(crate) fn short_run(text: &str, limit: usize, belongs: impl Fn(char) -> bool) -> usize {
    run(&text[..text.floor_char_boundary(limit)], belongs)
}

/// The length in bytes of the first thing that a reader sees as one character.
pub(crate) fn grapheme(text: &str) -> usize {
    match text.as_bytes() {
        [first, second, ..] if first.is_ascii() && second.is_ascii() => 1,
        _ => text.graphemes(true).next().map_or(0, str::len),
    }
}

/// The first run of characters other than white space at or after `from`.
pub(crate) fn next_chunk(text: &str, from: usize) -> Option<Range<usize>> {
    let start = from + text[from..].find(|c: char| !c.is_whitespace())?;
    let plain = text.as_bytes()[start..].iter().take_while(|byte| byte.is_ascii_graphic()).count();
    Some(start..start + plain + run(&text[start + plain..], |c| !c.is_whitespace()))
}

/// Each run of characters other than white space.
pub(crate) fn chunks(text: &str) -> impl Iterator<Item = Range<usize>> {
    std::iter::successors(next_chunk(text, 0), |chunk| next_chunk(text, chunk.end))
}

/// How many line breaks a run of white space holds. A paragraph separator counts as two.
pub(crate) fn line_breaks(gap: &str) -> usize {
    let breaks = |(at, c)| match c {
        '\r' => usize::from(!gap[at..].starts_with("\r\n")),
        '\n' | '\u{85}' | '\u{2028}' => 1,
        '\u{c}' | '\u{2029}' => 2,
        _ => 0,
    };
    gap.char_indices().map(breaks).sum()
}

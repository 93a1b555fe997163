//! A quick look for marks that could open markup, so that plain text is never parsed.

use std::cell::LazyCell;

use super::tags::reference_length;

/// How many bytes the compiler can test at once on any processor.
const CHUNK: usize = 16;

/// Whether a whole text may hold markup, either inline or a block such as a heading or a list item.
pub(crate) fn may_hold_markup(text: &str) -> bool {
    may_open_with_markup(text, text.len())
}

/// [`may_hold_markup`] for the first `length` bytes alone.
pub(crate) fn may_open_with_markup(text: &str, length: usize) -> bool {
    // `[this]` is a link only if the text defines it (`[this]: url`), perhaps at the very end.
    let has_definition = LazyCell::new(|| text.contains("]:"));
    let opens = |at: usize| match text.as_bytes()[at] {
        b'\n' => opens_block(text, at),
        mark => opens_inline(text, at) || mark == b']' && *has_definition,
    };
    starts_block(text) || any_mark(&text.as_bytes()[..length.min(text.len())], opens)
}

/// Whether a word or a phrase may hold markup. Blocks do not count, so `# sign` is no heading.
#[inline]
pub(crate) fn may_hold_inline_markup(text: &str) -> bool {
    let is_word = text.bytes().all(|byte| byte.is_ascii_lowercase());
    !is_word && any_mark(text.as_bytes(), |at| opens_inline(text, at))
}

/// Whether `opens` holds at any mark. Most chunks have none, and are passed over whole.
fn any_mark(bytes: &[u8], opens: impl Fn(usize) -> bool) -> bool {
    let opens_in = |mut offsets: std::ops::Range<usize>| {
        offsets.any(|at| at + 1 < bytes.len() && is_mark(bytes[at], bytes[at + 1]) && opens(at))
    };
    let has_mark = |chunk: &[u8; CHUNK + 1]| {
        (0..CHUNK).fold(false, |found, at| found | is_mark(chunk[at], chunk[at + 1]))
    };
    let mut start = 0;
    while let Some(chunk) = bytes[start..].first_chunk() {
        if has_mark(chunk) && opens_in(start..start + CHUNK) {
            return true;
        }
        start += CHUNK;
    }
    bytes.last_chunk().is_none_or(has_mark) && opens_in(start..bytes.len())
}

/// Whether a byte may be part of markup. Every kind of markup has such a byte. The test has no
/// branch, so that the compiler can run it on a whole chunk at once.
#[inline]
fn is_mark(byte: u8, next: u8) -> bool {
    let is_line_start = (byte == b'\n') & ((next < b'A') | (next == b'|'));
    let is_inline = (byte == b'<') | (byte == b'&') | (byte == b'*') | (byte == b'~');
    is_line_start | is_inline | (b'\\'..=b'`').contains(&byte)
}

fn opens_inline(text: &str, at: usize) -> bool {
    let bytes = text.as_bytes();
    let Some(&next) = bytes.get(at + 1) else { return false };
    match bytes[at] {
        b'_' if at > 0 && bytes[at - 1].is_ascii_alphanumeric() => false,
        b'_' | b'*' => !next.is_ascii_whitespace(),
        b'<' => next.is_ascii_alphabetic() || b"/!?".contains(&next),
        b'&' => reference_length(&text[at..]).is_some(),
        b']' => b"([:".contains(&next),
        b'\\' => b"*_[]<>#`".contains(&next),
        b'~' => next == b'~',
        mark => mark == b'`',
    }
}

/// Whether the line after the line break at `at` may start a block.
fn opens_block(text: &str, at: usize) -> bool {
    let line = &text[at + 1..];
    let follows_blank_line = || text[..at].trim_end_matches([' ', '\t', '\r']).ends_with('\n');
    (line.starts_with("    ") || line.starts_with('\t')) && follows_blank_line()
        || starts_block(line)
}

fn starts_block(line: &str) -> bool {
    if line.as_bytes().first().is_some_and(u8::is_ascii_alphabetic) {
        return false;
    }
    let line = line.trim_start_matches([' ', '\t']);
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    match after_number.as_bytes() {
        [b'.' | b')', b' ', ..] => after_number.len() < line.len(),
        [b'#' | b'>' | b'|', ..] | [b'-' | b'+' | b'*', b' ', ..] => true,
        [first @ (b'-' | b'=' | b'+'), second, ..] => first == second,
        _ => false,
    }
}

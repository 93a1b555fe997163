//! A quick look for marks that could open markup, so that plain text is never parsed.

use memchr::memchr3_iter;

use super::tags::reference_length;

/// Markup of every kind has one of these, or starts a line.
const MARKS: [[u8; 3]; 3] = [*b"<&*", *b"_`]", *b"~\\\n"];
/// Below this length, looking at each byte is faster than three searches.
const SHORT: usize = 32;

static IS_MARK: [bool; 256] = {
    let (mut table, mut index) = ([false; 256], 0);
    while index < MARKS.as_flattened().len() {
        table[MARKS.as_flattened()[index] as usize] = true;
        index += 1;
    }
    table
};

/// For a text, in which a line may start a heading, an item or some other block.
pub(crate) fn may_hold_markup(text: &str) -> bool {
    starts_block(text.trim_start_matches([' ', '\t']))
        || any_mark(text, |at| opens_inline(text, at) || opens_block(text, at))
}

/// For a word or a phrase, in which the `#` of `# sign` is no heading.
#[inline]
pub(crate) fn may_hold_inline_markup(text: &str) -> bool {
    any_mark(text, |at| opens_inline(text, at))
}

#[inline]
fn any_mark(text: &str, opens: impl Fn(usize) -> bool) -> bool {
    let bytes = text.as_bytes();
    if bytes.len() < SHORT {
        return (0..bytes.len()).any(|at| IS_MARK[usize::from(bytes[at])] && opens(at));
    }
    MARKS.iter().any(|&[a, b, c]| memchr3_iter(a, b, c, bytes).any(&opens))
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

fn opens_block(text: &str, at: usize) -> bool {
    let Some(line) = text[at..].strip_prefix('\n') else { return false };
    if line.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return false;
    }
    let follows_blank_line = text[..at].trim_end_matches([' ', '\t', '\r']).ends_with('\n');
    follows_blank_line && (line.starts_with("    ") || line.starts_with('\t'))
        || starts_block(line.trim_start_matches([' ', '\t']))
}

fn starts_block(line: &str) -> bool {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    match after_number.as_bytes() {
        [b'.' | b')', b' ', ..] => after_number.len() < line.len(),
        [b'#' | b'>' | b'|', ..] | [b'-' | b'+' | b'*', b' ', ..] => true,
        [first @ (b'-' | b'=' | b'+'), second, ..] => first == second,
        _ => false,
    }
}

//! Finds the tags of a MiniJinja or Tera template.

use std::ops::Range;

use crate::engine::dialect::Tags;

pub(super) enum Piece {
    /// An opening delimiter that is to be printed as it is.
    Verbatim(Range<usize>),
    /// The inside of a tag, less its white-space controls.
    Value(Range<usize>),
    Statement(Range<usize>),
}

/// The pieces of `text` in order, up to any tag that is not closed.
/// `is_verbatim` says whether a delimiter at an offset is just text.
pub(super) fn pieces(text: &str, tags: &Tags, is_verbatim: impl Fn(usize) -> bool) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut from = 0;
    while let Some(start) = find(text, from, &tags.value.0[..1]) {
        let Some((open, close)) = [tags.comment, tags.statement, tags.value]
            .into_iter()
            .find(|(open, _)| text[start..].starts_with(open))
        else {
            from = start + 1;
            continue;
        };
        let inside = start + open.len();
        if is_verbatim(start) {
            pieces.push(Piece::Verbatim(start..inside));
            from = inside;
            continue;
        }
        let is_comment = open == tags.comment.0;
        let end = if is_comment { find(text, inside, close) } else { tag_end(text, inside, close) };
        let Some(end) = end else { break };
        from = end + close.len();
        let body = without_controls(text, inside..end);
        if open == tags.value.0 {
            pieces.push(Piece::Value(body));
        } else if !is_comment && text[body.clone()].trim() == "raw" {
            let Some(end) = raw_end(text, from, tags) else { break };
            from = end;
        } else if !is_comment {
            pieces.push(Piece::Statement(body));
        }
    }
    pieces
}

fn find(text: &str, from: usize, needle: &str) -> Option<usize> {
    text[from..].find(needle).map(|offset| from + offset)
}

/// Finds `close`, but not in a string or a map.
fn tag_end(text: &str, mut at: usize, close: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut braces = 0_usize;
    while braces > 0 || !bytes[at..].starts_with(close.as_bytes()) {
        match bytes.get(at)? {
            b'"' | b'\'' | b'`' => at = string_end(bytes, at)? - 1,
            b'{' => braces += 1,
            b'}' => braces = braces.saturating_sub(1),
            _ => {}
        }
        at += 1;
    }
    Some(at)
}

/// The offset after the string whose quote is at `start`.
pub(super) fn string_end(bytes: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    while *bytes.get(at)? != bytes[start] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

fn without_controls(text: &str, Range { start, end }: Range<usize>) -> Range<usize> {
    let start = start + usize::from(text[start..end].starts_with(['-', '+']));
    start..end - usize::from(text[start..end].ends_with(['-', '+']))
}

/// The offset after the word `endraw` that ends a raw block.
fn raw_end(text: &str, mut from: usize, tags: &Tags) -> Option<usize> {
    loop {
        from = find(text, from, tags.statement.0)? + tags.statement.0.len();
        let word = text[from..].trim_start_matches(['-', '+']).trim_start();
        if let Some(rest) = word.strip_prefix("endraw") {
            return Some(text.len() - rest.len());
        }
    }
}

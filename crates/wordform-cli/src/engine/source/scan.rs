//! Finds the tags of a template.

use std::cell::LazyCell;
use std::ops::Range;

use super::code::Code;
use super::{Reason, shape};
use crate::engine::dialect::Tags;
use crate::engine::tokens::string_end;

pub(super) enum Piece {
    /// An opening delimiter that is to be printed as it is.
    Verbatim(Range<usize>, Reason),
    /// The inside of a tag, less its white-space controls.
    Value(Range<usize>),
    Statement(Range<usize>),
    Comment(Range<usize>),
    /// A raw block, or a tag that is not closed. The engine deals with it alone.
    Other,
}

/// The pieces of `text` in order, up to any tag that is not closed.
/// With `allows_strays`, a delimiter that opens no well-formed tag is text.
pub(super) fn pieces(text: &str, tags: &Tags, code: &Code, allows_strays: bool) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut from = 0;
    // Each closer's last position is cached, so that a stray opener after it does not cause a
    // search to the end of the text.
    let last_end = |close| LazyCell::new(move || text.rfind(close));
    let last_ends = [tags.comment.1, tags.statement.1, tags.value.1].map(last_end);
    let mark = char::from(tags.value.0.as_bytes()[0]);
    while let Some(start) = text[from..].find(mark).map(|offset| from + offset) {
        let kinds = [tags.comment, tags.statement, tags.value].into_iter().zip(&last_ends);
        let Some(((open, close), last_end)) =
            { kinds }.find(|((open, _), _)| text[start..].starts_with(open))
        else {
            from = start + 1;
            continue;
        };
        let inside = start + open.len();
        from = inside;
        if code.contains(start) {
            pieces.push(Piece::Verbatim(start..inside, Reason::InCode));
            continue;
        }
        let (is_comment, is_value) = (open == tags.comment.0, open == tags.value.0);
        let end = last_end.filter(|&last| last >= inside).and_then(|_| match is_comment {
            true => find(text, inside, close),
            false => tag_end(text, inside, close, allows_strays.then_some(tags.value.0)),
        });
        let body = end.map(|end| without_controls(text, inside..end));
        let is_well_formed = body.clone().is_some_and(|body| match is_value {
            _ if !allows_strays || is_comment => true,
            // An opener right after another `<` is text. Otherwise `<<<<name>>>>` would hold a tag.
            true => !text[..start].ends_with('<') && shape::is_expression(&text[body]),
            false => shape::is_statement(&text[body]),
        });
        if allows_strays && !is_well_formed {
            pieces.push(Piece::Verbatim(start..inside, Reason::Malformed));
            continue;
        }
        let is_raw = |body: &Range<usize>| !is_value && text[body.clone()].trim() == "raw";
        from = end.map_or(text.len(), |end| end + close.len());
        pieces.push(match body {
            Some(body) if is_comment => Piece::Comment(body),
            Some(body) if is_raw(&body) => {
                from = raw_end(text, from, tags).unwrap_or(text.len());
                Piece::Other
            }
            Some(body) if is_value => Piece::Value(body),
            Some(body) => Piece::Statement(body),
            None => Piece::Other,
        });
    }
    pieces
}

fn find(text: &str, from: usize, needle: &str) -> Option<usize> {
    text[from..].find(needle).map(|offset| from + offset)
}

/// Finds `close`, but not in a string or a map, and not past any `limit`.
fn tag_end(text: &str, mut at: usize, close: &str, limit: Option<&str>) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut braces = 0_usize;
    while braces > 0 || !bytes[at..].starts_with(close.as_bytes()) {
        if limit.is_some_and(|limit| bytes[at..].starts_with(limit.as_bytes())) {
            return None;
        }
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

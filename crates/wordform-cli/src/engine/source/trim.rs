//! Jinja's `trim_blocks` for Tera, which has no such setting.

use super::code::Code;
use super::scan::{self, Piece};
use crate::engine::dialect::Tags;

/// Moves the line break after each statement or comment inside its tag, where it prints nothing
/// and still counts as a line.
pub(in crate::engine) fn trim_blocks(text: &str, tags: &Tags) -> String {
    let (mut trimmed, mut copied) = (String::with_capacity(text.len()), 0);
    for piece in scan::pieces(text, tags, &Code::default(), false) {
        let (end, close) = match piece {
            Piece::Statement(inside) => (inside.end, tags.statement.1),
            Piece::Comment(inside) => (inside.end, tags.comment.1),
            _ => continue,
        };
        if text[end..].strip_prefix(close).is_some_and(|rest| rest.starts_with('\n')) {
            trimmed.extend([&text[copied..end], "\n", close]);
            copied = end + close.len() + 1;
        }
    }
    trimmed + &text[copied..]
}

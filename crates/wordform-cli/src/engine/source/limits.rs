//! Refuses a template that would overflow its engine's stack, before the engine parses it.

use wordform::shared::line_at;

use super::scan::Piece;
use crate::engine::MAX_DEPTH;
use crate::engine::tokens::{Kind, tokens};

/// Each operator, filter, attribute, call and `elif` in a chain is one more level for the engine.
const LONGEST_CHAIN: usize = 500;

/// The line of the first tag of MiniJinja or Tera that is past a limit, and the cause.
pub(super) fn in_jinja(text: &str, pieces: &[Piece]) -> Option<(usize, String)> {
    let mut branches = Blocks::default();
    pieces.iter().find_map(|piece| {
        let (Piece::Value(range) | Piece::Statement(range)) = piece else { return None };
        let inside = &text[range.clone()];
        match inside.trim_start().split(|c: char| !c.is_alphabetic()).next() {
            Some("if") => branches.open(),
            Some("elif") => branches.depth += 1,
            Some("endif") => branches.close(),
            _ => {}
        }
        let cause = if branches.depth > LONGEST_CHAIN {
            format!("conditions have more than the limit of {LONGEST_CHAIN} branches")
        } else if inside.len() > LONGEST_CHAIN && longest_chain(inside) > LONGEST_CHAIN {
            format!("an expression has more than the limit of {LONGEST_CHAIN} operators")
        } else {
            return None;
        };
        Some((line_at(text, range.start), cause))
    })
}

/// Like `in_jinja`, for Handlebars.
pub(super) fn in_handlebars(text: &str) -> Option<(usize, String)> {
    let (mut blocks, mut from) = (Blocks::default(), 0);
    loop {
        let tag = text[from..].split_once("{{")?.1.trim_start_matches(['~', ' ']);
        let start = text.len() - tag.len();
        let tag = &tag[..tag.find(if tag.starts_with("!--") { "--}}" } else { "}}" })?];
        from = start + tag.len();
        match tag.trim_end_matches(['~', ' ']).as_bytes() {
            [b'!', ..] => continue,
            [b'#', ..] => blocks.open(),
            [b'/', ..] => blocks.close(),
            [b'^', _, ..] | [b'e', b'l', b's', b'e', b' ', ..] => blocks.depth += 1,
            _ => {}
        }
        if blocks.depth + bracket_depth(tag) > MAX_DEPTH {
            let cause = format!("blocks and brackets nest deeper than the limit of {MAX_DEPTH}");
            return Some((line_at(text, start), cause));
        }
    }
}

/// The most operators on one path through an expression. The items of a list count apart.
fn longest_chain(expression: &str) -> usize {
    // With an unclosed quote or bracket, assume the worst. The engine would recurse through the
    // whole expression before it found the mistake.
    let Some(tokens) = tokens(expression) else { return expression.len() };
    let (mut outer, mut count, mut longest) = (Vec::new(), 0, 0);
    for token in tokens {
        match token.kind {
            Kind::Open(_) => {
                count += 1;
                outer.push(count);
            }
            Kind::Close(_) => count = outer.pop().unwrap_or(0),
            Kind::Symbol if token.text == "," => count = outer.last().copied().unwrap_or(0),
            Kind::Symbol | Kind::Keyword => count += 1,
            _ => {}
        }
        longest = longest.max(count);
    }
    longest
}

fn bracket_depth(text: &str) -> usize {
    let depths = text.bytes().scan(0_usize, |depth, byte| {
        *depth += usize::from(b"([{".contains(&byte));
        *depth = depth.saturating_sub(usize::from(b")]}".contains(&byte)));
        Some(*depth)
    });
    depths.max().unwrap_or(0)
}

/// Tracks how deeply an engine's parser has recursed into blocks. Each `else if` adds a level,
/// because parsers nest it inside the branch before.
#[derive(Default)]
struct Blocks {
    /// The depth at which each open block started.
    starts: Vec<usize>,
    depth: usize,
}

impl Blocks {
    fn open(&mut self) {
        self.starts.push(self.depth);
        self.depth += 1;
    }

    fn close(&mut self) {
        self.depth = self.starts.pop().unwrap_or(0);
    }
}

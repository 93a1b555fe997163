//! Refuses a template that would overflow its engine's stack, before the engine parses it.

use super::scan::Piece;
use crate::engine::tokens::{Kind, tokens};
use crate::engine::{Language, MAX_DEPTH};

/// Each operator, filter, attribute and call in a chain is one more level for the engine.
const LONGEST_CHAIN: usize = 500;

/// The line of the first tag that is past a limit, and the cause.
pub(super) fn excess(text: &str, pieces: &[Piece], language: Language) -> Option<(usize, String)> {
    let mut blocks = Blocks::default();
    pieces.iter().find_map(|piece| {
        let (Piece::Value(range) | Piece::Statement(range)) = piece else { return None };
        let inside = &text[range.clone()];
        let cause = if language == Language::Handlebars {
            let is_deep = blocks.depth_after(inside) + bracket_depth(inside) > MAX_DEPTH;
            is_deep
                .then(|| format!("blocks and brackets nest deeper than the limit of {MAX_DEPTH}"))
        } else {
            let is_long = inside.len() > LONGEST_CHAIN && longest_chain(inside) > LONGEST_CHAIN;
            is_long.then(|| {
                format!("an expression has more than the limit of {LONGEST_CHAIN} operators")
            })
        };
        cause.map(|cause| (1 + text[..range.start].matches('\n').count(), cause))
    })
}

/// The most operators on one path through an expression. The items of a list count apart.
fn longest_chain(expression: &str) -> usize {
    // The engine finds the bracket that does not close only after it has nested all before it.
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

/// The depth at which each open block of Handlebars started, and the depth now.
#[derive(Default)]
struct Blocks {
    starts: Vec<usize>,
    depth: usize,
}

impl Blocks {
    fn depth_after(&mut self, tag: &str) -> usize {
        let tag = tag.trim_matches(|c: char| c == '~' || c.is_whitespace());
        if tag.starts_with('/') {
            self.depth = self.starts.pop().unwrap_or(0);
        } else if tag.starts_with('#') {
            self.starts.push(self.depth);
            self.depth += 1;
        } else if tag.len() > 1 && tag.starts_with('^') || tag.starts_with("else ") {
            // Each `else if` is a block inside the one before.
            self.depth += 1;
        }
        self.depth
    }
}

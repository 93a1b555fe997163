//! Finds the clauses and operands of an expression from its tokens, without parsing it.

use std::ops::{Deref, Range};

use crate::engine::tokens::{Kind, Token};

/// An expression's tokens, with those that separate clauses marked. Every position in this file is
/// an index into them.
pub(super) struct Expression<'a>(Vec<Token<'a>>);

impl<'a> Deref for Expression<'a> {
    type Target = [Token<'a>];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'a> Expression<'a> {
    pub(super) fn new(mut tokens: Vec<Token<'a>>) -> Self {
        mark_boundaries(&mut tokens);
        Self(tokens)
    }

    pub(super) fn text(&self, at: usize) -> &'a str {
        self.get(at).map_or("", |token| token.text)
    }

    pub(super) fn kind(&self, at: usize) -> Option<Kind> {
        self.get(at).map(|token| token.kind)
    }

    /// Whether the token comes after an operand, and so is an infix operator. The name of a test
    /// does not count: the `-` in `x is lt -1` is a sign.
    pub(super) fn follows_operand(&self, at: usize) -> bool {
        let back = |steps: usize| self.text(at.wrapping_sub(steps));
        let follows_test = back(2) == "is" || back(2) == "not" && back(3) == "is";
        at > 0 && self[at - 1].ends_operand() && !(follows_test && self.text(at) == "-")
    }

    /// The tokens between the boundaries or brackets on each side of this one.
    pub(super) fn clause(&self, at: usize) -> Range<usize> {
        let mut start = at + usize::from(matches!(self.kind(at), Some(Kind::Close(_))));
        let mut end = start;
        while let Some(kind) = self.kind(start.wrapping_sub(1)) {
            start = match kind {
                Kind::Boundary | Kind::Open(_) => break,
                Kind::Close(open) => open,
                _ => start - 1,
            };
        }
        while let Some(kind) = self.kind(end) {
            end = match kind {
                Kind::Boundary | Kind::Close(_) => break,
                Kind::Open(close) => close + 1,
                _ => end + 1,
            };
        }
        start..end
    }

    /// The positions in `range`, skipping what is inside brackets.
    pub(super) fn outermost(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        let next = |&at: &usize| {
            Some(if let Some(Kind::Open(close)) = self.kind(at) { close } else { at } + 1)
        };
        std::iter::successors(Some(range.start), next).take_while(move |&at| at < range.end)
    }

    /// The last token of the value at `start`, with its attributes, items and calls.
    pub(super) fn value_end(&self, start: usize) -> Option<usize> {
        let mut end = match self.kind(start)? {
            Kind::Name | Kind::Number | Kind::Text => start,
            Kind::Open(close) => close,
            _ => return None,
        };
        loop {
            end = match (self.text(end + 1), self.kind(end + 1)) {
                ("." | "?.", _) if self.kind(end + 2) == Some(Kind::Name) => end + 2,
                ("(" | "[" | "?[", Some(Kind::Open(close))) => close,
                _ => return Some(end),
            };
        }
    }

    /// The last token of the value at `start`, with its sign and its filters.
    pub(super) fn operand_end(&self, start: usize) -> Option<usize> {
        let mut end = self.value_end(start + usize::from(self.text(start) == "-"))?;
        while self.text(end + 1) == "|" {
            end = self.value_end(end + 2)?;
        }
        Some(end)
    }
}

/// Marks the tokens that separate clauses, such as `and`, `if` and `,`. They are those that bind
/// less tightly than a comparison.
fn mark_boundaries(tokens: &mut [Token<'_>]) {
    let (mut awaits_in, mut at) = (false, 0);
    while let Some(&Token { kind, text, .. }) = tokens.get(at) {
        let before = at.checked_sub(1).map(|before| tokens[before]);
        let follows_operand = before.is_some_and(|it| it.ends_operand());
        if text == "<" && !follows_operand {
            mark_component(&mut tokens[at..], at);
        }
        let is_boundary = match (kind, text) {
            (Kind::Name | Kind::Boundary, "for") if before.is_none_or(|it| it.text != ".") => {
                awaits_in = true;
                true
            }
            (Kind::Keyword, "in") => std::mem::take(&mut awaits_in),
            (Kind::Keyword, "not") => !follows_operand && before.is_none_or(|it| it.text != "is"),
            (Kind::Keyword, word) => word != "is",
            (Kind::Name, "recursive") => follows_operand,
            (_, mark) => matches!(mark, "," | ":" | "="),
        };
        if is_boundary {
            tokens[at].kind = Kind::Boundary;
        }
        at += 1;
    }
}

/// Tera calls a component with `<name a={...} />`, in which only the braces hold expressions.
/// `offset` is the index that `tokens` starts at.
fn mark_component(tokens: &mut [Token<'_>], offset: usize) {
    let mut at = 0;
    while let Some(token) = tokens.get_mut(at) {
        match token.kind {
            Kind::Open(close) => at = close - offset,
            _ => token.kind = Kind::Boundary,
        }
        at = if token.text == ">" { usize::MAX } else { at + 1 };
    }
}

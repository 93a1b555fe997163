//! Puts a conversion on each operand that must be a number: `a * b` becomes
//! `a|_factor * b|_factor`.
//!
//! A cell such as `1.50` reaches an engine as text, since that is the only way to print it as it
//! was written. Neither MiniJinja nor Tera lets a value define its own operators, and both would
//! quietly repeat, join or misorder that text. Filters bind tighter than any operator, so adding
//! one changes nothing else about an expression.

use std::collections::HashSet;

use super::tokens::{Kind, Token};
use crate::engine::numbers::Conversion;

const NUMERIC_FILTERS: [&str; 4] = ["abs", "float", "int", "round"];
const NUMERIC_TESTS: [&str; 7] =
    ["divisible_by", "divisibleby", "even", "float", "integer", "number", "odd"];

/// Text to insert, and the offset for it.
pub(super) type Insertion = (usize, String);

/// What to insert into an expression, in order.
pub(super) fn insertions(tokens: &[Token<'_>]) -> Vec<Insertion> {
    let mut pass = Pass { tokens, insertions: Vec::new(), not_operands: HashSet::new() };
    let mut in_condition = false;
    for (at, token) in tokens.iter().enumerate() {
        let follows_operand = at > 0 && ends_operand(&tokens[at - 1]);
        match token.text {
            // Tera calls a component with `<name ... />`, which is no expression.
            "<" if !follows_operand => return Vec::new(),
            "-" if !follows_operand => pass.negation(at),
            "-" | "/" | "//" | "%" | "**" if follows_operand => pass.both(at, Conversion::Number),
            "*" if follows_operand => pass.both(at, Conversion::Factor),
            "+" | "==" | "!=" | "<" | "<=" | ">" | ">=" if follows_operand => pass.either_type(at),
            "~" => pass.not_operands.extend(pass.operand_end(at + 1)),
            "|" if follows_operand => pass.filter(at),
            "is" if follows_operand => pass.test(at),
            "if" | "elif" | "else" if token.kind == Kind::Keyword => {
                in_condition = token.text != "else";
                if in_condition {
                    pass.condition(at + 1);
                }
            }
            "and" | "or" if in_condition => pass.condition(at + 1),
            "not" if !follows_operand && pass.text(at.wrapping_sub(1)) != "is" => {
                pass.condition(at + 1);
            }
            _ => {}
        }
    }
    pass.insertions.sort_by_key(|&(offset, _)| offset);
    pass.insertions.dedup();
    pass.insertions
}

fn ends_operand(token: &Token<'_>) -> bool {
    matches!(token.kind, Kind::Name | Kind::Number | Kind::Text | Kind::Close)
}

struct Pass<'a> {
    tokens: &'a [Token<'a>],
    insertions: Vec<Insertion>,
    /// The last tokens of tests and of joined text, which only look like left operands.
    not_operands: HashSet<usize>,
}

impl Pass<'_> {
    fn text(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    fn kind(&self, at: usize) -> Option<Kind> {
        self.tokens.get(at).map(|token| token.kind)
    }

    /// The last token of the value at `start`, with its attributes, items and calls.
    fn value_end(&self, start: usize) -> Option<usize> {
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
    fn operand_end(&self, start: usize) -> Option<usize> {
        let mut end = self.value_end(start + usize::from(self.text(start) == "-"))?;
        while self.text(end + 1) == "|" {
            end = self.value_end(end + 2)?;
        }
        Some(end)
    }

    /// Converts the operand whose last token is `end`, unless it is a literal.
    fn convert(&mut self, end: usize, conversion: Conversion) {
        let token = self.tokens[end];
        if matches!(token.kind, Kind::Name | Kind::Close) {
            self.insertions.push((token.end(), format!("|{}", conversion.filter())));
        }
    }

    fn both(&mut self, operator: usize, conversion: Conversion) {
        self.convert(operator - 1, conversion);
        if let Some(end) = self.operand_end(operator + 1) {
            self.convert(end, conversion);
        }
    }

    /// An operator that also works on text.
    fn either_type(&mut self, operator: usize) {
        let Some(end) = self.operand_end(operator + 1) else { return };
        let has_literal =
            |kind| self.kind(operator - 1) == Some(kind) || self.kind(end) == Some(kind);
        let joins_text = self.not_operands.contains(&(operator - 1)) || self.text(end + 1) == "~";
        if has_literal(Kind::Text) || joins_text {
            return;
        }
        let needs_numbers =
            has_literal(Kind::Number) && !matches!(self.text(operator), "==" | "!=");
        self.both(operator, if needs_numbers { Conversion::Number } else { Conversion::Numeral });
    }

    /// In MiniJinja a sign binds tighter than a filter, so this one needs brackets.
    fn negation(&mut self, sign: usize) {
        if let Some(end) =
            self.value_end(sign + 1).filter(|&end| self.kind(end) != Some(Kind::Number))
        {
            self.insertions.push((self.tokens[sign].end(), "(".to_owned()));
            let closing = format!("|{})", Conversion::Number.filter());
            self.insertions.push((self.tokens[end].end(), closing));
        }
    }

    fn filter(&mut self, pipe: usize) {
        if NUMERIC_FILTERS.contains(&self.text(pipe + 1)) {
            self.convert(pipe - 1, Conversion::Numeral);
        } else if self.text(pipe + 1) == "sort" {
            // Tera offers no way to wrap a built-in filter under its own name.
            self.insertions.push((self.tokens[pipe + 1].start, "_".to_owned()));
        }
    }

    fn test(&mut self, is: usize) {
        let name = is + 1 + usize::from(self.text(is + 1) == "not");
        if NUMERIC_TESTS.contains(&self.text(name)) {
            self.convert(is - 1, Conversion::Numeral);
        }
        self.not_operands.extend(self.value_end(name));
    }

    /// A value that is tested by itself, where `0.00` must be false.
    fn condition(&mut self, start: usize) {
        if let Some(end) = self.operand_end(start)
            && matches!(self.text(end + 1), "" | "and" | "or" | "else" | ")" | "]" | ",")
        {
            self.convert(end, Conversion::Condition);
        }
    }
}

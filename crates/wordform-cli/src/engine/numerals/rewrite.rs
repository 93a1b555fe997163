//! Puts the hidden filters into an expression of MiniJinja or Tera.
//!
//! Neither engine lets a value define its own operators, and both would quietly repeat, join or
//! misorder the text `1.50`. A filter binds tighter than any operator, so adding one to an operand
//! changes nothing else. Only a comparison of two variables needs both at once, and becomes
//! `(a)|_compare(op="==", to=b)`.

use std::ops::Range;

use wordform_filters::{Filter, Kind as Takes};

use super::Conversion;
use crate::engine::tokens::{Kind, Token};

pub(super) const COMPARE: &str = "_compare";
/// The filter that tidies a computed float for Tera, which has no hook on printing.
pub(in crate::engine) const SHOWN: &str = "_shown";
/// The statements that hold expressions.
const EVALUATING: &str = "call do elif filter for if macro set set_global with";
const NUMERIC_FILTERS: &str = "abs float int round filesizeformat";
const NUMERIC_TESTS: &str = "divisible_by divisibleby even float int integer number odd";
/// The engines' own filters, tests and functions whose arguments are numbers.
const NUMERIC_CALLS: &str = "batch divisible_by divisibleby indent nth range round slice truncate";
const COMPARISONS: &str = "== != < <= > >= in";

/// Text to put in place of a part of the expression, which is most often empty.
pub(in crate::engine) type Edit = (Range<usize>, String);

/// Where several edits meet, they go in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Order {
    Inner,
    Operand,
    Outer,
}

/// What to change in the inside of a tag, in order. `find` gives Wordform's filter of a name.
pub(in crate::engine) fn edits(
    mut tokens: Vec<Token<'_>>,
    is_statement: bool,
    find: &dyn Fn(&str) -> Option<&'static Filter>,
) -> Vec<Edit> {
    match tokens.first_mut() {
        Some(word) if is_statement && is_in(EVALUATING, word.text) => word.kind = Kind::Boundary,
        Some(word) if is_statement && word.text != "<" => return Vec::new(),
        _ => {}
    }
    mark_boundaries(&mut tokens);
    let mut pass = Pass { tokens: &tokens, edits: Vec::new(), find };
    let mut in_condition = false;
    for (at, token) in tokens.iter().enumerate() {
        let is_infix = pass.follows_operand(at);
        match (token.kind, token.text) {
            (Kind::Symbol, "-") if !is_infix => pass.negation(at),
            (Kind::Symbol, "-" | "/" | "//" | "%" | "**") if is_infix => {
                pass.both(at, Conversion::Number)
            }
            (Kind::Symbol, "*") if is_infix => pass.both(at, Conversion::Factor),
            (Kind::Symbol, "+") if is_infix => pass.either_type(at),
            (Kind::Symbol, "|") if is_infix => pass.filter(at),
            (Kind::Symbol | Kind::Keyword, text) if is_in(COMPARISONS, text) => pass.comparison(at),
            (Kind::Keyword, "is") if is_infix => pass.test(at),
            (Kind::Name, name) if is_in(NUMERIC_CALLS, name) => {
                pass.arguments(at, Conversion::Numeral)
            }
            (Kind::Boundary, word @ ("if" | "elif" | "else" | "not" | "and" | "or")) => {
                in_condition = matches!(word, "if" | "elif") || in_condition && word != "else";
                if is_infix && matches!(word, "and" | "or") {
                    pass.alone(pass.clause(at - 1), Conversion::Condition);
                }
                if (in_condition || word == "not") && at + 1 < tokens.len() {
                    pass.alone(pass.clause(at + 1), Conversion::Condition);
                }
            }
            _ => {}
        }
    }
    pass.edits.sort_by_key(|((range, _), order)| (range.start, *order));
    pass.edits.dedup_by(|a, b| a == b && a.1 == Order::Operand);
    pass.edits.into_iter().map(|(edit, _)| edit).collect()
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// Marks the tokens that part one clause from the next: all that bind less than a comparison.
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

struct Pass<'a> {
    tokens: &'a [Token<'a>],
    edits: Vec<(Edit, Order)>,
    find: &'a dyn Fn(&str) -> Option<&'static Filter>,
}

impl Pass<'_> {
    fn text(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    fn kind(&self, at: usize) -> Option<Kind> {
        self.tokens.get(at).map(|token| token.kind)
    }

    /// The name of a test is no operand: the sign in `x is lt -1` starts its argument.
    fn follows_operand(&self, at: usize) -> bool {
        let back = |steps: usize| self.text(at.wrapping_sub(steps));
        let follows_test = back(2) == "is" || back(2) == "not" && back(3) == "is";
        at > 0 && self.tokens[at - 1].ends_operand() && !(follows_test && self.text(at) == "-")
    }

    fn insert(&mut self, offset: usize, text: String, order: Order) {
        self.edits.push(((offset..offset, text), order));
    }

    /// The tokens between the boundaries or brackets on each side of this one.
    fn clause(&self, at: usize) -> Range<usize> {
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

    /// The tokens of a range that are in no bracket of its own.
    fn outermost(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        let next = |&at: &usize| {
            Some(if let Some(Kind::Open(close)) = self.kind(at) { close } else { at } + 1)
        };
        std::iter::successors(Some(range.start), next).take_while(move |&at| at < range.end)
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
        if matches!(token.kind, Kind::Name | Kind::Close(_))
            && !is_in("true false True False none None null", token.text)
        {
            self.insert(token.end(), format!("|{}", conversion.filter()), Order::Operand);
        }
    }

    /// Converts a clause that is one operand. Any other gives the engine's own kind of value.
    fn alone(&mut self, clause: Range<usize>, conversion: Conversion) {
        if let Some(end) = self.operand_end(clause.start).filter(|end| end + 1 == clause.end) {
            self.convert(end, conversion);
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
        let is_operator =
            |at: &usize| self.kind(*at) == Some(Kind::Symbol) && !is_in(". ?. |", self.text(*at));
        let before =
            self.outermost(self.clause(operator).start..operator).filter(is_operator).last();
        let joins_text = before.is_some_and(|at| self.text(at) == "~") || self.text(end + 1) == "~";
        if has_literal(Kind::Text) || joins_text {
            return;
        }
        let needs_numbers =
            has_literal(Kind::Number) && !matches!(self.text(operator), "==" | "!=");
        self.both(operator, if needs_numbers { Conversion::Number } else { Conversion::Numeral });
    }

    fn comparison(&mut self, at: usize) {
        let first =
            at - usize::from(self.text(at) == "in" && self.text(at.wrapping_sub(1)) == "not");
        let clause = self.clause(at);
        let (left, right) = (clause.start..first, at + 1..clause.end);
        let is_other = |it: usize| {
            it != at
                && (is_in(COMPARISONS, self.text(it))
                    || self.kind(it) == Some(Kind::Keyword) && it != first)
        };
        let is_simple =
            !left.is_empty() && !right.is_empty() && !self.outermost(clause.clone()).any(is_other);
        let is_literal =
            |side: &Range<usize>, kind| side.len() == 1 && self.kind(side.start) == Some(kind);
        let has_literal = |kind| is_literal(&left, kind) || is_literal(&right, kind);
        let is_membership = self.text(at) == "in";
        if is_simple && !has_literal(Kind::Text) && (is_membership || !has_literal(Kind::Number)) {
            let operator = if first < at { "not in" } else { self.text(at) };
            let call = format!(")|{COMPARE}(op=\"{operator}\", to=");
            let span = self.tokens[first - 1].end()..self.tokens[at + 1].start;
            self.edits.push(((span, call), Order::Outer));
            self.insert(self.tokens[left.start].start, "(".to_owned(), Order::Outer);
            self.insert(self.tokens[right.end - 1].end(), ")".to_owned(), Order::Outer);
        } else if !is_membership && self.follows_operand(at) {
            self.either_type(at);
        }
    }

    /// A sign binds tighter than a filter, so this one needs brackets.
    fn negation(&mut self, sign: usize) {
        if let Some(end) =
            self.value_end(sign + 1).filter(|&end| self.kind(end) != Some(Kind::Number))
        {
            self.insert(self.tokens[sign].end(), "(".to_owned(), Order::Inner);
            self.insert(
                self.tokens[end].end(),
                format!("|{})", Conversion::Number.filter()),
                Order::Inner,
            );
        }
    }

    fn filter(&mut self, pipe: usize) {
        let (name, is_number) =
            (self.text(pipe + 1), |it| matches!(it, Takes::Number | Takes::Count));
        let is_lax = name == "bool"
            || is_in("default d", name) && {
                let call = pipe + 3..self.value_end(pipe + 1).unwrap_or(0);
                self.outermost(call).any(|at| {
                    is_in("true True", self.text(at))
                        && self.tokens[pipe + 3..at].iter().any(|it| it.text == ",")
                })
            };
        if is_in(NUMERIC_FILTERS, name) {
            self.convert(pipe - 1, Conversion::Numeral);
        } else if is_lax {
            self.convert(pipe - 1, Conversion::Condition);
        } else if name == "sort" {
            // Tera offers no way to wrap a built-in filter under its own name.
            self.insert(self.tokens[pipe + 1].start, "_".to_owned(), Order::Inner);
        } else if let Some(filter) = (self.find)(name) {
            if is_number(filter.input()) {
                self.convert(pipe - 1, Conversion::Digits);
            }
            if filter.params().iter().any(|param| is_number(param.kind())) {
                self.arguments(pipe + 1, Conversion::Digits);
            }
        }
    }

    fn test(&mut self, is: usize) {
        match self.text(is + 1 + usize::from(self.text(is + 1) == "not")) {
            "string" => self.convert(is - 1, Conversion::Amount),
            name if is_in(NUMERIC_TESTS, name) => self.convert(is - 1, Conversion::Numeral),
            _ => {}
        }
    }

    /// Converts each argument of the call whose name is at `name`.
    fn arguments(&mut self, name: usize, conversion: Conversion) {
        let Some(Kind::Open(close)) = self.kind(name + 1).filter(|_| self.text(name + 1) == "(")
        else {
            return;
        };
        if self.text(name.wrapping_sub(1)) == "macro" {
            return;
        }
        let starts = self.outermost(name + 2..close).filter(|at| is_in("( , =", self.text(at - 1)));
        let clauses: Vec<_> = starts.map(|start| self.clause(start)).collect();
        for clause in clauses {
            if is_in(", )", self.text(clause.end)) {
                self.alone(clause, conversion);
            }
        }
    }
}

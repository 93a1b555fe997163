//! Puts the hidden filters into an expression of MiniJinja or Tera.
//!
//! Neither engine lets a value define its own operators, and both would quietly repeat, join or
//! misorder the text `1.50`. A filter binds tighter than any operator, so adding one to an operand
//! changes nothing else. Only a comparison of two variables needs both at once, and becomes
//! `(a)|_compare(op="==", to=b)`.

use std::ops::Range;

use wordform_filters::{Filter, Kind as Takes};

use super::Conversion;
use super::expression::Expression;
use crate::engine::tokens::{Kind, Token};

pub(super) const COMPARE: &str = "_compare";
/// The filter that tidies a computed float for Tera, which has no hook on printing.
pub(in crate::engine) const SHOWN: &str = "_shown";
/// The statements that hold expressions.
const EVALUATING: &str = "call do elif filter for if macro set set_global with";
const NUMERIC_FILTERS: &str = "abs filesize_format filesizeformat float int pluralize round";
const NUMERIC_TESTS: &str = "divisible_by divisibleby even float int integer number odd";
/// The engines' own filters, tests and functions whose arguments are numbers.
const NUMERIC_CALLS: &str =
    "batch divisible_by divisibleby indent nth range round slice truncate wordwrap";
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
    let tokens = Expression::new(tokens);
    let mut pass = Pass { tokens: &tokens, edits: Vec::new(), find };
    let mut in_condition = false;
    for (at, token) in tokens.iter().enumerate() {
        let is_infix = tokens.follows_operand(at);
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
                pass.arguments(at, Conversion::Numeral, |_, _| true)
            }
            (Kind::Boundary, word @ ("if" | "elif" | "else" | "not" | "and" | "or")) => {
                in_condition = matches!(word, "if" | "elif") || in_condition && word != "else";
                if is_infix && matches!(word, "and" | "or") {
                    pass.alone(tokens.clause(at - 1), Conversion::Condition);
                }
                if (in_condition || word == "not") && at + 1 < tokens.len() {
                    pass.alone(tokens.clause(at + 1), Conversion::Condition);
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

struct Pass<'a> {
    tokens: &'a Expression<'a>,
    edits: Vec<(Edit, Order)>,
    find: &'a dyn Fn(&str) -> Option<&'static Filter>,
}

impl Pass<'_> {
    fn insert(&mut self, offset: usize, text: String, order: Order) {
        self.edits.push(((offset..offset, text), order));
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
        if let Some(end) = self.tokens.operand_end(clause.start).filter(|end| end + 1 == clause.end)
        {
            self.convert(end, conversion);
        }
    }

    fn both(&mut self, operator: usize, conversion: Conversion) {
        self.convert(operator - 1, conversion);
        if let Some(end) = self.tokens.operand_end(operator + 1) {
            self.convert(end, conversion);
        }
    }

    /// An operator that also works on text.
    fn either_type(&mut self, operator: usize) {
        let tokens = self.tokens;
        let Some(end) = tokens.operand_end(operator + 1) else { return };
        let has_literal =
            |kind| tokens.kind(operator - 1) == Some(kind) || tokens.kind(end) == Some(kind);
        let is_operator = |at: &usize| {
            tokens.kind(*at) == Some(Kind::Symbol) && !is_in(". ?. |", tokens.text(*at))
        };
        let before =
            tokens.outermost(tokens.clause(operator).start..operator).filter(is_operator).last();
        let joins_text =
            before.is_some_and(|at| tokens.text(at) == "~") || tokens.text(end + 1) == "~";
        if has_literal(Kind::Text) || joins_text {
            return;
        }
        let needs_numbers =
            has_literal(Kind::Number) && !matches!(tokens.text(operator), "==" | "!=");
        self.both(operator, if needs_numbers { Conversion::Number } else { Conversion::Numeral });
    }

    fn comparison(&mut self, at: usize) {
        let tokens = self.tokens;
        let first =
            at - usize::from(tokens.text(at) == "in" && tokens.text(at.wrapping_sub(1)) == "not");
        let clause = tokens.clause(at);
        let (left, right) = (clause.start..first, at + 1..clause.end);
        let is_other = |it: usize| {
            it != at
                && (is_in(COMPARISONS, tokens.text(it))
                    || tokens.kind(it) == Some(Kind::Keyword) && it != first)
        };
        let is_simple = !left.is_empty()
            && !right.is_empty()
            && !tokens.outermost(clause.clone()).any(is_other);
        let is_literal =
            |side: &Range<usize>, kind| side.len() == 1 && tokens.kind(side.start) == Some(kind);
        let has_literal = |kind| is_literal(&left, kind) || is_literal(&right, kind);
        let is_membership = tokens.text(at) == "in";
        if is_simple && !has_literal(Kind::Text) && (is_membership || !has_literal(Kind::Number)) {
            let operator = if first < at { "not in" } else { tokens.text(at) };
            // Only the operator's own tokens are replaced, so that every line keeps its number.
            let call = format!(")|{COMPARE}(op=\"{operator}\", to=");
            let texts = [call, String::new()];
            let parts = tokens[first..=at].iter().map(|token| token.start..token.end()).zip(texts);
            self.edits.extend(parts.map(|edit| (edit, Order::Outer)));
            self.insert(tokens[left.start].start, "(".to_owned(), Order::Outer);
            self.insert(tokens[right.end - 1].end(), ")".to_owned(), Order::Outer);
        } else if !is_membership && tokens.follows_operand(at) {
            self.either_type(at);
        }
    }

    /// A sign binds tighter than a filter, so this one needs brackets.
    fn negation(&mut self, sign: usize) {
        let tokens = self.tokens;
        if let Some(end) =
            tokens.value_end(sign + 1).filter(|&end| tokens.kind(end) != Some(Kind::Number))
        {
            self.insert(tokens[sign].end(), "(".to_owned(), Order::Inner);
            self.insert(
                tokens[end].end(),
                format!("|{})", Conversion::Number.filter()),
                Order::Inner,
            );
        }
    }

    fn filter(&mut self, pipe: usize) {
        let name = self.tokens.text(pipe + 1);
        let is_number = |kind| matches!(kind, Takes::Number | Takes::Count);
        // Tera's `format` takes a number, where MiniJinja's takes the pattern.
        let formats_number = name == "format" && self.tokens.text(pipe + 3) == "spec";
        if (is_in(NUMERIC_FILTERS, name) || formats_number) && (self.find)(name).is_none() {
            self.convert(pipe - 1, Conversion::Numeral);
        } else if name == "bool" || is_in("default d", name) && self.replaces_false(pipe + 1) {
            self.convert(pipe - 1, Conversion::Condition);
        } else if name == "sort" {
            // Tera offers no way to wrap a built-in filter under its own name.
            self.insert(self.tokens[pipe + 1].start, "_".to_owned(), Order::Inner);
        } else if let Some(filter) = (self.find)(name) {
            if is_number(filter.input()) {
                self.convert(pipe - 1, Conversion::for_input(filter));
            }
            let takes_number = |position: usize, name: Option<&str>| {
                let mut params = filter.params().iter();
                let param = match name {
                    Some(name) => params.find(|param| param.name() == name),
                    None => params.nth(position),
                };
                param.is_some_and(|param| is_number(param.kind()))
            };
            self.arguments(pipe + 1, Conversion::Digits, takes_number);
        }
    }

    /// Whether a call of `default` has the flag that makes it replace a false value too.
    fn replaces_false(&self, name: usize) -> bool {
        let tokens = self.tokens;
        let text = |at| tokens.text(at);
        let is_flag =
            |at| is_in("true True", text(at)) && (text(at - 1) == "," || text(at - 2) == "boolean");
        tokens.outermost(name + 2..tokens.value_end(name).unwrap_or(0)).any(is_flag)
    }

    fn test(&mut self, is: usize) {
        match self.tokens.text(is + 1 + usize::from(self.tokens.text(is + 1) == "not")) {
            "string" => self.convert(is - 1, Conversion::Amount),
            name if is_in(NUMERIC_TESTS, name) => self.convert(is - 1, Conversion::Numeral),
            _ => {}
        }
    }

    /// Converts the arguments of the call whose name is at `name`, where `is_wanted` takes their
    /// position and any name.
    fn arguments(
        &mut self,
        name: usize,
        conversion: Conversion,
        is_wanted: impl Fn(usize, Option<&str>) -> bool,
    ) {
        let tokens = self.tokens;
        let Some(Kind::Open(close)) = tokens.kind(name + 1) else { return };
        if tokens.text(name + 1) != "(" || tokens.text(name.wrapping_sub(1)) == "macro" {
            return;
        }
        let starts =
            tokens.outermost(name + 2..close).filter(|at| is_in("( ,", tokens.text(at - 1)));
        for (position, start) in starts.enumerate() {
            let is_named = tokens.text(start + 1) == "=";
            let clause = tokens.clause(if is_named { start + 2 } else { start });
            if is_in(", )", tokens.text(clause.end))
                && is_wanted(position, is_named.then(|| tokens.text(start)))
            {
                self.alone(clause, conversion);
            }
        }
    }
}

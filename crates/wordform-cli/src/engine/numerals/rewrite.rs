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
/// The filter that rounds a computed float such as 3.3000000000000003 before Tera prints it. Tera
/// has no formatter hook in which to do that.
pub(in crate::engine) const ROUND_FOR_PRINTING: &str = "_shown";
/// The statements that hold expressions.
const EVALUATING: &str = "call do elif filter for if macro set set_global with";
const NUMERIC_FILTERS: &str = "abs filesize_format filesizeformat float int pluralize round";
const NUMERIC_TESTS: &str = "divisible_by divisibleby even float int integer number odd";
/// The engines' own filters, tests and functions whose arguments are numbers.
const NUMERIC_CALLS: &str =
    "batch divisible_by divisibleby indent nth range round slice truncate wordwrap";
const COMPARISONS: &str = "== != < <= > >= in";

/// A range of the expression and the text to replace it with. Most ranges are empty, and so insert.
pub(in crate::engine) type Edit = (Range<usize>, String);

/// The order in which edits at the same offset are applied.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum EditOrder {
    Inner,
    Operand,
    Outer,
}

/// The edits for the inside of a tag, in order. `find` looks up a Wordform filter by name.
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
    let mut rewriter = Rewriter { tokens: &tokens, edits: Vec::new(), find };
    let mut in_condition = false;
    for (at, token) in tokens.iter().enumerate() {
        let is_infix = tokens.follows_operand(at);
        match (token.kind, token.text) {
            (Kind::Symbol, "-") if !is_infix => rewriter.negation(at),
            (Kind::Symbol, "-" | "/" | "//" | "%" | "**") if is_infix => {
                rewriter.convert_operands(at, Conversion::Number)
            }
            (Kind::Symbol, "*") if is_infix => rewriter.convert_operands(at, Conversion::Factor),
            (Kind::Symbol, "+") if is_infix => rewriter.convert_unless_text(at),
            (Kind::Symbol, "|") if is_infix => rewriter.filter(at),
            (Kind::Symbol | Kind::Keyword, text) if is_in(COMPARISONS, text) => {
                rewriter.comparison(at)
            }
            (Kind::Keyword, "is") if is_infix => rewriter.test(at),
            (Kind::Name, name) if is_in(NUMERIC_CALLS, name) => {
                rewriter.arguments(at, Conversion::Numeral, |_, _| true)
            }
            (Kind::Boundary, word @ ("if" | "elif" | "else" | "not" | "and" | "or")) => {
                in_condition = matches!(word, "if" | "elif") || in_condition && word != "else";
                if is_infix && matches!(word, "and" | "or") {
                    rewriter.convert_clause(tokens.clause(at - 1), Conversion::Condition);
                }
                if (in_condition || word == "not") && at + 1 < tokens.len() {
                    rewriter.convert_clause(tokens.clause(at + 1), Conversion::Condition);
                }
            }
            _ => {}
        }
    }
    rewriter.edits.sort_by_key(|((range, _), order)| (range.start, *order));
    rewriter.edits.dedup_by(|a, b| a == b && a.1 == EditOrder::Operand);
    rewriter.edits.into_iter().map(|(edit, _)| edit).collect()
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

struct Rewriter<'a> {
    tokens: &'a Expression<'a>,
    edits: Vec<(Edit, EditOrder)>,
    find: &'a dyn Fn(&str) -> Option<&'static Filter>,
}

impl Rewriter<'_> {
    fn insert(&mut self, offset: usize, text: String, order: EditOrder) {
        self.edits.push(((offset..offset, text), order));
    }

    /// Converts the operand whose last token is `end`, unless it is a literal.
    fn convert(&mut self, end: usize, conversion: Conversion) {
        let token = self.tokens[end];
        if matches!(token.kind, Kind::Name | Kind::Close(_))
            && !is_in("true false True False none None null", token.text)
        {
            self.insert(token.end(), format!("|{}", conversion.filter()), EditOrder::Operand);
        }
    }

    /// Converts a clause if it is a single operand. A longer clause needs nothing, since its
    /// operators already give a native value.
    fn convert_clause(&mut self, clause: Range<usize>, conversion: Conversion) {
        if let Some(end) = self.tokens.operand_end(clause.start).filter(|end| end + 1 == clause.end)
        {
            self.convert(end, conversion);
        }
    }

    fn convert_operands(&mut self, operator: usize, conversion: Conversion) {
        self.convert(operator - 1, conversion);
        if let Some(end) = self.tokens.operand_end(operator + 1) {
            self.convert(end, conversion);
        }
    }

    /// Converts the operands of `+` or a comparison. These also work on text, so nothing is
    /// converted next to a string literal or `~`.
    fn convert_unless_text(&mut self, operator: usize) {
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
        self.convert_operands(
            operator,
            if needs_numbers { Conversion::Number } else { Conversion::Numeral },
        );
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
            self.edits.extend(parts.map(|edit| (edit, EditOrder::Outer)));
            self.insert(tokens[left.start].start, "(".to_owned(), EditOrder::Outer);
            self.insert(tokens[right.end - 1].end(), ")".to_owned(), EditOrder::Outer);
        } else if !is_membership && tokens.follows_operand(at) {
            self.convert_unless_text(at);
        }
    }

    /// Rewrites `-a` as `-(a|_number)`. The brackets are needed because a sign binds tighter than a
    /// filter.
    fn negation(&mut self, sign: usize) {
        let tokens = self.tokens;
        if let Some(end) =
            tokens.value_end(sign + 1).filter(|&end| tokens.kind(end) != Some(Kind::Number))
        {
            self.insert(tokens[sign].end(), "(".to_owned(), EditOrder::Inner);
            self.insert(
                tokens[end].end(),
                format!("|{})", Conversion::Number.filter()),
                EditOrder::Inner,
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
            // `sort` becomes `_sort`, because Tera offers no way to wrap a built-in filter under
            // its own name.
            self.insert(self.tokens[pipe + 1].start, "_".to_owned(), EditOrder::Inner);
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
                self.convert_clause(clause, conversion);
            }
        }
    }
}

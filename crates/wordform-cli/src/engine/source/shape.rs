//! Tells a tag from a `<<` that is only text, by the shape of what follows it.

use crate::engine::tokens::{Kind, Token, tokens};

const OPERATORS: &str = "+ - * / // % ** ~ | . ?. == != < <= > >=";

/// Whether operands and operators alternate, as in `a + b` but not `a b`. The insides of brackets
/// are left to the engine.
pub(in crate::engine) fn is_expression(text: &str) -> bool {
    let Some(tokens) = tokens(text) else { return false };
    // Tera calls a component with a tag of its own.
    if tokens.first().is_some_and(|first| first.text == "<") && text.trim_end().ends_with("/>") {
        return true;
    }
    let (mut at, mut wants_operand) = (0, true);
    while let Some(token) = tokens.get(at) {
        let fits = match token.kind {
            Kind::Open(_) => true,
            // A backtick straight after `<<` ends a Markdown code span, and starts no string.
            Kind::Text if at == 0 && text.starts_with('`') => false,
            Kind::Name | Kind::Number | Kind::Text => wants_operand || may_adjoin(&tokens[..=at]),
            _ if matches!(token.text, "not" | "in" | "-" | "+") => true,
            Kind::Keyword => !wants_operand,
            _ => !wants_operand && OPERATORS.split(' ').any(|operator| operator == token.text),
        };
        if !fits {
            return false;
        }
        wants_operand = matches!(token.kind, Kind::Keyword | Kind::Symbol);
        at = if let Kind::Open(close) = token.kind { close } else { at } + 1;
    }
    !wants_operand
}

/// Whether the last token may follow another operand: `n is divisibleby 3`, `"a" "b"`.
fn may_adjoin(tokens: &[Token<'_>]) -> bool {
    match tokens {
        [.., a, b] if a.kind == Kind::Text && b.kind == Kind::Text => true,
        [.., keyword, _, _] => matches!(keyword.text, "is" | "not"),
        _ => false,
    }
}

pub(super) fn is_name(text: &str) -> bool {
    text.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c))
}

/// Whether it starts with a word, as every statement does.
pub(super) fn is_statement(text: &str) -> bool {
    text.trim_start().starts_with(|c: char| c.is_ascii_lowercase() || c == '<')
}

/// The names that the inside of a tag uses, each with whether it is a filter's.
pub(in crate::engine) fn names(text: &str) -> impl Iterator<Item = (&str, bool)> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let (mut at, mut quote) = (0, None);
    text.split_inclusive(move |c| !is_word(c)).filter_map(move |part| {
        let (before, name) = (text[..at].trim_end(), part.trim_end_matches(|c| !is_word(c)));
        let is_name = quote.is_none() && !name.is_empty() && !before.ends_with('.');
        at += part.len();
        quote = match (quote, part.chars().next_back()) {
            (None, mark @ Some('"' | '\'')) => mark,
            (open, mark) => open.filter(|_| open != mark),
        };
        (is_name && !name.starts_with(|c: char| c.is_ascii_digit()))
            .then_some((name, before.ends_with('|')))
    })
}

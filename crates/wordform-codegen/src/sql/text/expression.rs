//! Finds the columns and functions in an expression that is kept as text, such as a check.

use super::script::Script;
use super::token::{Token, spell};
use crate::schema::Dialect;

fn tokens(sql: &str, dialect: Dialect) -> Vec<Token<'_>> {
    Script::tokens(sql, dialect).collect()
}

/// Whether the token is a name that is no function, type, collation or qualifier.
fn may_be_column(tokens: &[Token<'_>], at: usize) -> bool {
    tokens[at].is_name()
        && !tokens.get(at + 1).is_some_and(|next| next.is_any(&["(", "."]) || next.is_string())
        && !tokens[..at].last().is_some_and(|previous| previous.is_any(&["::", "AS", "COLLATE"]))
}

/// The names that may be columns. Keywords are among them.
pub(crate) fn names(sql: &str, dialect: Dialect) -> Vec<String> {
    let tokens = tokens(sql, dialect);
    let found = (0..tokens.len()).filter(|&at| may_be_column(&tokens, at));
    found.map(|at| tokens[at].value(dialect)).collect()
}

pub(crate) fn calls(sql: &str, function: &str, dialect: Dialect) -> bool {
    let is_call = |pair: &[Token<'_>]| pair[1].is("(") && pair[0].value(dialect) == function;
    tokens(sql, dialect).windows(2).any(is_call)
}

/// Writes the new name of each column for which `renamed` has one.
pub(crate) fn rename(sql: &mut String, dialect: Dialect, renamed: impl Fn(&str) -> Option<String>) {
    let old = tokens(sql, dialect);
    let new_name =
        |at: usize| may_be_column(&old, at).then(|| renamed(&old[at].value(dialect))).flatten();
    let quoted: Vec<_> = (0..old.len()).map(|at| Some(dialect.quote(&new_name(at)?))).collect();
    let new = old
        .iter()
        .zip(&quoted)
        .map(|(token, name)| Token { text: name.as_deref().unwrap_or(token.text), ..*token });
    *sql = spell(&new.collect::<Vec<_>>());
}

//! One piece of SQL text.

use super::quoted::{Escapes, unquote};
use crate::schema::Dialect;

/// PostgreSQL cuts every name to this many bytes.
pub(crate) const LONGEST_POSTGRES_NAME: usize = 63;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenKind {
    /// A keyword or a bare name.
    Word,
    /// A name in `"`, `` ` `` or `[`.
    QuotedName,
    String,
    /// A string in which a backslash escapes the next character.
    EscapedString,
    /// PostgreSQL's `$tag$ ... $tag$`.
    DollarString,
    Number,
    Symbol,
    /// What a MySQL script chose with `DELIMITER`, or a migration tool's marker.
    Delimiter,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) kind: TokenKind,
    /// The token as written, quotes included.
    pub(crate) text: &'a str,
    pub(crate) line: usize,
    /// Whether white space or a comment comes before it.
    pub(crate) follows_space: bool,
}

impl<'a> Token<'a> {
    /// Whether this is the given keyword or symbol.
    pub(crate) fn is(&self, keyword: &str) -> bool {
        self.kind != TokenKind::Delimiter && self.text.eq_ignore_ascii_case(keyword)
    }

    pub(crate) fn is_any(&self, keywords: &[&str]) -> bool {
        keywords.iter().any(|keyword| self.is(keyword))
    }

    pub(crate) fn is_name(&self) -> bool {
        matches!(self.kind, TokenKind::Word | TokenKind::QuotedName)
    }

    pub(crate) fn is_string(&self) -> bool {
        matches!(self.kind, TokenKind::String | TokenKind::EscapedString | TokenKind::DollarString)
    }

    /// What is between the tags of a dollar string.
    fn dollar_body(&self) -> &'a str {
        let tag = self.text[1..].find('$').map_or(0, |end| end + 2);
        &self.text[tag..self.text.len() - tag]
    }

    /// The name or the text that the token stands for.
    pub(crate) fn value(&self, dialect: Dialect) -> String {
        let mut value = match self.kind {
            TokenKind::Word if dialect == Dialect::Postgres => self.text.to_ascii_lowercase(),
            TokenKind::DollarString => self.dollar_body().to_owned(),
            TokenKind::QuotedName | TokenKind::String | TokenKind::EscapedString => {
                self.unquoted(dialect)
            }
            _ => self.text.to_owned(),
        };
        if dialect == Dialect::Postgres && self.is_name() {
            value.truncate(value.floor_char_boundary(LONGEST_POSTGRES_NAME));
        }
        value
    }

    fn unquoted(&self, dialect: Dialect) -> String {
        let escapes = match (self.kind, dialect) {
            (TokenKind::EscapedString, Dialect::MySql) => Escapes::MySql,
            (TokenKind::EscapedString, _) => Escapes::Postgres,
            _ if self.text.starts_with(['u', 'U']) => Escapes::Unicode,
            _ => Escapes::None,
        };
        // A file saved with CRLF holds the same names and comments as the original.
        unquote(&self.text.replace("\r\n", "\n"), escapes)
    }
}

/// The tokens as SQL again, with single spaces for any white space and comments between them.
pub(crate) fn spell(tokens: &[Token<'_>]) -> String {
    let mut text = String::new();
    for token in tokens {
        if token.follows_space && !text.is_empty() {
            text.push(' ');
        }
        text.push_str(token.text);
    }
    if text.contains('\r') { text.replace("\r\n", "\n") } else { text }
}

//! Finds where each token starts and ends, by the quoting and comment rules of its dialect.
//!
//! It reads one token at a time, so a large dump is never held as tokens. It also knows what only
//! dumps have: `DELIMITER`, the backslashes of old PostgreSQL, and mysqldump's version comments.

use super::marker;
use super::token::{Token, TokenKind};
use crate::error::{Error, Result};
use crate::schema::Dialect;

pub(crate) struct Lexer<'a> {
    rest: &'a str,
    line: usize,
    dialect: Dialect,
    /// Whether a backslash escapes in plain `'...'` strings.
    pub(crate) backslash_escapes: bool,
    /// What ends a statement in place of `;`.
    pub(crate) delimiter: Option<&'a str>,
    /// MySQL runs what is inside `/*!50003 ... */`, so only the marks around it are skipped.
    in_version_comment: bool,
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(sql: &'a str, dialect: Dialect) -> Self {
        let backslash_escapes = dialect == Dialect::MySql;
        Self {
            rest: sql,
            line: 1,
            dialect,
            backslash_escapes,
            delimiter: None,
            in_version_comment: false,
        }
    }

    pub(crate) fn next_token(&mut self) -> Result<Option<Token<'a>>> {
        let before = self.rest.len();
        self.skip_space()?;
        if self.rest.is_empty() {
            return Ok(None);
        }
        let (follows_space, line) = (self.rest.len() < before, self.line);
        let (kind, length) = self.measure()?;
        Ok(Some(Token { kind, text: self.take(length), line, follows_space }))
    }

    /// The rest of the current line without its ending, or `None` at the end of the text.
    pub(crate) fn take_line(&mut self) -> Option<&'a str> {
        let length = self.rest.find('\n').map_or(self.rest.len(), |end| end + 1);
        (length > 0).then(|| self.take(length).trim_end_matches(['\r', '\n']))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }

    fn skip_space(&mut self) -> Result<()> {
        let is_mysql = self.dialect == Dialect::MySql;
        loop {
            self.take(self.rest.len() - self.rest.trim_start_matches(is_space).len());
            match self.rest.as_bytes() {
                [b'-', b'-', ..] if marker::measure(self.rest).is_none() => _ = self.take_line(),
                [b'#', ..] if is_mysql && !self.at_delimiter() => _ = self.take_line(),
                [b'*', b'/', ..] if self.in_version_comment => {
                    self.in_version_comment = false;
                    self.take(2);
                }
                [b'/', b'*', ..] => {
                    let opener = self.version_comment_opener().filter(|_| is_mysql);
                    self.in_version_comment |= opener.is_some();
                    self.take(opener.map_or_else(|| self.measure_comment(), Ok)?);
                }
                _ => return Ok(()),
            }
        }
    }

    fn version_comment_opener(&self) -> Option<usize> {
        let version = self.rest.strip_prefix("/*!").or_else(|| self.rest.strip_prefix("/*M!"))?;
        let code = version.trim_start_matches(|c: char| c.is_ascii_digit());
        // No server has version 999999. MariaDB's dumps use it for commands to the client, so it is
        // an ordinary comment here.
        (!version.starts_with("999999")).then_some(self.rest.len() - code.len())
    }

    fn measure_comment(&self) -> Result<usize> {
        let (mut depth, mut at) = (1, 2);
        while depth > 0 {
            (depth, at) = match self.rest.as_bytes()[at..] {
                [b'*', b'/', ..] => (depth - 1, at + 2),
                [b'/', b'*', ..] if self.dialect == Dialect::Postgres => (depth + 1, at + 2),
                [_, ..] => (depth, at + 1),
                [] => return Err(self.unclosed("comment")),
            };
        }
        Ok(at)
    }

    fn at_delimiter(&self) -> bool {
        self.delimiter.is_some_and(|delimiter| self.rest.starts_with(delimiter))
    }

    fn measure(&self) -> Result<(TokenKind, usize)> {
        use Dialect::{MySql, Postgres, Sqlite};

        if let Some(delimiter) = self.delimiter.filter(|_| self.at_delimiter()) {
            return Ok((TokenKind::Delimiter, delimiter.len()));
        }
        if let Some(length) = marker::measure(self.rest) {
            return Ok((TokenKind::Delimiter, length));
        }
        let string =
            if self.backslash_escapes { TokenKind::EscapedString } else { TokenKind::String };
        match (self.rest.as_bytes(), self.dialect) {
            ([b'\'', ..], _) => self.measure_quoted(string, 1, b'\''),
            ([b'n' | b'N', b'\'', ..], Postgres | MySql) => self.measure_quoted(string, 2, b'\''),
            ([b'e' | b'E', b'\'', ..], Postgres) => {
                self.measure_quoted(TokenKind::EscapedString, 2, b'\'')
            }
            ([b'u' | b'U', b'&', b'\'', ..], Postgres) => {
                self.measure_quoted(TokenKind::String, 3, b'\'')
            }
            ([b'"', ..], MySql) => self.measure_quoted(string, 1, b'"'),
            ([b'"', ..], _) => self.measure_quoted(TokenKind::QuotedName, 1, b'"'),
            ([b'`', ..], Sqlite | MySql) => self.measure_quoted(TokenKind::QuotedName, 1, b'`'),
            ([b'[', ..], Sqlite) => self.measure_quoted(TokenKind::QuotedName, 1, b']'),
            ([b'$', ..], Postgres) => self.measure_dollar(),
            ([b':', b':', ..], _) => Ok((TokenKind::Symbol, 2)),
            _ => Ok(self.measure_bare()),
        }
    }

    fn measure_quoted(
        &self,
        kind: TokenKind,
        mut at: usize,
        closer: u8,
    ) -> Result<(TokenKind, usize)> {
        loop {
            at += match self.rest.as_bytes()[at..] {
                [b'\\', _, ..] if kind == TokenKind::EscapedString => 2,
                [first, second, ..] if first == closer && second == closer => 2,
                [first, ..] if first == closer => return Ok((kind, at + 1)),
                [_, ..] => 1,
                [] if kind == TokenKind::QuotedName => return Err(self.unclosed("quoted name")),
                [] => return Err(self.unclosed("string")),
            };
        }
    }

    fn measure_dollar(&self) -> Result<(TokenKind, usize)> {
        let after_tag = self.rest[1..].trim_start_matches(|c| c != '$' && is_word_part(c));
        let Some(body) = after_tag.strip_prefix('$') else { return Ok((TokenKind::Symbol, 1)) };
        let tag = &self.rest[..self.rest.len() - body.len()];
        let end = body.find(tag).ok_or_else(|| self.unclosed("dollar-quoted string"))?;
        Ok((TokenKind::DollarString, end + 2 * tag.len()))
    }

    fn measure_bare(&self) -> (TokenKind, usize) {
        // `END$$` is a word and a delimiter.
        let ends_word = |&(at, c): &(usize, char)| {
            !is_word_part(c) || self.delimiter.is_some_and(|end| self.rest[at..].starts_with(end))
        };
        let length = self.rest.char_indices().find(ends_word).map_or(self.rest.len(), |(at, _)| at);
        if length == 0 {
            (TokenKind::Symbol, 1)
        } else if self.rest[..length].bytes().all(|byte| byte.is_ascii_digit()) {
            (TokenKind::Number, length)
        } else {
            (TokenKind::Word, length)
        }
    }

    fn unclosed(&self, what: &str) -> Error {
        let dialect = self.dialect;
        Error::at(self.line, format!("the {what} that starts here never ends (read as {dialect})"))
    }
}

/// Files joined end to end hold byte-order marks, and DOS editors end one with Ctrl-Z.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}')
}

fn is_word_part(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '$') || !(c.is_ascii() || is_space(c))
}

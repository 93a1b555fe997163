//! Splits a script into statements as `psql`, `mysql` and `sqlite3` would, passing over its data.

use super::cursor::Cursor;
use super::lexer::Lexer;
use super::token::{Token, TokenKind, spell};
use crate::error::{Error, Quoted, Result};
use crate::schema::Dialect;

/// Statements that may change the schema or the way that it is read.
#[rustfmt::skip]
const KEPT: &[&str] = &[
    "CREATE", "ALTER", "DROP", "RENAME", "COMMENT", "SET", "RESET", "USE", "PRAGMA", "DO", "CALL",
    "SELECT", "PREPARE", "EXECUTE", "BEGIN", "START", "COMMIT", "END", "ROLLBACK", "ABORT",
    "SAVEPOINT",
];

/// Statements that cannot change the schema. One that is in neither list may be a misspelt
/// `CREATE`, and is refused.
#[rustfmt::skip]
const PASSED_OVER: &[&str] = &[
    "INSERT", "REPLACE", "UPDATE", "DELETE", "MERGE", "TRUNCATE", "COPY", "LOAD", "WITH", "VALUES",
    "TABLE", "(", "RELEASE", "LOCK", "UNLOCK", "GRANT", "REVOKE", "REASSIGN", "SECURITY", "ANALYZE",
    "ANALYSE", "VACUUM", "REINDEX", "CLUSTER", "OPTIMIZE", "REPAIR", "CHECK", "CHECKSUM",
    "CHECKPOINT", "FLUSH", "REFRESH", "DISCARD", "ATTACH", "DETACH", "DEALLOCATE", "DECLARE", "FETCH",
    "CLOSE", "LISTEN", "UNLISTEN", "NOTIFY", "SHOW", "EXPLAIN", "DESCRIBE", "DESC", "CHANGE", "STOP",
    "INSTALL", "UNINSTALL", "IMPORT",
];

/// A word from the name of each thing that `CREATE` can make. Any other may be a misspelt `TABLE`.
#[rustfmt::skip]
pub(crate) const OBJECTS: &[&str] = &[
    "TABLE", "INDEX", "TYPE", "DOMAIN", "VIEW", "FUNCTION", "PROCEDURE", "TRIGGER", "EVENT",
    "PACKAGE", "SEQUENCE", "SCHEMA", "DATABASE", "EXTENSION", "AGGREGATE", "RULE", "POLICY", "ROLE",
    "USER", "GROUP", "LANGUAGE", "OPERATOR", "CAST", "COLLATION", "CONVERSION", "SERVER", "WRAPPER",
    "PUBLICATION", "SUBSCRIPTION", "STATISTICS", "TABLESPACE", "SEARCH", "METHOD", "TRANSFORM",
    "SYSTEM",
];

const ROUTINES: &[&str] = &["FUNCTION", "PROCEDURE", "TRIGGER", "EVENT", "PACKAGE"];
const LONGEST_DELIMITER: usize = 16;

pub(crate) struct Script<'a> {
    lexer: Lexer<'a>,
    dialect: Dialect,
    /// Inside PL/pgSQL, a statement may start with any word.
    is_procedural: bool,
    pub(crate) notes: Vec<String>,
}

impl<'a> Script<'a> {
    pub(crate) fn new(sql: &'a str, dialect: Dialect) -> Self {
        Self { lexer: Lexer::new(sql, dialect), dialect, is_procedural: false, notes: Vec::new() }
    }

    /// The statements in the body of a routine or of PostgreSQL's `DO`.
    pub(crate) fn in_block(body: &'a str, dialect: Dialect) -> Self {
        Self { is_procedural: true, ..Self::new(body, dialect) }
    }

    /// Every token of a text, up to the first that cannot be read.
    pub(crate) fn tokens(sql: &'a str, dialect: Dialect) -> impl Iterator<Item = Token<'a>> {
        let mut lexer = Lexer::new(sql, dialect);
        std::iter::from_fn(move || lexer.next_token().ok().flatten())
    }

    /// The tokens of the next statement. For one that cannot change the schema, such as `INSERT`,
    /// only the first token is returned.
    pub(crate) fn next_statement(&mut self) -> Result<Option<Vec<Token<'a>>>> {
        while let Some(first) = self.lexer.next_token()? {
            let is_end = first.is(";") || first.kind == TokenKind::Delimiter;
            if is_end || (!self.is_procedural && self.client_command(&first)?) {
                continue;
            }
            if first.is_any(KEPT) || self.is_procedural {
                let statement = self.read_rest(first)?;
                self.follow_string_setting(&statement);
                return Ok(Some(statement));
            }
            if !first.is_any(PASSED_OVER) {
                let (word, dialect) = (Quoted(first.text), self.dialect);
                let message = format!("{word} does not start an SQL statement (read as {dialect})");
                return Err(Error::at(first.line, message));
            }
            return self.pass_over(first).map(Some);
        }
        Ok(None)
    }

    /// Takes a line that is meant for the client program and not for the database.
    fn client_command(&mut self, first: &Token<'a>) -> Result<bool> {
        if !first.is_any(&["\\", ".", "DELIMITER", "SOURCE"]) {
            return Ok(false);
        }
        let line = self.lexer.take_line().unwrap_or_default();
        let command = line.split_whitespace().next().unwrap_or_default();
        if first.is("DELIMITER") {
            if !(1..=LONGEST_DELIMITER).contains(&command.len()) {
                let message =
                    format!("DELIMITER needs 1 to {LONGEST_DELIMITER} characters after it");
                return Err(Error::at(first.line, message));
            }
            self.lexer.delimiter = Some(command).filter(|&delimiter| delimiter != ";");
        } else if first.is("SOURCE")
            || matches!(command, "i" | "ir" | "include" | "include_relative" | "read")
        {
            let number = first.line;
            self.notes.push(format!("line {number} includes another file, which was not read"));
        } else if command == "copy" && line.to_ascii_lowercase().contains("from stdin") {
            self.skip_copy_data(first.line)?;
        }
        Ok(true)
    }

    fn pass_over(&mut self, first: Token<'a>) -> Result<Vec<Token<'a>>> {
        let (mut previous, mut has_data) = (first, false);
        while let Some(token) = self.lexer.next_token()? {
            if token.is(";") || self.ends_any_statement(&token) {
                break;
            }
            if !first.is_any(&["GRANT", "REVOKE", "SHOW", "EXPLAIN"]) {
                check_missing_semicolon(&previous, &token, self.dialect)?;
            }
            if previous.is("INTO") && token.is_any(&["sqlite_schema", "sqlite_master"]) {
                return self.read_rest(first);
            }
            has_data |= first.is("COPY") && previous.is("FROM") && token.is("STDIN");
            previous = token;
        }
        if has_data {
            self.skip_copy_data(first.line)?;
        }
        Ok(vec![first])
    }

    fn skip_copy_data(&mut self, line: usize) -> Result<()> {
        match std::iter::from_fn(|| self.lexer.take_line()).find(|row| row.trim_end() == r"\.") {
            Some(_) => Ok(()),
            None => Err(Error::at(
                line,
                r"the data of this COPY has no closing `\.`; is the file cut short?",
            )),
        }
    }

    /// Whether the token ends a statement even inside a routine's body: a delimiter other than `;`,
    /// or a command such as psql's `\gset`.
    fn ends_any_statement(&mut self, token: &Token<'a>) -> bool {
        let is_command = token.is("\\") && self.dialect == Dialect::Postgres;
        if is_command {
            self.lexer.take_line();
        }
        is_command || token.kind == TokenKind::Delimiter
    }

    fn read_rest(&mut self, first: Token<'a>) -> Result<Vec<Token<'a>>> {
        let mut tokens = vec![first];
        let mut is_routine = None;
        let mut body = RoutineBody::default();
        while let Some(token) = self.lexer.next_token()? {
            if self.ends_any_statement(&token) {
                return Ok(tokens);
            }
            let previous = tokens[tokens.len() - 1];
            if is_routine.is_none() && (token.is_any(ROUTINES) || token.is_any(OBJECTS)) {
                is_routine = Some(first.is_any(&["CREATE", "ALTER"]) && token.is_any(ROUTINES));
            }
            if is_routine == Some(true) {
                body.follow(&tokens, &token, self.dialect);
            }
            let is_inside =
                body.depth > 0 || (is_routine == Some(true) && self.lexer.delimiter.is_some());
            if token.is(";") && !is_inside {
                return Ok(tokens);
            }
            // The body of a MySQL routine may be one statement, with no `BEGIN` before it.
            let is_body = is_inside || (is_routine == Some(true) && self.dialect == Dialect::MySql);
            if tokens.len() > 1
                && !is_body
                && !self.is_procedural
                && !may_hold_statements(&tokens, self.dialect)
            {
                check_missing_semicolon(&previous, &token, self.dialect)?;
            }
            tokens.push(token);
        }
        if body.depth > 0 && !tokens[tokens.len() - 1].is("END") {
            return Err(Error::at(first.line, "the BEGIN in this statement has no END"));
        }
        Ok(tokens)
    }

    fn follow_string_setting(&mut self, statement: &[Token<'a>]) {
        if let [set, name, _, value] = statement
            && set.is("SET")
            && name.is("standard_conforming_strings")
        {
            self.lexer.backslash_escapes = value.value(self.dialect) == "off";
        }
    }
}

/// Without this check, a forgotten `;` would hide the next change inside another statement.
fn check_missing_semicolon(
    previous: &Token<'_>,
    token: &Token<'_>,
    dialect: Dialect,
) -> Result<()> {
    let starts_statement = if previous.is("CREATE") {
        token.is_any(&["TABLE", "INDEX", "UNIQUE", "TYPE"])
    } else if previous.is("DO") {
        token.kind == TokenKind::DollarString
    } else if previous.is_any(&["ALTER", "DROP"]) {
        token.is("TABLE") || (token.is("INDEX") && dialect == Dialect::Sqlite)
    } else {
        false
    };
    if !starts_statement {
        return Ok(());
    }
    let start = if token.is_name() { spell(&[*previous, *token]) } else { "DO".to_owned() };
    let message = format!(
        "the statement before this {} has no `;`; if files were joined, give their folder instead",
        start.to_ascii_uppercase()
    );
    Err(Error::at(previous.line, message))
}

/// Whether a statement with this start may legally contain words such as `CREATE TABLE`, as
/// `CREATE SCHEMA` may.
fn may_hold_statements(tokens: &[Token<'_>], dialect: Dialect) -> bool {
    let starts =
        ["CREATE SCHEMA", "ALTER PUBLICATION", "ALTER EXTENSION", "ALTER DEFAULT PRIVILEGES"];
    Cursor::new(tokens, dialect).at_any(&starts)
}

/// Counts the open `BEGIN`s of a trigger or function, in which `;` does not end the statement.
#[derive(Default)]
struct RoutineBody {
    depth: usize,
}

impl RoutineBody {
    fn follow(&mut self, before: &[Token<'_>], token: &Token<'_>, dialect: Dialect) {
        // `begin` and `end` are also names of columns, and `END` also closes `CASE` and `IF`.
        let previous = &before[before.len() - 1];
        let opens = match dialect {
            Dialect::Postgres => previous.is("BEGIN") && token.is("ATOMIC"),
            Dialect::Sqlite => token.is("BEGIN") && self.depth == 0,
            Dialect::MySql => previous.is("BEGIN") && token.is_name(),
        };
        let closes = matches!(before, [.., last, end] if end.is("END") && last.is_any(&[";", "BEGIN", "ATOMIC"]))
            && !token.is_any(&["IF", "CASE", "LOOP", "WHILE", "REPEAT"]);
        self.depth = (self.depth + usize::from(opens)).saturating_sub(usize::from(closes));
    }
}

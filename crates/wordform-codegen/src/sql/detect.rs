//! Tells which dialect a script is written in.

use super::script::Script;
use super::token::{Token, TokenKind};
use crate::schema::Dialect::{self, MySql, Postgres, Sqlite};

/// What dump programs write at the top.
const BANNERS: &[(&str, Dialect)] = &[
    ("-- PostgreSQL database", Postgres),
    ("-- MySQL dump", MySql),
    ("-- MariaDB dump", MySql),
    ("-- phpMyAdmin", MySql),
    ("/*!4", MySql),
    ("/*M!", MySql),
    ("PRAGMA foreign_keys=OFF;", Sqlite),
];

/// Runs of tokens that only one dialect has, and runs that it shares or others tolerate.
///
/// `NAME` stands for any name and `;` for the start of a statement, so that a column called
/// `serial` or `copy` is not taken for the keyword.
#[rustfmt::skip]
fn signs(dialect: Dialect) -> [&'static [&'static [&'static str]]; 2] {
    match dialect {
        Sqlite => [
            &[
                &["AUTOINCREMENT"], &[";", "PRAGMA"], &["WITHOUT", "ROWID"], &["VIRTUAL", "TABLE"],
                &[")", "STRICT"], &["sqlite_sequence"], &["COLLATE", "NOCASE"], &["TABLE", "[NAME]"],
            ],
            &[&["`NAME`"], &["NAME", "BLOB"], &["NAME", "DATETIME"], &["NAME", "NVARCHAR"], &["NAME", "TINYINT"]],
        ],
        Postgres => [
            &[
                &["::"], &["$$"], &["NAME", "BIGSERIAL"], &["NAME", "SMALLSERIAL"], &["NAME", "SERIAL"],
                &["NAME", "BYTEA"], &["NAME", "TIMESTAMPTZ"], &["TIME", "ZONE"], &["[", "]"],
                &["CREATE", "TYPE"], &["CREATE", "DOMAIN"], &["CREATE", "EXTENSION"], &["OWNER", "TO"],
                &[";", "COMMENT"], &["TABLE", "ONLY"], &["AS", "IDENTITY"], &[";", "COPY"], &["public", "."],
                &["search_path"], &["gen_random_uuid"], &["PARTITION", "OF"], &["INHERITS", "("],
                &["UNLOGGED", "TABLE"],
            ],
            &[
                &["NAME", "UUID"], &["NAME", "JSONB"], &["NAME", "INET"], &["NAME", "INTERVAL"],
                &["CHARACTER", "VARYING"], &["ADD", "CONSTRAINT"], &["ADD", "FOREIGN"], &["ADD", "PRIMARY"],
                &["now", "("], &["CREATE", "SEQUENCE"], &["CREATE", "SCHEMA"], &["CREATE", "DATABASE"],
                &["ALTER", "COLUMN"], &["PARTITION", "BY"],
            ],
        ],
        MySql => [
            &[
                &["AUTO_INCREMENT"], &[")", "ENGINE"], &["DEFAULT", "CHARSET"], &["CHARACTER", "SET"],
                &["NAME", "ENUM", "("], &["NAME", "SET", "(", "'TEXT'"], &["COMMENT", "'TEXT'"],
                &[")", "COMMENT"], &["UNIQUE", "KEY"], &[",", "KEY", "`NAME`", "("], &[";", "USE"],
                &[",", "INDEX"], &["UPDATE", "CURRENT_TIMESTAMP"], &["NAME", "MODIFY", "NAME"], &["NAME", "LONGTEXT"],
                &["NAME", "MEDIUMTEXT"], &["NAME", "LONGBLOB"], &["NAME", "ZEROFILL"],
            ],
            &[
                &["`NAME`"], &["NAME", "BLOB"], &["NAME", "DATETIME"], &["NAME", "TINYINT"], &["UNSIGNED"],
                &["NAME", "MEDIUMINT"], &["ADD", "CONSTRAINT"], &["ADD", "FOREIGN"], &["ADD", "PRIMARY"],
                &["now", "("], &[",", "KEY", "NAME", "(", "NAME"], &["CREATE", "DATABASE"],
            ],
        ],
    }
}

/// Enough to find every sign that a schema has, without reading a large one three times.
const TOKENS_SAMPLED: usize = 50_000;

/// The dialect with the most signs. SQL that all three would take is SQLite's.
pub(super) fn detect(sql: &str) -> Dialect {
    let banner = |line: &str| BANNERS.iter().find(|(banner, _)| line.starts_with(banner));
    if let Some(&(_, dialect)) = sql.lines().take(12).find_map(banner) {
        return dialect;
    }
    // Of equal scores, the last wins.
    [MySql, Postgres, Sqlite]
        .into_iter()
        .max_by_key(|&dialect| score(sql, dialect))
        .unwrap_or(Sqlite)
}

/// Counts sure signs, then whether the dialect's quoting rules fit, then weak signs.
fn score(sql: &str, dialect: Dialect) -> (usize, bool, usize) {
    let mut script = Script::new(sql, dialect);
    let mut tokens = Vec::new();
    let mut fits = true;
    while tokens.len() < TOKENS_SAMPLED {
        match script.next_statement() {
            Ok(Some(statement)) => tokens.extend(sample(statement).take(TOKENS_SAMPLED)),
            Ok(None) => break,
            Err(_) => {
                fits = false;
                break;
            }
        }
    }
    fits &= !tokens.iter().any(|token| token.is("`"));
    let is_found = |sign: &[&str]| {
        tokens
            .windows(sign.len())
            .any(|run| run.iter().zip(sign).all(|(token, part)| fills(token, part)))
    };
    let [sure, weak] =
        signs(dialect).map(|signs| signs.iter().filter(|sign| is_found(sign)).count());
    (sure, fits, weak)
}

/// The tokens that can be trusted. In the query of a view or a routine, any word may be a column.
fn sample(statement: Vec<Token<'_>>) -> impl Iterator<Item = Token<'_>> {
    let object = statement.iter().find(|token| token.is_any(super::OBJECTS));
    let has_query =
        object.is_some_and(|word| word.is_any(&["VIEW", "TRIGGER", "FUNCTION", "PROCEDURE"]));
    let start = Token { kind: TokenKind::Symbol, text: ";", ..statement[0] };
    let is_trusted = move |token: &Token<'_>| !has_query || token.kind != TokenKind::Word;
    std::iter::once(start).chain(statement.into_iter().filter(is_trusted))
}

fn fills(token: &Token<'_>, part: &str) -> bool {
    match part {
        "NAME" => {
            token.is_name()
                && !token.is_any(&["TABLE", "EXISTS", "AS", "COLUMN", "REFERENCES", "ON"])
        }
        "`NAME`" => token.text.starts_with('`'),
        "[NAME]" => token.text.starts_with('['),
        "'TEXT'" => token.is_string(),
        "$$" => token.kind == TokenKind::DollarString,
        keyword => token.is(keyword),
    }
}

//! Tells which dialect scripts are written in.

use super::text::{OBJECTS, Script, Token, TokenKind};
use crate::error::Error;
use crate::schema::Dialect::{self, MySql, Postgres, Sqlite};
use crate::schema::{Kind, Schema, Source, Sources};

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

/// Two lists of token sequences that suggest a dialect: strong signs, which only it has, and weak
/// ones, which others share or tolerate.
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
                &["NAME", "DATETIME", "("],
            ],
        ],
    }
}

/// Signs of the databases that are not supported.
#[rustfmt::skip]
const UNSUPPORTED: &[(&str, &[&[&str]])] = &[
    ("SQL Server", &[
        &["[dbo]", "."], &["dbo", "."], &["NVARCHAR", "(", "MAX"], &["VARCHAR", "(", "MAX"],
        &["IDENTITY", "(", "1", ","], &["SET", "ANSI_NULLS"], &["SET", "NOCOUNT"], &[";", "GO"], &[")", "GO"],
    ]),
    ("Oracle", &[&["NAME", "VARCHAR2"], &["NAME", "NVARCHAR2"]]),
];

/// Enough to find every sign that a schema has, without reading a large one three times.
const TOKENS_SAMPLED: usize = 50_000;

pub(super) struct Guess<'a> {
    pub(super) dialect: Dialect,
    is_sure: bool,
    scripts: &'a [Source<'a>],
}

/// The dialect that is given, or else the one with the most signs. SQL that suits all three is read
/// as SQLite.
pub(super) fn guess<'a>(sources: &'a Sources<'a>) -> Guess<'a> {
    let scripts = &sources.scripts;
    let banner = |line: &str| {
        BANNERS.iter().find(|(banner, _)| line.trim_start_matches('\u{feff}').starts_with(banner))
    };
    let announced =
        || scripts.first()?.sql.lines().take(12).find_map(banner).map(|&(_, dialect)| dialect);
    if let Some(dialect) = sources.dialect.or_else(announced) {
        return Guess { dialect, is_sure: true, scripts };
    }
    let mut scores = [MySql, Postgres, Sqlite].map(|dialect| (score(scripts, dialect), dialect));
    // Of equal scores, the last wins.
    scores.sort_by_key(|&(score, _)| score);
    let [_, ((rival_signs, ..), _), ((signs, ..), best)] = scores;
    let is_ruled_out = |likely| {
        signs > 1 && scores.iter().any(|&((own, ..), dialect)| dialect == likely && own == 0)
    };
    match sources.likely_dialect.filter(|&likely| !is_ruled_out(likely)) {
        Some(dialect) => Guess { dialect, is_sure: true, scripts },
        None => Guess { dialect: best, is_sure: signs > rival_signs, scripts },
    }
}

impl Guess<'_> {
    fn unsupported_database(&self) -> Option<&'static str> {
        let mut tokens = Vec::new();
        for source in self.scripts {
            tokens.extend(Script::tokens(&source.sql, Sqlite).take(TOKENS_SAMPLED - tokens.len()));
        }
        let found =
            UNSUPPORTED.iter().find(|(_, signs)| signs.iter().any(|sign| has(&tokens, sign)));
        found.map(|&(name, _)| name)
    }

    /// Adds the real cause to an error in a script for another database.
    pub(super) fn explain(&self, error: Error) -> Error {
        match self.unsupported_database() {
            Some(name) => error.advise(&format!(
                "this looks like SQL for {name}, which is not supported; SQLite, PostgreSQL and MySQL are"
            )),
            None => error,
        }
    }

    /// A note, if the guess is weak and another would give the columns other types.
    pub(super) fn uncertainty_note(&self, schema: &Schema) -> Option<String> {
        let dialect = self.dialect;
        // SQLite's rules accept nearly anything, even SQL Server's `[dbo].[name]`, so a table with
        // a schema is suspicious there.
        let may_be_other = !self.is_sure
            || (dialect == Sqlite && schema.tables.iter().any(|table| table.name.schema.is_some()));
        if may_be_other && let Some(name) = self.unsupported_database() {
            return Some(format!(
                "this looks like SQL for {name}, which is not supported; it was read as {dialect}"
            ));
        }
        let mut types =
            schema.tables.iter().flat_map(|table| &table.columns).map(|column| &column.sql_type);
        // Only SQLite lets a column go without a type.
        let is_sqlite = types.clone().any(|own| own.text.is_empty());
        let matters = types.any(|own| match own.kind {
            Kind::Integer { .. } => !matches!(own.name.as_str(), "int" | "integer"),
            kind => !matches!(kind, Kind::Text | Kind::Binary | Kind::Double),
        });
        (matters && !is_sqlite && !self.is_sure).then(|| {
            format!("the SQL does not show which database it is for, and was read as {dialect}; choose with --dialect")
        })
    }
}

/// Counts sure signs, then whether the dialect's quoting rules fit, then weak signs.
fn score(scripts: &[Source<'_>], dialect: Dialect) -> (usize, bool, usize) {
    let mut tokens = Vec::new();
    let mut fits = true;
    for source in scripts {
        let mut script = Script::new(&source.sql, dialect);
        while tokens.len() < TOKENS_SAMPLED {
            let statement = script.next_statement();
            fits &= statement.is_ok();
            let Ok(Some(statement)) = statement else { break };
            tokens.extend(sample(statement));
        }
    }
    fits &= !tokens.iter().any(|token| token.is("`"));
    let [sure, weak] =
        signs(dialect).map(|signs| signs.iter().filter(|sign| has(&tokens, sign)).count());
    (sure, fits, weak)
}

fn has(tokens: &[Token<'_>], sign: &[&str]) -> bool {
    // The last token of a sign is the rarest, so comparing it first saves time.
    let fits = |run: &[Token<'_>]| {
        run.iter().zip(sign).rev().all(|(token, part)| matches_part(token, part))
    };
    tokens.windows(sign.len()).any(fits)
}

/// The tokens of a statement in which signs are sought. Bare words in a view or a routine are left
/// out, since any of them may be a column's name.
fn sample(statement: Vec<Token<'_>>) -> impl Iterator<Item = Token<'_>> {
    let object = statement.iter().find(|token| token.is_any(OBJECTS));
    let has_query =
        object.is_some_and(|word| word.is_any(&["VIEW", "TRIGGER", "FUNCTION", "PROCEDURE"]));
    let is_definition =
        statement[0].is_any(&["CREATE", "ALTER", "DROP", "RENAME", "COMMENT", "SET", "DO"]);
    let length = if is_definition { TOKENS_SAMPLED } else { 1 };
    let start = Token { kind: TokenKind::Symbol, text: ";", ..statement[0] };
    let is_trusted = move |token: &Token<'_>| !has_query || token.kind != TokenKind::Word;
    std::iter::once(start).chain(statement.into_iter().take(length).filter(is_trusted))
}

fn matches_part(token: &Token<'_>, part: &str) -> bool {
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

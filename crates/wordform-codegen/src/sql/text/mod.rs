//! Cuts SQL text into statements and tokens.
//!
//! A [`Script`] gives the tokens of one statement at a time, and a [`Cursor`] steps through them.
//! On `DROP TABLE pets`, `cursor.eat("DROP TABLE")` is true and `cursor.name()` is then `pets`.
//!
//! `lexer` finds the tokens, `quoted` decodes strings and quoted names, and `marker` recognises
//! comments such as `-- +goose Down`. `expression` finds and renames the columns in SQL that is
//! kept as text, such as a check.

mod cursor;
pub(super) mod expression;
mod lexer;
mod marker;
mod quoted;
mod script;
mod token;

pub(super) use cursor::{Cursor, qualify};
pub(super) use script::{OBJECTS, Script};
pub(super) use token::{LONGEST_POSTGRES_NAME, Token, TokenKind, spell};

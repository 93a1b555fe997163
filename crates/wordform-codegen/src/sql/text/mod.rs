//! Cuts SQL text into statements and tokens.
//!
//! A [`Script`] gives the tokens of one statement at a time, and a [`Cursor`] steps through them.
//! On `DROP TABLE pets`, `cursor.eat("DROP TABLE")` is true and `cursor.name()` is then `pets`.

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

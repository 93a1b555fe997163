//! Steps through the tokens of a statement, or of a part of one.

use super::token::{Token, TokenKind};
use crate::error::{Error, Quoted, Result};
use crate::schema::{Dialect, Name};

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub(crate) rest: &'a [Token<'a>],
    pub(crate) dialect: Dialect,
    /// The line of the last token taken, for faults at the end.
    last_line: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(tokens: &'a [Token<'a>], dialect: Dialect) -> Self {
        Self { rest: tokens, dialect, last_line: tokens.first().map_or(1, |token| token.line) }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub(crate) fn peek(&self) -> Option<&'a Token<'a>> {
        self.rest.first()
    }

    pub(crate) fn line(&self) -> usize {
        self.peek().map_or(self.last_line, |token| token.line)
    }

    pub(crate) fn advance(&mut self) -> Option<&'a Token<'a>> {
        let (token, rest) = self.rest.split_first()?;
        (self.rest, self.last_line) = (rest, token.line);
        Some(token)
    }

    /// The tokens taken since this cursor was at `start`.
    pub(crate) fn since(&self, start: &Self) -> &'a [Token<'a>] {
        &start.rest[..start.rest.len() - self.rest.len()]
    }

    /// Whether the next tokens are the keywords of `phrase`, which spaces separate.
    pub(crate) fn at(&self, phrase: &str) -> bool {
        let mut tokens = self.rest.iter();
        phrase.split(' ').all(|keyword| tokens.next().is_some_and(|token| token.is(keyword)))
    }

    pub(crate) fn at_any(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.at(phrase))
    }

    /// Takes `phrase` if it is next.
    pub(crate) fn eat(&mut self, phrase: &str) -> bool {
        self.at(phrase) && phrase.split(' ').all(|_| self.advance().is_some())
    }

    pub(crate) fn eat_any(&mut self, phrases: &[&'static str]) -> Option<&'static str> {
        phrases.iter().copied().find(|phrase| self.eat(phrase))
    }

    pub(crate) fn expect(&mut self, phrase: &str) -> Result<()> {
        if self.eat(phrase) { Ok(()) } else { Err(self.expected(&format!("`{phrase}`"))) }
    }

    pub(crate) fn expected(&self, what: &str) -> Error {
        let found =
            self.peek().map_or("nothing more".to_owned(), |token| Quoted(token.text).to_string());
        Error::at(self.line(), format!("expected {what}, found {found} (read as {})", self.dialect))
    }

    /// A name. SQLite also takes one in single quotes, and MySQL in its ANSI mode in double.
    pub(crate) fn name(&mut self) -> Result<String> {
        match self.peek() {
            Some(token) if token.is_name() || token.is_string() => {
                self.advance();
                Ok(token.value(self.dialect))
            }
            _ => Err(self.expected("a name")),
        }
    }

    /// The parts of `a.b.c`.
    pub(crate) fn path(&mut self) -> Result<Vec<String>> {
        let mut parts = vec![self.name()?];
        while self.eat(".") {
            parts.push(self.name()?);
        }
        Ok(parts)
    }

    /// A name with its schema, if one is written.
    pub(crate) fn qualified_name(&mut self) -> Result<Name> {
        self.path().map(qualify)
    }

    /// A string, with any strings that continue it.
    pub(crate) fn string(&mut self) -> Result<String> {
        let mut text = None::<String>;
        while let Some(token) = self.peek().filter(|token| token.is_string()) {
            text.get_or_insert_default().push_str(&token.value(self.dialect));
            self.advance();
        }
        text.ok_or_else(|| self.expected("a string"))
    }

    /// What is inside the brackets that come next.
    pub(crate) fn group(&mut self) -> Result<Self> {
        if !self.at("(") {
            return Err(self.expected("`(`"));
        }
        let start = *self;
        self.skip()?;
        let taken = self.since(&start);
        Ok(Self { rest: &taken[1..taken.len() - 1], last_line: start.line(), ..start })
    }

    /// Takes one token, or a whole bracketed group.
    pub(crate) fn skip(&mut self) -> Result<()> {
        let (line, mut depth) = (self.line(), 0_usize);
        while let Some(token) = self.advance() {
            match (token.kind, token.text) {
                (TokenKind::Symbol, "(" | "[") => depth += 1,
                (TokenKind::Symbol, ")" | "]") if depth > 0 => depth -= 1,
                (TokenKind::Symbol, ")" | "]") => {
                    return Err(Error::at(
                        token.line,
                        format!("this `{}` closes nothing", token.text),
                    ));
                }
                _ => {}
            }
            if depth == 0 {
                return Ok(());
            }
        }
        if depth == 0 {
            Ok(())
        } else {
            Err(Error::at(line, "the bracket that opens here never closes"))
        }
    }

    /// Moves to the first of `phrases` outside brackets, or to the end.
    pub(crate) fn skip_to(&mut self, phrases: &[&str]) -> Result<()> {
        while !self.is_empty() && !self.at_any(phrases) {
            self.skip()?;
        }
        Ok(())
    }

    /// Takes what comes before the first of `phrases` that is outside brackets and `CASE`.
    pub(crate) fn take_until(&mut self, phrases: &[&str]) -> Result<Self> {
        let (start, mut open_cases) = (*self, 0_usize);
        while !self.is_empty() && (open_cases > 0 || !self.at_any(phrases)) {
            open_cases += usize::from(self.at("CASE"));
            open_cases = open_cases.saturating_sub(usize::from(self.at("END")));
            self.skip()?;
        }
        Ok(Self { rest: self.since(&start), ..start })
    }

    /// Whether one of `phrases` comes anywhere ahead, outside brackets.
    pub(crate) fn holds(mut self, phrases: &[&str]) -> bool {
        self.skip_to(phrases).is_ok() && !self.is_empty()
    }

    /// The parts between commas. An empty one, as after a last comma, is left out.
    pub(crate) fn list(mut self) -> Result<Vec<Self>> {
        let mut items = Vec::new();
        while !self.is_empty() {
            let start = self;
            self.skip_to(&[","])?;
            items.extend(
                Some(Self { rest: self.since(&start), ..start }).filter(|item| !item.is_empty()),
            );
            self.advance();
        }
        Ok(items)
    }
}

/// The last two parts of a path, as a schema and a name.
pub(crate) fn qualify(mut path: Vec<String>) -> Name {
    let local = path.pop().unwrap_or_default();
    Name { schema: path.pop(), local }
}

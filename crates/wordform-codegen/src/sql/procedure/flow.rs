//! Follows the `IF`s, loops and handlers of a block, to tell whether each statement in it runs.

use crate::error::Result;
use crate::schema::Dialect;
use crate::sql::text::Cursor;

/// Three-valued logic. The variants are ordered so that `min` is `AND` and `max` is `OR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Truth {
    No,
    Maybe,
    Yes,
}

impl Truth {
    pub(super) fn of(fact: bool) -> Self {
        if fact { Self::Yes } else { Self::No }
    }

    pub(super) fn negated(self) -> Self {
        match self {
            Self::No => Self::Yes,
            Self::Maybe => Self::Maybe,
            Self::Yes => Self::No,
        }
    }
}

/// A `BEGIN`, `IF`, `CASE` or loop whose `END` is yet to come.
struct OpenBlock {
    /// Whether its current branch runs.
    runs: Truth,
    /// Whether one of its earlier branches ran.
    is_settled: Truth,
    is_loop: bool,
}

pub(super) struct Flow {
    open: Vec<OpenBlock>,
    /// Whether the block gets this far, which a `RETURN` may prevent.
    is_reached: Truth,
    /// Whether the current statement declares a variable.
    pub(super) is_declaring: bool,
}

impl Flow {
    pub(super) fn new(runs: Truth) -> Self {
        Self { open: Vec::new(), is_reached: runs, is_declaring: false }
    }

    pub(super) fn runs(&self) -> Truth {
        self.open.last().map_or(Truth::Yes, |inner| inner.runs).min(self.is_reached)
    }

    /// Takes the words of control that a statement starts with, such as `ELSE IF a THEN`.
    pub(super) fn follow(
        &mut self,
        cursor: &mut Cursor<'_>,
        test: impl Fn(Cursor<'_>) -> Truth,
    ) -> Result<()> {
        // PostgreSQL has one `DECLARE` for many variables, and MySQL one for each.
        self.is_declaring &= cursor.dialect == Dialect::Postgres;
        while !cursor.is_empty() {
            skip_label(cursor);
            #[rustfmt::skip]
            let words = [
                "DECLARE", "BEGIN NOT ATOMIC", "BEGIN ATOMIC", "BEGIN", "IF", "ELSIF", "ELSEIF", "WHEN", "ELSE", "CASE",
                "EXCEPTION", "FOR", "FOREACH", "WHILE", "LOOP", "REPEAT", "UNTIL", "END", "RETURN", "LEAVE",
            ];
            let Some(word) = cursor.eat_any(&words) else { break };
            match word {
                "DECLARE" if cursor.holds(&["HANDLER FOR"]) => {
                    cursor.skip_to(&["BEGIN"])?;
                    if cursor.eat("BEGIN") {
                        self.enter(false);
                        self.branch(Truth::No);
                    }
                }
                "DECLARE" => self.is_declaring = true,
                "IF" | "ELSIF" | "ELSEIF" | "WHEN" => {
                    let condition = cursor.take_until(&["THEN"])?;
                    cursor.expect("THEN")?;
                    if word == "IF" {
                        self.enter(false);
                    }
                    // A variable may have changed by a loop's next turn.
                    let is_sure =
                        word != "WHEN" && !self.open.last().is_some_and(|inner| inner.is_loop);
                    self.branch(if is_sure { test(condition) } else { Truth::Maybe });
                }
                "ELSE" => self.branch(Truth::Yes),
                "CASE" => {
                    cursor.skip_to(&["WHEN"])?;
                    self.enter(false);
                }
                // The statements before an exception handler are assumed to succeed, so the handler
                // does not run.
                "EXCEPTION" => self.branch(Truth::No),
                "FOR" | "FOREACH" | "WHILE" | "LOOP" | "REPEAT" => {
                    if !matches!(word, "LOOP" | "REPEAT") {
                        cursor.skip_to(&["LOOP", "DO"])?;
                        cursor.advance();
                    }
                    self.enter(true);
                    self.branch(Truth::Maybe);
                }
                "END" | "UNTIL" => {
                    self.open.pop();
                    cursor.rest = &[];
                }
                "RETURN" | "LEAVE" => {
                    let is_in_loop = self.open.last().is_some_and(|inner| inner.is_loop);
                    let goes_on =
                        cursor.at_any(&["NEXT", "QUERY"]) || (word == "LEAVE" && is_in_loop);
                    if !goes_on {
                        self.is_reached = self.is_reached.min(self.runs().negated());
                    }
                    cursor.rest = &[];
                }
                _ => {
                    self.is_declaring = false;
                    self.enter(false);
                    self.branch(Truth::Yes);
                }
            }
        }
        Ok(())
    }

    fn enter(&mut self, is_loop: bool) {
        let is_loop = is_loop || self.open.last().is_some_and(|outer| outer.is_loop);
        self.open.push(OpenBlock { runs: Truth::No, is_settled: Truth::No, is_loop });
    }

    /// Starts the next branch of the innermost construct.
    fn branch(&mut self, condition: Truth) {
        let Some((inner, outer)) = self.open.split_last_mut() else { return };
        let is_entered = outer.last().map_or(Truth::Yes, |outer| outer.runs);
        inner.runs = is_entered.min(condition).min(inner.is_settled.negated());
        inner.is_settled = inner.is_settled.max(condition);
    }
}

/// Takes PostgreSQL's `<<name>>` or MySQL's `name:`.
fn skip_label(cursor: &mut Cursor<'_>) {
    match cursor.rest {
        [_, _, _, _, _, rest @ ..] if cursor.at("< <") => cursor.rest = rest,
        [_, colon, next, ..] if colon.is(":") && next.is_name() => cursor.rest = &cursor.rest[2..],
        _ => {}
    }
}

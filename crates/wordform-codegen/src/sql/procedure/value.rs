//! Works out the value of an expression, as far as that can be done without a database.

use std::collections::HashMap;

use super::flow::Truth;
use crate::schema::{Dialect, Name};
use crate::sql::catalog::Catalog;
use crate::sql::text::{Cursor, Script, TokenKind, qualify};

/// This word stands for each unknown part of a partly known text.
pub(super) const UNKNOWN: &str = "_unknown_";

/// An expression whose brackets nest deeper is unknown.
const MAX_EXPRESSION_DEPTH: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    Null,
    /// Text, or a number as text. True is 1, and false is 0.
    Known(String),
    /// Holds what is known of the text, such as `DROP VIEW _unknown_`. That may be enough to show
    /// that it changes no table.
    Unknown(String),
}

impl Value {
    pub(super) fn unknown() -> Self {
        Self::Unknown(UNKNOWN.to_owned())
    }

    pub(super) fn of(truth: Truth) -> Self {
        match truth {
            Truth::No => Self::Known("0".to_owned()),
            Truth::Maybe => Self::unknown(),
            Truth::Yes => Self::Known("1".to_owned()),
        }
    }

    /// An unknown value that is one of these two. Its text has both, separated by `;`, so that both
    /// are checked for changes to tables.
    pub(super) fn either(first: &Self, second: &Self) -> Self {
        Self::Unknown(format!("{};{}", first.known_text(), second.known_text())).bounded()
    }

    pub(super) fn truth(&self) -> Truth {
        match self {
            Self::Null => Truth::No,
            Self::Known(text) => Truth::of(!matches!(text.as_str(), "0" | "f" | "false")),
            Self::Unknown(_) => Truth::Maybe,
        }
    }

    fn known_text(&self) -> &str {
        match self {
            Self::Null => "",
            Self::Known(text) | Self::Unknown(text) => text,
        }
    }

    fn map(self, change: impl Fn(&str) -> String) -> Self {
        match self {
            Self::Known(text) => Self::Known(change(&text)),
            other => other,
        }
    }

    fn join(parts: &[Self]) -> Self {
        let text = parts.iter().map(Self::known_text).collect();
        let is_known = parts.iter().all(|part| matches!(part, Self::Known(_)));
        if is_known { Self::Known(text) } else { Self::Unknown(text) }.bounded()
    }

    /// Makes an overlong text unknown, since a script could otherwise keep doubling it until memory
    /// runs out.
    fn bounded(self) -> Self {
        if self.known_text().len() > 1 << 20 { Self::unknown() } else { self }
    }
}

/// What the names in an expression mean.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) catalog: &'a Catalog,
    variables: &'a HashMap<String, Value>,
    /// In the list of a `SELECT`, how many rows it found.
    pub(super) count: Option<usize>,
    depth: usize,
}

const COMPARISONS: &[&str] = &["< >", "! =", "< =", "> =", "=", "<", ">"];

impl<'a> Scope<'a> {
    pub(super) fn new(catalog: &'a Catalog, variables: &'a HashMap<String, Value>) -> Self {
        Self { catalog, variables, count: None, depth: 0 }
    }

    pub(super) fn value(self, cursor: Cursor<'_>) -> Value {
        let deeper = Self { depth: self.depth + 1, ..self };
        (self.depth < MAX_EXPRESSION_DEPTH)
            .then(|| deeper.evaluate(cursor))
            .flatten()
            .unwrap_or_else(Value::unknown)
    }

    /// Splits at the loosest operator first. It gives `None` for what it cannot read.
    fn evaluate(self, mut cursor: Cursor<'_>) -> Option<Value> {
        if cursor.eat("SELECT") {
            return self.select(cursor).map(|found| found.value);
        }
        if cursor.holds(&["BETWEEN"]) {
            return None;
        }
        let truths = |parts: Vec<Cursor<'_>>| -> Vec<Truth> {
            parts.into_iter().map(|part| self.value(part).truth()).collect()
        };
        if let Some(parts) = split(cursor, "OR") {
            return truths(parts).into_iter().max().map(Value::of);
        }
        if let Some(parts) = split(cursor, "AND") {
            return truths(parts).into_iter().min().map(Value::of);
        }
        if cursor.eat("NOT") {
            let value = self.value(cursor);
            return Some(if value == Value::Null {
                value
            } else {
                Value::of(value.truth().negated())
            });
        }
        let mut rest = cursor;
        let left = rest.take_until(&[COMPARISONS, &["IS"]].concat()).ok()?;
        if let Some(test) = rest.eat_any(&["IS NULL", "IS NOT NULL"]) {
            let value =
                Some(self.value(left)).filter(|value| !matches!(value, Value::Unknown(_)))?;
            return Some(Value::of(Truth::of((value == Value::Null) == (test == "IS NULL"))));
        }
        if !rest.is_empty() {
            let sign = rest.eat_any(COMPARISONS)?;
            return compare(&self.value(left), sign, &self.value(rest));
        }
        match split(cursor, "| |") {
            Some(parts) => Some(Value::join(&self.values(parts))),
            None => self.operand(cursor),
        }
    }

    fn values(self, parts: Vec<Cursor<'_>>) -> Vec<Value> {
        parts.into_iter().map(|part| self.value(part)).collect()
    }

    fn operand(self, mut cursor: Cursor<'_>) -> Option<Value> {
        let first = cursor.peek()?;
        let value = if first.is_string() {
            Value::Known(cursor.string().ok()?)
        } else if first.kind == TokenKind::Number {
            Value::Known(cursor.advance()?.text.to_owned())
        } else if let Some(word) = cursor.eat_any(&["TRUE", "FALSE", "NULL"]) {
            if word == "NULL" { Value::Null } else { Value::of(Truth::of(word == "TRUE")) }
        } else if cursor.at("(") {
            self.value(cursor.group().ok()?)
        } else if cursor.eat("EXISTS") {
            let mut query = cursor.group().ok()?;
            query.expect("SELECT").ok()?;
            Value::of(self.select(query)?.has_rows)
        } else {
            cursor.eat("pg_catalog .");
            let name = read_variable(&mut cursor)?;
            if cursor.at("(") || name == "current_schema" {
                let arguments = cursor.group().and_then(Cursor::list).unwrap_or_default();
                self.function(&name, &self.values(arguments))?
            } else {
                self.variables.get(&name)?.clone()
            }
        };
        match cursor.eat_any(&[":: regclass", ":: regtype", ":: text", ":: name"]) {
            _ if !cursor.is_empty() => None,
            Some(":: regclass") => self.function("to_regclass", &[value]),
            Some(":: regtype") => self.function("to_regtype", &[value]),
            _ => Some(value),
        }
    }

    fn function(self, name: &str, arguments: &[Value]) -> Option<Value> {
        let catalog = self.catalog;
        let or_null =
            |name: Option<&Name>| name.map_or(Value::Null, |name| Value::Known(name.to_string()));
        Some(match (name, arguments) {
            ("count", _) => Value::Known(self.count?.to_string()),
            ("concat", parts) => Value::join(parts),
            ("format", [Value::Known(pattern), rest @ ..]) => format(pattern, rest)?,
            ("lower", [text]) => text.clone().map(str::to_lowercase),
            ("quote_ident", [text]) => text.clone().map(|text| Dialect::Postgres.quote(text)),
            ("quote_literal", [text]) => text.clone().map(|text| Dialect::Postgres.string(text)),
            ("if", [condition, yes, no]) => match condition.truth() {
                Truth::Yes => yes.clone(),
                Truth::Maybe => Value::either(yes, no),
                Truth::No => no.clone(),
            },
            ("current_schema", []) => {
                Value::Known(catalog.search_path.first().map_or("public", |name| name).to_owned())
            }
            ("to_regclass", [Value::Known(written)]) => {
                let name = self.read_name(written)?;
                match catalog.find(&name) {
                    None if catalog.find_index(&name).is_some() => or_null(Some(&name)),
                    None if !self.knows_all_about(&name) => return None,
                    found => or_null(found.map(|at| &catalog.tables[at].name)),
                }
            }
            ("to_regtype", [Value::Known(written)]) => {
                or_null(catalog.find_type(&self.read_name(written)?).map(|(name, _)| name))
            }
            _ => return None,
        })
    }

    fn read_name(self, written: &str) -> Option<Name> {
        let tokens = Script::in_block(written, Dialect::Postgres).next_statement().ok()??;
        Cursor::new(&tokens, Dialect::Postgres).path().ok().map(qualify)
    }
}

/// A variable's name in lower case, with its `@` if it is one of MySQL's.
pub(super) fn read_variable(cursor: &mut Cursor<'_>) -> Option<String> {
    let mark = if cursor.eat("@") { "@" } else { "" };
    cursor.name().ok().map(|name| format!("{mark}{}", name.to_lowercase()))
}

/// The operands of `operator`, if it is there.
pub(super) fn split<'a>(mut cursor: Cursor<'a>, operator: &str) -> Option<Vec<Cursor<'a>>> {
    let mut parts = vec![cursor.take_until(&[operator]).ok()?];
    while cursor.eat(operator) {
        parts.push(cursor.take_until(&[operator]).ok()?);
    }
    (parts.len() > 1).then_some(parts)
}

fn compare(left: &Value, sign: &str, right: &Value) -> Option<Value> {
    if [left, right].contains(&&Value::Null) {
        return Some(Value::Null);
    }
    let (Value::Known(left), Value::Known(right)) = (left, right) else { return None };
    let order = match (left.parse::<i64>(), right.parse::<i64>()) {
        (Ok(left), Ok(right)) => left.cmp(&right),
        (Err(_), Err(_)) => left.cmp(right),
        _ => return None,
    };
    Some(Value::of(Truth::of(match sign {
        "=" => order.is_eq(),
        "<" => order.is_lt(),
        ">" => order.is_gt(),
        "< =" => order.is_le(),
        "> =" => order.is_ge(),
        _ => order.is_ne(),
    })))
}

/// PostgreSQL's `format`, with `%s`, `%I`, `%L` and positions such as `%1$I`.
fn format(pattern: &str, arguments: &[Value]) -> Option<Value> {
    let (mut parts, mut rest, mut next) = (Vec::new(), pattern, 0);
    while let Some((text, after)) = rest.split_once('%') {
        parts.push(Value::Known(text.to_owned()));
        let (position, after) = after.split_at(after.find(['s', 'I', 'L', '%'])?);
        let (kind, after) = after.split_at(1);
        rest = after;
        if kind == "%" {
            parts.push(Value::Known("%".to_owned()));
            continue;
        }
        if !position.is_empty() {
            next = position.strip_suffix('$')?.parse::<usize>().ok()?.checked_sub(1)?;
        }
        let argument = arguments.get(next)?.clone();
        next += 1;
        parts.push(match kind {
            "I" => argument.map(|name| Dialect::Postgres.quote(name)),
            "L" => argument.map(|text| Dialect::Postgres.string(text)),
            _ => argument,
        });
    }
    parts.push(Value::Known(rest.to_owned()));
    Some(Value::join(&parts))
}

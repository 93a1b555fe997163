//! Infers each column's type and decimal mark from the first rows, and converts its cells to
//! values.

use std::net::Ipv4Addr;
use std::sync::Arc;

use serde::Serialize;

use super::TableOptions;
use super::description::Origin;
use super::record::{Cell, Record, Shape};
use crate::data::DecimalMark::{self, Comma, Point};
use crate::data::numeral::is_digits;
use crate::data::{Numeral, Value, WrittenNumber};

#[derive(Debug, Serialize)]
pub(crate) struct Column {
    pub(crate) name: Arc<str>,
    pub(crate) kind: Kind,
    /// The decimal mark of a numeric column, which decides how `1,234` and `1.234` are read.
    pub(crate) decimal: Option<DecimalMark>,
    /// Where it is in a record.
    #[serde(skip)]
    pub(super) position: usize,
    /// Whether `1.234,50` becomes `1234.50`, or else prints as it was written.
    #[serde(skip)]
    rewrites_commas: bool,
    /// Whether `--text` names the column, so that every cell stays plain text and none becomes a
    /// code.
    #[serde(skip)]
    is_verbatim: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Number,
    /// Digits that are compared as text: `02134`.
    Code,
    /// Dates and times, which stay text.
    Date,
    Boolean,
    Text,
    /// The column is empty in the sample. A later cell is read as in a column of numbers.
    Empty,
}

/// Infers the type and the decimal mark of each named column from a sample of rows.
pub(super) fn infer(
    named: Vec<(usize, Arc<str>)>,
    sample: &[Record],
    origin: &Origin,
    options: &TableOptions,
) -> Vec<Column> {
    let mut tallies = vec![CellCounts::default(); named.last().map_or(0, |last| last.0 + 1)];
    for record in sample {
        tallies.iter_mut().zip(&record.cells).for_each(|(tally, cell)| tally.count(cell));
    }
    let separator = origin.separator();
    // A comma-separated file seldom uses decimal commas.
    let doubts_commas = separator == Some(',') && options.decimal != Some(Comma);
    let kind = |tally: &CellCounts| tally.kind(doubts_commas, options.decimal);
    let numeric = || tallies.iter().filter(|tally| kind(tally) == Kind::Number);
    let of_table = mark_of(numeric().any(|it| it.points > 0), numeric().any(|it| it.commas > 0));
    let column = |(position, name): (usize, Arc<str>)| {
        let (tally, is_verbatim) = (&tallies[position], options.is_text(&name));
        let kind = if is_verbatim { Kind::Text } else { kind(tally) };
        // With no other evidence the mark is a point, unless the file is separated by semicolons or
        // has an ambiguous number such as `1,234`. A comma-separated file gets the point even then.
        let is_plain = doubts_commas || separator != Some(';') && !tally.has_doubtful_comma;
        let own = mark_of(tally.points > 0, tally.commas > 0);
        let decimal = options.decimal.or(own).or(of_table).or(is_plain.then_some(Point));
        Column {
            name,
            kind,
            decimal: decimal.filter(|_| matches!(kind, Kind::Number | Kind::Empty)),
            position,
            rewrites_commas: options.decimal == Some(Comma)
                || separator.is_some_and(|it| it != ','),
            is_verbatim,
        }
    };
    named.into_iter().map(column).collect()
}

fn mark_of(has_point: bool, has_comma: bool) -> Option<DecimalMark> {
    (has_point != has_comma).then_some(if has_point { Point } else { Comma })
}

/// How many of a column's cells are of each sort.
#[derive(Clone, Default)]
struct CellCounts {
    filled: usize,
    numbers: usize,
    dates: usize,
    booleans: usize,
    /// How many numbers parse only with a decimal point, and how many only with a decimal comma.
    points: usize,
    commas: usize,
    /// Numbers with two decimals or a unit, which are surely amounts.
    amounts: usize,
    /// Digits that start with a zero.
    padded: usize,
    /// Numbers whose groups of digits could also be an IP address or a telephone number.
    grouped: usize,
    /// Text that has digits in it: `12A`.
    labels: usize,
    has_doubtful_comma: bool,
}

impl CellCounts {
    fn count(&mut self, cell: &Cell) {
        let (text, shape) = (cell.text().trim(), cell.shape());
        self.filled += usize::from(shape != Shape::Blank);
        self.dates += usize::from(shape == Shape::Date);
        self.booleans += usize::from(boolean(text).is_some());
        self.labels +=
            usize::from(shape != Shape::Number && text.contains(|c: char| c.is_ascii_digit()));
        let (point, comma) = (Numeral::read(text, Point), Numeral::read(text, Comma));
        let Some(numeral) = point.or(comma) else { return };
        let is_written = matches!(cell, Cell::Written(_));
        self.numbers += 1;
        self.points += usize::from(is_written && comma.is_none());
        self.commas += usize::from(is_written && point.is_none());
        self.amounts += usize::from(
            numeral.decimals() == 2 || numeral.currency().is_some() || numeral.is_percentage(),
        );
        self.padded += usize::from(is_digits(text) && text.len() > 1 && text.starts_with('0'));
        let is_spaced = numeral.decimals() == 0 && text.contains(' ');
        self.grouped += usize::from(is_spaced || text.parse::<Ipv4Addr>().is_ok());
        self.has_doubtful_comma |=
            is_written && point.is_some() && comma.is_some() && text.contains(',');
    }

    fn kind(&self, doubts_commas: bool, chosen: Option<DecimalMark>) -> Kind {
        let is_most = |count: usize| count * 2 >= self.filled;
        let has_amounts = self.amounts > 0;
        // `1,5` may be a list, and `1.234.567` a part number. Without `--decimal`, they count as
        // numbers only if the column has clear amounts, or if the file is not comma-separated and
        // no cell is like `12A`.
        let has_lists = self.commas > 0 && !has_amounts && (doubts_commas || self.labels > 0);
        let is_doubtful = has_lists || self.grouped > 0 && !has_amounts;
        let has_fractions = has_amounts || self.points + self.commas > 0;
        if self.filled == 0 {
            Kind::Empty
        } else if is_most(self.booleans) {
            Kind::Boolean
        } else if !is_most(self.numbers) || is_doubtful && chosen.is_none() {
            if is_most(self.dates) { Kind::Date } else { Kind::Text }
        } else if !has_fractions && (self.padded > 0 || self.labels * 4 >= self.filled) {
            Kind::Code
        } else {
            Kind::Number
        }
    }
}

fn boolean(text: &str) -> Option<bool> {
    [true, false]
        .into_iter()
        .zip(["true", "false"])
        .find_map(|(value, word)| text.eq_ignore_ascii_case(word).then_some(value))
}

impl Column {
    /// The value of a cell. It is an error if the cell is a different number with each decimal
    /// mark, and the column's mark is not known.
    pub(super) fn read(&self, cell: &Cell) -> Result<Value, String> {
        let text = cell.text().trim();
        let value = match (self.kind, cell) {
            _ if self.is_verbatim || text.is_empty() => None,
            (Kind::Number | Kind::Empty, Cell::Written(_)) => self.number(text)?,
            (Kind::Number | Kind::Empty, Cell::Number(_)) => Value::number(text),
            (Kind::Boolean, _) => boolean(text).map(Value::Bool),
            (Kind::Code | Kind::Date | Kind::Text, _) => Numeral::parse(text).map(|_| {
                Value::Numeral(WrittenNumber { is_code: true, ..WrittenNumber::new(text, Point) })
            }),
        };
        Ok(value.unwrap_or_else(|| Value::Text(cell.text().into())))
    }

    fn number(&self, text: &str) -> Result<Option<Value>, String> {
        if (is_digits(text) || self.decimal == Some(Point))
            && let Some(number) = Value::number(text)
        {
            return Ok(Some(number));
        }
        let comma = Numeral::read(text, Comma);
        let mark = match (Numeral::read(text, Point), comma, self.decimal) {
            (None, None, _) => {
                return Ok(boolean(text).filter(|_| self.kind == Kind::Empty).map(Value::Bool));
            }
            (None, Some(_), Some(Point)) if !self.rewrites_commas => return Ok(None),
            (Some(_), None, _) => Point,
            (None, Some(_), _) => Comma,
            (Some(point), Some(comma), _) if point.to_plain() == comma.to_plain() => Point,
            (_, _, Some(mark)) => mark,
            (Some(point), Some(comma), None) => {
                return Err(format!(
                    "`{text}` may be {} or {}; \
                     pass --decimal point for the first, or --decimal comma for the second",
                    point.to_plain(),
                    comma.to_plain()
                ));
            }
        };
        let is_bare = || {
            text.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || "+-.,eE".contains(c))
        };
        let plain = match comma.filter(|_| mark == Comma) {
            Some(comma) if self.rewrites_commas && is_bare() && !text.ends_with('-') => {
                Value::number(&comma.to_plain())
            }
            Some(_) => None,
            None => Value::number(text),
        };
        Ok(Some(plain.unwrap_or_else(|| Value::Numeral(WrittenNumber::new(text, mark)))))
    }
}

//! What a column holds, judged from its first rows, and the reading of its cells.

use super::decimal::{DecimalMark, Reading};
use super::{Cell, Record};
use crate::data::Value;

/// How to read the cells of one column.
#[derive(Debug)]
pub(super) struct Column {
    /// Whether most of its cells are numbers.
    pub(super) is_numeric: bool,
    is_boolean: bool,
    /// Settles `1,234` and `1.234`.
    mark: Option<DecimalMark>,
    /// Whether `1,5` is a number here, and not a list or a code.
    takes_commas: bool,
}

/// What the rest of the file, or the user, says about decimal marks.
#[derive(Clone, Copy)]
pub(super) struct Marks {
    pub(super) chosen: Option<DecimalMark>,
    /// `None` in a workbook.
    pub(super) separator: Option<char>,
}

/// Judges the columns at `positions` from a sample of rows.
pub(super) fn judge(sample: &[Record], positions: &[usize], marks: Marks) -> Vec<Column> {
    let mut tallies = vec![Tally::default(); positions.last().map_or(0, |last| last + 1)];
    for record in sample {
        tallies.iter_mut().zip(&record.cells).for_each(|(tally, cell)| tally.count(cell));
    }
    let numeric = || tallies.iter().filter(|tally| tally.is_numeric());
    let of_table = mark_of(numeric().any(|t| t.has_point), numeric().any(|t| t.has_comma));
    let column = |tally: &Tally| {
        let of_column = mark_of(tally.has_point, tally.has_comma);
        let mark = marks.chosen.or(match marks.separator {
            // A file that needs commas between cells seldom has them in numbers: `1,5` is text
            // there unless --decimal says otherwise.
            Some(',') => Some(DecimalMark::Point),
            // Only a semicolon makes `1.234` doubtful by itself.
            separator => {
                of_column.or(of_table).or((separator != Some(';') && !tally.has_doubtful_comma)
                    .then_some(DecimalMark::Point))
            }
        });
        let may_take_commas = match marks.chosen {
            Some(chosen) => chosen == DecimalMark::Comma,
            None => marks.separator != Some(','),
        };
        Column {
            is_numeric: tally.is_numeric(),
            is_boolean: tally.booleans * 2 >= tally.filled,
            mark,
            takes_commas: may_take_commas && tally.numbers * 2 >= tally.filled,
        }
    };
    positions.iter().map(|&position| column(&tallies[position])).collect()
}

fn mark_of(has_point: bool, has_comma: bool) -> Option<DecimalMark> {
    (has_point != has_comma).then_some(if has_point {
        DecimalMark::Point
    } else {
        DecimalMark::Comma
    })
}

#[derive(Clone, Default)]
struct Tally {
    filled: usize,
    numbers: usize,
    booleans: usize,
    has_point: bool,
    has_comma: bool,
    has_doubtful_comma: bool,
}

impl Tally {
    fn count(&mut self, cell: &Cell) {
        let text = cell.text().trim();
        let reading =
            if matches!(cell, Cell::Number(_)) { Reading::Plain } else { Reading::of(text) };
        self.filled += usize::from(!text.is_empty());
        self.numbers += usize::from(reading != Reading::NotANumber);
        self.booleans += usize::from(boolean(text).is_some());
        self.has_point |= reading == Reading::Point;
        self.has_comma |= matches!(reading, Reading::Comma(_));
        self.has_doubtful_comma |= matches!(reading, Reading::Either(_)) && text.contains(',');
    }

    fn is_numeric(&self) -> bool {
        self.numbers > 0 && self.numbers * 2 >= self.filled
    }
}

fn boolean(text: &str) -> Option<bool> {
    [true, false]
        .into_iter()
        .zip(["true", "false"])
        .find_map(|(value, word)| text.eq_ignore_ascii_case(word).then_some(value))
}

impl Column {
    /// The value of a cell, or why it has two.
    pub(super) fn read(&self, cell: Cell) -> Result<Value, String> {
        let text = match cell {
            Cell::Number(text) => return Ok(Value::number(&text).unwrap_or(Value::Text(text))),
            Cell::Written(text) => text,
        };
        let trimmed = text.trim();
        if let Some(value) = boolean(trimmed).filter(|_| self.is_boolean) {
            return Ok(Value::Bool(value));
        }
        let number = match (Reading::of(trimmed), self.mark) {
            (Reading::NotANumber, _) => None,
            (Reading::Comma(rewritten), _)
            | (Reading::Either(rewritten), Some(DecimalMark::Comma))
                if self.takes_commas =>
            {
                Value::number(&rewritten)
            }
            (Reading::Either(rewritten), None) if self.takes_commas => {
                let as_point = trimmed.replace(',', "");
                return Err(format!(
                    "`{trimmed}` may be {as_point} or {rewritten}; \
                     pass --decimal point for the first, or --decimal comma for the second"
                ));
            }
            _ => Value::number(trimmed),
        };
        Ok(number.unwrap_or(Value::Text(text)))
    }
}

//! The raw cells of one line of a table, and whether each looks like a number, a date or text.

use std::collections::HashMap;

use super::column::Column;
use crate::data::{DecimalMark, Fault, Numeral};

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

pub(super) type Records = Box<dyn Iterator<Item = Result<Record, Fault>>>;

#[derive(Debug)]
pub(super) struct Record {
    pub(super) line: usize,
    pub(super) cells: Vec<Cell>,
}

#[derive(Clone, Debug)]
pub(super) enum Cell {
    /// Text that may spell a number.
    Written(String),
    /// A workbook's number, spelt with a decimal point.
    Number(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// Nothing, or a stand-in such as `n/a` or `-`.
    Blank,
    Number,
    /// A date or a time.
    Date,
    Text,
}

static EMPTY: Cell = Cell::Written(String::new());

impl Record {
    pub(super) fn cell(&self, position: usize) -> &Cell {
        self.cells.get(position).unwrap_or(&EMPTY)
    }

    pub(super) fn filled_cells(&self) -> impl Iterator<Item = (usize, &Cell)> + Clone {
        self.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    pub(super) fn filled(&self) -> usize {
        self.filled_cells().count()
    }

    /// The text of the first cell that is under none of these columns.
    pub(super) fn outside(&self, columns: &[Column]) -> Option<&str> {
        let is_under = |at: usize| {
            columns.get(at).is_some_and(|column| column.position == at)
                || columns.binary_search_by_key(&at, |column| column.position).is_ok()
        };
        let mut cells = self.cells.iter().enumerate();
        cells.find(|(at, cell)| !is_under(*at) && !cell.is_empty()).map(|(_, cell)| cell.text())
    }
}

impl Cell {
    pub(super) fn text(&self) -> &str {
        let (Self::Written(text) | Self::Number(text)) = self;
        text
    }

    pub(super) fn is_empty(&self) -> bool {
        self.text().trim_start().is_empty()
    }

    pub(super) fn shape(&self) -> Shape {
        let text = self.text().trim();
        let is_number = |mark| Numeral::read(text, mark).is_some();
        if !text.bytes().any(|byte| byte.is_ascii_digit()) {
            let is_dash = text.chars().all(|c| "-–—.".contains(c));
            if is_dash || Numeral::is_stand_in(text) { Shape::Blank } else { Shape::Text }
        } else if is_number(DecimalMark::Point) || is_number(DecimalMark::Comma) {
            Shape::Number
        } else if is_date(text) {
            Shape::Date
        } else {
            Shape::Text
        }
    }
}

/// Whether it looks like a date or a time: `2025-03-14`, `14.3.25 09:30`, `Mar 14, 2025`, `09:30`.
/// The day need not exist.
fn is_date(text: &str) -> bool {
    let is_month = |word: &str| {
        word.get(..3).is_some_and(|start| MONTHS.iter().any(|it| start.eq_ignore_ascii_case(it)))
    };
    let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|number| !number.is_empty());
    // Words of up to four letters are allowed, for `PM`, `UTC`, `Mon` and the `th` of `14th`.
    let has_date_words =
        words.clone().count() <= 4 && words.clone().all(|word| word.len() <= 4 || is_month(word));
    let starts_well = text.starts_with(|c: char| c.is_ascii_digit()) || words.clone().any(is_month);
    let has_parts = match numbers.clone().count() {
        1 => words.clone().count() == 1 && words.clone().any(is_month),
        2 => words.clone().any(is_month) || text.contains([':', '-', '/']),
        _ => text.matches('.').count() < 3 || text.contains(':'),
    };
    has_date_words && starts_well && has_parts && numbers.take(2).all(|number| number.len() <= 4)
}

/// The commonest number, the larger on a tie, and how often it occurs.
pub(super) fn most_common(numbers: impl Iterator<Item = usize>) -> (usize, usize) {
    let mut counts = HashMap::new();
    numbers.for_each(|number| *counts.entry(number).or_insert(0) += 1);
    counts.into_iter().max_by_key(|&(number, count)| (count, number)).unwrap_or_default()
}

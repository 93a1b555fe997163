//! Separates a table's rows from the other lines below its header.
//!
//! A row of units, a repeated header and a total are recognised as soon as they are read. A line
//! that only looks unlike the rows, such as `Source: the register`, is held back. If an ordinary
//! row follows, it is kept as a row; if none does, it is left out as a footnote.

use std::borrow::Cow;
use std::collections::VecDeque;

use super::column::{Column, Kind};
use super::description::{Description, Reason};
use super::record::{Cell, Record, Records, Shape};
use crate::data::{DecimalMark, Fault, Value};

/// The most lines that are held back. A longer run is too long for a footnote, and is kept as rows.
const MAX_HELD_LINES: usize = 200;
const TOTAL_WORDS: [&str; 19] = [
    "total",
    "totals",
    "subtotal",
    "subtotals",
    "sum",
    "summe",
    "gesamt",
    "gesamtsumme",
    "totaal",
    "totale",
    "totaux",
    "totalt",
    "summa",
    "suma",
    "razem",
    "celkem",
    "итого",
    "合計",
    "合计",
];

pub(super) struct Body {
    records: Records,
    header: Option<Record>,
    keeps_all: bool,
    /// Lines that may be footnotes. They become rows if an ordinary row follows them.
    held: Vec<Record>,
    ready: VecDeque<Record>,
    follows_gap: bool,
    rows: usize,
    /// For each column, the sum of all its rows, and the sum of the rows since the last total.
    sums: Vec<[f64; 2]>,
}

impl Body {
    pub(super) fn new(
        records: Records,
        header: Option<Record>,
        columns: &[Column],
        keeps_all: bool,
    ) -> Self {
        let (held, ready, sums) = (Vec::new(), VecDeque::new(), vec![[0.0; 2]; columns.len()]);
        Self { records, header, keeps_all, held, ready, follows_gap: false, rows: 0, sums }
    }

    /// The next row. What is left out before it is added to the description.
    pub(super) fn next(&mut self, description: &mut Description) -> Result<Option<Record>, Fault> {
        while self.ready.is_empty() {
            let Some(record) = self.records.next().transpose()? else {
                // Lines still held at the end are footnotes, unless they directly follow a row and
                // start with an empty cell. Then they continue that row, and are kept.
                let first = description.columns.first().map_or(0, |column| column.position);
                if self.follows_gap
                    || self.held.first().is_some_and(|it| !it.cell(first).is_empty())
                {
                    description.leave_out(self.held.drain(..).map(|it| it.line), Reason::Below);
                }
                self.keep_held_lines(description);
                break;
            };
            if record.filled_cells().next().is_none() {
                self.follows_gap = self.rows > 0;
            } else if self.keeps_all {
                return Ok(Some(record));
            } else {
                self.classify(record, description);
            }
        }
        Ok(self.ready.pop_front())
    }

    fn classify(&mut self, record: Record, description: &mut Description) {
        let line = Line { record: &record, columns: &description.columns };
        let label = line.total_label();
        let reason = if self.rows == 0 && self.header.is_some() && line.is_units() {
            Some(Reason::Units)
        } else if self.header.as_ref().is_some_and(|header| line.repeats(header)) {
            Some(Reason::RepeatedHeader)
        } else {
            self.is_total(&line, label).then_some(Reason::Totals)
        };
        if let Some(reason) = reason {
            self.sums.iter_mut().for_each(|sums| sums[1] = 0.0);
            // Like a blank line, a total makes it more likely that the next lines are notes.
            self.follows_gap |= reason == Reason::Totals;
            return description.leave_out(std::iter::once(record.line), reason);
        }
        if self.rows > 0
            && self.held.len() < MAX_HELD_LINES
            && line.looks_like_note(self.follows_gap)
        {
            return self.held.push(record);
        }
        self.add_to_sums(&line);
        self.keep_held_lines(description);
        if label == Some(TotalLabel::Plain) {
            description.note(record.line, "kept as a row, since it repeats no column's sum");
        }
        self.ready.push_back(record);
    }

    fn keep_held_lines(&mut self, description: &mut Description) {
        for held in self.held.drain(..) {
            description.note(held.line, "kept as a row, though it is unlike the others");
            self.ready.push_back(held);
        }
    }

    fn add_to_sums(&mut self, line: &Line<'_>) {
        for (at, number) in line.numbers() {
            self.sums[at] = self.sums[at].map(|sum| sum + number);
        }
        self.rows += 1;
        self.follows_gap = false;
    }

    fn is_total(&self, line: &Line<'_>, label: Option<TotalLabel>) -> bool {
        let is_sum = |(at, number): (usize, f64)| {
            let is_near =
                |sum: &f64| *sum != 0.0 && (number - sum).abs() <= 0.005 + sum.abs() * 1e-9;
            self.sums[at].iter().any(is_near)
        };
        match label {
            Some(TotalLabel::Plain) => line.numbers().any(is_sum),
            // A payee such as `Total Wine` may by chance equal the sum of the single row before it,
            // so a longer label needs more evidence.
            Some(TotalLabel::Longer) => {
                self.rows > 1 && !line.has_date() && line.numbers().any(is_sum)
            }
            None => self.rows > 1 && line.has_only_numbers() && line.numbers().all(is_sum),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum TotalLabel {
    /// Nothing but words for a total: `Total`, `Grand total:`.
    Plain,
    /// A word for a total among other words: `Payments total`.
    Longer,
}

/// A record together with the table's columns.
struct Line<'a> {
    record: &'a Record,
    columns: &'a [Column],
}

impl Line<'_> {
    fn cells(&self) -> impl Iterator<Item = (usize, &Column, &Cell)> {
        let present = self.columns.iter().take_while(|it| it.position < self.record.cells.len());
        let cells = present.enumerate().map(|(at, it)| (at, it, self.record.cell(it.position)));
        cells.filter(|(.., cell)| !cell.is_empty())
    }

    fn numbers(&self) -> impl Iterator<Item = (usize, f64)> {
        self.cells().filter(|(_, it, _)| it.kind == Kind::Number).filter_map(|(at, it, cell)| {
            let is_plain = it.decimal == Some(DecimalMark::Point);
            let plain = is_plain.then(|| cell.text().parse().ok()).flatten();
            let number = plain.or_else(|| it.read(cell).ok().as_ref().and_then(Value::to_f64));
            number.filter(|number: &f64| number.is_finite()).map(|number| (at, number))
        })
    }

    fn has_date(&self) -> bool {
        self.cells().any(|(.., cell)| cell.shape() == Shape::Date)
    }

    /// Whether it has numbers but leaves the table's text and date columns empty, as an unlabelled
    /// total does.
    fn has_only_numbers(&self) -> bool {
        self.cells().all(|(_, column, _)| column.kind == Kind::Number)
            && self.columns.iter().any(|column| matches!(column.kind, Kind::Text | Kind::Date))
            && self.numbers().next().is_some()
    }

    fn total_label(&self) -> Option<TotalLabel> {
        let mut texts = self.record.cells.iter().map(Cell::text);
        texts.find_map(|text| {
            let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
            let is_plain = |word: &str| {
                is_total(word) || ["grand", "sub"].iter().any(|it| word.eq_ignore_ascii_case(it))
            };
            let label =
                || if words.clone().all(is_plain) { TotalLabel::Plain } else { TotalLabel::Longer };
            (may_name_total(text) && words.clone().any(is_total)).then(label)
        })
    }

    /// Whether it is a row of units: words such as `kg` in the numeric columns, and nothing else.
    fn is_units(&self) -> bool {
        let is_unit =
            |cell: &Cell| cell.shape() == Shape::Text && !cell.text().starts_with(char::is_numeric);
        let mut cells = self.cells().filter(|(.., cell)| cell.shape() != Shape::Blank).peekable();
        self.columns.iter().any(|column| column.kind != Kind::Number)
            && self.record.outside(self.columns).is_none()
            && cells.peek().is_some()
            && cells.all(|(_, column, cell)| column.kind == Kind::Number && is_unit(cell))
    }

    fn repeats(&self, header: &Record) -> bool {
        let texts = |record| Record::filled_cells(record).map(|(at, cell)| (at, cell.text()));
        texts(self.record).eq(texts(header)) && header.filled() > 1
    }

    /// Whether it is more like a remark or a summary than like a row.
    fn looks_like_note(&self, follows_gap: bool) -> bool {
        let is_typed = |column: &Column| matches!(column.kind, Kind::Number | Kind::Date);
        let starts_with_digit = |cell: &Cell| cell.text().starts_with(|c: char| c.is_ascii_digit());
        let is_wrong = |(_, column, cell): &(usize, &Column, &Cell)| {
            is_typed(column) && !starts_with_digit(cell) && cell.shape() == Shape::Text
        };
        let (wrong, filled) = (self.cells().filter(is_wrong).count(), self.record.filled());
        if self.columns.len() < 2 || wrong == 0 && filled > 1 && !follows_gap {
            return false;
        }
        let first = self.record.filled_cells().next().map_or("", |(_, cell)| cell.text());
        let words = self.cells().filter(|(.., cell)| cell.shape() == Shape::Text).count();
        let is_remark = first.contains(": ")
            || first.ends_with(':')
            || first.starts_with(['*', '#'])
            || first.split_whitespace().count() > 4;
        let has_date_column = self.columns.iter().any(|column| column.kind == Kind::Date);
        let lacks_date = has_date_column && !self.has_date();
        if filled == 1 {
            let is_set_apart = follows_gap && (first.contains(' ') || self.record.cells.len() == 1);
            return words == 1 && (wrong > 0 || is_remark || is_set_apart);
        }
        let is_outside = self.record.outside(self.columns).is_some();
        // A summary has a label, such as `Closing balance`, in the column for dates.
        let is_label = |first: &(usize, &Column, &Cell)| {
            is_wrong(first) && (first.1.kind == Kind::Date || follows_gap)
        };
        let is_summary = words == 1 && self.cells().next().is_some_and(|first| is_label(&first));
        let is_short_remark = is_remark && filled * 2 <= self.columns.len().max(4);
        wrong > 1 && words == filled
            || is_summary
            || follows_gap && (is_short_remark || lacks_date || is_outside && !self.has_date())
    }
}

/// A cheap filter that runs on every cell. Each ASCII word in `TOTAL_WORDS` contains one of these
/// three-letter sequences.
fn may_name_total(text: &str) -> bool {
    let is_part = |three: &[u8]| {
        let lower = [0, 1, 2].map(|at| three[at].to_ascii_lowercase());
        matches!(&lower, b"tot" | b"sum" | b"ges" | b"raz" | b"cel")
    };
    !text.is_ascii() || text.as_bytes().windows(3).any(is_part)
}

fn is_total(word: &str) -> bool {
    let lower = if word.is_ascii() { Cow::Borrowed(word) } else { word.to_lowercase().into() };
    TOTAL_WORDS.iter().any(|total| total.eq_ignore_ascii_case(&lower))
}

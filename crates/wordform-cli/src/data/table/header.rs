//! Finds where a table starts, below any title or details, and whether that line is a header.
//!
//! The evidence is in the columns that hold numbers or dates. A line with the same in them is a
//! row, and one with words there is a header. A table of words alone is taken to have a header.

use super::TableOptions;
use super::record::{Cell, Record, Shape, most_common};
use crate::data::Fault;

/// The start is looked for among this many lines.
pub(super) const SEARCHED: usize = 60;
/// A line is compared with this many below it, in as many columns.
const COMPARED: usize = 100;

pub(super) struct Start {
    /// In the sample.
    pub(super) position: usize,
    pub(super) is_header: bool,
    /// Whether the header has something of a row about it.
    pub(super) is_doubtful: bool,
}

/// A record that is not blank.
struct Line<'r> {
    position: usize,
    record: &'r Record,
    shapes: Vec<Shape>,
    filled: usize,
    /// Whether it has a number or a date.
    has_value: bool,
    follows_gap: bool,
    role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// It has numbers and dates where the lines below have them.
    Row,
    /// It has only words, and has them wherever the lines below have numbers or dates.
    Header,
    /// It has only words, but nothing shows whether they are names.
    Words,
    /// It has numbers or dates that the lines below do not explain, such as a header of years.
    Mixed,
}

pub(super) fn find(sample: &[Record], options: &TableOptions) -> Result<Start, Fault> {
    if let Some(line) = options.header_row.map(usize::from) {
        let is_there = sample.first().is_some_and(|first| first.line == line);
        let fault = || Fault::new(line, "--header-row names a line that holds no header");
        return is_there
            .then_some(Start { position: 0, is_header: true, is_doubtful: false })
            .ok_or_else(fault);
    }
    let lines = lines(sample);
    let first = lines.first().ok_or_else(|| Fault::new(1, "the table is empty"))?;
    if options.no_header {
        return Ok(Start { position: first.position, is_header: false, is_doubtful: false });
    }
    let wide = lines.iter().map(|line| line.filled).filter(|&filled| filled > 1);
    let usual = most_common(wide.clone()).0;
    // In a table of one column, a second cell is a slip and the first line no title.
    let has_titles = wide.count() * 2 >= lines.len()
        || lines.iter().any(|it| it.role == Role::Header && it.filled > 1);
    let is_title = |at: usize| has_titles && lines[at].is_title(usual, &lines);
    let starts = |&at: &usize| !is_title(at) && !starts_details(&lines[at..]);
    let at = (0..lines.len().min(SEARCHED)).find(starts).unwrap_or(0);
    let start = &lines[at];
    let (is_header, is_doubtful) = match start.role {
        Role::Row => (false, false),
        Role::Header => (true, false),
        Role::Words => (true, start.recurs_in(&lines[at + 1..]) || start.has_odd_names()),
        Role::Mixed => (!start.has_amount(), !start.has_amount()),
    };
    Ok(Start { position: start.position, is_header, is_doubtful })
}

fn lines(sample: &[Record]) -> Vec<Line<'_>> {
    let filled = sample.iter().enumerate().filter(|(_, record)| record.filled() > 0);
    let lines = filled.take(SEARCHED + COMPARED).map(|(position, record)| {
        let shapes: Vec<_> = record.cells.iter().map(Cell::shape).collect();
        Line {
            position,
            record,
            has_value: shapes.iter().any(|shape| matches!(shape, Shape::Number | Shape::Date)),
            shapes,
            filled: record.filled(),
            follows_gap: position > 0 && sample[position - 1].filled() == 0,
            role: Role::Words,
        }
    });
    let mut lines: Vec<_> = lines.collect();
    for at in 0..lines.len().min(SEARCHED) {
        lines[at].role = lines[at].role_above(&lines[at + 1..]);
    }
    lines
}

impl Line<'_> {
    fn role_above(&self, below: &[Self]) -> Role {
        // Another header further down says nothing about a column, if most lines have values.
        let near = below.iter().take(COMPARED);
        let is_row = |line: &&Self| line.has_value || line.filled == 1;
        let has_rows = near.clone().filter(is_row).count() * 2 >= near.len();
        let rows: Vec<_> = near.filter(|line| !has_rows || is_row(line)).collect();
        let (mut matches, mut names, mut misfits) = (0, 0, 0);
        for (position, shape) in self.shapes.iter().enumerate().take(COMPARED) {
            match (usual_shape(&rows, position), *shape) {
                (Shape::Blank, _) | (_, Shape::Blank) | (Shape::Text, Shape::Text) => {}
                (_, Shape::Text) => names += 1,
                (usual, shape) if usual == shape => matches += 1,
                _ => misfits += 1,
            }
        }
        if !self.has_value {
            return if names > 0 { Role::Header } else { Role::Words };
        }
        let is_alone = below.is_empty() && self.shapes.contains(&Shape::Date);
        // A code such as `A12` may stand among numbers, and a number among words.
        let is_like_rows = matches > 0 && names + misfits < matches.min(3);
        if is_alone || is_like_rows && !self.is_series(below) { Role::Row } else { Role::Mixed }
    }

    /// Whether its numbers are years, or count up by one, as the next line's do not.
    fn is_series(&self, below: &[Self]) -> bool {
        let is_series = |line: &Self| {
            let cells = line.record.cells.iter().zip(&line.shapes);
            let values = cells.filter(|(_, shape)| matches!(shape, Shape::Number | Shape::Date));
            let numbers: Option<Vec<i32>> = values.map(|(it, _)| it.text().parse().ok()).collect();
            numbers.is_some_and(|numbers| {
                numbers.iter().all(|number| (1800..2200).contains(number))
                    || numbers.len() > 2
                        && numbers.iter().zip(numbers[0].min(2)..).all(|(a, b)| *a == b)
            })
        };
        is_series(self) && !below.first().is_some_and(is_series)
    }

    /// Whether it has too few cells to be the table's first line.
    fn is_title(&self, usual: usize, lines: &[Self]) -> bool {
        let cells = &self.record.cells;
        // Data frames are saved with no name over their first column.
        let lacks_first_name = self.filled + 1 == cells.len() && cells[0].is_empty();
        let is_widest = lines.iter().all(|line| line.filled <= self.filled);
        if is_widest || lacks_first_name && cells.len() == usual {
            return false;
        }
        self.filled == 1 || self.filled * 2 <= usual && self.role != Role::Row
    }

    /// `-12.50`, which is no name for a column as `2024` may be.
    fn has_amount(&self) -> bool {
        let mut cells = self.record.cells.iter().zip(&self.shapes);
        cells.any(|(cell, shape)| {
            *shape == Shape::Number && cell.text().contains(['.', ',', '-', '('])
        })
    }

    /// Whether it has an address in it, or digits in every cell.
    fn has_odd_names(&self) -> bool {
        let mut texts = self.record.filled_cells().map(|(_, cell)| cell.text());
        texts.clone().any(|text| text.contains('@') || text.contains("://"))
            || texts.all(|text| text.contains(char::is_numeric))
    }

    fn is_capitalised(&self) -> bool {
        self.record.filled_cells().all(|(_, cell)| cell.text().starts_with(char::is_uppercase))
    }

    /// `# Made by hand` or `Account:`.
    fn is_labelled(&self) -> bool {
        let first = self.record.cell(0).text();
        first.starts_with("# ") || first.ends_with(':') || first.contains(": ")
    }

    /// Whether a cell of it comes again further down its column, as a name would not.
    fn recurs_in(&self, below: &[Self]) -> bool {
        let is_same =
            |line: &Self, (at, cell): (usize, &Cell)| line.record.cell(at).text() == cell.text();
        let recurs = |line: &Self| {
            let same = self.record.filled_cells().filter(|&cell| is_same(line, cell)).count();
            (1..self.filled).contains(&same)
        };
        below.iter().take(COMPARED).any(recurs)
    }
}

/// The shape of most of a column's cells. It is `Text` unless two thirds agree.
fn usual_shape(lines: &[&Line<'_>], position: usize) -> Shape {
    let count =
        |shape| lines.iter().filter(|line| line.shapes.get(position) == Some(&shape)).count();
    let [numbers, dates, texts] = [Shape::Number, Shape::Date, Shape::Text].map(count);
    match numbers + dates + texts {
        0 => Shape::Blank,
        all if numbers * 3 >= all * 2 => Shape::Number,
        all if dates * 3 >= all * 2 => Shape::Date,
        _ => Shape::Text,
    }
}

/// Whether the first line is one of the details of an export, and a later one is the header.
fn starts_details(lines: &[Line<'_>]) -> bool {
    let first = &lines[0];
    let is_header = |at: usize| {
        let (details, line, rows) = (&lines[..at], &lines[at], &lines[at + 1..]);
        let widest = details.iter().map(|detail| detail.filled).max().unwrap_or(0);
        let is_wider = line.record.cells.len() > first.record.cells.len() && line.filled > widest;
        let is_set_apart = line.follows_gap && (widest <= 2 || rows.len() > at && line.filled > 2);
        let is_after_details = match line.role {
            Role::Header => {
                is_set_apart
                    || line.filled > first.filled
                    || first.is_labelled()
                    || first.role == Role::Mixed
                    || first.role == Role::Row
                        && widest <= 2
                        && rows.len() > at
                        && line.is_capitalised()
            }
            Role::Words => is_wider || line.follows_gap && line.filled > widest,
            Role::Row | Role::Mixed => false,
        };
        // Three rows in a row are a table of their own, and nothing is skipped to reach another.
        let mut threes = details.windows(3);
        let has_table =
            threes.any(|three| three.iter().all(|it| it.role == Role::Row && it.filled > 2));
        is_after_details
            && (line.filled >= first.filled || line.follows_gap && first.role != Role::Header)
            && !has_table
            && !line.recurs_in(rows)
    };
    (1..lines.len().min(SEARCHED)).any(is_header)
}

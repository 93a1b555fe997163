//! Finds the line where a table starts, and decides whether that line is a header.
//!
//! Exports often begin with a title or a preamble such as `Account: 1234`, which is skipped. The
//! evidence comes from the columns that hold numbers or dates: a line with numbers or dates there
//! is a row, and a line with words there is a header. A table that has only words is assumed to
//! have a header.

use super::TableOptions;
use super::record::{Cell, Record, Shape, most_common};
use crate::data::Fault;

/// The start is looked for among this many lines.
pub(super) const LINES_SEARCHED: usize = 60;
/// A line is compared with at most this many lines below it, and in at most this many columns.
const MAX_COMPARED: usize = 100;

pub(super) struct Start {
    /// The index of the first line in the sample.
    pub(super) position: usize,
    pub(super) is_header: bool,
    /// Whether the header could also be a row, so that the user should get a note.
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
    /// It has only words, but nothing shows whether they are column names or data.
    Words,
    /// It has numbers or dates that do not match the lines below, as a header of years does.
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
    // Titles are looked for only if the table has several columns. In a table of one column, a
    // stray second cell must not make the lines above it look like titles.
    let has_titles = wide.count() * 2 >= lines.len()
        || lines.iter().any(|it| it.role == Role::Header && it.filled > 1);
    let is_title = |at: usize| has_titles && lines[at].is_title(usual, &lines);
    let starts = |&at: &usize| !is_title(at) && !starts_preamble(&lines[at..]);
    let at = (0..lines.len().min(LINES_SEARCHED)).find(starts).unwrap_or(0);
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
    let lines = filled.take(LINES_SEARCHED + MAX_COMPARED).map(|(position, record)| {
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
    for at in 0..lines.len().min(LINES_SEARCHED) {
        lines[at].role = lines[at].role_above(&lines[at + 1..]);
    }
    lines
}

impl Line<'_> {
    fn role_above(&self, below: &[Self]) -> Role {
        // If most lines below have numbers or dates, those with only words are probably further
        // headers, and are left out of the comparison.
        let near = below.iter().take(MAX_COMPARED);
        let is_row = |line: &&Self| line.has_value || line.filled == 1;
        let has_rows = near.clone().filter(is_row).count() * 2 >= near.len();
        let rows: Vec<_> = near.filter(|line| !has_rows || is_row(line)).collect();
        let (mut matches, mut names, mut misfits) = (0, 0, 0);
        for (position, shape) in self.shapes.iter().enumerate().take(MAX_COMPARED) {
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
        // A few mismatches are allowed, since a column of numbers may hold a code such as `A12`.
        let is_like_rows = matches > 0 && names + misfits < matches.min(3);
        if is_alone || is_like_rows && !self.is_series(below) { Role::Row } else { Role::Mixed }
    }

    /// Whether its numbers look like column names (years, or 1, 2, 3) while the next line's do not.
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

    /// Whether it has a number such as `-12.50`. Unlike `2024`, that cannot be a column's name.
    fn has_amount(&self) -> bool {
        let mut cells = self.record.cells.iter().zip(&self.shapes);
        cells.any(|(cell, shape)| {
            *shape == Shape::Number && cell.text().contains(['.', ',', '-', '('])
        })
    }

    /// Whether its cells are unlikely column names: one is an email address or a URL, or all have
    /// digits.
    fn has_odd_names(&self) -> bool {
        let mut texts = self.record.filled_cells().map(|(_, cell)| cell.text());
        texts.clone().any(|text| text.contains('@') || text.contains("://"))
            || texts.all(|text| text.contains(char::is_numeric))
    }

    fn is_capitalised(&self) -> bool {
        self.record.filled_cells().all(|(_, cell)| cell.text().starts_with(char::is_uppercase))
    }

    /// Whether it starts like a comment or a label: `# Made by hand`, `Account:`.
    fn is_labelled(&self) -> bool {
        let first = self.record.cell(0).text();
        first.starts_with("# ") || first.ends_with(':') || first.contains(": ")
    }

    /// Whether some of its cells recur further down their columns, which suggests that it is a row.
    /// A line that repeats all of them does not count, since that is a repeated header.
    fn recurs_in(&self, below: &[Self]) -> bool {
        let is_same =
            |line: &Self, (at, cell): (usize, &Cell)| line.record.cell(at).text() == cell.text();
        let recurs = |line: &Self| {
            let same = self.record.filled_cells().filter(|&cell| is_same(line, cell)).count();
            (1..self.filled).contains(&same)
        };
        below.iter().take(MAX_COMPARED).any(recurs)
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

/// Whether the first line belongs to an export's preamble, such as `Account:,1234`, with the real
/// header further down.
fn starts_preamble(lines: &[Line<'_>]) -> bool {
    let first = &lines[0];
    let is_header = |at: usize| {
        let (preamble, line, rows) = (&lines[..at], &lines[at], &lines[at + 1..]);
        let widest = preamble.iter().map(|detail| detail.filled).max().unwrap_or(0);
        let is_wider = line.record.cells.len() > first.record.cells.len() && line.filled > widest;
        let is_set_apart = line.follows_gap && (widest <= 2 || rows.len() > at && line.filled > 2);
        let is_after_preamble = match line.role {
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
        // Three consecutive rows are a table already, and are never skipped to reach a later
        // header.
        let mut threes = preamble.windows(3);
        let has_table =
            threes.any(|three| three.iter().all(|it| it.role == Role::Row && it.filled > 2));
        is_after_preamble
            && (line.filled >= first.filled || line.follows_gap && first.role != Role::Header)
            && !has_table
            && !line.recurs_in(rows)
    };
    (1..lines.len().min(LINES_SEARCHED)).any(is_header)
}

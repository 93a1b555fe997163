//! Tables as spreadsheets save them, read a row at a time.

mod column;
mod decimal;
mod delimited;
mod header;
mod workbook;

use std::collections::HashMap;
use std::io::BufRead;
use std::iter::Peekable;
use std::num::NonZeroUsize;
use std::sync::Arc;

use self::column::{Column, Marks};
use self::decimal::DecimalMark;
use super::{Columns, Fault, Row, Value};
use crate::exit::tell;

/// The header and the columns are judged from this many records.
pub(super) const SAMPLE: usize = 1000;
/// Fewer are taken if they hold more than this many bytes.
pub(super) const SAMPLE_BYTES: usize = 1 << 20;
const TOTAL_LABELS: [&str; 5] = ["total", "totals", "grand total", "sum", "subtotal"];

/// The flags that settle what a table leaves open.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Tables")]
pub(crate) struct TableOptions {
    /// The character between cells, or `tab` [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = parse_separator)]
    separator: Option<char>,

    /// The decimal mark in numbers [default: detected]
    #[arg(long, value_name = "MARK")]
    decimal: Option<DecimalMark>,

    /// The line that names the columns, counted from 1 [default: detected]
    #[arg(long, value_name = "LINE")]
    header_row: Option<NonZeroUsize>,

    /// The sheet of a workbook [default: the first that has data]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,

    /// Keep a row of units below the header, and a row of totals at the end
    #[arg(long)]
    all_rows: bool,
}

fn parse_separator(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "\"" | "\n" => Err("this character cannot separate cells"),
        _ => text.parse().map_err(|_| "expected one character, or `tab`"),
    }
}

#[derive(Clone, Debug)]
enum Cell {
    /// Text that may spell a number.
    Written(String),
    /// A workbook's number, spelt with a decimal point.
    Number(String),
}

impl Cell {
    const EMPTY: Self = Self::Written(String::new());

    fn text(&self) -> &str {
        let (Self::Written(text) | Self::Number(text)) = self;
        text
    }

    fn is_empty(&self) -> bool {
        self.text().trim().is_empty()
    }
}

#[derive(Debug)]
struct Record {
    line: usize,
    cells: Vec<Cell>,
}

impl Record {
    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

type Records = Box<dyn Iterator<Item = Result<Record, Fault>>>;

/// The rows of a table.
pub(crate) struct Table {
    name: String,
    records: Peekable<Records>,
    header: Arc<Columns>,
    /// Where each column is in a record, and how to read it.
    columns: Vec<(usize, Column)>,
    /// Each column's sum so far; `None` when every row is kept.
    totals: Option<Vec<f64>>,
    is_first: bool,
}

impl Table {
    /// Reads CSV or the like. `head` is a copy of the start of `text`.
    pub(super) fn delimited(
        name: &str,
        head: &str,
        text: impl BufRead + 'static,
        usual_separator: char,
        options: &TableOptions,
    ) -> anyhow::Result<Self> {
        let separator =
            options.separator.unwrap_or_else(|| delimited::sniff_separator(head, usual_separator));
        let records = Box::new(delimited::Records::new(text, separator));
        Self::new(name, records, Some(separator), options).map_err(|fault| fault.in_file(name))
    }

    pub(super) fn workbook(
        name: &str,
        bytes: Vec<u8>,
        options: &TableOptions,
    ) -> anyhow::Result<Self> {
        let records = workbook::records(name, bytes, options.sheet.as_deref())
            .map_err(|error| error.context(name.to_owned()))?;
        let records = Box::new(records.into_iter().map(Ok));
        Self::new(name, records, None, options).map_err(|fault| fault.in_file(name))
    }

    fn new(
        name: &str,
        mut records: Records,
        separator: Option<char>,
        options: &TableOptions,
    ) -> Result<Self, Fault> {
        let header_line = options.header_row.map(NonZeroUsize::get);
        let (mut sample, mut bytes) = (Vec::new(), 0);
        while sample.len() < SAMPLE && (bytes < SAMPLE_BYTES || sample.len() < 2) {
            let Some(record) = records.next().transpose()? else { break };
            if record.line >= header_line.unwrap_or(0)
                && (record.filled() > 0 || !sample.is_empty())
            {
                bytes += record.cells.iter().map(|cell| cell.text().len() + 1).sum::<usize>();
                sample.push(record);
            }
        }
        let position = match header_line {
            Some(line) => (sample.first().is_some_and(|first| first.line == line).then_some(0))
                .ok_or_else(|| {
                    Fault::new(line, "--header-row names a line that holds no header")
                })?,
            None => header::find(&sample).ok_or_else(|| Fault::new(1, "the table is empty"))?,
        };
        let rows = sample.split_off(position + 1);
        let (positions, names): (Vec<_>, _) =
            header::columns(&sample[position], &rows)?.into_iter().unzip();
        let columns =
            column::judge(&rows, &positions, Marks { chosen: options.decimal, separator });
        let records = rows.into_iter().map(Ok).chain(records);
        let records: Records = Box::new(records.filter(|r| !matches!(r, Ok(r) if r.filled() == 0)));
        Ok(Self {
            name: name.to_owned(),
            records: records.peekable(),
            header: Arc::new(Columns::new(names)),
            totals: (!options.all_rows).then(|| vec![0.0; columns.len()]),
            columns: positions.into_iter().zip(columns).collect(),
            is_first: true,
        })
    }

    pub(super) fn header(&self) -> &Arc<Columns> {
        &self.header
    }

    fn read(&self, mut record: Record) -> Result<Vec<Value>, Fault> {
        let cells =
            self.columns.iter().zip(&self.header.names).map(|((position, column), name)| {
                let cell =
                    record.cells.get_mut(*position).map(|c| std::mem::replace(c, Cell::EMPTY));
                let value = column.read(cell.unwrap_or(Cell::EMPTY));
                value.map_err(|cause| {
                    Fault::new(record.line, format!("in column `{name}`, {cause}"))
                })
            });
        let cells = cells.collect::<Result<_, _>>()?;
        match record.cells.iter().find(|cell| !cell.is_empty()) {
            None => Ok(cells),
            Some(stray) => Err(Fault::new(
                record.line,
                format!(
                    "`{}` is under no column; quote a cell that holds the separator, \
                     or set the table right with --separator or --header-row",
                    stray.text()
                ),
            )),
        }
    }

    /// Whether `cells` has short text over the numeric columns, and nothing else.
    fn is_units(&self, cells: &[Value]) -> bool {
        self.columns.iter().any(|(_, column)| !column.is_numeric)
            && self.columns.iter().zip(cells).all(|((_, column), cell)| {
                matches!(cell, Value::Text(text) if text.is_empty() || column.is_numeric)
            })
    }

    /// Adds `cells` to the totals. Says whether they are labelled as totals and repeat one.
    fn tally(totals: &mut [f64], cells: &[Value]) -> bool {
        let (mut is_labelled, mut repeats_total) = (false, false);
        for (total, cell) in totals.iter_mut().zip(cells) {
            if let Value::Text(text) = cell {
                let label = text.trim_end_matches(':');
                is_labelled |= TOTAL_LABELS.iter().any(|known| label.eq_ignore_ascii_case(known));
            } else if let Some(number) = cell.to_f64() {
                let tolerance = 0.005 + total.abs() * 1e-9;
                repeats_total |= *total != 0.0 && (number - *total).abs() <= tolerance;
                *total += number;
            }
        }
        is_labelled && repeats_total
    }

    fn row(&mut self) -> Result<Option<Row>, Fault> {
        while let Some(record) = self.records.next().transpose()? {
            let line = record.line;
            let cells = self.read(record)?;
            let is_units = std::mem::take(&mut self.is_first) && self.is_units(&cells);
            let left_out = match self.totals.as_mut().map(|totals| Self::tally(totals, &cells)) {
                Some(_) if is_units => "units",
                Some(true) if self.records.peek().is_none() => "totals",
                _ => {
                    let value = Value::Row(Arc::clone(&self.header), cells);
                    return Ok(Some(Row { line: Some(line), value }));
                }
            };
            let name = &self.name;
            tell(format!("note: {name}:{line}: left out a row of {left_out}; --all-rows keeps it"));
        }
        Ok(None)
    }
}

impl Iterator for Table {
    type Item = anyhow::Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        self.row().map_err(|fault| fault.in_file(&self.name)).transpose()
    }
}

/// The commonest number, the larger on a tie, and how often it occurs.
fn most_common(numbers: impl Iterator<Item = usize>) -> (usize, usize) {
    let mut counts = HashMap::new();
    numbers.for_each(|number| *counts.entry(number).or_insert(0) += 1);
    counts.into_iter().max_by_key(|&(number, count)| (count, number)).unwrap_or_default()
}

//! `wordform inspect`: shows how a data file is read.

use std::fmt::Write as _;
use std::io::Write as _;
use std::path::PathBuf;

use anyhow::Result;
use serde::Serialize;
use serde_json::{Value as Json, json};
use unicode_width::UnicodeWidthStr;

use crate::data::{Data, DataOptions, Description, Origin, Row, Value};
use crate::exit;
use crate::input::{self, Reader};
use crate::output::printable;

const ROWS_SHOWN: usize = 5;
/// A longer cell is cut to this many characters.
const MAX_CELL_CHARS: usize = 32;

const EXAMPLES: &str = "\
Examples:
  wordform inspect statement.csv
  wordform inspect statement.csv --no-header --columns date,amount,payee
  wordform inspect orders.xlsx --sheet March --json";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// A data file, or - for standard input
    file: PathBuf,

    /// Print JSON, for a program to read
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    options: DataOptions,
}

#[derive(Serialize)]
struct Report<'d> {
    #[serde(flatten)]
    table: Option<&'d Description>,
    row_count: usize,
    /// The first `ROWS_SHOWN` rows.
    rows: Vec<Value>,
}

pub(crate) fn run(args: &Args, reader: &Reader) -> Result<()> {
    // The report lists the notes, so they are not printed to standard error as well.
    exit::be_quiet();
    let mut table;
    let report = match args.options.open(reader, &args.file)? {
        Data::Table(opened) => {
            table = opened;
            args.options.table.check_text(std::slice::from_ref(table.header()))?;
            let report = read(&mut table)?;
            Report { table: Some(table.description()), ..report }
        }
        Data::Rows(rows) => read(rows.rows)?,
        Data::Whole(Value::List(items)) => read(crate::data::Rows::from(items).rows)?,
        Data::Whole(value) => Report { table: None, row_count: 1, rows: vec![value] },
    };
    let text = match report.table {
        _ if args.json => serde_json::to_string_pretty(&report)? + "\n",
        Some(table) => describe(table, &report)?,
        None => {
            let items: String =
                report.rows.iter().map(|row| printable(&json!(row).to_string()) + "\n").collect();
            format!(
                "{} is not a table. Items: {}\n{items}",
                input::name(&args.file),
                report.row_count
            )
        }
    };
    let mut stdout = std::io::stdout().lock();
    stdout.write_all(text.as_bytes())?;
    Ok(stdout.flush()?)
}

/// Reads every row, because a table's totals and footnotes are found only at its end.
fn read(rows: impl Iterator<Item = Result<Row>>) -> Result<Report<'static>> {
    let mut report = Report { table: None, row_count: 0, rows: Vec::new() };
    for row in rows {
        report.row_count += 1;
        report.rows.extend(Some(row?.value).filter(|_| report.row_count <= ROWS_SHOWN));
    }
    Ok(report)
}

fn describe(table: &Description, report: &Report<'_>) -> Result<String> {
    let mut text = match &table.origin {
        Origin::Text { encoding, separator } => {
            format!(
                "Encoding:  {}\nSeparator: {}\n",
                encoding.name(),
                printable(&separator.to_string())
            )
        }
        Origin::Sheet { sheet } => format!("Sheet:     {}\n", printable(sheet)),
    };
    let header = table.header_line.map_or("none".to_owned(), |line| format!("line {line}"));
    writeln!(text, "Header:    {header}\nRows:      {}", report.row_count)?;
    for part in &table.left_out {
        let lines = match (part.first_line, part.last_line) {
            (first, last) if first == last => format!("line {first}"),
            (first, last) => format!("lines {first} to {last}"),
        };
        writeln!(text, "Left out:  {lines}, {}", part.reason.words())?;
    }
    let names = table.columns.iter().map(|column| shown(&column.name)).collect();
    let kinds = table.columns.iter().map(|column| format!("({})", shown(column.kind))).collect();
    let rows = report.rows.iter().map(|row| row.entries().map(|(_, cell)| shown(cell)).collect());
    text += &aligned(&[names, kinds].into_iter().chain(rows).collect::<Vec<_>>());
    if !table.notes.is_empty() {
        text.push('\n');
    }
    table.notes.iter().try_for_each(|note| writeln!(text, "note: {}", printable(note)))?;
    Ok(text)
}

/// A value as a template prints it, on one short line.
fn shown(value: impl Serialize) -> String {
    let text = match json!(value) {
        Json::String(text) => text,
        other => other.to_string(),
    };
    wordform::truncate_text(&printable(&text), MAX_CELL_CHARS)
}

/// The rows in columns, after a blank line.
fn aligned(rows: &[Vec<String>]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let mut text = String::from("\n");
    for row in rows {
        let cells = row.iter().zip(&widths);
        let padded =
            cells.map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.width()));
        text += padded.collect::<String>().trim_end();
        text.push('\n');
    }
    text
}

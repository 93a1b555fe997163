//! Opens a data file with the reader for its format.

use std::io::{BufRead, Cursor, Read};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, bail};

use super::format::{Format, is_json_lines, is_one_json_list};
use super::table::{SAMPLE, SAMPLE_BYTES, Table, TableOptions};
use super::{Columns, Fault, Value, json, toml, yaml};
use crate::input::{self, Reader};

const ZIP: &[u8] = b"PK\x03\x04";
/// The container of `.xls` files, and of workbooks with a password.
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

/// The flags that say how to read data.
#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct DataOptions {
    /// The format of data whose name does not say, such as standard input [default: detected]
    #[arg(long)]
    format: Option<Format>,

    #[command(flatten)]
    pub(crate) table: TableOptions,
}

/// What a data file holds.
pub(crate) enum Data {
    Whole(Value),
    /// JSON Lines, not yet read.
    Rows(Rows),
    Table(Box<Table>),
}

/// Rows that are read as they are asked for.
pub(crate) struct Rows {
    /// A table's header.
    pub(crate) columns: Option<Arc<Columns>>,
    pub(crate) rows: Box<dyn Iterator<Item = Result<Row>>>,
}

pub(crate) struct Row {
    /// The line where it starts, in a format that has a row a line.
    pub(crate) line: Option<usize>,
    pub(crate) value: Value,
}

impl Data {
    pub(crate) fn into_value(self) -> Result<Value> {
        match self {
            Self::Whole(value) => Ok(value),
            Self::Rows(Rows { rows, .. }) => list(rows),
            Self::Table(table) => list(table),
        }
    }
}

fn list(rows: impl Iterator<Item = Result<Row>>) -> Result<Value> {
    rows.map(|row| Ok(row?.value)).collect::<Result<_>>().map(Value::List)
}

impl From<Vec<Value>> for Rows {
    fn from(items: Vec<Value>) -> Self {
        let rows = items.into_iter().map(|value| Ok(Row { line: None, value }));
        Self { columns: None, rows: Box::new(rows) }
    }
}

impl From<Table> for Data {
    fn from(table: Table) -> Self {
        Self::Table(Box::new(table))
    }
}

impl From<Box<Table>> for Rows {
    fn from(table: Box<Table>) -> Self {
        Self { columns: Some(Arc::clone(table.header())), rows: table }
    }
}

impl DataOptions {
    pub(crate) fn open(&self, reader: &Reader, path: &Path) -> Result<Data> {
        self.read(reader, input::open_bytes(path)?, path)
    }

    pub(super) fn read(
        &self,
        reader: &Reader,
        mut bytes: Box<dyn Read>,
        path: &Path,
    ) -> Result<Data> {
        let name = input::name(path);
        let unreadable = |error| input::locate(error, &name);
        let mut start = Vec::new();
        bytes.by_ref().take(ZIP.len() as u64).read_to_end(&mut start).map_err(unreadable)?;
        if start == ZIP || start == COMPOUND_FILE {
            bytes.read_to_end(&mut start).map_err(unreadable)?;
            return Table::workbook(&name, &start, &self.table).map(Data::from);
        }

        let mut text = reader.decode(Cursor::new(start).chain(bytes));
        let head = read_head(&mut text).map_err(unreadable)?;
        let encoding = text.encoding();
        let text = Cursor::new(head.clone()).chain(text);
        if head.trim_start().starts_with('<')
            && path.extension().is_some_and(|it| it.eq_ignore_ascii_case("xls"))
        {
            bail!("{name}: this is HTML or XML that is only named .xls; save it as xlsx or CSV");
        }
        let format = Format::of_name(path).or(self.format);
        let parse = match format.unwrap_or_else(|| Format::of_text(&head)) {
            Format::Xlsx => bail!("{name}: not a workbook; if it is text, name it .csv"),
            Format::Csv => {
                return Table::delimited(&name, &head, text, (',', encoding), &self.table)
                    .map(Data::from);
            }
            Format::Tsv => {
                return Table::delimited(&name, &head, text, ('\t', encoding), &self.table)
                    .map(Data::from);
            }
            Format::Jsonl if !is_one_json_list(&head) => return Ok(json_lines(text, name)),
            Format::Json if is_json_lines(&head) => return Ok(json_lines(text, name)),
            Format::Json | Format::Jsonl => json::parse,
            Format::Yaml => yaml::parse,
            Format::Toml => toml::parse,
        };
        parse(&input::read_all(text, &name)?).map(Data::Whole).map_err(|fault| fault.in_file(&name))
    }
}

/// Reads the first lines, from which the format and the separator are detected.
fn read_head(text: &mut impl BufRead) -> std::io::Result<String> {
    let mut head = String::new();
    for _ in 0..SAMPLE {
        if head.len() > SAMPLE_BYTES || text.read_line(&mut head)? == 0 {
            break;
        }
    }
    Ok(head)
}

fn json_lines(text: impl BufRead + 'static, name: String) -> Data {
    let lines = text.lines().zip(1..);
    let lines = lines.filter(|(text, _)| !text.as_ref().is_ok_and(|text| text.trim().is_empty()));
    let rows = lines.map(move |(text, line)| {
        let text = text.map_err(|error| input::locate(error, &name))?;
        // Any line may start with a byte-order mark, if several files were concatenated.
        let value = json::parse(text.trim_start_matches('\u{FEFF}'));
        let value = value.map_err(|fault| Fault { line, ..fault }.in_file(&name))?;
        Ok(Row { line: Some(line), value })
    });
    Data::Rows(Rows { columns: None, rows: Box::new(rows) })
}

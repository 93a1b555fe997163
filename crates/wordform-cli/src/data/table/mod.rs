//! Reads tables as spreadsheets and banks save them, a row at a time.
//!
//! `delimited` and `workbook` cut a file into records of cells. The first thousand records are a
//! sample, from which a [`Description`] is made: `header` finds where the table starts, `names`
//! names its columns, and `column` infers their types. Every row is then read by that description,
//! while `body` leaves out lines such as totals and footnotes and records that it did.
//!
//! This file gives two rows, with a text column `Item` and a numeric column `Price`:
//!
//! ```text
//! Sales report
//! Item,Price
//! Tea,1.50
//! Cake,2.25
//! Total,3.75
//! ```

mod body;
mod column;
mod delimited;
mod description;
mod header;
mod names;
mod options;
mod record;
mod workbook;

use std::io::BufRead;
use std::sync::Arc;

use self::body::Body;
use self::description::Reason;
pub(crate) use self::description::{Description, Origin};
pub(crate) use self::options::TableOptions;
use self::record::{Cell, Record, Records};
use super::{Columns, Fault, Row, TableRow, Value};
use crate::input::KnownEncoding;

/// The header and the columns are judged from this many records.
pub(super) const SAMPLE: usize = 1000;
/// Fewer are taken if they hold more than this many bytes.
pub(super) const SAMPLE_BYTES: usize = 1 << 20;
/// A short row is padded with at most this many empty cells, so that a wide header over many short
/// rows cannot use far more memory than the file's size.
const MOST_PADDING: usize = 32;

/// The rows of a table.
pub(crate) struct Table {
    description: Description,
    header: Arc<Columns>,
    body: Body,
}

impl Table {
    /// Reads CSV or the like. `head` is a copy of the start of `text`.
    pub(super) fn delimited(
        name: &str,
        head: &str,
        text: impl BufRead + 'static,
        (usual_separator, encoding): (char, KnownEncoding),
        options: &TableOptions,
    ) -> anyhow::Result<Self> {
        let separator =
            options.separator.unwrap_or_else(|| delimited::sniff_separator(head, usual_separator));
        let records = Box::new(delimited::Records::new(text, separator));
        let description = Description::new(name, Origin::Text { encoding, separator });
        Self::new(description, records, options).map_err(|fault| fault.in_file(name))
    }

    pub(super) fn workbook(
        name: &str,
        bytes: &[u8],
        options: &TableOptions,
    ) -> anyhow::Result<Self> {
        let sheet = workbook::read(bytes, options.sheet.as_deref())
            .map_err(|error| error.context(name.to_owned()))?;
        let mut description = Description::new(name, Origin::Sheet { sheet: sheet.name });
        sheet.notes.into_iter().for_each(|(line, text)| description.note(line, text));
        let records = Box::new(sheet.records.into_iter().map(Ok));
        Self::new(description, records, options).map_err(|fault| fault.in_file(name))
    }

    fn new(
        mut description: Description,
        mut records: Records,
        options: &TableOptions,
    ) -> Result<Self, Fault> {
        let mut sample = sample(&mut records, options)?;
        let start = header::find(&sample, options)?;
        let rows = sample.split_off(start.position + usize::from(start.is_header));
        let header = start.is_header.then(|| sample.pop()).flatten();
        let above = sample.iter().filter(|record| record.filled() > 0);
        description.leave_out(above.map(|record| record.line), Reason::Above);
        description.header_line = header.as_ref().map(|header| header.line);
        if let Some(line) =
            description.header_line.filter(|_| start.is_doubtful || options.renames_found_header())
        {
            description.note(line, "took this line for the header; --no-header keeps it as a row");
        }

        let named = names::choose(header.as_ref(), &rows, options, &mut description)?;
        let names = Columns::new(named.iter().map(|(_, name)| Arc::clone(name)).collect());
        description.columns = column::infer(named, &rows, &description.origin, options);
        description.note_rewritten_columns(&rows);
        let records = Box::new(rows.into_iter().map(Ok).chain(records));
        Ok(Self {
            body: Body::new(records, header, &description.columns, options.all_rows),
            header: Arc::new(Columns { file: Some(description.file.as_str().into()), ..names }),
            description,
        })
    }

    pub(crate) fn header(&self) -> &Arc<Columns> {
        &self.header
    }

    /// It is complete once every row has been read.
    pub(crate) fn description(&self) -> &Description {
        &self.description
    }

    fn row(&mut self) -> Result<Option<Row>, Fault> {
        let Some(record) = self.body.next(&mut self.description)? else {
            self.description.finish();
            return Ok(None);
        };
        let (columns, line) = (&self.description.columns, record.line);
        if let Some(stray) = record.outside(columns) {
            let cause = format!(
                "`{stray}` is under no column; quote a cell that holds the separator, \
                 or set the table right with --separator or --header-row"
            );
            return Err(Fault::new(line, cause));
        }
        let present = columns.partition_point(|column| column.position < record.cells.len());
        let cells = columns.iter().take(present + MOST_PADDING).map(|column| {
            let value = column.read(record.cell(column.position));
            value.map_err(|cause| Fault::new(line, format!("in column `{}`, {cause}", column.name)))
        });
        let cells = cells.collect::<Result<_, _>>()?;
        let row = TableRow { columns: Arc::clone(&self.header), cells, line };
        Ok(Some(Row { line: Some(line), value: Value::Row(Arc::new(row)) }))
    }
}

/// Reads the sample. It starts at the first record that is not blank, or at the line that
/// `--header-row` names.
fn sample(records: &mut Records, options: &TableOptions) -> Result<Vec<Record>, Fault> {
    let (mut sample, mut bytes) = (Vec::new(), 0);
    while sample.len() < SAMPLE && (bytes < SAMPLE_BYTES || sample.len() < 2) {
        let Some(record) = records.next().transpose()? else { break };
        let is_above = options.header_row.is_some_and(|line| record.line < line.get());
        if !is_above && (record.filled() > 0 || !sample.is_empty()) {
            bytes += record.cells.iter().map(|cell: &Cell| cell.text().len() + 1).sum::<usize>();
            sample.push(record);
        }
    }
    Ok(sample)
}

impl Iterator for Table {
    type Item = anyhow::Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        self.row().map_err(|fault| fault.in_file(&self.description.file)).transpose()
    }
}

//! Reads a sheet of an xlsx, xlsb, xls or ods workbook, with calamine.
//!
//! `read` picks the sheet and lays its cells out as records, as if it had been saved as CSV.
//! `cells` converts each value to text. For example, the number 7 in an xlsx cell with the format
//! `000` becomes `007`, and a date becomes `2025-03-14`.

mod cells;

use std::collections::BTreeSet;
use std::io::Cursor;

use anyhow::{Context, Result, anyhow, bail, ensure};
use calamine::{DataRef, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, Xlsb, Xlsx};

use self::cells::convert;
use super::record::{Cell, Record};
use crate::input::FILE_LIMIT;

/// A sheet may have this many empty cells between its filled ones, plus [`GAPS_PER_CELL`] for each
/// filled one. This bounds the memory that a sparse sheet can take.
const FREE_GAPS: usize = 1 << 20;
const GAPS_PER_CELL: usize = 64;

type Workbook<'b> = Sheets<Cursor<&'b [u8]>>;
/// A cell with its row and column, counted from 0.
type Placed = ((u32, u32), Cell);

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) name: String,
    pub(super) records: Vec<Record>,
    /// Notes for the user, each with its line, or with 0 if it is about the whole sheet.
    pub(super) notes: Vec<(usize, String)>,
}

/// The sheet named, or else the first visible one that has a table.
pub(super) fn read(bytes: &[u8], wanted: Option<&str>) -> Result<Sheet> {
    let mut workbook = open(bytes)?;
    let sheets = workbook.sheets_metadata().to_vec();
    if let Some(wanted) = wanted {
        let Some(sheet) = sheets.iter().find(|s| s.name.trim().eq_ignore_ascii_case(wanted)) else {
            bail!("no sheet is named `{wanted}`; there are: {}", workbook.sheet_names().join(", "));
        };
        return read_sheet(&mut workbook, &sheet.name);
    }
    let visible = sheets
        .iter()
        .filter(|s| s.visible == SheetVisible::Visible && s.typ == SheetType::WorkSheet);
    let filled = visible.filter(|sheet| has_content(&mut workbook, &sheet.name));
    let filled: Vec<_> = filled.take(2).collect();
    let Some(first) = filled.first() else { return Ok(Sheet::default()) };
    let mut chosen = read_sheet(&mut workbook, &first.name)?;
    if let Some(second) = filled.get(1) {
        // A first sheet with only a few single-cell lines is a cover sheet, so the second is read
        // instead.
        if chosen.records.len() <= 3 && chosen.records.iter().all(|record| record.filled() <= 1) {
            chosen = read_sheet(&mut workbook, &second.name)?;
        }
        chosen
            .notes
            .insert(0, (0, format!("read the sheet `{}`; --sheet picks another", chosen.name)));
    }
    Ok(chosen)
}

/// Goes by the content, since exports often have the wrong extension.
fn open(bytes: &[u8]) -> Result<Workbook<'_>> {
    let has = |text: &[u8]| bytes.windows(text.len()).any(|window| window == text);
    let file = Cursor::new(bytes);
    if !bytes.starts_with(b"PK") {
        let cause = "not an xls workbook, or one with a password";
        Xls::new(file).map(Sheets::Xls).context(cause)
    } else if has(b"META-INF/manifest.xml") {
        Ods::new(file).map(Sheets::Ods).context("not an ods workbook")
    } else if has(b"xl/workbook.bin") {
        Xlsb::new(file).map(Sheets::Xlsb).context("not an xlsb workbook")
    } else {
        Xlsx::new(file).map(Sheets::Xlsx).context("not an xlsx workbook")
    }
}

/// An unreadable sheet counts as having content, so that it is chosen and its error is reported.
fn has_content(workbook: &mut Workbook<'_>, name: &str) -> bool {
    let Sheets::Xlsx(workbook) = workbook else {
        return !workbook.worksheet_range(name).is_ok_and(|it| it.used_cells().next().is_none());
    };
    let Ok(mut reader) = workbook.worksheet_cells_reader(name) else { return true };
    std::iter::from_fn(|| reader.next_cell().transpose())
        .any(|cell| !cell.is_ok_and(|cell| *cell.get_value() == DataRef::Empty))
}

fn read_sheet(workbook: &mut Workbook<'_>, name: &str) -> Result<Sheet> {
    let mut sheet = Sheet { name: name.to_owned(), ..Sheet::default() };
    let cells = match workbook {
        Sheets::Xlsx(workbook) => xlsx_cells(workbook, &mut sheet),
        _ => workbook.worksheet_range(name).map_err(|error| anyhow!(error)).map(|range| {
            let (top, left) = range.start().unwrap_or_default();
            let place = |row, column| (top + row as u32, left + column as u32);
            range
                .used_cells()
                .map(|(row, column, it)| (place(row, column), convert(it, "")))
                .collect()
        }),
    };
    let records =
        cells.and_then(records).with_context(|| format!("cannot read the sheet `{name}`"));
    Ok(Sheet { records: records?, ..sheet })
}

/// Only this format gives each cell's number format, and can be read without its empty cells.
fn xlsx_cells(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &mut Sheet) -> Result<Vec<Placed>> {
    let (mut cells, mut size, mut has_empty) = (Vec::new(), 0, false);
    let mut reader = workbook.worksheet_cells_reader(&sheet.name)?;
    while let Some((cell, style)) = reader.next_cell_with_style_id()? {
        let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
        let content =
            convert(&cell.get_value().clone().into(), format.map_or("", |it| &it.format_code));
        has_empty |= *cell.get_value() == DataRef::Empty;
        if !content.is_empty() {
            size += (content.text().len() + size_of::<Placed>()) as u64;
            ensure!(size <= FILE_LIMIT, "it unpacks to more than the limit of 1 GiB");
            cells.push((cell.get_position(), content));
        }
    }
    drop(reader);
    // Libraries that write workbooks often save formulas without their results. Such a cell gets
    // the formula's text, so that a sum fails on it instead of skipping it as empty.
    let (mut reader, saved) = (workbook.worksheet_cells_reader(&sheet.name)?, cells.len());
    while has_empty && let Some(cell) = reader.next_cell_with_formula()? {
        if let (DataRef::Empty, Some(formula)) = (cell.value, cell.formula) {
            cells.push((cell.pos, Cell::Written(format!("={formula}"))));
        }
    }
    if let Some(((row, _), formula)) = cells.get(saved) {
        let cause = "has no saved result; open the workbook in a spreadsheet program and save it";
        sheet.notes.push((*row as usize + 1, format!("the formula `{}` {cause}", formula.text())));
    }
    Ok(cells)
}

/// Lays the cells out as a saved CSV file would have them, without the columns that are empty.
fn records(mut cells: Vec<Placed>) -> Result<Vec<Record>> {
    cells.retain(|(_, cell)| !cell.is_empty());
    cells.sort_by_key(|(place, _)| *place);
    let used: BTreeSet<_> = cells.iter().map(|((_, column), _)| *column).collect();
    // Empty columns among the first 64 are kept, because an unnamed column is named after its
    // position, as in `column_3`.
    let kept = used.iter().rfind(|&&column| column < 64).map_or(0, |last| last + 1);
    let columns: Vec<_> = (0..kept).chain(used.range(kept..).copied()).collect();
    let mut gaps_left = FREE_GAPS + GAPS_PER_CELL * cells.len();
    let mut records: Vec<Record> = Vec::new();
    for ((row, column), cell) in cells {
        let (line, last_line) = (row as usize + 1, records.last().map_or(0, |record| record.line));
        let new_lines = (last_line + 1).max(line - 1)..=line;
        records.extend(new_lines.map(|line| Record { line, cells: Vec::new() }));
        let Some(Record { cells, .. }) = records.last_mut() else { continue };
        let position = columns.partition_point(|&other| other < column);
        gaps_left = (gaps_left.checked_sub(position.saturating_sub(cells.len())))
            .context("its cells lie too far apart to be a table")?;
        cells.resize(position, Cell::Written(String::new()));
        cells.push(cell);
    }
    // The first records are padded to the full width, because the header may have fewer names than
    // the rows have cells.
    for record in records.iter_mut().take(super::header::LINES_SEARCHED * 2) {
        record.cells.resize(columns.len(), Cell::Written(String::new()));
    }
    Ok(records)
}

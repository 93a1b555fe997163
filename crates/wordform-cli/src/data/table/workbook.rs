//! Excel workbooks.

use std::io::Cursor;

use anyhow::{Context, Result, bail, ensure};
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};

use super::{Cell, Record};
use crate::exit::tell;
use crate::input::FILE_LIMIT;

/// Excel's last column, XFD.
const MAX_COLUMNS: usize = 16_384;

type Workbook = Xlsx<Cursor<Vec<u8>>>;

/// The rows of the sheet named, or else of the first visible sheet that has a table.
pub(super) fn records(file: &str, bytes: Vec<u8>, sheet: Option<&str>) -> Result<Vec<Record>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).context("not an xlsx workbook")?;
    let sheets = workbook.sheets_metadata().to_vec();
    if let Some(wanted) = sheet {
        let Some(sheet) = sheets.iter().find(|s| s.name.trim().eq_ignore_ascii_case(wanted)) else {
            bail!("no sheet is named `{wanted}`; there are: {}", workbook.sheet_names().join(", "));
        };
        return read_sheet(&mut workbook, &sheet.name);
    }
    let visible = sheets
        .iter()
        .filter(|s| s.visible == SheetVisible::Visible && s.typ == SheetType::WorkSheet);
    let filled: Vec<_> = visible.filter(|sheet| has_content(&mut workbook, &sheet.name)).collect();
    let Some(first) = filled.first() else { return Ok(Vec::new()) };
    let mut chosen = (first, read_sheet(&mut workbook, &first.name)?);
    // A cover sheet has a few lines of text, where a table has rows of cells or many lines.
    let is_cover =
        |records: &[Record]| records.len() <= 3 && records.iter().all(|r| r.filled() <= 1);
    if let Some(second) = filled.get(1) {
        if is_cover(&chosen.1) {
            chosen = (second, read_sheet(&mut workbook, &second.name)?);
        }
        tell(format!("note: {file}: read the sheet `{}`; --sheet picks another", chosen.0.name));
    }
    Ok(chosen.1)
}

/// A sheet that cannot be read counts, so that reading it reports why.
fn has_content(workbook: &mut Workbook, name: &str) -> bool {
    let Ok(mut reader) = workbook.worksheet_cells_reader(name) else { return true };
    std::iter::from_fn(|| reader.next_cell().transpose())
        .any(|cell| !cell.is_ok_and(|cell| *cell.get_value() == DataRef::Empty))
}

fn read_sheet(workbook: &mut Workbook, name: &str) -> Result<Vec<Record>> {
    let damaged = || format!("cannot read the sheet `{name}`");
    let mut reader = workbook.worksheet_cells_reader(name).with_context(damaged)?;
    let mut records: Vec<Record> = Vec::new();
    let mut size = 0;
    while let Some((cell, style)) = reader.next_cell_with_style_id().with_context(damaged)? {
        let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
        let content = convert(cell.get_value(), format.map_or("", |format| &format.format_code));
        if content.is_empty() {
            continue;
        }
        let (row, column) = cell.get_position();
        let (line, column) = (row as usize + 1, column as usize);
        ensure!(column < MAX_COLUMNS, damaged());
        let last_line = records.last().map_or(0, |record| record.line);
        if line > last_line + 1 {
            records.push(Record { line: line - 1, cells: Vec::new() });
        }
        if line != last_line {
            records.push(Record { line, cells: Vec::new() });
        }
        let Some(Record { cells, .. }) = records.last_mut() else { continue };
        let added = (column + 1).saturating_sub(cells.len());
        size += (content.text().len() + added * size_of::<Cell>()) as u64;
        ensure!(size <= FILE_LIMIT, "the sheet `{name}` unpacks to more than the limit of 1 GiB");
        cells.resize(cells.len() + added, Cell::EMPTY);
        cells[column] = content;
    }
    // A sheet stores no empty cells, but a saved CSV file would show them.
    let width = records.iter().take(super::SAMPLE).map(|r| r.cells.len()).max().unwrap_or(0);
    records.iter_mut().take(super::SAMPLE).for_each(|r| r.cells.resize(width, Cell::EMPTY));
    Ok(records)
}

fn convert(value: &DataRef<'_>, format: &str) -> Cell {
    Cell::Written(match value {
        DataRef::Int(number) => return Cell::Number(pad(&number.to_string(), format)),
        DataRef::Float(number) => return Cell::Number(pad(&as_excel_shows(*number), format)),
        DataRef::String(text) => text.trim().replace("\r\n", "\n"),
        DataRef::SharedString(text) => text.trim().replace("\r\n", "\n"),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::Bool(boolean) => boolean.to_string(),
        DataRef::DateTime(moment) => iso_8601(moment),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    })
}

/// Excel stores 17 digits but shows 15, which hides the noise of binary arithmetic.
fn as_excel_shows(number: f64) -> String {
    let is_exact_integer = number.fract() == 0.0;
    let shown = format!("{number:.14e}").parse().ok().filter(|_| !is_exact_integer);
    shown.unwrap_or(number).to_string()
}

/// Adds the zeros that a format such as `000` or `#,##0.00` shows. It never rounds.
fn pad(number: &str, format: &str) -> String {
    let mut in_literal = false;
    let pattern: String = (format.split(';').next().unwrap_or("").chars())
        .filter(|&c| {
            in_literal = if matches!(c, '[' | ']') { c == '[' } else { in_literal ^ (c == '"') };
            !in_literal
        })
        .collect();
    // These show a different number from the one that is stored.
    if pattern.contains(['%', 'E', 'e', '/']) {
        return number.to_owned();
    }
    let zeros = |part: &str| part.matches('0').count();
    let (before, after) = pattern.split_once('.').unwrap_or((&pattern, ""));
    let (sign, unsigned) = number.split_at(usize::from(number.starts_with('-')));
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let fraction = format!("{fraction:0<0$}", zeros(after));
    let point = if fraction.is_empty() { "" } else { "." };
    format!("{sign}{whole:0>0$}{point}{fraction}", zeros(before))
}

fn iso_8601(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    if moment.is_duration() || days < 1.0 {
        let (sign, seconds) =
            (if days < 0.0 { "-" } else { "" }, (days.abs() * 86_400.0).round() as u64);
        return format!("{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    if days.fract() == 0.0 { date } else { format!("{date} {hour:02}:{minute:02}:{second:02}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_add_zeros_but_never_round() {
        assert_eq!(pad("7", "000"), "007");
        assert_eq!(pad("-1.5", "#,##0.00;[Red]-#,##0.00"), "-1.50");
        assert_eq!(pad("1.5", "[$€-407] 0.00 \"each\""), "1.50");
        assert_eq!(pad("1.567", "0.00"), "1.567");
        assert_eq!(pad("0.5", "0.00%"), "0.5");
        assert_eq!(pad("12", "General"), "12");
        assert_eq!(as_excel_shows(0.1 + 0.2), "0.3");
    }
}

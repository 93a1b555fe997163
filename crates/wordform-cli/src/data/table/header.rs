//! Finds the row that names the columns, below any title.

use std::collections::HashSet;
use std::sync::Arc;

use super::decimal::Reading;
use super::{Cell, Record, most_common};
use crate::data::{Fault, Numeral};

/// A header is looked for among this many records.
const SEARCHED: usize = 30;

/// The position of the header in `sample`.
pub(super) fn find(sample: &[Record]) -> Option<usize> {
    let filled = || sample.iter().map(Record::filled).filter(|&filled| filled > 0);
    let (usual, widest) = (most_common(filled()).0, filled().max()?);
    if let Some(position) = below_details(sample).filter(|&at| sample[at].filled() == widest) {
        return Some(position);
    }
    let is_preamble = |position: usize| {
        let record = &sample[position];
        let (filled, below) = (record.filled(), &sample[position + 1..]);
        // Data frames are saved with no name over their first column.
        let lacks_first_name =
            filled + 1 == usual && record.cells.len() == usual && record.cells[0].is_empty();
        if filled == widest || lacks_first_name {
            return false;
        }
        let mut set_apart =
            below.iter().take(SEARCHED).skip_while(|r| (1..=filled).contains(&r.filled()));
        let wider_after_gap = set_apart.next().is_some_and(|gap| gap.filled() == 0)
            && below.iter().find(|r| r.filled() > filled).is_some_and(is_all_names);
        filled * 2 <= usual || (filled == 1 && record.cells.len() > 1) || wider_after_gap
    };
    let mut candidates = (0..sample.len()).filter(|&position| sample[position].filled() > 0);
    let first = candidates.clone().next();
    candidates.by_ref().take(SEARCHED).find(|&position| !is_preamble(position)).or(first)
}

/// Details as wide as the table give themselves away: after a gap comes a row of names, and
/// under one of them is a column of numbers that the details do not start.
fn below_details(sample: &[Record]) -> Option<usize> {
    let gap = sample.iter().take(SEARCHED).position(|record| record.filled() == 0)?;
    let position = (gap..sample.len()).find(|&position| sample[position].filled() > 0)?;
    let (details, rows) = (&sample[..gap], &sample[position + 1..]);
    let count = |records: &[Record], column: usize| {
        let cells = records
            .iter()
            .filter_map(|record| record.cells.get(column))
            .filter(|cell| !cell.is_empty());
        let numbers = cells.clone().filter(|cell| Reading::of(cell.text()) != Reading::NotANumber);
        (numbers.count(), cells.count())
    };
    let starts_numbers = |(column, name): (usize, &Cell)| {
        let (numbers, cells) = count(rows, column);
        let is_name = !name.is_empty() && !Numeral::is_stand_in(name.text());
        is_name && numbers > 0 && numbers == cells && count(details, column).0 == 0
    };
    let names = &sample[position];
    (is_all_names(names) && names.cells.iter().enumerate().any(starts_numbers)).then_some(position)
}

fn is_all_names(record: &Record) -> bool {
    record.cells.iter().all(|cell| cell.is_empty() || cell.text().contains(char::is_alphabetic))
}

/// The position and name of each column that has a name or a value in `rows`.
///
/// A column that has values under an empty header cell is named by its place: `column_3`.
pub(super) fn columns(header: &Record, rows: &[Record]) -> Result<Vec<(usize, Arc<str>)>, Fault> {
    let mut has_values = vec![false; header.cells.len()];
    for row in rows {
        has_values.iter_mut().zip(&row.cells).for_each(|(has, cell)| *has |= !cell.is_empty());
    }
    let mut seen = HashSet::new();
    let mut columns = Vec::new();
    for (position, cell) in header.cells.iter().enumerate() {
        let name: Arc<str> = match cell.text().split_whitespace().collect::<Vec<_>>().join(" ") {
            name if !name.is_empty() => name.into(),
            _ if has_values[position] => format!("column_{}", position + 1).into(),
            _ => continue,
        };
        if !seen.insert(Arc::clone(&name)) {
            let cause = format!(
                "two columns are named `{name}`; rename one, or if this is not the header, \
                 give its line with --header-row"
            );
            return Err(Fault::new(header.line, cause));
        }
        columns.push((position, name));
    }
    Ok(columns)
}

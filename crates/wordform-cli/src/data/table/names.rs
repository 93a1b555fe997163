//! Gives each column a unique name.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::record::{Record, most_common};
use super::{Description, TableOptions};
use crate::data::Fault;

/// The position and name of each column that has a name or a value in `rows`.
pub(super) fn choose(
    header: Option<&Record>,
    rows: &[Record],
    options: &TableOptions,
    description: &mut Description,
) -> Result<Vec<(usize, Arc<str>)>, Fault> {
    let line = header.or(rows.first()).map_or(1, |record| record.line);
    let mut named = match header {
        Some(header) => as_written(header, rows),
        None => (0..width(rows, options.columns.len())).map(|at| (at, String::new())).collect(),
    };
    if !options.columns.is_empty() {
        check_given(&options.columns, named.len()).map_err(|cause| Fault::new(line, cause))?;
        named.iter_mut().zip(&options.columns).for_each(|(it, name)| it.1 = name.trim().to_owned());
    }
    let renamed = make_distinct(&mut named);
    if header.is_some() && !renamed.is_empty() {
        let shown = renamed[..renamed.len().min(5)].join("`, `");
        let more = if renamed.len() > 5 { " and more" } else { "" };
        let note =
            format!("named blank or repeated columns `{shown}`{more}; --columns gives other names");
        description.note(line, note);
    } else if header.is_none() && !options.no_header && options.columns.is_empty() {
        let note = format!(
            "found no header, so the columns are `column_1` to `column_{}`; \
             --columns names them, and --header-row {line} takes this line for one",
            named.len()
        );
        description.note(line, note);
    }
    Ok(named.into_iter().map(|(position, name)| (position, name.into())).collect())
}

fn as_written(header: &Record, rows: &[Record]) -> Vec<(usize, String)> {
    let used: HashSet<_> = rows.iter().flat_map(Record::filled_cells).map(|(at, _)| at).collect();
    let names = header
        .cells
        .iter()
        .map(|cell| cell.text().split_whitespace().collect::<Vec<_>>().join(" "));
    names.enumerate().filter(|(at, name)| !name.is_empty() || used.contains(at)).collect()
}

/// The number of columns in a table without a header. Empty columns at the end count only if
/// `--columns` names them.
fn width(rows: &[Record], named: usize) -> usize {
    let used = rows.iter().filter_map(|row| row.filled_cells().last()).map(|(at, _)| at + 1);
    let written = most_common(rows.iter().map(|row| row.cells.len())).0;
    used.max().unwrap_or(0).max(written.min(named))
}

fn check_given(names: &[String], columns: usize) -> Result<(), String> {
    let mut seen = HashSet::new();
    if let Some(name) = names.iter().find(|name| !seen.insert(name.trim())) {
        return Err(format!("--columns has the name `{name}` twice"));
    }
    if names.len() != columns {
        return Err(format!(
            "the table has {columns} columns, but --columns names {}",
            names.len()
        ));
    }
    Ok(())
}

/// Names a blank column by its place, `column_3`, and numbers a repeated one, `Label_2`.
/// Gives the new names.
fn make_distinct(named: &mut [(usize, String)]) -> Vec<String> {
    let mut taken: HashSet<_> = named.iter().map(|(_, name)| name.clone()).collect();
    let (mut uses, mut renamed) = (HashMap::new(), Vec::new());
    for (position, name) in named {
        let count = uses.entry(name.clone()).or_insert(0);
        *count += 1;
        let mut new = match (name.as_str(), *count) {
            ("", _) => format!("column_{}", *position + 1),
            (_, 1) => continue,
            (name, count) => format!("{name}_{count}"),
        };
        while !taken.insert(new.clone()) {
            new.push('_');
        }
        name.clone_from(&new);
        renamed.push(new);
    }
    renamed
}

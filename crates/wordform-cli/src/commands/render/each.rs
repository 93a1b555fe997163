//! `--each`: one rendering for each row.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use rayon::prelude::*;

use super::Args;
use super::out_paths::OutPaths;
use super::page::Page;
use super::sources::PlacedRow;
use crate::data::Value;
use crate::engine::{Engine, Locals, TemplateError, Variables};
use crate::input::Reader;
use crate::output::{Progress, write_rendered};

/// Renders every row, and gives the files that it made.
pub(super) fn render(
    args: &Args,
    reader: &Reader,
    engine: &Engine,
    page: &Page<'_>,
) -> Result<Vec<PathBuf>> {
    let (variables, rows) = args.sources.stream(reader)?;
    let run = RowRenderer { args, page, shared: Variables::new(variables) };
    match args.out() {
        Some(out) => run.to_files(engine, out, &rows.collect::<Result<Vec<_>>>()?),
        None => run.to_stdout(rows).map(|()| Vec::new()),
    }
}

struct RowRenderer<'a> {
    args: &'a Args,
    page: &'a Page<'a>,
    shared: Variables,
}

impl RowRenderer<'_> {
    /// Streams the rows, so that only one is in memory at a time.
    fn to_stdout(&self, rows: impl Iterator<Item = Result<PlacedRow>>) -> Result<()> {
        // On a terminal, the text itself shows the progress.
        let progress = (!io::stdout().is_terminal()).then(|| Progress::new("rows", None));
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        for (index, row) in rows.enumerate() {
            out.write_all(self.text(index, &row?)?.as_bytes())?;
            progress.iter().for_each(Progress::advance);
        }
        Ok(out.flush()?)
    }

    /// Writes nothing until every row has a good path and has rendered.
    fn to_files(&self, engine: &Engine, out: &Path, rows: &[PlacedRow]) -> Result<Vec<PathBuf>> {
        let mut paths = OutPaths::new(engine, out, &self.args.template, self.args.protected())?;
        for (index, row) in rows.iter().enumerate() {
            self.with_row(index, row, |locals| paths.add(&self.shared, locals, &row.place))?;
        }
        let paths = paths.finish()?;

        // Each row is rendered twice, to check it and then to write it, because that costs less
        // than keeping every result in memory.
        let progress = Progress::new("checking", Some(rows.len()));
        let failure = rows.par_iter().enumerate().find_map_first(|(index, row)| {
            progress.advance();
            self.text(index, row).err()
        });
        drop(progress);
        failure.map_or(Ok(()), Err)?;
        self.args.check_outputs(engine, &paths)?;

        let progress = Progress::new("writing", Some(rows.len()));
        rows.par_iter().zip(&paths).enumerate().try_for_each(|(index, (row, path))| {
            progress.advance();
            write_rendered(path, self.text(index, row)?, &self.args.template)
        })?;
        Ok(paths)
    }

    fn text(&self, index: usize, row: &PlacedRow) -> Result<String> {
        self.with_row(index, row, |locals| self.page.render(&self.shared, locals))
    }

    /// Calls `action` with the row's variables, and names the row if it fails.
    fn with_row<T>(
        &self,
        index: usize,
        row: &PlacedRow,
        action: impl FnOnce(&Locals<'_>) -> Result<T>,
    ) -> Result<T> {
        let number = Value::Integer(index as i64 + 1);
        let mut locals = vec![("row", &row.value), ("row_number", &number)];
        locals.retain(|(name, _)| !self.shared.contains(name));
        match &row.value {
            Value::Row(row) => {
                locals.extend(
                    row.columns.positions.iter().map(|(name, &at)| (&**name, row.cell(at))),
                );
            }
            Value::Map(map) => locals.extend(map.iter().map(|(name, value)| (&**name, value))),
            _ => {}
        }
        locals.retain(|(name, _)| !self.args.sources.sets(name));
        action(&locals).map_err(|error| {
            let is_undefined =
                error.downcast_ref().is_some_and(|error: &TemplateError| error.is_undefined);
            let hint = match &row.value {
                Value::Row(row) if is_undefined => {
                    let names = row.columns.names.join("`, `");
                    format!(", whose columns are `{names}` (--header-row picks another header)")
                }
                _ => String::new(),
            };
            anyhow!("{error:#}\nfor the row at {}{hint}", row.place)
        })
    }
}

//! The flags that override what is detected about a table.

use std::num::NonZeroUsize;
use std::sync::Arc;

use anyhow::{Result, bail};

use crate::data::{Columns, DecimalMark};

#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Tables")]
pub(crate) struct TableOptions {
    /// The character between cells, or `tab` [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = parse_separator)]
    pub(super) separator: Option<char>,

    /// The decimal mark in numbers [default: detected]
    #[arg(long, value_name = "MARK")]
    pub(super) decimal: Option<DecimalMark>,

    /// The line that names the columns, counted from 1 [default: detected]
    #[arg(long, value_name = "LINE")]
    pub(super) header_row: Option<NonZeroUsize>,

    /// The table has no header: its first line is a row
    #[arg(long, conflicts_with = "header_row")]
    pub(super) no_header: bool,

    /// Names for the columns, in order, in place of any that the header has
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    pub(super) columns: Vec<String>,

    /// Read a column as text, just as it was written
    #[arg(long, value_name = "COLUMN")]
    text: Vec<String>,

    /// The sheet of a workbook [default: the first that has data]
    #[arg(long, value_name = "NAME")]
    pub(super) sheet: Option<String>,

    /// Keep every line below the header: units, totals, notes and repeated headers
    #[arg(long)]
    pub(super) all_rows: bool,
}

fn parse_separator(text: &str) -> Result<char, &'static str> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        "\"" | "\n" => Err("this character cannot separate cells"),
        _ => text.parse().map_err(|_| "expected one character, or `tab`"),
    }
}

impl TableOptions {
    /// Whether `--text` names this column, as it is written or in snake case.
    pub(super) fn is_text(&self, name: &str) -> bool {
        self.text.iter().any(|text| text == name || *text == Columns::alias(name))
    }

    /// Whether `--columns` would hide a header that was only guessed.
    pub(super) fn renames_found_header(&self) -> bool {
        !self.columns.is_empty() && self.header_row.is_none()
    }

    /// Each `--text` must name a column of one of the tables that were read.
    pub(crate) fn check_text(&self, tables: &[Arc<Columns>]) -> Result<()> {
        let is_known = |name: &&String| tables.iter().any(|it| it.positions.contains_key(&***name));
        if let Some(name) = self.text.iter().find(|name| !is_known(name)) {
            let names: Vec<_> = tables.iter().flat_map(|it| &it.names).map(|it| &**it).collect();
            bail!("--text: no table has a column `{name}`; there are: {}", names.join(", "));
        }
        Ok(())
    }
}

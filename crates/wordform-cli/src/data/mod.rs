//! Reads data files: JSON, JSON Lines, YAML, TOML, CSV, TSV and workbooks.
//!
//! `file` opens a file and picks its reader, with `format` deciding by the name or the first lines.
//! `json`, `yaml` and `toml` read a whole document, while `table/` and JSON Lines give a row at a
//! time. All of them produce a `Value`, whose numbers keep their spelling: in
//! `{"n": 3, "price": 1.50}`, `n` is an integer and `price` is a numeral that still prints as
//! `1.50`.
//!
//! `numeral` parses such spellings and `total` adds them exactly. `records` converts Rust structs
//! to values for code generation.

mod fault;
mod file;
mod format;
mod json;
mod numeral;
mod records;
mod table;
mod toml;
mod total;
mod value;
mod yaml;

use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result};
use serde::de::DeserializeOwned;

pub(crate) use self::fault::Fault;
use self::fault::too_deep;
pub(crate) use self::file::{Data, DataOptions, Row, Rows};
pub(crate) use self::json::parse as parse_json;
pub(crate) use self::numeral::{DecimalMark, Numeral};
pub(crate) use self::records::fields_of;
pub(crate) use self::table::{Description, Origin};
pub(crate) use self::toml::parse as parse_toml;
pub(crate) use self::total::Total;
pub(crate) use self::value::{Columns, Map, TableRow, Value, WrittenNumber};
pub(crate) use self::yaml::parse as parse_yaml;
use crate::input::{self, Reader};

/// How deeply values and includes may nest.
pub(crate) const MAX_DEPTH: usize = 128;

/// Reads a file of any data format into `T`. A number whose spelling would be lost, such as `007`
/// or `1.50`, arrives as text.
pub(crate) fn deserialize<T: DeserializeOwned>(reader: &Reader, path: &Path) -> Result<T> {
    let value = DataOptions::default().open(reader, path)?.into_value()?;
    serde_path_to_error::deserialize(serde_json::to_value(value)?)
        .with_context(|| input::name(path))
}

/// For fuzzing: decodes `bytes`, detects their format and reads them to the end, as
/// `--data -` does. Gives the data as JSON.
pub fn sniff(bytes: &[u8]) -> Result<String> {
    let bytes = Box::new(Cursor::new(bytes.to_vec()));
    let data = DataOptions::default().read(&Reader::default(), bytes, Path::new("-"))?;
    Ok(serde_json::to_string(&data.into_value()?)?)
}

#[cfg(test)]
mod tests;

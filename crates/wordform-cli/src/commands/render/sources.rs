//! Gathers variables and rows from `--data` and `--set`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, bail, ensure};

use crate::data::{self, Columns, Data, DataOptions, MAX_DEPTH, Map, Rows, Value};
use crate::input::{self, Reader};

const ROWS: &str = "rows";

/// The flags that give a template its data.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Data")]
pub(crate) struct Sources {
    /// Read JSON, JSON Lines, YAML, TOML, CSV, TSV or a workbook; - is standard input.
    /// A map's keys become variables, and a table or list becomes `rows`, or NAME
    #[arg(short, long, value_name = "[NAME=]FILE")]
    data: Vec<PathBuf>,

    /// Set a variable, such as site.title; VALUE is JSON where it is JSON, and else text
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_assignment)]
    set: Vec<Map>,

    #[command(flatten)]
    options: DataOptions,
}

fn parse_assignment(text: &str) -> Result<Map, &'static str> {
    let (key, value) = text.split_once('=').ok_or("expected KEY=VALUE")?;
    if key.split('.').any(str::is_empty) || key.split('.').count() > MAX_DEPTH {
        return Err("expected a name, or names joined by dots, before the =");
    }
    let value = data::parse_json(value).unwrap_or_else(|_| Value::Text(value.into()));
    let mut names = key.rsplit('.');
    let innermost = Map::from([(names.next().unwrap_or(key).into(), value)]);
    Ok(names.fold(innermost, |inner, name| Map::from([(name.into(), Value::Map(inner))])))
}

/// A row, and where it came from.
pub(super) struct PlacedRow {
    pub(super) value: Value,
    /// Such as `people.csv:7`.
    pub(super) place: Place,
}

pub(super) struct Place {
    file: Arc<str>,
    line: Option<usize>,
    position: usize,
}

impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}", self.file),
            None => write!(f, "row {} of {}", self.position, self.file),
        }
    }
}

impl Sources {
    pub(super) fn is_empty(&self) -> bool {
        self.data.is_empty() && self.set.is_empty()
    }

    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.data.iter().map(|argument| split_name(argument).1)
    }

    /// Whether `--set` gives this variable, which then hides a column.
    pub(super) fn sets(&self, name: &str) -> bool {
        self.set.iter().any(|assignment| assignment.contains_key(name))
    }

    /// Every variable, with the rows of all tables as `rows`.
    pub(crate) fn load(&self, reader: &Reader) -> Result<Map> {
        let (mut variables, tables) = self.open(reader)?;
        if !tables.is_empty() && !self.sets(ROWS) {
            let rows = tables.into_iter().flat_map(|(_, table)| table.rows);
            let rows = rows.map(|row| Ok(row?.value)).collect::<Result<_>>()?;
            variables.insert(ROWS.into(), Value::List(rows));
        }
        Ok(variables)
    }

    /// Returns the variables and, separately, an iterator that reads the rows lazily.
    pub(super) fn stream(
        &self,
        reader: &Reader,
    ) -> Result<(Map, impl Iterator<Item = Result<PlacedRow>>)> {
        let (mut variables, mut tables) = self.open(reader)?;
        // TOML cannot have a list at the top, so a list named `rows` serves too.
        if tables.is_empty() {
            let Some(Value::List(items)) = variables.shift_remove(ROWS) else {
                bail!("--each needs rows: a table, a list, or a list named `rows`");
            };
            tables.push(("`rows`".into(), items.into()));
        }
        let rows = tables.into_iter().flat_map(|(file, table)| {
            table.rows.zip(1..).map(move |(row, position)| {
                let data::Row { line, value } = row?;
                Ok(PlacedRow { value, place: Place { file: Arc::clone(&file), line, position } })
            })
        });
        Ok((variables, rows))
    }

    fn open(&self, reader: &Reader) -> Result<(Map, Vec<Table>)> {
        let (mut variables, mut tables, mut headers) = (Map::new(), Vec::new(), Vec::new());
        for (name, path) in self.data.iter().map(|argument| split_name(argument)) {
            let file = input::name(path);
            let data = self.options.open(reader, path)?;
            if let Data::Table(table) = &data {
                headers.push(Arc::clone(table.header()));
            }
            match (name, data) {
                (Some(name), data) => {
                    merge(&mut variables, [(name.into(), data.into_value()?)].into())
                }
                (None, Data::Whole(Value::Map(map))) => merge(&mut variables, map),
                (None, Data::Whole(Value::List(items))) => tables.push((file.into(), items.into())),
                (None, Data::Rows(rows)) => tables.push((file.into(), rows)),
                (None, Data::Table(table)) => tables.push((file.into(), table.into())),
                (None, Data::Whole(_)) => {
                    bail!(
                        "{file}: expected a map, a list or a table; name a single value with --data NAME=FILE"
                    )
                }
            }
        }
        self.set.iter().for_each(|assignment| merge(&mut variables, assignment.clone()));
        self.options.table.check_text(&headers)?;
        check_same_columns(&tables)?;
        Ok((variables, tables))
    }
}

/// Rows, and the name of their file.
type Table = (Arc<str>, Rows);

/// Splits `NAME=FILE`, unless that is itself the name of a file.
fn split_name(argument: &Path) -> (Option<&str>, &Path) {
    let is_name =
        |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    match argument.to_str().and_then(|text| text.split_once('=')) {
        Some((name, file)) if is_name(name) && !argument.exists() => (Some(name), Path::new(file)),
        _ => (None, argument),
    }
}

/// Later values win; maps are merged key by key.
fn merge(variables: &mut Map, later: Map) {
    for (key, value) in later {
        match (variables.get_mut(&key), value) {
            (Some(Value::Map(earlier)), Value::Map(later)) => merge(earlier, later),
            (_, value) => drop(variables.insert(key, value)),
        }
    }
}

/// Tables given without `NAME=` are concatenated into `rows`, so they must have the same columns.
fn check_same_columns(tables: &[Table]) -> Result<()> {
    let mut headed =
        tables.iter().filter_map(|(file, table)| Some((file, table.columns.as_ref()?)));
    let Some((first_file, first)) = headed.next() else { return Ok(()) };
    let has_all =
        |a: &Columns, b: &Columns| b.names.iter().all(|name| a.positions.contains_key(name));
    for (file, columns) in headed {
        ensure!(
            has_all(first, columns) && has_all(columns, first),
            "{first_file} and {file} have different columns, so they cannot both be `rows`; \
             give one a name with --data NAME={file}"
        );
    }
    Ok(())
}

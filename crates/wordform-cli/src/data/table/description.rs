//! Everything that was decided about a table, and the notes that tell the user of each guess.

use serde::Serialize;

use super::column::{Column, Kind};
use super::record::Record;
use crate::data::{DecimalMark, Value};
use crate::exit::note;
use crate::input::KnownEncoding;

/// After this many, the lines that are left out or in doubt are only counted.
const MOST_NOTES: usize = 20;

#[derive(Debug, Serialize)]
pub(crate) struct Description {
    pub(crate) file: String,
    #[serde(flatten)]
    pub(crate) origin: Origin,
    pub(crate) header_line: Option<usize>,
    pub(crate) columns: Vec<Column>,
    pub(crate) left_out: Vec<LeftOut>,
    pub(crate) notes: Vec<String>,
    /// How many notes were past the limit.
    #[serde(skip)]
    omitted: usize,
    #[serde(skip)]
    is_finished: bool,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub(crate) enum Origin {
    Text { encoding: KnownEncoding, separator: char },
    Sheet { sheet: String },
}

/// A range of lines that were not read as rows. Blank lines are not listed.
#[derive(Debug, Serialize)]
pub(crate) struct LeftOut {
    pub(crate) first_line: usize,
    pub(crate) last_line: usize,
    pub(crate) reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Reason {
    Above,
    Units,
    RepeatedHeader,
    Totals,
    Below,
}

impl Origin {
    pub(super) fn separator(&self) -> Option<char> {
        if let Self::Text { separator, .. } = self { Some(*separator) } else { None }
    }
}

impl Reason {
    pub(crate) fn words(self) -> &'static str {
        match self {
            Self::Above => "the text above the table",
            Self::Units => "a row of units",
            Self::RepeatedHeader => "a repeated header",
            Self::Totals => "a row of totals",
            Self::Below => "the text below the table",
        }
    }
}

impl Description {
    pub(super) fn new(file: &str, origin: Origin) -> Self {
        let (columns, left_out, notes) = Default::default();
        let file = file.to_owned();
        Self {
            file,
            origin,
            header_line: None,
            columns,
            left_out,
            notes,
            omitted: 0,
            is_finished: false,
        }
    }

    /// Tells the user of a guess. Line 0 stands for the whole file.
    pub(super) fn note(&mut self, line: usize, text: impl std::fmt::Display) {
        if line > 0 && self.notes.len() >= MOST_NOTES {
            self.omitted += 1;
            return;
        }
        let place = if line > 0 { format!(":{line}") } else { String::new() };
        let text = format!("{}{place}: {text}", self.file);
        note(&text);
        self.notes.push(text);
    }

    pub(super) fn leave_out(&mut self, lines: impl Iterator<Item = usize>, reason: Reason) {
        let Some((first_line, last_line)) = lines.map(|it| (it, it)).reduce(|a, b| (a.0, b.1))
        else {
            return;
        };
        let end =
            if last_line > first_line { format!(", to line {last_line}") } else { String::new() };
        let undo = match reason {
            Reason::Above => format!("--header-row {first_line} or --no-header starts there"),
            _ => "--all-rows keeps it".to_owned(),
        };
        self.note(first_line, format_args!("left out {}{end}; {undo}", reason.words()));
        self.left_out.push(LeftOut { first_line, last_line, reason });
    }

    /// Gives a note for each column in which a cell will print other than as it was written.
    pub(super) fn note_rewritten_columns(&mut self, sample: &[Record]) {
        let example = |column: &Column| {
            let may_change = column.kind == Kind::Boolean
                || column.kind == Kind::Number && column.decimal != Some(DecimalMark::Point);
            sample.iter().take_while(|_| may_change).find_map(|record| {
                let (name, cell) = (&column.name, record.cell(column.position));
                let value = column.read(cell).ok().filter(|it| !matches!(it, Value::Text(_)))?;
                let (written, printed) = (cell.text().trim(), serde_json::to_string(&value).ok()?);
                let printed = printed.trim_matches('"');
                let undo = format!("--text '{name}' keeps the column as written");
                let text = format!("in column `{name}`, `{written}` becomes {printed}; {undo}");
                (printed != written).then_some((record.line, text))
            })
        };
        let notes: Vec<_> = self.columns.iter().filter_map(example).collect();
        notes.into_iter().for_each(|(line, text)| self.note(line, text));
    }

    /// Adds the notes that must wait for the end of the file. The encoding is one, since the first
    /// non-ASCII byte may be on the last line.
    pub(super) fn finish(&mut self) {
        if std::mem::replace(&mut self.is_finished, true) {
            return;
        }
        if matches!(&self.origin, Origin::Text { encoding, .. } if encoding.is_guessed()) {
            self.note(0, "read as Windows-1252; --encoding names another code page");
        }
        if let omitted @ 1.. = self.omitted {
            self.note(
                0,
                format_args!(
                    "{omitted} more notes; `wordform inspect` lists each line that was left out"
                ),
            );
        }
    }
}

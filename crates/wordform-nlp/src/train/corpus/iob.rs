//! Files of columns: a word a line, with its label.

use std::ops::Range;

use super::{checked, fault, numbered_lines};
use crate::Error;
use crate::document::quoted;
use crate::train::Example;

/// The letter for a word's place in its entity, and the entity's label.
fn parts(label: &str) -> Option<(&str, &str)> {
    let is_place = |place: &str| matches!(place, "B" | "I" | "E" | "L" | "S" | "U");
    label.split_once('-').filter(|(place, label)| is_place(place) && !label.is_empty())
}

pub(super) fn is_label(label: &str) -> bool {
    label == "O" || parts(label).is_some()
}

/// The spans that a sentence's labels mark. `I-` also starts one, as it does in IOB1.
pub(super) fn entities(labels: &[&str]) -> Vec<(Range<usize>, String)> {
    let (mut entities, mut open) = (Vec::<(Range<usize>, String)>::new(), false);
    for (at, label) in labels.iter().enumerate() {
        match (parts(label), entities.last_mut()) {
            (Some(("I" | "E" | "L", label)), Some((span, last))) if open && label == last => {
                span.end += 1
            }
            (Some((_, label)), _) => entities.push((at..at + 1, label.into())),
            (None, _) => {}
        }
        open = matches!(parts(label), Some(("B" | "I", _)));
    }
    entities
}

fn columns(line: &str) -> Vec<&str> {
    if line.contains('\t') {
        line.split('\t').map(str::trim_ascii).collect()
    } else {
        line.split_ascii_whitespace().collect()
    }
}

pub(super) fn is_plausible(line: &str) -> bool {
    let columns = columns(line);
    columns.len() == 2 || columns.len() > 2 && columns[1..].iter().any(|column| is_label(column))
}

struct Row<'a> {
    line: usize,
    columns: Vec<&'a str>,
}

/// The rows of each sentence. A line that starts with `#` is a comment, unless it comes within a
/// sentence or looks like the other rows.
fn sentences(text: &str) -> Vec<Vec<Row<'_>>> {
    let is_word = |line: &&str| !line.is_empty() && !line.starts_with(['#', '-']);
    let usual =
        numbered_lines(text).map(|(_, line)| line).find(is_word).map(columns).unwrap_or_default();
    let is_like_usual = |row: &[&str]| {
        row.len() == usual.len()
            && usual.iter().zip(row).skip(1).all(|(a, b)| is_label(a) == is_label(b))
    };
    let mut sentences = vec![Vec::new()];
    for (line, text) in numbered_lines(text) {
        let (columns, at) = (columns(text), sentences.len() - 1);
        if text.is_empty() || text.starts_with("-DOCSTART-") {
            sentences.push(Vec::new());
        } else if !text.starts_with('#') || !sentences[at].is_empty() || is_like_usual(&columns) {
            sentences[at].push(Row { line, columns });
        }
    }
    sentences.retain(|rows| !rows.is_empty());
    sentences
}

/// Which columns hold what.
struct Layout {
    word: usize,
    tag: Option<usize>,
    entity: Option<usize>,
}

impl Layout {
    fn of(sentences: &[Vec<Row<'_>>]) -> Result<Self, Error> {
        let rows = || sentences.iter().flatten();
        let width = rows().next().map_or(0, |row| row.columns.len());
        if let Some(row) = rows().find(|row| row.columns.len() < 2) {
            return Err(fault(
                row.line,
                format!("expected a word and its label, found {}", quoted(row.columns[0])),
            ));
        }
        if let Some(row) = rows().find(|row| row.columns.len() != width) {
            let found = row.columns.len();
            return Err(fault(
                row.line,
                format!("expected {width} columns like the first word, found {found}"),
            ));
        }
        let is_numbered =
            |rows: &Vec<Row<'_>>| rows[0].columns[0] == "1" || rows[0].columns[0] == "0";
        let word = usize::from(width > 2 && sentences.iter().all(is_numbered));
        // A column holds entities if most of its values are entity labels. If all had to be, one
        // mistyped label would change the layout instead of being reported.
        let total = rows().count();
        let is_entity =
            |&at: &usize| 2 * rows().filter(|row| is_label(row.columns[at])).count() > total;
        let entity = (word + 1..width).rev().find(is_entity);
        Ok(Self { word, tag: (entity != Some(word + 1)).then_some(word + 1), entity })
    }
}

pub(super) fn read(text: &str) -> Result<Vec<Example>, Error> {
    let sentences = sentences(text);
    let layout = Layout::of(&sentences)?;
    let example = |rows: &Vec<Row<'_>>| {
        let column = |at: usize| rows.iter().map(|row| row.columns[at]).collect::<Vec<_>>();
        let mut example = Example::new(column(layout.word));
        if let Some(at) = layout.entity {
            if let Some(row) = rows.iter().find(|row| !is_label(row.columns[at])) {
                let label = quoted(row.columns[at]);
                return Err(fault(
                    row.line,
                    format!("expected O, B-LABEL or I-LABEL, found {label}"),
                ));
            }
            example.entities = entities(&column(at));
        }
        checked(layout.tag.into_iter().map(column).fold(example, Example::with_tags), rows[0].line)
    };
    sentences.iter().map(example).collect()
}

//! A sentence as aligned columns, for reading in a terminal.

use std::iter;

use unicode_width::UnicodeWidthStr;
use wordform_nlp::{Sentence, Token};

use super::tree;
use crate::output::printable;

const HEADINGS: [&str; 9] =
    ["ID", "TREE", "TEXT", "RELATION", "HEAD", "TAG", "UPOS", "LEMMA", "ENTITY"];

/// A wider cell, such as a long URL, pushes only its own row to the right.
const MAX_COLUMN_WIDTH: usize = 48;

pub(super) fn draw(sentence: &Sentence<'_>) -> String {
    let rows =
        sentence.tokens().zip(tree::draw(sentence)).map(|(token, branch)| cells(token, branch));
    let rows: Vec<_> = iter::once(HEADINGS.map(String::from)).chain(rows).collect();
    let widths: [usize; 9] = std::array::from_fn(|column| {
        let widths = rows.iter().map(|row| row[column].width());
        widths.filter(|&width| width <= MAX_COLUMN_WIDTH).max().unwrap_or(0)
    });

    let mut table = printable(&sentence.text().split_whitespace().collect::<Vec<_>>().join(" "));
    for row in &rows {
        table.push('\n');
        for (cell, width) in row.iter().zip(widths) {
            table.push_str(cell);
            table.extend(iter::repeat_n(' ', width.saturating_sub(cell.width()) + 2));
        }
        table.truncate(table.trim_end_matches(' ').len());
    }
    table + "\n"
}

fn cells(token: Token<'_>, branch: String) -> [String; 9] {
    let text = |text: Option<&str>| printable(text.unwrap_or_default());
    let head = token.head().map(|head| head.index() + 1).or(token.is_root().then_some(0));
    [
        (token.index() + 1).to_string(),
        branch,
        printable(token.text()),
        text(token.relation()),
        head.map(|head| head.to_string()).unwrap_or_default(),
        text(token.tag()),
        text(token.upos()),
        text(token.lemma()),
        text(token.entity().map(|entity| entity.label())),
    ]
}

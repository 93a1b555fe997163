//! Draws a dependency tree on its side, with the root at the left and a row for each token.

use wordform_nlp::Sentence;

/// Arcs deeper than this are not drawn, so that the table still fits a terminal.
const MAX_DRAWN_DEPTH: usize = 24;

const UP: u8 = 1;
const DOWN: u8 = 2;
const LEFT: u8 = 4;
const RIGHT: u8 = 8;

/// Rows of the same width, which are empty if the sentence was not parsed.
pub(super) fn draw(sentence: &Sentence<'_>) -> Vec<String> {
    // A head's children hang from one upright line, whose column is the head's depth.
    let mut columns: Vec<Vec<u8>> = Vec::new();
    let mut starts = vec![None; sentence.len()];
    let mut level: Vec<_> = sentence.root().into_iter().collect();
    while !level.is_empty() && columns.len() < MAX_DRAWN_DEPTH {
        let mut column = vec![0; sentence.len()];
        for head in &level {
            starts[head.index()].get_or_insert(0);
            let (mut top, mut bottom) = (head.index(), head.index());
            for child in head.children() {
                (top, bottom) = (top.min(child.index()), bottom.max(child.index()));
                starts[child.index()] = Some(columns.len() + 1);
                column[child.index()] |= RIGHT;
            }
            column[top..bottom].iter_mut().for_each(|cell| *cell |= DOWN);
            column[top + 1..=bottom].iter_mut().for_each(|cell| *cell |= UP);
        }
        level = level.iter().flat_map(|head| head.children()).collect();
        columns.extend((!level.is_empty() || columns.is_empty()).then_some(column));
    }
    let row = |(index, start): (usize, Option<usize>)| {
        let cells = columns.iter().enumerate().flat_map(|(depth, column)| {
            let is_on_line = start.is_some_and(|start| depth >= start);
            let sides = column[index] | if is_on_line { LEFT | RIGHT } else { 0 };
            [corner(sides), corner(if sides & RIGHT == 0 { 0 } else { RIGHT })]
        });
        cells.collect()
    };
    starts.into_iter().enumerate().map(row).collect()
}

fn corner(sides: u8) -> char {
    match [UP, DOWN, LEFT, RIGHT].map(|side| sides & side != 0) {
        [false, false, false, false] => ' ',
        [false, false, ..] => '─',
        [.., false, false] => '│',
        [false, true, false, true] => '╭',
        [true, false, false, true] => '╰',
        [true, true, false, true] => '├',
        [false, true, true, _] => '┬',
        [true, false, true, _] => '┴',
        [true, true, true, _] => '┼',
    }
}

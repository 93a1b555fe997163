//! Encodes spans as a label for each word, so that a sequence labeller can find them. A word is
//! outside any span, or is the beginning, inside, last or only word of one.

use std::ops::Range;

pub(crate) const OUTSIDE: usize = 0;
const BEGINNING: usize = 0;
#[cfg(feature = "train")]
const INSIDE: usize = 1;
const LAST: usize = 2;
const ONLY: usize = 3;

/// How many labels `kinds` kinds of entity need.
pub(crate) const fn label_count(kinds: usize) -> usize {
    1 + 4 * kinds
}

/// The kind of entity and the word's place in it.
fn parts(label: usize) -> Option<(usize, usize)> {
    label.checked_sub(1).map(|label| (label / 4, label % 4))
}

/// The label of the word `at` in a span of the numbered kind.
#[cfg(feature = "train")]
pub(crate) fn encode(kind: usize, span: &Range<usize>, at: usize) -> usize {
    let place = match (at == span.start, at + 1 == span.end) {
        (true, true) => ONLY,
        (true, false) => BEGINNING,
        (false, false) => INSIDE,
        (false, true) => LAST,
    };
    1 + 4 * kind + place
}

/// Whether one label may follow another, with `None` for the edges of the sentence.
#[cfg(feature = "train")]
pub(crate) fn may_follow(before: Option<usize>, after: Option<usize>) -> bool {
    let kind_if = |label: Option<usize>, places: [usize; 2]| {
        label.and_then(parts).filter(|(_, place)| places.contains(place)).map(|(kind, _)| kind)
    };
    kind_if(before, [BEGINNING, INSIDE]) == kind_if(after, [INSIDE, LAST])
}

/// Each span, with the number of its kind.
pub(crate) fn decode(labels: &[usize]) -> impl Iterator<Item = (Range<usize>, usize)> {
    let mut start = 0;
    labels.iter().enumerate().filter_map(move |(at, &label)| {
        let found = parts(label);
        if label == OUTSIDE || matches!(found, Some((_, BEGINNING | ONLY))) {
            start = at + usize::from(label == OUTSIDE);
        }
        let (kind, _) = found.filter(|(_, place)| matches!(*place, LAST | ONLY))?;
        Some((std::mem::replace(&mut start, at + 1)..at + 1, kind))
    })
}

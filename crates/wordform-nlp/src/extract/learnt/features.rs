//! What the labeller is told about each word.

use super::vocabulary::Vocabulary;
use crate::extract::definition::{Grammar, KnownField};
use crate::extract::text::{Class, Passage, Role, Slot, Word};
use crate::extract::values;
use crate::model::{Features, feature};

const UNKNOWN_WORD: u64 = 1;
const EDGE: u64 = 2;
/// The labeller takes a bounded number of features for a word.
const MOST_HINTS: usize = 60;
/// Longer values are still read; they just give no hint.
const LONGEST_HINTED_VALUE: usize = 12;

pub(super) fn describe(
    grammar: &Grammar,
    vocabulary: &Vocabulary,
    passage: Passage<'_>,
    unseen: &[Slot],
) -> Features {
    let words = passage.words;
    let is_literal = |at: usize| grammar.literal_words.contains_key(&words[at].key);
    let mut hints = value_hints(grammar, vocabulary, passage, unseen);
    let mut keys = Vec::with_capacity(words.len());
    for (at, word) in words.iter().enumerate() {
        let before = hints[at].len();
        let fields = vocabulary.fields_with(words, at, unseen);
        hints[at].extend(fields.map(|field| feature(1, [field as u64, is_literal(at).into()])));
        let is_known =
            is_literal(at) || hints[at].len() > before || word.is_mark() || word.is(Role::FUNCTION);
        keys.push(if is_known { word.key } else { UNKNOWN_WORD });
    }

    // The nearest literal words say which field a word is in, however long the value.
    let is_anchor = |at: usize| is_literal(at) && (at == 0 || !words[at].capital);
    let mut anchors_after = vec![EDGE; words.len()];
    for at in (1..words.len()).rev() {
        anchors_after[at - 1] = if is_anchor(at) { keys[at] } else { anchors_after[at] };
    }
    let (mut anchor_before, mut content_before) = (EDGE, EDGE);

    let mut features = Features::default();
    for (at, word) in words.iter().enumerate() {
        let near = |offset: isize| at.checked_add_signed(offset).filter(|&at| at < words.len());
        let key = |offset| near(offset).map_or(EDGE, |at| keys[at]);
        let look = |offset| near(offset).map_or(EDGE, |at| look_of(&words[at]));
        let category = |offset| near(offset).map_or(0, |at| words[at].role.category());
        let (literal, capital) = (u64::from(is_literal(at)), u64::from(word.capital));
        features.extend([
            feature(10, []),
            feature(11, [key(0)]),
            feature(12, [key(0), u64::from(word.capital && at > 0)]),
            feature(13, [key(-1)]),
            feature(14, [key(1)]),
            feature(15, [key(-2)]),
            feature(16, [key(2)]),
            feature(17, [key(-1), key(0)]),
            feature(18, [key(0), key(1)]),
            feature(19, [key(-2), key(-1)]),
            feature(20, [key(1), key(2)]),
            feature(21, [look(0), literal]),
            feature(22, [look(-1), look(0)]),
            feature(23, [look(0), look(1)]),
            feature(24, [look(-1), look(0), look(1)]),
            feature(25, [key(-1), look(0)]),
            feature(26, [look(0), key(1)]),
            feature(27, [word.ending]),
            feature(28, [word.stem]),
            feature(29, [anchor_before, capital]),
            feature(30, [anchors_after[at], capital]),
            feature(31, [anchor_before, anchors_after[at], literal]),
            feature(32, [content_before]),
            feature(33, [category(0)]),
        ]);
        let telling = [-1, 1, 2].into_iter().filter(|&offset| category(offset) > 1);
        features.extend(telling.map(|offset| feature(34, [offset as u64, category(offset)])));
        features.extend(hints[at].iter().copied().take(MOST_HINTS));
        features.end_item();
        if is_anchor(at) {
            anchor_before = keys[at];
            content_before = if word.has_content() { keys[at] } else { content_before };
        }
    }
    features
}

/// What a word looks like, whichever word it is.
fn look_of(word: &Word) -> u64 {
    let spacing = u64::from(word.glued) << 1 | u64::from(word.inside);
    EDGE + 1 + (word.role.category() << 6 | u64::from(word.shape) << 2 | spacing)
}

/// For each word, its place in or beside the examples and typed values that the text holds.
fn value_hints(
    grammar: &Grammar,
    vocabulary: &Vocabulary,
    passage: Passage<'_>,
    unseen: &[Slot],
) -> Vec<Vec<u64>> {
    let examples = vocabulary.examples_in(passage.words, unseen).into_iter().map(|slot| (2, slot));
    let typed = grammar.fields.iter().enumerate().filter(|(_, known)| !known.is_text());
    let typed = typed.flat_map(|(field, known)| {
        typed_values(known, passage).into_iter().map(move |words| (3, Slot { field, words }))
    });

    let mut hints = vec![Vec::new(); passage.words.len()];
    for (template, Slot { field, words }) in examples.chain(typed) {
        let inside = words
            .clone()
            .map(|at| (at, u64::from(at == words.start) + 2 * u64::from(at + 1 == words.end)));
        for (at, place) in inside.chain([(words.end, 4), (words.start.wrapping_sub(1), 5)]) {
            if let Some(hints) = hints.get_mut(at) {
                hints.push(feature(template, [field as u64, place]));
            }
        }
    }
    hints
}

/// The longest stretches that read as the field's type.
fn typed_values(known: &KnownField, passage: Passage<'_>) -> Vec<std::ops::Range<usize>> {
    let (mut start, mut found) = (0, Vec::new());
    while let Some(first) = passage.words.get(start) {
        // Any short word may start a value, so that `an hour` and `half a day` are found.
        let may_start = first.class != Class::Letters
            || first.role.category() > 1
            || first.end - first.start <= 4;
        let mut ends = (start + 1..=passage.words.len().min(start + LONGEST_HINTED_VALUE)).rev();
        let is_value = |&end: &usize| {
            values::is_whole(passage, start..end)
                && values::read(&known.field, passage.part(start..end)).is_some()
        };
        let end = if may_start { ends.find(is_value) } else { None };
        found.extend(end.map(|end| start..end));
        start = end.unwrap_or(start + 1);
    }
    found
}

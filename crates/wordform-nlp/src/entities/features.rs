//! What the recogniser looks at. A change here needs a new format version and retrained models.

use super::network::inputs::Context;
use crate::model::{Word, feature, hash_text};

/// The hashes of a sentence's tags, padded with two zeros at each end to line up with its words.
pub(crate) fn hash_tags<'t>(tags: impl Iterator<Item = &'t str>) -> Vec<u64> {
    [0; 2].into_iter().chain(tags.map(hash_text)).chain([0; 2]).collect()
}

/// Calls `each` with the place of each word, and a way to get its features.
#[inline]
pub(crate) fn for_entities(
    context: &Context<'_>,
    mut each: impl FnMut(usize, &dyn Fn() -> [u64; 41]),
) {
    let &Context { words, tags, ref marks, style } = context;
    let mut run = CapitalisedRun::default();
    for (at, [before2, before, word, after, after2]) in (2..).zip(words.array_windows()) {
        let (entry, case, tag) = (&word.entry, word.case as u64, tags[at]);
        let capital = u64::from(word.is_capitalised());
        let place = u64::from(at == 2) + 2 * style;
        let cased = |value: u64, word: &Word| value << 1 | u64::from(word.is_capitalised());
        if at >= run.end {
            run = CapitalisedRun::at(words, at);
        }
        let (first, last) = (&words[run.start], &words[run.end - 1]);
        let in_run = capital << 2 | u64::from(at == run.start) << 1 | u64::from(at + 1 == run.end);
        each(at, &|| {
            [
                feature(0, [word.key]),
                feature(1, [word.key, capital]),
                feature(2, [word.shape, place]),
                feature(3, [word.suffix(2) << 8 | case]),
                feature(4, [cased(word.suffix(3), word)]),
                feature(5, [cased(word.suffix(4), word)]),
                feature(6, [cased(word.prefix(3), word)]),
                feature(7, [word.shape, word.length.min(8) as u64]),
                feature(8, [before.key, capital]),
                feature(9, [after.key, capital]),
                feature(10, [before2.key, capital]),
                feature(11, [after2.key, capital]),
                feature(12, [before.key, word.key]),
                feature(13, [word.key, after.key]),
                feature(14, [before.shape, word.shape, after.shape]),
                feature(15, [tag, case]),
                feature(16, [tags[at - 1], tag]),
                feature(17, [tag, tags[at + 1]]),
                feature(18, [entry.cluster()]),
                feature(19, [entry.broad_cluster(8) << 8 | case]),
                feature(20, [cased(entry.cluster_in_other_case(), word)]),
                feature(21, [cased(before.entry.cluster(), word)]),
                feature(22, [cased(after.entry.cluster(), word)]),
                feature(23, [entry.vector_class()]),
                feature(24, [cased(entry.broad_vector_class(), word)]),
                feature(25, [cased(before.entry.vector_class(), before)]),
                feature(26, [cased(after.entry.vector_class(), after)]),
                feature(27, [cased(entry.class(0), word)]),
                feature(28, [entry.class(1) << 16 | case << 8 | place]),
                feature(29, [cased(entry.class(2), word)]),
                feature(30, [cased(entry.class(3), word)]),
                feature(31, [cased(before.entry.class(0), before)]),
                feature(32, [cased(after.entry.class(0), after)]),
                feature(33, [cased(before.entry.class(2), before)]),
                feature(34, [cased(after.entry.class(2), after)]),
                feature(35, [cased(marks[at], word)]),
                feature(36, [words[run.start - 1].key, in_run]),
                feature(37, [words[run.end].key, in_run]),
                feature(38, [last.key, in_run]),
                feature(39, [last.entry.cluster() << 8 | in_run]),
                feature(40, [first.entry.class(0) << 8 | in_run]),
            ]
        });
    }
}

/// A run of capitalised words, or else one word. What kind of name a run is often shows only at its
/// ends: "Acme Rocket Powered Products Inc".
#[derive(Default)]
struct CapitalisedRun {
    start: usize,
    end: usize,
}

impl CapitalisedRun {
    fn at(words: &[Word], start: usize) -> Self {
        let capitalised = words[start..].iter().take_while(|word| word.is_capitalised()).count();
        Self { start, end: start + capitalised.max(1) }
    }
}

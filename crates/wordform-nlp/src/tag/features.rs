//! What the tagger looks at. A change here needs a new format version and retrained models.

use crate::model::{Case, Word, capital_style, feature, key, mix};

/// Calls `each` with each word, and a way to get the features that choose its tag. `words` includes
/// the edges.
#[inline]
pub(crate) fn for_tags(words: &[Word], mut each: impl FnMut(&Word, &dyn Fn() -> [u64; 39])) {
    let style = capital_style(words);
    let mut context = Context::new(words);
    // A short sentence with a full stop has a verb in it somewhere, which a heading need not.
    let is_brief = u64::from(
        matches!(words, [.., last, _, _] if words.len() < 16 && last.key == const { key(".") }),
    );
    for [before2, before, word, after, after2] in words.array_windows() {
        let (entry, case) = (&word.entry, word.case as u64);
        let place = u64::from(context.opens) + 2 * style;
        let uses = |word: &Word| word.entry.class(0);
        // A coarse stand-in for a neighbour, since most pairs of exact words are too rare to learn
        // from.
        let kind = |word: &Word| match word.case {
            Case::NoLetters => word.shape,
            _ => word.entry.broad_cluster(8) << 16 | uses(word),
        };
        each(word, &|| {
            [
                feature(0, [word.key]),
                feature(1, [word.key, case + 8 * u64::from(context.opens)]),
                feature(2, [word.shape, place]),
                feature(3, [word.suffix(1) << 8 | case]),
                feature(4, [word.suffix(2)]),
                feature(5, [word.suffix(3)]),
                feature(6, [word.suffix(4)]),
                feature(7, [word.prefix(3)]),
                feature(8, [word.shape, word.length.min(8) as u64]),
                feature(9, [before.key]),
                feature(10, [after.key]),
                feature(11, [before2.key]),
                feature(12, [after2.key]),
                feature(13, [before.key, word.key]),
                feature(14, [word.key, after.key]),
                feature(15, [before.key, after.key]),
                feature(16, [before2.key, before.key]),
                feature(17, [before.shape, word.shape, after.shape]),
                feature(18, [entry.cluster()]),
                feature(19, [entry.broad_cluster(6) << 8 | case]),
                feature(20, [entry.cluster_in_other_case() << 8 | case]),
                feature(21, [before.entry.cluster()]),
                feature(22, [after.entry.cluster()]),
                feature(23, [entry.vector_class()]),
                feature(24, [uses(word) << 8 | case]),
                feature(25, [uses(word), before.key]),
                feature(26, [uses(word), after.key]),
                feature(27, [uses(after) << 8 | after.case as u64]),
                feature(28, [word.key, kind(after)]),
                feature(29, [word.key, kind(before)]),
                feature(30, [after.entry.broad_cluster(6) << 8 | after2.entry.broad_cluster(6)]),
                feature(31, [before2.entry.broad_cluster(6) << 8 | before.entry.broad_cluster(6)]),
                feature(32, [entry.class(1) << 16 | case << 8 | place]),
                feature(33, [entry.class(2) << 24 | entry.class(3) << 8 | case]),
                feature(34, [context.cue(word)]),
                feature(
                    35,
                    [context.verbs_around(), word.suffix(1) << 8 | u64::from(context.opens)],
                ),
                feature(36, [context.lead, uses(word)]),
                feature(
                    37,
                    [(context.lead << 8 | context.verbs_around() << 1 | is_brief) << 16
                        | uses(word)],
                ),
                feature(38, [after.suffix(2) << 16 | word.suffix(2)]),
            ]
        });
        context.pass(word);
    }
}

/// The features that choose the universal tag of the middle of five words, given their tags.
#[inline]
pub(crate) fn for_upos(words: &[Word; 5], tags: &[usize; 7]) -> [u64; 12] {
    let [_, before, word, after, _] = words;
    let [before_tag2, before_tag, tag, next, next2, next3, next4] = tags.map(|tag| tag as u64);
    let pair = |first: u64, second: u64| first << 16 | second;
    let tagged = mix(word.key, tag);
    [
        feature(0, [pair(tag, word.case as u64)]),
        feature(1, [tagged]),
        feature(2, [tagged, next]),
        feature(3, [tagged, before_tag]),
        feature(4, [tagged, after.key]),
        feature(5, [tagged, before.key]),
        feature(6, [pair(pair(tag, next), next2)]),
        feature(7, [pair(pair(pair(tag, next), next2), next3)]),
        feature(8, [pair(pair(tag, next3), next4)]),
        feature(9, [pair(pair(tag, before_tag), before_tag2)]),
        feature(10, [word.entry.cluster(), tag]),
        feature(11, [pair(pair(tag, word.entry.class(0)), word.case as u64)]),
    ]
}

/// What lies further away than two words: quotes still open, and auxiliary verbs.
struct Context {
    /// Whether the word starts a sentence or a quotation, where a capital says little.
    opens: bool,
    open_quotes: [bool; 2],
    /// The latest auxiliary, and how many words ago it was.
    auxiliary: u64,
    distance: u64,
    auxiliaries_ahead: usize,
    /// After `and` or `or`, the class of the word before that. Otherwise, whether a determiner came
    /// in the last three words, how long ago, and whether it was singular.
    lead: u64,
    last_class: u64,
}

/// Whether the word is one of the literals, whose keys are computed at compile time.
macro_rules! is_one_of {
    ($word:expr, $($text:literal)|+) => { $(($word.key == const { key($text) }))|+ };
}

/// Auxiliaries by the form of verb that they call for.
const AUXILIARIES: [&[&str]; 3] = [
    &["is", "are", "was", "were", "am", "be", "been", "being", "'m", "'re"],
    &["has", "have", "had", "having", "'ve"],
    &[
        "do", "does", "did", "will", "would", "can", "could", "should", "may", "might", "must",
        "'ll", "'d", "ca", "wo", "shall", "let", "please",
    ],
];

/// Which family of auxiliary the word may be, from 1, or else 0.
#[inline]
fn auxiliary(word: &Word) -> u64 {
    const fn slot(key: u64) -> usize {
        (key >> 19) as usize % 512
    }
    static SLOTS: [(u64, u64); 512] = {
        let (mut slots, mut family) = ([(0, 0); 512], 0);
        while family < AUXILIARIES.len() {
            let mut rest = AUXILIARIES[family];
            while let [word, others @ ..] = rest {
                assert!(slots[slot(key(word))].1 == 0, "two auxiliaries share a slot");
                (slots[slot(key(word))], rest) = ((key(word), family as u64 + 1), others);
            }
            family += 1;
        }
        slots
    };
    let (key, family) = SLOTS[slot(word.key)];
    family * u64::from(key == word.key)
}

impl Context {
    fn new(words: &[Word]) -> Self {
        Self {
            opens: true,
            open_quotes: [false; 2],
            auxiliary: 0,
            distance: 0,
            auxiliaries_ahead: words.iter().filter(|word| auxiliary(word) != 0).count(),
            lead: 0,
            last_class: 0,
        }
    }

    /// For a quote, whether one is open; for another word, its ending with the latest auxiliary.
    #[inline]
    fn cue(&self, word: &Word) -> u64 {
        match word.key {
            key if key == const { self::key("\"") } => key ^ u64::from(self.open_quotes[0]),
            key if key == const { self::key("'") } => key ^ u64::from(self.open_quotes[1]),
            _ => word.entry.class(0) << 16 | self.auxiliary << 8 | (self.distance.min(6) / 2),
        }
    }

    #[inline]
    fn verbs_around(&self) -> u64 {
        u64::from(self.auxiliary != 0) + 2 * u64::from(self.auxiliaries_ahead > 0)
    }

    #[inline]
    fn pass(&mut self, word: &Word) {
        self.open_quotes[0] ^= is_one_of!(word, "\"");
        self.open_quotes[1] ^= is_one_of!(word, "'");
        self.opens = is_one_of!(word, "\"" | ":" | "." | "!" | "?")
            | (self.opens & (word.case == Case::NoLetters));
        let family = auxiliary(word);
        self.distance += u64::from(self.auxiliary != 0);
        if family != 0 {
            (self.auxiliary, self.distance) = (family, 0);
            self.auxiliaries_ahead -= 1;
        }
        self.lead = if is_one_of!(word, "and" | "or") {
            self.last_class << 8
        } else if is_one_of!(word, "a" | "an" | "this" | "each" | "every") {
            1
        } else if is_one_of!(word, "the" | "my" | "your" | "our" | "their" | "its" | "his") {
            2
        } else if self.lead < 5 && self.lead > 0 && word.case != Case::NoLetters {
            self.lead + 2
        } else {
            0
        };
        self.last_class = word.entry.class(0) + 1;
    }
}

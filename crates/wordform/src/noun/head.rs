//! Finds the word of a phrase or an identifier that carries its number.

use std::ops::Range;

use crate::lexicon::regular;
use crate::text::{Segments, Word};

/// In a phrase with spaces, the head comes before the first of these.
const PREPOSITIONS: &[&str] = &[
    "about", "above", "across", "after", "against", "among", "around", "at", "before", "behind",
    "below", "beneath", "between", "by", "de", "du", "during", "for", "from", "in", "inside",
    "into", "near", "of", "on", "onto", "outside", "over", "per", "since", "that", "through", "to",
    "toward", "under", "until", "upon", "versus", "via", "which", "who", "whose", "with", "within",
    "without",
];

/// Pairs whose preposition is a particle, so that they modify a later noun: `sign in attempt`.
const PARTICLE_PAIRS: &[(&str, &[&str])] = &[
    ("in", &["built", "check", "clock", "drive", "drop", "fill", "lead", "lock", "log", "logged"]),
    ("in", &["mail", "opt", "plug", "sign", "signed", "stand", "trade", "walk", "write"]),
    ("on", &["add", "carry", "follow", "hands", "log", "sign"]),
    ("to", &["go", "how", "reply", "ship", "bill", "up"]),
    ("of", &["out"]),
    ("by", &["drive", "group", "sort", "stand"]),
    ("through", &["click", "drive", "pass", "walk"]),
    ("over", &["carry", "fail", "hand", "roll", "voice"]),
];

/// Phrases of three words that modify any noun after them: `point of sale terminal`.
const MODIFIERS: &[[&str; 3]] = &[
    ["cost", "of", "living"],
    ["denial", "of", "service"],
    ["end", "of", "day"],
    ["end", "of", "file"],
    ["end", "of", "life"],
    ["end", "of", "line"],
    ["end", "of", "year"],
    ["end", "to", "end"],
    ["many", "to", "many"],
    ["many", "to", "one"],
    ["one", "to", "many"],
    ["one", "to", "one"],
    ["peer", "to", "peer"],
    ["point", "of", "sale"],
    ["proof", "of", "concept"],
    ["quality", "of", "life"],
];

/// Compounds whose last two words follow their head, however they are joined.
const TAILS: &[(&str, &[&str])] = &[
    ("in", &["arms", "charge", "chief", "fact", "law", "progress", "residence", "training"]),
    ("in", &["waiting"]),
    ("at", &["arms", "large", "law"]),
    ("to", &["be"]),
    ("de", &["camp", "lis", "sac"]),
];

/// Words that follow their noun, each with the nouns that it follows. No nouns means any.
const POSTPOSITIVES: &[(&str, &[&str])] = &[
    ("general", &["adjutant", "attorney", "auditor", "comptroller", "consul", "director"]),
    ("general", &["governor", "inspector", "postmaster", "secretary", "solicitor", "surgeon"]),
    ("public", &["notary"]),
    ("martial", &["court"]),
    ("major", &["sergeant"]),
    ("apparent", &["heir"]),
    ("presumptive", &["heir"]),
    ("royal", &["battle", "princess"]),
    ("politic", &["body"]),
    ("payable", &["account", "note"]),
    ("receivable", &["account", "note"]),
    ("laureate", &["poet"]),
    ("designate", &[]),
    ("elect", &[]),
    ("emeritus", &["professor"]),
    ("errant", &["knight"]),
    ("by", &["passer"]),
    ("up", &["runner", "summing", "washer"]),
    ("on", &["going", "hanger", "looker"]),
    ("in", &["listener", "whipper"]),
];

/// Phrases that are the same in both numbers.
const FIXED: &[[&str; 2]] = &[["heads", "up"], ["mass", "media"], ["social", "media"]];

/// The head of `text`, or `None` where it has no word that can take an ending.
#[inline]
pub(super) fn head(text: &str) -> Option<Word<'_>> {
    Word::simple(text).or_else(|| last_of_two(text)).or_else(|| head_of_phrase(text))
}

/// The second word of a name such as `order_item` or `OrderItem`, unless it may follow its head.
fn last_of_two(text: &str) -> Option<Word<'_>> {
    let bytes = text.as_bytes();
    let joint = bytes.iter().rposition(|byte| !byte.is_ascii_lowercase())?;
    let start = joint + usize::from(bytes[joint] == b'_');
    let (first, last) = (bytes[..joint].split_first()?, &bytes[start..]);
    let is_two_words = (bytes[joint] == b'_' || bytes[joint].is_ascii_uppercase())
        && (first.0.is_ascii_alphabetic() && !first.1.is_empty() && last.len() > 1)
        && first.1.iter().all(u8::is_ascii_lowercase);
    let is_last =
        |word: &str| word.len() == last.len() && word.as_bytes().eq_ignore_ascii_case(last);
    let may_follow = || {
        POSTPOSITIVES.iter().any(|(word, _)| is_last(word))
            || FIXED.iter().any(|[_, word]| is_last(word))
    };
    (is_two_words && !may_follow()).then(|| Word::new(text, start..text.len()))
}

fn head_of_phrase(text: &str) -> Option<Word<'_>> {
    let mut words = Segments::new(text);
    let first = words.next()?;

    // A remark in brackets is no part of the phrase.
    let remark = text[first.end..].find(['(', '[']).map_or(text.len(), |at| first.end + at);
    let words = std::iter::once(first).chain(words.take_while(|word| word.start < remark));
    let range = Window::at_end_of_noun(text, words).head()?;
    // `C++` and `file(s)` have no place for an ending.
    let after = &text[range.end..];
    let is_closed =
        after.starts_with(['+', '#', '%']) || after.starts_with("(s)") || after.starts_with("(es)");
    (!is_closed).then(|| Word::new(text, range))
}

/// The place in a `Window` of the word in question. Four come before it and two after.
const HERE: usize = 4;
const LAST: usize = HERE - 1;

/// Some neighbouring words. A place before the first word or after the last is an empty range.
struct Window<'a> {
    text: &'a str,
    words: [Range<usize>; HERE + 3],
}

impl<'a> Window<'a> {
    /// Slides until `HERE` is past the last word, or opens a clause about the words before it.
    fn at_end_of_noun(text: &'a str, mut words: impl Iterator<Item = Range<usize>>) -> Self {
        let mut next = || words.next().unwrap_or_default();
        let mut window =
            Self { text, words: std::array::from_fn(|at| if at < LAST { 0..0 } else { next() }) };
        while window.has(HERE) && !window.opens_clause() {
            window.words.rotate_left(1);
            window.words[HERE + 2] = next();
        }
        window
    }

    fn has(&self, at: usize) -> bool {
        !self.words[at].is_empty()
    }

    fn word(&self, at: usize) -> &'a str {
        &self.text[self.words[at].clone()]
    }

    #[inline(always)]
    fn is(&self, at: usize, word: &str) -> bool {
        self.words[at].len() == word.len() && self.word(at).eq_ignore_ascii_case(word)
    }

    fn is_any(&self, at: usize, words: &[&str]) -> bool {
        words.iter().any(|word| self.is(at, word))
    }

    /// What joins the word at `at` to the one before, if there are both.
    fn joint(&self, at: usize) -> Option<&'a str> {
        (self.has(at - 1) && self.has(at))
            .then(|| &self.text[self.words[at - 1].end..self.words[at].start])
    }

    /// Whether `HERE` is a preposition with spaces around it that describes the word before.
    fn opens_clause(&self) -> bool {
        let is_spaced =
            |at| self.joint(at).is_some_and(|joint| joint.contains(char::is_whitespace));
        let is_particle = |&(particle, verbs): &(&str, &[&str])| {
            self.is(HERE, particle) && self.is_any(LAST, verbs)
        };
        let is_modifier =
            |words: &[&str; 3]| (0..3).all(|n| self.is(LAST + n, words[n])) && self.has(HERE + 2);
        is_spaced(HERE + 1)
            && is_spaced(HERE)
            && self.is_any(HERE, PREPOSITIONS)
            && !self.is_any(LAST, &["a", "an", "the"])
            && !PARTICLE_PAIRS.iter().any(is_particle)
            && !MODIFIERS.iter().any(is_modifier)
    }

    fn head(&self) -> Option<Range<usize>> {
        let at = if !self.has(LAST - 1) {
            LAST
        } else if FIXED
            .iter()
            .any(|[first, second]| self.is(LAST - 1, first) && self.is(LAST, second))
        {
            return None;
        } else if self.ends_in_postpositive() || self.ends_in_version() {
            LAST - 1
        } else if self.has(LAST - 2) && self.ends_in_tail() {
            LAST - 2
        } else if self.has(LAST - 3) && self.is(LAST - 2, "of") && self.is(LAST - 1, "the") {
            LAST - 3
        } else {
            LAST
        };
        Some(self.words[at].clone())
    }

    fn ends_in_postpositive(&self) -> bool {
        let follows = |nouns: &[&str]| {
            let noun = Word::alone(self.word(LAST - 1));
            let (key, edit) = (noun.key(), regular::singular(noun.key()));
            nouns
                .iter()
                .any(|noun| noun.strip_prefix(&key[..key.len() - edit.cut]) == Some(edit.ending))
        };
        POSTPOSITIVES
            .iter()
            .any(|&(word, nouns)| self.is(LAST, word) && (nouns.is_empty() || follows(nouns)))
    }

    /// Whether an identifier ends as `users_2024` and `users_v2` do.
    fn ends_in_version(&self) -> bool {
        let is_number =
            |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
        let last = self.word(LAST);
        self.joint(LAST) == Some("_")
            && is_number(last.strip_prefix(['v', 'V']).unwrap_or(last))
            && self.word(LAST - 1).ends_with(char::is_alphabetic)
    }

    /// Whether the words end as `bill_of_lading` and `brother-in-law` do.
    fn ends_in_tail(&self) -> bool {
        let is_tail =
            |&(link, tails): &(&str, &[&str])| self.is(LAST - 1, link) && self.is_any(LAST, tails);
        self.is(LAST - 1, "of") && !self.is(LAST - 2, "out") || TAILS.iter().any(is_tail)
    }
}

#[test]
fn the_short_way_finds_the_same_head() {
    let words = [
        "order", "Order", "a", "A", "of", "up", "Up", "media", "social", "General", "attorney",
        "v", "IDs", "é",
    ];
    let mut found = 0;
    for (first, last) in words.iter().flat_map(|first| words.map(|last| (first, last))) {
        for text in ["_", "", "-", "__"].map(|joint| format!("{first}{joint}{last}")) {
            if let Some(head) = last_of_two(&text) {
                assert_eq!(head_of_phrase(&text).map(|head| head.as_str()), Some(head.as_str()));
                found += 1;
            }
        }
    }
    assert!(found > 20);
}

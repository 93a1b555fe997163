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

/// The head of `text`, or `None` where it has no word that can take an ending.
pub(super) fn head(text: &str) -> Option<Word<'_>> {
    let phrase = Phrase::new(text)?;
    let range = phrase.words[phrase.head()].clone();
    let after = &text[range.end..];
    // `C++` and `file(s)` have no place for an ending.
    if after.starts_with(['+', '#', '%']) || after.starts_with("(s)") || after.starts_with("(es)") {
        return None;
    }
    Some(Word::new(text, range))
}

struct Phrase<'a> {
    text: &'a str,
    words: Vec<Range<usize>>,
}

impl<'a> Phrase<'a> {
    /// The words up to any remark in brackets.
    fn new(text: &'a str) -> Option<Self> {
        let mut segments = Segments::new(text);
        let first = segments.next()?;
        let remark = text[first.end..].find(['(', '[']).map_or(text.len(), |at| first.end + at);
        let rest = segments.take_while(|word| word.start < remark);
        Some(Self { text, words: std::iter::once(first).chain(rest).collect() })
    }

    fn word(&self, at: usize) -> &'a str {
        self.words.get(at).map_or("", |range| &self.text[range.clone()])
    }

    fn is(&self, at: usize, word: &str) -> bool {
        self.word(at).eq_ignore_ascii_case(word)
    }

    fn is_any(&self, at: usize, words: &[&str]) -> bool {
        words.iter().any(|word| self.is(at, word))
    }

    fn has_space_before(&self, at: usize) -> bool {
        self.text[self.words[at - 1].end..self.words[at].start].contains(char::is_whitespace)
    }

    fn head(&self) -> usize {
        let count = self.words.len();
        let end = (1..count.saturating_sub(1)).find(|&at| self.opens_clause(at)).unwrap_or(count);
        let last = end - 1;
        if last >= 1 && self.follows_its_noun(last) {
            last - 1
        } else if last >= 2 && self.ends_compound(last) {
            last - 2
        } else if last >= 3 && self.is(last - 1, "the") && self.is(last - 2, "of") {
            last - 3
        } else {
            last
        }
    }

    /// Whether a preposition with spaces around it stands at `at` and describes the word before.
    fn opens_clause(&self, at: usize) -> bool {
        let is_particle = |&(particle, verbs): &(&str, &[&str])| {
            self.is(at, particle) && self.is_any(at - 1, verbs)
        };
        let is_modifier = |words: &[&str; 3]| {
            (0..3).all(|n| self.is(at - 1 + n, words[n])) && at + 2 < self.words.len()
        };
        self.has_space_before(at)
            && self.has_space_before(at + 1)
            && self.is_any(at, PREPOSITIONS)
            && !self.is_any(at - 1, &["a", "an", "the"])
            && !PARTICLE_PAIRS.iter().any(is_particle)
            && !MODIFIERS.iter().any(is_modifier)
    }

    fn follows_its_noun(&self, at: usize) -> bool {
        let is_before = |nouns: &[&str]| {
            let word = Word::new(self.text, self.words[at - 1].clone());
            nouns.contains(&&*regular::singular(word.key()).apply(word.key()))
        };
        POSTPOSITIVES
            .iter()
            .any(|&(word, nouns)| self.is(at, word) && (nouns.is_empty() || is_before(nouns)))
    }

    /// Whether `at` ends a compound such as `bill_of_lading` or `brother-in-law`.
    fn ends_compound(&self, at: usize) -> bool {
        let is_tail =
            |&(link, tails): &(&str, &[&str])| self.is(at - 1, link) && self.is_any(at, tails);
        self.is(at - 1, "of") && !self.is(at - 2, "out") || TAILS.iter().any(is_tail)
    }
}

//! Finds the head of a phrase or an identifier: the word that takes the plural ending.
//!
//! `phrase` first cuts off any words that follow the noun and describe it. The last word that is
//! left is the head, except in the compounds listed here, such as `brother-in-law` and
//! `attorney_general`. Those are recognised however their words are joined.

use std::ops::Range;

use super::phrase::end_of_noun;
use super::unit::rate_start;
use crate::lexicon::regular;
use crate::text::{Segments, Word};

/// The last two words of compounds such as `brother-in-law`, whose head comes just before them.
const TRAILING_PHRASES: &[(&str, &[&str])] = &[
    ("in", &["arms", "charge", "chief", "fact", "law", "progress", "residence", "training"]),
    ("in", &["waiting"]),
    ("at", &["arms", "large", "law"]),
    ("to", &["be"]),
    ("de", &["camp", "lis", "sac"]),
];

/// Words that follow their noun, as in `attorney general`, each with the nouns that it follows. An
/// empty list means any noun.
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
const UNCHANGING_PHRASES: &[[&str; 2]] = &[["heads", "up"], ["mass", "media"], ["social", "media"]];

/// The head of `text`, or `None` where it has no word that can take an ending.
#[inline]
pub(super) fn head(text: &str) -> Option<Word<'_>> {
    Word::simple(text).or_else(|| last_of_two(text)).or_else(|| head_of_phrase(text))
}

/// The second word of a name such as `order_item` or `OrderItem`. Returns `None` if the first word
/// might be the head, as in `attorney_general`.
fn last_of_two(text: &str) -> Option<Word<'_>> {
    second_word(text).map(|start| Word::new(text, start..text.len()))
}

/// Where the word that [`last_of_two`] gives starts.
#[inline]
pub(super) fn second_word(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let joint = bytes.iter().rposition(|byte| !byte.is_ascii_lowercase())?;
    let start = joint + usize::from(bytes[joint] == b'_');
    let (first, last) = (bytes[..joint].split_first()?, &bytes[start..]);
    let is_two_words = (bytes[joint] == b'_' || bytes[joint].is_ascii_uppercase())
        && (first.0.is_ascii_alphabetic() && !first.1.is_empty() && last.len() > 1)
        && first.1.iter().all(u8::is_ascii_lowercase);
    (is_two_words && !may_follow_its_head(last)).then_some(start)
}

#[inline]
fn may_follow_its_head(word: &[u8]) -> bool {
    /// For each first letter, bit `n` is set if a listed word has `n` letters. This rules out most
    /// words without a search of the lists.
    static LENGTHS: [u16; 32] = {
        let (mut lengths, mut at) = ([0; 32], 0);
        while at < POSTPOSITIVES.len() + UNCHANGING_PHRASES.len() {
            let word = match at.checked_sub(POSTPOSITIVES.len()) {
                Some(fixed) => UNCHANGING_PHRASES[fixed][1],
                None => POSTPOSITIVES[at].0,
            };
            lengths[word.as_bytes()[0] as usize % 32] |= 1 << word.len();
            at += 1;
        }
        lengths
    };
    let mut listed = POSTPOSITIVES
        .iter()
        .map(|(word, _)| word)
        .chain(UNCHANGING_PHRASES.iter().map(|[_, word]| word));
    word.len() < 16
        && LENGTHS[usize::from(word[0]) % 32] >> word.len() & 1 == 1
        && listed.any(|listed| listed.as_bytes().eq_ignore_ascii_case(word))
}

fn head_of_phrase(text: &str) -> Option<Word<'_>> {
    let mut words = Segments::new(text);
    let first = words.next()?;

    // A remark in brackets is no part of the phrase.
    let remark = text[first.end..].find(['(', '[']).map_or(text.len(), |at| first.end + at);
    let phrase = &text[..remark];
    let described = phrase.contains(char::is_whitespace).then(|| end_of_noun(phrase)).flatten();
    let end = described.or_else(|| rate_start(phrase)).unwrap_or(remark);
    let words = std::iter::once(first).chain(words.take_while(|word| word.start < end));
    let range = LastWords::at_end(text, words).head()?;
    // `C++` and `file(s)` have no place for an ending.
    let after = &text[range.end..];
    let is_closed =
        after.starts_with(['+', '#', '%']) || after.starts_with("(s)") || after.starts_with("(es)");
    (!is_closed).then(|| Word::new(text, range))
}

/// The index of the last word in a `LastWords`.
const LAST: usize = 3;

/// The last four words of a noun phrase. If it has fewer, the first ranges are empty.
struct LastWords<'a> {
    text: &'a str,
    words: [Range<usize>; LAST + 1],
}

impl<'a> LastWords<'a> {
    fn at_end(text: &'a str, words: impl Iterator<Item = Range<usize>>) -> Self {
        let mut window = Self { text, words: Default::default() };
        for word in words {
            window.words.rotate_left(1);
            window.words[LAST] = word;
        }
        window
    }

    fn has(&self, at: usize) -> bool {
        !self.words[at].is_empty()
    }

    fn word(&self, at: usize) -> &'a str {
        &self.text[self.words[at].clone()]
    }

    #[inline]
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

    fn head(&self) -> Option<Range<usize>> {
        let at = if !self.has(LAST - 1) {
            LAST
        } else if UNCHANGING_PHRASES
            .iter()
            .any(|[first, second]| self.is(LAST - 1, first) && self.is(LAST, second))
        {
            return None;
        } else if self.ends_in_postpositive() || self.ends_in_version() {
            LAST - 1
        } else if self.has(LAST - 2) && self.ends_in_trailing_phrase() {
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
    fn ends_in_trailing_phrase(&self) -> bool {
        let is_tail =
            |&(link, tails): &(&str, &[&str])| self.is(LAST - 1, link) && self.is_any(LAST, tails);
        self.is(LAST - 1, "of") && !self.is(LAST - 2, "out") || TRAILING_PHRASES.iter().any(is_tail)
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

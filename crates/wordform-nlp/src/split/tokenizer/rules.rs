//! The user's own rules, which rework what the built-in ones found.

use std::collections::HashSet;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use crate::split::chars::is_word;
use crate::split::word_list::fold;

/// The most built-in tokens that one rule can join, which keeps the search linear.
const LONGEST_JOIN: usize = 16;

type Test = Arc<dyn Fn(&str) -> bool + Send + Sync>;

#[derive(Clone, Default)]
pub(super) struct Rules {
    pub prefixes: List,
    pub suffixes: List,
    pub contractions: List,
    pub emoticons: List,
    pub abbreviations: HashSet<String>,
    pub unsplittable: HashSet<String>,
    pub tests: Vec<Test>,
}

/// Entries that add to a built-in rule, or stand in its place.
#[derive(Clone, Debug, Default)]
pub(super) struct List {
    /// Longest first.
    entries: Vec<String>,
    replaces_builtin: bool,
}

impl List {
    pub fn add(&mut self, entry: String) {
        if !entry.is_empty() {
            let place = self.entries.partition_point(|other| other.len() > entry.len());
            self.entries.insert(place, entry);
        }
    }

    pub fn replace(&mut self, entries: impl Iterator<Item = String>) {
        *self = Self { entries: Vec::new(), replaces_builtin: true };
        entries.for_each(|entry| self.add(entry));
    }

    pub fn keeps_builtin(&self) -> bool {
        !self.replaces_builtin
    }

    fn contains(&self, text: &str) -> bool {
        self.entries.iter().any(|entry| entry == text)
    }

    /// The length of the longest entry that fits a word and leaves some of it.
    fn longest(&self, word: &str, fits: impl Fn(&str) -> bool) -> Option<usize> {
        self.entries.iter().find(|entry| entry.len() < word.len() && fits(entry)).map(String::len)
    }
}

/// A token, and whether it matched a user's rule exactly and so must not be split further.
struct Piece {
    span: Range<usize>,
    is_settled: bool,
}

impl Rules {
    pub fn is_abbreviation(&self, word: &str) -> bool {
        !self.abbreviations.is_empty() && self.abbreviations.contains(&fold(word))
    }

    /// Reworks the tokens of one chunk, and adds the result to `spans`.
    pub fn apply(&self, text: &str, tokens: &[Range<usize>], spans: &mut Vec<Range<usize>>) {
        let mut pieces = self.join(text, tokens);
        let is_loose_mark =
            |piece: &&Piece| !piece.is_settled && !text[piece.span.clone()].contains(is_word);
        let is_word = |piece: &Piece| text[piece.span.clone()].contains(is_word);
        if self.suffixes.replaces_builtin
            && let Some(last) = pieces.iter().rposition(is_word)
        {
            let marks = pieces[last + 1..].iter().take_while(is_loose_mark).count();
            pieces[last].span.end = pieces[last + marks].span.end;
            pieces.drain(last + 1..last + 1 + marks);
        }
        if self.prefixes.replaces_builtin
            && let Some(first) = pieces.iter().position(is_word)
        {
            let marks = pieces[..first].iter().rev().take_while(is_loose_mark).count();
            pieces[first].span.start = pieces[first - marks].span.start;
            pieces.drain(first - marks..first);
        }
        for piece in pieces {
            if piece.is_settled {
                spans.push(piece.span);
            } else {
                self.strip(text, piece.span, spans);
            }
        }
    }

    fn is_unsplittable(&self, token: &str) -> bool {
        self.unsplittable.contains(token) || self.tests.iter().any(|test| test(token))
    }

    /// Joins each longest run of tokens that a rule names.
    fn join(&self, text: &str, mut tokens: &[Range<usize>]) -> Vec<Piece> {
        let lists = [&self.emoticons, &self.prefixes, &self.suffixes];
        let mut pieces = Vec::with_capacity(tokens.len());
        while let Some(first) = tokens.first() {
            let is_named = |count: &usize| {
                let run = &text[first.start..tokens[count - 1].end];
                self.is_unsplittable(run) || lists.iter().any(|list| list.contains(run))
            };
            let named = (1..=tokens.len().min(LONGEST_JOIN)).rev().find(is_named);
            let count = named.unwrap_or(1);
            pieces.push(Piece {
                span: first.start..tokens[count - 1].end,
                is_settled: named.is_some(),
            });
            tokens = &tokens[count..];
        }
        pieces
    }

    /// Splits the user's prefixes, suffixes and contractions off a word.
    fn strip(&self, text: &str, mut span: Range<usize>, spans: &mut Vec<Range<usize>>) {
        let mut endings = Vec::new();
        loop {
            let word = &text[span.clone()];
            if let Some(size) = self.prefixes.longest(word, |prefix| word.starts_with(prefix)) {
                spans.push(span.start..span.start + size);
                span.start += size;
            } else if let Some(size) = self.ending(word) {
                endings.push(span.end - size..span.end);
                span.end -= size;
            } else {
                break;
            }
        }
        spans.push(span);
        spans.extend(endings.into_iter().rev());
    }

    fn ending(&self, word: &str) -> Option<usize> {
        let contraction = |entry: &String| {
            let (start, _) = word.char_indices().nth_back(entry.chars().count() - 1)?;
            (start > 0 && fold(&word[start..]) == fold(entry)).then_some(word.len() - start)
        };
        let suffix = self.suffixes.longest(word, |suffix| word.ends_with(suffix));
        suffix.or_else(|| self.contractions.entries.iter().find_map(contraction))
    }
}

impl fmt::Debug for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rules")
            .field("prefixes", &self.prefixes)
            .field("suffixes", &self.suffixes)
            .field("contractions", &self.contractions)
            .field("emoticons", &self.emoticons)
            .field("abbreviations", &self.abbreviations)
            .field("unsplittable", &self.unsplittable)
            .finish_non_exhaustive()
    }
}

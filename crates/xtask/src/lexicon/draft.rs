//! Shrinks a list of every known word's right entry to a small table.
//!
//! A word that the spelling rule gets right needs no line. Of the rest, words that share an ending
//! (or a beginning) and an entry become one line for that affix. Each word that is still wrong gets
//! a line of its own.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

use super::edit::Edit;
use super::index;
use super::table::{BEGINNING, ENDING, LONGEST_AFFIX, REGULAR, SHORTEST_ENDING, Table};

/// A learned affix must fix this many words, and two more for each that it breaks, or it is more
/// likely chance than a pattern.
const MIN_WORDS_FIXED: usize = 3;
const LONGEST_LEARNED_AFFIX: usize = 8;

/// How a known word counts when affixes are learned, and whether the table must get it right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It must come out right, and unknown words are likely to be like it.
    Typical,
    /// It must come out right, but says nothing about other words.
    Exception,
    /// It is too rare to be worth an entry, but shows a pattern.
    Evidence,
}

struct Known {
    /// The right entries, the best first.
    entries: Vec<String>,
    role: Role,
}

impl Known {
    fn accepts(&self, entry: &str) -> bool {
        self.entries.iter().any(|right| right == entry)
    }
}

pub struct Draft {
    pub name: &'static str,
    /// Whether affixes match the end of a word or its start: `ENDING` or `BEGINNING`.
    mark: u8,
    /// The entry that the spelling rules alone would give a word.
    rule: fn(&str) -> String,
    words: BTreeMap<String, Known>,
    affixes: BTreeMap<String, String>,
}

impl Draft {
    pub fn by_ending(name: &'static str, rule: fn(&str) -> String) -> Self {
        Self { name, mark: ENDING, rule, words: BTreeMap::new(), affixes: BTreeMap::new() }
    }

    pub fn by_beginning(name: &'static str, rule: fn(&str) -> String) -> Self {
        Self { mark: BEGINNING, ..Self::by_ending(name, rule) }
    }

    pub fn words_known(&self) -> usize {
        self.words.values().filter(|known| known.role != Role::Evidence).count()
    }

    pub fn knows(&self, word: &str) -> bool {
        self.words.contains_key(word)
    }

    /// Records the right entry for `word`, unless it already has one. So add the best source first.
    pub fn add(&mut self, word: &str, entry: String, role: Role) {
        self.add_any_of(word, vec![entry], role);
    }

    pub fn add_any_of(&mut self, word: &str, mut entries: Vec<String>, role: Role) {
        if entries.contains(&(self.rule)(word)) {
            entries.insert(0, REGULAR.to_owned());
        }
        self.words.entry(word.to_owned()).or_insert(Known { entries, role });
    }

    /// Records an override, which as an affix also holds for unknown words.
    pub fn add_override(&mut self, word: &str, entry: String, is_affix: bool) {
        if is_affix && (self.mark == BEGINNING || word.len() >= SHORTEST_ENDING) {
            self.add_affix(word, entry.clone());
        }
        self.add(word, entry, Role::Exception);
    }

    pub fn add_affix(&mut self, affix: &str, entry: String) {
        self.affixes.entry(affix.to_owned()).or_insert(entry);
    }

    /// The table's lines and its index, checked against every known word.
    pub fn compile(mut self) -> Result<(String, Vec<u8>)> {
        let shortest = if self.mark == ENDING { SHORTEST_ENDING } else { 2 };
        (shortest..=LONGEST_LEARNED_AFFIX).for_each(|length| self.learn_affixes(length));
        self.drop_redundant_affixes();
        self.finish(BTreeMap::new())
    }

    /// The lines of a committed table, corrected where this draft disagrees, and their index.
    pub fn patch(mut self, committed: &str) -> Result<(String, Vec<u8>)> {
        let new_affixes = std::mem::take(&mut self.affixes);
        let mut words = BTreeMap::new();
        for (key, entry) in committed.lines().filter_map(|line| line.split_once(' ')) {
            match key.strip_prefix(char::from(self.mark)) {
                Some(affix) => self.affixes.insert(affix.to_owned(), entry.to_owned()),
                None => words.insert(key.to_owned(), entry.to_owned()),
            };
        }
        for (affix, entry) in new_affixes {
            if !self.is_redundant(&affix, &entry) {
                self.affixes.insert(affix, entry);
            }
        }
        words.retain(|word, entry| self.words.get(word).is_none_or(|known| known.accepts(entry)));
        self.finish(words)
    }

    /// Adds to `words` each known word that the affixes get wrong, and checks the table.
    fn finish(&self, mut words: BTreeMap<String, String>) -> Result<(String, Vec<u8>)> {
        let required = || self.words.iter().filter(|(_, known)| known.role != Role::Evidence);
        for (word, known) in required().filter(|(word, known)| !known.accepts(self.guess(word).1)) {
            words.entry(word.clone()).or_insert_with(|| known.entries[0].clone());
        }
        let mut lines = String::new();
        for (affix, entry) in &self.affixes {
            ensure!(affix.len() <= LONGEST_AFFIX, "the affix `{affix}` is too long");
            lines += &format!("{}{affix} {entry}\n", char::from(self.mark));
        }
        lines.extend(words.iter().map(|(word, entry)| format!("{word} {entry}\n")));
        let index = index::build(&lines)?;
        let table = Table { lines: &lines, index: &index };
        for (word, known) in required() {
            let found = if self.mark == ENDING {
                table.find(word)
            } else {
                table.find_by_beginning(word, u16::MAX)
            };
            ensure!(known.accepts(found.unwrap_or(REGULAR)), "`{word}` is not found");
        }
        Ok((lines, index))
    }

    fn affix_of<'a>(&self, word: &'a str, length: usize) -> Option<&'a str> {
        match self.mark {
            ENDING => word.get(word.len().checked_sub(length)?..),
            _ => word.get(..length),
        }
    }

    /// The length and the entry of the longest affix that covers `word`.
    pub fn guess(&self, word: &str) -> (usize, &str) {
        let entry = |length| Some((length, &**self.affixes.get(self.affix_of(word, length)?)?));
        (1..=word.len().min(LONGEST_AFFIX)).rev().find_map(entry).unwrap_or((0, REGULAR))
    }

    /// Adds each affix of this length that is worth an entry.
    fn learn_affixes(&mut self, length: usize) {
        let mut groups: BTreeMap<&str, Vec<(&Known, bool)>> = BTreeMap::new();
        for (word, known) in &self.words {
            let (covered_by, guess) = self.guess(word);
            if let Some(affix) = self.affix_of(word, length).filter(|_| covered_by < length) {
                groups.entry(affix).or_default().push((known, known.accepts(guess)));
            }
        }
        let mut learned = Vec::new();
        for (affix, group) in groups {
            // An `Exception` counts against an affix that would break it, but never in favour of
            // one.
            let voters = group.iter().filter(|(known, _)| known.role != Role::Exception);
            let mut votes: BTreeMap<&str, usize> = BTreeMap::new();
            for entry in voters.clone().flat_map(|(known, _)| &known.entries) {
                *votes.entry(entry).or_default() += 1;
            }
            let best = votes.into_iter().max_by_key(|&(entry, votes)| (votes, entry == REGULAR));
            let Some((entry, votes)) = best else { continue };
            let mended = voters.clone().filter(|(known, right)| !right && known.accepts(entry));
            let broken = group.iter().filter(|(known, right)| *right && !known.accepts(entry));
            if mended.count() >= 2 * broken.count() + MIN_WORDS_FIXED
                && 3 * votes >= 2 * voters.count()
            {
                learned.push((affix.to_owned(), entry.to_owned()));
            }
        }
        self.affixes.extend(learned);
    }

    fn drop_redundant_affixes(&mut self) {
        for (affix, entry) in self.affixes.clone() {
            self.affixes.remove(&affix);
            if !self.is_redundant(&affix, &entry) {
                self.affixes.insert(affix, entry);
            }
        }
    }

    /// Whether the other affixes and the rules already give the entry that this affix would.
    fn is_redundant(&self, affix: &str, entry: &str) -> bool {
        let longer =
            if self.mark == ENDING { format!("over{affix}") } else { format!("{affix}ate") };
        match self.guess(affix).1 {
            REGULAR => {
                entry == REGULAR || [affix, &longer].iter().all(|word| (self.rule)(word) == entry)
            }
            guess => guess == entry,
        }
    }
}

/// The edit from `from` to `to`, as the tables write it: `2ves` for `knife` and `knives`.
pub fn column(from: &str, to: &str) -> String {
    let shared = from.bytes().zip(to.bytes()).take_while(|(a, b)| a == b).count();
    let (cut, ending) = (from.len() - shared, &to[shared..]);
    let doubled = from.chars().next_back().and_then(|last| ending.strip_prefix(last));
    let column = match doubled {
        Some(ending @ ("ed" | "er" | "es" | "est" | "ing")) if cut == 0 => format!("+{ending}"),
        _ => format!("{cut}{ending}"),
    };
    assert_eq!(Edit::read(&column).apply(from), to, "`{from}` is too unlike `{to}` for an edit");
    column
}

/// The column for what a rule does to `word`.
pub fn rule_column(word: &str, edit: Edit<'_>) -> String {
    if edit.is_none() { "0".to_owned() } else { column(word, &edit.apply(word)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_holds_patterns_and_exceptions_but_no_regular_word() {
        let mut draft = Draft::by_ending("test", |_| "0s".to_owned());
        for word in ["fireman", "postman", "seaman", "chairman", "workman", "oarsman"] {
            draft.add(word, "2en".to_owned(), Role::Typical);
        }
        draft.add("human", "0s".to_owned(), Role::Typical);
        draft.add("cat", "0s".to_owned(), Role::Typical);
        draft.add("ox", column("ox", "oxen"), Role::Exception);
        let (lines, index) = draft.compile().unwrap();
        assert_eq!(lines, "-man 2en\nhuman =\nox 0en\n");
        assert_eq!(Table { lines: &lines, index: &index }.find("snowman"), Some("2en"));
    }
}

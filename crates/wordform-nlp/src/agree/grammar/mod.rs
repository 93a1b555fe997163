//! A small weighted grammar that finds a sentence's subject and the verbs that agree with it.
//!
//! The tagger and the parser often take a verb for a noun in a message as terse as `The build
//! server needs a restart`, and one slip would spoil the text. So their answers count here as
//! evidence: the reading that wins is the one that obeys agreement and goes against them least.

mod nouns;
mod sentences;
mod verbs;

use std::cell::OnceCell;

use super::lists::List;
use super::paths::{Path, Paths};
use super::roles::Role;
use super::word::{NUMBERS, Number, Place, Word};

/// A phrase that costs more than this is no use to any reading.
const MAX_PHRASE_COST: i32 = 24;
/// A reading that costs more than this as far as its main verb is not acted on.
const MAX_DOUBT: i32 = 10;
/// The cost of going against the parser.
const MISPLACED: i32 = 1;

/// The parts of a sentence in which nothing agrees with its subject. Each is worked out once for
/// each word that it may start at.
#[derive(Clone, Copy)]
enum Phrase {
    Object,
    Complement,
    Adjunct,
    Infinitive,
    Clause,
}

const PHRASES: usize = Phrase::Clause as usize + 1;

/// Whose verbs are being read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Owner {
    Subject,
    Other,
}

struct Grammar<'a> {
    words: &'a [Word<'a>],
    phrases: Vec<[OnceCell<Paths>; PHRASES]>,
}

/// The best reading and its subject's number, if it has a subject and is good enough to act on.
pub(super) fn read(words: &[Word<'_>]) -> Option<(Path, Number)> {
    let grammar = Grammar { words, phrases: vec![Default::default(); words.len()] };
    let start = grammar.opening(&Paths::starting_at(0));
    let whole = |paths: Paths| {
        let ends = paths.many(|p| grammar.word(p, Role::Punctuation));
        ends.iter().find(|path| path.at == words.len()).copied()
    };
    let readings =
        NUMBERS.map(|number| Some((whole(grammar.with_subject(&start, number))?, number)));
    let (best, number) = match readings {
        [Some((singular, _)), Some((plural, _))] if singular.cost == plural.cost => return None,
        _ => readings.into_iter().flatten().min_by_key(|(path, _)| path.cost)?,
    };
    let rival = whole(grammar.without_subject(&start)).map_or(i32::MAX, |path| path.cost);
    // What follows the main verb may stray further from the grammar than what leads to it.
    let is_sure =
        best.doubt.unwrap_or(best.cost) <= MAX_DOUBT && best.cost <= MAX_DOUBT + words.len() as i32;
    (is_sure && best.cost < rival).then_some((best, number))
}

impl Grammar<'_> {
    fn word(&self, paths: &Paths, role: Role) -> Paths {
        paths.then(|at| Some((at + 1, self.words.get(at)?.cost(role)?)))
    }

    /// One of the words in a list with spaces between them.
    fn one_of(&self, paths: &Paths, words: &'static str) -> Paths {
        self.word(paths, Role::OneOf(List(words)))
    }

    /// Any run of words that `allowed` admits, for free.
    fn skip(&self, paths: &Paths, allowed: impl Fn(&Word<'_>) -> bool) -> Paths {
        paths.then(|at| {
            let length = self.words[at..].iter().take_while(|word| allowed(word)).count();
            (at..=at + length).map(|end| (end, 0))
        })
    }

    fn next_is(&self, path: &Path, words: &'static str) -> bool {
        self.words.get(path.at).is_some_and(|word| List(words).has(&word.lower))
    }

    fn adverbs(&self, paths: &Paths) -> Paths {
        paths.many(|p| self.word(p, Role::Adverb))
    }

    /// Charges the paths whose last word the parser put somewhere else.
    fn placed(&self, paths: Paths, place: Place) -> Paths {
        paths
            .with(|path| path.cost += MISPLACED * i32::from(self.words[path.at - 1].place != place))
    }

    fn phrase(&self, paths: &Paths, phrase: Phrase) -> Paths {
        paths.then(|at| {
            let known = self.phrases.get(at).map(|phrases| {
                phrases[phrase as usize].get_or_init(|| {
                    let start = Paths::starting_at(at);
                    let ends = match phrase {
                        Phrase::Object => self.object(&start),
                        Phrase::Complement => self.complement(&start),
                        Phrase::Adjunct => self.adjunct(&start),
                        Phrase::Infinitive => self.infinitive(&start),
                        Phrase::Clause => self.clause(&start),
                    };
                    ends.keep(|path| path.at > at && path.cost <= MAX_PHRASE_COST)
                })
            });
            known.into_iter().flat_map(Paths::iter).map(|end| (end.at, end.cost))
        })
    }
}

/// The better reading of the two numbers.
fn either_number(part: impl Fn(Number) -> Paths) -> Paths {
    part(Number::Singular).or(part(Number::Plural))
}

//! A small weighted grammar that finds a sentence's subject and the verbs that agree with it.
//!
//! In `The build server needs a restart`, the subject's head is `server` and its verb is `needs`.
//! The tagger and the parser often take a verb for a noun in a message as terse as this, and one
//! mistake would spoil the text. So their answers are only evidence here. The grammar tries every
//! reading in which subject and verb agree, adds a cost wherever one goes against that evidence or
//! is unusual English, and takes the cheapest.
//!
//! Each rule is a method that extends a set of partial readings (`Paths`) over more words, as a
//! parser combinator does. `sentences`, `nouns` and `verbs` hold the rules, `weights` holds their
//! costs, and `places` gives the parser's evidence.

mod nouns;
mod places;
mod sentences;
mod verbs;
mod weights;

use std::cell::OnceCell;

use self::places::{Place, places};
use self::weights::*;
use super::lists::List;
use super::paths::{Path, Paths};
use super::roles::{Role, cost_if};
use super::word::{NUMBERS, Number, Word};
use crate::Parser;

/// The parts of a sentence in which nothing agrees with its subject. Their readings are cached for
/// each word that they may start at.
#[derive(Clone, Copy)]
enum Phrase {
    Object,
    Complement,
    Adjunct,
    Infinitive,
    Clause,
}

const PHRASES: usize = Phrase::Clause as usize + 1;

/// Whether the verbs being read belong to the subject that is sought, or to another noun.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Owner {
    Subject,
    Other,
}

struct Grammar<'a> {
    words: &'a [Word<'a>],
    places: Vec<Place>,
    phrases: Vec<[OnceCell<Paths>; PHRASES]>,
}

/// The best reading and its subject's number, if it has a subject and is good enough to act on.
pub(super) fn read<'a>(words: &'a [Word<'a>], parser: &Parser) -> Option<(Path, Number)> {
    let grammar = Grammar::new(words, Some(parser));
    let start = grammar.opening(&Paths::starting_at(0));
    let whole = |paths: Paths| grammar.whole(&paths);
    let readings =
        NUMBERS.map(|number| Some((whole(grammar.with_subject(&start, number))?, number)));
    let (best, number) = match readings {
        [Some((singular, _)), Some((plural, _))] if singular.cost == plural.cost => return None,
        _ => readings.into_iter().flatten().min_by_key(|(path, _)| path.cost)?,
    };
    let rival = whole(grammar.without_subject(&start)).map_or(i32::MAX, |path| path.cost);
    // The limit is strict as far as the main verb. The rest matters less to agreement, so the whole
    // sentence may cost one more for each word.
    let is_sure =
        best.doubt.unwrap_or(best.cost) <= MAX_DOUBT && best.cost <= MAX_DOUBT + words.len() as i32;
    (is_sure && best.cost < rival).then_some((best, number))
}

/// The verbs that agree with the noun at `head`, which is written in `number`. They are the verbs
/// of its relative clause (`that fails`) and, if it may be a subject, its main verbs.
pub(super) fn verbs_of<'a>(
    words: &'a [Word<'a>],
    parser: &Parser,
    head: usize,
    number: Number,
    may_be_subject: bool,
) -> Vec<usize> {
    // The parse only tells which subject a verb after `and` or a comma belongs to, so most phrases
    // need none.
    let is_coordinated = words[head..].iter().any(|word| word.is("and or but ,"));
    let grammar = Grammar::new(words, (may_be_subject && is_coordinated).then_some(parser));
    let phrase = grammar.attached(&Paths::starting_at(head + 1), number);
    let mut readings = grammar.trailing_phrases(&phrase);
    if may_be_subject {
        let verbless = readings.cost(cost_if(grammar.is_finished(), FRAGMENT + FINISHED_FRAGMENT));
        readings = grammar.predicate(&phrase, number, Owner::Subject).or(verbless);
    }
    let best = grammar.whole(&readings).filter(|path| path.doubt.unwrap_or(0) <= MAX_DOUBT);
    best.map(|path| path.agreeing_verbs().collect()).unwrap_or_default()
}

impl<'a> Grammar<'a> {
    fn new(words: &'a [Word<'a>], parser: Option<&Parser>) -> Self {
        let places =
            parser.map_or_else(|| vec![Place::Elsewhere; words.len()], |p| places(words, p));
        Self { words, places, phrases: vec![Default::default(); words.len()] }
    }

    /// The reading that has nothing but punctuation left over.
    fn whole(&self, paths: &Paths) -> Option<Path> {
        let ends = paths.many(|p| self.word(p, Role::Punctuation));
        ends.iter().find(|path| path.at == self.words.len()).copied()
    }

    fn word(&self, paths: &Paths, role: Role) -> Paths {
        paths.then(|at| Some((at + 1, self.words.get(at)?.cost(role)?)))
    }

    /// One of the words in a list with spaces between them.
    fn one_of(&self, paths: &Paths, words: &'static str) -> Paths {
        self.word(paths, Role::OneOf(List(words)))
    }

    /// Skips any run of words that `allowed` accepts, at no cost.
    fn skip(&self, paths: &Paths, allowed: impl Fn(&Word<'_>) -> bool) -> Paths {
        paths.then(|at| {
            let length = self.words[at..].iter().take_while(|word| allowed(word)).count();
            (at..=at + length).map(|end| (end, 0))
        })
    }

    fn next_is(&self, path: &Path, words: &'static str) -> bool {
        self.words.get(path.at).is_some_and(|word| word.is(words))
    }

    fn adverbs(&self, paths: &Paths) -> Paths {
        paths.many(|p| self.word(p, Role::Adverb))
    }

    /// Adds a cost to each path whose last word the parser did not put in `place`.
    fn placed(&self, paths: Paths, place: Place) -> Paths {
        paths.with(|path| path.cost += cost_if(self.places[path.at - 1] != place, MISPLACED))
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

/// Reads a part as both singular and plural, and keeps the cheaper readings.
fn either_number(part: impl Fn(Number) -> Paths) -> Paths {
    part(Number::Singular).or(part(Number::Plural))
}

//! Verbs, and what follows them.

use super::{Grammar, MISPLACED, Owner, Phrase, either_number};
use crate::agree::lists;
use crate::agree::paths::Paths;
use crate::agree::roles::Role;
use crate::agree::word::{Form, Number, Place};

/// The auxiliaries that show number.
#[derive(Clone, Copy)]
pub(super) enum Auxiliary {
    Be,
    Have,
    Do,
}

/// The cost of an auxiliary in the wrong number, as in `3 files is`.
const DISCORD: i32 = 8;

impl Grammar<'_> {
    /// Notes that the last word agrees with its owner.
    pub(super) fn agreeing(paths: Paths, owner: Owner) -> Paths {
        paths.with(|path| path.verbs |= u128::from(owner == Owner::Subject) << (path.at - 1))
    }

    pub(super) fn auxiliary(
        &self,
        start: &Paths,
        verb: Auxiliary,
        number: Number,
        owner: Owner,
    ) -> Paths {
        let (singular, plural) = match verb {
            Auxiliary::Be => ("is was 's", "are were 're am 'm"),
            Auxiliary::Have => ("has", "have 've"),
            Auxiliary::Do => ("does", "do"),
        };
        let (right, wrong) =
            if number == Number::Singular { (singular, plural) } else { (plural, singular) };
        let found =
            self.one_of(start, right).or(self.one_of(start, wrong).cost(DISCORD)).with(|path| {
                let word = &self.words[path.at - 1];
                path.cost += if word.tag == "POS" { 5 } else { i32::from(word.tag == "VB") };
            });
        // `I was`.
        let first_person = self
            .one_of(&start.clone().keep(|p| p.at > 0 && self.words[p.at - 1].lower == "i"), "was");
        Self::agreeing(found.or(first_person), owner)
    }

    /// `not yet been saved`
    pub(super) fn participles(&self, start: &Paths) -> Paths {
        start.many(|p| {
            let verb = |form| self.word(p, Role::Verb(form));
            verb(Form::Participle).or(verb(Form::Gerund)).or(self.word(p, Role::Adverb))
        })
    }

    pub(super) fn completed(&self, verb: &Paths) -> Paths {
        verb.maybe(|p| self.phrase(p, Phrase::Complement))
    }

    /// One finite verb and its complements.
    fn finite(&self, start: &Paths, number: Number, owner: Owner) -> Paths {
        let auxiliary = |verb| self.auxiliary(start, verb, number, owner);
        let perfect =
            auxiliary(Auxiliary::Be).or(auxiliary(Auxiliary::Have)).or(self.one_of(start, "had"));
        let present = Self::agreeing(self.word(start, Role::Verb(Form::Present(number))), owner);
        // `installed by` is a participle.
        let past = self.word(start, Role::Verb(Form::Past)).with(|path| {
            path.cost += 5 * i32::from(self.next_is(path, "by"));
        });
        let simple = present.or(past);
        let modal = self.adverbs(&auxiliary(Auxiliary::Do).or(self.word(start, Role::Modal)));
        let [perfect, simple, modal] = [perfect, simple, modal].map(|verb| {
            verb.with(|path| {
                path.doubt = path.doubt.or((owner == Owner::Subject).then_some(path.cost));
            })
        });
        let verb = self.participles(&perfect).or(simple).or(modal.clone().cost(3));
        self.phrase(&modal, Phrase::Infinitive).or(self.completed(&verb))
    }

    /// `starts, runs and then stops`
    pub(super) fn predicate(&self, subject: &Paths, number: Number, owner: Owner) -> Paths {
        self.adverbs(subject).then_all(|p| self.finite(p, number, owner)).many(|p| {
            let next = self.adverbs(&self.link(p)).with(|path| {
                let joins_root =
                    self.words.get(path.at).is_some_and(|word| word.place == Place::Conjunct);
                path.cost += if joins_root == (owner == Owner::Subject) { 0 } else { MISPLACED };
                path.cost += i32::from(owner == Owner::Subject && !joins_root);
            });
            next.then_all(|p| self.finite(p, number, owner))
        })
    }

    /// `,`, `and` or `, and`.
    fn link(&self, start: &Paths) -> Paths {
        let comma = self.one_of(start, ",");
        let conjunction =
            self.word(&start.clone().or(comma.clone()), Role::OneOf(lists::CONJUNCTIONS));
        conjunction.or(comma.cost(1))
    }

    /// `be opened or print it`
    pub(super) fn infinitive(&self, start: &Paths) -> Paths {
        let verb = self.word(&self.adverbs(start), Role::Verb(Form::Base));
        let auxiliary = verb.clone().keep(|path| self.words[path.at - 1].is_closed);
        let one = self.completed(&verb.or(self.participles(&auxiliary)));
        one.maybe(|p| self.phrase(&self.link(p), Phrase::Infinitive))
    }

    /// All that follows a verb: its objects, and then anything else.
    pub(super) fn complement(&self, verb: &Paths) -> Paths {
        let object = self.phrase(&self.adverbs(verb), Phrase::Object).with(|path| {
            let is_bare = verb.iter().any(|start| start.at + 1 == path.at);
            path.cost += 6 * i32::from(is_bare && self.words[path.at - 1].wants_determiner());
        });
        let second = self.phrase(&object, Phrase::Object).with(|path| {
            path.cost += if self.words[path.at - 1].tag == "PRP" { 5 } else { 2 };
        });
        verb.clone().or(object).or(second).many(|p| self.phrase(p, Phrase::Adjunct))
    }

    pub(super) fn adjunct(&self, start: &Paths) -> Paths {
        let joined = self.link(start);
        let loose = start.clone().or(joined.clone());
        let participle = self.word(&loose, Role::Verb(Form::Participle)).cost(2);
        let gerund = self.word(&loose, Role::Verb(Form::Gerund)).cost(1);
        let opener = self.word(&loose, Role::OneOf(lists::SUBORDINATORS));
        let relative = self.word(&loose, Role::OneOf(lists::RELATIVES));
        let pause = self.one_of(start, ": ; - -- – — . ! ... …");
        let new_clause = self.adverbs(&opener.clone().or(joined.clone()).or(pause.clone()));
        let time = self.one_of(start, "every each next last this");
        (self.word(&loose, Role::Adverb))
            .or(self.word(&loose, Role::Adjective).cost(1))
            .or(self.prepositional(&loose))
            .or(self.word(start, Role::Preposition).cost(2))
            .or(self.phrase(&self.one_of(&loose, "to"), Phrase::Infinitive))
            .or(self.phrase(&joined.clone().or(pause.clone()).or(time), Phrase::Object))
            .or(self.phrase(start, Phrase::Object).cost(5))
            .or(self.completed(&participle.or(gerund)))
            .or(self.phrase(&new_clause.or(start.clone().cost(3)), Phrase::Clause))
            .or(either_number(|number| self.predicate(&relative, number, Owner::Other)).cost(1))
            .or(self.phrase(&self.one_of(&loose, "please so").or(pause), Phrase::Infinitive))
            .or(self.phrase(&self.one_of(start, ","), Phrase::Infinitive).cost(4))
            .or(opener.cost(3))
            .or(self.bracketed(start))
            .or(self.word(start, Role::Punctuation).cost(2))
            .or(self.word(start, Role::Stray))
    }

    /// A clause with a subject of its own.
    pub(super) fn clause(&self, start: &Paths) -> Paths {
        either_number(|number| {
            let noun = self.noun_phrase(start, Some(number)).many(|p| self.word(p, Role::Label));
            let pronoun =
                self.word(start, Role::Pronoun(Some(number))).or(self.one_of(start, "there"));
            self.predicate(&noun.or(pronoun).many(|p| self.prepositional(p)), number, Owner::Other)
        })
    }
}

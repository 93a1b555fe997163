//! Verbs, and what follows them.

use super::weights::*;
use super::{Grammar, Owner, Phrase, Place, either_number};
use crate::agree::lists;
use crate::agree::paths::Paths;
use crate::agree::roles::{Role, cost_if};
use crate::agree::word::{Form, Number};

/// The auxiliaries that show number.
#[derive(Clone, Copy)]
pub(super) enum Auxiliary {
    Be,
    Have,
    Do,
}

impl Grammar<'_> {
    /// Records the last word as a verb that agrees with the subject, if `owner` is the subject.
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
            Auxiliary::Be => ("is was 's is/are was/were", "are were 're am 'm is/are was/were"),
            Auxiliary::Have => ("has has/have", "have 've has/have"),
            Auxiliary::Do => ("does does/do", "do does/do"),
        };
        let (right, wrong) =
            if number == Number::Singular { (singular, plural) } else { (plural, singular) };
        let found = self
            .one_of(start, right)
            .or(self.one_of(start, wrong).cost(WRONG_NUMBER))
            .with(|path| {
                let word = &self.words[path.at - 1];
                path.cost += cost_if(word.tag == "POS", POSSESSIVE_AS_VERB)
                    + cost_if(word.tag == "VB", SECOND_CHOICE);
            });
        // `I` takes plural verbs (`I have`), except in `I was`.
        let first_person = self
            .one_of(&start.clone().keep(|p| p.at > 0 && self.words[p.at - 1].lower == "i"), "was");
        Self::agreeing(found.or(first_person), owner)
    }

    /// Any run of participles and adverbs after an auxiliary: `not yet been saved`.
    pub(super) fn participles(&self, start: &Paths) -> Paths {
        start.many(|p| {
            let verb = |form| self.word(p, Role::Verb(form));
            verb(Form::Participle).or(verb(Form::Gerund)).or(self.word(p, Role::Adverb))
        })
    }

    pub(super) fn completed(&self, verb: &Paths) -> Paths {
        verb.maybe(|p| self.phrase(p, Phrase::Complement))
    }

    /// One verb with a tense, and all that follows it.
    fn finite(&self, start: &Paths, number: Number, owner: Owner) -> Paths {
        let auxiliary = |verb| self.auxiliary(start, verb, number, owner);
        let perfect =
            auxiliary(Auxiliary::Be).or(auxiliary(Auxiliary::Have)).or(self.one_of(start, "had"));
        let present = Self::agreeing(self.word(start, Role::Verb(Form::Present(number))), owner);
        let past = self.word(start, Role::Verb(Form::Past)).with(|path| {
            path.cost += cost_if(self.next_is(path, "by"), PAST_BEFORE_BY);
        });
        let simple = present.or(past);
        let modal = self.adverbs(&auxiliary(Auxiliary::Do).or(self.word(start, Role::Modal)));
        let [perfect, simple, modal] = [perfect, simple, modal].map(|verb| {
            verb.with(|path| {
                path.doubt = path.doubt.or((owner == Owner::Subject).then_some(path.cost));
            })
        });
        let verb = self.participles(&perfect).or(simple).or(modal.clone().cost(ELLIPSIS));
        self.phrase(&modal, Phrase::Infinitive).or(self.completed(&verb))
    }

    /// All that is said of a subject, which may have several verbs: `starts, runs and then stops`.
    pub(super) fn predicate(&self, subject: &Paths, number: Number, owner: Owner) -> Paths {
        self.adverbs(subject).then_all(|p| self.finite(p, number, owner)).many(|p| {
            let next = self.adverbs(&self.link(p)).with(|path| {
                let joins_root = self.places.get(path.at) == Some(&Place::Conjunct);
                path.cost += cost_if(joins_root != (owner == Owner::Subject), MISPLACED);
                path.cost += cost_if(owner == Owner::Subject && !joins_root, SECOND_CHOICE);
            });
            next.then_all(|p| self.finite(p, number, owner))
        })
    }

    /// What joins two verbs or phrases: `,`, `and` or `, and`.
    fn link(&self, start: &Paths) -> Paths {
        let comma = self.one_of(start, ",");
        let conjunction =
            self.word(&start.clone().or(comma.clone()), Role::OneOf(lists::CONJUNCTIONS));
        conjunction.or(comma.cost(SECOND_CHOICE))
    }

    /// Verbs in their base form, as after `to` or `can`: `be opened or print it`.
    pub(super) fn infinitive(&self, start: &Paths) -> Paths {
        let verb = self.word(&self.adverbs(start), Role::Verb(Form::Base));
        let auxiliary = verb.clone().keep(|path| self.words[path.at - 1].is_closed());
        let one = self.completed(&verb.or(self.participles(&auxiliary)));
        one.maybe(|p| self.phrase(&self.link(p), Phrase::Infinitive))
    }

    /// All that follows a verb: its objects, and then anything else.
    pub(super) fn complement(&self, verb: &Paths) -> Paths {
        let object = self.phrase(&self.adverbs(verb), Phrase::Object).with(|path| {
            let is_bare = verb.iter().any(|start| start.at + 1 == path.at);
            path.cost +=
                cost_if(is_bare && self.words[path.at - 1].wants_determiner(), BARE_OBJECT);
        });
        let second = self.phrase(&object, Phrase::Object).with(|path| {
            path.cost += if self.words[path.at - 1].tag == "PRP" { LOOSE_NOUN } else { UNCOMMON };
        });
        verb.clone().or(object).or(second).many(|p| self.phrase(p, Phrase::Adjunct))
    }

    pub(super) fn adjunct(&self, start: &Paths) -> Paths {
        let joined = self.link(start);
        let loose = start.clone().or(joined.clone());
        let participle = self.word(&loose, Role::Verb(Form::Participle)).cost(UNCOMMON);
        let gerund = self.word(&loose, Role::Verb(Form::Gerund)).cost(SECOND_CHOICE);
        let opener = self.word(&loose, Role::OneOf(lists::SUBORDINATORS));
        let relative = self.word(&loose, Role::OneOf(lists::RELATIVES));
        let pause = self.one_of(start, ": ; - -- – — . ! ... …");
        let new_clause = self.adverbs(&opener.clone().or(joined.clone()).or(pause.clone()));
        let time = self.one_of(start, "every each next last this");
        (self.word(&loose, Role::Adverb))
            .or(self.word(&loose, Role::Adjective).cost(SECOND_CHOICE))
            .or(self.prepositional(&loose))
            .or(self.word(start, Role::Preposition).cost(UNCOMMON))
            .or(self.phrase(&self.one_of(&loose, "to"), Phrase::Infinitive))
            .or(self.phrase(&joined.clone().or(pause.clone()).or(time), Phrase::Object))
            .or(self.phrase(start, Phrase::Object).cost(LOOSE_NOUN))
            .or(self.completed(&participle.or(gerund)))
            .or(self.phrase(&new_clause.or(start.clone().cost(ELLIPSIS)), Phrase::Clause))
            .or(either_number(|number| self.predicate(&relative, number, Owner::Other))
                .cost(SECOND_CHOICE))
            .or(self.phrase(&self.one_of(&loose, "please so").or(pause), Phrase::Infinitive))
            .or(self.phrase(&self.one_of(start, ","), Phrase::Infinitive).cost(COMMA_SPLICE))
            .or(opener.cost(ELLIPSIS))
            .or(self.bracketed(start))
            .or(self.word(start, Role::Punctuation).cost(UNCOMMON))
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

//! Noun phrases, and what follows their heads.

use super::weights::*;
use super::{Grammar, Owner, Phrase, Place, either_number};
use crate::agree::lists;
use crate::agree::paths::Paths;
use crate::agree::roles::{Role, cost_if};
use crate::agree::word::{Form, Number, Word};

impl Grammar<'_> {
    /// A noun with its modifiers but no determiner: `very old, unused log file`.
    fn nominal(&self, start: &Paths, number: Option<Number>) -> Paths {
        let adjective = |p: &Paths| {
            self.word(&p.maybe(|p| self.word(p, Role::Adverb).cost(SECOND_CHOICE)), Role::Adjective)
        };
        let adjectives = start.many(|p| {
            let joined = adjective(p).many(|p| adjective(&self.one_of(p, ", and or but")));
            joined.or(self.word(p, Role::Numeral))
        });
        let modifiers = adjectives.many(|p| {
            let noun = self.word(p, Role::Modifier);
            noun.maybe(|p| {
                let adjective = self.word(p, Role::Adjective).cost(ADJECTIVE_AFTER_NOUN);
                adjective.or(self.word(p, Role::Numeral).cost(UNCOMMON))
            })
        });
        self.word(&modifiers, Role::Noun(number))
    }

    /// A noun phrase as far as its head: `the user's old file`.
    pub(super) fn noun_phrase(&self, start: &Paths, number: Option<Number>) -> Paths {
        let start = start.maybe(|p| self.one_of(p, "all both half such"));
        let determined = |number| start.maybe(|p| self.word(p, Role::Determiner(number)));
        let may_be_owned = self.words.iter().any(Word::is_genitive);
        let owner = |p: &Paths| {
            p.clone()
                .keep(|_| may_be_owned)
                .then_all(|p| self.one_of(&self.nominal(p, None), "'s '"))
        };
        let quantity = self.one_of(&self.one_of(&start, "a"), "few couple dozen");
        let before = determined(number).or(owner(&determined(None)).many(owner)).or(quantity);
        self.nominal(&before, number)
    }

    /// A subject whose number can be changed, with the phrases and clauses that describe it.
    pub(super) fn subject(&self, start: &Paths, number: Number) -> Paths {
        let start = start.clone().with(|path| path.start = path.at);
        let head = self.noun_phrase(&start, Some(number)).with(|path| {
            path.head = Some(path.at - 1);
            let first = &self.words[path.start];
            let is_bare = !first.is_determiner() && !first.is_numeral();
            path.cost += cost_if(is_bare && number == Number::Singular, SECOND_CHOICE);
            let (before, noun) =
                (self.words[path.start..path.at - 1].last(), &self.words[path.at - 1]);
            path.cost += cost_if(is_bare && noun.tag.starts_with("JJ"), BARE_ADJECTIVE);
            if before.is_some_and(|word| word.tag == "NN") {
                // The noun before may be the head, as in `the commit touches` and `the user @bob`.
                path.cost += noun.verb_preference()
                    + cost_if(noun.is_label() && !noun.is_acronym(), SECOND_CHOICE);
            }
        });
        self.attached(&self.placed(head, Place::Subject), number)
    }

    /// The labels, phrases and relative clauses that follow the subject's head.
    pub(super) fn attached(&self, head: &Paths, number: Number) -> Paths {
        let named = head.many(|p| self.word(p, Role::Label).cost(LABEL_BONUS));
        // A relative clause's verb is not the main verb, so the cost recorded at it is cleared.
        let own =
            |p: &Paths| self.relative(p, number, Owner::Subject).with(|path| path.doubt = None);
        let far = named.maybe(own).many(|p| self.postmodifier(p));
        far.maybe(|p| own(p).cost(SECOND_CHOICE))
    }

    /// A subject that is not one noun: a pronoun, a list, a clause.
    pub(super) fn fixed_subject(&self, start: &Paths, number: Number) -> Paths {
        let pronoun = self
            .word(start, Role::Pronoun(Some(number)))
            .or(self.word(start, Role::Numeral).cost(UNCOMMON));
        let gerund = self.word(start, Role::Verb(Form::Gerund));
        let clause =
            self.phrase(&self.one_of(start, "what whatever whether how that"), Phrase::Clause);
        let wordy = self.phrase(&gerund, Phrase::Complement).or(gerund).or(clause);
        let wordy = wordy.or(self.phrase(&self.one_of(start, "to"), Phrase::Infinitive));
        let item = |p: &Paths| {
            let noun = self.noun_phrase(p, None).or(self.word(p, Role::Pronoun(None)));
            noun.many(|p| self.postmodifier(p).cost(SECOND_CHOICE))
        };
        let items = item(start).many(|p| item(&self.one_of(p, ",")));
        let list = item(&self.one_of(&items.maybe(|p| self.one_of(p, ",")), "and or nor &"));
        let single = self.placed(pronoun, Place::Subject).many(|p| self.postmodifier(p));
        let wordy = wordy.cost(UNCOMMON).keep(|_| number == Number::Singular);
        single.or(list).maybe(|p| self.relative(p, number, Owner::Other)).or(wordy)
    }

    /// A phrase that describes the noun before it and has no verb that agrees with it:
    /// `in the folder`, `sent today`.
    pub(super) fn postmodifier(&self, noun: &Paths) -> Paths {
        let phrase = self.prepositional(noun);
        let coordinated = self.phrase(&self.one_of(&phrase, "and or"), Phrase::Object);
        let ready = noun.maybe(|p| self.word(p, Role::Adverb));
        let participle = self.word(&ready, Role::Verb(Form::Participle)).cost(SECOND_CHOICE);
        let gerund = self.word(&ready, Role::Verb(Form::Gerund)).cost(SECOND_CHOICE);
        let adjective = self.prepositional(&self.word(&ready, Role::Adjective)).cost(UNCOMMON);
        let commas = self.one_of(&self.phrase(&self.one_of(noun, ","), Phrase::Complement), ",");
        let linked = self.one_of(
            &noun.maybe(|p| self.word(p, Role::Preposition)),
            "that which who whom where when",
        );
        let unlinked = noun.then(|at| {
            let next = self.words.get(at)?;
            let cost = if next.is_closed() { ELLIPSIS } else { RUN_ON_CLAUSE };
            Some((at, cost_if(next.tag != "PRP", cost)))
        });
        let owned = noun.maybe(|p| self.one_of(p, ",")).keep(|path| self.next_is(path, "whose"));
        let owned = self.phrase(&owned, Phrase::Clause);
        phrase
            .or(coordinated)
            .or(participle
                .maybe(|p| self.word(p, Role::Label))
                .many(|p| self.word(p, Role::Adverb)))
            .or(gerund.maybe(|p| self.phrase(p, Phrase::Complement)))
            .or(adjective)
            .or(self.phrase(&self.one_of(noun, "to"), Phrase::Infinitive))
            .or(self.one_of(noun, "below above here available"))
            .or(self.bracketed(noun))
            .or(commas.cost(UNCOMMON))
            .or(self.phrase(&linked.or(unlinked), Phrase::Clause))
            .or(owned.maybe(|p| self.one_of(p, ",")))
    }

    /// A relative clause: `that fails`, or `, which is offline,`.
    fn relative(&self, noun: &Paths, number: Number, owner: Owner) -> Paths {
        let clause =
            |p: &Paths| self.predicate(&self.word(p, Role::OneOf(lists::RELATIVES)), number, owner);
        let aside = clause(&self.one_of(noun, ", (")).maybe(|p| self.one_of(p, ", )"));
        clause(noun).or(aside)
    }

    pub(super) fn prepositional(&self, start: &Paths) -> Paths {
        let preposition = |p: &Paths| self.word(p, Role::Preposition);
        let preposition = preposition(start).maybe(preposition);
        let gerund = self.word(&preposition, Role::Verb(Form::Gerund));
        let place = self.one_of(&preposition, "here there now then far least last");
        let unusual = self.word(&preposition, Role::Adjective).cost(ELLIPSIS);
        (self.phrase(&preposition, Phrase::Object).or(place).or(unusual))
            .or(gerund.maybe(|p| self.phrase(p, Phrase::Complement)))
    }

    pub(super) fn bracketed(&self, start: &Paths) -> Paths {
        let inside = self.skip(&self.one_of(start, "( ["), |word| !matches!(word.text, ")" | "]"));
        self.one_of(&inside, ") ]")
    }

    /// A noun phrase that is not the subject. A relative clause goes with it if it agrees.
    pub(super) fn object(&self, start: &Paths) -> Paths {
        let nouns = either_number(|number| {
            let noun = self.noun_phrase(start, Some(number)).with(|path| {
                // If the parser joined this word to the main verb, it is likely a verb too, as
                // `ships` is in `costs $5 and ships free`.
                let pull = self.words[path.at - 1].verb_preference();
                path.cost += cost_if(self.places[path.at - 1] == Place::Conjunct, UNCOMMON * pull);
            });
            noun.many(|p| self.word(p, Role::Label))
                .maybe(|p| self.relative(p, number, Owner::Other))
        });
        let figures = self.word(start, Role::Numeral).many(|p| self.word(p, Role::Numeral));
        nouns.or(self.word(start, Role::Pronoun(None))).or(figures)
    }
}

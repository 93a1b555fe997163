//! The shapes of whole sentences.

use super::verbs::Auxiliary;
use super::weights::*;
use super::{Grammar, Owner, Phrase, Place};
use crate::agree::lists;
use crate::agree::paths::{Paths, Style};
use crate::agree::roles::{Role, cost_if};
use crate::agree::word::{Form, Number, Word};

impl Grammar<'_> {
    /// What may come before the main clause: `Sorry,`, `Warning:`, `If you go on,`.
    pub(super) fn opening(&self, start: &Paths) -> Paths {
        start.many(|p| {
            let marks = self.word(p, Role::Punctuation).or(self.one_of(p, "and but or so"));
            let opener = self.word(p, Role::OneOf(lists::SUBORDINATORS));
            let leads_in = p.then(|at| {
                let tag = self.words.get(at)?.tag;
                matches!(tag, "IN" | "TO" | "VBG" | "VBN" | "RB" | "UH" | "JJ")
                    .then_some((at + 1, SECOND_CHOICE))
            });
            let aside = self.skip(&opener.clone().or(leads_in), |word| word.text != ",");
            let greeting =
                self.word(p, Role::Stray).cost(GREETING_BONUS).maybe(|p| self.word(p, Role::Label));
            let label = self.skip(p, |word| word.text != ":").with(|path| {
                path.cost += if path.at == 1 { ONE_WORD_LABEL } else { LONG_LABEL };
            });
            let lone = self.word(p, Role::Adverb).with(|path| {
                // Before an adjective or a participle, an adverb is more likely part of the
                // subject.
                let next = self.words.get(path.at);
                let modifies = next.is_some_and(|next| next.tag.starts_with(['J', 'V']))
                    || self.words[path.at - 1].lower == "very";
                path.cost += cost_if(modifies, UNCOMMON);
            });
            marks
                .or(lone)
                .or(self.one_of(&aside.or(greeting), ","))
                .or(self.one_of(&label, ": - – —"))
                .or(self.one_of(&self.word(p, Role::Numeral), ". )"))
                .or(self.bracketed(p))
                .or(self.prepositional(p).cost(UNCOMMON))
                .or(self.phrase(&opener, Phrase::Clause).cost(ELLIPSIS))
        })
    }

    pub(super) fn with_subject(&self, start: &Paths, number: Number) -> Paths {
        let subject =
            |p: &Paths| p.then_all(|p| self.fixed_subject(p, number).or(self.subject(p, number)));
        let first = subject(start);
        (self.question(start, number, subject))
            .or(self.existential(start, number, subject))
            .or(self.headline(&first))
            .or(self.predicate(&first, number, Owner::Subject))
    }

    /// A question, whose verb comes before its subject: `Why is the build failing?`
    fn question(&self, start: &Paths, number: Number, subject: impl Fn(&Paths) -> Paths) -> Paths {
        let degree = self
            .one_of(start, "how")
            .many(|p| self.word(p, Role::Adjective).or(self.word(p, Role::Adverb)));
        let thing =
            self.noun_phrase(&self.one_of(start, "which what whose").or(degree.clone()), None);
        let asked = self
            .word(start, Role::OneOf(lists::QUESTION_WORDS))
            .or(degree)
            .or(thing.cost(SECOND_CHOICE));

        let start = start.clone().cost(cost_if(!self.is_asked(), ODD_QUESTION)).or(asked);
        let inverted = |verb: Paths| {
            let verb = verb.maybe(|p| self.one_of(p, "n't not"));
            let there =
                self.one_of(&verb, "there").maybe(|p| self.one_of(&self.adverbs(p), "be been"));
            (
                subject(&verb),
                subject(&self.adverbs(&there)).with(|path| path.style = Style::Existential),
            )
        };
        let auxiliary = |verb| self.auxiliary(&start, verb, number, Owner::Subject);
        let (be, there_be) = inverted(auxiliary(Auxiliary::Be));
        let (have, there_have) = inverted(auxiliary(Auxiliary::Have));
        let (modal, there_modal) =
            inverted(auxiliary(Auxiliary::Do).or(self.word(&start, Role::Modal)));
        let perfect = self.word(&self.adverbs(&have), Role::Verb(Form::Participle));
        // `Is the file` is not a question, though `Where is the file` is.
        let unfinished = be.clone().with(|path| {
            let asks = |word: &Word<'_>| word.tag.starts_with('W');
            path.cost += cost_if(!self.words[..path.start].iter().any(asks), ODD_QUESTION);
        });
        let described =
            self.word(&self.adverbs(&be), Role::Adjective).or(self.word(&be, Role::Adverb));
        let equated = self.phrase(
            &be.then(|at| Some((at, cost_if(!self.words.get(at)?.is_closed(), BARE_COMPLEMENT)))),
            Phrase::Complement,
        );
        (self.completed(&self.participles(&perfect.or(described))))
            .or(equated)
            .or(unfinished)
            .or(self.phrase(&modal, Phrase::Infinitive))
            .or(self.trailing_phrases(&there_be.or(there_have).or(there_modal)))
    }

    /// A sentence that introduces its subject after the verb: `There seems to be a typo`,
    /// `Here is your receipt`.
    fn existential(
        &self,
        start: &Paths,
        number: Number,
        subject: impl Fn(&Paths) -> Paths,
    ) -> Paths {
        let presenter = |words| self.adverbs(&self.one_of(start, words));
        let (there, here) = (presenter("there"), presenter("here below above attached enclosed"));
        let auxiliary = |verb| self.auxiliary(&there, verb, number, Owner::Subject);
        let present =
            Self::agreeing(self.word(&there, Role::Verb(Form::Present(number))), Owner::Subject);
        let unmarked = self.word(&there, Role::Modal).or(self.word(&there, Role::Verb(Form::Past)));
        let verb =
            auxiliary(Auxiliary::Be).or(auxiliary(Auxiliary::Have)).or(auxiliary(Auxiliary::Do));
        let presented = self.auxiliary(&here, Auxiliary::Be, number, Owner::Subject);
        let chain = verb.or(presented).or(present).or(unmarked).many(|p| {
            let adverb =
                self.word(p, Role::Adverb).keep(|path| !self.words[path.at - 1].is("very quite"));
            self.one_of(p, "be been have to going seem appear").or(adverb)
        });
        self.trailing_phrases(&subject(&chain).with(|path| path.style = Style::Existential))
    }

    /// Any further phrases after a subject whose verb has already come: `in line 3` after
    /// `There is a typo`.
    pub(super) fn trailing_phrases(&self, subject: &Paths) -> Paths {
        subject.maybe(|p| {
            self.phrase(p, Phrase::Adjunct)
                .many(|p| self.phrase(p, Phrase::Adjunct))
                .cost(SECOND_CHOICE)
        })
    }

    /// A message that leaves out `is` or `was`: `File not found`, `New version available`.
    fn headline(&self, subject: &Paths) -> Paths {
        let ready = self.adverbs(&subject.clone().keep(|path| path.head.is_some()));
        let participle = self.word(&ready, Role::Verb(Form::Participle));
        let passive =
            participle.keep(|path| !lists::INTRANSITIVE.has(&self.words[path.at - 1].lower));
        let state = self.word(&ready, Role::OneOf(lists::STATES));
        let excess = self.word(&self.one_of(subject, "too"), Role::Adjective);
        let ends = passive.or(state.or(excess).cost(SECOND_CHOICE)).many(|p| {
            let aside = self.skip(&self.one_of(p, ": , ; - – — and but"), |_| true).cost(UNCOMMON);
            self.word(p, Role::Adverb).or(self.prepositional(p)).or(self.bracketed(p)).or(aside)
        });
        ends.with(|path| {
            path.style = Style::Headline;
            // After `the`, a participle is more likely a past tense or a modifier.
            let first = &self.words[path.start];
            path.cost += if first.is_closed() && first.lower != "no" {
                DETERMINED_HEADLINE + cost_if(self.is_finished(), FINISHED_HEADLINE)
            } else {
                HEADLINE_BONUS
            };
        })
    }

    /// A command, or a phrase that is no sentence.
    pub(super) fn without_subject(&self, start: &Paths) -> Paths {
        let verb = self.placed(self.word(start, Role::Verb(Form::Base)), Place::Root);
        let fragment =
            self.phrase(start, Phrase::Object).many(|p| self.postmodifier(p).cost(UNCOMMON));
        let has_verb = self.words.iter().any(|word| word.is_tagged_finite());
        let verbless = self.skip(start, |_| !has_verb).cost(NON_NOUN_FRAGMENT);
        // A fragment costs more the more it looks like a sentence, since one of its words is then
        // probably a verb.
        let is_determined =
            self.words.first().is_some_and(|first| first.is_closed() && first.lower != "no");
        let looks = if is_determined { SENTENCE_LIKE_FRAGMENT } else { FINISHED_FRAGMENT };
        let fragment = fragment.or(verbless).cost(FRAGMENT + cost_if(self.is_finished(), looks));
        let negated = self.adverbs(&self.one_of(start, "do").or(self.word(start, Role::Modal)));
        let verbal = |form| self.word(start, Role::Verb(form));
        let remark =
            self.one_of(start, "looks seems sounds").keep(|path| self.next_is(path, "like"));
        let elliptic =
            remark.or(verbal(Form::Gerund)).or(verbal(Form::Past)).or(verbal(Form::Participle));
        let command = self.completed(
            &verb.or(elliptic.cost(SECOND_CHOICE)).or(self.one_of(start, "thanks unable sorry")),
        );
        let commands =
            command.maybe(|p| self.phrase(&self.one_of(p, "and or ,"), Phrase::Infinitive));
        // `Do the tests pass?` and `Build steps failed` only begin like commands.
        let mut opening = self
            .words
            .iter()
            .skip(1)
            .take_while(|word| !word.is_closed() || word.is_tagged_finite());
        let has_own_verb = opening.any(|word| word.is_tagged_finite() || word.tag == "VBN");
        let doubt = cost_if(self.is_asked(), ODD_QUESTION) + cost_if(has_own_verb, VERB_IN_COMMAND);

        commands.or(self.phrase(&negated, Phrase::Infinitive)).cost(doubt).or(fragment)
    }

    pub(super) fn is_finished(&self) -> bool {
        self.words.last().is_some_and(|word| matches!(word.text, "." | "!"))
    }

    fn is_asked(&self) -> bool {
        self.words.iter().any(|word| word.text.contains('?'))
    }
}

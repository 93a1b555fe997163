//! Makes the words that refer back to a phrase follow its change of number.
//!
//! A pronoun is taken to refer to the phrase unless another noun of the same number has as good a
//! claim. In `3 song failed because it was damaged` none has. In `The list holds 3 item, so it is
//! full`, the list has.

use super::clause;
use super::edits::Draft;
use super::lists::{self, List};
use super::message::{Message, REACH};
use super::phrase::{Governed, Phrase};
use super::units::Kind;
use super::word::{Form, Number, Word};

/// After `it is`, these show that `it` stands for nothing: `it is safe to go on`.
const CLAUSE_LINKS: List = List("to that if whether because");
/// Verbs whose `it` stands for nothing: `it may take a minute`.
const IMPERSONAL: List = List("take takes took seem seems appear appears look looks");

/// What a noun does in its clause, from the weakest claim on a pronoun to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Nobody,
    AfterPreposition,
    Object,
    Subject,
}

/// Changes what refers to a phrase that has changed, in its sentence and the next.
pub(super) fn follow(draft: &mut Draft<'_>, governed: &Governed<'_>) {
    let (Phrase { message, start, head }, to) = (governed.phrase, governed.to);
    let (noun, from) = (governed.phrase.noun(), to.other());
    // `fish` shows that it has changed only through its verbs.
    let has_changed =
        governed.changes && !(noun.is_in(lists::UNCHANGING) && governed.verbs.is_empty());
    let later = head + 1..reach(message, head);
    let may_refer =
        |word: &Word<'_>| word.tag.starts_with("PRP") || word.is("this that these those");
    if !has_changed || noun.is_unit() || !message.words[later.clone()].iter().any(may_refer) {
        return;
    }
    let mut earlier = (message.line(head).start..start).map(|at| standing(message, at, from));
    let has_other_subject = !governed.is_subject && earlier.any(|it| it == Standing::Subject);
    let mut scan =
        Scan { governed, has_other_subject, rival: Standing::Nobody, in_own_clause: true };
    for at in later {
        scan.in_own_clause &= !opens_clause(message, at);
        match counterpart(message, at, from) {
            Some(new) if scan.refers(at) => {
                draft.replace(at, new);
                if is_subject_pronoun(message, at) {
                    verbs_follow(draft, Phrase { message, start: at, head: at }, to);
                    scan.in_own_clause = true;
                }
            }
            // Any later pronoun goes with this one.
            Some(_) if message.words[at].tag == "PRP" => scan.rival = Standing::Subject,
            _ if !scan.in_own_clause && is_second_mention(message, at, noun, from) => {
                draft.demonstrative(at - 1, to);
                draft.noun(at, to);
                verbs_follow(draft, Phrase { message, start: at - 1, head: at }, to);
                scan.rival = Standing::Nobody;
            }
            _ => scan.rival = scan.rival.max(standing(message, at, from)),
        }
    }
}

/// What has been passed on the way from a phrase to a pronoun.
struct Scan<'a> {
    governed: &'a Governed<'a>,
    /// Whether the phrase's own clause has a subject that the pronoun could mean.
    has_other_subject: bool,
    /// The strongest claim of any noun since the phrase.
    rival: Standing,
    in_own_clause: bool,
}

impl Scan<'_> {
    fn refers(&self, pronoun: usize) -> bool {
        let Governed { phrase, to, is_subject, .. } = *self.governed;
        let (message, word) = (phrase.message, &phrase.message.words[pronoun]);
        // `they` suits one person as well as several, and `it` seldom means one. A subject such as
        // `client` or `driver` may yet be a thing.
        if phrase.noun().noun_uses().person && (to == Number::Singular || !is_subject) {
            false
        } else if word.is("itself themselves") {
            is_subject && self.rival < Standing::Subject
        } else if word.is("its their") {
            !self.has_other_subject && self.rival < Standing::Object
        } else if is_subject_pronoun(message, pronoun) {
            let weakest_rival = if is_described(message, pronoun) {
                Standing::AfterPreposition
            } else {
                Standing::Object
            };
            !self.has_other_subject
                && self.rival < weakest_rival
                && !stands_for_nothing(message, pronoun)
        } else if is_aim(message, pronoun) {
            self.rival < Standing::Subject
        } else {
            // A subject that is its own clause's object would be `itself`.
            !(is_subject && self.in_own_clause) && self.rival < Standing::Object
        }
    }
}

fn verbs_follow(draft: &mut Draft<'_>, phrase: Phrase<'_>, to: Number) {
    let is_subject =
        clause::may_be_subject(phrase.message, phrase.start) || phrase.start == phrase.head;
    clause::following_verbs(phrase, to, is_subject)
        .into_iter()
        .for_each(|verb| draft.verb(verb, to));
}

/// The end of the sentence after the one that holds `head`, unless a list's item or a
/// table's cell ends first.
fn reach(message: &Message<'_>, head: usize) -> usize {
    let next = message.sentences.get(message.sentence(head) + 1);
    let end = next.map_or(message.words.len(), |next| next.end).min(head + REACH);
    let is_apart = |&at: &usize| {
        let gap = &message.text[message.words[at - 1].span.end..message.words[at].span.start];
        let is_finished = message.words[at - 1].is(". ! ? ,");
        message.words[at].opens_line
            && !is_finished
            && gap.contains(['\n', '<'])
            && !gap.contains("<br")
            && !message.words[at].text.starts_with(char::is_lowercase)
    };
    (head + 1..end).find(is_apart).unwrap_or(end)
}

/// The other number of a pronoun that is in the number `from`.
fn counterpart(message: &Message<'_>, at: usize, from: Number) -> Option<&'static str> {
    Some(match (&*message.words[at].lower, from) {
        ("it", Number::Singular) if is_subject_pronoun(message, at) => "they",
        ("it", Number::Singular) => "them",
        ("its", Number::Singular) => "their",
        ("itself", Number::Singular) => "themselves",
        ("they" | "them", Number::Plural) => "it",
        ("their", Number::Plural) => "its",
        ("themselves", Number::Plural) => "itself",
        _ => return None,
    })
}

fn is_subject_pronoun(message: &Message<'_>, at: usize) -> bool {
    match &*message.words[at].lower {
        "it" => next_verb(message, at).is_some() && clause::may_be_subject(message, at),
        word => word == "they",
    }
}

/// The finite verb straight after a word, but for adverbs.
fn next_verb(message: &Message<'_>, at: usize) -> Option<usize> {
    let next = (at + 1..message.line(at).end).find(|&at| message.words[at].tag != "RB")?;
    let word = &message.words[next];
    (word.is_tagged_finite() || word.is_in(lists::MODALS) || clause::shown_number(word).is_some())
        .then_some(next)
}

/// The first words of a pronoun's predicate, past its auxiliaries.
fn predicate<'m>(message: &'m Message<'m>, pronoun: usize) -> &'m [Word<'m>] {
    let rest = &message.words[pronoun + 1..message.line(pronoun).end];
    let is_auxiliary = |w: &&Word<'_>| {
        w.is_in(lists::AUXILIARIES) || w.is("'s 're") || matches!(w.tag, "MD" | "RB")
    };
    &rest[rest.iter().take_while(is_auxiliary).count()..]
}

/// `it is full`. A state like this could be that of any noun, even one after a preposition.
fn is_described(message: &Message<'_>, pronoun: usize) -> bool {
    predicate(message, pronoun).first().is_some_and(|word| !word.tag.starts_with('V'))
}

fn stands_for_nothing(message: &Message<'_>, pronoun: usize) -> bool {
    message.words[pronoun].lower == "it"
        && match predicate(message, pronoun) {
            [first, ..] if first.is_in(IMPERSONAL) || first.is("time") => true,
            [first, second, ..] if first.tag == "JJ" => second.is_in(CLAUSE_LINKS),
            [first, second, ..] => {
                first.tag == "VBN" && second.is("that")
                    || first.is("recommended advised") && second.is("to")
            }
            _ => false,
        }
}

/// Whether the pronoun is the object of an aim: `open the manager to see it`.
fn is_aim(message: &Message<'_>, pronoun: usize) -> bool {
    let before = &message.words[message.line(pronoun).start..pronoun];
    before
        .iter()
        .rev()
        .find(|word| !word.tag.starts_with(['V', 'R', 'C']))
        .is_some_and(|word| word.lower == "to")
        && message.before(pronoun).is_some_and(|word| word.lower != "to")
}

/// Whether a new clause starts here, so that a later object may be the earlier subject.
fn opens_clause(message: &Message<'_>, at: usize) -> bool {
    let word = &message.words[at];
    let is_relative = message
        .before(at)
        .is_some_and(|word| word.is("where that which") || word.tag.starts_with("NN"));
    word.opens_line
        || word.is("; : please")
        || word.is("you we i") && !is_relative
        || word.is("because if unless until when")
}

/// `those users`, after `3 users`.
fn is_second_mention(message: &Message<'_>, at: usize, noun: &Word<'_>, from: Number) -> bool {
    let word = &message.words[at];
    word.lower == noun.lower
        && message
            .before(at)
            .is_some_and(|before| before.is("this that these those") && before.tag == "DT")
        && word.number() == Some(from)
        && message.after(at).is_none_or(|next| !next.tag.starts_with("NN"))
}

/// The claim of the word at `at` on a pronoun in the number `number`.
fn standing(message: &Message<'_>, at: usize, number: Number) -> Standing {
    let word = &message.words[at];
    let is_noun = word.tag.starts_with("NN") && !word.is_closed() || word.is("it they");
    let is_head =
        message.after(at).is_none_or(|next| !next.tag.starts_with("NN") && !next.is_genitive());
    if !is_noun || !is_head {
        return Standing::Nobody;
    }
    let own = if word.kind == Kind::Word && word.lower != "they" {
        word.number()
    } else {
        Some(Number::of(word.lower != "they"))
    };
    if own.is_some_and(|own| own != number) || word.is_unit() {
        return Standing::Nobody;
    }
    let is_modifier = |w: &&Word<'_>| {
        w.tag.starts_with(['N', 'J', 'D', 'C', 'P']) && w.tag != "CC" && w.tag != "PRP"
    };
    let before = message.words[message.line(at).start..at].iter().rev().find(|w| !is_modifier(w));
    let is_after_preposition =
        before.is_some_and(|w| matches!(w.tag, "IN" | "TO") && !w.is_in(lists::SUBORDINATORS));
    let is_before_verb = next_verb(message, at).is_some()
        || message.after(at).is_some_and(|next| {
            next.as_form(Form::Present(number))
                .is_some_and(|uses| !uses.noun && uses.verb.is_some())
        });
    // A name draws a pronoun to itself wherever it stands.
    if is_after_preposition && (word.kind != Kind::Word || !word.is_name()) {
        Standing::AfterPreposition
    } else if is_before_verb {
        Standing::Subject
    } else {
        Standing::Object
    }
}

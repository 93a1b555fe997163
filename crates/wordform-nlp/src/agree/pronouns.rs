//! Changes the words that refer back to a phrase when the phrase changes its number.
//!
//! A pronoun is taken to refer to the phrase unless another noun of the same number is as likely to
//! be meant. In `3 song failed because it was damaged` there is no other, so `it` changes. In
//! `The list holds 3 item, so it is full`, `it` may be the list, so it stays.

use super::clause;
use super::edits::Draft;
use super::lists::{self, List};
use super::message::{Message, SEARCH_WINDOW};
use super::phrase::{Governed, Phrase};
use super::units::Kind;
use super::word::{Form, Number, Word};

/// After `it is`, these show that `it` stands for nothing: `it is safe to go on`.
const CLAUSE_LINKS: List = List("to that if whether because");
/// Verbs whose `it` stands for nothing: `it may take a minute`.
const IMPERSONAL: List = List("take takes took seem seems appear appears look looks");

/// What a noun does in its clause, from the least likely for a pronoun to refer to, to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NounRole {
    NotCandidate,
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
    let later = head + 1..search_end(message, head);
    let may_refer =
        |word: &Word<'_>| word.tag.starts_with("PRP") || word.is("this that these those");
    if !has_changed || noun.is_unit() || !message.words[later.clone()].iter().any(may_refer) {
        return;
    }
    let mut earlier = (message.line(head).start..start).map(|at| noun_role(message, at, from));
    let has_other_subject = !governed.is_subject && earlier.any(|it| it == NounRole::Subject);
    let mut search = PronounSearch {
        governed,
        has_other_subject,
        rival: NounRole::NotCandidate,
        in_own_clause: true,
    };
    for at in later {
        search.in_own_clause &= !opens_clause(message, at);
        match counterpart(message, at, from) {
            Some(new) if search.refers(at) => {
                draft.replace(at, new);
                if is_subject_pronoun(message, at) {
                    verbs_follow(draft, Phrase { message, start: at, head: at }, to);
                    search.in_own_clause = true;
                }
            }
            // This pronoun refers to something else, so later ones probably do too.
            Some(_) if message.words[at].tag == "PRP" => search.rival = NounRole::Subject,
            _ if !search.in_own_clause && is_second_mention(message, at, noun, from) => {
                draft.demonstrative(at - 1, to);
                draft.noun(at, to);
                verbs_follow(draft, Phrase { message, start: at - 1, head: at }, to);
                search.rival = NounRole::NotCandidate;
            }
            _ => search.rival = search.rival.max(noun_role(message, at, from)),
        }
    }
}

/// What has been passed on the way from a phrase to a pronoun.
struct PronounSearch<'a> {
    governed: &'a Governed<'a>,
    /// Whether the phrase's own clause has a subject that the pronoun could mean.
    has_other_subject: bool,
    /// The strongest role of any other noun since the phrase.
    rival: NounRole,
    in_own_clause: bool,
}

impl PronounSearch<'_> {
    fn refers(&self, pronoun: usize) -> bool {
        let Governed { phrase, to, is_subject, .. } = *self.governed;
        let (message, word) = (phrase.message, &phrase.message.words[pronoun]);
        // `they` may mean one person, and `it` seldom does, so pronouns for people stay. The
        // exception is `it` for a subject such as `client` or `driver`, which may be a thing.
        if phrase.noun().noun_uses().person && (to == Number::Singular || !is_subject) {
            false
        } else if word.is("itself themselves") {
            is_subject && self.rival < NounRole::Subject
        } else if word.is("its their") {
            !self.has_other_subject && self.rival < NounRole::Object
        } else if is_subject_pronoun(message, pronoun) {
            let weakest_rival = if is_described(message, pronoun) {
                NounRole::AfterPreposition
            } else {
                NounRole::Object
            };
            !self.has_other_subject && self.rival < weakest_rival && !is_dummy_it(message, pronoun)
        } else if is_in_purpose_clause(message, pronoun) {
            self.rival < NounRole::Subject
        } else {
            // Within the subject's own clause, an object that meant the subject would be `itself`.
            !(is_subject && self.in_own_clause) && self.rival < NounRole::Object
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
fn search_end(message: &Message<'_>, head: usize) -> usize {
    let next = message.sentences.get(message.sentence(head) + 1);
    let end = next.map_or(message.words.len(), |next| next.end).min(head + SEARCH_WINDOW);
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

/// The rest of the line after a pronoun and its auxiliaries: `full` in `it is full`.
fn predicate<'m>(message: &'m Message<'m>, pronoun: usize) -> &'m [Word<'m>] {
    let rest = &message.words[pronoun + 1..message.line(pronoun).end];
    let is_auxiliary = |w: &&Word<'_>| {
        w.is_in(lists::AUXILIARIES) || w.is("'s 're") || matches!(w.tag, "MD" | "RB")
    };
    &rest[rest.iter().take_while(is_auxiliary).count()..]
}

/// Whether the pronoun is only described, as in `it is full`. That could be said of any noun, even
/// one after a preposition.
fn is_described(message: &Message<'_>, pronoun: usize) -> bool {
    predicate(message, pronoun).first().is_some_and(|word| !word.tag.starts_with('V'))
}

fn is_dummy_it(message: &Message<'_>, pronoun: usize) -> bool {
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

/// Whether the pronoun is the object of a verb after `to`: `open the manager to see it`.
fn is_in_purpose_clause(message: &Message<'_>, pronoun: usize) -> bool {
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

/// Whether the word repeats the noun after `this` or the like: `those users`, after `3 users`.
fn is_second_mention(message: &Message<'_>, at: usize, noun: &Word<'_>, from: Number) -> bool {
    let word = &message.words[at];
    word.lower == noun.lower
        && message
            .before(at)
            .is_some_and(|before| before.is("this that these those") && before.tag == "DT")
        && word.number() == Some(from)
        && message.after(at).is_none_or(|next| !next.tag.starts_with("NN"))
}

/// The role of the word at `at`, if it is a noun that a pronoun in `number` could refer to.
fn noun_role(message: &Message<'_>, at: usize, number: Number) -> NounRole {
    let word = &message.words[at];
    let is_noun = word.tag.starts_with("NN") && !word.is_closed() || word.is("it they");
    let is_head =
        message.after(at).is_none_or(|next| !next.tag.starts_with("NN") && !next.is_genitive());
    if !is_noun || !is_head {
        return NounRole::NotCandidate;
    }
    let own = if word.kind == Kind::Word && word.lower != "they" {
        word.number()
    } else {
        Some(Number::of(word.lower != "they"))
    };
    if own.is_some_and(|own| own != number) || word.is_unit() {
        return NounRole::NotCandidate;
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
    // A pronoun is likely to mean a name, even one that follows a preposition.
    if is_after_preposition && (word.kind != Kind::Word || !word.is_name()) {
        NounRole::AfterPreposition
    } else if is_before_verb {
        NounRole::Subject
    } else {
        NounRole::Object
    }
}

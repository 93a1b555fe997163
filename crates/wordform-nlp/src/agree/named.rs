//! Finds the nouns that a count is said to be about: one that the user names, or `file(s)`.

use wordform::Inflector;

use super::counted::{self, head};
use super::message::Message;
use super::phrase::{Governed, Phrase};
use super::word::{Number, Word};
use super::{clause, lists, subject};

/// A noun that the user named, in either number. It may have several words.
pub(super) struct Name {
    /// The words before the one that takes the ending.
    modifiers: Vec<String>,
    forms: [String; 2],
}

impl Name {
    pub fn new(noun: &str, inflector: &Inflector) -> Self {
        let lower = noun.to_lowercase();
        let [singular, plural] = [inflector.singular(&lower), inflector.plural(&lower)];
        let pairs: Vec<_> = singular.split_whitespace().zip(plural.split_whitespace()).collect();
        let head = pairs
            .iter()
            .position(|(one, many)| one != many)
            .unwrap_or(pairs.len().saturating_sub(1));
        let (one, many) = pairs.get(head).copied().unwrap_or_default();
        let modifiers = pairs[..head].iter().map(|(word, _)| (*word).to_owned()).collect();
        Self { modifiers, forms: [one.to_owned(), many.to_owned()] }
    }

    /// Whether the word is the noun, or holds it as `photo/video` and `attorney general` do.
    pub fn is(&self, word: &Word<'_>) -> bool {
        word.lower.split(['/', ' ']).any(|part| self.forms.iter().any(|form| form == part))
    }

    /// The places where it stands, with all its words.
    pub fn places(&self, message: &Message<'_>) -> Vec<usize> {
        let is_here = |&at: &usize| {
            let before =
                message.words[at - self.modifiers.len()..at].iter().map(|word| &word.lower);
            self.is(&message.words[at]) && before.eq(&self.modifiers)
        };
        (self.modifiers.len()..message.words.len()).filter(is_here).collect()
    }
}

/// The phrases whose heads are at `places`. If none reads as a noun phrase and one is `needed`, the
/// first is used anyway, so that naming a noun always has an effect.
pub(super) fn governed<'m>(
    message: &'m Message<'m>,
    places: &[usize],
    to: Number,
    needed: bool,
) -> Vec<Governed<'m>> {
    let (mut governed, mut doubtful) = (Vec::new(), None);
    for own in places.chunk_by(|&a, &b| message.sentence(a) == message.sentence(b)) {
        // For a subject, the full grammar is more reliable than a look at the nearby words.
        let mut subject = subject::find(message, &message.sentences[message.sentence(own[0])], to);
        for &at in own {
            let subject = subject.take_if(|subject| subject.phrase.head == at);
            let phrase = subject.as_ref().map_or_else(|| phrase_at(message, at), |it| it.phrase);
            match subject {
                _ if phrase.is_quantified() => {}
                Some(subject) => governed.push(subject),
                None if is_head(phrase, to) => governed.push(clause::govern(phrase, to, false)),
                None => doubtful = doubtful.or(Some(phrase)),
            }
        }
    }
    if governed.is_empty() && needed {
        governed.extend(doubtful.map(|phrase| clause::govern(phrase, to, false)));
    }
    governed
}

/// The phrase that ends at `head`.
fn phrase_at<'m>(message: &'m Message<'m>, head: usize) -> Phrase<'m> {
    let line = message.line(head).start;
    let mut start = head;
    while start > line && is_modifier(message, start - 1) {
        start -= 1;
    }
    let is_determiner = |word: &Word<'_>| word.is_determiner() && !matches!(word.tag, "IN" | "WDT");
    start -= usize::from(message.before(start).is_some_and(is_determiner));
    Phrase { message, start, head }
}

fn is_modifier(message: &Message<'_>, at: usize) -> bool {
    let (word, before) = (&message.words[at], message.before(at));
    match word.tag {
        "POS" | "CD" => true,
        _ if word.is_closed() => false,
        _ if word.is_determined => true,
        "RB" => message.after(at).is_some_and(|next| next.tag.starts_with(['J', 'V'])),
        // A participle is the verb in `we deleted files` and `has deleted files`, but a modifier in
        // `show deleted files`.
        "VBN" | "VBG" | "VBD" => before.is_some_and(|before| {
            before.tag.starts_with(['J', 'V', 'I', 'R']) && !before.is_in(lists::AUXILIARIES)
        }),
        tag => tag.starts_with(['N', 'J']),
    }
}

/// Whether a phrase's last word is its head, and not a verb or the `file` of `file name`.
fn is_head(phrase: Phrase<'_>, to: Number) -> bool {
    let Phrase { message, start, head } = phrase;
    let is_verb = start == head && phrase.noun().tag.starts_with("VB");
    let words = head..counted::run(message, head + 1).end;
    let chosen = head::choose(message, words, to, clause::may_be_subject(message, start));
    !is_verb && chosen.is_none_or(|(at, _)| at == head)
}

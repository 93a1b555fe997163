//! A noun phrase that a count governs, and what its first words say about its number.

use super::lists;
use super::message::Message;
use super::word::{Number, Word};

/// A noun phrase as far as its head. `start` and `head` are indexes into the message's words.
#[derive(Clone, Copy)]
pub(super) struct Phrase<'m> {
    pub message: &'m Message<'m>,
    pub start: usize,
    pub head: usize,
}

/// A phrase that a count governs: the number that it must take, and the words that change with it.
pub(super) struct Governed<'m> {
    pub phrase: Phrase<'m>,
    pub to: Number,
    /// Whether it is written in the other number, or in both, as `file(s)` is.
    pub changes: bool,
    pub determiner: Determiner,
    pub is_subject: bool,
    pub verbs: Vec<usize>,
}

/// How the words before the head follow a change of number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Determiner {
    /// A number stands there, so only `this` and `that` change.
    Counted,
    /// The text is terse, so a bare singular stays bare: `File not found`.
    Terse,
    Full,
    /// The phrase follows `there is`, so `any` also becomes `a` in the singular.
    Existential,
}

impl<'m> Phrase<'m> {
    pub fn noun(&self) -> &'m Word<'m> {
        &self.message.words[self.head]
    }

    pub fn first(&self) -> &'m Word<'m> {
        &self.message.words[self.start]
    }

    /// The words before the head. Where there is a possessor, they begin at its `'s`.
    pub fn modifiers(&self) -> &'m [Word<'m>] {
        let all = &self.message.words[self.start..self.head];
        &all[all.iter().rposition(Word::is_genitive).unwrap_or(0)..]
    }

    pub fn begins_with(&self, words: &'static str) -> bool {
        self.modifiers().first().is_some_and(|word| word.is(words))
    }

    pub fn has_possessor(&self) -> bool {
        self.modifiers().first().is_some_and(Word::is_genitive)
    }

    /// The number that counts the head: not that of `a 5 GB file` or `the error 404 page`.
    pub fn numeral(&self) -> Option<&'m Word<'m>> {
        let first = self.modifiers().iter().find(|w| w.is_numeral() || w.tag.starts_with("NN"));
        first.filter(|word| word.is_numeral() && !self.begins_with("a an another this that"))
    }

    pub fn is_bare(&self) -> bool {
        !self.modifiers().first().is_some_and(Word::is_determiner)
            && !self.has_possessor()
            && self.numeral().is_none()
    }

    /// Whether its singular needs `a` or `an` in a full sentence. `flag "-v"` does not.
    pub fn needs_article(&self) -> bool {
        let is_definite = self.first().tag == "JJS" || self.first().is_in(lists::DEFINITE);
        let is_labelled = self.message.after(self.head).is_some_and(Word::is_label);
        self.is_bare() && !is_definite && (!is_labelled || self.noun().in_heading)
    }

    /// Whether a word ties it to its number: `each file`, `a few files`, `a number of files`.
    pub fn is_quantified(&self) -> bool {
        let modifiers = self.modifiers();
        let is_before_of = self.message.after(self.head).is_some_and(|next| next.lower == "of");
        // In `the most recent file`, `most` counts nothing.
        let inner = modifiers.iter().skip(1).filter(|word| !word.is("more most less"));
        let mut words =
            self.message.before(self.start).into_iter().chain(modifiers.first()).chain(inner);
        words.any(|word| word.is_in(lists::COUNTING))
            || is_before_of && self.noun().is_noun_in(lists::MEASURES)
    }
}

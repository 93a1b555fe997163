//! Marks off the words after a number that could all belong to its noun phrase.

use std::ops::Range;

use crate::agree::lists;
use crate::agree::message::Message;
use crate::agree::word::{Form, Word};

/// No phrase has more words than this after its number.
const MAX_PHRASE_WORDS: usize = 8;

/// The words from `start` that could all belong to one noun phrase.
pub(in crate::agree) fn run(message: &Message<'_>, start: usize) -> Range<usize> {
    let continues = |at: usize| {
        let Some(word) = message.words.get(at).filter(|word| !word.opens_line) else {
            return false;
        };
        let is_link = matches!(word.tag, "IN" | "CC")
            && (!word.noun_uses().counted || word.is_plural())
            || word.tag.starts_with('W')
            || word.is_in(lists::MODALS);
        let is_glued = message.words[at - 1].span.end == word.span.start;
        let is_figure = word.text.starts_with(char::is_numeric) && word.is_numeral();
        let joins_adjectives = || {
            word.is(", and or")
                && at > start
                && is_plain_adjective(&message.words[at - 1])
                && message.after(at).is_some_and(is_plain_adjective)
        };
        !(is_glued || word.is_closed() || is_link || is_figure)
            || word.lower == "more" && at == start
            || joins_adjectives()
    };
    start
        ..(start..start + MAX_PHRASE_WORDS)
            .find(|&at| !continues(at))
            .unwrap_or(start + MAX_PHRASE_WORDS)
}

pub(super) fn is_plain_adjective(word: &Word<'_>) -> bool {
    !word.is_closed() && (word.uses().mostly_adjective || is_participle(word))
}

/// Whether it is a past form of a verb, such as `deleted` or `left`. `set` and `run` do not
/// qualify, since they are also countable nouns.
pub(super) fn is_participle(word: &Word<'_>) -> bool {
    let is_noun = word.lower.ends_with('s') || word.uses().counted && word.uses().verb.is_some();
    !is_noun && word.as_form(Form::Participle).or(word.as_form(Form::Past)).is_some()
}

/// A word that is likelier a noun than an adjective, a participle or a name.
pub(super) fn is_clear_noun(word: &Word<'_>) -> bool {
    let uses = word.noun_uses();
    (uses.noun || !uses.is_known() && word.tag == "NN" && word.text.len() > 3)
        && !uses.mostly_adjective
        && (uses.counted || !word.lower.ends_with("ing") && !word.is_name())
        && !is_participle(word)
}

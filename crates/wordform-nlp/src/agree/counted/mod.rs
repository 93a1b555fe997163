//! Finds the numbers in a message, and the noun that each one counts.
//!
//! In `Step 2 skipped 3 old file`, `figure` finds `2` and `3`. `context` reads the words around
//! each, and sees that `2` only labels a step. `run` takes the words after `3` that could be one
//! phrase, and `head` picks `file` from them.
//!
//! `context` and `head` each give a penalty, called *doubt*, for signs that the reading is wrong.
//! The noun is left alone if their sum is over the caller's limit. Only a sentence whose verb could
//! be a noun, such as `1 link works.`, needs a parse.

mod context;
mod figure;
pub(super) mod head;
mod run;

pub(super) use self::figure::{Figure, Value, figures};
pub(super) use self::run::run;
use super::message::Message;
use super::phrase::{Determiner, Governed, Phrase};
use super::word::{Number, Word};
use super::{clause, grammar};

/// The limit on doubt for a number that is known to be a count.
pub(super) const MAX_DOUBT_FOR_COUNT: i32 = 7;
/// The stricter limit for any other number in a text.
pub(super) const MAX_DOUBT_FOR_ANY_NUMBER: i32 = 3;

pub(super) enum Reading<'m> {
    Counts(Phrase<'m>),
    /// It may be a count, but no noun clearly goes with it: `3 selected`.
    Alone,
    /// It is a label, a date, an amount of money or the like.
    NoCount,
}

/// What a figure counts, when its noun should be in the number `to`.
///
/// `is_named` picks out the noun that the user named, which wins over any other.
pub(super) fn read<'m>(
    message: &'m Message<'m>,
    figure: &Figure,
    to: Number,
    most_doubt: i32,
    is_named: impl Fn(&Word<'_>) -> bool,
) -> Reading<'m> {
    let start = context::phrase_start(message, figure.words.start);
    let phrase = |head| Reading::Counts(Phrase { message, start, head });
    let run = run(message, figure.words.end);
    if let Some(head) = run.clone().rfind(|&at| is_named(&message.words[at])) {
        return phrase(head);
    }
    let Some(doubt) = context::doubt(message, figure, start) else { return Reading::NoCount };
    let may_be_subject = clause::may_be_subject(message, start);
    let is_whole = matches!(&figure.value, Value::Exact(value) if value.to_i128().is_some());
    let is_part = message.after(figure.words.end - 1).is_some_and(|next| next.lower == "of");
    if may_be_subject && is_whole && is_part && doubt <= most_doubt {
        // In `2 of the tests are slow`, the number is itself the head.
        return phrase(figure.words.end - 1);
    }
    if may_be_subject && doubt <= most_doubt && head::may_hold_verb(message, run.clone()) {
        let words = &message.words[start..message.line(run.start).end];
        let head = grammar::read(words, message.parser()).and_then(|(reading, _)| reading.head);
        if let Some(head) = head.map(|head| start + head).filter(|head| run.contains(head)) {
            return if head::can_be_counted(message, head, most_doubt - doubt) {
                phrase(head)
            } else {
                Reading::Alone
            };
        }
    }
    match head::choose(message, run, to, may_be_subject) {
        Some((head, cost)) if doubt + cost <= most_doubt => phrase(head),
        _ => Reading::Alone,
    }
}

/// A second noun that the same number counts, and that must change too: `3 files and folders`.
pub(super) fn second_counted_noun(governed: &Governed<'_>) -> Option<usize> {
    let Governed { phrase: Phrase { message, head, .. }, to, determiner, changes, .. } = *governed;
    if !changes || determiner != Determiner::Counted || !message.after(head)?.is("and or") {
        return None;
    }
    let (second, cost) = head::choose(message, run(message, head + 2), to, false)?;
    let word = &message.words[second];
    // The word after `and` may instead be a verb (`copy 3 file and exit`) or the subject of a new
    // clause (`sent 3 file and mail was lost`).
    let is_noun = word.tag == "NNS" || word.noun_uses().verb.is_none_or(|verb_bias| verb_bias < -1);
    let opens_clause =
        !governed.is_subject && message.after(second).is_some_and(Word::is_tagged_finite);
    let is_like_first = word.number() == Some(to.other());
    (cost <= MAX_DOUBT_FOR_ANY_NUMBER && is_noun && is_like_first && !opens_clause)
        .then_some(second)
}

//! Decides where a value stops and the unrelated words around it, such as `please`, start.

use std::ops::Range;

use crate::extract::definition::{KnownField, LONGEST_EXAMPLE};
use crate::extract::text::{Class, Passage, Role, Word};

const PAIRS: &[(&str, &str)] = &[("\"", "\""), ("“", "”"), ("'", "'"), ("‘", "’"), ("«", "»")];

/// Leaves out punctuation and quotes around a value, but not the marks of `C++` or `-5`.
pub(crate) fn trim_marks(passage: Passage<'_>, mut range: Range<usize>) -> Range<usize> {
    let (words, text) = (passage.words, |at: usize| passage.part(at..at + 1).text());
    while !range.is_empty() {
        let (first, last) = (range.start, range.end - 1);
        let is_loose = |at: usize| {
            words[at].is_mark()
                && !words[at].glued
                && words.get(at + 1).is_none_or(|next| !next.glued)
        };
        let opens_fraction = text(first) == "."
            && !words[first].glued
            && words.get(first + 1).is_some_and(|next| next.glued && next.class == Class::Digits);
        let ends_initials = last >= first + 3
            && text(last) == "."
            && text(last - 2) == "."
            && words[last - 1].capital
            && words[last - 1].inside
            && words[last - 1].end - words[last - 1].start == 1;
        if (words[last].is(Role::PAUSE) && !ends_initials) || is_loose(last) {
            range.end -= 1;
        } else if (words[first].is(Role::PAUSE) && !opens_fraction) || is_loose(first) {
            range.start += 1;
        } else if first < last && PAIRS.contains(&(text(first), text(last))) {
            range = first + 1..last;
        } else {
            break;
        }
    }
    range
}

/// As [`trim_marks`], but also leaves out `please`, and the `me` of `play me Naima`. `None` if
/// nothing is left.
pub(super) fn trim_text(
    passage: Passage<'_>,
    range: Range<usize>,
    known: &KnownField,
) -> Option<Range<usize>> {
    let words = passage.words;
    if range.is_empty() || known.times_given(&words[range.clone()]) > 0 {
        return Some(range).filter(|range| !range.is_empty());
    }
    let mut range = trim_marks(passage, range);
    let is_aside = |at: usize, role| {
        words[at].is(role)
            && !words[at].capital
            && passage.is_boundary(at)
            && passage.is_boundary(at + 1)
    };
    if range.len() > 1 && is_aside(range.end - 1, Role::COURTESY) {
        range = trim_marks(passage, range.start..range.end - 1);
    }
    let before_name = |at: usize| is_aside(at, Role::PRONOUN) && words[at + 1].capital;
    if range.len() > 1 && (is_aside(range.start, Role::COURTESY) || before_name(range.start)) {
        range = trim_marks(passage, range.start + 1..range.end);
    }
    words[range.clone()].iter().any(|word| !word.is_mark()).then_some(range)
}

/// Where a text value ends when it is the last thing in its sample.
pub(super) fn open_end(passage: Passage<'_>, start: usize, known: &KnownField) -> usize {
    let words = passage.words;
    let start = start + words[start..].iter().take_while(|word| word.is(Role::PAUSE)).count();
    if let Some(end) = quotation_end(passage, start) {
        return end;
    }
    let sentence_end =
        (start + 1..words.len()).find(|&at| words[at].starts_sentence).unwrap_or(words.len());
    let is_example = |&end: &usize| {
        let goes_on = words.get(end).is_some_and(|next| next.capital && !next.starts_sentence);
        passage.is_boundary(end) && !goes_on && known.times_given(&words[start..end]) > 0
    };
    let example_end = (start + 1..=words.len().min(start + LONGEST_EXAMPLE)).rev().find(is_example);
    // In a text that is all capitals, a capital does not mark a name.
    let is_all_caps = !passage.part(0..sentence_end).text().contains(char::is_lowercase);
    let end = example_end.filter(|&end| end >= sentence_end).unwrap_or(sentence_end);
    let courtesy = (start + 1..end).find(|&at| starts_courtesy(passage, at, end, is_all_caps));
    let end = courtesy.unwrap_or(end);
    let name_end = if is_all_caps { None } else { name_end(passage, start..end, known) };
    let remark_follows =
        |&at: &usize| at < end && (words[at].is(Role::AFTERTHOUGHT) || words[at].is(Role::PAUSE));
    name_end
        .max(example_end.filter(|&at| known.holds_names || remark_follows(&at)))
        .map_or(end, |at| at.min(end))
}

/// The end of a quotation that opens at `start`. A quoted value runs to its closing quote, whatever
/// it holds.
fn quotation_end(passage: Passage<'_>, start: usize) -> Option<usize> {
    let text = |at: usize| passage.part(at..at + 1).text();
    passage.words.get(start)?;
    let (_, closing) = PAIRS.iter().find(|(opening, _)| *opening == text(start))?;
    let closes = |&at: &usize| text(at) == *closing && !passage.words[at].inside;
    (start + 1..passage.words.len()).find(closes).map(|at| at + 1)
}

fn starts_courtesy(passage: Passage<'_>, at: usize, end: usize, is_all_caps: bool) -> bool {
    let word = &passage.words[at];
    let phrase = passage.part(at..end.min(at + 4)).text().to_lowercase();
    let is_phrase =
        ["por favor", "s'il ", "s’il ", "per favore"].iter().any(|p| phrase.starts_with(p));
    let after_pause = passage.words[at - 1].is(Role::PAUSE);
    let is_near_end = end - at <= 6;
    let is_aside = after_pause
        || (is_near_end
            && (!word.capital || is_all_caps)
            && !passage.words[at - 1].is(Role::FUNCTION));
    (is_phrase || word.is(Role::COURTESY)) && !word.inside && is_aside
}

/// Where the proper name that opens `range` ends, if what follows it reads as a remark.
fn name_end(passage: Passage<'_>, range: Range<usize>, known: &KnownField) -> Option<usize> {
    let words = passage.words;
    words.get(range.start).filter(|first| first.capital)?;
    let (mut end, mut capitals) = (range.start, 0);
    for at in range.clone() {
        let word = &words[at];
        let is_i = word.is(Role::FUNCTION)
            && word.end - word.start == 1
            && word.is(Role::AFTERTHOUGHT)
            && at > end;
        if at == end && (word.inside || word.class == Class::Digits) {
            end = at + 1;
        } else if word.capital && !is_i {
            (end, capitals) = (at + 1, capitals + 1);
        } else if !word.is(Role::NAME_LINK) && !word.is_mark() {
            break;
        }
    }
    // Marks that cling to the name are part of it: `C++`, `Jr.`, `(Live)`.
    end += words[end..range.end].iter().take_while(|word| word.is_mark() && word.glued).count();
    let next = words[end..range.end].first()?;
    let is_remark = next.is(Role::AFTERTHOUGHT) || words[end - 1].is(Role::PAUSE) || next.is_mark();
    let holds_prose = known.usual_length.is_some() && !known.holds_names;
    let is_sure = known.holds_names || (!holds_prose && capitals >= 2);
    (is_sure || (is_remark && !holds_prose && range.end - end <= 8)).then_some(end)
}

/// Where a text value starts when it is the first thing in its sample.
pub(super) fn open_start(passage: Passage<'_>, end: usize, known: &KnownField) -> usize {
    let words = &passage.words[..end];
    let last_word = words.iter().rposition(|word| !word.is_mark()).unwrap_or(0);
    let sentence = (1..=last_word).rfind(|&at| words[at].starts_sentence).unwrap_or(0);
    // Words before a value are left out only if they are clearly not part of it.
    let is_chatter = |range: Range<usize>| {
        let is_empty =
            |word: &Word| !word.has_content() || word.is(Role::GREETING) || word.is(Role::COURTESY);
        let is_talk = |at: usize| {
            passage.is_one_of(at, "i we you hi hello hey fyi actually anyway")
                || passage.is_one_of(at, "good")
                    && passage.is_one_of(at + 1, "morning afternoon evening")
        };
        known.holds_names
            || words[range.clone()].iter().all(is_empty)
            || range.into_iter().any(is_talk)
    };
    // In any language, one word and a comma is a greeting, unless it opens a list.
    let is_greeting = |range: Range<usize>| {
        range.len() == 2
            && !words[range.end..last_word]
                .iter()
                .any(|word| word.is(Role::JOINER) || word.is(Role::PAUSE))
    };
    let follows_pause = |at: usize| {
        words[at - 1].is(Role::PAUSE) && !words[at - 1].is(Role::STOP) && !words[at].glued
    };
    let pauses = (sentence + 1..=last_word).filter(|&at| follows_pause(at));
    let start = pauses.fold(sentence, |start, at| {
        if is_chatter(start..at) || is_greeting(start..at) { at } else { start }
    });
    let start =
        start + words[start..last_word].iter().take_while(|word| word.is(Role::GREETING)).count();
    // After unrelated words, a final run of capitalised words is the name: `I think Ada Byron`.
    let is_in_name =
        |word: &&Word| word.capital || word.inside || word.is(Role::NAME_LINK) || word.is_mark();
    let run = end - words[start..].iter().rev().take_while(is_in_name).count();
    (run..end)
        .find(|&at| words[at].capital && passage.is_boundary(at))
        .filter(|_| run > start && is_chatter(start..run))
        .unwrap_or(start)
}

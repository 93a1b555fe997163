//! Finds the ends of sentences that have no stop: items, headings, greetings and date lines.

use super::lists::{Label, is_bullet, is_line_marker};
use super::walk::Open;
use super::word::{Initial, Word};
use crate::split::chars::{is_digit, is_terminator};
use crate::split::web;
use crate::split::word_list::WordList;

/// Prose is not wrapped at fewer bytes than this, so a shorter line was ended on purpose.
const SHORT_LINE: usize = 40;

static NUMBERED_THINGS: WordList =
    WordList::new("page step item line figure table chapter section part number version level");

static GREETINGS: WordList = WordList::new("hi hello hey dear greetings");

static FAREWELLS: WordList = WordList::new("regards thanks sincerely cheers best wishes");

/// Whether the next word starts an item or a heading, whatever stands before it.
pub(super) fn starts_block(open: &Open<'_>, next: &Word<'_>) -> bool {
    let on_new_line = next.breaks > 0;
    if on_new_line && (open.is_heading || is_line_marker(next.text)) {
        return true;
    }
    if is_rule(next.text) || is_rule(open.last.text) {
        return on_new_line
            || open.first.is_some()
                && open.last.text.len().max(next.text.len()) > 7
                && !is_rule(open.text[open.start..].split(' ').next().unwrap_or_default())
            || open.first.is_none() && open.last.text.len() > 7;
    }
    if open.first.is_none() {
        return false;
    }
    next.text.starts_with(is_bullet)
        || Label::read(next.text).is_some_and(|label| starts_item(open, next, &label))
}

/// A line drawn with marks, or the fence of a block of code.
fn is_rule(word: &str) -> bool {
    word.len() >= 3 && word.bytes().all(|byte| b"-=_*~".contains(&byte)) || word.starts_with("```")
}

fn starts_item(open: &Open<'_>, next: &Word<'_>, label: &Label<'_>) -> bool {
    let is_in_order = open.label.is_some_and(|earlier| label.follows(&earlier));
    let last = open.last.text;
    if next.breaks > 0 {
        let is_led_to = label.is_first() || open.label.is_some() || last.ends_with(':');
        return is_in_order
            || is_led_to && !label.could_be_initial() && !open.lexicon.is_link(last);
    }
    is_in_order
        && !label.could_be_initial()
        && !last.ends_with([',', ';'])
        && !open.lexicon.is_link(last)
        && !NUMBERED_THINGS.contains(last)
        && open.after(next).is_some()
}

pub(super) fn ends_without_stop(open: &Open<'_>, next: &Word<'_>) -> bool {
    if open.first.is_none() {
        return false;
    }
    if next.breaks > 0 && ends_line(open, next) {
        return true;
    }
    if next.text.starts_with(|c: char| c.is_ascii_lowercase() && c != 'h') {
        return false;
    }
    is_at_date_line(open, next)
        || is_after_salutation(open, next)
        || is_after_token(open, next)
        || starts_clause(open, next)
}

/// Whether a line break ends a heading or an entry, and is not just wrapping.
fn ends_line(open: &Open<'_>, next: &Word<'_>) -> bool {
    let last = open.last.text;
    if open.lexicon.is_link(last) || last.ends_with([',', ';', '-']) {
        return false;
    }
    let is_short = open.last.end() - open.line_start < SHORT_LINE;
    if next.is_capitalised_starter(&open.lexicon) && next.bare() != "I" {
        return is_short || open.lower_words == 0 || last.ends_with(':');
    }
    let is_title = open.lower_words == 0 && open.words > 1 && open.last.initial() != Initial::Lower;
    is_short
        && open.line_start == open.start
        && (is_title && next.initial() == Initial::Capital
            || is_bare_list(&open.text[next.start..]))
}

/// Whether the rest of a paragraph starts with short lines that no stop ends.
fn is_bare_list(rest: &str) -> bool {
    let ahead = &rest[..rest.floor_char_boundary(4 * SHORT_LINE)];
    let lines = ahead.split(['\n']).map(str::trim).take_while(|line| !line.is_empty());
    lines.take(3).all(|line| line.len() < SHORT_LINE && !line.contains(is_terminator))
}

/// A date and a time with nothing that joins them to their neighbours, as in the head of a letter.
fn is_at_date_line(open: &Open<'_>, next: &Word<'_>) -> bool {
    let is_number = |word: &Word<'_>, mark, least| {
        word.text.chars().all(|c| is_digit(c) || c == mark)
            && word.text.matches(mark).count() >= least
    };
    if open.words <= 3 && open.first.is_some_and(|first| is_number(&first, '/', 2)) {
        let is_half = |word: &Word<'_>| matches!(word.text, "AM" | "PM");
        return is_half(&open.last)
            || is_number(&open.last, ':', 1)
                && next.initial() == Initial::Capital
                && next.text.len() > 3;
    }
    is_number(next, '/', 2)
        && open.lower_words == 0
        && open.last.initial() == Initial::Capital
        && !open.last.text.ends_with([':', ','])
        && open.after(next).is_some_and(|time| is_number(&time, ':', 1))
}

/// After `Dear Ms Roe,` or `Best regards,`.
fn is_after_salutation(open: &Open<'_>, next: &Word<'_>) -> bool {
    let Some(first) = open.first.filter(|_| open.words <= 4 && next.initial() == Initial::Capital)
    else {
        return false;
    };
    let is_starter = next.is_capitalised_starter(&open.lexicon);
    if FAREWELLS.contains(open.last.bare()) && open.words <= 2 && open.last.text.ends_with(',') {
        // The name must stand alone, unlike the one in `Thanks, Sam, for coming.`
        let name = std::iter::successors(Some(*next), |word| open.after(word)).take(2);
        return !is_starter
            && name.into_iter().all(|word| {
                word.initial() != Initial::Lower && !word.text.ends_with([',', '.', '!'])
            });
    }
    let is_greeting = GREETINGS.contains(first.bare());
    let is_address =
        open.lower_words == 0 && open.words <= 2 && !open.lexicon.is_starter(first.bare());
    match open.last.text.chars().next_back() {
        Some(',') => {
            is_starter
                && (is_greeting
                    || is_address
                        && next.bare().len() > 1
                        && !next.text.starts_with(['I', '"', '“']))
                && leads_to_lower_case(open, next)
        }
        Some(':') => is_greeting,
        _ => false,
    }
}

/// After a smiley, an attachment or an address that stands alone.
fn is_after_token(open: &Open<'_>, next: &Word<'_>) -> bool {
    let last = open.last.text;
    if last.ends_with(|c: char| c.is_ascii_lowercase()) && !last.contains('/') {
        return false;
    }
    if web::url(last) == Some(last.len()) {
        return next.is_capitalised_starter(&open.lexicon)
            || open.words == 1 && web::url(next.text).is_some();
    }
    let is_face = last.len() <= 4 && web::emoticon(last) == Some(last.len());
    (is_face || last.ends_with(">>") && last.len() > 2) && next.initial() == Initial::Capital
}

/// A capitalised common word in the middle of plain words, which no title or name explains.
fn starts_clause(open: &Open<'_>, next: &Word<'_>) -> bool {
    static OPENERS: WordList = WordList::new(
        "the this these there it we they he she you if please let thanks thank what how here our my",
    );
    let last = open.last.text;
    next.text.starts_with(|c: char| c.is_ascii_uppercase())
        && last.ends_with(|c: char| c.is_alphanumeric() || c == ')')
        && OPENERS.contains(next.text.split(['\'', '’']).next().unwrap_or_default())
        && next.text.contains(char::is_lowercase)
        && !open.lexicon.is_link(last)
        && !open.lexicon.is_speech(last)
        && open.brackets == 0
        && !open.in_inner_quote
        && leads_to_lower_case(open, next)
}

fn leads_to_lower_case(open: &Open<'_>, word: &Word<'_>) -> bool {
    open.after(word).is_some_and(|next| {
        next.text.starts_with(char::is_lowercase)
            && !matches!(next.text, "of" | "and" | "the" | "in" | "to")
    })
}

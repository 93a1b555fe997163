//! Finds the ends of sentences that have no stop: items, headings, greetings and date lines.

use super::lists::{Label, is_bullet, is_line_marker};
use super::open::{OpenSentence, SHORT_OPENING};
use super::stops::AFTER_TIMES;
use super::word::{Initial, Word};
use crate::split::chars::{is_digit, is_terminator};
use crate::split::web;
use crate::split::word_list::WordList;

/// Prose is not wrapped at fewer bytes than this, so a shorter line was ended on purpose.
const SHORT_LINE: usize = 40;

static NUMBERED_THINGS: WordList =
    WordList::new("page step line figure table chapter section part number version level");

static BEFORE_TITLES: WordList = WordList::new(
    "article essay paper book novel poem film movie song album play show series phrase message words
     button option link click select choose press type wrote say",
);

static GREETINGS: WordList = WordList::new("hi hello hey dear greetings");

static FAREWELLS: WordList = WordList::new("regards thanks sincerely cheers best wishes");

/// Whether the next word starts an item or a heading, whatever stands before it.
pub(super) fn starts_block(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let on_new_line = next.breaks > 0;
    if on_new_line && (open.is_heading || is_line_marker(next.text)) {
        return true;
    }
    if is_rule(next.text, on_new_line) || is_rule(open.last.text, on_new_line) {
        return true;
    }
    if open.first.is_none() {
        return false;
    }
    next.text.starts_with(is_bullet)
        || Label::read(next.text).is_some_and(|label| starts_item(open, next, &label))
}

/// Whether the word is a line drawn with marks (`---`) or a code fence. In the middle of a line it
/// must be longer than any dash, and `___` does not count, since it is a blank to fill in.
fn is_rule(word: &str, at_line_break: bool) -> bool {
    let (least, marks) = if at_line_break { (3, "-=*~_") } else { (8, "-=*~") };
    word.len() >= least && word.chars().all(|c| marks.contains(c))
        || at_line_break && word.starts_with("```")
}

fn starts_item(open: &OpenSentence<'_>, next: &Word<'_>, label: &Label<'_>) -> bool {
    let is_in_order = open.label.is_some_and(|earlier| label.follows(&earlier));
    let last = open.last.text;
    if next.breaks > 0 {
        let is_led_to = label.is_first() || open.label.is_some() || last.ends_with(':');
        return is_in_order
            || is_led_to && !label.could_be_initial() && !open.lexicon.is_link(last);
    }
    let is_in_prose = last.ends_with([',', ';'])
        || open.lexicon.is_link(last)
        || next.text.ends_with('.') && NUMBERED_THINGS.contains(last);
    is_in_order && !is_in_prose && !label.could_be_initial() && open.after(next).is_some()
}

/// Whether a sentence ends before the next word, though no stop says so.
pub(super) fn ends_without_stop(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    if open.first.is_none() {
        return false;
    }
    if next.breaks > 0 && ends_line(open, next) {
        return true;
    }
    if next.text.starts_with(|c: char| c.is_ascii_lowercase()) && !next.text.starts_with("http") {
        return false;
    }
    is_at_date_line(open, next)
        || is_after_salutation(open, next)
        || is_after_token(open, next)
        || starts_clause(open, next)
}

/// Whether a line break ends a heading or an entry, and is not just wrapping.
fn ends_line(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let last = open.last.text;
    if open.lexicon.is_link(last) || last.ends_with([',', ';', '-']) {
        return false;
    }
    let is_short = open.last.end() - open.line_start < SHORT_LINE;
    if next.is_capitalised_starter(&open.lexicon) && !next.is_always_capital() {
        return is_short || open.is_title_case || last.ends_with(':');
    }
    let is_title = open.is_title_case && open.words > 1 && open.last.initial() != Initial::Lower;
    is_short
        && open.line_start == open.start
        && (is_title && next.initial() == Initial::Capital
            || is_bare_list(open.ahead(next, 4 * SHORT_LINE)))
}

/// Whether the rest of a paragraph starts with short lines that no stop ends.
fn is_bare_list(rest: &str) -> bool {
    let lines = rest.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
    lines.take(3).all(|line| line.len() < SHORT_LINE && !line.contains(is_terminator))
}

/// Whether the gap is just before or after a date and a time that stand on their own, as in the
/// header of an e-mail.
fn is_at_date_line(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let is_number = |word: &str, mark, least| {
        word.chars().all(|c| is_digit(c) || c == mark) && word.matches(mark).count() >= least
    };
    let is_stamp = |date, time| is_number(date, '/', 2) && is_number(time, ':', 1);
    if !open.last.text.ends_with(|c| c == 'M' || is_digit(c)) {
        return open.is_title_case
            && open.last.initial() == Initial::Capital
            && !open.last.text.ends_with([':', ','])
            && is_number(next.text, '/', 2)
            && open.after(next).is_some_and(|time| is_stamp(next.text, time.text));
    }
    let words = open.text[open.start..open.last.end()].split_whitespace().rev().take(3);
    let mut words = words.skip_while(|word| matches!(*word, "AM" | "PM"));
    let is_zone = next.text.len() > 1 && !next.text.contains(char::is_lowercase);
    matches!((words.next(), words.next()), (Some(time), Some(date)) if is_stamp(date, time))
        && next.initial() == Initial::Capital
        && !is_zone
        && !AFTER_TIMES.contains(next.bare)
}

/// Whether the sentence so far is a greeting or a sign-off: `Dear Ms Roe,`, `Best regards,`.
fn is_after_salutation(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let is_near_start = open.words <= SHORT_OPENING && open.last.text.ends_with([',', ':']);
    let Some(first) = open.first.filter(|_| is_near_start && next.initial() == Initial::Capital)
    else {
        return false;
    };
    let is_on_own_line = next.breaks > 0;
    if open.words <= 2 && FAREWELLS.contains(open.last.bare) {
        // The name must stand alone, unlike the one in `Best, Sam said, is to wait.`
        let mut name = std::iter::successors(Some(*next), |word| open.after(word)).take(2);
        let is_plain = |word: Word<'_>| {
            word.initial() != Initial::Lower && !word.text.ends_with([',', '.', '!'])
        };
        return is_on_own_line || !first.text.eq_ignore_ascii_case("thanks,") && name.all(is_plain);
    }
    let is_greeting = GREETINGS.contains(first.bare);
    if is_greeting && (is_on_own_line || open.last.text.ends_with(':')) {
        return true;
    }
    let is_address = open.words <= 2 && open.is_title_case && !open.lexicon.is_starter(first.bare);
    (is_greeting || is_address && open.last.text.ends_with(','))
        && next.text.starts_with(char::is_uppercase)
        && next.is_capitalised_starter(&open.lexicon)
        && (!next.is_always_capital() || first.text == "Dear")
        && leads_to_lower_case(open, next)
}

/// Whether the last word is a smiley, an attachment or a URL that ends its sentence.
fn is_after_token(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let last = open.last.text;
    if last.ends_with(|c: char| c.is_ascii_lowercase()) && !last.contains('/') {
        return false;
    }
    if web::url(last) == Some(last.len()) {
        return next.is_capitalised_starter(&open.lexicon) || web::url(next.text).is_some();
    }
    let is_face = last.len() <= 4 && last != "<3" && web::emoticon(last) == Some(last.len());
    (is_face || last.ends_with(">>") && last.len() > 2) && next.initial() == Initial::Capital
}

/// Whether the next word starts a sentence although the stop is missing. It must be a common word
/// such as `The`, with a capital that no title or name explains.
fn starts_clause(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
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
        && !BEFORE_TITLES.contains(last)
        && Label::read(last).is_none()
        && !is_opening_label(open)
        && open.brackets == 0
        && !open.in_inner_quote
        && leads_to_lower_case(open, next)
}

/// One word with no small letter, such as `TL;DR` or a date, belongs to the sentence after it.
fn is_opening_label(open: &OpenSentence<'_>) -> bool {
    open.words == 1 && !open.last.text.contains(char::is_lowercase)
}

fn leads_to_lower_case(open: &OpenSentence<'_>, word: &Word<'_>) -> bool {
    open.after(word).is_some_and(|next| {
        next.text.starts_with(char::is_lowercase)
            && !matches!(next.text, "of" | "and" | "the" | "in" | "to")
    })
}

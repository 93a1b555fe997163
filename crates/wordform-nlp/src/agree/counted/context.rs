//! Judges from the words around a number whether it counts anything.

use super::figure::{Figure, Joint, Value};
use crate::agree::lists::{self, List};
use crate::agree::message::Message;
use crate::agree::placeholder::Holds;
use crate::agree::roles::charge;
use crate::agree::units::Kind;
use crate::agree::uses::Uses;
use crate::agree::word::Word;

/// A doubt that leaves the number alone unless it is known to be the count.
const UNSAFE: i32 = 4;
/// A doubt that only a plain noun after the number overcomes.
const SLIGHT: i32 = 2;

/// Nouns that a number names: `Chapter 2`.
const LABELLED: List = List(
    "act age apartment appendix article category channel chapter class column day episode error exercise \
     figure fig floor form gate generation grade highway issue item layer lesson level line model no \
     number option page paragraph part phase platform player port question quarter release revision \
     room round route row rule season section series size sprint stage status step table tier type \
     unit version vol volume week windows year zone",
);
/// Between `a` and a number, these leave the number free to count: `a further 3 days`.
const ESTIMATES: List = List(
    "additional estimated extra full further good mere record staggering total whole whopping",
);
/// Words that hedge a number, and so belong to its phrase.
const HEDGES: List = List(
    "about almost approximately around exactly just max min nearly only over roughly some all another \
     every",
);
const COMPARISONS: [[&str; 2]; 7] = [
    ["at", "least"],
    ["at", "most"],
    ["up", "to"],
    ["more", "than"],
    ["less", "than"],
    ["fewer", "than"],
    ["a", "further"],
];

/// What follows a house number.
const STREETS: List =
    List("street st avenue ave road rd lane drive way boulevard blvd place plaza square terrace");
/// Besides the symbols of units, these take no ending after a number.
const UNCOUNTED: List = List("am pm a.m. p.m. o'clock ad bc bce ce per pct fold x k % °");

/// Whether a word is a unit's symbol or the like, which no number changes.
pub(super) fn is_symbol(word: &Word<'_>) -> bool {
    word.is_in(UNCOUNTED) || word.is_unit_symbol() && !word.is_closed()
}

/// The first word of the phrase whose number starts at `figure`: `only the last 3 files`.
pub(super) fn phrase_start(message: &Message<'_>, figure: usize) -> usize {
    let mut start = figure;
    while let Some(word) = message.before(start) {
        let earlier = message.before(start - 1);
        let is_pair = |[first, second]: &[&str; 2]| {
            word.lower == *second && earlier.is_some_and(|earlier| earlier.lower == *first)
        };
        let is_adjective = word.is_in(lists::DEFINITE) || word.is("other past top");
        if COMPARISONS.iter().any(is_pair) {
            return start - 2;
        } else if word.is_determiner() && !is_conjunction(message, start - 1) {
            return start - 1;
        } else if !word.is_in(HEDGES) && !is_adjective {
            break;
        }
        start -= 1;
    }
    start
}

/// Whether a determiner is really the `that` of `note that 3 files`.
fn is_conjunction(message: &Message<'_>, at: usize) -> bool {
    let word = &message.words[at];
    let has_verb = || message.words[at..message.line(at).end].iter().any(Word::is_tagged_finite);
    let may_link = message
        .before(at)
        .is_some_and(|before| !matches!(before.tag, "IN" | "TO") || before.is("so"));
    word.is("which what") || word.lower == "that" && may_link && has_verb()
}

/// How much the words around a figure say that it is no count. `None` if they leave no doubt.
pub(super) fn doubt(message: &Message<'_>, figure: &Figure, start: usize) -> Option<i32> {
    let at = figure.words.start;
    let joint = match figure.joint {
        Joint::None | Joint::Range => 0,
        Joint::Compound => {
            SLIGHT + charge(start < at || is_fraction_or_size(message, figure), UNSAFE)
        }
        Joint::Code => return None,
    };
    if is_attributive(message, at)
        || is_item_number(message, at)
        || is_settled_by_next(message, figure, start)
    {
        return None;
    }
    Some(joint + own_doubt(message, figure, start) + label_doubt(message, at)?)
}

/// The doubt that comes from which number it is.
fn own_doubt(message: &Message<'_>, figure: &Figure, start: usize) -> i32 {
    let at = figure.words.start;
    let word = &message.words[at];
    let is_after = |words| message.before(at).is_some_and(|before| before.is(words));
    if word.lower == "one" {
        // It is as often a pronoun: `no one`, `the one`, `one wonders`.
        let is_pronoun =
            start < at && !is_after("only than least most just") || is_before_verb(message, at);
        if is_pronoun { UNSAFE } else { SLIGHT }
    } else if is_after("top") || is_year_or_version(message, figure, start) {
        UNSAFE
    } else {
        // `the 404 page` is likelier than `the 404 pages`.
        let is_code = word.text.len() == 3 && word.is_plain_count() && is_after("the");
        charge(
            is_code || matches!(figure.value, Value::Placeholder(Holds::Anything | Holds::Named)),
            SLIGHT,
        )
    }
}

/// `one wonders`, `one also finds`.
fn is_before_verb(message: &Message<'_>, figure: usize) -> bool {
    let mut later = message.words[figure + 1..message.line(figure).end].iter();
    let Some(verb) = later.find(|word| word.tag != "RB") else { return false };
    verb.pull_as_verb() > 0 && !later.next().is_some_and(Word::is_tagged_finite)
}

/// `3/4 inch`, `640x480 pixel` and `1:30 minute`, but not `3/10 test`.
fn is_fraction_or_size(message: &Message<'_>, figure: &Figure) -> bool {
    let last = figure.words.end - 1;
    !message.words[last].text.contains('/')
        || message.after(last).is_some_and(|next| next.is_unit())
}

/// Whether `a` or `an` belongs to a later noun, which the number only describes: `a 3 day trip`.
fn is_attributive(message: &Message<'_>, figure: usize) -> bool {
    let before = &message.words[message.line(figure).start..figure];
    let is_modifier = |word: &&Word<'_>| word.tag.starts_with("JJ") && !word.is_in(ESTIMATES);
    let article = before.iter().rev().find(|word| !is_modifier(word));
    article.is_some_and(|word| word.is("a an each"))
        && !message.words[figure].is("dozen hundred thousand million billion")
}

/// `## 2 Background`, `2.1 Scope`, `1. Start`.
fn is_item_number(message: &Message<'_>, figure: usize) -> bool {
    let word = &message.words[figure];
    let is_numbered = match message.before(figure) {
        Some(marks) => marks.text.bytes().all(|byte| byte == b'#'),
        None => word.kind == Kind::Word && word.text.contains('.'),
    };
    let is_listed = |next: &Word<'_>| word.opens_line && next.is(". )");
    message
        .after(figure)
        .is_some_and(|next| is_numbered && next.is_capitalised() || is_listed(next))
}

/// Whether the next words make the number a measurement, a date, an address or `my 4 year old`.
fn is_settled_by_next(message: &Message<'_>, figure: &Figure, start: usize) -> bool {
    let later = &message.words
        [figure.words.end..message.line(figure.words.end - 1).end.max(figure.words.end)];
    let Some((next, rest)) = later.split_first() else { return false };
    let names = later.iter().take_while(|word| word.is_capitalised());
    let is_abbreviation = next.kind == Kind::Word
        && next.text.bytes().all(|byte| byte.is_ascii_lowercase() && !b"aeiouy".contains(&byte))
        && !next.is_unit();
    is_abbreviation
        || is_symbol(next)
        || is_month(next)
        || names.skip(1).any(|word| word.is_in(STREETS))
        || message.words[start].is_determiner()
            && rest.first().is_some_and(|word| word.is("old olds"))
}

/// `the 2024 report`, `in 1850 trade`, `the 2.0 release`.
fn is_year_or_version(message: &Message<'_>, figure: &Figure, start: usize) -> bool {
    let at = figure.words.start;
    let (text, before) = (message.words[at].text, message.before(at));
    let is_after = |tags: &[&str]| before.is_some_and(|word| tags.contains(&word.tag));
    let is_determined = start < at && is_after(&["DT", "PRP$"]) || is_after(&["POS"]);
    // A span of years begins with one: `2023-24`.
    match text.split(['-', '–', '/']).next().map(str::parse::<u16>) {
        Some(Ok(1900..2100)) => {
            let is_named = at > 1 && message.words[at - 2].is("it this that");
            !is_after(&["VB", "VBD", "VBZ", "VBP"]) || is_named
        }
        Some(Ok(1000..1900)) => {
            is_determined || before.is_some_and(|word| word.is("in since until before after"))
        }
        _ => is_determined && text.contains('.'),
    }
}

/// How much the word before says that the number names something: `Python 3`, `line 12`.
fn label_doubt(message: &Message<'_>, figure: usize) -> Option<i32> {
    let Some(before) = message.before(figure) else { return Some(0) };
    // In `last week 3 users joined`, the noun is complete without the number.
    let is_complete =
        message.before(figure - 1).is_some_and(|word| word.is("the this last next each every per"));
    if before.is_in(LABELLED) && !is_complete || is_month(before) || before.is("$ £ € ¥ ₹ # § ☎")
    {
        return None;
    }
    if before.is_closed() || before.kind != Kind::Word || before.lower.ends_with("day") {
        // `you two` and `us three` need no noun.
        let is_people = before.is("you we us") && message.words[figure].is("two three four");
        return Some(charge(is_people, UNSAFE));
    }
    let is_verb = before.has_verb_form()
        || before.lower.strip_prefix("un").is_some_and(|stem| Uses::of(stem).verb.is_some())
        || before.lower.ends_with("ed")
        || before.lower.ends_with("ing");
    let is_noun = before.tag.starts_with("NN") || before.tag == "ADD";
    let has_own_capital = before.text.contains(char::is_uppercase)
        && !before.in_heading
        && !message.opens_clause(figure - 1);
    let is_name = if is_verb {
        before.is_name() && has_own_capital
    } else {
        before.is_name() || is_noun && (has_own_capital || !before.noun_uses().is_known())
    };
    // The tagger often takes a command for a noun: `Archive 3 invoices`.
    let is_command = is_verb && !has_own_capital && !before.is_determined;
    let may_label = before.is_numeral() || is_noun && !is_command && !before.is_plural();
    Some(if is_name { UNSAFE } else { charge(may_label, SLIGHT) })
}

/// `may` and `march` are months only with a capital.
fn is_month(word: &Word<'_>) -> bool {
    word.is_capitalised()
        && word.is(
            "january february march april may june july august september october november december \
             jan feb mar apr jun jul aug sep sept oct nov dec jan. feb. aug. sept. oct. nov. dec.",
        )
}

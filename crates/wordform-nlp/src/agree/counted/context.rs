//! Judges from the words around a number whether it counts anything.

use super::figure::{Attachment, Figure, Value};
use crate::agree::lists::{self, List};
use crate::agree::message::Message;
use crate::agree::placeholder::PlaceholderKind;
use crate::agree::roles::cost_if;
use crate::agree::units::Kind;
use crate::agree::uses::WordUses;
use crate::agree::word::Word;

/// Enough doubt to leave the number alone, unless it is known to be the count.
const STRONG_DOUBT: i32 = 4;
/// A doubt that still lets the number count, but only if a clear noun follows it.
const SLIGHT_DOUBT: i32 = 2;

/// Nouns that a following number labels and does not count: `Chapter 2`.
const LABELLED: List = List(
    "act age apartment appendix article category channel chapter class column day episode error exercise \
     figure fig floor form gate generation grade highway issue item layer lesson level line model no \
     number option page paragraph part phase platform player port question quarter release revision \
     room round route row rule season section series size sprint stage status step table tier type \
     unit version vol volume week windows year zone",
);
/// Adjectives after which a number still counts, although `a` comes first: `a further 3 days`.
const ESTIMATES: List = List(
    "additional estimated extra full further good mere record staggering total whole whopping",
);
/// Words that qualify a number, and so belong to its phrase: `about 3 files`.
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

/// Words that end a street's name, which shows that the number before it is a house number.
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

/// How strongly the words around a figure suggest that it is not a count. `None` means that it is
/// certainly not one.
pub(super) fn doubt(message: &Message<'_>, figure: &Figure, start: usize) -> Option<i32> {
    let at = figure.words.start;
    let attachment = match figure.attachment {
        Attachment::None | Attachment::Range => 0,
        Attachment::Compound => {
            SLIGHT_DOUBT + cost_if(start < at || is_fraction_or_size(message, figure), STRONG_DOUBT)
        }
        Attachment::Code => return None,
    };
    if is_attributive(message, at)
        || is_item_number(message, at)
        || is_settled_by_next(message, figure, start)
    {
        return None;
    }
    Some(attachment + own_doubt(message, figure, start) + label_doubt(message, at)?)
}

/// The doubt that comes from the number itself, such as `one` or one that looks like a year.
fn own_doubt(message: &Message<'_>, figure: &Figure, start: usize) -> i32 {
    let at = figure.words.start;
    let word = &message.words[at];
    let is_after = |words| message.before(at).is_some_and(|before| before.is(words));
    if word.lower == "one" {
        // `one` is often a pronoun: `no one`, `the one`, `one wonders`.
        let is_pronoun =
            start < at && !is_after("only than least most just") || is_before_verb(message, at);
        if is_pronoun { STRONG_DOUBT } else { SLIGHT_DOUBT }
    } else if is_after("top") || is_year_or_version(message, figure, start) {
        STRONG_DOUBT
    } else {
        // `the 404 page` is likelier than `the 404 pages`.
        let is_code = word.text.len() == 3 && word.is_plain_count() && is_after("the");
        cost_if(
            is_code
                || matches!(
                    figure.value,
                    Value::Placeholder(PlaceholderKind::Anything | PlaceholderKind::Named)
                ),
            SLIGHT_DOUBT,
        )
    }
}

/// Whether a verb follows the figure, as in `one wonders` and `one also finds`.
fn is_before_verb(message: &Message<'_>, figure: usize) -> bool {
    let mut later = message.words[figure + 1..message.line(figure).end].iter();
    let Some(verb) = later.find(|word| word.tag != "RB") else { return false };
    verb.verb_preference() > 0 && !later.next().is_some_and(Word::is_tagged_finite)
}

/// Whether joined numbers are a measurement, as in `3/4 inch`, `640x480 pixel` and `1:30 minute`.
/// Those in `3/10 test` are a count out of a total.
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

/// Whether the number labels a heading or a list item: `## 2 Background`, `2.1 Scope`, `1. Start`.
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

/// Whether the next words show that the number is a measurement, a date, an address or an age
/// (`my 4 year old`).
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

/// Whether the number looks like a year or a version: `the 2024 report`, `in 1850 trade`,
/// `the 2.0 release`.
fn is_year_or_version(message: &Message<'_>, figure: &Figure, start: usize) -> bool {
    let at = figure.words.start;
    let (text, before) = (message.words[at].text, message.before(at));
    let is_after = |tags: &[&str]| before.is_some_and(|word| tags.contains(&word.tag));
    let is_determined = start < at && is_after(&["DT", "PRP$"]) || is_after(&["POS"]);
    // A span of years, such as `2023-24`, is judged by its first part.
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

/// How strongly the word before suggests that the number is a label: `Python 3`, `line 12`. `None`
/// means that it certainly is one.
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
        return Some(cost_if(is_people, STRONG_DOUBT));
    }
    let is_verb = before.has_verb_form()
        || before.lower.strip_prefix("un").is_some_and(|stem| WordUses::of(stem).verb.is_some())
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
    Some(if is_name { STRONG_DOUBT } else { cost_if(may_label, SLIGHT_DOUBT) })
}

/// Whether the word names a month. It needs a capital, since `may` and `march` are also verbs.
fn is_month(word: &Word<'_>) -> bool {
    word.is_capitalised()
        && word.is(
            "january february march april may june july august september october november december \
             jan feb mar apr jun jul aug sep sept oct nov dec jan. feb. aug. sept. oct. nov. dec.",
        )
}

//! Decides whether a full stop, a question mark or an ellipsis ends its sentence.

use super::Language;
use super::lists::Label;
use super::open::{OpenSentence, SHORT_OPENING};
use super::word::{Ending, Initial, Word, is_wide_stop};
use crate::split::abbreviations::{Abbreviation, is_letter};
use crate::split::chars::{is_digit, is_terminator};
use crate::split::web;
use crate::split::word_list::WordList;

/// How far ahead, in bytes, a bracket or a quotation may close and still be part of one sentence.
const LONGEST_ASIDE: usize = 160;

pub(super) static AFTER_TIMES: WordList = WordList::new(
    "monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat sun january february
     march april may june july august september october november december jan feb mar apr jun jul aug
     sep sept oct nov dec eastern central mountain pacific christmas new",
);

static NAMES_WITH_MARKS: WordList = WordList::new("yahoo! jeopardy! wham! joomla!");

/// After these, a capital letter is a label or the pronoun `I`, and not an initial.
static BEFORE_LETTERS: WordList = WordList::new(
    "than am was do did have war part plan option type class grade group vitamin appendix annex exhibit
     figure table section column drive size",
);

/// These end the name of a company, and so never start a sentence.
static COMPANY_FORMS: WordList = WordList::new("ltd ltda inc corp bhd pty pte");

static PREPOSITIONS: WordList =
    WordList::new("at by in on from around about after before until since");

/// Marks that may end a sentence, perhaps spread over several words as in `. . .`
pub(super) struct Stop<'a> {
    pub ending: Ending<'a>,
    /// How many words of lone full stops it has.
    pub spaced_dots: usize,
}

impl<'a> Stop<'a> {
    pub fn extend(earlier: Option<Self>, ending: Ending<'a>) -> Self {
        let is_dot = ending.stem.is_empty() && ending.marks == ".";
        // In `end. . .`, the stop on the word counts as the first dot.
        let before = earlier.map_or(0, |stop| stop.spaced_dots.max(1));
        Self { ending, spaced_dots: before + usize::from(is_dot) }
    }
}

/// Whether a sentence ends between a stop and the next word.
pub(super) fn ends(open: &OpenSentence<'_>, stop: &Stop<'_>, next: &Word<'_>) -> bool {
    let ending = &stop.ending;
    if next.text.starts_with([',', ';']) || is_in_aside(open, next) {
        return false;
    }
    if ending.marks.contains(is_wide_stop) {
        return true;
    }
    if matches!(stop.spaced_dots, 2 | 3) {
        return next.is_capitalised_starter(&open.lexicon) && !next.is_always_capital();
    }
    // If a lone dash or bracket comes next, the case of the word after it decides.
    let lead =
        if next.initial() == Initial::None { open.after(next).unwrap_or(*next) } else { *next };
    match ending.marks {
        "." => after_full_stop(open, ending, &lead),
        marks if marks.contains(|c| !matches!(c, '.' | '…')) => {
            after_exclamation(open, ending, &lead)
        }
        "..." | "…" => lead.initial() == Initial::Capital && !lead.is_always_capital(),
        _ => lead.initial() == Initial::Capital,
    }
}

/// Whether the stop is inside a short bracket or quotation that the sentence goes on after.
fn is_in_aside(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let closers: &[char] = match (open.brackets, open.in_inner_quote) {
        (0, false) => return false,
        (0, true) => &['"', '”'],
        _ => &[')'],
    };
    let Some((inside, after)) = open.ahead(next, LONGEST_ASIDE).split_once(closers) else {
        return false;
    };
    if inside.is_empty() || inside.contains(['(', '“']) {
        return false;
    }
    let goes_on = after.trim_start().starts_with(|c: char| c.is_lowercase() || c == ',');
    goes_on && !inside.ends_with(' ') || open.brackets > 0 && after.starts_with(is_terminator)
}

fn after_exclamation(open: &OpenSentence<'_>, ending: &Ending<'_>, next: &Word<'_>) -> bool {
    let is_closed = !ending.closers.is_empty() || open.last.text.ends_with('»');
    let is_remark =
        open.words > 1 && ending.closers.contains(')') && open.last.text.starts_with('(');
    let is_name =
        open.last.initial() == Initial::Capital && ending.stem.contains(char::is_lowercase);
    match next.initial() {
        Initial::Lower if is_closed || open.lexicon.language != Language::English => false,
        // A name such as `Yahoo!`, or a cry such as `Oh!`, can stand inside a sentence.
        Initial::Lower => !is_name || ending.marks.len() > 1 || is_subject(open, next),
        _ if is_remark || NAMES_WITH_MARKS.contains(open.last.text) => {
            next.is_capitalised_starter(&open.lexicon)
        }
        Initial::Capital if is_closed => !names_speaker(open, next),
        Initial::Digit if next.text.starts_with('(') => false,
        _ => true,
    }
}

/// A word such as `we` or `the`, which starts a sentence even in lower case.
fn is_subject(open: &OpenSentence<'_>, word: &Word<'_>) -> bool {
    let bare = word.bare;
    open.lexicon.is_starter(bare) && !open.lexicon.is_link(bare) || bare == "the"
}

/// Whether the next words say who spoke the quotation before them, as `Tom asked` does.
fn names_speaker(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let mut words = std::iter::successors(Some(*next), |word| open.after(word)).take(3);
    (next.is_always_capital() || !next.is_capitalised_starter(&open.lexicon))
        && !next.text.starts_with(['"', '“'])
        && words
            .find(|word| word.initial() != Initial::Capital)
            .is_some_and(|verb| open.lexicon.is_speech(verb.bare))
}

fn after_full_stop(open: &OpenSentence<'_>, ending: &Ending<'_>, next: &Word<'_>) -> bool {
    let (word, initial) = (ending.last_word(), next.initial());
    let is_closed = !ending.closers.is_empty();
    if initial == Initial::Lower && is_closed && !open.began_in_lower_case() {
        return false;
    }
    if !is_closed && COMPANY_FORMS.contains(next.bare) {
        return false;
    }
    let is_quoted = is_closed && !ending.closers.contains(')');
    // A single letter is an abbreviation in `p. xi` and `Roe v. Wade`, but not in
    // `the letter x. Then`.
    let is_short_word = is_letter(word) && (word == "v" || initial != Initial::Capital);
    match open.lexicon.abbreviation(word) {
        Some(_) if is_quoted => initial == Initial::Capital,
        Some(Abbreviation::Leading) => false,
        Some(Abbreviation::Trailing) => initial == Initial::Capital && !next.text.starts_with('('),
        _ if is_time_of_day(word) => after_time(open, next),
        Some(Abbreviation::BeforeName) => starts_after_name(open, word, next),
        Some(Abbreviation::BeforeNumber) if is_short_word || is_reference(next) => false,
        _ if is_ordinal(open, word, next) => false,
        _ if initial == Initial::Lower => starts_in_lower_case(open, word, next),
        _ => initial != Initial::Digit || !looks_abbreviated(word),
    }
}

/// Whether the stop belongs to a number: the German `3. Mai`, or the `1.` of a list after a colon.
fn is_ordinal(open: &OpenSentence<'_>, word: &str, next: &Word<'_>) -> bool {
    let opens_list = open.previous.is_some_and(|word| word.text.ends_with(':'))
        && Label::read(open.last.text).is_some_and(|label| label.is_first());
    opens_list || word.chars().all(is_digit) && open.lexicon.follows_ordinals(next.bare)
}

fn is_time_of_day(word: &str) -> bool {
    let word = word.trim_start_matches(is_digit);
    word.eq_ignore_ascii_case("a.m") || word.eq_ignore_ascii_case("p.m")
}

/// Whether a sentence ends after `a.m.` or `p.m.`. It does before a capital, unless that starts a
/// day or a time zone.
fn after_time(open: &OpenSentence<'_>, next: &Word<'_>) -> bool {
    let is_zone = !next.bare.contains(char::is_lowercase) && next.bare.len() > 1;
    next.initial() == Initial::Capital
        && !is_zone
        && !next.text.starts_with('(')
        && !AFTER_TIMES.contains(next.bare)
        && !is_opening_phrase(open)
}

/// Whether the sentence so far is only an opening phrase, such as `At 5 a.m.` or `In the U.S.`
fn is_opening_phrase(open: &OpenSentence<'_>) -> bool {
    open.words <= SHORT_OPENING && open.first.is_some_and(|first| PREPOSITIONS.contains(first.bare))
}

fn starts_after_name(open: &OpenSentence<'_>, word: &str, next: &Word<'_>) -> bool {
    if open.words == 1 || is_opening_phrase(open) || next.text.starts_with('(') {
        return false;
    }
    let is_label =
        is_letter(word) && open.previous.is_some_and(|word| BEFORE_LETTERS.contains(word.text));
    let is_title = next.text.ends_with('.')
        && open.lexicon.abbreviation(next.bare) == Some(Abbreviation::Leading);
    next.is_capitalised_starter(&open.lexicon)
        || next.text.starts_with(['¿', '¡'])
        || next.initial() == Initial::Capital && (is_title || is_label)
}

/// A number, or a label such as `IV` or `S2`.
fn is_reference(word: &Word<'_>) -> bool {
    let bare = word.bare;
    bare.contains(is_digit) || bare.len() > 1 && bare.chars().all(|c| "IVXLivx".contains(c))
}

/// Whether the word is short and has no vowel, and so is probably an abbreviation that is not
/// listed.
fn looks_abbreviated(word: &str) -> bool {
    matches!(word.len(), 2..=5)
        && word.chars().all(|c| c.is_ascii_alphabetic() && !"aeiouyAEIOUY".contains(c))
        && word.contains(char::is_lowercase)
}

/// Whether a sentence starts in lower case after a stop. The other explanation is that the stop
/// belongs to an unknown abbreviation.
fn starts_in_lower_case(open: &OpenSentence<'_>, word: &str, next: &Word<'_>) -> bool {
    let bare = next.bare;
    let is_name =
        bare.contains(|c: char| c.is_uppercase() || c == '_') || web::url(next.text).is_some();
    let is_common = is_subject(open, next);
    !looks_abbreviated(word)
        && (open.began_in_lower_case() || is_name || is_common || word.len() > 6 || word.is_empty())
}

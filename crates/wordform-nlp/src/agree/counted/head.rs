//! Picks the noun that a number counts from the words after it.
//!
//! In `3 user account need review`, each word could be that noun (the head). Each choice has three
//! costs: of reading the words before it as modifiers, the word itself as a head, and the next word
//! as outside the phrase. The cheapest choice wins. The costs come mostly from the dictionary,
//! since a noun in the wrong number misleads the tagger.

use std::ops::Range;

use super::context::is_symbol;
use super::run::{is_clear_noun, is_participle, is_plain_adjective};
use crate::agree::lists::{self, List};
use crate::agree::message::Message;
use crate::agree::roles::cost_if;
use crate::agree::units::Kind;
use crate::agree::word::{Form, NUMBERS, Number, Word};

/// The grammar is made for messages, and misreads too many sentences that are longer than this.
const LONGEST_MESSAGE: usize = 24;

/// A cost that only breaks a tie, for example in favour of a noun that is already right.
const SLIGHT: i32 = 1;
/// The reading is possible, but less usual than another.
const LESS_USUAL: i32 = 2;
/// The reading needs a construction or a use of a word that is rare.
const RARE: i32 = 4;
/// The reading is hardly English.
const IMPLAUSIBLE: i32 = 8;
/// A unit straight after a number is good evidence that the number counts it.
const UNIT_BONUS: i32 = -2;

/// Adjectives that follow a measurement: `3 days old`.
const DIMENSIONS: List = List("old long wide high tall deep thick late early");
/// Other words that follow a counted noun: `3 items total`.
const POSTPOSITIVES: List = List(
    "ago apart away back ahead later earlier older newer longer shorter left remaining total \
     overall free open active available offline online due overdue pending ready unread empty max \
     maximum minimum present absent worth last next today tonight tomorrow yesterday daily weekly \
     monthly past north south east west",
);
/// Nouns that, like units, often join a number to describe another noun: `5 star hotel`.
const SCALES: List = List(
    "bedroom bed core course door factor lane letter level man number page person piece player point seat \
     speed star step storey story way wheel word",
);

/// The cheapest head in a run, and its cost.
pub(in crate::agree) fn choose(
    message: &Message<'_>,
    run: Range<usize>,
    to: Number,
    may_be_subject: bool,
) -> Option<(usize, i32)> {
    let chooser = HeadChooser { message, run: run.clone(), to, may_be_subject };
    let (mut best, mut modifiers, mut after_noun) = (None::<(usize, i32)>, 0, false);
    for at in run {
        if let Some(head) = chooser.as_head(at, after_noun) {
            let end = chooser.as_end(at, after_noun);
            let is_plain_unit = at == chooser.run.start && end == 0 && message.words[at].is_unit();
            let cost =
                modifiers + head + end + cost_if(is_plain_unit && head <= SLIGHT, UNIT_BONUS);
            if best.is_none_or(|(_, least)| cost <= least) {
                best = Some((at, cost));
            }
        }
        modifiers += chooser.as_modifier(at, after_noun);
        after_noun |= is_clear_noun(&message.words[at]);
        if best.is_some_and(|(_, least)| least < modifiers) {
            break;
        }
    }
    best
}

/// Whether a sentence's verb may lie in the run, looking like one more noun: `1 link works.`
pub(super) fn may_hold_verb(message: &Message<'_>, run: Range<usize>) -> bool {
    let is_verb_of = |[noun, verb]: &[Word<'_>; 2]| {
        let number = noun.number().filter(|_| is_clear_noun(noun) || !noun.noun_uses().is_known());
        number
            .and_then(|number| verb.as_form(Form::Present(number)))
            .is_some_and(|uses| uses.verb.is_some())
    };
    run.len() > 1
        && message.line(run.start).end - run.start <= LONGEST_MESSAGE
        && message.is_finished(run.start)
        && message.words[run].array_windows().any(is_verb_of)
}

/// Whether a word could be the counted noun at a cost of at most `most_doubt`.
pub(super) fn can_be_counted(message: &Message<'_>, at: usize, most_doubt: i32) -> bool {
    let to = message.words[at].number().unwrap_or(Number::Plural);
    let chooser = HeadChooser { message, run: at..at + 1, to, may_be_subject: false };
    chooser.as_head(at, false).is_some_and(|cost| cost <= most_doubt)
}

struct HeadChooser<'m> {
    message: &'m Message<'m>,
    run: Range<usize>,
    to: Number,
    may_be_subject: bool,
}

impl HeadChooser<'_> {
    /// What it costs to read a word as one that describes a later head.
    fn as_modifier(&self, at: usize, after_noun: bool) -> i32 {
        let word = &self.message.words[at];
        let uses = word.noun_uses();
        let is_first = at == self.run.start || self.message.words[at - 1].is("square cubic");
        let is_plural = word.number() == Some(Number::Plural) && !word.is_in(lists::MOSTLY_MASS);
        let is_describing = || {
            is_participle(word) || word.lower.ends_with("ing") || uses.adjective || word.tag == "RB"
        };
        if word.kind != Kind::Word || word.is_closed() {
            cost_if(after_noun, RARE)
        } else if is_plural && !word.is_name() {
            if word.is_in(lists::PLURAL_MODIFIERS) { LESS_USUAL } else { IMPLAUSIBLE }
        } else if word.ending.is_some() || is_first && word.is_in(lists::UNITS) {
            IMPLAUSIBLE
        } else if is_first && word.is_in(SCALES) {
            cost_if(self.to == Number::Plural, RARE)
        } else if is_clear_noun(word) {
            0
        } else if is_describing() {
            cost_if(after_noun, RARE)
        } else {
            if uses.verb.is_some() {
                LESS_USUAL
            } else {
                cost_if(word.text.starts_with(char::is_lowercase), SLIGHT)
            }
        }
    }

    /// What it costs to read a word as the head. `None` if it cannot be one.
    fn as_head(&self, at: usize, after_noun: bool) -> Option<i32> {
        let (word, next) = (&self.message.words[at], self.message.after(at));
        let is_spelt = |c: char| c.is_alphabetic() || "-/ ".contains(c) || !c.is_ascii();
        // Possessives such as `3 days' notice` and `the 3 user's files` are too unclear to change.
        if word.kind != Kind::Word || word.is_closed() || next.is_some_and(Word::is_genitive) {
            return None;
        } else if word.ending.is_some() {
            return Some(0);
        } else if word.text.len() < 2 || !word.text.chars().all(is_spelt) || is_symbol(word) {
            return None;
        }
        let changes = word.number().is_some_and(|number| number != self.to);
        let is_after_preposition = at > 1 && self.message.words[at - 2].tag == "IN";
        let could_be_verb =
            after_noun || at == self.run.start && self.may_be_subject && !is_after_preposition;
        let could_be_own_verb =
            after_noun && self.may_be_subject && !next.is_some_and(Word::is_tagged_finite);
        Some(
            self.as_noun(at, could_be_verb)?
                + cost_if(changes, SLIGHT)
                + self.capital_cost(at)
                + if could_be_own_verb { word.verb_preference() } else { 0 },
        )
    }

    /// What it costs to count a capitalised word. In a sentence the capital suggests a name, and
    /// before a colon and a value it suggests a label.
    fn capital_cost(&self, at: usize) -> i32 {
        let word = &self.message.words[at];
        if !word.is_capitalised() || word.text.chars().skip(1).any(char::is_uppercase) {
            return 0;
        }
        let line = &self.message.words[self.message.line(at)];
        let small = line.iter().filter(|word| word.text.starts_with(char::is_lowercase)).count();
        let is_label = self.message.after(at).is_some_and(|next| next.text == ":")
            && self.message.after(at + 1).is_some();
        let is_sentence =
            !word.in_heading && (small > 2 || small > 0 && self.message.is_finished(at));
        if is_label || is_sentence { RARE } else { cost_if(word.is_name(), LESS_USUAL) }
    }

    /// What it costs to read a word as a countable noun. `None` if it cannot be one.
    fn as_noun(&self, at: usize, could_be_verb: bool) -> Option<i32> {
        let word = &self.message.words[at];
        let (uses, is_plural) = (word.noun_uses(), word.number() == Some(Number::Plural));
        let is_short = word.lower.len() < 3 + usize::from(is_plural)
            || !word.lower.contains(['a', 'e', 'i', 'o', 'u', 'y']);
        let cost = if word.is_in(lists::MOSTLY_MASS) {
            RARE
        } else if word.is_unit()
            || word.is_in(lists::UNCHANGING)
            || word.is_in(lists::COUNTED_GERUNDS)
        {
            0
        } else if word.is("other others") {
            cost_if(self.message.words[at + 1..self.run.end].iter().any(is_clear_noun), IMPLAUSIBLE)
        } else if !is_plural
            && (is_plain_adjective(word) || word.is_in(POSTPOSITIVES) || word.tag.starts_with('R'))
        {
            return None;
        } else if word.lower.ends_with("ing")
            && uses.verb.is_none()
            && word.as_form(Form::Gerund).is_some()
        {
            if uses.counted { LESS_USUAL } else { IMPLAUSIBLE }
        } else if word.is_acronym() && !word.in_heading && !uses.counted {
            // An acronym that the dictionary does not list as countable may be a unit, a currency
            // or an era.
            let is_known = self.message.pipeline.inflector().acronym(word.text).is_some();
            cost_if(!is_known && !word.text.ends_with('s'), RARE)
        } else if uses.counted || uses.noun && is_plural {
            0
        } else if word.is_name() && !word.text.chars().skip(1).any(char::is_uppercase) {
            RARE
        } else if uses.noun {
            if could_be_verb && at > self.run.start { LESS_USUAL + SLIGHT } else { LESS_USUAL }
        } else if uses.verb.is_some() {
            // The dictionary has `commit` and `retry` only as verbs.
            if word.tag == "VBP"
                && at == self.run.start
                && !self.message.words[at.saturating_sub(2)].tag.starts_with('V')
                || could_be_verb && (!is_plural || at > self.run.start)
            {
                RARE
            } else {
                SLIGHT
            }
        } else if is_plural
            || !uses.adjective && (word.tag.starts_with("NN") || word.lower.contains('-'))
        {
            if is_short { RARE } else { cost_if(!is_plural, LESS_USUAL) }
        } else {
            return None;
        };
        Some(cost)
    }

    /// What it costs to end the phrase at `head`, given the word after it.
    fn as_end(&self, head: usize, after_noun: bool) -> i32 {
        let noun = &self.message.words[head];
        if head + 1 == self.run.end {
            // In `3 users own the file`, an object shows that `own` is a verb.
            let has_object = after_noun && self.message.after(head).is_some_and(starts_object);
            return cost_if(has_object && noun.has_verb_form(), LESS_USUAL);
        }
        let (next, third) = (&self.message.words[head + 1], self.message.after(head + 1));
        let uses = next.noun_uses();
        let is_complete = noun.number() != Some(Number::Singular);
        // In `3 year old son` and `12 year Chinese cycle`, the unit is not the head: a later word
        // is.
        let leads_on = !is_complete && noun.is_in(lists::UNITS) && head + 2 < self.run.end;
        let as_other = if next.kind != Kind::Word || next.is_in(POSTPOSITIVES) {
            0
        } else if is_participle(next) {
            // `3 user defined types` is right as it stands.
            let rest = &self.message.words[head + 2..self.run.end];
            let goes_on = rest.iter().all(|word| word.kind == Kind::Word)
                && rest.last().is_some_and(|last| last.number() == Some(Number::Plural));
            cost_if(!is_complete && self.to == Number::Plural && goes_on, RARE)
        } else if next.is_in(DIMENSIONS) {
            cost_if(leads_on && third.is_some_and(|word| word.tag.starts_with('N')), IMPLAUSIBLE)
        } else if next.lower.ends_with("ing") {
            cost_if(next.is_in(lists::COUNTED_GERUNDS), LESS_USUAL)
        } else if next.tag.starts_with("RB") || next.lower.ends_with("ly") && !uses.noun {
            0
        } else if !is_complete && noun.is_in(SCALES) && !next.is_tagged_finite() {
            IMPLAUSIBLE
        } else if uses.mostly_adjective || next.tag.starts_with("JJ") && !uses.counted {
            if leads_on { IMPLAUSIBLE } else { SLIGHT }
        } else if uses.verb.is_some() && (!uses.noun || next.is_tagged_finite()) {
            // A verb may belong to an earlier subject: `a pack of 3 item costs`.
            LESS_USUAL + cost_if(uses.noun, SLIGHT)
        } else if is_complete {
            let is_subject = next.is_plural() || third.is_some_and(Word::is_tagged_finite);
            cost_if(!next.is_label(), if is_subject { RARE } else { LESS_USUAL })
        } else {
            IMPLAUSIBLE
        };
        match as_other {
            0 => 0,
            _ => self.before_own_verb(head).map_or(as_other, |cost| cost.min(as_other)),
        }
    }

    /// What it costs to read the word after `head` as its verb, in the present tense.
    fn before_own_verb(&self, head: usize) -> Option<i32> {
        let (noun, verb) = (&self.message.words[head], &self.message.words[head + 1]);
        let as_present = |number| Some((number, verb.as_form(Form::Present(number))?.verb?));
        let (number, verb_bias) =
            NUMBERS.into_iter().find_map(as_present).filter(|_| self.may_be_subject)?;
        let third = self.message.after(head + 1);
        let ends_label = third.is_none_or(|word| word.is_punctuation() && word.text != ".");
        let as_noun = (LESS_USUAL - verb_bias).max(0)
            + cost_if(ends_label && verb.noun_uses().noun, LESS_USUAL);
        Some(
            cost_if(!third.is_some_and(starts_object), as_noun)
                + cost_if(
                    third.is_some_and(|word| word.is_tagged_finite() || word.tag == "VBN"),
                    RARE,
                )
                + cost_if(noun.number().is_some_and(|own| own != number), RARE)
                + cost_if(!verb.tag.starts_with("VB"), SLIGHT),
        )
    }
}

fn starts_object(word: &Word<'_>) -> bool {
    word.is_in(lists::NOUN_DETERMINERS) || word.is_in(lists::OBJECT_PRONOUNS)
}

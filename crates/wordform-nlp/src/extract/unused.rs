//! Checks the words of a clause that a match leaves out.
//!
//! In "please don't deploy web to prod", the sample `deploy {service} to {env}` uses all but the
//! first words. `please` lowers the confidence a little, and `don't` cancels the match.

use std::ops::Range;

use super::definition::{Grammar, ParsedSample, Piece};
use super::text::{Passage, Role, Slot};
use crate::Tagger;

/// Words that negate a request. `t` is the end of `don't`, since an apostrophe splits words here.
const NEGATIONS: &str = "not t no never cannot dont doesnt didnt cant wont isnt shouldnt without \
    nobody nunca jamais pas nicht nie niemals kein keine não non niet не нет";
/// Verbs that call off whatever follows them.
const REFUSALS: &str = "avoid cancel stop undo skip";
/// After a negation, these leave the request standing: `don't forget to`, `why don't you`.
const AFTER_POLITE_NEGATION: &str = "forget hesitate mind problem worries you we only";
/// Before a command, these question words and the determiners below show that it is not one:
/// `where is my order` does not ask to order.
const QUESTIONS: &str = "who when where why did does whether";
const DETERMINERS: &str = "a an the my our your his their";

/// The confidence is multiplied by the first for each unused content word, and by the second for
/// each unused function word or courtesy.
const CONTENT_WORD_DISCOUNT: f32 = 0.85;
const SMALL_WORD_DISCOUNT: f32 = 0.982;

/// A clause, and the words of it that a match has no use for.
pub(super) struct UnusedWords<'a> {
    clause: Passage<'a>,
    grammar: &'a Grammar,
    slots: &'a [Slot],
    span: Range<usize>,
}

impl<'a> UnusedWords<'a> {
    /// `span` is the part of the clause that the match claims.
    pub(super) fn new(
        clause: Passage<'a>,
        grammar: &'a Grammar,
        slots: &'a [Slot],
        span: Range<usize>,
    ) -> Self {
        Self { clause, grammar, slots, span }
    }

    /// What to multiply the match's confidence by.
    pub(super) fn discount(&self) -> f32 {
        let words = self.clause.words;
        let cost = |at: usize| match &words[at] {
            word if word.is_mark() => 1.0,
            word if word.is(Role::FUNCTION)
                || word.is(Role::COURTESY)
                || word.is(Role::GREETING) =>
            {
                SMALL_WORD_DISCOUNT
            }
            _ => CONTENT_WORD_DISCOUNT,
        };
        (0..words.len()).filter(|&at| self.contains(at)).map(cost).product()
    }

    /// Whether the unused words show that the clause does not ask for what the match says.
    pub(super) fn contradict(&self) -> bool {
        let words = self.clause.words;
        let mut used = self.span.clone().filter(|&at| !self.contains(at) && !words[at].is_mark());
        let Some(first) = used.next() else { return false };
        let last = used.next_back().unwrap_or(first);
        // Only the request's own clause counts: "I can't sleep, so play Naima".
        let is_break =
            |&at: &usize| words[at].is(Role::PAUSE) || self.clause.is_one_of(at, "and but so then");
        let lead = (0..first).rfind(is_break).map_or(0, |at| at + 1)..first;
        let is_denied = (lead.start..last)
            .any(|at| self.is_negation(at) && (self.contains(at) || self.ends_value(at)));
        let has = |list| lead.clone().any(|at| self.clause.is_one_of(at, list));
        let is_noun = lead.len() > 1 && self.clause.is_one_of(first - 1, DETERMINERS);
        let is_asked_about = has(QUESTIONS) && !has(NEGATIONS);
        is_denied || (has(REFUSALS) || is_noun || is_asked_about) && self.opens_command(first)
    }

    fn contains(&self, at: usize) -> bool {
        let is_literal = self.span.contains(&at)
            && self.grammar.match_keys.contains(&self.clause.words[at].match_key);
        // A field holds one value, so a second is thrown away.
        let is_first =
            |slot: &Slot| self.slots.iter().find(|other| other.field == slot.field) == Some(slot);
        !is_literal && !self.slots.iter().any(|slot| slot.words.contains(&at) && is_first(slot))
    }

    /// A value may hold a negation, but one at its very end belongs to the words after it:
    /// `remind me not to call`, `the hotel didn't cost 90`.
    fn ends_value(&self, at: usize) -> bool {
        let is_last =
            self.slots.iter().any(|slot| slot.words.len() > 1 && slot.words.end == at + 1);
        is_last && self.clause.is_one_of(at, "not t never")
    }

    fn is_negation(&self, at: usize) -> bool {
        let (clause, word) = (self.clause, &self.clause.words[at]);
        if !clause.is_one_of(at, NEGATIONS) {
            return false;
        }
        let is_stray_t =
            clause.is_one_of(at, "t") && !(at > 1 && word.inside && clause.words[at - 1].is_mark());
        // A capital in mid-sentence marks a title: `Never Gonna Give You Up`.
        let start = (0..=at).rfind(|&at| clause.is_boundary(at)).unwrap_or(0);
        let text = clause.part(start..at + 1).text();
        let is_title =
            start > 0 && clause.words[start].capital && text.contains(char::is_lowercase);
        let is_polite = clause.is_one_of(at + 1, AFTER_POLITE_NEGATION)
            || at > 0 && clause.is_one_of(at - 1, "why");
        !is_stray_t && !is_title && !is_polite
    }

    /// Whether the word opens a sample that gives an order, as `play {name}` does and
    /// `weather in {city}` does not.
    fn opens_command(&self, at: usize) -> bool {
        let opens = |parsed_sample: &&ParsedSample| {
            parsed_sample.literals[0]
                .first()
                .is_some_and(|word| word.key == self.clause.words[at].key)
        };
        self.grammar.parsed_samples.iter().filter(opens).any(|parsed_sample| {
            let words = parsed_sample.pieces.iter().flat_map(|piece| match piece {
                Piece::Text(text) => text.split_whitespace().collect(),
                Piece::Field(field) if self.grammar.fields[*field].is_text() => vec!["them"],
                Piece::Field(_) => vec!["two"],
            });
            Tagger::builtin()
                .tag(&words.collect::<Vec<_>>())
                .first()
                .is_some_and(|tag| tag.tag() == "VB")
        })
    }
}

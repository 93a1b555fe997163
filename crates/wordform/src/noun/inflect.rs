//! Puts a noun in a number: by the project's own words, then the tables, then the rules.

use std::borrow::Cow;

use super::acronym::inflect_initials;
use super::head::head;
use super::rails;
use crate::grammar::{Classical, Rules};
use crate::inflector::Inflector;
use crate::lexicon::{Edit, OTHER_PLURALS, PLURALS, SINGULARS, first_column, regular};
use crate::text::{Rewrite, edit_plain, is_plain};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    Singular,
    Plural,
}

impl Inflector {
    #[inline(always)]
    pub(super) fn inflect_noun<'a>(&self, text: &'a str, target: Target) -> Cow<'a, str> {
        let grammar = &self.grammar;
        let by_tables_alone = grammar.rules == Rules::Default
            && grammar.nouns.is_empty()
            && grammar.uncountables.is_empty();
        if by_tables_alone && is_plain(text) {
            edit_plain(text, self.noun_edit(text, target, false))
        } else {
            self.rewrite_noun(text, target).finish()
        }
    }

    pub(crate) fn plural_into(&self, noun: &str, out: &mut String) {
        self.rewrite_noun(noun, Target::Plural).write(out);
    }

    pub(crate) fn singular_into(&self, noun: &str, out: &mut String) {
        self.rewrite_noun(noun, Target::Singular).write(out);
    }

    fn rewrite_noun<'a>(&self, text: &'a str, target: Target) -> Rewrite<'a, '_> {
        let head = head(text);
        if let Some(own) = self.inflect_own_noun(text, head.as_ref(), target) {
            return own;
        }
        if self.grammar.rules == Rules::Rails {
            return rails::inflect(text, target);
        }
        let Some(head) = head else { return Rewrite::unchanged(text) };
        if let Some(special) =
            self.inflect_possessive(&head, target).or_else(|| inflect_initials(text, &head, target))
        {
            return special;
        }
        if let Some(edit) = self.acronym_edit(&head, target) {
            let is_constant = text.contains('_') && !text.contains(char::is_lowercase);
            return if is_constant { head } else { head.with_lowercase_endings() }.edited(edit);
        }
        head.edited(self.noun_edit(head.key(), target, head.is_capitalized()))
    }

    #[inline(always)]
    fn noun_edit(&self, key: &str, target: Target, capitalized: bool) -> Edit<'static> {
        if target == Target::Singular {
            return match SINGULARS.find(key) {
                Some(entry) => Edit::read(first_column(entry).0),
                None => regular::singular(key),
            };
        }
        let may_differ = capitalized || self.grammar.has_classical_switch();
        let other = if may_differ { self.other_plural(key, capitalized) } else { None };
        match if other.is_some() { other } else { PLURALS.find(key) } {
            Some(entry) => Edit::read(entry),
            None => regular::plural(key),
        }
    }

    /// The edit to a plural that a classical switch or a capital letter calls for.
    #[inline(never)]
    fn other_plural(&self, key: &str, capitalized: bool) -> Option<&'static str> {
        let (condition, edit) = first_column(OTHER_PLURALS.find(key)?);
        let holds = match condition {
            "ancient" => self.is_classical(Classical::Ancient),
            "herd" => self.is_classical(Classical::Herd),
            "persons" => self.is_classical(Classical::Persons),
            "names" => capitalized && self.is_classical(Classical::Names),
            _ => capitalized,
        };
        holds.then_some(edit)
    }

    /// Whether the head is a plural such as `scissors` or `cattle`.
    pub(super) fn has_no_singular(&self, text: &str) -> bool {
        let Some(head) = head(text) else { return false };
        self.grammar.rules == Rules::Default
            && self.inflect_own_noun(text, Some(&head), Target::Singular).is_none()
            && SINGULARS.find(head.key()).is_some_and(|entry| first_column(entry).1 == "only")
    }
}

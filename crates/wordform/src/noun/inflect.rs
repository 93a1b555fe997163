//! Puts a noun in a number: by the project's own words, then the tables, then the rules.

use std::borrow::Cow;

use super::acronym::inflect_initials;
use super::head::head;
use super::rails;
use crate::grammar::{Classical, Rules};
use crate::inflector::Inflector;
use crate::lexicon::{Edit, PLURALS, SINGULARS, first_column, regular};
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
        match target {
            Target::Plural => match PLURALS.find(key) {
                Some(entry) => self.chosen_plural(entry, capitalized),
                None => regular::plural(key),
            },
            Target::Singular => match SINGULARS.find(key) {
                Some(entry) => Edit::read(first_column(entry).0),
                None => regular::singular(key),
            },
        }
    }

    fn chosen_plural(&self, entry: &'static str, capitalized: bool) -> Edit<'static> {
        let (usual, second) = first_column(entry);
        let switch = match second.as_bytes().first() {
            Some(b'a') => Classical::Ancient,
            Some(b'h') => Classical::Herd,
            Some(b'p') => Classical::Persons,
            Some(b'n') if capitalized => Classical::Names,
            Some(b'c') if capitalized => return Edit::read(&second[1..]),
            _ => return Edit::read(usual),
        };
        Edit::read(if self.is_classical(switch) { &second[1..] } else { usual })
    }

    /// Whether the head is a plural such as `scissors` or `cattle`.
    pub(super) fn has_no_singular(&self, text: &str) -> bool {
        let Some(head) = head(text) else { return false };
        self.grammar.rules == Rules::Default
            && self.inflect_own_noun(text, Some(&head), Target::Singular).is_none()
            && SINGULARS.find(head.key()).is_some_and(|entry| first_column(entry).1 == "p")
    }
}

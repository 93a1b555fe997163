//! Makes a noun singular or plural: by the project's own words, then the tables, then the rules.
//!
//! The code for a plain lowercase word is always inlined, from here down to the table lookup. The
//! compiler then knows which `Target` is wanted, and drops the code for the other. Without that, a
//! singular takes 50% longer.

use std::borrow::Cow;

use super::acronym::{inflect_clause_number, inflect_initials};
use super::head::{head, second_word};
use super::name::name_edit;
use super::{rails, unit};
use crate::grammar::{Classical, Rules};
use crate::inflector::Inflector;
use crate::lexicon::{Edit, OTHER_PLURALS, PLURALS, SINGULARS, first_column, regular};
use crate::text::{Rewrite, edit_plain, is_plain};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    Singular,
    Plural,
}

/// The edit for a word in lower case, with the default choices.
#[inline(always)]
pub(super) fn table_edit(key: &str, target: Target) -> Edit<'static> {
    match target {
        Target::Singular => match SINGULARS.find(key) {
            Some(entry) => Edit::read(first_column(entry).0),
            None => regular::singular(key),
        },
        Target::Plural => PLURALS.find(key).map_or_else(|| regular::plural(key), Edit::read),
    }
}

impl Inflector {
    #[inline(always)]
    pub(super) fn inflect_noun<'a>(&self, text: &'a str, target: Target) -> Cow<'a, str> {
        let grammar = &self.grammar;
        let by_tables_alone = grammar.rules == Rules::Default
            && grammar.nouns.is_empty()
            && grammar.uncountables.is_empty();
        if by_tables_alone && is_plain(text) {
            return edit_plain(text, self.noun_edit(text, target, false));
        }
        let two_words = by_tables_alone.then(|| self.inflect_two_words(text, target)).flatten();
        two_words.unwrap_or_else(|| self.rewrite_noun(text, target).finish())
    }

    /// A fast path for `OrderItem` and `order_item`, which generated code is full of.
    fn inflect_two_words<'a>(&self, text: &'a str, target: Target) -> Option<Cow<'a, str>> {
        let start = second_word(text)?;
        let last = &text[start..];
        if !last.as_bytes()[0].is_ascii_uppercase() {
            return Some(edit_plain(text, self.noun_edit(last, target, false)));
        }
        // A word of two letters may be the plural of a letter: `GradeAs`.
        if last.len() < 3 {
            return None;
        }
        // The tables need the word in lower case. Its capital is lowered in the output string for
        // the lookup and then restored, which avoids a second copy.
        let mut out = String::with_capacity(text.len() + 8);
        out.push_str(text);
        out[start..=start].make_ascii_lowercase();
        let edit = self.noun_edit(&out[start..], target, true);
        if edit.ending.is_empty() || edit.doubles || edit.cut >= last.len() {
            return (edit.cut < last.len()).then(|| edit_plain(text, edit));
        }
        out[start..=start].make_ascii_uppercase();
        out.truncate(text.len() - edit.cut);
        out.push_str(edit.ending);
        Some(Cow::Owned(out))
    }

    /// Whether a noun is a symbol such as `kg`, and is not one of the project's own words.
    #[inline]
    pub(super) fn is_unit_symbol(&self, noun: &str) -> bool {
        self.grammar.rules == Rules::Default
            && unit::is_symbol(noun)
            && self.inflect_own_noun(noun, head(noun).as_ref(), Target::Plural).is_none()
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
        if let Some(special) = self
            .inflect_possessive(&head, target)
            .or_else(|| inflect_initials(text, &head, target))
            .or_else(|| inflect_clause_number(text, &head, target))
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
        // A capital matters only for names that end in `s` or `y`: `Joneses`, `Marys`.
        let may_differ =
            capitalized && key.ends_with(['s', 'y']) || self.grammar.has_classical_switch();
        let other = may_differ.then(|| self.other_edit(key, target, capitalized)).flatten();
        other.unwrap_or_else(|| table_edit(key, target))
    }

    /// The edit that a classical switch or a capital letter calls for.
    #[inline(never)]
    fn other_edit(&self, key: &str, target: Target, capitalized: bool) -> Option<Edit<'static>> {
        let name = capitalized.then(|| name_edit(key, target)).flatten();
        match target {
            Target::Plural if name.is_some() && self.is_classical(Classical::Names) => {
                Some(Edit::NONE)
            }
            Target::Plural => name.or_else(|| self.other_plural(key, capitalized).map(Edit::read)),
            Target::Singular => name,
        }
    }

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

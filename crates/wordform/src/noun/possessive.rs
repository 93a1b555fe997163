//! Possessives: `cat's`, `cats'`, `whose`.

use std::borrow::Cow;

use super::{Target, name, pronoun};
use crate::grammar::{PossessiveStyle, with_default_choices};
use crate::inflector::Inflector;
use crate::shared::is_apostrophe;
use crate::text::{Rewrite, Segments, Word};

with_default_choices! {
    /// The possessive of a noun, a phrase or a pronoun. A possessive is left alone.
    ///
    /// ```
    /// assert_eq!(wordform::possessive("children"), "children's");
    /// assert_eq!(wordform::possessive("cats"), "cats'");
    /// assert_eq!(wordform::possessive("who"), "whose");
    /// ```
    pub fn possessive(noun: &str) -> Cow<'_, str>;
}

impl Inflector {
    /// [`possessive`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().possessive("James"), "James's");
    /// ```
    pub fn possessive<'a>(&self, noun: &'a str) -> Cow<'a, str> {
        let Some(last) = Segments::new(noun).last() else { return Cow::Borrowed(noun) };
        let last = Word::new(noun, last);
        if owner_of(&last).is_some() {
            return Cow::Borrowed(noun);
        }
        if let Some(pronoun) = pronoun::possessive(&last) {
            return pronoun.finish();
        }
        // The full stop of `Inc.` and the signs of `C++` belong to the name.
        let end = noun.len() - last.after().trim_start_matches(['.', '+', '#', '!']).len();
        let apostrophe = noun.chars().find(|&c| c == '’').unwrap_or('\'');
        let mut out = String::with_capacity(noun.len() + 4);
        out.push_str(&noun[..end]);
        out.push(apostrophe);
        if !self.takes_bare_apostrophe(&last) {
            let is_all_caps =
                last.is_all_caps() && self.acronym_edit(&last, Target::Plural).is_none();
            out.push(if is_all_caps { 'S' } else { 's' });
        }
        out.push_str(&noun[end..]);
        Cow::Owned(out)
    }

    fn takes_bare_apostrophe(&self, last: &Word<'_>) -> bool {
        let word = last.as_str();
        // `series` and `species` are plural in form, whatever their number.
        let is_plural_in_form = || {
            self.is_plural(word)
                || self.plural(word) == word && last.key().ends_with("ies")
                || last.is_capitalized() && name::is_plural_in_form(last.key())
        };
        last.key().ends_with('s')
            && (self.grammar.possessive_style == PossessiveStyle::Traditional
                || is_plural_in_form())
    }

    /// Changes the number of a possessive head: `child's`, `children's`.
    pub(crate) fn inflect_possessive<'a>(
        &self,
        head: &Word<'a>,
        target: Target,
    ) -> Option<Rewrite<'a, 'static>> {
        let (owner, apostrophe, after) = owner_of(head)?;
        // `cat's's` is left alone, which also keeps a long run of `'s` from recursing.
        if Word::alone(owner).key().ends_with("'s") {
            return Some(head.unchanged());
        }
        let inflected = self.inflect_noun(owner, target);
        if inflected == owner {
            return Some(head.unchanged());
        }
        let possessive =
            self.possessive(&inflected).replace('\'', apostrophe.encode_utf8(&mut [0; 4]));
        Some(Rewrite::owned([head.before(), &possessive, after].concat()))
    }
}

/// For a possessive word: its owner, its apostrophe, and the text after it.
fn owner_of<'a>(word: &Word<'a>) -> Option<(&'a str, char, &'a str)> {
    let text = word.as_str();
    if !word.is_simple() && word.key().ends_with("'s") {
        let (at, apostrophe) = text.char_indices().rfind(|&(_, c)| is_apostrophe(c))?;
        return Some((&text[..at], apostrophe, word.after()));
    }
    let mut after = word.after().chars();
    let apostrophe = after.next().filter(|&c| is_apostrophe(c))?;
    let closes_quotation = word.before().contains(['\'', '‘']);
    (word.key().ends_with('s') && !closes_quotation).then_some((text, apostrophe, after.as_str()))
}

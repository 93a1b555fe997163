//! A project's own nouns and uncountables.

use super::Target;
use crate::grammar::OwnWords;
use crate::inflector::{Inflector, InflectorBuilder};
use crate::text::{Rewrite, Segments, Word, fold};

/// The most words of an own noun that can match inside a longer phrase, as `sea bass` does in
/// `giant sea bass`.
const MAX_OWN_NOUN_WORDS: usize = 8;

/// The singular and the plural.
#[derive(Clone, Debug)]
pub(crate) struct NounForms {
    written: [Box<str>; 2],
    folded: [Box<str>; 2],
}

impl NounForms {
    fn new(singular: &str, plural: &str) -> Self {
        let forms = [singular.trim(), plural.trim()];
        Self { written: forms.map(Box::from), folded: forms.map(|form| fold(form).into()) }
    }

    fn inflect<'a>(&self, word: &Word<'a>, target: Target) -> Rewrite<'a, '_> {
        let to = usize::from(target == Target::Plural);
        // Capitals that the project wrote are kept as written: `OS`, `OSes`.
        if word.as_str() == &*self.written[1 - to] {
            word.replaced_exactly(&self.written[to])
        } else {
            word.replaced(&self.folded[to])
        }
    }
}

impl Inflector {
    /// Inflects the whole of `text` if it is an own noun, or else the longest own noun that ends
    /// with its head.
    pub(super) fn inflect_own_noun<'a>(
        &self,
        text: &'a str,
        head: Option<&Word<'a>>,
        target: Target,
    ) -> Option<Rewrite<'a, '_>> {
        let (nouns, uncountables) = (&self.grammar.nouns, &self.grammar.uncountables);
        if nouns.is_empty() && uncountables.is_empty() {
            return None;
        }
        let whole = text.len() - text.trim_start().len()..text.trim_end().len();
        let end = head.map_or(0, |head| text.len() - head.after().len());
        let words = Segments::new(&text[..end]);
        let near = words.clone().skip(words.count().saturating_sub(MAX_OWN_NOUN_WORDS));
        std::iter::once(whole).chain(near.map(|word| word.start..end)).find_map(|range| {
            let word = text.get(range.clone())?;
            let forms = uncountables.find(word).or_else(|| nouns.find(word))?;
            Some(forms.inflect(&Word::new(text, range), target))
        })
    }
}

impl InflectorBuilder {
    /// Adds a noun, or overrides a built-in one. It matches in any case, alone or as the head of a
    /// phrase or an identifier.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().noun("regex", "regexen").build();
    /// assert_eq!(inflector.plural("LazyRegex"), "LazyRegexen");
    /// assert_eq!(inflector.singular("regexen"), "regex");
    /// ```
    pub fn noun(self, singular: &str, plural: &str) -> Self {
        let mut builder = self.remove_uncountable(singular).remove_uncountable(plural);
        let forms = NounForms::new(singular, plural);
        builder.inflector.grammar.nouns.insert(singular, [plural.trim()], forms);
        builder
    }

    /// Removes a noun that [`noun`](Self::noun) added.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().noun("child", "childs");
    /// assert_eq!(builder.remove_noun("child").build().plural("child"), "children");
    /// ```
    pub fn remove_noun(mut self, singular: &str) -> Self {
        self.inflector.grammar.nouns.remove(singular);
        self
    }

    /// Removes every noun that [`noun`](Self::noun) added.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().noun("child", "childs");
    /// assert_eq!(builder.reset_nouns().build().plural("child"), "children");
    /// ```
    pub fn reset_nouns(mut self) -> Self {
        self.inflector.grammar.nouns = OwnWords::new();
        self
    }

    /// Adds a noun that never changes. To make a built-in mass noun count, give it to
    /// [`noun`](Self::noun).
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().uncountable("inventory").build();
    /// assert_eq!(inflector.plural("store_inventory"), "store_inventory");
    /// ```
    pub fn uncountable(mut self, noun: &str) -> Self {
        self.inflector.grammar.uncountables.insert(noun, [], NounForms::new(noun, noun));
        self
    }

    /// Removes a noun that [`uncountable`](Self::uncountable) added.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().uncountable("code");
    /// assert_eq!(builder.remove_uncountable("code").build().plural("code"), "codes");
    /// ```
    pub fn remove_uncountable(mut self, noun: &str) -> Self {
        self.inflector.grammar.uncountables.remove(noun);
        self
    }

    /// Removes every noun that [`uncountable`](Self::uncountable) added.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().uncountable("code");
    /// assert_eq!(builder.reset_uncountables().build().plural("code"), "codes");
    /// ```
    pub fn reset_uncountables(mut self) -> Self {
        self.inflector.grammar.uncountables = OwnWords::new();
        self
    }
}

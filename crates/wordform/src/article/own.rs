//! A project's own articles: words, and with the `patterns` feature, regular expressions.

use crate::grammar::OwnWords;
use crate::inflector::InflectorBuilder;
use crate::text::Segments;

/// Each entry says whether its word takes `an`.
#[derive(Clone, Debug, Default)]
pub(crate) struct OwnArticles {
    words: OwnWords<bool>,
    #[cfg(feature = "patterns")]
    pub(super) patterns: super::patterns::Patterns,
}

impl OwnArticles {
    pub(crate) const fn new() -> Self {
        Self {
            words: OwnWords::new(),
            #[cfg(feature = "patterns")]
            patterns: super::patterns::Patterns::new(),
        }
    }

    fn is_empty(&self) -> bool {
        #[cfg(feature = "patterns")]
        if !self.patterns.is_empty() {
            return false;
        }
        self.words.is_empty()
    }

    /// Whether the project's own words give `phrase` the article `an`. The first word is tried
    /// whole (`x-ray`), without punctuation around it, and by its first part (`SQL` in `SQLQuery`).
    pub(super) fn takes_an(&self, phrase: &str) -> Option<bool> {
        if self.is_empty() {
            return None;
        }
        let whole = phrase.split_whitespace().next()?;
        let is_mark = |c: char| c.is_ascii_punctuation() || "“”‘’«»".contains(c);
        let bare = whole.trim_matches(is_mark);
        let part = Segments::new(whole).next().map_or(whole, |range| &whole[range]);
        let spellings = [whole, bare, part];
        let by_word = spellings.iter().find_map(|word| self.words.find(word).copied());
        #[cfg(feature = "patterns")]
        let by_word = by_word.or_else(|| self.patterns.takes_an(&spellings));
        by_word
    }
}

impl InflectorBuilder {
    /// Makes a word take `a`. It matches in any case, as the first word of a phrase or an
    /// identifier, and comes before any pattern.
    ///
    /// ```
    /// let sequel = wordform::Inflector::builder().a_word("SQL").build();
    /// assert_eq!(sequel.an("SQL query"), "a SQL query");
    /// ```
    pub fn a_word(mut self, word: &str) -> Self {
        self.inflector.grammar.articles.words.insert(word, [], false);
        self
    }

    /// Makes a word take `an`, as [`a_word`](Self::a_word) does for `a`. The later call wins.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().an_word("historic").build();
    /// assert_eq!(inflector.an("historic day"), "an historic day");
    /// ```
    pub fn an_word(mut self, word: &str) -> Self {
        self.inflector.grammar.articles.words.insert(word, [], true);
        self
    }

    /// Removes a word that [`a_word`](Self::a_word) or [`an_word`](Self::an_word) added.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().an_word("hero").remove_article_word("hero");
    /// assert_eq!(builder.build().an("hero"), "a hero");
    /// ```
    pub fn remove_article_word(mut self, word: &str) -> Self {
        self.inflector.grammar.articles.words.remove(word);
        self
    }

    /// Removes every a/an word and pattern.
    ///
    /// ```
    /// let builder = wordform::Inflector::builder().an_word("hero").reset_articles();
    /// assert_eq!(builder.build().an("hero"), "a hero");
    /// ```
    pub fn reset_articles(mut self) -> Self {
        self.inflector.grammar.articles = OwnArticles::new();
        self
    }
}

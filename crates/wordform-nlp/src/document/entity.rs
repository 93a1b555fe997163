//! A view of one named entity.

use std::fmt;
use std::ops::Range;

use smol_str::SmolStr;

use super::{Sentence, Token};

/// A labelled run of at least one token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Mention {
    pub tokens: Range<usize>,
    pub label: SmolStr,
}

/// The name of a person, an organisation or a place in a [`Sentence`].
///
/// ```
/// let document = wordform_nlp::Pipeline::new().annotate("She lives in New York.");
/// let entity = document.entities().next().unwrap();
/// assert_eq!((entity.text(), entity.label()), ("New York", "GPE"));
/// ```
#[derive(Clone, Copy)]
pub struct Entity<'s> {
    sentence: &'s Sentence<'s>,
    mention: &'s Mention,
}

impl<'s> Entity<'s> {
    pub(super) fn new(sentence: &'s Sentence<'s>, mention: &'s Mention) -> Self {
        Self { sentence, mention }
    }

    /// The name as it is written.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("We met Marie Curie.");
    /// let entity = document.entities().next().unwrap();
    /// assert_eq!(entity.text(), "Marie Curie");
    /// ```
    pub fn text(self) -> &'s str {
        self.sentence.slice(self.span())
    }

    /// `PERSON`, `ORG` or `GPE` (any place), or a label of your own model.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("She lives in Paris.");
    /// let entity = document.entities().next().unwrap();
    /// assert_eq!(entity.label(), "GPE");
    /// ```
    pub fn label(self) -> &'s str {
        &self.mention.label
    }

    /// Where it lies in the whole text, in bytes.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("We met Marie Curie.");
    /// let entity = document.entities().next().unwrap();
    /// assert_eq!(entity.span(), 7..18);
    /// ```
    pub fn span(self) -> Range<usize> {
        self.first().span().start..self.last().span().end
    }

    /// Where it lies in the whole text, in characters.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("We met Marie Curie.");
    /// let entity = document.entities().next().unwrap();
    /// assert_eq!(entity.char_span(), 7..18);
    /// ```
    pub fn char_span(self) -> Range<usize> {
        self.first().char_span().start..self.last().char_span().end
    }

    /// Its tokens, in order.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("We met Marie Curie.");
    /// let entity = document.entities().next().unwrap();
    /// assert_eq!(entity.tokens().map(|t| t.index()).collect::<Vec<_>>(), [2, 3]);
    /// ```
    pub fn tokens(self) -> impl DoubleEndedIterator<Item = Token<'s>> + ExactSizeIterator {
        self.mention.tokens.clone().map(move |index| Token::new(self.sentence, index))
    }

    pub(crate) fn token_range(self) -> Range<usize> {
        self.mention.tokens.clone()
    }

    pub(super) fn first(self) -> Token<'s> {
        Token::new(self.sentence, self.mention.tokens.start)
    }

    fn last(self) -> Token<'s> {
        Token::new(self.sentence, self.mention.tokens.end - 1)
    }
}

impl fmt::Debug for Entity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Entity")
            .field("text", &self.text())
            .field("label", &self.label())
            .field("span", &self.span())
            .finish()
    }
}

impl fmt::Display for Entity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

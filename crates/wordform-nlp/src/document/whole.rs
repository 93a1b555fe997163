//! A whole annotated text.

use std::borrow::Cow;

use super::{Entity, Sentence, Token};

/// A text and its sentences, made by a [`Pipeline`](crate::Pipeline) or read from CoNLL-U.
///
/// ```
/// let document = wordform_nlp::Pipeline::new().annotate("The mice ran. Nobody saw them.");
/// let verbs = document.tokens().filter(|token| token.upos() == Some("VERB"));
/// assert_eq!(verbs.filter_map(|token| token.lemma()).collect::<Vec<_>>(), ["run", "see"]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Document<'a> {
    text: Cow<'a, str>,
    sentences: Vec<Sentence<'a>>,
}

impl<'a> Document<'a> {
    pub(crate) fn new(text: Cow<'a, str>, sentences: Vec<Sentence<'a>>) -> Self {
        Self { text, sentences }
    }

    /// The text that every span refers to.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Ada wrote. Grace read.");
    /// assert_eq!(document.text(), "Ada wrote. Grace read.");
    /// ```
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The sentences, in order.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Ada wrote. Grace read.");
    /// assert_eq!(document.sentences()[1].text(), "Grace read.");
    /// ```
    pub fn sentences(&self) -> &[Sentence<'a>] {
        &self.sentences
    }

    /// The tokens of all sentences, in order.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Ada wrote. Grace read.");
    /// assert_eq!(document.tokens().count(), 6);
    /// ```
    pub fn tokens(&self) -> impl DoubleEndedIterator<Item = Token<'_>> + Clone {
        self.sentences.iter().flat_map(Sentence::tokens)
    }

    /// The named entities of all sentences, in order.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("We left London. Paris was next.");
    /// assert_eq!(document.entities().map(|e| e.text()).collect::<Vec<_>>(), ["London", "Paris"]);
    /// ```
    pub fn entities(&self) -> impl DoubleEndedIterator<Item = Entity<'_>> {
        self.sentences.iter().flat_map(Sentence::entities)
    }

    /// The same document, no longer borrowing the text.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate(&"Go. ".repeat(2)).into_owned();
    /// assert_eq!(document.sentences().len(), 2);
    /// ```
    pub fn into_owned(self) -> Document<'static> {
        let sentences = self.sentences.into_iter().map(Sentence::into_owned).collect();
        Document::new(Cow::Owned(self.text.into_owned()), sentences)
    }
}

impl<'a> IntoIterator for Document<'a> {
    type Item = Sentence<'a>;
    type IntoIter = std::vec::IntoIter<Sentence<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.sentences.into_iter()
    }
}

impl<'d, 'a> IntoIterator for &'d Document<'a> {
    type Item = &'d Sentence<'a>;
    type IntoIter = std::slice::Iter<'d, Sentence<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.sentences.iter()
    }
}

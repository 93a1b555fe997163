//! A view of one token.

use std::fmt;
use std::ops::Range;

use super::sentence::Row;
use super::{Entity, Sentence};

/// A word, number or mark in a [`Sentence`].
///
/// It is a small handle that is free to copy. What a stage did not fill is `None`.
///
/// ```
/// let document = wordform_nlp::Pipeline::new().annotate("The mice ran.");
/// let token = document.tokens().nth(1).unwrap();
/// assert_eq!((token.text(), token.tag(), token.lemma()), ("mice", Some("NNS"), Some("mouse")));
/// ```
#[derive(Clone, Copy)]
pub struct Token<'s> {
    pub(super) sentence: &'s Sentence<'s>,
    pub(super) index: usize,
}

impl<'s> Token<'s> {
    pub(super) fn new(sentence: &'s Sentence<'s>, index: usize) -> Self {
        Self { sentence, index }
    }

    pub(super) fn row(self) -> &'s Row {
        &self.sentence.rows[self.index]
    }

    /// The token as it is written.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Don't!");
    /// let token = document.tokens().next().unwrap();
    /// assert_eq!(token.text(), "Do");
    /// ```
    pub fn text(self) -> &'s str {
        match &self.row().columns {
            Some(columns) => &columns.form,
            None => self.sentence.slice(self.span()),
        }
    }

    /// Its place in its sentence, counted from 0. A CoNLL-U `ID` is one more.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Stop. Go on.");
    /// let token = document.tokens().nth(3).unwrap();
    /// assert_eq!((token.text(), token.index()), ("on", 1));
    /// ```
    pub fn index(self) -> usize {
        self.index
    }

    /// The sentence that holds it.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Stop. Go on.");
    /// let token = document.tokens().nth(3).unwrap();
    /// assert_eq!(token.sentence().text(), "Go on.");
    /// ```
    pub fn sentence(self) -> &'s Sentence<'s> {
        self.sentence
    }

    /// Where it lies in the whole text, in bytes.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("café noir");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(&document.text()[token.span()], "noir");
    /// ```
    pub fn span(self) -> Range<usize> {
        let row = self.row();
        row.start.byte..row.start.byte + row.bytes
    }

    /// Where it lies in the whole text, in characters.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("café noir");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(token.char_span(), 5..9);
    /// ```
    pub fn char_span(self) -> Range<usize> {
        let start = self.row().start.char;
        start..start + self.sentence.slice(self.span()).chars().count()
    }

    /// The line that it starts on, counted from 1.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("one\ntwo");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(token.line(), 2);
    /// ```
    pub fn line(self) -> usize {
        self.row().start.line
    }

    /// The character of its line that it starts at, counted from 1.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("café noir");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(token.column(), 6);
    /// ```
    pub fn column(self) -> usize {
        self.row().start.column
    }

    /// Its Penn Treebank tag, or the tag that your own tagger gave.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("She smiled.");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(token.tag(), Some("VBD"));
    /// ```
    pub fn tag(self) -> Option<&'s str> {
        self.row().tag.as_deref()
    }

    /// Its universal part of speech.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("She smiled.");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(token.upos(), Some("VERB"));
    /// ```
    pub fn upos(self) -> Option<&'s str> {
        self.row().upos.as_deref()
    }

    /// Its dictionary form.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("She smiled.");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(token.lemma(), Some("smile"));
    /// ```
    pub fn lemma(self) -> Option<&'s str> {
        self.row().lemma.as_deref()
    }

    /// The named entity that it is part of.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Marie Curie smiled.");
    /// let token = document.tokens().nth(1).unwrap();
    /// assert_eq!(token.entity().unwrap().label(), "PERSON");
    /// ```
    pub fn entity(self) -> Option<Entity<'s>> {
        let mentions = &self.sentence.mentions;
        let mention = mentions.get(mentions.partition_point(|m| m.tokens.end <= self.index))?;
        mention.tokens.contains(&self.index).then(|| Entity::new(self.sentence, mention))
    }
}

/// Two tokens are equal when they are the same token of the same sentence.
impl PartialEq for Token<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.sentence, other.sentence) && self.index == other.index
    }
}

impl Eq for Token<'_> {}

impl fmt::Debug for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Token")
            .field("text", &self.text())
            .field("span", &self.span())
            .field("tag", &self.tag())
            .finish_non_exhaustive()
    }
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

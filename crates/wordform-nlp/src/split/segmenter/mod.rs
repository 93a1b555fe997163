//! The rule-based sentence segmenter.
//!
//! `walk` goes through the text one `word` at a time, keeps what it knows of the sentence so far in
//! `open`, and asks at each gap whether the sentence ends. After a mark such as `.` or `?`, `stops`
//! decides. Elsewhere `layout` does, since headings and list items (`lists`) end without a mark.
//! Both look words up in `lexicon`, to which `punkt` can add abbreviations learnt from raw text.
//!
//! In `We climbed Mt. Hood at 6 a.m. It was cold.`, `Mt.` is an abbreviation before a name, so the
//! sentence goes on. `a.m.` is followed by a capital that is not a day or a time zone, so the
//! sentence ends there.

mod language;
mod layout;
mod lexicon;
mod lists;
mod open;
mod punkt;
mod stops;
mod walk;
mod word;

use std::ops::Range;
use std::sync::Arc;

pub use self::language::Language;
use self::lexicon::{Lexicon, OwnWords};
pub use self::punkt::{PunktLearner, PunktSegmenter};
use self::walk::Sentences;
use super::Splitter;
use super::abbreviations::Abbreviation;
use super::splitter::covered;

/// Cuts English, Spanish or French text into trimmed sentences, by rules.
///
/// It knows abbreviations, initials, quotations, brackets, ellipses, lists and headings. A blank
/// line always ends a sentence; a line break in wrapped prose does not.
///
/// ```
/// use wordform_nlp::split::{Segmenter, Splitter};
///
/// let sentences = Segmenter::new().split("We climbed Mt. Hood at 6 a.m. It was cold.");
/// assert_eq!(sentences, ["We climbed Mt. Hood at 6 a.m.", "It was cold."]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Segmenter {
    language: Language,
    own: Option<Arc<OwnWords>>,
}

impl Segmenter {
    /// The segmenter for English.
    ///
    /// ```
    /// use wordform_nlp::split::{Segmenter, Splitter};
    ///
    /// assert_eq!(Segmenter::new().spans("Stop! Go."), [0..5, 6..9]);
    /// ```
    pub const fn new() -> Self {
        Self::for_language(Language::English)
    }

    /// The segmenter for a language.
    ///
    /// ```
    /// use wordform_nlp::split::{Language, Segmenter, Splitter};
    ///
    /// let spanish = Segmenter::for_language(Language::Spanish);
    /// assert_eq!(spanish.split("¿Vino la Sra. Ruiz? Sí."), ["¿Vino la Sra. Ruiz?", "Sí."]);
    /// ```
    pub const fn for_language(language: Language) -> Self {
        Self { language, own: None }
    }

    /// A builder, for adding your own abbreviations.
    ///
    /// ```
    /// use wordform_nlp::split::{Segmenter, Splitter};
    ///
    /// let segmenter = Segmenter::builder().abbreviation("Twp.").build();
    /// assert_eq!(segmenter.split("Avon Twp. Council met.").len(), 1);
    /// ```
    pub fn builder() -> SegmenterBuilder {
        SegmenterBuilder::default()
    }

    fn sentences<'a>(&'a self, text: &'a str) -> Sentences<'a> {
        Sentences::new(text, self.lexicon())
    }

    fn lexicon(&self) -> Lexicon<'_> {
        Lexicon::new(self.language, self.own.as_deref())
    }
}

impl Splitter for Segmenter {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        self.sentences(text).collect()
    }

    fn excerpt<'t>(&self, text: &'t str, count: usize) -> &'t str {
        covered(text, self.sentences(text).take(count))
    }
}

/// Makes a [`Segmenter`]. Words are matched in any case, and given with or without their last stop.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct SegmenterBuilder {
    language: Language,
    own: OwnWords,
}

impl SegmenterBuilder {
    /// The language whose abbreviations and common words it starts from. English by default.
    ///
    /// ```
    /// use wordform_nlp::split::{Language, Segmenter, Splitter};
    ///
    /// let french = Segmenter::builder().language(Language::French).build();
    /// assert_eq!(french.split("Il attend ! Me Roux arrive.").len(), 2);
    /// ```
    pub fn language(mut self, language: Language) -> Self {
        self.language = language;
        self
    }

    /// An abbreviation. It ends a sentence only before a capitalised common word, such as `The`.
    ///
    /// ```
    /// use wordform_nlp::split::{Segmenter, Splitter};
    ///
    /// let segmenter = Segmenter::builder().abbreviation("twp").build();
    /// assert_eq!(segmenter.split("We live in Avon Twp. It is small.").len(), 2);
    /// ```
    pub fn abbreviation(mut self, abbreviation: &str) -> Self {
        self.own.add_abbreviation(abbreviation, Abbreviation::BeforeName);
        self
    }

    /// An abbreviation that never ends a sentence, as a title before a name does not.
    ///
    /// ```
    /// use wordform_nlp::split::{Segmenter, Splitter};
    ///
    /// let segmenter = Segmenter::builder().title("Cllr.").build();
    /// assert_eq!(segmenter.split("We asked Cllr. So about it.").len(), 1);
    /// ```
    pub fn title(mut self, title: &str) -> Self {
        self.own.add_abbreviation(title, Abbreviation::Leading);
        self
    }

    /// The finished segmenter.
    ///
    /// ```
    /// use wordform_nlp::split::{Segmenter, Splitter};
    ///
    /// assert_eq!(Segmenter::builder().build().split("Stop! Go."), ["Stop!", "Go."]);
    /// ```
    pub fn build(self) -> Segmenter {
        Segmenter { language: self.language, own: Some(Arc::new(self.own)) }
    }
}

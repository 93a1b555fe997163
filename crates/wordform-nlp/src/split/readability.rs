//! How long a text is, and how hard to read.

use super::simple::words;
use super::{Segmenter, Splitter};

/// The mean silent reading speed of adults for English non-fiction.
const WORDS_A_MINUTE: f64 = 238.0;

/// The counts and readability scores of an English text. A text with no words scores 0 on each.
///
/// ```
/// let scores = wordform_nlp::split::Readability::new("The cat sat on the mat. It was happy.");
/// assert_eq!((scores.sentences(), scores.words(), scores.syllables()), (2, 9, 10));
/// assert!(scores.flesch() > 100.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Readability {
    sentences: usize,
    words: usize,
    syllables: usize,
    letters: usize,
}

impl Readability {
    /// Measures a text.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::split::Readability::new("Dr. Roe left.").sentences(), 1);
    /// ```
    pub fn new(text: &str) -> Self {
        Self::with_segmenter(text, &Segmenter::new())
    }

    /// Measures a text whose sentences another segmenter finds.
    ///
    /// ```
    /// use wordform_nlp::split::{Readability, Segmenter};
    ///
    /// let segmenter = Segmenter::builder().title("Cllr").build();
    /// assert_eq!(Readability::with_segmenter("Cllr. Roe left.", &segmenter).sentences(), 1);
    /// ```
    pub fn with_segmenter(text: &str, segmenter: &(impl Splitter + ?Sized)) -> Self {
        let mut counts = Self::default();
        for sentence in segmenter.split(text) {
            let before = counts.words;
            for word in words(sentence).map(|span| &sentence[span]) {
                counts.words += 1;
                counts.syllables += wordform::count_syllables(word).max(1);
                counts.letters += word.chars().filter(|c| c.is_alphanumeric()).count();
            }
            counts.sentences += usize::from(counts.words > before);
        }
        counts
    }

    /// The number of sentences that hold a word.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::split::Readability::new("Stop. Go on.").sentences(), 2);
    /// ```
    pub fn sentences(&self) -> usize {
        self.sentences
    }

    /// The number of words, as [`WordTokenizer`](super::WordTokenizer) finds them.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::split::Readability::new("Don't stop - ever.").words(), 3);
    /// ```
    pub fn words(&self) -> usize {
        self.words
    }

    /// The number of syllables. Each word has at least one.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::split::Readability::new("A yellow banana.").syllables(), 6);
    /// ```
    pub fn syllables(&self) -> usize {
        self.syllables
    }

    /// The time that it takes to read, at 238 words a minute.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::split::Readability::new(&"word ".repeat(119)).minutes(), 0.5);
    /// ```
    pub fn minutes(&self) -> f64 {
        self.words as f64 / WORDS_A_MINUTE
    }

    /// Flesch reading ease: about 100 for very easy text, and under 30 for very hard text.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::split::Readability::new("The cat sat on the mat.").flesch().round(), 116.0);
    /// ```
    pub fn flesch(&self) -> f64 {
        self.score(
            206.835 - 1.015 / self.per_word(self.sentences) - 84.6 * self.per_word(self.syllables),
        )
    }

    /// The Flesch-Kincaid US school grade, from the lengths of sentences and syllables a word.
    ///
    /// ```
    /// let scores = wordform_nlp::split::Readability::new("The children visited a little village.");
    /// assert_eq!(scores.flesch_kincaid().round(), 8.0);
    /// ```
    pub fn flesch_kincaid(&self) -> f64 {
        self.score(
            0.39 / self.per_word(self.sentences) + 11.8 * self.per_word(self.syllables) - 15.59,
        )
    }

    /// The Coleman-Liau US school grade, from the lengths of sentences and letters a word.
    ///
    /// ```
    /// let scores = wordform_nlp::split::Readability::new("The children visited a little village.");
    /// assert_eq!(scores.coleman_liau().round(), 11.0);
    /// ```
    pub fn coleman_liau(&self) -> f64 {
        self.score(5.88 * self.per_word(self.letters) - 29.6 * self.per_word(self.sentences) - 15.8)
    }

    fn per_word(&self, count: usize) -> f64 {
        count as f64 / self.words as f64
    }

    fn score(&self, formula: f64) -> f64 {
        if self.words == 0 { 0.0 } else { formula }
    }
}

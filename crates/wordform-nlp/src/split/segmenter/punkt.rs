//! Learns abbreviations from raw text, after Kiss and Strunk's Punkt.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use super::Segmenter;
use super::lexicon::OwnWords;
use crate::split::Splitter;
use crate::split::abbreviations::Abbreviation;
use crate::split::chars::{chunks, is_closer, is_digit, is_terminator, is_word, line_breaks};
use crate::split::word_list::fold;

/// The least score that makes a word an abbreviation.
const ABBREVIATION_SCORE: f64 = 0.3;
/// Words of more bytes than this are not counted.
const LONGEST_WORD: usize = 40;

/// A sentence segmenter that has learnt the abbreviations of your own text, with no labels.
///
/// As in the Punkt method, an abbreviation is a short word that nearly always has a stop after it,
/// and a word that is capitalised only after stops marks the start of a sentence. What it learns
/// adds to the rules of a [`Segmenter`].
///
/// ```
/// use wordform_nlp::split::{PunktSegmenter, Splitter};
///
/// let minutes = "The board heard Cllr. Roe on the budget. Then Cllr. Wu spoke about the budget for parks. \
///     The parks need money, said Cllr. Diaz, and the board agreed to find the money.";
/// let segmenter = PunktSegmenter::learn(minutes);
/// assert_eq!(segmenter.abbreviations(), ["cllr"]);
/// assert_eq!(segmenter.split("Ask Cllr. Ito. She knows."), ["Ask Cllr. Ito.", "She knows."]);
/// ```
#[derive(Clone, Debug)]
pub struct PunktSegmenter {
    segmenter: Segmenter,
    learnt: Arc<[String]>,
}

impl PunktSegmenter {
    /// Learns from one text, on top of the English rules. [`PunktLearner`] takes several.
    ///
    /// ```
    /// let segmenter = wordform_nlp::split::PunktSegmenter::learn("Nothing is cut short here.");
    /// assert!(segmenter.abbreviations().is_empty());
    /// ```
    pub fn learn(text: &str) -> Self {
        let mut learner = PunktLearner::default();
        learner.read(text);
        learner.build()
    }

    /// The abbreviations that it found: sorted, in lower case and without their last stop.
    /// [`SegmenterBuilder::abbreviation`](super::SegmenterBuilder::abbreviation) takes them back.
    ///
    /// ```
    /// let text = "Mix one dsp. of oil with a dsp. of salt and then add a dsp. of water to the oil.";
    /// assert_eq!(wordform_nlp::split::PunktSegmenter::learn(text).abbreviations(), ["dsp"]);
    /// ```
    pub fn abbreviations(&self) -> &[String] {
        &self.learnt
    }
}

impl Splitter for PunktSegmenter {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        self.segmenter.spans(text)
    }
}

/// Counts the words of any number of texts, to make a [`PunktSegmenter`].
#[derive(Clone, Debug, Default)]
pub struct PunktLearner {
    base: Segmenter,
    words: HashMap<String, Counts>,
    total: u64,
    stops: u64,
}

/// What was seen of one word.
#[derive(Clone, Copy, Debug, Default)]
struct Counts {
    with_stop: u32,
    without_stop: u32,
    /// Times that its stop was followed by a comma, a small letter or a digit.
    went_on: u32,
    /// Times that its stop ended a paragraph, or came before a word such as `The`.
    ended: u32,
    lower: u32,
    /// Times that it had a capital where no sentence could start.
    capital_inside: u32,
    after_ordinal: u32,
}

impl PunktLearner {
    /// A learner that adds to a segmenter's language and abbreviations.
    ///
    /// ```
    /// use wordform_nlp::split::{Language, PunktLearner, Segmenter, Splitter};
    ///
    /// let segmenter = PunktLearner::new(Segmenter::for_language(Language::Spanish)).build();
    /// assert_eq!(segmenter.split("Vino la Sra. Ruiz.").len(), 1);
    /// ```
    pub fn new(base: Segmenter) -> Self {
        Self { base, ..Self::default() }
    }

    /// Counts the words of one more text.
    ///
    /// ```
    /// let mut learner = wordform_nlp::split::PunktLearner::default();
    /// learner.read("Add a dsp. of oil to the pan and warm the pan.");
    /// learner.read("Stir a dsp. of salt into the oil.");
    /// assert_eq!(learner.build().abbreviations(), ["dsp"]);
    /// ```
    pub fn read(&mut self, text: &str) {
        let mut previous = "";
        let mut chunks = chunks(text).peekable();
        while let Some(chunk) = chunks.next() {
            let next = chunks.peek().filter(|next| line_breaks(&text[chunk.end..next.start]) < 2);
            let next = next.map(|next| &text[next.clone()]);
            self.count(previous, &text[chunk.clone()], next);
            previous = if next.is_some() { &text[chunk] } else { "" };
        }
    }

    fn count(&mut self, previous: &str, chunk: &str, next: Option<&str>) {
        let opened = chunk.trim_start_matches(|c| !is_word(c));
        let (word, marks) = opened.split_at(opened.trim_end_matches(|c| !is_word(c)).len());
        let has_stop = marks.starts_with('.') && !marks.starts_with("..");
        self.total += 1;
        self.stops += u64::from(has_stop);
        if word.len() > LONGEST_WORD
            || !word.starts_with(char::is_alphabetic)
            || word.contains(is_digit)
        {
            return;
        }
        let is_starter = |next: &str| {
            next.starts_with(char::is_uppercase) && self.base.lexicon().is_starter(next)
        };
        let ended = next.is_none_or(is_starter);
        let counts = self.words.entry(fold(word)).or_default();
        let add = |count: &mut u32, seen: bool| *count = count.saturating_add(u32::from(seen));
        let goes_on = marks.contains([',', ';', ':'])
            || next.is_some_and(|next| next.starts_with(|c: char| c.is_lowercase() || is_digit(c)));
        let could_start = previous.is_empty()
            || opened.len() < chunk.len()
            || previous.trim_end_matches(is_closer).ends_with(|c| is_terminator(c) || c == ':');
        let is_lower = word.starts_with(char::is_lowercase);
        let is_ordinal =
            |number: &str| matches!(number.len(), 1 | 2) && number.chars().all(is_digit);
        add(&mut counts.with_stop, has_stop);
        add(&mut counts.without_stop, !has_stop);
        add(&mut counts.went_on, has_stop && goes_on);
        add(&mut counts.ended, has_stop && ended);
        add(&mut counts.lower, is_lower);
        add(&mut counts.capital_inside, !is_lower && !could_start);
        add(&mut counts.after_ordinal, previous.strip_suffix('.').is_some_and(is_ordinal));
    }

    /// A segmenter with all that the texts so far have shown.
    ///
    /// ```
    /// use wordform_nlp::split::{PunktLearner, Splitter};
    ///
    /// assert_eq!(PunktLearner::default().build().split("Stop. Go."), ["Stop.", "Go."]);
    /// ```
    pub fn build(&self) -> PunktSegmenter {
        let mut own: OwnWords = self.base.own.as_deref().cloned().unwrap_or_default();
        let mut learnt = Vec::new();
        for (word, counts) in &self.words {
            if self.is_abbreviation(word, counts) {
                if self.base.lexicon().abbreviation(word).is_none() {
                    own.add_abbreviation(word, Abbreviation::BeforeName);
                }
                learnt.push(word.clone());
            } else if counts.lower > 0 && counts.capital_inside <= counts.lower / 20 {
                own.starters.insert(word.clone());
            } else if counts.after_ordinal > 1 && counts.capital_inside + counts.lower > 0 {
                let uses = counts.with_stop.saturating_add(counts.without_stop);
                if counts.after_ordinal > uses / 4 {
                    own.after_ordinals.insert(word.clone());
                }
            }
        }
        learnt.sort_unstable();
        let segmenter = Segmenter { language: self.base.language, own: Some(Arc::new(own)) };
        PunktSegmenter { segmenter, learnt: learnt.into() }
    }

    fn is_abbreviation(&self, word: &str, counts: &Counts) -> bool {
        let (with, without) = (f64::from(counts.with_stop), f64::from(counts.without_stop));
        let stops = word.matches('.').count() as f64;
        let letters = word.chars().count() as f64 - stops;
        // One sighting at the end of a sentence shows nothing, however short the word.
        let is_attested = counts.with_stop > 2 || counts.went_on > 0 && counts.with_stop > 1;
        if !is_attested || counts.ended > (counts.with_stop - 1) / 2 || letters < 2.0 {
            return false;
        }
        // The log-likelihood ratio of "nearly always has a stop" to "has one by chance".
        let chance = (self.stops as f64 / self.total as f64).min(0.5);
        let ratio = 2.0 * (with * (0.99 / chance).ln() + without * (0.01 / (1.0 - chance)).ln());
        // A sentence that goes on after the stop, or a lack of vowels, offsets the word's length.
        let is_unspoken = word.is_ascii() && !word.contains(['a', 'e', 'i', 'o', 'u', 'y']);
        let evidence = counts.went_on.min(3) + 2 * u32::from(is_unspoken);
        let shortness = (f64::from(evidence) + 0.5 - letters).exp();
        ratio * shortness * (stops + 1.0) * letters.powf(-without * 10.0 / with.max(10.0))
            >= ABBREVIATION_SCORE
    }
}

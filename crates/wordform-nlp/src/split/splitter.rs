//! What every segmenter and tokenizer has in common.

use std::ops::Range;
use std::sync::Arc;

/// Cuts a text into pieces.
///
/// Implement it to give a [`Pipeline`](crate::Pipeline) your own tokenizer or segmenter.
///
/// ```
/// use std::ops::Range;
/// use wordform_nlp::split::Splitter;
///
/// struct Digits;
///
/// impl Splitter for Digits {
///     fn spans(&self, text: &str) -> Vec<Range<usize>> {
///         text.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at..at + 1).collect()
///     }
/// }
///
/// assert_eq!(Digits.split("a1b2"), ["1", "2"]);
/// ```
pub trait Splitter {
    /// Where each piece lies, in bytes.
    ///
    /// The ranges must be in order, not empty, not overlapping, and on character boundaries.
    ///
    /// ```
    /// use wordform_nlp::split::{Splitter, Tokenizer};
    ///
    /// assert_eq!(Tokenizer::new().spans("Go on."), [0..2, 3..5, 5..6]);
    /// ```
    fn spans(&self, text: &str) -> Vec<Range<usize>>;

    /// The pieces themselves.
    ///
    /// ```
    /// use wordform_nlp::split::{Splitter, Tokenizer};
    ///
    /// assert_eq!(Tokenizer::new().split("Go on."), ["Go", "on", "."]);
    /// ```
    fn split<'t>(&self, text: &'t str) -> Vec<&'t str> {
        self.spans(text).into_iter().filter_map(|span| text.get(span)).collect()
    }

    /// The text from its first piece to the end of its first `count` pieces, with what lies between
    /// them. The [`Segmenter`](super::Segmenter) reads no further than it must.
    ///
    /// ```
    /// use wordform_nlp::split::{Segmenter, Splitter};
    ///
    /// let text = "Dr. Roe left. She slept. It rained.";
    /// assert_eq!(Segmenter::new().excerpt(text, 2), "Dr. Roe left. She slept.");
    /// ```
    fn excerpt<'t>(&self, text: &'t str, count: usize) -> &'t str {
        covered(text, self.spans(text).into_iter().take(count))
    }
}

pub(super) fn covered(text: &str, spans: impl Iterator<Item = Range<usize>>) -> &str {
    let whole = spans.reduce(|first, last| first.start..last.end);
    whole.and_then(|whole| text.get(whole)).unwrap_or_default()
}

macro_rules! forward {
    ($($pointer:ty),*) => {$(
        impl<S: Splitter + ?Sized> Splitter for $pointer {
            fn spans(&self, text: &str) -> Vec<Range<usize>> {
                S::spans(self, text)
            }

            fn excerpt<'t>(&self, text: &'t str, count: usize) -> &'t str {
                S::excerpt(self, text, count)
            }
        }
    )*};
}

forward!(&S, Box<S>, Arc<S>);

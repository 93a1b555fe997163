//! Cuts at blank lines.

use std::ops::Range;

use super::Splitter;
use super::chars::{line_breaks, next_chunk};

/// Cuts a text at each run of blank lines, whatever its line endings. Paragraphs are trimmed.
///
/// ```
/// use wordform_nlp::split::{ParagraphSplitter, Splitter};
///
/// assert_eq!(ParagraphSplitter::new().split("One\ntwo.\r\n \r\nThree.\n"), ["One\ntwo.", "Three."]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct ParagraphSplitter;

impl ParagraphSplitter {
    /// The splitter, which has no settings.
    ///
    /// ```
    /// use wordform_nlp::split::{ParagraphSplitter, Splitter};
    ///
    /// assert_eq!(ParagraphSplitter::new().spans("a\n\nb"), [0..1, 3..4]);
    /// ```
    pub const fn new() -> Self {
        Self
    }
}

impl Splitter for ParagraphSplitter {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        paragraphs(text).collect()
    }
}

pub(super) fn paragraphs(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut next = next_chunk(text, 0);
    std::iter::from_fn(move || {
        let mut paragraph = next.take()?;
        while let Some(chunk) = next_chunk(text, paragraph.end) {
            let gap = &text[paragraph.end..chunk.start];
            if gap != " " && line_breaks(gap) > 1 {
                next = Some(chunk);
                break;
            }
            paragraph.end = chunk.end;
        }
        Some(paragraph)
    })
}

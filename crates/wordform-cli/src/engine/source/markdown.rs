//! Where the code is in a Markdown text.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag};

/// The code blocks and code spans of a text.
#[derive(Default)]
pub(super) struct Code(Vec<Range<usize>>);

impl Code {
    pub(super) fn find(markdown: &str) -> Self {
        // Without this option, the indented paragraphs of a footnote would be code.
        let events = Parser::new_ext(markdown, Options::ENABLE_FOOTNOTES).into_offset_iter();
        let code = events
            .filter(|(event, _)| matches!(event, Event::Code(_) | Event::Start(Tag::CodeBlock(_))));
        Self(code.map(|(_, range)| range).collect())
    }

    pub(super) fn contains(&self, offset: usize) -> bool {
        let next = self.0.partition_point(|range| range.end <= offset);
        self.0.get(next).is_some_and(|range| range.contains(&offset))
    }
}

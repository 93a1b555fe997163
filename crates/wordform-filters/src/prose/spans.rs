//! Carries sentences, phrases and names from the prose back to the source.

use std::ops::Range;

use wordform_nlp::split::{ParagraphSplitter, Splitter};

use super::fragment::has_blank_line;
use super::{Block, Element, Prose, Role, offset_in};

impl<'s> Prose<'s> {
    /// The source of each sentence, with the markup that opens and closes beside it.
    pub(crate) fn sentences(&self, segmenter: &dyn Splitter) -> Vec<&'s str> {
        let passages = self.blocks.iter().filter(|block| block.role != Role::CodeBlock);
        let spans = passages.flat_map(|block| self.sentence_spans(block, segmenter));
        spans.map(|span| self.with_adjacent_markup(span)).collect()
    }

    /// The parts between blank lines outside code. In HTML, they are the blocks.
    pub(crate) fn paragraphs(&self) -> Vec<&'s str> {
        let is_in_html =
            |block: &Block| self.elements_at(block.text.start).any(|it| self.is_html_block(it));
        if self.blocks.iter().all(is_in_html) {
            return self
                .blocks
                .iter()
                .map(|block| self.with_adjacent_markup(block.text.clone()))
                .collect();
        }
        let code = self.elements.iter().filter(|element| element.role == Role::CodeBlock);
        let code: Vec<_> = code.map(Element::source).collect();
        let spans = join_where(ParagraphSplitter::new().spans(self.source), |end| {
            let next = code.partition_point(|block| block.end <= end);
            code.get(next).is_some_and(|block| block.contains(&end))
        });
        spans.into_iter().map(|span| &self.source[span]).collect()
    }

    /// The first sentences of the running text, with their markup opened and closed.
    /// Headings, tables and code are left out, unless there is nothing else.
    pub(crate) fn excerpt(&self, segmenter: &dyn Splitter, count: usize) -> String {
        let has_role = |role| self.blocks.iter().any(|block| block.role == role);
        let role = [Role::Block, Role::Aside].into_iter().find(|&role| has_role(role));
        let blocks = self.blocks.iter().filter(|block| role.is_none_or(|role| block.role == role));
        let sentences = blocks.flat_map(|block| self.sentence_spans(block, segmenter)).take(count);
        let Some(span) = sentences.reduce(|first, last| first.start..last.end) else {
            return String::new();
        };
        let is_omitted = |element: &&Element| {
            role == Some(Role::Block) && matches!(element.role, Role::Aside | Role::CodeBlock)
        };
        let with_space_after = |source: Range<usize>| {
            source.start..self.source.len() - self.source[source.end..].trim_start().len()
        };
        let omitted = self.elements.iter().filter(is_omitted).map(Element::source);
        self.balanced(span, &omitted.map(with_space_after).collect::<Vec<_>>(), |_| true)
    }

    /// The source of a phrase. A tag that opens or closes inside it gets its missing partner.
    #[cfg(feature = "parser")]
    pub(crate) fn phrase(&self, span: Range<usize>) -> String {
        let (start, end) = (span.start, span.end);
        self.balanced(span, &[], |element| element.text.start > start || element.text.end < end)
    }

    /// Where a slice of the prose lies in it.
    pub(crate) fn span_of(&self, slice: &str) -> Range<usize> {
        let start = offset_in(&self.text, slice);
        start..start + slice.len()
    }

    /// A span as it was written, with its references but with no other markup.
    pub(crate) fn written(&self, span: Range<usize>) -> String {
        self.source_parts(span).map(|part| &self.source[part]).collect()
    }

    fn sentence_spans(&self, block: &Block, segmenter: &dyn Splitter) -> Vec<Range<usize>> {
        let start = block.text.start;
        let spans = segmenter.spans(&self.text[block.text.clone()]);
        let spans = spans.into_iter().map(|span| start + span.start..start + span.end);
        join_where(spans, |end| self.is_code(end - 1) && self.is_code(end))
    }

    fn with_adjacent_markup(&self, span: Range<usize>) -> &'s str {
        let inner = self.source_span(span.clone());
        let opened = self.elements_at(span.start).filter(|it| it.text.start == span.start);
        let closed = self.elements_at(span.end - 1).filter(|it| it.text.end == span.end);
        let start = opened.map(|element| element.opener.start).fold(inner.start, usize::min);
        let end = closed.map(|element| element.closer.end).fold(inner.end, usize::max);
        self.source[start..end].trim()
    }

    /// The source of a span, with the elements at its two ends opened and closed. `is_kept` chooses
    /// which of them to write.
    fn balanced(
        &self,
        span: Range<usize>,
        omitted: &[Range<usize>],
        is_kept: impl Fn(&&Element) -> bool,
    ) -> String {
        let opened: Vec<_> = self.elements_at(span.start).filter(&is_kept).collect();
        let mut out = String::new();
        for element in opened.into_iter().rev() {
            out.push_str(&self.source[element.opener.clone()]);
            let after = &self.source[element.opener.end..];
            let space = &after[..after.len() - after.trim_start().len()];
            if self.is_html_block(element) && has_blank_line(space) {
                out.push_str("\n\n");
            }
        }
        self.copy(self.source_span(span.clone()), omitted, &mut out);
        self.close(self.elements_at(span.end - 1).filter(&is_kept), &mut out);
        out
    }
}

impl Element {
    fn source(&self) -> Range<usize> {
        self.opener.start..self.closer.end
    }
}

/// Merges each span with the next one if `goes_on` is true of its end.
fn join_where(
    spans: impl IntoIterator<Item = Range<usize>>,
    goes_on: impl Fn(usize) -> bool,
) -> Vec<Range<usize>> {
    let mut joined: Vec<Range<usize>> = Vec::new();
    for span in spans {
        match joined.last_mut() {
            Some(last) if goes_on(last.end) => last.end = span.end,
            _ => joined.push(span),
        }
    }
    joined
}

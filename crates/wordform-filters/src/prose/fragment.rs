//! Cuts a part out of the source so that it can stand alone, with all its markup closed.

use std::ops::Range;

use super::{Element, Prose};

impl Prose<'_> {
    /// The source as far as an offset of the prose, and then `suffix` inside any open markup.
    pub(crate) fn truncated(&self, end: usize, suffix: &str) -> String {
        // Markdown's emphasis cannot end after a space, and no block ends with a blank line.
        let kept = &self.text[..end];
        let end =
            if suffix.is_empty() { kept.trim_end() } else { kept.trim_end_matches('\n') }.len();
        if end == 0 {
            return suffix.to_owned();
        }
        let mut out = String::new();
        self.copy(0..self.source_span(0..end).end, &[], &mut out);
        out.push_str(suffix);
        self.close(self.elements_at(end - 1), &mut out);
        out
    }

    /// Copies a range of the source, applying `replacements` and leaving out the ranges in
    /// `omitted`.
    pub(super) fn copy(&self, range: Range<usize>, omitted: &[Range<usize>], out: &mut String) {
        let first = self.replacements.partition_point(|(source, _)| source.start < range.start);
        let replacements = self.replacements[first..].iter().take_while(|it| it.0.end <= range.end);
        let mut changes: Vec<_> =
            replacements.map(|(source, text)| (source, text.as_str())).collect();
        changes.extend(omitted.iter().map(|source| (source, "")));
        changes.sort_by_key(|(source, _)| source.start);
        let mut copied = range.start;
        for (source, text) in changes {
            if source.start >= copied && source.end <= range.end {
                out.extend([&self.source[copied..source.start], text]);
                copied = source.end;
            }
        }
        out.push_str(&self.source[copied..range.end]);
    }

    pub(super) fn close<'e>(&self, elements: impl Iterator<Item = &'e Element>, out: &mut String) {
        for element in elements {
            let before = &self.source[..element.closer.start];
            if self.is_html_block(element) && has_blank_line(&before[before.trim_end().len()..]) {
                out.push_str("\n\n");
            }
            self.copy(element.closer.clone(), &[], out);
        }
    }

    pub(super) fn is_html_block(&self, element: &Element) -> bool {
        element.role.is_block() && self.source[element.opener.clone()].starts_with('<')
    }
}

/// Markdown inside an HTML block is read only if a blank line parts it from the tag.
pub(super) fn has_blank_line(space: &str) -> bool {
    space.matches('\n').count() > 1
}

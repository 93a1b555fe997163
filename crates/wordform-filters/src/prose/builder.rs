//! Builds a `Prose` from the text and the elements that the HTML and Markdown readers report.

use std::cell::OnceCell;
use std::collections::HashSet;
use std::ops::Range;

use super::tags::Tag;
use super::{Block, Code, Element, Piece, Prose, Role};

/// Tags that nest deeper than this are passed over, so that unclosed ones cannot pile up.
const MAX_DEPTH: usize = 128;

pub(super) struct Builder<'s> {
    prose: Prose<'s>,
    open: Vec<Open<'s>>,
    /// White space waits here until more text comes, so that no block starts or ends with any.
    space: Vec<(String, Range<usize>)>,
    is_in_block: bool,
    has_markup: bool,
    /// Whether it has marks that are Markdown but are also common in plain text, such as one
    /// `- item`.
    has_common_marks: bool,
    /// How many bytes of the prose lie outside every element.
    length_outside_elements: usize,
    end_tags: OnceCell<HashSet<String>>,
}

/// An element that has not been closed yet.
struct Open<'s> {
    index: usize,
    /// Empty for an element of Markdown.
    tag: &'s str,
    has_text: bool,
    /// What an excerpt writes in place of the element's closing mark.
    replacement: Option<String>,
}

impl<'s> Builder<'s> {
    pub(super) fn new(source: &'s str, code: Code) -> Self {
        Self {
            prose: Prose { source, code, ..Prose::default() },
            open: Vec::new(),
            space: Vec::new(),
            is_in_block: false,
            has_markup: false,
            has_common_marks: false,
            length_outside_elements: 0,
            end_tags: OnceCell::new(),
        }
    }

    pub(super) fn finish(mut self) -> Option<Prose<'s>> {
        let end = self.prose.source.len();
        self.close_down_to(0, end..end);
        self.prose.is_likely_plain = !self.has_markup;
        (self.has_markup || self.has_common_marks).then_some(self.prose)
    }

    pub(super) fn source(&self) -> &'s str {
        self.prose.source
    }

    pub(super) fn note_markup(&mut self) {
        self.has_markup = true;
    }

    pub(super) fn note_common_mark(&mut self) {
        self.has_common_marks = true;
    }

    /// Whether at most a twentieth of the prose lies outside every element.
    pub(super) fn is_mostly_inside_elements(&self) -> bool {
        self.length_outside_elements * 20 <= self.prose.text.len()
    }

    pub(super) fn is_within(&self, role: Role) -> bool {
        self.open.iter().any(|open| self.prose.elements[open.index].role == role)
    }

    /// The name of the innermost element, if it is HTML's.
    pub(super) fn innermost_tag(&self) -> &'s str {
        self.open.last().map_or("", |open| open.tag)
    }

    /// Whether the source has an end tag of this name anywhere.
    pub(super) fn has_end_tag(&self, name: &str) -> bool {
        let source = self.source();
        let names = self.end_tags.get_or_init(|| {
            let tags = source.match_indices("</").filter_map(|(at, _)| Tag::read(&source[at..]));
            tags.map(|tag| tag.name.to_ascii_lowercase()).collect()
        });
        names.contains(&name.to_ascii_lowercase())
    }

    pub(super) fn open(&mut self, tag: &'s str, role: Role, opener: Range<usize>) {
        if role.is_block() {
            self.end_block();
        }
        if self.open.len() >= MAX_DEPTH && !tag.is_empty() {
            return;
        }
        let (index, here) = (self.prose.elements.len(), self.prose.text.len());
        let (closer, parent) = (opener.end..opener.end, self.parent());
        self.prose.elements.push(Element { role, opener, closer, text: here..here, parent });
        self.open.push(Open { index, tag, has_text: false, replacement: None });
    }

    /// Makes an excerpt close the innermost element with `closer`, and not as the source does.
    /// `[text][1]` needs that, since the excerpt may lack the definition of `[1]`.
    pub(super) fn close_with(&mut self, closer: String) {
        if let Some(open) = self.open.last_mut() {
            open.replacement = Some(closer);
        }
    }

    pub(super) fn add_replacement(&mut self, source: Range<usize>, text: String) {
        self.note_markup();
        self.prose.replacements.push((source, text));
    }

    /// An end tag cannot close what was opened outside the Markdown element that it is in.
    pub(super) fn close_tag(&mut self, name: &str, closer: Range<usize>) {
        let tags = self.open.iter().enumerate().rev().take_while(|(_, open)| !open.tag.is_empty());
        if let Some((depth, _)) = { tags }.find(|(_, open)| open.tag.eq_ignore_ascii_case(name)) {
            self.close_down_to(depth, closer);
        }
    }

    pub(super) fn close_markdown(&mut self, closer: Range<usize>, has_closer: bool) {
        if let Some(depth) = self.open.iter().rposition(|open| open.tag.is_empty()) {
            self.close_down_to(depth, if has_closer { closer } else { closer.start..closer.start });
        }
    }

    /// Closes the element at `depth` with `closer`, and those inside it with nothing.
    fn close_down_to(&mut self, depth: usize, closer: Range<usize>) {
        while self.open.len() > depth {
            let role = self.prose.elements[self.open[self.open.len() - 1].index].role;
            if self.open.last().is_some_and(|open| open.has_text) && self.is_quoted(role) {
                self.push("`", closer.start..closer.start, false);
            }
            let Some(open) = self.open.pop() else { break };
            let element = &mut self.prose.elements[open.index];
            let end = if self.open.len() == depth { closer.end } else { closer.start };
            element.closer = closer.start..end;
            element.text.end = self.prose.text.len();
            self.prose.replacements.extend(open.replacement.map(|text| (closer.start..end, text)));
            if role.is_block() {
                self.end_block();
            }
        }
    }

    pub(super) fn end_block(&mut self) {
        if !self.is_within(Role::Hidden) {
            self.is_in_block = false;
            self.space.clear();
        }
    }

    pub(super) fn line_break(&mut self, source: Range<usize>) {
        if self.is_in_block && !self.is_within(Role::Hidden) {
            self.space = vec![("\n".to_owned(), source)];
        }
    }

    /// Adds what the reader sees for this part of the source.
    pub(super) fn text(&mut self, text: &str, source: Range<usize>) {
        let is_code_block = self.is_within(Role::CodeBlock);
        let is_left_out = is_code_block && self.prose.code == Code::Protected;
        if text.is_empty() || is_left_out || self.is_within(Role::Hidden) {
            return;
        }
        let words = text.trim_ascii();
        if words.is_empty() {
            return self.add_space(text, source, is_code_block);
        }
        if text != &self.source()[source.clone()] {
            self.has_markup = true;
            self.prose.has_references = true;
            return self.add_words(text, source, false);
        }
        let start = source.end - text.trim_ascii_start().len();
        let end = start + words.len();
        self.add_space(&self.source()[source.start..start], source.start..start, is_code_block);
        self.add_words(words, start..end, true);
        self.add_space(&self.source()[end..source.end], end..source.end, is_code_block);
    }

    fn add_space(&mut self, text: &str, source: Range<usize>, keeps_all: bool) {
        if self.is_in_block && !text.is_empty() && (keeps_all || self.space.is_empty()) {
            self.space.push((text.to_owned(), source));
        }
    }

    fn add_words(&mut self, text: &str, source: Range<usize>, is_verbatim: bool) {
        for (space, source) in std::mem::take(&mut self.space) {
            let is_verbatim = space == self.source()[source.clone()];
            self.push(&space, source, is_verbatim);
        }
        if !self.is_in_block {
            self.start_block();
        }
        let (here, mut opens_quote) = (self.prose.text.len(), false);
        for depth in (0..self.open.len()).rev() {
            if std::mem::replace(&mut self.open[depth].has_text, true) {
                break;
            }
            let element = &mut self.prose.elements[self.open[depth].index];
            element.text = here..here;
            let role = element.role;
            opens_quote |= self.is_quoted(role);
        }
        if opens_quote {
            self.push("`", source.start..source.start, false);
        }
        if self.parent().is_none() {
            self.length_outside_elements += text.len();
        }
        // A backtick inside the code would seem to end it.
        if self.is_within(Role::InlineCode) && self.is_quoted(Role::InlineCode) {
            self.push(&text.replace('`', "'"), source, is_verbatim);
        } else {
            self.push(text, source, is_verbatim);
        }
    }

    fn start_block(&mut self) {
        if let Some(end) = self.prose.pieces.last().map(|last| last.source.end) {
            self.push("\n\n", end..end, false);
        }
        let role = [Role::CodeBlock, Role::Aside].into_iter().find(|&role| self.is_within(role));
        let here = self.prose.text.len();
        self.prose.blocks.push(Block { text: here..here, role: role.unwrap_or(Role::Block) });
        self.is_in_block = true;
    }

    fn push(&mut self, text: &str, source: Range<usize>, is_verbatim: bool) {
        let (start, parent) = (self.prose.text.len(), self.parent());
        self.prose.pieces.push(Piece { start, source, is_verbatim, parent });
        self.prose.text.push_str(text);
        if let Some(block) = self.prose.blocks.last_mut().filter(|_| self.is_in_block) {
            block.text.end = self.prose.text.len();
        }
    }

    fn is_quoted(&self, role: Role) -> bool {
        role == Role::InlineCode && self.prose.code == Code::Protected
    }

    fn parent(&self) -> Option<usize> {
        self.open.last().map(|open| open.index)
    }
}

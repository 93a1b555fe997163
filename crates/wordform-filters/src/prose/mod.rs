//! Reads HTML and Markdown as prose, and remembers where each part of the prose was written.
//!
//! A filter works on [`Prose::text`], which has no markup in it. Its answer is then carried back
//! to the source: a span by its offsets, and a changed text word by word. For
//! `<b>cat</b> &amp; dog`, the prose is `cat & dog`, in three pieces and one element.
//!
//! `detect` first rules out plain text cheaply. `html` (with `tags`) or `markdown` then parses the
//! source, and feeds `builder`. On the way back, `rewrite` applies a changed text, `spans` finds
//! the source of sentences and phrases, and `fragment` closes the markup of a part that is cut out.

mod builder;
mod detect;
mod fragment;
mod html;
mod markdown;
mod rewrite;
#[cfg(feature = "nlp")]
mod spans;
mod tags;

use std::ops::Range;

use self::builder::Builder;
pub(crate) use self::detect::{may_hold_inline_markup, may_hold_markup, may_open_with_markup};

/// The text that a reader of some HTML or Markdown would see. Blocks are a blank line apart.
#[derive(Debug, Default)]
pub(crate) struct Prose<'s> {
    source: &'s str,
    text: String,
    /// The pieces that make up `text`, in order and with no gaps.
    pieces: Vec<Piece>,
    /// In the order that they open.
    elements: Vec<Element>,
    blocks: Vec<Block>,
    /// Ranges of the source, in order, with what an excerpt writes in their place. They are the
    /// reference links and footnote marks, whose definitions the excerpt may lack.
    replacements: Vec<(Range<usize>, String)>,
    has_references: bool,
    /// Whether its only markup is also common in plain email: one list item, a horizontal rule or
    /// `<jo@example.com>`.
    is_likely_plain: bool,
    code: Code,
}

/// How code shows in the prose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Code {
    /// As any other text does.
    #[default]
    Bare,
    /// Between backticks, and never rewritten. Blocks of code are left out.
    Protected,
}

/// What an element does to the text inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Inline,
    InlineCode,
    Block,
    /// A block that is not running text: a heading, a table, a caption.
    Aside,
    CodeBlock,
    /// A script, a style or an image's description.
    Hidden,
}

/// A stretch of the prose that has one place in the source.
#[derive(Debug)]
struct Piece {
    /// Its offset in the prose.
    start: usize,
    source: Range<usize>,
    /// Whether the source has the same bytes. It does not for `&amp;`, or for the gap between
    /// blocks.
    is_verbatim: bool,
    /// The innermost element around it.
    parent: Option<usize>,
}

#[derive(Debug)]
struct Element {
    role: Role,
    /// Where its `<b>` or `**` is in the source.
    opener: Range<usize>,
    /// Where its `</b>` or `**` is. It is empty if the source has none.
    closer: Range<usize>,
    /// Its part of the prose.
    text: Range<usize>,
    parent: Option<usize>,
}

/// A paragraph, an item, a heading or the like.
#[derive(Debug)]
struct Block {
    text: Range<usize>,
    role: Role,
}

impl Role {
    fn is_block(self) -> bool {
        matches!(self, Self::Block | Self::Aside | Self::CodeBlock)
    }

    fn is_code(self) -> bool {
        matches!(self, Self::InlineCode | Self::CodeBlock)
    }
}

impl<'s> Prose<'s> {
    /// Gives `None` if the source has no markup, and so is its own prose.
    pub(crate) fn read(source: &'s str, code: Code) -> Option<Self> {
        let trimmed = source.trim();
        if trimmed.starts_with('<') && trimmed.ends_with('>') {
            let mut builder = Builder::new(source, code);
            html::read(&mut builder, 0..source.len());
            // Markdown may start and end with a tag too, but its text lies outside the elements.
            if builder.is_mostly_inside_elements() {
                return builder.finish();
            }
        }
        let mut builder = Builder::new(source, code);
        markdown::read(&mut builder);
        builder.finish()
    }

    pub(crate) fn is_likely_plain(&self) -> bool {
        self.is_likely_plain
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn into_text(self) -> String {
        self.text
    }

    /// The blocks that are not code, each with its offset in the prose.
    pub(crate) fn passages(&self) -> impl Iterator<Item = (usize, &str)> {
        let passages = self.blocks.iter().filter(|block| block.role != Role::CodeBlock);
        passages.map(|block| (block.text.start, &self.text[block.text.clone()]))
    }

    /// Where a span of the prose, which is not empty, was written.
    pub(crate) fn source_span(&self, span: Range<usize>) -> Range<usize> {
        let (first, last) = (self.piece_at(span.start), self.piece_at(span.end - 1));
        let within = |piece: &Piece, offset: usize| {
            piece.is_verbatim.then(|| piece.source.start + offset - piece.start)
        };
        within(first, span.start).unwrap_or(first.source.start)
            ..within(last, span.end).unwrap_or(last.source.end)
    }

    /// Whether the byte at this offset of the prose is code.
    pub(crate) fn is_code(&self, offset: usize) -> bool {
        self.elements_at(offset).any(|element| element.role.is_code())
    }

    fn piece_index(&self, offset: usize) -> usize {
        self.pieces.partition_point(|piece| piece.start <= offset).saturating_sub(1)
    }

    fn piece_at(&self, offset: usize) -> &Piece {
        &self.pieces[self.piece_index(offset)]
    }

    /// The source of each piece in a span of the prose, which leaves out the markup between them.
    fn source_parts(&self, span: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        (self.piece_index(span.start)..=self.piece_index(span.end - 1)).map(move |index| {
            let end = self.pieces.get(index + 1).map_or(self.text.len(), |next| next.start);
            self.source_span(self.pieces[index].start.max(span.start)..end.min(span.end))
        })
    }

    /// The elements around the byte at this offset of the prose, from the innermost out.
    fn elements_at(&self, offset: usize) -> impl Iterator<Item = &Element> {
        let element = |index: Option<usize>| index.map(|index| &self.elements[index]);
        std::iter::successors(element(self.piece_at(offset).parent), move |inner| {
            element(inner.parent)
        })
        .filter(move |element| element.text.contains(&offset))
    }
}

/// Where a slice of `text` starts in it.
pub(crate) fn offset_in(text: &str, slice: &str) -> usize {
    slice.as_ptr().addr() - text.as_ptr().addr()
}

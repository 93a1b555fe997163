//! Reads HTML: a whole text, or a stretch of one inside Markdown.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{Event, Parser};

use super::Role;
use super::builder::Builder;
use super::tags::{self, Tag};

/// Comments and declarations, as what opens and closes each.
const COMMENT_DELIMITERS: [(&str, &str); 4] =
    [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<!DOCTYPE", ">"), ("<?xml", "?>")];

pub(super) fn read(builder: &mut Builder<'_>, range: Range<usize>) {
    let source = &builder.source()[..range.end];
    let (mut text_start, mut at) = (range.start, range.start);
    while let Some(found) = source[at..].find('<') {
        at += found;
        let tag = Tag::read(&source[at..]).filter(|tag| is_markup(builder, tag));
        let Some(length) = tag.as_ref().map(|tag| tag.length).or(comment_length(&source[at..]))
        else {
            at += 1;
            continue;
        };
        read_text(builder, text_start..at);
        builder.note_markup();
        at = tag.map_or(at + length, |tag| read_tag(builder, &tag, source, at));
        text_start = at;
    }
    read_text(builder, text_start..range.end);
}

/// Whether something shaped like a tag really is one. `Vec<String>` and `cp <input> <output>` are
/// not: they have no end tag, no attribute value and no well-known name.
fn is_markup(builder: &Builder<'_>, tag: &Tag<'_>) -> bool {
    let is_known = tags::has_optional_end_tag(tag.name)
        || matches!(tag.name, "br" | "BR" | "hr" | "HR" | "wbr" | "b" | "i" | "em" | "strong")
        || matches!(tag.name, "div" | "span" | "ul" | "ol" | "html" | "body");
    tag.is_end || tag.is_empty || tag.has_value || is_known || builder.has_end_tag(tag.name)
}

/// The length of the comment or declaration that starts `text`. One that is never closed runs to
/// the end, as it does in a browser.
fn comment_length(text: &str) -> Option<usize> {
    let opens = |open: &str| text.get(..open.len()).is_some_and(|it| it.eq_ignore_ascii_case(open));
    let (_, close) = COMMENT_DELIMITERS.iter().find(|(open, _)| opens(open))?;
    Some(text.find(close).map_or(text.len(), |end| end + close.len()))
}

/// Reports a tag to the builder, and returns the offset to read on from.
fn read_tag<'s>(builder: &mut Builder<'s>, tag: &Tag<'s>, source: &str, at: usize) -> usize {
    let (name, span) = (tag.name.to_ascii_lowercase(), at..at + tag.length);
    let (role, end) = (tags::role(&name), span.end);
    if name == "br" {
        builder.line_break(span);
    } else if tag.is_end {
        builder.close_tag(tag.name, span);
    } else if !tag.is_empty && !tags::is_void(&name) {
        if tags::has_optional_end_tag(&name) && builder.innermost_tag().eq_ignore_ascii_case(&name)
        {
            builder.close_tag(tag.name, at..at);
        }
        builder.open(tag.name, role, span);
    }
    if role.is_block() {
        builder.end_block();
    }
    // A script may hold anything, tags too, up to its own end tag.
    if matches!(name.as_str(), "script" | "style") && !tag.is_end && !tag.is_empty {
        let is_own = |at: &usize| {
            let found = source.get(at + 2..at + 2 + name.len());
            found.is_some_and(|found| found.eq_ignore_ascii_case(&name))
        };
        let mut end_tags = source[end..].match_indices("</").map(|(found, _)| end + found);
        return end_tags.find(is_own).unwrap_or(source.len());
    }
    end
}

/// Decodes references, and makes each run of white space one space, as a browser does.
fn read_text(builder: &mut Builder<'_>, range: Range<usize>) {
    let source = &builder.source()[..range.end];
    let keeps_space = builder.is_within(Role::CodeBlock);
    let (mut start, mut at) = (range.start, range.start);
    while let Some(found) = source[at..].find(|c: char| c == '&' || c.is_ascii_whitespace()) {
        at += found;
        let rest = &source[at..];
        let space = &rest[..rest.len() - rest.trim_ascii_start().len()];
        let (text, length) = match tags::reference_length(rest) {
            Some(length) => (decode(&rest[..length]), length),
            None if space.is_empty() || space == " " || keeps_space => {
                at += space.len().max(1);
                continue;
            }
            None => (" ".into(), space.len()),
        };
        builder.text(&source[start..at], start..at);
        builder.text(&text, at..at + length);
        at += length;
        start = at;
    }
    builder.text(&source[start..], start..range.end);
}

/// Decodes a reference such as `&eacute;` with the Markdown parser, which has HTML's table of them.
fn decode(reference: &str) -> Cow<'_, str> {
    let decoded = Parser::new(reference).find_map(|event| match event {
        Event::Text(text) => Some(text.into()),
        _ => None,
    });
    decoded.unwrap_or(reference.into())
}

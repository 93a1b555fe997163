//! Reads Markdown, as CommonMark with tables, footnotes, alerts, task lists and struck-out text.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, LinkType, Options, Parser, Tag, TagEnd};

use super::builder::Builder;
use super::{Role, html};

const OPTIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_GFM)
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS);

pub(super) fn read(builder: &mut Builder<'_>) {
    let source = builder.source();
    let start = front_matter_length(source);
    if start > 0 {
        builder.note_markup();
    }
    let events = Parser::new_ext(&source[start..], OPTIONS).into_offset_iter();
    let mut events = events.map(|(event, at)| (event, start + at.start..start + at.end)).peekable();
    // Where the content read so far ends, which is where the next closing mark starts.
    let mut content_end = start;
    let mut items = 0;
    while let Some((event, range)) = events.next() {
        let end = range.start + source[range.clone()].trim_end().len();
        match event {
            Event::Start(tag) if is_html(builder, &tag, &range) => {
                events.find(|(event, _)| *event == Event::End(tag.to_end()));
                builder.end_block();
                html::read(builder, range);
                builder.end_block();
            }
            Event::Start(tag @ (Tag::Strong | Tag::Emphasis)) if is_literal(source, &range) => {
                events.find(|(event, at)| *event == Event::End(tag.to_end()) && *at == range);
                builder.text(&source[range.clone()], range);
            }
            Event::Start(tag) => {
                items += usize::from(tag == Tag::Item);
                if items > 1 {
                    builder.note_markup();
                }
                let content = events.peek().filter(|(next, _)| !matches!(next, Event::End(_)));
                content_end = content.map_or(end, |(_, next)| next.start).max(range.start);
                open(builder, &tag, range.start..content_end);
                continue;
            }
            Event::End(tag) => {
                // The `|` at the end of a table's row is not treated as a closing mark.
                let has_closer = !matches!(tag, TagEnd::TableRow | TagEnd::TableHead);
                // The parser leaves the last brackets of `[this][]` out of the link.
                let is_collapsed = source[range].ends_with(']') && source[end..].starts_with("[]");
                let end = end + if is_collapsed && tag == TagEnd::Link { 2 } else { 0 };
                builder.close_markdown(content_end.min(end)..end, has_closer);
                content_end = end.max(content_end);
            }
            Event::Text(text) => {
                if text.starts_with(|c: char| c.is_ascii_punctuation())
                    && source[..range.start].ends_with('\\')
                {
                    builder.note_markup();
                }
                builder.text(&text, range);
            }
            Event::Code(_) => read_code(builder, range),
            Event::InlineHtml(_) => html::read(builder, range),
            Event::SoftBreak | Event::HardBreak => builder.line_break(range),
            Event::FootnoteReference(_) => builder.add_replacement(range, String::new()),
            Event::Rule => builder.note_common_mark(),
            _ => builder.note_markup(),
        }
        content_end = content_end.max(end);
    }
}

/// The length of the YAML or TOML that a page may start with.
fn front_matter_length(source: &str) -> usize {
    let mut lines = source.split_inclusive('\n');
    let (Some(fence), Some(first)) = (lines.next(), lines.next()) else { return 0 };
    let key = first.split_once([':', '=']).map_or("", |(key, _)| key.trim());
    if !matches!(fence.trim_end(), "---" | "+++") || key.is_empty() || key.contains(' ') {
        return 0;
    }
    let mut length = fence.len() + first.len();
    let closing = lines.find(|line| {
        length += line.len();
        line.trim_end() == fence.trim_end()
    });
    closing.map_or(0, |_| length)
}

/// Whether what CommonMark takes for emphasis is far likelier to be code or decoration:
/// `__init__`, `2*3*4`, `***** Notice *****`.
fn is_literal(source: &str, range: &Range<usize>) -> bool {
    let text = &source[range.clone()];
    let is_name = |byte: u8| byte.is_ascii_lowercase() || byte == b'_';
    text.starts_with("__") && text.bytes().all(is_name)
        || text.starts_with("****")
        || text.starts_with("____")
        || source[..range.start].ends_with(|c: char| c.is_ascii_digit())
}

/// Whether a block is read as HTML. That includes an indented block, which CommonMark takes for
/// code, when the indent is only layout: in a template's block, in a `<div>`, or on a first line.
fn is_html(builder: &Builder<'_>, tag: &Tag<'_>, range: &Range<usize>) -> bool {
    let source = builder.source();
    let is_layout = || {
        let is_indented = |line: &str| line.starts_with("    ") || line.starts_with('\t');
        let next_line = source[range.end..].lines().next().unwrap_or_default();
        source.lines().find(|line| !line.trim().is_empty()).is_some_and(is_indented)
            || !builder.innermost_tag().is_empty()
            || next_line.starts_with(char::is_alphabetic)
    };
    match tag {
        Tag::HtmlBlock => true,
        Tag::CodeBlock(CodeBlockKind::Indented) => is_layout(),
        _ => false,
    }
}

fn open(builder: &mut Builder<'_>, tag: &Tag<'_>, opener: Range<usize>) {
    let role = match tag {
        Tag::Emphasis | Tag::Strong | Tag::Strikethrough | Tag::Link { .. } => Role::Inline,
        Tag::Image { .. } => Role::Hidden,
        Tag::CodeBlock(_) => Role::CodeBlock,
        Tag::Heading { .. } | Tag::Table(_) | Tag::FootnoteDefinition(_) => Role::Aside,
        _ => Role::Block,
    };
    match tag {
        Tag::Paragraph => {}
        Tag::List(_)
        | Tag::Item
        | Tag::Link { link_type: LinkType::Autolink | LinkType::Email, .. } => {
            builder.note_common_mark();
        }
        _ => builder.note_markup(),
    }
    builder.open("", role, opener);
    let (Tag::Link { link_type, dest_url, .. } | Tag::Image { link_type, dest_url, .. }) = tag
    else {
        return;
    };
    if matches!(link_type, LinkType::Reference | LinkType::Collapsed | LinkType::Shortcut) {
        builder.close_with(format!("]({})", percent_encoded(dest_url)));
    }
}

/// Encodes whatever would end a link, or open a tag.
fn percent_encoded(url: &str) -> String {
    let encoded = |c: char| match c {
        ' ' | '(' | ')' | '<' | '>' | '"' | '\'' => format!("%{:02X}", u32::from(c)),
        _ => c.to_string(),
    };
    url.chars().map(encoded).collect()
}

fn read_code(builder: &mut Builder<'_>, range: Range<usize>) {
    let written = &builder.source()[range.clone()];
    let inside = written.trim_matches('`');
    let code = inside.trim_ascii();
    let fence = (written.len() - inside.len()) / 2;
    let start = range.start + fence + inside.len() - inside.trim_ascii_start().len();
    let end = start + code.len();
    builder.note_markup();
    builder.open("", Role::InlineCode, range.start..start);
    builder.text(code, start..end);
    builder.close_markdown(end..range.end, true);
}

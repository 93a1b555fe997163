//! Finds the code in Markdown, as the site generators write it.
//!
//! CommonMark takes most indented text for code. The generators also indent the text of
//! admonitions, tabs and definitions, so their markers are first disguised as those of list items,
//! whose text is indented in the same way.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

/// What starts an admonition, a folded one, a tab and a definition.
const MARKERS: [&str; 8] = ["!!!", "???", "???+", "===", "===!", "===+", ":", "~"];
const ITEM: &str = "-   x";
/// The elements whose content people indent.
const CONTAINERS: [&str; 14] = [
    "div",
    "table",
    "tr",
    "td",
    "ul",
    "ol",
    "li",
    "dl",
    "details",
    "section",
    "figure",
    "article",
    "aside",
    "blockquote",
];

/// The code blocks and code spans, in order.
pub(super) fn code(text: &str) -> Vec<Range<usize>> {
    let disguised: String = text.split_inclusive('\n').map(disguise).collect();
    let options = Options::ENABLE_FOOTNOTES | Options::ENABLE_TABLES;
    let (mut code, mut html_depth) = (Vec::new(), 0);
    for (event, range) in Parser::new_ext(&disguised, options).into_offset_iter() {
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Indented)) if html_depth > 0 => {
                html_depth = depth_after(&text[range.clone()], html_depth);
                code.extend(between_backticks(text, range));
            }
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => {
                html_depth = depth_after(&text[range], html_depth);
            }
            Event::Code(_) | Event::Start(Tag::CodeBlock(_)) => code.push(range),
            _ => {}
        }
    }
    code
}

/// Rewrites a line so that CommonMark does not misread it: `!!! note` becomes `-   note`. The
/// length stays the same, so that offsets still hold.
fn disguise(line: &str) -> Cow<'_, str> {
    if line.trim_start().starts_with(|c: char| c.is_alphabetic()) && !line.contains('|')
        || line.len() < 3
    {
        return line.into();
    }
    let mut disguised = line.to_owned();
    // Markers may follow each other, and those of a quotation or a list: `:   !!! note`.
    let mut content = line.trim_end();
    loop {
        content = content.trim_start_matches([' ', '\t', '>']);
        let start = line.trim_end().len() - content.len();
        let Some((marker, rest)) = content.split_once([' ', '\t']) else { break };
        if MARKERS.contains(&marker) {
            // The list item's text must start within four columns, so that the lines indented by
            // four below it belong to the item.
            let length = marker.len();
            disguised.replace_range(start..=start + length, &ITEM[..=length]);
        } else if !matches!(
            marker.trim_start_matches(|c: char| c.is_ascii_digit()),
            "-" | "*" | "+" | "."
        ) {
            break;
        }
        content = rest;
    }
    // The bar before a filter is not the edge of a table's cell.
    for (open, close) in [("<<", ">>"), ("{{", "}}")] {
        let mut from = 0;
        while let Some((before, rest)) = line[from..].split_once(open)
            && let Some((inside, _)) = rest.split_once(close)
        {
            let start = from + before.len() + open.len();
            from = start + inside.len();
            for (at, _) in inside.match_indices('|').filter(|_| !inside.contains('`')) {
                disguised.replace_range(start + at..=start + at, "x");
            }
        }
    }
    disguised.into()
}

/// How many containers are open after some HTML, if `depth` were before it.
fn depth_after(html: &str, depth: usize) -> usize {
    html.split('<').skip(1).fold(depth, |depth, tag| {
        let name = tag.trim_start_matches('/').split(|c: char| !c.is_alphanumeric()).next();
        match (CONTAINERS.contains(&name.unwrap_or_default()), tag.starts_with('/')) {
            (false, _) => depth,
            (true, false) => depth + 1,
            (true, true) => depth.saturating_sub(1),
        }
    })
}

/// The code spans and fenced blocks in a stretch that the parser did not look into.
fn between_backticks(text: &str, Range { mut start, end }: Range<usize>) -> Vec<Range<usize>> {
    let mut code = Vec::new();
    while let Some(open) = text[start..end].find('`').map(|found| start + found) {
        let inside = end - text[open..end].trim_start_matches('`').len();
        let Some(length) = text[inside..end].find(&text[open..inside]) else { break };
        start = inside + length + (inside - open);
        code.push(open..start);
    }
    code
}

//! The syntax of HTML's tags and character references, and what each element is for.

use super::Role;

/// No named reference is longer than this.
const LONGEST_REFERENCE: usize = 33;

/// A start tag or an end tag.
pub(super) struct Tag<'s> {
    pub(super) name: &'s str,
    pub(super) length: usize,
    pub(super) is_end: bool,
    /// Whether it ends in `/>`.
    pub(super) is_empty: bool,
    /// Whether an attribute has a value.
    pub(super) has_value: bool,
}

impl<'s> Tag<'s> {
    /// The well-formed tag that `text` starts with.
    pub(super) fn read(text: &'s str) -> Option<Self> {
        let rest = text.strip_prefix('<')?;
        let (is_end, rest) = rest.strip_prefix('/').map_or((false, rest), |rest| (true, rest));
        let (name, mut rest) = split_name(rest);
        if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }
        let mut has_value = false;
        loop {
            let next = rest.trim_ascii_start();
            if let Some(after) = next.strip_prefix('>').or(next.strip_prefix("/>")) {
                let (length, is_empty) = (text.len() - after.len(), next.starts_with('/'));
                return Some(Self { name, length, is_end, is_empty, has_value });
            }
            // Frameworks have attributes such as `@click` and `#default`.
            let is_apart = next.len() < rest.len() || has_value;
            let (attribute, after) = split_name(next.trim_start_matches(['@', '#']));
            if attribute.is_empty() || !is_apart {
                return None;
            }
            rest = after;
            if let Some(value) = after.trim_ascii_start().strip_prefix('=') {
                rest = after_value(value.trim_ascii_start())?;
                has_value = true;
            }
        }
    }
}

fn split_name(text: &str) -> (&str, &str) {
    let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_:.".contains(byte);
    text.split_at(text.bytes().take_while(is_name).count())
}

fn after_value(text: &str) -> Option<&str> {
    match text.chars().next()? {
        quote @ ('"' | '\'') => Some(text[1..].split_once(quote)?.1),
        _ => Some(text.trim_start_matches(|c: char| !c.is_whitespace() && !"<>".contains(c))),
    }
}

/// The length of the `&amp;` or `&#39;` that `text` starts with.
pub(super) fn reference_length(text: &str) -> Option<usize> {
    let name = text.strip_prefix('&')?.bytes().take(LONGEST_REFERENCE);
    let length = name.take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'#').count();
    (length > 1 && text[1 + length..].starts_with(';')).then_some(length + 2)
}

/// The role of the element with this name, in lower case.
pub(super) fn role(name: &str) -> Role {
    match name {
        "code" | "kbd" | "samp" | "tt" => Role::InlineCode,
        "pre" => Role::CodeBlock,
        "script" | "style" | "head" | "template" | "noscript" | "svg" | "iframe" | "video"
        | "audio" | "canvas" | "textarea" | "select" => Role::Hidden,
        "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "table" | "figure" | "figcaption" | "nav"
        | "header" | "footer" | "summary" | "title" => Role::Aside,
        "address" | "article" | "aside" | "blockquote" | "body" | "caption" | "center" | "dd"
        | "details" | "dialog" | "div" | "dl" | "dt" | "fieldset" | "form" | "hgroup" | "hr"
        | "html" | "legend" | "li" | "main" | "menu" | "ol" | "p" | "section" | "tbody" | "td"
        | "tfoot" | "th" | "thead" | "tr" | "ul" => Role::Block,
        _ => Role::Inline,
    }
}

/// Whether the element never has content or an end tag.
pub(super) fn is_void(name: &str) -> bool {
    matches!(name, "area" | "base" | "br" | "col" | "embed" | "hr" | "img" | "input" | "link")
        || matches!(name, "meta" | "param" | "source" | "track" | "wbr")
}

/// Whether the next element of the same name ends this one.
pub(super) fn has_optional_end_tag(name: &str) -> bool {
    matches!(name, "p" | "li" | "dt" | "dd" | "tr" | "td" | "th")
}

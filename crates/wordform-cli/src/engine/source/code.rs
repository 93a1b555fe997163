//! Where the code is in a page, so that what looks like a tag there is printed as it is.

use std::ops::Range;

use super::markdown;

/// A paired shortcode or Liquid block holds code if its name has one of these in it.
const CODE_NAMES: [&str; 5] = ["highlight", "code", "mermaid", "terminal", "console"];

/// The stretches of a text that are code, in order.
#[derive(Default)]
pub(super) struct Code(Vec<Range<usize>>);

impl Code {
    /// Markdown's code blocks and code spans.
    pub(super) fn in_markdown(text: &str) -> Self {
        Self(markdown::code(text))
    }

    /// Adds `<pre>` and `<code>` elements, and the site generators' blocks of code.
    pub(super) fn with_elements(mut self, text: &str) -> Self {
        let lower = text.to_ascii_lowercase();
        let (mut found, mut unclosed) = (Vec::<Range<usize>>::new(), Vec::new());
        for (start, _) in lower.match_indices(['<', '{']) {
            if self.contains(start) || found.last().is_some_and(|last| start < last.end) {
                continue;
            }
            let rest = &lower[start..];
            let Some((length, closers)) = element(rest).or_else(|| shortcode(rest)) else {
                continue;
            };
            if unclosed.contains(&closers) {
                continue;
            }
            match first_of(&closers, &rest[length..]) {
                Some(end) => found.push(start + length..start + length + end),
                None => unclosed.push(closers),
            }
        }
        self.0.extend(found);
        self.0.sort_by_key(|range| range.start);
        self.0.dedup_by(|next, last| {
            let overlaps = next.start < last.end;
            last.end = if overlaps { last.end.max(next.end) } else { last.end };
            overlaps
        });
        self
    }

    pub(super) fn contains(&self, offset: usize) -> bool {
        let next = self.0.partition_point(|range| range.end <= offset);
        self.0.get(next).is_some_and(|range| range.contains(&offset))
    }
}

/// The offset of the first of `closers` in `text`. They must all start with the same character.
fn first_of(closers: &[String], text: &str) -> Option<usize> {
    let mut marks = text.match_indices(&closers[0][..1]).map(|(at, _)| at);
    marks.find(|&at| closers.iter().any(|closer| text[at..].starts_with(closer)))
}

/// If `text` starts with a `<pre>` or `<code>` tag, the length of that tag and the text that closes
/// the element.
fn element(text: &str) -> Option<(usize, Vec<String>)> {
    let name = ["pre", "code"].into_iter().find(|name| {
        let after = text.strip_prefix('<').and_then(|rest| rest.strip_prefix(name));
        after.is_some_and(|after| after.starts_with(|c: char| c == '>' || c.is_whitespace()))
    })?;
    Some((text.find('>')? + 1, vec![format!("</{name}")]))
}

/// Like `element`, for Hugo's `{{< highlight >}}`, Liquid's `{% highlight %}` and Zola's
/// `{% code() %}`.
fn shortcode(text: &str) -> Option<(usize, Vec<String>)> {
    let (open, close) = [("{{<", ">}}"), ("{{%", "%}}"), ("{%", "%}")]
        .into_iter()
        .find(|(open, _)| text.starts_with(open))?;
    let inside = text[open.len()..].trim_start_matches(['-', ' ']);
    let after = inside.trim_start_matches(|c: char| c.is_alphanumeric() || "-_".contains(c));
    let name = &inside[..inside.len() - after.len()];
    if name.starts_with("end") || !CODE_NAMES.iter().any(|code| name.contains(code)) {
        return None;
    }
    let length = text.find(close)?;
    let closers = match open {
        "{%" if after.starts_with('(') => vec!["{% end %}".to_owned()],
        "{%" => vec![format!("end{name}")],
        _ if text[..length].ends_with('/') => return None,
        _ => ["/", " /", "/ ", " / "].map(|slash| format!("{open}{slash}{name}")).to_vec(),
    };
    Some((length + close.len(), closers))
}

//! Finds where the words of a CoNLL-U sentence lie in its text.

use std::ops::Range;

use smol_str::SmolStr;

/// A token as it is written, which stands for one word or, if it is a multiword token, several.
#[derive(Debug)]
pub(super) struct Surface {
    pub form: SmolStr,
    pub words: Range<usize>,
    pub space_after: bool,
}

/// The sentence's text and a span for each word. A `# text` comment is used if it fits the words.
pub(super) fn align(
    comment: Option<&str>,
    surfaces: &[Surface],
    forms: &[&str],
) -> (String, Vec<Range<usize>>) {
    let fitted = comment.and_then(|text| Some((text.to_owned(), find(text, surfaces)?)));
    let (text, starts) = fitted.unwrap_or_else(|| join(surfaces));
    let mut spans = Vec::with_capacity(forms.len());
    for (surface, start) in surfaces.iter().zip(starts) {
        let words = &forms[surface.words.clone()];
        // `do` and `n't` each get their own part of `don't`. Spanish `de` and `el` do not spell
        // `del`, so both get all of it.
        if words.iter().try_fold(&*surface.form, |rest, word| rest.strip_prefix(word)) == Some("") {
            spans.extend(words.iter().scan(start, |at, word| {
                *at += word.len();
                Some(*at - word.len()..*at)
            }));
        } else {
            spans.extend(words.iter().map(|_| start..start + surface.form.len()));
        }
    }
    (text, spans)
}

fn find(text: &str, surfaces: &[Surface]) -> Option<Vec<usize>> {
    let mut rest = text;
    let start_of = |surface: &Surface| {
        let from = rest.trim_start();
        rest = from.strip_prefix(&*surface.form)?;
        Some(text.len() - from.len())
    };
    surfaces.iter().map(start_of).collect()
}

fn join(surfaces: &[Surface]) -> (String, Vec<usize>) {
    let mut text = String::new();
    let mut starts = Vec::with_capacity(surfaces.len());
    let mut gap = "";
    for surface in surfaces {
        text.push_str(gap);
        starts.push(text.len());
        text.push_str(&surface.form);
        gap = if surface.space_after { " " } else { "" };
    }
    (text, starts)
}

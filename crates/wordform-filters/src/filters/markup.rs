//! How the filters read markup, and the filters that exist for it.

use std::borrow::Cow;

use super::prelude::*;
use crate::prose::{
    Code, Prose, may_hold_inline_markup, may_hold_markup, may_open_with_markup, offset_in,
};

pub(super) const MARKUP: Param = Param::optional(
    "markup",
    Kind::Choice(&["auto", "none"]),
    "`none` reads HTML tags and Markdown's marks as ordinary text.",
)
.by_name_only();
const WIDTH: Param =
    Param::required("width", Kind::Size, "The most characters that the result may have.");
const SUFFIX: Param =
    Param::optional("suffix", Kind::Text, "What marks the cut. It counts towards the width.")
        .or(Literal::Text("..."));
const PART: Param =
    Param::required("part", Kind::Size, "How many characters to keep of each word but the last.");
const WORDS: Param = Param::required("count", Kind::Size, "How many words to keep.");
const WORDS_SUFFIX: Param =
    Param::optional("suffix", Kind::Text, "What marks the cut.").or(Literal::Text("..."));

/// The input as prose, if it has markup and the call wants it read.
pub(super) fn prose<'a>(call: &'a Call<'_>, code: Code) -> Option<Prose<'a>> {
    may_hold_markup(call.text()).then(|| read(call, code))?
}

/// [`prose`] for a filter that keeps only the start of its input, as far as `end` if it is plain.
/// A long text with no markup in the lines up to there is not looked through.
pub(super) fn opening_prose<'a>(call: &'a Call<'_>, end: usize) -> Option<Prose<'a>> {
    /// The bytes to look past `end`, to see an underline (`===`) that makes the last line a
    /// heading.
    const MARGIN: usize = 8;
    may_open_with_markup(call.text(), end + MARGIN).then(|| read(call, Code::Bare))?
}

/// [`prose`] for a word or a phrase.
#[inline]
fn inline_prose<'a>(call: &'a Call<'_>, code: Code) -> Option<Prose<'a>> {
    may_hold_inline_markup(call.text()).then(|| read(call, code))?
}

fn read<'a>(call: &'a Call<'_>, code: Code) -> Option<Prose<'a>> {
    let prose = (call.string(&MARKUP) != Some("none")).then(|| Prose::read(call.text(), code))?;
    prose.filter(|prose| !prose.is_likely_plain())
}

/// Applies `change` to a word or a phrase, and keeps any markup around it.
#[inline]
pub(super) fn rewrite_phrase<'a>(
    call: &'a Call<'_>,
    change: impl Fn(&str) -> Result<Value<'_>, Error>,
) -> Result<Value<'a>, Error> {
    if may_hold_inline_markup(call.text()) {
        return rewrite(call, read(call, Code::Bare), &change);
    }
    change(call.text())
}

/// [`rewrite_phrase`] for a title, in which code must stay as it is.
pub(super) fn rewrite_title<'a>(
    call: &'a Call<'_>,
    change: impl Fn(&str) -> String,
) -> Result<Value<'a>, Error> {
    rewrite(call, inline_prose(call, Code::Protected), &|text| Ok(change(text).into()))
}

/// Applies `change` to the prose and carries the result back into the markup. With no prose, it
/// applies `change` to the input itself.
pub(super) fn rewrite<'a>(
    call: &'a Call<'_>,
    prose: Option<Prose<'_>>,
    change: &dyn Fn(&str) -> Result<Value<'_>, Error>,
) -> Result<Value<'a>, Error> {
    let Some(prose) = prose else { return change(call.text()) };
    Ok(prose.rewrite(change(prose.text())?.as_str().unwrap_or_default()).into())
}

/// A word or a phrase without its markup, for a filter that only answers a question about it.
#[inline]
pub(super) fn bare_word<'a>(call: &'a Call<'_>) -> Cow<'a, str> {
    inline_prose(call, Code::Bare).map_or(call.text().into(), |prose| prose.into_text().into())
}

/// A text without its markup or its blocks of code, for a filter that counts.
pub(super) fn running_text<'a>(call: &'a Call<'_>) -> Cow<'a, str> {
    prose(call, Code::Bare).map_or(call.text().into(), |prose| {
        prose.passages().map(|(_, passage)| passage).collect::<Vec<_>>().join("\n\n").into()
    })
}

fn truncate_text<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let width = call.size(&WIDTH).unwrap_or_default();
    let suffix = call.string(&SUFFIX).unwrap_or_default();
    let plain = wordform::truncate_text_with(call.text(), width, suffix);
    let Some(prose) = opening_prose(call, plain.len()) else { return Ok(plain.into()) };
    let cut = wordform::truncate_text_with(prose.text(), width, suffix);
    if cut == prose.text() {
        return Ok(call.text().into());
    }
    // A suffix that is wider than the result is left out of it.
    let (kept, suffix) = cut.strip_suffix(suffix).map_or((&*cut, ""), |kept| (kept, suffix));
    Ok(prose.truncated(kept.len(), suffix).into())
}

fn truncate_words<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let (text, count) = (call.text(), call.size(&WORDS).unwrap_or_default());
    let suffix = call.string(&WORDS_SUFFIX).unwrap_or_default();
    let plain_end = end_of_words(text, count);
    let cut = match opening_prose(call, plain_end.unwrap_or(text.len())) {
        Some(prose) => end_of_words(prose.text(), count).map(|end| prose.truncated(end, suffix)),
        None => plain_end.map(|end| [&text[..end], suffix].concat()),
    };
    Ok(cut.map_or(text.into(), Value::from))
}

/// Where the first `count` words end, if more follow.
fn end_of_words(text: &str, count: usize) -> Option<usize> {
    let next = text.split_whitespace().nth(count)?;
    Some(text[..offset_in(text, next)].trim_end().len())
}

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "truncate_text",
        group: Group::Languages,
        input: Kind::TextOrNumber,
        params: &[WIDTH, SUFFIX, MARKUP],
        summary: "The text cut to a width, between whole characters. Markup is not counted, and is closed.",
        examples: &[
            example!("Hello, World!", width = 10 => "Hello, ..."),
            example!("Hello, World!", width = 6, suffix = "…" => "Hello…"),
            example!("<b>Hello, World!</b>", width = 8 => "<b>Hello...</b>"),
        ],
        run: truncate_text,
    },
    Filter {
        name: "truncate_name",
        group: Group::Languages,
        input: Kind::Text,
        params: &[PART, WIDTH, MARKUP],
        summary: "A name that is too long for a width, with each word but the last abbreviated.",
        examples: &[
            example!("Juan Carlos Rodriguez", part = 3, width = 20 => "Jua. Car. Rodriguez"),
        ],
        run: |call| {
            let part = call.positive_size(&PART)?.unwrap_or_default();
            let width = call.size(&WIDTH).unwrap_or_default();
            rewrite_phrase(call, |name| Ok(wordform::truncate_name(name, part, width).into()))
        },
    },
    Filter {
        name: "truncate_words",
        group: Group::Languages,
        input: Kind::TextOrNumber,
        params: &[WORDS, WORDS_SUFFIX, MARKUP],
        summary: "The first words of a text, with any open markup closed.",
        examples: &[
            example!("Tea is served at four.", count = 3 => "Tea is served..."),
            example!("Tea is **always served** at four.", count = 3, suffix = "…" => "Tea is **always…**"),
        ],
        run: truncate_words,
    },
    Filter {
        name: crate::adapter::PLAIN_TEXT,
        group: Group::Languages,
        input: Kind::TextOrNumber,
        params: &[],
        summary: "HTML or Markdown as text: no tags, scripts or link targets, and a blank line between blocks.",
        examples: &[
            example!("<h1>Fish &amp; chips</h1><p>Served <b>daily</b>.</p>" => "Fish & chips\n\nServed daily."),
            example!("See [the menu](/menu) *today*." => "See the menu today."),
        ],
        run: |call| {
            let text = call.text();
            let prose = may_hold_markup(text).then(|| Prose::read(text, Code::Bare));
            Ok(prose.flatten().map_or(text.into(), |prose| prose.into_text().into()))
        },
    },
];

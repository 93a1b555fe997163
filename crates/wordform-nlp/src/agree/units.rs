//! Cuts a message into the units that its grammar is made of. They differ from tokens in that markup
//! is left out, and a hyphenated word, a quotation or a placeholder is one unit.

use std::ops::Range;

use crate::pipeline::checked_spans;
use crate::split::Splitter;

/// Markup and quotations longer than this are not looked for.
const LONGEST: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    /// Quoted text or code, which stands as a name.
    Quotation,
    /// `{count}` or `%s`, which may become a name or a number.
    Placeholder,
}

#[derive(Clone, Debug)]
pub(super) struct Unit {
    pub span: Range<usize>,
    pub kind: Kind,
}

pub(super) fn units(sentence: &str, tokenizer: &dyn Splitter) -> Vec<Unit> {
    let mut units = Vec::new();
    let (mut plain, mut at) = (0, 0);
    while let Some(next) = sentence[at..].chars().next() {
        let Some((length, kind)) = special(sentence, at, next) else {
            at += next.len_utf8();
            continue;
        };
        add_words(sentence, plain..at, tokenizer, &mut units);
        units.extend(kind.map(|kind| Unit { span: at..at + length, kind }));
        at += length;
        plain = at;
    }
    add_words(sentence, plain..at, tokenizer, &mut units);
    units
}

/// The length of what starts at `at`, if it is not plain words. Markup has no kind.
fn special(sentence: &str, at: usize, first: char) -> Option<(usize, Option<Kind>)> {
    let near = &sentence[at..sentence.floor_char_boundary(at + LONGEST)];
    let (opening, inside) = near.split_at(first.len_utf8());
    let starts_word = !sentence[..at].ends_with(char::is_alphanumeric);
    let through = |close: char| {
        let ends =
            inside.match_indices(close).map(|(end, _)| opening.len() + end + close.len_utf8());
        ends.into_iter()
            .find(|&end| close == '>' || !near[end..].starts_with(char::is_alphanumeric))
    };
    let quotation = |close: char| {
        let length = through(close)?;
        let is_all = at == 0 && !sentence[length..].contains(char::is_alphanumeric);
        (!is_all).then_some((length, Some(Kind::Quotation)))
    };
    match first {
        '<' if inside.starts_with(|c: char| c.is_ascii_alphabetic() || c == '/') => {
            Some((through('>')?, None))
        }
        '*' => Some((1, None)),
        '{' => {
            let length = through('}')?;
            let more = near[length..].bytes().take_while(|&byte| byte == b'}').count();
            Some((length + more, Some(Kind::Placeholder)))
        }
        '%' if starts_word && inside.starts_with(['s', 'd', '@']) => {
            Some((2, Some(Kind::Placeholder)))
        }
        '`' => quotation('`'),
        '"' if starts_word => quotation('"').or(Some((1, None))),
        '“' => quotation('”').or(Some((opening.len(), None))),
        '"' | '”' => Some((opening.len(), None)),
        '\'' if starts_word && !sentence[..at].ends_with(['>', '*']) => quotation('\''),
        '‘' => quotation('’'),
        _ => None,
    }
}

fn add_words(sentence: &str, part: Range<usize>, tokenizer: &dyn Splitter, units: &mut Vec<Unit>) {
    let is_joint = |c: char| matches!(c, '-' | '‐' | '‑' | '/');
    for span in checked_spans(tokenizer, &sentence[part.clone()]) {
        let span = part.start + span.start..part.start + span.end;
        let (mut before, mut after) =
            (sentence[..span.start].chars(), sentence[span.start..].chars());
        let joins = match [before.next_back(), after.next()] {
            [Some(last), Some(next)] if is_joint(next) => {
                last.is_alphanumeric() && after.next().is_some_and(char::is_alphanumeric)
            }
            [Some(last), Some(next)] if is_joint(last) => {
                next.is_alphanumeric() && before.next_back().is_some_and(char::is_alphanumeric)
            }
            _ => false,
        };
        match units.last_mut() {
            Some(last) if joins && last.span.end == span.start => last.span.end = span.end,
            _ => units.push(Unit { span, kind: Kind::Word }),
        }
    }
}

//! Cuts a text into the units that its grammar is made of. They differ from tokens in that markup
//! is left out, and a hyphenated word, a quotation, a placeholder or `file(s)` is one unit.

use std::ops::Range;

use super::articles::end_of_code;
use super::lists::List;
use super::placeholder::{PlaceholderKind, placeholder};
use crate::pipeline::checked_spans;
use crate::split::Splitter;

/// Tags and quotations longer than this are not looked for.
const MAX_QUOTATION_BYTES: usize = 200;
/// The tags that may stand inside a phrase. Any other tag ends the phrase, as `<td>` does.
const INLINE_TAGS: List = List(
    "a abbr b big cite del em emphasis font i ins mark numid q s small span strong sub sup time u",
);
/// The elements whose content is never prose.
const CODE_TAGS: List = List("code kbd pre samp script style tt");
/// The endings that may stand in brackets after a word.
const ENDINGS: List = List("s es ies y/ies ren en e");
const NO_BREAK_SPACES: [&str; 3] = ["&nbsp;", "&#160;", "&thinsp;"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    /// Quoted text or code, which stands as a name.
    Quotation,
    Placeholder(PlaceholderKind),
}

#[derive(Clone, Debug)]
pub(super) struct Unit {
    pub span: Range<usize>,
    pub kind: Kind,
    /// Whether a tag such as `<td>` parts it from the unit before.
    pub follows_block: bool,
}

/// A part of the text that the tokenizer must not see.
enum Special {
    Unit(Kind),
    /// Markup that is skipped without ending the phrase, such as `<b>`.
    Inline,
    Block,
    /// The `(s)` of `file(s)`.
    Ending,
}

struct UnitSplitter<'a> {
    text: &'a str,
    tokenizer: &'a dyn Splitter,
    units: Vec<Unit>,
    after_block: bool,
}

/// The units of a text whose sentences are known. A quotation lies within one sentence.
pub(super) fn units(text: &str, sentences: &[Range<usize>], tokenizer: &dyn Splitter) -> Vec<Unit> {
    let mut splitter = UnitSplitter { text, tokenizer, units: Vec::new(), after_block: false };
    let mut at = 0;
    for sentence in sentences {
        at = at.max(sentence.start);
        let mut plain = at;
        while let Some(next) = text.get(at..sentence.end).and_then(|rest| rest.chars().next()) {
            let Some((length, special)) = special(text, sentence, at, next) else {
                at += next.len_utf8();
                continue;
            };
            splitter.add_words(plain..at);
            splitter.add_special(at..at + length, special);
            at += length;
            plain = at;
        }
        splitter.add_words(plain..at);
    }
    splitter.units
}

/// The length and the nature of what starts at `at`, if it is not plain words.
fn special(
    text: &str,
    sentence: &Range<usize>,
    at: usize,
    first: char,
) -> Option<(usize, Special)> {
    if first.is_ascii_alphanumeric() || first == ' ' {
        return None;
    }
    let (before, rest) = text.split_at(at);
    let starts_word = !before.ends_with(char::is_alphanumeric);
    let quotation = |close: char| {
        let rest = &text[at..sentence.end];
        let length = through_quote(rest, close)?;
        let is_all = at == sentence.start && !rest[length..].contains(char::is_alphanumeric);
        (!is_all).then_some((length, Special::Unit(Kind::Quotation)))
    };
    // In `50%of` and `note:this`, the sign belongs to what is before it.
    let is_free = match first {
        '%' => {
            let before_number = before.trim_end_matches(char::is_numeric);
            before_number.len() == at || before_number.ends_with("%s") || rest.starts_with("%d")
        }
        ':' => before.is_empty() || before.ends_with([' ', '(', '\n']),
        _ => true,
    };
    if let Some((length, holds)) = is_free.then(|| placeholder(rest)).flatten() {
        return Some((length, Special::Unit(Kind::Placeholder(holds))));
    }
    let passed_over = Some((first.len_utf8(), Special::Inline));
    match first {
        '<' => tag(rest),
        '*' | '”' => passed_over,
        // Markdown's emphasis, or the mark of a menu's shortcut key.
        '_' if starts_word == rest[1..].starts_with(char::is_alphanumeric) => passed_over,
        // TeX and some programs write a space that must not break as `~`.
        '~' if !starts_word && rest[1..].starts_with(char::is_alphabetic) => passed_over,
        '&' => {
            let space = NO_BREAK_SPACES.iter().find(|space| rest.starts_with(**space))?;
            Some((space.len(), Special::Inline))
        }
        '(' if before.ends_with(char::is_alphabetic) => {
            let length = rest.bytes().take(8).position(|byte| byte == b')')?;
            let is_ending = ENDINGS.has(&rest[1..length].to_ascii_lowercase());
            is_ending.then_some((length + 1, Special::Ending))
        }
        '`' => Some((end_of_code(text, at) - at, Special::Unit(Kind::Quotation))),
        '"' if starts_word => quotation('"').or(passed_over),
        '"' => passed_over,
        '“' => quotation('”').or(passed_over),
        '\'' if starts_word && !before.ends_with(['>', '*']) => quotation('\''),
        '‘' => quotation('’'),
        _ => None,
    }
}

/// The length of the quotation that `text` starts with. An apostrophe does not close it.
fn through_quote(text: &str, close: char) -> Option<usize> {
    let near = &text[..text.floor_char_boundary(MAX_QUOTATION_BYTES)];
    let ends = near.match_indices(close).filter(|&(at, _)| at > 0);
    ends.map(|(at, mark)| at + mark.len())
        .find(|&end| !text[end..].starts_with(char::is_alphanumeric))
}

/// The tag that `text` starts with, or a whole element of code.
fn tag(text: &str) -> Option<(usize, Special)> {
    let inside = text[1..].strip_prefix('/').unwrap_or(&text[1..]);
    let name = inside.split(|c: char| !c.is_ascii_alphanumeric()).next()?;
    if !name.starts_with(char::is_alphabetic) {
        return None;
    }
    let length = text[..text.floor_char_boundary(10 * MAX_QUOTATION_BYTES)].find('>')? + 1;
    let lower = name.to_ascii_lowercase();
    if CODE_TAGS.has(&lower) && !text.starts_with("</") {
        let close = format!("</{name}>");
        let end = text.find(&close).map_or(text.len(), |at| at + close.len());
        return Some((end, Special::Unit(Kind::Quotation)));
    }
    Some((length, if INLINE_TAGS.has(&lower) { Special::Inline } else { Special::Block }))
}

impl UnitSplitter<'_> {
    fn push(&mut self, span: Range<usize>, kind: Kind) {
        self.units.push(Unit { span, kind, follows_block: std::mem::take(&mut self.after_block) });
    }

    fn add_special(&mut self, span: Range<usize>, special: Special) {
        match (special, self.units.last_mut()) {
            (Special::Unit(kind), _) => self.push(span, kind),
            (Special::Block, _) => self.after_block = true,
            (Special::Ending, Some(last)) if last.span.end == span.start => {
                last.span.end = span.end
            }
            _ => {}
        }
    }

    fn add_words(&mut self, part: Range<usize>) {
        for span in checked_spans(self.tokenizer, &self.text[part.clone()]) {
            let span = part.start + span.start..part.start + span.end;
            match self.units.last_mut() {
                Some(last)
                    if last.kind == Kind::Word && continues(self.text, &last.span, &span) =>
                {
                    last.span.end = span.end;
                }
                _ => self.push(span, Kind::Word),
            }
        }
    }
}

/// Whether a token is the rest of a word, as in `add-on`, `photo/video` and `attorney general`.
fn continues(text: &str, word: &Range<usize>, token: &Range<usize>) -> bool {
    const POSTPOSITIVES: List = List("general martial public laureate apparent payable receivable");
    if text[word.end..token.start] == *" " && POSTPOSITIVES.has(&text[token.clone()]) {
        let (pair, second) = (&text[word.start..token.end], &text[token.clone()]);
        return [wordform::plural(pair), wordform::singular(pair)].iter().all(|form| {
            form.ends_with(second) && wordform::plural(form) != wordform::singular(form)
        });
    }
    let is_joint = |c: char| matches!(c, '-' | '‐' | '‑' | '/');
    let (mut before, mut after) = (text[..token.start].chars(), text[token.start..].chars());
    word.end == token.start
        && match [before.next_back(), after.next()] {
            [Some(last), Some(next)] if is_joint(next) => {
                last.is_alphanumeric() && after.next().is_some_and(char::is_alphanumeric)
            }
            [Some(last), Some(next)] if is_joint(last) => next.is_alphanumeric() && word.len() > 1,
            _ => false,
        }
}

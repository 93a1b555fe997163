//! Finds where a token that starts with punctuation or a symbol ends.

use super::contractions::clitic;
use super::words::word;
use crate::split::chars::{
    grapheme, is_attached, is_digit, is_terminator, is_word, may_be_apostrophe, run,
};
use crate::split::web;
use crate::split::word_list::WordList;

static ELISIONS: WordList = WordList::new("em til tis twas cause bout");

/// The length of the token that starts `rest` with `mark`, after `before` in the same chunk.
pub(super) fn mark(before: &str, mark: char, rest: &str) -> usize {
    let after = &rest[mark.len_utf8()..];
    let is_free = !before.ends_with(is_word);
    let size = match mark {
        '#' | '@' if is_free && let Some(size) = web::tag(rest) => size,
        '.' if is_free
            && !before.ends_with(')')
            && after.starts_with(is_word)
            && is_suffix(after) =>
        {
            1 + word(after)
        }
        '+' if before.is_empty() && run(after, is_digit) > 6 => 1 + word(after),
        '_' if is_free && let Some(size) = identifier(rest) => size,
        '[' if after.starts_with("...]") => "[...]".len(),
        _ if is_terminator(mark) => run(rest, is_terminator),
        _ if may_be_apostrophe(mark)
            && let Some(size) = elision(is_free, mark, after) =>
        {
            size
        }
        '-' | '=' | '*' | '~' | '_' | '+' | '#' => rule(rest),
        '<' if after.starts_with('-') || after.starts_with('=') => 1 + rule(after),
        '<' | '>' | '$' | '/' | '^' | '\'' | '`' | '‘' | '’' | ',' => run(rest, |c| c == mark),
        _ if let Some(size) = repeated(mark, rest) => size,
        _ => return grapheme(rest),
    };
    size + run(&rest[size..], is_attached)
}

/// The length of a run of one mark, if it is too long to be nested quotes or brackets.
fn repeated(mark: char, text: &str) -> Option<usize> {
    Some(run(text, |c| c == mark)).filter(|&size| size > 4 * mark.len_utf8())
}

/// Whether a stop before it makes a fraction or a file ending: `.5`, `.doc`.
fn is_suffix(text: &str) -> bool {
    let name = &text[..run(text, is_word)];
    name.starts_with(is_digit)
        || name == "NET"
        || name.len() <= 4 && name.chars().all(char::is_lowercase)
}

/// The length of a name such as `__init__`. Markdown's `_emphasis_` is not one.
fn identifier(text: &str) -> Option<usize> {
    let name = text.strip_prefix("__")?;
    let size = run(name, char::is_lowercase);
    (size > 0 && name[size..].starts_with("__")).then_some(size + 4)
}

/// A word that starts with an apostrophe: `'99`, `'em`, or the `'s` of `Jr.'s`.
fn elision(is_free: bool, mark: char, after: &str) -> Option<usize> {
    let (name, rest) = after.split_at(run(after, is_word));
    let is_year = run(name, is_digit) == 2 && matches!(&name[2..], "" | "s");
    let is_clitic = name.len() <= 2 && clitic(&format!("'{name}")).is_some();
    let is_quoted = rest.starts_with(may_be_apostrophe);
    (is_free && !is_quoted && (is_year || is_clitic || ELISIONS.contains(name) && mark != '`'))
        .then_some(mark.len_utf8() + name.len())
}

/// The length of a dash, an arrow or a line drawn across the page.
fn rule(text: &str) -> usize {
    let size = run(text, |c| matches!(c, '-' | '=' | '*' | '~' | '_' | '+' | '#'));
    let first = run(text, |c| text.starts_with(c));
    let size = if size > 3 { size } else { first };
    size + usize::from(text[..size].ends_with(['-', '=']) && text[size..].starts_with('>'))
}

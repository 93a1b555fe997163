//! Recognises the code, paths, flags and addresses in a title, whose case is never changed.

use super::letters::is_word_character;

/// No piece of code is looked for beyond this many bytes.
const MAX_CODE_BYTES: usize = 2048;
/// The brackets and quotes that may stand before a token.
pub(super) const OPENERS: [char; 6] = ['(', '[', '"', '“', '‘', '\''];

/// The length of the code that starts `text`, which must be the start of a token.
///
/// In a text that `is_all_caps`, only backticks mark code. A name in snake case is code only if it
/// stands `among_words`. On its own, it is the title that is to be converted.
pub(super) fn length(text: &str, is_all_caps: bool, among_words: bool) -> Option<usize> {
    // No code starts with one of these, and a long run of them should not be searched at each one.
    if text.starts_with(OPENERS) {
        return None;
    }
    let text =
        (0..=MAX_CODE_BYTES.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or(text);
    // Most tokens are plain words, which need none of the searches below.
    if text.bytes().find(|byte| !byte.is_ascii_alphanumeric()).is_none_or(|byte| byte == b' ') {
        return None;
    }
    if let Some(inside) = text.strip_prefix('`') {
        let inside = inside.trim_start_matches('`');
        let fence = &text[..text.len() - inside.len()];
        return inside.find(fence).map(|end| end + 2 * fence.len());
    }
    let whole = text.split(char::is_whitespace).next().filter(|_| !is_all_caps)?;
    let token = whole.trim_end_matches(|last| !is_word_character(last));
    let name = token.trim_start_matches(|first| !is_word_character(first));
    let is_code = match &token[..token.len() - name.len()] {
        _ if name.is_empty() => false,
        "" => is_bare_code(name, &whole[token.len()..], among_words),
        "." | "/" | "./" | "../" | "~/" | "~/." | "\\" | "-" | "--" | "#" | "@" | "$" | "%" => {
            name.starts_with(char::is_alphabetic)
        }
        // `__init__` is code. The first word of Markdown's `__bold text__` has no closing `__`.
        "__" => whole[token.len()..].starts_with("__"),
        _ => false,
    };
    is_code.then_some(token.len())
}

/// Whether a token with no punctuation before it is code. `after` is the punctuation after it.
fn is_bare_code(token: &str, after: &str, among_words: bool) -> bool {
    let has_extension = token.rsplit_once('.').is_some_and(|(name, extension)| {
        !name.ends_with('.') && extension.len() > 1 && extension.starts_with(char::is_lowercase)
    });
    // One letter after the stop makes a file such as `main.c`, but not the initials `u.s`.
    let is_source_file = token.rsplit_once('.').is_some_and(|(name, extension)| {
        name.rsplit('.').next().is_some_and(|stem| stem.len() > 2)
            && matches!(extension, "c" | "h" | "o")
    });
    has_extension
        || is_source_file
        || ["@", "://", "::", "=", "\\"].iter().any(|mark| token.contains(mark))
        || after.starts_with("()")
        || among_words && token.contains('_')
        || ["e.g", "i.e", "a.m", "p.m"].contains(&token)
}

//! Recognises the placeholders that a program fills in later, so that none is ever changed.

/// What a placeholder will hold, as far as its spelling tells. The variants are in order, from the
/// most likely to be the count to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum PlaceholderKind {
    /// The count itself: `{count}`, or Qt's `%n`.
    Count,
    /// Some number: `%d`, `{total}`.
    Number,
    /// Anything: `%s`, `{}`, `%2`.
    Anything,
    /// Something whose name does not suggest a number: `{user}`.
    Named,
}

/// A placeholder in brackets is not looked for beyond this many bytes.
const MAX_PLACEHOLDER_BYTES: usize = 1000;
/// The letters that end a printf conversion of a number.
const NUMERIC_CONVERSIONS: &str = "diufgo";
const COUNT_NAMES: [&str; 5] = ["count", "cnt", "n", "num", "number"];
const NUMBER_NAMES: [&str; 11] =
    ["total", "amount", "qty", "quantity", "size", "len", "length", "limit", "max", "min", "nb"];

/// The length of the placeholder that `text` starts with, and what it holds.
pub(super) fn placeholder(text: &str) -> Option<(usize, PlaceholderKind)> {
    let text = &text[..text.floor_char_boundary(MAX_PLACEHOLDER_BYTES)];
    let named = |length: usize| (length, by_name(&text[..length]));
    match text.as_bytes() {
        [b'{', ..] => balanced(text, b'{', b'}').map(named),
        [b'$' | b'%' | b'#', b'{', ..] => Some(named(1 + balanced(&text[1..], b'{', b'}')?)),
        [b'$', b'(', ..] => Some(named(1 + balanced(&text[1..], b'(', b')')?)),
        [b'<', b'%', ..] => Some(named(text.find("%>")? + 2)),
        [b'$' | b':', first, ..] if first.is_ascii_alphabetic() || *first == b'_' => {
            let end = 1 + name_length(&text[1..]);
            // A browser extension writes `$COUNT$`.
            Some(named(end + usize::from(text.starts_with('$') && text[end..].starts_with('$'))))
        }
        [b'%', ..] => percent(text),
        _ => None,
    }
}

/// Reads a placeholder that starts with `%`: `%s`, `%-5.2f`, `%1$lu`, `%(name)s`, `%name%`, `%1` or
/// `%1%`.
fn percent(text: &str) -> Option<(usize, PlaceholderKind)> {
    let rest = &text[1..];
    let name = &rest[..name_length(rest)];
    if name.len() > 2 && rest[name.len()..].starts_with('%') && !name.starts_with(char::is_numeric)
    {
        return Some((name.len() + 2, by_name(name)));
    }
    if let Some(inside) = rest.strip_prefix('(') {
        let (name, after) = inside.split_once(')')?;
        let (length, holds) = conversion(after)?;
        return Some((text.len() - after.len() + length, by_name(name).min(by_type(holds))));
    }
    if let Some((length, holds)) = conversion(rest) {
        return Some((1 + length, holds));
    }
    // Qt and KDE number their arguments, and the first is the count where there is one.
    let position = rest.strip_prefix('L').unwrap_or(rest);
    let after = position.trim_start_matches(|c: char| c.is_ascii_digit());
    let holds = match &position[..position.len() - after.len()] {
        "" => return None,
        "1" => PlaceholderKind::Number,
        _ => PlaceholderKind::Anything,
    };
    // Boost writes `%1%`. The second `%` is part of this placeholder unless it opens another.
    let is_closed = after.starts_with('%') && !after[1..].starts_with(char::is_alphanumeric);
    Some((text.len() - after.len() + usize::from(is_closed), holds))
}

/// What the conversion of `%(name)s` or `%(name)d` shows. `d` proves a number. `s` proves nothing,
/// so it gets the last rank and the name decides.
fn by_type(holds: PlaceholderKind) -> PlaceholderKind {
    if holds == PlaceholderKind::Anything { PlaceholderKind::Named } else { holds }
}

/// What follows printf's `%`: a position, flags, a width, a precision, a length and a letter.
fn conversion(text: &str) -> Option<(usize, PlaceholderKind)> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || "$-+#',.*I".contains(c));
    // Catalogues write the macros of `inttypes.h` as `%<PRIu64>`.
    if rest.starts_with("<PRI") {
        return Some((text.len() - rest.len() + rest.find('>')? + 1, PlaceholderKind::Number));
    }
    let lengths = rest.bytes().take(2).take_while(|byte| b"hlLqjztw".contains(byte)).count();
    let is_letter =
        |at: &usize| rest[*at..].starts_with(|c: char| c.is_ascii_alphabetic() || c == '@');
    let letter = (0..=lengths).rev().find(is_letter)?;
    let holds = match &rest[letter..=letter] {
        "L" if rest[letter + 1..].starts_with(char::is_numeric) => return None,
        "n" => PlaceholderKind::Count,
        letter if NUMERIC_CONVERSIONS.contains(letter) => PlaceholderKind::Number,
        _ => PlaceholderKind::Anything,
    };
    Some((text.len() - rest.len() + letter + 1, holds))
}

/// Guesses what a placeholder holds from the words of its name, as in `{file_count}` and
/// `${itemCount}`.
fn by_name(placeholder: &str) -> PlaceholderKind {
    let name = wordform::snake_case(placeholder);
    let has = |names: &[&str]| name.split('_').any(|word| names.contains(&word));
    let is_format = |word: &str| word.len() < 2 || word.starts_with(char::is_numeric);
    if has(&COUNT_NAMES) {
        PlaceholderKind::Count
    } else if has(&NUMBER_NAMES) || placeholder.ends_with("d}") && placeholder.contains(':') {
        PlaceholderKind::Number
    } else if name.split('_').all(is_format) {
        PlaceholderKind::Anything
    } else {
        PlaceholderKind::Named
    }
}

fn name_length(text: &str) -> usize {
    text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count()
}

/// The length of `text` through the bracket that closes its first.
fn balanced(text: &str, open: u8, close: u8) -> Option<usize> {
    let mut depth = 0;
    let last = text.bytes().position(|byte| {
        depth += i32::from(byte == open) - i32::from(byte == close);
        depth == 0
    });
    last.map(|at| at + 1)
}

#[test]
fn each_syntax_is_read_whole() {
    for (holds, spellings) in [
        (
            PlaceholderKind::Count,
            "{count} {{n}} ${n} #{file_count} %{count} $count $COUNT$ :count %n %Ln",
        ),
        (
            PlaceholderKind::Count,
            "%(count)s %(num)d %count% ${itemCount} {n,plural,one{a}other{b}} <%=n%>",
        ),
        (
            PlaceholderKind::Number,
            "%d %'d %lu %lld %zu %1$d %2$'d %-5.2f %<PRIu64> %1 %L1 %(days)d {0:,d}",
        ),
        (PlaceholderKind::Number, "%1%"),
        (PlaceholderKind::Anything, "%s %@ %.*s %1$s %qD %2 {} {0} {:>3}"),
        (PlaceholderKind::Named, "{user} %(name)s $(NAME) {{user.name}}"),
    ] {
        for spelling in spellings.split(' ') {
            let found = placeholder(&format!("{spelling} files"));
            assert_eq!(found, Some((spelling.len(), holds)), "{spelling}");
        }
    }
    for text in ["% of", "%", "$5", "{ open", ": a", "%(a", "<% a"] {
        assert_eq!(placeholder(text), None, "{text}");
    }
}

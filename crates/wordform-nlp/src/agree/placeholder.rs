//! Recognises the placeholders that a program fills in later, so that none is ever changed.

/// What a placeholder will hold, as far as its spelling tells. The likelier counts come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Holds {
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
const LONGEST: usize = 1000;
/// The letters that end a printf conversion of a number.
const NUMERIC_CONVERSIONS: &str = "diufgo";
const COUNT_NAMES: [&str; 5] = ["count", "cnt", "n", "num", "number"];
const NUMBER_NAMES: [&str; 11] =
    ["total", "amount", "qty", "quantity", "size", "len", "length", "limit", "max", "min", "nb"];

/// The length of the placeholder that `text` starts with, and what it holds.
pub(super) fn placeholder(text: &str) -> Option<(usize, Holds)> {
    let text = &text[..text.floor_char_boundary(LONGEST)];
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

/// `%s`, `%-5.2f`, `%1$lu`, `%(name)s`, `%name%`, `%1` or `%1%`.
fn percent(text: &str) -> Option<(usize, Holds)> {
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
        "1" => Holds::Number,
        _ => Holds::Anything,
    };
    // Boost closes each with a second sign, which must not open the next placeholder.
    let is_closed = after.starts_with('%') && !after[1..].starts_with(char::is_alphanumeric);
    Some((text.len() - after.len() + usize::from(is_closed), holds))
}

/// A conversion of text says nothing against a name, while one of a number settles the matter.
fn by_type(holds: Holds) -> Holds {
    if holds == Holds::Anything { Holds::Named } else { holds }
}

/// What follows printf's `%`: a position, flags, a width, a precision, a length and a letter.
fn conversion(text: &str) -> Option<(usize, Holds)> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || "$-+#',.*I".contains(c));
    // Catalogues write the macros of `inttypes.h` as `%<PRIu64>`.
    if rest.starts_with("<PRI") {
        return Some((text.len() - rest.len() + rest.find('>')? + 1, Holds::Number));
    }
    let lengths = rest.bytes().take(2).take_while(|byte| b"hlLqjztw".contains(byte)).count();
    let is_letter =
        |at: &usize| rest[*at..].starts_with(|c: char| c.is_ascii_alphabetic() || c == '@');
    let letter = (0..=lengths).rev().find(is_letter)?;
    let holds = match &rest[letter..=letter] {
        "L" if rest[letter + 1..].starts_with(char::is_numeric) => return None,
        "n" => Holds::Count,
        letter if NUMERIC_CONVERSIONS.contains(letter) => Holds::Number,
        _ => Holds::Anything,
    };
    Some((text.len() - rest.len() + letter + 1, holds))
}

/// Goes by the words of the name, as in `{file_count}` and `${itemCount}`.
fn by_name(placeholder: &str) -> Holds {
    let name = wordform::snake_case(placeholder);
    let has = |names: &[&str]| name.split('_').any(|word| names.contains(&word));
    let is_format = |word: &str| word.len() < 2 || word.starts_with(char::is_numeric);
    if has(&COUNT_NAMES) {
        Holds::Count
    } else if has(&NUMBER_NAMES) || placeholder.ends_with("d}") && placeholder.contains(':') {
        Holds::Number
    } else if name.split('_').all(is_format) {
        Holds::Anything
    } else {
        Holds::Named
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
        (Holds::Count, "{count} {{n}} ${n} #{file_count} %{count} $count $COUNT$ :count %n %Ln"),
        (Holds::Count, "%(count)s %(num)d %count% ${itemCount} {n,plural,one{a}other{b}} <%=n%>"),
        (Holds::Number, "%d %'d %lu %lld %zu %1$d %2$'d %-5.2f %<PRIu64> %1 %L1 %(days)d {0:,d}"),
        (Holds::Number, "%1%"),
        (Holds::Anything, "%s %@ %.*s %1$s %qD %2 {} {0} {:>3}"),
        (Holds::Named, "{user} %(name)s $(NAME) {{user.name}}"),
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

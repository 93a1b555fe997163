//! Decodes what stands between the quotes of a name or a string.

/// What a backslash means in a quoted token.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Escapes {
    /// It is an ordinary character.
    None,
    /// MySQL's `\n` and `\Z`.
    MySql,
    /// PostgreSQL's `E'...'`, with `\n`, `\101`, `\x41` and `\u0041`.
    Postgres,
    /// PostgreSQL's `U&'...'`, with `\0041` and `\+000041`.
    Unicode,
}

/// The text of a whole token such as `"a""b"` or `E'a\nb'`.
///
/// Escapes can spell bytes that are not text. Such a string keeps its escapes as written.
pub(super) fn unquote(token: &str, escapes: Escapes) -> String {
    let quoted = token.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '&');
    let (body, closer) = quoted[1..].split_at(quoted.len() - 2);
    decode(body.as_bytes(), closer.as_bytes()[0], escapes).unwrap_or_else(|| body.to_owned())
}

fn decode(mut rest: &[u8], closer: u8, escapes: Escapes) -> Option<String> {
    let mut bytes = Vec::with_capacity(rest.len());
    while let Some((&byte, after)) = rest.split_first() {
        rest = after;
        if byte == b'\\' && escapes != Escapes::None {
            rest = &rest[push_escape(rest, escapes, &mut bytes)?..];
        } else {
            bytes.push(byte);
            // A closing quote inside the token is always written twice.
            rest = rest.get(usize::from(byte == closer)..)?;
        }
    }
    String::from_utf8(bytes).ok()
}

/// Writes what the escape after a backslash stands for, and gives its length.
fn push_escape(escape: &[u8], escapes: Escapes, out: &mut Vec<u8>) -> Option<usize> {
    use Escapes::{MySql, Postgres, Unicode};
    let mut push_char = |start: usize, length: usize| {
        let (code, _) = number(&escape[start..], 16, length).filter(|it| it.1 == length)?;
        out.extend(char::from_u32(code)?.encode_utf8(&mut [0; 4]).bytes());
        Some(start + length)
    };
    let (byte, length) = match (escapes, *escape.first()?) {
        (_, b'\\') => (b'\\', 1),
        (Unicode, b'+') => return push_char(1, 6),
        (Unicode, _) => return push_char(0, 4),
        (Postgres, b'u') => return push_char(1, 4),
        (Postgres, b'U') => return push_char(1, 8),
        (Postgres, b'x') => {
            number(&escape[1..], 16, 2).map_or((b'x', 1), |(it, n)| (it as u8, 1 + n))
        }
        (Postgres, b'0'..=b'7') => number(escape, 8, 3).map(|(it, length)| (it as u8, length))?,
        (Postgres, b'f') => (0x0c, 1),
        (MySql, b'0') => (0, 1),
        (MySql, b'Z') => (0x1a, 1),
        // These two keep their backslash, for the sake of `LIKE`.
        (MySql, b'%' | b'_') => (b'\\', 0),
        (_, b'b') => (0x08, 1),
        (_, b'n') => (b'\n', 1),
        (_, b'r') => (b'\r', 1),
        (_, b't') => (b'\t', 1),
        (_, other) => (other, 1),
    };
    // PostgreSQL's text cannot hold a zero byte, so such a string is binary data.
    (byte != 0 || escapes == MySql).then(|| out.push(byte))?;
    Some(length)
}

/// The value of up to `most` leading digits, and how many there are.
fn number(text: &[u8], radix: u32, most: usize) -> Option<(u32, usize)> {
    let digits = text.iter().take(most).map_while(|&byte| char::from(byte).to_digit(radix));
    let (value, count) =
        digits.fold((0, 0), |(value, count), digit| (value * radix + digit, count + 1));
    (count > 0).then_some((value, count))
}

#[test]
fn decodes_each_kind_of_quoting() {
    for (token, escapes, text) in [
        ("''", Escapes::None, ""),
        (r#""a""b\n""#, Escapes::None, r#"a"b\n"#),
        ("[a]]b]", Escapes::None, "a]b"),
        ("N'l''été'", Escapes::None, "l'été"),
        (r"'a\'b''\n\\\%\Z\é'", Escapes::MySql, "a'b'\n\\\\%\x1aé"),
        (r"E'\101\x41\u0041\U0001F600\303\251\t\xg'", Escapes::Postgres, "AAA😀é\txg"),
        (r"U&'d\0061t\+000061\\'", Escapes::Unicode, r"data\"),
        (r"E'\xff\001'", Escapes::Postgres, r"\xff\001"),
        (r"E'\000'", Escapes::Postgres, r"\000"),
        (r"U&'\12'", Escapes::Unicode, r"\12"),
    ] {
        assert_eq!(unquote(token, escapes), text, "{token}");
    }
}

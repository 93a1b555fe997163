//! The tokens of an expression, as far as MiniJinja and Tera agree on them.

const KEYWORDS: [&str; 8] = ["and", "or", "not", "in", "is", "if", "elif", "else"];
const LONG_SYMBOLS: [&str; 8] = ["==", "!=", "<=", ">=", "//", "**", "?.", "?["];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Name,
    Keyword,
    Number,
    Text,
    /// An opening bracket, with the index of the token that closes it.
    Open(usize),
    /// A closing bracket, with the index of the token that opens it.
    Close(usize),
    Symbol,
    /// A token that separates clauses, such as `and` or `,`. Only `numerals::expression` assigns
    /// this kind.
    Boundary,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    pub(super) start: usize,
}

impl Token<'_> {
    pub(super) fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub(super) fn ends_operand(&self) -> bool {
        matches!(self.kind, Kind::Name | Kind::Number | Kind::Text | Kind::Close(_))
    }
}

/// Gives `None` for a quote or bracket that is not closed, which the engine will report.
pub(super) fn tokens(expression: &str) -> Option<Vec<Token<'_>>> {
    let mut tokens: Vec<Token<'_>> = Vec::new();
    let mut open = Vec::new();
    let mut rest = expression.trim_start();
    while let Some(first) = rest.chars().next() {
        let is_member = tokens.last().is_some_and(|last| matches!(last.text, "." | "?."));
        let (kind, length) = match first {
            '"' | '\'' | '`' => (Kind::Text, string_end(rest.as_bytes(), 0)?),
            '0'..='9' if !is_member => (Kind::Number, number_length(rest)),
            _ if is_word(first) => {
                let word = &rest[..rest.find(|c| !is_word(c)).unwrap_or(rest.len())];
                let is_keyword = !is_member && KEYWORDS.contains(&word);
                (if is_keyword { Kind::Keyword } else { Kind::Name }, word.len())
            }
            ')' | ']' | '}' => {
                let opening: usize = open.pop()?;
                tokens[opening].kind = Kind::Open(tokens.len());
                (Kind::Close(opening), 1)
            }
            _ => {
                let long = LONG_SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol));
                let length = long.map_or(first.len_utf8(), |symbol| symbol.len());
                if rest[..length].ends_with(['(', '[', '{']) {
                    open.push(tokens.len());
                }
                (Kind::Symbol, length)
            }
        };
        tokens.push(Token { kind, text: &rest[..length], start: expression.len() - rest.len() });
        rest = rest[length..].trim_start();
    }
    open.is_empty().then_some(tokens)
}

fn is_word(c: char) -> bool {
    c == '_' || c.is_alphanumeric() || !(c.is_ascii() || c.is_whitespace())
}

fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let continues = |at: usize| match bytes[at] {
        b'.' => bytes.get(at + 1).is_some_and(u8::is_ascii_digit),
        b'-' | b'+' => matches!(bytes[at - 1], b'e' | b'E') && !text.starts_with("0x"),
        byte => byte.is_ascii_alphanumeric() || byte == b'_',
    };
    (1..bytes.len()).find(|&at| !continues(at)).unwrap_or(bytes.len())
}

/// The offset after the string whose quote is at `start`.
pub(super) fn string_end(bytes: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    while *bytes.get(at)? != bytes[start] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

//! Writes a database's names and comments into source code so that they stay text.

use std::fmt::Write;

use super::Language;
use crate::schema::Dialect;

impl Language {
    /// `text` as a string literal, quotes included.
    pub(crate) fn literal(self, text: &str, dialect: Dialect) -> String {
        if self == Self::Sql {
            return dialect.string(text);
        }
        let mut literal = String::with_capacity(text.len() + 2);
        literal.push('"');
        for c in text.chars() {
            let code = u32::from(c);
            // Writing to a `String` cannot fail.
            _ = match c {
                '"' | '\\' => write!(literal, "\\{c}"),
                '\n' => literal.write_str(r"\n"),
                '\t' => literal.write_str(r"\t"),
                _ if !is_hidden(c) => literal.write_char(c),
                _ if self.base() == Self::Rust => write!(literal, "\\u{{{code:x}}}"),
                _ => write!(literal, "\\u{code:04x}"),
            };
        }
        literal.push('"');
        literal
    }

    /// `text` on one line, safe in any comment of the language, a docstring or a Markdown table.
    pub(crate) fn doc(self, text: &str) -> String {
        let words =
            text.split(|c: char| c.is_whitespace() || is_hidden(c)).filter(|word| !word.is_empty());
        let line = words.collect::<Vec<_>>().join(" ");
        match self {
            Self::Python => line.replace('\\', r"\\").replace('"', "\\\""),
            Self::Go | Self::Sql => line.replace("*/", "* /").replace("/*", "/ *"),
            _ => escape_markdown(&line),
        }
    }

    /// As `doc`, but set as code where documentation comments are Markdown.
    pub(crate) fn name_doc(self, name: &str) -> String {
        let is_plain = |c: char| c.is_alphanumeric() || " _.-(),[]".contains(c);
        match self.base() {
            Self::Rust | Self::TypeScript | Self::Text
                if !name.is_empty() && name.chars().all(is_plain) =>
            {
                format!("`{name}`")
            }
            _ => self.doc(name),
        }
    }
}

/// Controls, line separators and the marks that reorder text on screen, which compilers refuse.
fn is_hidden(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

fn escape_markdown(line: &str) -> String {
    let number_end = line.len() - line.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let mut escaped = String::with_capacity(line.len());
    let mut previous = ' ';
    for (at, c) in line.char_indices() {
        let rest = &line[at + c.len_utf8()..];
        let is_special = match c {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '|' | '~' | '$' => true,
            '_' => !(previous.is_alphanumeric() && rest.starts_with(char::is_alphanumeric)),
            '&' => !rest.starts_with(' '),
            // These would end a block comment, start a JSDoc tag, and start or end a heading.
            '/' => previous == '*',
            '@' => !previous.is_alphanumeric(),
            '#' => previous == ' ',
            // These would start a list.
            '-' | '+' | '=' => at == 0,
            '.' | ')' => at > 0 && at == number_end,
            _ => false,
        };
        if is_special {
            escaped.push('\\');
        }
        escaped.push(c);
        previous = c;
    }
    escaped
}

/// The words of `text` in ASCII and snake case.
pub(crate) fn ascii_words(text: &str) -> String {
    wordform::parameterize_with(&wordform::snake_case(text), "_")
}

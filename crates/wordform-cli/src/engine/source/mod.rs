//! Prepares a template's text for its engine. Every line keeps its number.

mod markdown;
mod operands;
mod scan;
mod tokens;

use std::fmt::Write;

use self::markdown::Code;
use self::scan::Piece;
use self::tokens::Kind;
use super::dialect::{Dialect, Language};

/// The statements that hold expressions.
const EVALUATING: [&str; 8] = ["call", "do", "elif", "for", "if", "set", "set_global", "with"];
/// The Handlebars helper that prints `{{`, after as many backslashes as its argument says.
pub(super) const BRACES_HELPER: &str = "_braces";

/// The filter that tidies a computed float for Tera, which has no hook on printing.
pub(super) const SHOWN_FILTER: &str = "_shown";

/// A template as it was written, and as its engine gets it.
#[derive(Debug)]
pub(super) struct Source {
    pub(super) written: String,
    pub(super) prepared: String,
    /// The templates that it includes or extends by a literal name, each with the line.
    pub(super) references: Vec<(String, usize)>,
}

impl Source {
    /// With `spare_code`, the text is Markdown whose code is printed as it is.
    pub(super) fn new(text: &str, dialect: Dialect, spare_code: bool) -> Self {
        let code = if spare_code { Code::find(text) } else { Code::default() };
        let mut source =
            Self { written: text.to_owned(), prepared: String::new(), references: Vec::new() };
        match dialect.language {
            Language::Handlebars => source.prepare_handlebars(text, &code),
            Language::Minijinja | Language::Tera => source.prepare_jinja(text, &code, dialect),
        }
        source
    }

    fn prepare_handlebars(&mut self, text: &str, code: &Code) {
        let mut copied = 0;
        for (start, braces) in text.match_indices("{{").filter(|&(start, _)| code.contains(start)) {
            let before = text[copied..start].trim_end_matches('\\');
            let backslashes = start - copied - before.len();
            let _ = write!(self.prepared, "{before}{{{{{BRACES_HELPER} {backslashes}}}}}");
            copied = start + braces.len();
        }
        self.prepared.push_str(&text[copied..]);
    }

    fn prepare_jinja(&mut self, text: &str, code: &Code, dialect: Dialect) {
        let tags = dialect.tags();
        let (mut copied, mut counted, mut line) = (0, 0, 1);
        for piece in scan::pieces(text, &tags, |offset| code.contains(offset)) {
            let (range, is_statement) = match piece {
                Piece::Verbatim(range) => {
                    let (before, delimiter) = (&text[copied..range.start], &text[range.clone()]);
                    let (open, close) = tags.value;
                    let _ = write!(self.prepared, "{before}{open} \"{delimiter}\"|safe {close}");
                    copied = range.end;
                    continue;
                }
                Piece::Value(range) => (range, false),
                Piece::Statement(range) => (range, true),
            };
            let Some(mut tokens) = tokens::tokens(&text[range.clone()]) else { continue };
            if is_statement {
                if let [word, name, ..] = tokens[..]
                    && matches!(word.text, "include" | "extends")
                    && name.kind == Kind::Text
                {
                    line += text[counted..range.start].matches('\n').count();
                    counted = range.start;
                    self.references.push((name.text[1..name.text.len() - 1].to_owned(), line));
                }
                match tokens.first_mut() {
                    Some(word) if EVALUATING.contains(&word.text) => word.kind = Kind::Keyword,
                    _ => continue,
                }
            }
            let mut insertions = operands::insertions(&tokens);
            let computes = tokens.iter().any(|token| matches!(token.text, "+" | "-" | "*" | "/"));
            if dialect.language == Language::Tera
                && !is_statement
                && computes
                && !insertions.is_empty()
            {
                insertions.insert(0, (0, " (".to_owned()));
                insertions.push((range.len(), format!(")|{SHOWN_FILTER} ")));
            }
            for (offset, insertion) in insertions {
                self.prepared.push_str(&text[copied..range.start + offset]);
                self.prepared.push_str(&insertion);
                copied = range.start + offset;
            }
        }
        self.prepared.push_str(&text[copied..]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Delimiters;

    fn prepare(text: &str) -> String {
        let dialect = Dialect { language: Language::Minijinja, delimiters: Delimiters::Curly };
        Source::new(text, dialect, true).prepared
    }

    #[test]
    fn operands_are_converted() {
        for (written, prepared) in [
            ("{{ a.b[0] * c | f(1) }}", "{{ a.b[0]|_factor * c | f(1)|_factor }}"),
            ("{{- -a + 1e-3 -}}", "{{- -(a|_number)|_number + 1e-3 -}}"),
            ("{% if a > b and c %}", "{% if a|_numeral > b|_numeral and c|_condition %}"),
            ("{{ a | sort | first | round }}", "{{ a | _sort | first|_numeral | round }}"),
            ("`{{ a }}` {{ '}}' }}", "`{{ \"{{\"|safe }} a }}` {{ '}}' }}"),
        ] {
            assert_eq!(prepare(written), prepared);
        }
    }

    #[test]
    fn everything_else_is_left_alone() {
        for text in [
            "a * b {# c * d #} {% raw %}{{ e * f }} `{{`{% endraw %}",
            "{{ a == '1.50' }} {{ a ~ b == c }} {{ f(*args, **more) }} {{ a is defined == b }}",
            "{{ a or b }} {{ a not in b }} {{ <card size={a * b} /> }} {% macro f(a=b * c) %}",
            "{{ unclosed * ( }} {{ 'open * b",
        ] {
            assert_eq!(prepare(text), text);
        }
    }
}

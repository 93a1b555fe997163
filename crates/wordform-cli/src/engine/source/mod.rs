//! Prepares a template's text for its engine.
//!
//! `scan` finds the tags. A delimiter is printed as text if it lies in code (`code`, `markdown`) or
//! opens no well-formed tag (`shape`). `limits` refuses a template that would overflow the engine's
//! stack, and `numerals::rewrite` adds its hidden filters to the tags that remain. Every line keeps
//! its number, so that errors point at the line that the user wrote. In a Markdown page:
//!
//! ```text
//! written:   << a * 2 >> and `<< b >>`
//! prepared:  << a|_factor * 2 >> and `<< "<<"|safe >> b >>`
//! ```

mod code;
mod limits;
mod markdown;
mod scan;
mod shape;
mod trim;

use std::collections::HashSet;
use std::fmt::Write;

use wordform_filters::Filter;

use self::code::Code;
use self::scan::Piece;
pub(super) use self::shape::{is_expression, names};
pub(super) use self::trim::trim_blocks;
use super::dialect::{Dialect, Language};
use super::numerals::rewrite::{self, ROUND_FOR_PRINTING};
use super::tokens::{self, Kind};

/// The Handlebars helper that prints `{{`, after as many backslashes as its argument says.
pub(super) const BRACES_HELPER: &str = "_braces";

/// How much of the line after a skipped delimiter is kept, to judge it by.
const LONGEST_SKIPPED: usize = 240;

/// Gives the Wordform filter that has a name.
type Find<'a> = dyn Fn(&str) -> Option<&'static Filter> + 'a;

/// The places where an opening delimiter is printed as text, and opens no tag.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct KeptAsText {
    /// Markdown's code blocks and code spans.
    pub(super) markdown_code: bool,
    /// `<pre>`, `<code>`, and the site generators' blocks of code.
    pub(super) code_elements: bool,
    /// A delimiter that opens no well-formed tag.
    pub(super) strays: bool,
}

/// A template as it was written, and as its engine gets it.
#[derive(Debug, Default)]
pub(super) struct Source {
    pub(super) written: String,
    pub(super) prepared: String,
    pub(super) has_tag: bool,
    /// Whether it has a tag that cannot be prose, which is any but a bare name such as
    /// `<<see-also>>`.
    pub(super) has_sure_tag: bool,
    /// The templates that it includes or extends by a literal name, each with the line.
    pub(super) references: Vec<(String, usize)>,
    /// Whether it brings in a template that `references` does not list.
    pub(super) has_other_references: bool,
    /// The names in its tags that may be those of variables.
    pub(super) names: HashSet<String>,
    pub(super) skipped: Vec<Skipped>,
    /// The line and the cause, if it nests too deeply or chains too much to be given to its engine.
    pub(super) limit_error: Option<(usize, String)>,
}

/// A delimiter that is printed as text.
#[derive(Debug)]
pub(super) struct Skipped {
    pub(super) line: usize,
    /// The line from the delimiter on.
    pub(super) text: String,
    pub(super) reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reason {
    InCode,
    Malformed,
}

impl Source {
    pub(super) fn new(
        written: &str,
        dialect: Dialect,
        kept_as_text: KeptAsText,
        find: &Find<'_>,
    ) -> Self {
        let code =
            if kept_as_text.markdown_code { Code::in_markdown(written) } else { Code::default() };
        let code = if kept_as_text.code_elements { code.with_elements(written) } else { code };
        let pieces = scan::pieces(written, &dialect.tags(), &code, kept_as_text.strays);
        let text = with_plain_spaces(written, &pieces);
        let mut source = Self { written: written.to_owned(), ..Self::default() };
        source.record_pieces(&text, &pieces);
        if dialect.language == Language::Handlebars {
            source.prepare_handlebars(&text, &code);
            source.limit_error = limits::in_handlebars(&source.prepared);
        } else {
            source.limit_error = limits::in_jinja(&text, &pieces);
            if source.limit_error.is_none() {
                source.prepare_jinja(&text, pieces, dialect, find);
            }
        }
        source
    }

    /// Notes what the tags name, and which delimiters open none.
    fn record_pieces(&mut self, text: &str, pieces: &[Piece]) {
        let (mut counted, mut line) = (0, 1);
        let mut line_at = |offset: usize| {
            line += text[counted..offset].matches('\n').count();
            counted = offset;
            line
        };
        for piece in pieces {
            let is_tag = !matches!(piece, Piece::Verbatim(..));
            let is_bare =
                matches!(piece, Piece::Value(range) if shape::is_name(&text[range.clone()]));
            self.has_tag |= is_tag;
            self.has_sure_tag |= is_tag && !is_bare;
            match piece {
                Piece::Verbatim(range, reason) => {
                    let rest =
                        &text[range.start..text.floor_char_boundary(range.end + LONGEST_SKIPPED)];
                    let text = rest.lines().next().unwrap_or_default().to_owned();
                    self.skipped.push(Skipped {
                        line: line_at(range.start),
                        text,
                        reason: *reason,
                    });
                }
                Piece::Value(range) | Piece::Statement(range) => {
                    let inside = &text[range.clone()];
                    let variables = names(inside).filter(|(_, is_filter)| !is_filter);
                    self.names.extend(variables.map(|(name, _)| name.to_owned()));
                    let is_statement = matches!(piece, Piece::Statement(_));
                    self.note_reference(inside, is_statement, line_at(range.start));
                }
                Piece::Comment(_) | Piece::Other => {}
            }
        }
    }

    fn note_reference(&mut self, inside: &str, is_statement: bool, line: usize) {
        // Handlebars includes a template with `{{> name}}`.
        self.has_other_references |= inside.trim_start_matches(['~', '#', ' ']).starts_with('>');
        let tokens = is_statement.then(|| tokens::tokens(inside)).flatten().unwrap_or_default();
        let [word, name, ref rest @ ..] = tokens[..] else { return };
        let is_literal = matches!(word.text, "include" | "extends") && name.kind == Kind::Text;
        if is_literal {
            self.references.push((name.text[1..name.text.len() - 1].to_owned(), line));
        }
        self.has_other_references |= matches!(word.text, "include" | "extends" | "import" | "from")
            && (!is_literal || rest.iter().any(|token| token.kind == Kind::Symbol));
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
        // `scan` reads Handlebars' tags by MiniJinja's rules. That is close enough for the other
        // fields, but not for this one.
        self.has_tag = text.match_indices("{{").any(|(start, _)| !code.contains(start));
    }

    fn prepare_jinja(&mut self, text: &str, pieces: Vec<Piece>, dialect: Dialect, find: &Find<'_>) {
        let tags = dialect.tags();
        let mut copied = 0;
        for piece in pieces {
            let (range, is_statement) = match piece {
                Piece::Verbatim(range, _) => {
                    let (before, delimiter) = (&text[copied..range.start], &text[range.clone()]);
                    let (open, close) = tags.value;
                    let _ = write!(self.prepared, "{before}{open} \"{delimiter}\"|safe {close}");
                    copied = range.end;
                    continue;
                }
                Piece::Value(range) => (range, false),
                Piece::Statement(range) => (range, true),
                Piece::Comment(_) | Piece::Other => continue,
            };
            let Some(tokens) = tokens::tokens(&text[range.clone()]) else { continue };
            let computes = tokens.iter().any(|token| matches!(token.text, "+" | "-" | "*" | "/"));
            let mut edits = rewrite::edits(tokens, is_statement, find);
            if dialect.language == Language::Tera && !is_statement && computes && !edits.is_empty()
            {
                edits.insert(0, (0..0, " (".to_owned()));
                edits.push((range.len()..range.len(), format!(")|{ROUND_FOR_PRINTING} ")));
            }
            for (part, new) in edits {
                self.prepared.extend([&text[copied..range.start + part.start], &new]);
                copied = range.start + part.end;
            }
        }
        self.prepared.push_str(&text[copied..]);
    }
}

/// Editors and web pages put no-break spaces between the words of a tag, which no engine takes.
/// Each becomes as many plain spaces as it has bytes, so that offsets hold.
fn with_plain_spaces(written: &str, pieces: &[Piece]) -> String {
    let mut text = written.to_owned();
    for piece in pieces {
        let (Piece::Value(range) | Piece::Statement(range)) = piece else { continue };
        let inside = &written[range.clone()];
        let Some(tokens) = (!inside.is_ascii()).then(|| tokens::tokens(inside)).flatten() else {
            continue;
        };
        for (at, space) in inside.match_indices(|c: char| c.is_whitespace() && !c.is_ascii()) {
            let next = tokens.partition_point(|token| token.end() <= at);
            if tokens.get(next).is_none_or(|token| at < token.start) {
                let start = range.start + at;
                text.replace_range(start..start + space.len(), &" ".repeat(space.len()));
            }
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::engine::Delimiters;

    fn prepare(text: &str) -> String {
        let dialect = Dialect { language: Language::Minijinja, delimiters: Delimiters::Curly };
        Source::new(
            text,
            dialect,
            KeptAsText { markdown_code: true, ..KeptAsText::default() },
            &wordform_filters::find,
        )
        .prepared
    }

    #[test]
    fn operands_are_converted() {
        for (written, prepared) in [
            ("{{ a.b[0] * c | f(1) }}", "{{ a.b[0]|_factor * c | f(1)|_factor }}"),
            ("{{- -a + 1e-3 -}}", "{{- -(a|_number)|_number + 1e-3 -}}"),
            ("{% if a > b and c %}", "{% if (a )|_compare(op=\">\", to= b) and c|_condition %}"),
            ("{{ a | sort | first | round }}", "{{ a | _sort | first|_numeral | round }}"),
            ("{{ <card size={a * 2} /> }}", "{{ <card size={a|_factor * 2} /> }}"),
            (
                "{{ a | ordinal }} {{ a | no(n) }}",
                "{{ a|_digits | ordinal }} {{ a | no(n|_digits) }}",
            ),
            ("`{{ a }}` {{ '}}' }}", "`{{ \"{{\"|safe }} a }}` {{ '}}' }}"),
        ] {
            assert_eq!(prepare(written), prepared);
        }
    }

    const WORDS: &str = "(a|1|'x'|not|in|is|for|if|else|or|range|no|default|sort|true|==|<|>|/>|[-+*~.,:=|()\\[\\]{}]|\\(a\\)| | | |\n){0,14}";

    proptest::proptest! {
        #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..Config::default() })]

        #[test]
        fn any_tag_is_prepared_with_its_lines_intact(inside in WORDS) {
            for text in [format!("{{{{ {inside} }}}}"), format!("{{% for {inside} %}}")] {
                proptest::prop_assert_eq!(prepare(&text).lines().count(), text.lines().count());
            }
        }
    }

    #[test]
    fn everything_else_is_left_alone() {
        for text in [
            "a * b {# c * d #} {% raw %}{{ e * f }} `{{`{% endraw %}",
            "{{ a == '1.50' }} {{ a ~ b + c }} {{ f(*args, **more) }} {{ a is lt -1 }}",
            "{% for a in b %} {{ 'a' not in b }} {{ <card size={a} wide /> }} {% macro f(a=b) %}",
            "{{ unclosed * ( }} {{ 'open * b",
        ] {
            assert_eq!(prepare(text), text);
        }
    }
}

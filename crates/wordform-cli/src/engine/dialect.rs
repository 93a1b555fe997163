//! What a template's name says: its engine, its delimiters and whether it is escaped.

use std::path::Path;

const HTML: [&str; 3] = ["html", "htm", "xhtml"];
const XML: [&str; 4] = ["xml", "svg", "rss", "atom"];
const MARKDOWN: [&str; 2] = ["md", "markdown"];

/// A template engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, clap::ValueEnum)]
pub(crate) enum Language {
    Minijinja,
    Tera,
    Handlebars,
}

/// What a template's tags are made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, clap::ValueEnum)]
pub(crate) enum Delimiters {
    /// << value >>, <<% statement %>>, <<# comment #>>
    Angle,
    /// {{ value }}, {% statement %}, {# comment #}
    Curly,
}

/// How values are escaped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, clap::ValueEnum)]
pub(crate) enum Escape {
    Html,
    None,
}

/// An engine with its delimiters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Dialect {
    pub(super) language: Language,
    pub(super) delimiters: Delimiters,
}

/// The opening and closing delimiter of each kind of tag.
pub(super) struct Tags {
    pub(super) value: (&'static str, &'static str),
    pub(super) statement: (&'static str, &'static str),
    pub(super) comment: (&'static str, &'static str),
}

impl Dialect {
    pub(super) fn tags(self) -> Tags {
        match (self.delimiters, self.language) {
            (Delimiters::Curly, _) => {
                Tags { value: ("{{", "}}"), statement: ("{%", "%}"), comment: ("{#", "#}") }
            }
            // Tera takes only delimiters of two bytes.
            (Delimiters::Angle, Language::Tera) => {
                Tags { value: ("<<", ">>"), statement: ("<@", "@>"), comment: ("<~", "~>") }
            }
            (Delimiters::Angle, _) => {
                Tags { value: ("<<", ">>"), statement: ("<<%", "%>>"), comment: ("<<#", "#>>") }
            }
        }
    }
}

/// The engine that the last extension of `name` asks for.
pub(crate) fn language_of(name: &str) -> Option<Language> {
    match extension(name).as_str() {
        "j2" | "jinja" | "jinja2" => Some(Language::Minijinja),
        "tera" => Some(Language::Tera),
        "hbs" => Some(Language::Handlebars),
        _ => None,
    }
}

/// `name` without its engine's extension: `page.html` for `page.html.tera`.
pub(crate) fn output_name(name: &str) -> &str {
    language_of(name).and(name.rsplit_once('.')).map_or(name, |(stem, _)| stem)
}

pub(crate) fn is_markdown(name: &str) -> bool {
    MARKDOWN.contains(&extension(output_name(name)).as_str())
}

pub(super) fn is_html(name: &str) -> bool {
    HTML.contains(&extension(output_name(name)).as_str())
}

pub(crate) fn is_markup(name: &str) -> bool {
    [&HTML[..], &XML].concat().contains(&extension(output_name(name)).as_str())
}

fn extension(name: &str) -> String {
    Path::new(name).extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

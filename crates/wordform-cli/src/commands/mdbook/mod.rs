//! `wordform mdbook`: a preprocessor for mdBook 0.4 and 0.5.
//!
//! mdBook writes `[context, book]` as JSON to standard input. This module renders the title and the
//! content of each chapter as a template, and writes the book to standard output. With the variable
//! `product = "widget"`, a chapter's `<< product | plural >>` becomes `widgets`.
//!
//! The two versions of mdBook differ in the shape of the book, but not in that of a chapter.
//! Editing untyped JSON serves both, and preserves every field that this module does not know.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value as Json;

use super::render::{Sources, TemplateOptions};
use crate::data::{self, Map, Value};
use crate::engine::{Engine, Fragment, Variables};
use crate::input::Reader;
use crate::project::Project;

/// JSON has no dates, so a date of `book.toml` arrives as a table with this one key.
const DATE_KEY: &str = "$__toml_private_datetime";

const EXAMPLES: &str = "\
Examples:
  # In book.toml, since it is mdBook that runs this command
  [preprocessor.wordform]
  command = \"wordform mdbook --data facts.toml\"

  [preprocessor.wordform.variables]
  product = \"widget\"

Chapters see those variables, `book` (the [book] table) and `chapter`.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(subcommand)]
    question: Option<Question>,

    #[command(flatten)]
    templates: TemplateOptions,

    #[command(flatten)]
    sources: Sources,
}

#[derive(Debug, clap::Subcommand)]
enum Question {
    /// Tell mdBook that a renderer is supported, as all are
    Supports { renderer: String },
}

/// `project` is a closure because the settings can be found only after entering the book's folder.
pub(crate) fn run(args: &Args, project: impl FnOnce() -> Result<Project>) -> Result<()> {
    if args.question.is_some() {
        return Ok(());
    }
    let input = Reader::default().read_to_string(Path::new("-"))?;
    let (context, mut book): (Json, Json) = serde_json::from_str(&input).context(
        "expected mdBook's [context, book] on standard input; see `wordform mdbook --help`",
    )?;

    // mdBook 0.5 runs a preprocessor in the book's folder, but 0.4 wherever it was started.
    let root = context["root"].as_str().filter(|root| Path::new(root).is_dir()).unwrap_or(".");
    std::env::set_current_dir(root).with_context(|| format!("cannot enter {root}"))?;
    let project = project()?;

    let settings = &context["config"];
    let source = Path::new(settings["book"]["src"].as_str().unwrap_or("src"));
    let engine = args.templates.engine(
        &project,
        if source.is_dir() { source } else { Path::new("") },
        true,
    )?;
    let mut variables = Map::from([("book".into(), convert(&settings["book"])?)]);
    match convert(&settings["preprocessor"]["wordform"]["variables"])? {
        Value::Map(own) => variables.extend(own),
        Value::Null => {}
        _ => bail!("book.toml: `preprocessor.wordform.variables` must be a table"),
    }
    variables.extend(args.sources.load(&project.reader)?);

    let chapters = Chapters { engine: &engine, variables: Variables::new(variables), source };
    for key in ["sections", "items"] {
        chapters.render(book.get_mut(key), &[])?;
    }
    let mut stdout = std::io::stdout().lock();
    stdout.write_all(&serde_json::to_vec(&book)?)?;
    Ok(stdout.flush()?)
}

struct Chapters<'a> {
    engine: &'a Engine,
    variables: Variables,
    source: &'a Path,
}

impl Chapters<'_> {
    /// `parents` are the rendered names of the chapters that hold these items.
    fn render(&self, items: Option<&mut Json>, parents: &[Json]) -> Result<()> {
        for item in items.and_then(Json::as_array_mut).into_iter().flatten() {
            self.render_title(item.get_mut("PartTitle"))?;
            let Some(chapter) = item.get_mut("Chapter") else { continue };
            self.render_title(chapter.get_mut("name"))?;
            if let Some(names) = chapter.get_mut("parent_names").filter(|_| !parents.is_empty()) {
                *names = parents.into();
            }
            if let Some(content) = chapter["content"].as_str() {
                chapter["content"] = self.render_one(chapter, content)?.into();
            }
            let parents = [parents, &[chapter["name"].clone()]].concat();
            self.render(chapter.get_mut("sub_items"), &parents)?;
        }
        Ok(())
    }

    fn render_title(&self, title: Option<&mut Json>) -> Result<()> {
        let Some(Json::String(text)) = title else { return Ok(()) };
        let name = &format!("a title in {}", self.source.join("SUMMARY.md").display());
        let fragment = Fragment { name, text, lines_before: 0, is_plain: true };
        *text = self.engine.compile_fragment(fragment)?.render(&self.variables, &[])?;
        Ok(())
    }

    fn render_one(&self, chapter: &Json, content: &str) -> Result<String> {
        let file = chapter["source_path"].as_str().or(chapter["path"].as_str());
        let name = self.source.join(file.unwrap_or("draft.md"));
        let facts = ["name", "number", "path", "parent_names"]
            .map(|key| Ok((key.into(), convert(&chapter[key])?)));
        let facts = Value::Map(facts.into_iter().collect::<Result<_>>()?);
        let template = self.engine.compile(&name.to_string_lossy(), content)?;
        template.render(&self.variables, &[("chapter", &facts)])
    }
}

fn convert(json: &Json) -> Result<Value> {
    let text = with_dates_as_text(json).to_string();
    data::parse_json(&text).map_err(|fault| fault.in_file("the book from mdBook"))
}

fn with_dates_as_text(json: &Json) -> Json {
    match json {
        Json::Array(items) => items.iter().map(with_dates_as_text).collect(),
        Json::Object(map) => map.get(DATE_KEY).cloned().unwrap_or_else(|| {
            map.iter().map(|(key, value)| (key, with_dates_as_text(value))).collect()
        }),
        other => other.clone(),
    }
}

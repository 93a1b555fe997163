//! `wordform mdbook`: a preprocessor for mdBook 0.4 and 0.5.
//!
//! The two versions differ in the shape of the book, but not in a chapter's. Editing untyped
//! JSON serves both, and hands back every field that it does not know.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value as Json;

use super::render::{Sources, TemplateOptions};
use crate::data::{self, Map, Value};
use crate::engine::{Engine, Variables};
use crate::input::Reader;
use crate::project::Project;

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

/// Loads the project only once it knows the book's folder.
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
    let engine =
        args.templates.engine(&project, if source.is_dir() { source } else { Path::new("") })?;
    let mut variables = Map::from([("book".into(), convert(&settings["book"])?)]);
    match convert(&settings["preprocessor"]["wordform"]["variables"])? {
        Value::Map(own) => variables.extend(own),
        Value::Null => {}
        _ => bail!("book.toml: `preprocessor.wordform.variables` must be a table"),
    }
    variables.extend(args.sources.load(&project.reader)?);

    let chapters = Chapters { engine: &engine, variables: Variables::new(variables), source };
    for key in ["sections", "items"] {
        chapters.render(book.get_mut(key))?;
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
    fn render(&self, items: Option<&mut Json>) -> Result<()> {
        let items = items.and_then(Json::as_array_mut).into_iter().flatten();
        for chapter in items.filter_map(|item| item.get_mut("Chapter")) {
            if let Some(content) = chapter["content"].as_str() {
                chapter["content"] = self.render_one(chapter, content)?.into();
            }
            self.render(chapter.get_mut("sub_items"))?;
        }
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
    data::parse_json(&json.to_string()).map_err(|fault| fault.in_file("the book from mdBook"))
}

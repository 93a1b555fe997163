//! `wordform codegen`: reads a schema, renders templates with its names, and updates a folder.
//!
//! `schema` reads the database, SQL or list of models, and `wordform-codegen` gives everything in
//! it a name. `templates` renders either the user's templates or a built-in set from `targets`.
//! `folder` then compares the results with the output folder and its `wordform.lock`, and writes
//! the changes or, with `--check`, prints a diff. For example, `--target rust` turns a table
//! `people` into `person.rs`, which holds `struct Person`.

mod folder;
mod schema;
mod targets;
mod templates;

use std::path::PathBuf;

use anyhow::{Result, anyhow};
use wordform_codegen::{Config, Dialect, Resolver};

use self::folder::Folder;
use self::targets::Target;
use self::templates::Templates;
use crate::exit;
use crate::input;
use crate::project::Project;

const EXAMPLES: &str = "\
Examples:
  wordform codegen app.db --target rust --out src/models
  wordform codegen migrations/ --target diesel --out src/db
  pg_dump --schema-only shop | wordform codegen - --target typescript --out src/db --check
  wordform codegen models.toml --target sql --out db
  wordform codegen schema.sql --template models.go.hbs --out models";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group = clap::ArgGroup::new("templates").required(true).args(["target", "template"]))]
pub(crate) struct Args {
    /// A SQLite database, a file of SQL (- for standard input), or a .toml list of models;
    /// or folders of migrations and files of SQL, to play one after another
    #[arg(required = true)]
    schema: Vec<PathBuf>,

    /// The kind of code to generate
    #[arg(long, value_name = "NAME")]
    target: Option<Target>,

    /// Your own template, or a folder of them, in place of a target
    #[arg(long, value_name = "PATH")]
    template: Option<PathBuf>,

    /// The folder for the generated files and wordform.lock
    #[arg(long, value_name = "DIR")]
    out: PathBuf,

    /// sqlite, postgres or mysql [default: detected, or sqlite for a list of models]
    #[arg(long, value_name = "NAME")]
    dialect: Option<Dialect>,

    /// Write nothing; if the folder is out of date, print a diff and exit with 1
    #[arg(long)]
    check: bool,
}

pub(crate) fn run(args: &Args, project: &Project) -> Result<()> {
    let templates = match (args.target, &args.template) {
        (Some(target), _) => Templates::built_in(target),
        (None, path) => Templates::load(&path.clone().unwrap_or_default(), &project.reader)?,
    };
    let config = match &project.config {
        Some((path, text)) => {
            Config::from_toml(text).map_err(|error| in_file(&input::name(path), &error))?
        }
        None => Config::default(),
    };
    let schema = schema::read(&args.schema, args.dialect, project)?;
    let folder = Folder::open(&args.out, &project.reader)?;

    let mut lock = folder.lock().clone();
    let resolver =
        Resolver::new(templates.language()?).inflector(project.inflector.clone()).config(config);
    let context = resolver
        .resolve(&schema, &mut lock)
        .map_err(|error| in_file(&input::name(&args.schema[0]), &error))?;
    context.notes().iter().for_each(exit::note);

    let files = templates.render(&context, project)?;
    let stale =
        lock.record_files(templates.id(), files.iter().map(|(path, text)| (&**path, &**text)));
    let plan = folder.plan(files, stale, &lock)?;
    if args.check { plan.check() } else { plan.apply() }
}

fn in_file(name: &str, error: &wordform_codegen::Error) -> anyhow::Error {
    let name = error.file().map_or(name.to_owned(), input::name);
    match error.line() {
        Some(line) => anyhow!("{name}:{line}: {}", error.message()),
        None => anyhow!("{name}: {}", error.message()),
    }
}

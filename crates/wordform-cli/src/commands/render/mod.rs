//! `wordform render`: renders a template, or a folder of them, with data.
//!
//! `sources` turns `--data` and `--set` into variables, and `page` compiles a file together with
//! its front matter. There are three modes:
//!
//! - One template is rendered here, to standard output or to a file.
//! - With `--each`, `each` renders it once per row, to the paths that `out_paths` builds and
//!   checks.
//! - For a folder, `walk` lists the files, `patterns` applies `--copy` and `--exclude`, and `tree`
//!   renders the pages and copies the rest.
//!
//! `watch` repeats any of these when an input changes. For example, with
//! `--set word=child --set n=3`, the template `<< n >> << word | plural(n) >>` prints `3 children`.

mod each;
mod out_paths;
mod page;
mod patterns;
mod sources;
mod tree;
mod walk;
mod watch;

use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use self::page::{Page, Rendered};
use self::patterns::Patterns;
pub(super) use self::sources::Sources;
use crate::engine::{Delimiters, Engine, Escape, Language, Settings, Variables, output_name};
use crate::exit::Usage;
use crate::project::Project;
use crate::{input, output};

/// Workers get as much stack as a main thread, so that includes can nest as deeply when rendering a
/// folder as when rendering one file.
const WORKER_STACK: usize = 8 << 20;

const EXAMPLES: &str = "\
Examples:
  echo '<< n >> << word | plural(n) >>' | wordform render - --set word=child --set n=3
  wordform render report.md --data build.json --data tests=results.csv
  wordform render letter.md --data people.xlsx --each --out 'letters/<< name | parameterize >>.md'
  wordform render content --out site/content --watch

A name that ends in .j2, .jinja, .tera or .hbs picks that engine, with {{ }}.
Any other is MiniJinja with << value >>, <<% statement %>> and <<# comment #>>.
HTML and XML names are escaped. An undefined variable is an error.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// A template, a folder of them, or - for standard input
    template: PathBuf,

    /// Write to this file or folder; with --each, a template for each row's path
    #[arg(short, long, value_name = "PATH")]
    out: Option<PathBuf>,

    /// Render once for each row, with its columns as variables
    #[arg(long)]
    each: bool,

    /// Render again whenever a template or a data file changes
    #[arg(long)]
    watch: bool,

    /// In a folder, the extensions of the files to render; the rest are copied
    #[arg(
        long,
        value_name = "EXT",
        value_delimiter = ',',
        default_value = "md,markdown,html,htm,xml,txt"
    )]
    pages: Vec<String>,

    #[command(flatten)]
    patterns: Patterns,

    #[command(flatten)]
    templates: TemplateOptions,

    #[command(flatten)]
    sources: Sources,
}

/// The flags that say how to read templates.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Templates")]
pub(super) struct TemplateOptions {
    /// The template engine [default: by the template's name]
    #[arg(long)]
    engine: Option<Language>,

    /// The delimiters of tags [default: curly for a named engine, else angle]
    #[arg(long)]
    delimiters: Option<Delimiters>,

    /// How to escape values [default: by the template's name]
    #[arg(long)]
    escape: Option<Escape>,

    /// The folder that includes come from and cannot leave [default: the template's]
    #[arg(long, value_name = "DIR")]
    root: Option<PathBuf>,

    /// Render tags in a page's code blocks, code spans, <pre> and <code> too
    #[arg(long)]
    render_code: bool,

    /// Drop the line break after each statement or comment, so that loops can build tables
    #[arg(long)]
    trim_blocks: bool,
}

impl TemplateOptions {
    pub(super) fn engine(
        &self,
        project: &Project,
        usual_root: &Path,
        is_site: bool,
    ) -> Result<Engine> {
        if (self.engine, self.delimiters) == (Some(Language::Handlebars), Some(Delimiters::Angle)) {
            bail!(Usage("Handlebars has only curly delimiters".into()));
        }
        let settings = Settings {
            reader: project.reader.clone(),
            language: self.engine,
            delimiters: self.delimiters,
            escape: self.escape,
            render_code: self.render_code,
            trim_blocks: self.trim_blocks,
            is_site,
            root: Some(self.root.as_deref().unwrap_or(usual_root).to_owned()),
            embedded: &[],
        };
        Engine::new(&project.options, settings)
    }
}

pub(crate) fn run(args: &Args, project: &Project) -> Result<()> {
    args.check()?;
    if args.template.is_dir() || (args.each && args.out().is_some()) {
        rayon::ThreadPoolBuilder::new().stack_size(WORKER_STACK).build_global()?;
    }
    if args.watch {
        return watch::run(args, project);
    }
    args.render(project, &args.engine(project)?).map(drop)
}

impl Args {
    fn check(&self) -> Result<(), Usage> {
        let from_stdin = self.inputs().filter(|path| input::is_stdin(path)).count();
        let fault = match (self.template.is_dir(), &self.out) {
            _ if from_stdin > 1 => "standard input can be read only once, but - is given twice",
            _ if from_stdin > 0 && self.watch => "--watch cannot watch standard input",
            (true, None) => "to render a folder, name the folder to write with --out",
            (true, _) if self.each => "--each takes one template, not a folder",
            (false, _) if !self.patterns.is_empty() => {
                "--copy and --exclude need a folder to render"
            }
            _ if self.each && self.sources.is_empty() => "--each needs rows; give them with --data",
            _ => return Ok(()),
        };
        Err(Usage(fault.into()))
    }

    /// The template and the data files.
    fn inputs(&self) -> impl Iterator<Item = &Path> {
        std::iter::once(self.template.as_path()).chain(self.sources.paths())
    }

    /// The canonical paths of the inputs, which no output may overwrite.
    fn protected(&self) -> Vec<PathBuf> {
        self.inputs().filter_map(|path| path.canonicalize().ok()).filter(|p| p.is_file()).collect()
    }

    fn engine(&self, project: &Project) -> Result<Engine> {
        let folder = match self.template.parent() {
            Some(parent) if parent.is_dir() && !self.template.is_dir() => parent,
            _ if self.template.is_dir() => &self.template,
            _ => Path::new(""),
        };
        self.templates.engine(project, folder, self.template.is_dir())
    }

    /// Renders once, and gives the files that it made.
    fn render(&self, project: &Project, engine: &Engine) -> Result<Vec<PathBuf>> {
        if let (true, Some(out)) = (self.template.is_dir(), &self.out) {
            let variables = Variables::new(self.sources.load(&project.reader)?);
            let path_filter = self.patterns.path_filter(project)?;
            return tree::render(self, out, &path_filter, &project.reader, engine, &variables);
        }
        let name = input::name(&self.template);
        if self.each {
            let text = project.reader.read_to_string(&self.template)?;
            return each::render(
                self,
                &project.reader,
                engine,
                &Page::compile(engine, &name, &text)?,
            );
        }
        let written = input::read_bytes(&self.template)?;
        let variables = Variables::new(self.sources.load(&project.reader)?);
        let bytes = match page::render_bytes(engine, &project.reader, &name, &written, &variables)?
        {
            Rendered::Text(text) => text.into_bytes(),
            Rendered::Unchanged => written,
            Rendered::MaybeProse(error) => return Err(error),
        };
        let Some(path) = self.out_file() else {
            let mut stdout = std::io::stdout().lock();
            stdout.write_all(&bytes)?;
            stdout.flush()?;
            return Ok(Vec::new());
        };
        self.check_outputs(engine, [&path])?;
        output::write_rendered(&path, bytes, &self.template)?;
        Ok(vec![path])
    }

    /// Refuses to overwrite an input, or a template that the rendering has included.
    fn check_outputs<'p>(
        &self,
        engine: &Engine,
        outputs: impl IntoIterator<Item = &'p PathBuf>,
    ) -> Result<()> {
        let included = engine.included().into_iter().flat_map(|path| path.canonicalize());
        let inputs: HashSet<_> = included.chain(self.protected()).collect();
        for path in outputs {
            let is_input = path.canonicalize().is_ok_and(|real| inputs.contains(&real));
            ensure!(!is_input, "--out would overwrite {}, which is an input", path.display());
        }
        Ok(())
    }

    /// `--out`, unless it is `-`.
    fn out(&self) -> Option<&Path> {
        self.out.as_deref().filter(|out| *out != Path::new("-"))
    }

    /// Where one template's result goes. In a folder, it takes the template's name.
    fn out_file(&self) -> Option<PathBuf> {
        let out = self.out()?;
        let is_folder = out.is_dir() || out.to_string_lossy().ends_with(std::path::is_separator);
        Some(
            match self
                .template
                .file_name()
                .filter(|_| is_folder && !input::is_stdin(&self.template))
            {
                Some(name) => out.join(output_name(&name.to_string_lossy())),
                None => out.to_owned(),
            },
        )
    }
}

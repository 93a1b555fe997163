//! One way to compile and render a template, whether it is for MiniJinja, Tera or Handlebars.

mod backends;
mod dialect;
mod failure;
mod loader;
mod numbers;
mod source;
mod variables;

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Result, ensure};
use wordform_filters::Options;

use self::backends::{Backends, Compiled, Job};
use self::dialect::Dialect;
pub(crate) use self::dialect::{
    Delimiters, Escape, Language, is_markdown, is_markup, language_of, output_name,
};
pub(crate) use self::failure::TemplateError;
use self::failure::{Cause, Failure};
use self::loader::Loader;
use self::source::Source;
pub(crate) use self::variables::{Locals, Variables};
use crate::data::MAX_DEPTH;
use crate::input::Reader;

/// What engines call the template being rendered. No file can have this name.
const TOP: &str = "/template/";

/// The choices that hold for every template of a run. `None` leaves one to the template's name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    /// Decodes included files.
    pub(crate) reader: Reader,
    pub(crate) language: Option<Language>,
    pub(crate) delimiters: Option<Delimiters>,
    pub(crate) escape: Option<Escape>,
    /// Whether tags in Markdown's code blocks and code spans are rendered too.
    pub(crate) render_code: bool,
    /// The folder that includes come from, and cannot leave.
    pub(crate) root: Option<PathBuf>,
    /// Built-in templates to include, as names and texts. They hide files of the same name.
    pub(crate) embedded: &'static [(&'static str, &'static str)],
}

/// Compiles templates, with every Wordform filter.
pub(crate) struct Engine {
    options: Options,
    backends: Backends,
    loader: Arc<Loader>,
}

/// Template text that may be only part of its file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fragment<'a> {
    /// The file's name. It picks the engine, and errors give it.
    pub(crate) name: &'a str,
    pub(crate) text: &'a str,
    /// How many lines of the file come before the text.
    pub(crate) lines_before: usize,
    /// Whether the text is neither escaped nor Markdown, whatever the name says.
    pub(crate) is_plain: bool,
}

impl Engine {
    pub(crate) fn new(options: &Options, settings: Settings) -> Result<Self> {
        if let Some(root) = settings.root.as_ref().filter(|root| !root.as_os_str().is_empty()) {
            ensure!(root.is_dir(), "the template root {} is not a folder", root.display());
        }
        let loader = Arc::new(Loader::new(settings));
        Ok(Self { options: options.clone(), backends: Backends::default(), loader })
    }

    /// Compiles a whole file. Its name picks the engine, the delimiters and the escaping.
    pub(crate) fn compile(&self, name: &str, text: &str) -> Result<Template<'_>> {
        self.compile_fragment(Fragment { name, text, lines_before: 0, is_plain: false })
    }

    pub(crate) fn compile_fragment(&self, fragment: Fragment<'_>) -> Result<Template<'_>> {
        self.compile_as(fragment, self.dialect(fragment.name))
    }

    /// Compiles the value of a flag. With `<<` in it, it is MiniJinja; with curly delimiters,
    /// it is for the engine of the file `beside`.
    pub(crate) fn compile_argument(
        &self,
        flag: &str,
        text: &str,
        beside: &str,
    ) -> Result<Template<'_>> {
        let dialect = match self.dialect(beside) {
            own if text.contains("<<") && own.delimiters == Delimiters::Angle => own,
            _ if text.contains("<<") => {
                Dialect { language: Language::Minijinja, delimiters: Delimiters::Angle }
            }
            own => Dialect { delimiters: Delimiters::Curly, ..own },
        };
        self.compile_as(Fragment { name: flag, text, lines_before: 0, is_plain: true }, dialect)
    }

    fn compile_as(&self, fragment: Fragment<'_>, dialect: Dialect) -> Result<Template<'_>> {
        let Fragment { name, text, lines_before, is_plain } = fragment;
        ensure!(
            dialect != Dialect { language: Language::Handlebars, delimiters: Delimiters::Angle },
            "{name}: Handlebars has only curly delimiters"
        );
        let source = self.loader.prepare(if is_plain { "" } else { name }, text, dialect);
        let origin = Origin { engine: self, name: name.to_owned(), lines_before, dialect, source };
        let escape = self.loader.settings.escape.map_or(is_markup(name), |e| e == Escape::Html);
        let job = Job {
            options: &self.options,
            loader: &self.loader,
            dialect,
            source: &origin.source,
            escape: escape && !is_plain,
        };
        let compiled = self.backends.compile(&job).map_err(|fault| origin.explain(&fault, &[]))?;
        Ok(Template { origin, compiled })
    }

    /// Whether `text`, as part of the file `name`, holds a whole tag on one line.
    pub(crate) fn has_tag(&self, name: &str, text: &str) -> bool {
        let tags = self.dialect(name).tags();
        text.lines().any(|line| {
            [tags.value, tags.statement, tags.comment].iter().any(|(open, close)| {
                line.split_once(open).is_some_and(|(_, rest)| rest.contains(close))
            })
        })
    }

    /// The files that templates have asked to include or extend so far.
    pub(crate) fn included(&self) -> Vec<PathBuf> {
        self.loader.paths()
    }

    fn dialect(&self, name: &str) -> Dialect {
        let settings = &self.loader.settings;
        let language = settings.language.or_else(|| language_of(name));
        let usual = if language.is_some() { Delimiters::Curly } else { Delimiters::Angle };
        Dialect {
            language: language.unwrap_or(Language::Minijinja),
            delimiters: settings.delimiters.unwrap_or(usual),
        }
    }
}

/// A compiled template, which any number of threads may render.
pub(crate) struct Template<'e> {
    origin: Origin<'e>,
    compiled: Compiled,
}

impl Template<'_> {
    pub(crate) fn render(&self, shared: &Variables, locals: &Locals<'_>) -> Result<String> {
        self.compiled.render(shared, locals).map_err(|failure| {
            let names = shared.map.keys().map(|name| &**name).chain(locals.iter().map(|l| l.0));
            self.origin.explain(&failure, &names.collect::<Vec<_>>())
        })
    }
}

/// Where a template came from, for its errors.
struct Origin<'e> {
    engine: &'e Engine,
    name: String,
    lines_before: usize,
    dialect: Dialect,
    source: Source,
}

impl Origin<'_> {
    fn explain(&self, failure: &Failure, variables: &[&str]) -> anyhow::Error {
        let loader = &self.engine.loader;
        let included = failure.template.as_deref().filter(|name| *name != TOP);
        let other = included.and_then(|name| loader.load(name, self.dialect).ok().flatten());
        let (mut message, lines_before) = match included {
            Some(name) => (loader.path(name).display().to_string(), 0),
            None => (self.name.clone(), self.lines_before),
        };
        if let Some(line) = failure.line {
            message += &format!(":{}", line + lines_before);
        }
        let filters: Vec<_> = self.engine.options.bindings().map(|b| b.name().to_owned()).collect();
        message += ": ";
        message += &failure.cause.describe(&filters, variables).replace(TOP, &self.name);
        let text = &other.as_deref().unwrap_or(&self.source).written;
        if let Some(excerpt) = failure.line.and_then(|line| failure::excerpt(text, line)) {
            message += &format!("\n    {excerpt}");
            let is_stray = excerpt.matches("<<").count() > excerpt.matches(">>").count();
            if is_stray && matches!(failure.cause, Cause::Syntax(_)) {
                message += "\nto print `<<` itself, write << \"<<\" >>";
            }
        }
        if included.is_some() {
            message += &format!("\nwhile rendering {}", self.name);
        }
        TemplateError { message, is_undefined: failure.cause.is_undefined() }.into()
    }
}

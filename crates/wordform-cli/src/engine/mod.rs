//! One way to compile and render a template, whether it is for MiniJinja, Tera or Handlebars.
//!
//! [`Engine::compile`] takes these steps:
//!
//! 1. `dialect` picks the engine, the delimiters and the escaping from the file's name.
//! 2. `source/` prepares the text. It protects code blocks, and has `numerals/` add the filters
//!    that let a cell such as `1.50` act as a number.
//! 3. `backends/` compiles it, and `loader` supplies the files that it includes.
//!
//! The result is a [`Template`], which renders with [`Variables`]. `failure` words its errors, and
//! `skipped` looks for mistyped tags. For example, `a.md` is MiniJinja with `<< name >>`, while
//! `a.html.tera` is Tera with `{{ name }}` and HTML escaping.

mod backends;
mod dialect;
mod failure;
mod loader;
mod numerals;
mod skipped;
mod source;
mod template;
mod tokens;
mod variables;

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Result, ensure};
use wordform_filters::Options;

use self::backends::{Backends, CompileJob};
use self::dialect::Dialect;
pub(crate) use self::dialect::{
    Delimiters, Escape, Language, is_markdown, is_markup, language_of, output_name,
};
pub(crate) use self::failure::TemplateError;
use self::loader::Loader;
pub(crate) use self::template::Template;
use self::template::TemplateOrigin;
pub(crate) use self::variables::{Locals, Variables};
use crate::data::MAX_DEPTH;
use crate::input::Reader;

/// What engines call the template being rendered. No file can have this name.
const TOP: &str = "/template/";

/// The settings for every template of a run. Where an option is `None`, the template's name
/// decides.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    /// Decodes included files.
    pub(crate) reader: Reader,
    pub(crate) language: Option<Language>,
    pub(crate) delimiters: Option<Delimiters>,
    pub(crate) escape: Option<Escape>,
    /// Whether tags in a page's code are rendered too.
    pub(crate) render_code: bool,
    /// Whether the line break after a statement or a comment is dropped.
    pub(crate) trim_blocks: bool,
    /// Whether the templates are the files of a site, any of which may have a stray `<<`.
    pub(crate) is_site: bool,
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
    notes: Mutex<HashSet<String>>,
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
        let loader = Arc::new(Loader::new(settings, options));
        Ok(Self {
            options: options.clone(),
            backends: Backends::default(),
            loader,
            notes: Mutex::default(),
        })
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
        let source = Arc::new(self.loader.prepare(name, text, dialect, is_plain));
        let origin =
            TemplateOrigin { engine: self, name: name.to_owned(), lines_before, dialect, source };
        let escape = self.loader.settings.escape.map_or(is_markup(name), |e| e == Escape::Html);
        let job = CompileJob {
            options: &self.options,
            loader: &self.loader,
            dialect,
            source: &origin.source,
            escape: escape && !is_plain,
        };
        let compiled = self.backends.compile(&job).map_err(|fault| origin.explain(&fault, &[]))?;
        Ok(Template::new(origin, compiled))
    }

    /// Whether the file `name` could have a tag in these bytes, whatever their encoding.
    pub(crate) fn may_have_tag(&self, name: &str, bytes: &[u8]) -> bool {
        let tags = self.dialect(name).tags();
        let openers = [tags.value.0, tags.statement.0, tags.comment.0];
        // In UTF-16 and UTF-32, zero bytes separate a delimiter's characters, so any zero may hide
        // a tag.
        bytes.contains(&0)
            || bytes.windows(2).any(|pair| openers.iter().any(|it| it.as_bytes().starts_with(pair)))
    }

    /// Several pages may include one file, whose notes are still given once.
    fn is_new_note(&self, note: &str) -> bool {
        self.notes.lock().unwrap_or_else(PoisonError::into_inner).insert(note.to_owned())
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

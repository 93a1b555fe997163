//! Loads the templates that others include or extend, from inside the template root only.

use std::collections::HashMap;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indexmap::IndexMap;
use wordform_filters::{Filter, Options};

use super::Settings;
use super::dialect::{Delimiters, Dialect, Language, is_html, is_markdown, is_markup};
use super::source::{KeptAsText, Source, trim_blocks};

/// Every name asked for, with what it gave.
type Loaded = HashMap<(String, Dialect), Option<Arc<Source>>>;

#[derive(Debug)]
pub(super) struct Loader {
    pub(super) settings: Settings,
    /// Wordform's filters, by the names that the project gives them.
    pub(super) filters: IndexMap<String, &'static Filter>,
    loaded: Mutex<Loaded>,
}

impl Loader {
    pub(super) fn new(settings: Settings, options: &Options) -> Self {
        let filters = options.bindings().map(|it| (it.name().to_owned(), it.filter())).collect();
        Self { settings, filters, loaded: Mutex::default() }
    }

    pub(super) fn filter(&self, name: &str) -> Option<&'static Filter> {
        self.filters.get(name).copied()
    }

    /// With `is_plain`, the text is not searched for code blocks, even if `name` is Markdown or
    /// HTML.
    pub(super) fn prepare(
        &self,
        name: &str,
        text: &str,
        dialect: Dialect,
        is_plain: bool,
    ) -> Source {
        let is_angle = dialect.delimiters == Delimiters::Angle;
        let protects_code = !is_plain && !self.settings.render_code;
        let kept_as_text = KeptAsText {
            markdown_code: protects_code && is_markdown(name),
            code_elements: protects_code && is_angle && (is_markdown(name) || is_html(name)),
            strays: is_angle && (is_markdown(name) || is_markup(name) || self.settings.is_site),
        };
        let mut source = Source::new(text, dialect, kept_as_text, &|name| self.filter(name));
        if self.settings.trim_blocks && dialect.language == Language::Tera {
            source.prepared = trim_blocks(&source.prepared, &dialect.tags());
        }
        source
    }

    /// Gives `None` if there is no such template, and the cause if it may not or cannot be read.
    pub(super) fn load(&self, name: &str, dialect: Dialect) -> Result<Option<Arc<Source>>, String> {
        let key = (name.to_owned(), dialect);
        if let Some(known) = self.loaded().get(&key) {
            return Ok(known.clone());
        }
        let source =
            self.read(name)?.map(|text| Arc::new(self.prepare(name, &text, dialect, false)));
        if let Some((line, cause)) = source.as_ref().and_then(|source| source.limit_error.as_ref())
        {
            return Err(format!("{}:{line}: {cause}", self.path(name).display()));
        }
        self.loaded().insert(key, source.clone());
        Ok(source)
    }

    fn read(&self, name: &str) -> Result<Option<String>, String> {
        if let Some((_, text)) = self.settings.embedded.iter().find(|(known, _)| *known == name) {
            return Ok(Some((*text).to_owned()));
        }
        let Some(root) = &self.settings.root else { return Ok(None) };
        let outside =
            || format!("`{name}` is outside the template root, {}", or_current_dir(root).display());
        if !stays_inside(Path::new(name)) {
            return Err(outside());
        }
        let path = match root.join(name).canonicalize() {
            Ok(path) => path,
            Err(e) if matches!(e.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
                return Ok(None);
            }
            Err(error) => return Err(format!("cannot read `{name}`: {error}")),
        };
        // A symbolic link may lead out, too.
        if !or_current_dir(root).canonicalize().is_ok_and(|root| path.starts_with(root)) {
            return Err(outside());
        }
        if !path.is_file() {
            return Ok(None);
        }
        self.settings
            .reader
            .read_to_string(&root.join(name))
            .map(Some)
            .map_err(|error| format!("{error:#}"))
    }

    pub(super) fn not_found(&self, name: &str) -> String {
        match &self.settings.root {
            Some(root) => {
                format!("there is no template `{name}` in {}", or_current_dir(root).display())
            }
            None => format!("there is no template `{name}`"),
        }
    }

    /// The path of the template `name`, as the user would write it.
    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.settings.root.as_deref().unwrap_or(Path::new("")).join(name)
    }

    /// The path of every template asked for so far, found or not.
    pub(super) fn paths(&self) -> Vec<PathBuf> {
        self.loaded().keys().map(|(name, _)| self.path(name)).collect()
    }

    fn loaded(&self) -> MutexGuard<'_, Loaded> {
        self.loaded.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The parent of a bare file name is the empty path, which the file system does not accept for `.`.
fn or_current_dir(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }
}

fn stays_inside(path: &Path) -> bool {
    let depth = path.components().try_fold(0_usize, |depth, component| match component {
        Component::Normal(_) => Some(depth + 1),
        Component::CurDir => Some(depth),
        Component::ParentDir => depth.checked_sub(1),
        Component::RootDir | Component::Prefix(_) => None,
    });
    depth.is_some()
}

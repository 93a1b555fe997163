//! A compiled template, and the errors and notes that it gives.

use std::sync::{Arc, OnceLock};

use anyhow::Result;

use super::backends::Compiled;
use super::dialect::{Delimiters, Dialect};
use super::failure::{self, Cause, Failure};
use super::skipped::{KnownNames, Verdict, judge};
use super::source::Source;
use super::{Engine, Locals, TOP, TemplateError, Variables};
use crate::exit;

const PRINTING_HINT: &str = "to print `<<` itself, write << \"<<\" >>";

/// A compiled template, which any number of threads may render.
pub(crate) struct Template<'e> {
    origin: TemplateOrigin<'e>,
    compiled: Compiled,
    /// The error for a mistyped tag, if it has one. The first rendering looks for it.
    mistyped: OnceLock<Option<String>>,
}

impl<'e> Template<'e> {
    pub(super) fn new(origin: TemplateOrigin<'e>, compiled: Compiled) -> Self {
        Self { origin, compiled, mistyped: OnceLock::new() }
    }

    pub(crate) fn has_tag(&self) -> bool {
        self.origin.source.has_tag
    }

    /// Whether all its tags are bare names such as `<<name>>`, and none is a variable. Such a page
    /// may be plain prose, which uses that form for cross-references, events and book titles.
    pub(crate) fn has_only_unknown_names(&self, variables: &Variables) -> bool {
        let source = &self.origin.source;
        self.origin.dialect.delimiters == Delimiters::Angle
            && !source.has_sure_tag
            && !source.names.iter().any(|name| variables.contains(name))
    }

    /// Whether it, or a template that it brings in, could read this variable.
    pub(crate) fn may_read(&self, variable: &str) -> bool {
        let files = self.origin.files();
        files
            .iter()
            .any(|file| file.source.has_other_references || file.source.names.contains(variable))
    }

    pub(crate) fn render(&self, shared: &Variables, locals: &Locals<'_>) -> Result<String> {
        let variables = || -> Vec<&str> {
            shared.map.keys().map(|name| &**name).chain(locals.iter().map(|it| it.0)).collect()
        };
        if let Some(message) = self.mistyped.get_or_init(|| self.origin.review(variables())) {
            return Err(TemplateError { message: message.clone(), is_undefined: false }.into());
        }
        let rendered = self.compiled.render(shared, locals);
        rendered.map_err(|failure| self.origin.explain(&failure, &variables()))
    }
}

/// Where a template came from, for its errors.
pub(super) struct TemplateOrigin<'e> {
    pub(super) engine: &'e Engine,
    pub(super) name: String,
    pub(super) lines_before: usize,
    pub(super) dialect: Dialect,
    pub(super) source: Arc<Source>,
}

/// The template itself, or one that it includes.
struct File {
    name: String,
    lines_before: usize,
    source: Arc<Source>,
}

impl TemplateOrigin<'_> {
    /// This template, and all that it includes or extends by a literal name.
    fn files(&self) -> Vec<File> {
        let (name, source) = (self.name.clone(), Arc::clone(&self.source));
        let mut files = vec![File { name, lines_before: self.lines_before, source }];
        let (loader, mut visited) = (&self.engine.loader, 0);
        while let Some(source) = files.get(visited).map(|file| Arc::clone(&file.source)) {
            visited += 1;
            for (reference, _) in &source.references {
                let name = loader.path(reference).display().to_string();
                if files.iter().all(|file| file.name != name)
                    && let Ok(Some(source)) = loader.load(reference, self.dialect)
                {
                    files.push(File { name, lines_before: 0, source });
                }
            }
        }
        files
    }

    /// Looks at the delimiters that are printed as text. It prints a note for those that may be
    /// tags, and returns an error message for one that is surely a mistyped tag.
    fn review(&self, variables: Vec<&str>) -> Option<String> {
        let files = self.files();
        if files.iter().all(|file| file.source.skipped.is_empty()) {
            return None;
        }
        // Loops and `set` define variables too, so every name used in a real tag counts as known.
        let named = files.iter().flat_map(|file| &file.source.names).map(String::as_str);
        let variables: Vec<_> = variables.into_iter().chain(named).collect();
        let known = KnownNames { variables: &variables, filters: &self.engine.loader.filters };
        files.iter().find_map(|file| self.review_file(file, &known))
    }

    fn review_file(&self, file: &File, known: &KnownNames<'_>) -> Option<String> {
        let tags = self.dialect.tags();
        let skipped = file.source.skipped.iter();
        let verdicts: Vec<_> = skipped.map(|it| (it.line, judge(it, &tags, known))).collect();
        let describe = |verdict: Verdict, cause: &str| {
            let mut lines = verdicts.iter().filter(|it| it.1 == Some(verdict)).map(|it| it.0);
            let line = lines.next()?;
            let more = match lines.count() {
                0 => String::new(),
                count => format!(" (and {count} more in this file)"),
            };
            let excerpt = failure::excerpt(&file.source.written, line).unwrap_or_default();
            Some(format!(
                "{}:{}: {cause}{more}\n    {excerpt}",
                file.name,
                line + file.lines_before
            ))
        };
        let notes = [
            describe(
                Verdict::InCode,
                "a tag in code is printed as it is; --render-code renders it",
            ),
            describe(
                Verdict::Doubtful,
                "this `<<` opens no well-formed tag, so it is printed as it is",
            ),
        ];
        for note in notes.into_iter().flatten().filter(|note| self.engine.is_new_note(note)) {
            exit::note(note);
        }
        let mistyped = describe(Verdict::Mistyped, "syntax error: this tag is not well formed");
        mistyped.map(|message| format!("{message}\n{PRINTING_HINT}"))
    }

    pub(super) fn explain(&self, failure: &Failure, variables: &[&str]) -> anyhow::Error {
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
        message += ": ";
        message += &failure
            .cause
            .describe(&self.engine.loader.filters, variables)
            .replace(TOP, &self.name);
        let text = &other.as_ref().unwrap_or(&self.source).written;
        if let Some(excerpt) = failure.line.and_then(|line| failure::excerpt(text, line)) {
            message += &format!("\n    {excerpt}");
            let is_stray = excerpt.matches("<<").count() > excerpt.matches(">>").count();
            if is_stray && matches!(failure.cause, Cause::Syntax(_)) {
                message += &format!("\n{PRINTING_HINT}");
            }
        }
        if included.is_some() {
            message += &format!("\nwhile rendering {}", self.name);
        }
        TemplateError { message, is_undefined: failure.cause.is_undefined() }.into()
    }
}

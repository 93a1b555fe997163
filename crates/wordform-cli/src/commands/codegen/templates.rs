//! Finds a set of templates, and renders it into the texts of files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, anyhow, bail, ensure};
use rayon::prelude::*;
use serde::Serialize;
use wordform_codegen::{Context, Language, TableContext};

use super::folder::LOCK;
use super::targets::Target;
use crate::data::{self, MAX_DEPTH};
use crate::engine::{Engine, Settings, Variables, output_name};
use crate::input::Reader;
use crate::project::Project;

/// In a template's path, this stands for each table's file name in turn.
const EACH_TABLE: &str = "each-table";
/// A folder of templates that are only included by others.
const PARTIALS: &str = "partials";
/// In a comment on a template's first line, this names its language.
const LANGUAGE_MARK: &str = "wordform-language:";

pub(super) struct Templates {
    /// The folder that holds them. Built-in ones have none.
    root: Option<PathBuf>,
    /// Texts, by their paths from the root with `/` between the parts.
    texts: BTreeMap<String, String>,
}

impl Templates {
    pub(super) fn built_in(target: Target) -> Self {
        let files = target.files().iter();
        Self {
            root: None,
            texts: files.map(|&(name, text)| (name.to_owned(), text.to_owned())).collect(),
        }
    }

    pub(super) fn load(path: &Path, reader: &Reader) -> Result<Self> {
        let (root, names) = if path.is_dir() {
            let mut names = Vec::new();
            list(path, "", &mut names)
                .with_context(|| format!("cannot read {}", path.display()))?;
            ensure!(!names.is_empty(), "the folder {} holds no templates", path.display());
            (path, names)
        } else {
            let name = path.file_name().filter(|_| path != Path::new("-"));
            let name = name
                .context("--template needs a file or a folder, since its name names the output")?;
            (path.parent().unwrap_or(path), vec![name.to_string_lossy().into_owned()])
        };
        let read = |name: String| reader.read_to_string(&root.join(&name)).map(|text| (name, text));
        Ok(Self {
            root: Some(root.to_owned()),
            texts: names.into_iter().map(read).collect::<Result<_>>()?,
        })
    }

    /// The key of this set of templates in the lock. Each set has its own, so that two sets that
    /// write to one folder do not delete each other's files.
    pub(super) fn id(&self) -> &str {
        let main = self.texts.keys().min_by_key(|name| !name.contains(EACH_TABLE));
        main.map_or("", |name| output_name(name))
    }

    /// The language that a template names, or else the one that the files' extensions agree on.
    pub(super) fn language(&self) -> Result<Language> {
        let (mut named, mut implied) = (BTreeSet::new(), BTreeSet::new());
        for (name, text) in &self.texts {
            if let Some((_, rest)) =
                text.lines().next().and_then(|line| line.split_once(LANGUAGE_MARK))
            {
                let word =
                    rest.trim_start().split(|c: char| !c.is_alphanumeric() && c != '-').next();
                let language = word.unwrap_or_default().trim_end_matches('-').parse::<Language>();
                named.insert(language.map_err(|error| anyhow!("{}:1: {error}", self.shown(name)))?);
            }
            let extension = output_name(name).rsplit_once('.').map(|(_, extension)| extension);
            implied.extend(extension.and_then(Language::from_extension));
        }
        match Vec::from_iter(if named.is_empty() { implied } else { named })[..] {
            [] => Ok(Language::Text),
            [only] => Ok(only),
            [first, second, ..] => bail!(
                "the templates are for both {first} and {second}; choose one with a comment \
                 such as `{LANGUAGE_MARK} {first}` on a template's first line"
            ),
        }
    }

    fn shown(&self, name: &str) -> String {
        self.root.as_deref().unwrap_or(Path::new("")).join(name).display().to_string()
    }

    /// The text of each file, by its path. A template that gives only white space makes no file.
    pub(super) fn render(
        &self,
        context: &Context,
        project: &Project,
    ) -> Result<BTreeMap<String, String>> {
        let (root, reader) = (self.root.clone(), project.reader.clone());
        let engine = Engine::new(
            &project.options,
            Settings { root, reader, render_code: true, ..Settings::default() },
        )?;
        let tables: Vec<_> = context.tables().collect();
        // The whole context is large, so it is converted once for all the templates that see it.
        let shared = variables(context)?;
        let mut files = BTreeMap::new();
        for (name, text) in &self.texts {
            let template = engine.compile(&self.shown(name), text)?;
            let path = output_name(name);
            let for_table = |table: &TableContext<'_>| {
                template
                    .render(&variables(table)?, &[])
                    .map(|text| (path.replace(EACH_TABLE, table.file()), text))
            };
            let rendered = match path.contains(EACH_TABLE) {
                true => tables.par_iter().map(for_table).collect::<Result<_>>()?,
                false => vec![(path.to_owned(), template.render(&shared, &[])?)],
            };
            for (path, text) in rendered.into_iter().filter(|(_, text)| !text.trim().is_empty()) {
                ensure!(
                    path != LOCK && !files.contains_key(&path),
                    "{}: something else is also written to {path}; rename the template, or give \
                     the table another `file` in wordform.toml",
                    self.shown(name)
                );
                files.insert(path, text);
            }
        }
        Ok(files)
    }
}

fn variables(context: &impl Serialize) -> Result<Variables> {
    Ok(Variables::new(data::fields_of(context)?))
}

/// Adds the files under `folder`, apart from hidden ones and partials.
fn list(folder: &Path, prefix: &str, names: &mut Vec<String>) -> Result<()> {
    ensure!(prefix.matches('/').count() < MAX_DEPTH, "its folders nest deeper than {MAX_DEPTH}");
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with('.') || name == PARTIALS {
            continue;
        }
        if entry.file_type()?.is_dir() {
            list(&entry.path(), &format!("{prefix}{name}/"), names)?;
        } else {
            names.push(format!("{prefix}{name}"));
        }
    }
    Ok(())
}

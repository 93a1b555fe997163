//! `--copy` and `--exclude`, and their like in the `[render]` table of `wordform.toml`.

use std::path::Path;

use anyhow::{Context, Result};
use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use serde::Deserialize;

use crate::exit::Usage;
use crate::project::Project;

#[derive(Debug, Default, Deserialize, clap::Args)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Patterns {
    /// In a folder, copy these files as they are, under their own names
    #[arg(long, value_name = "GLOB")]
    copy: Vec<String>,

    /// In a folder, leave these files out
    #[arg(long, value_name = "GLOB")]
    exclude: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct File {
    render: Patterns,
}

/// Decides which paths are copied or excluded. Paths are relative to the folder being rendered.
#[derive(Debug, Default)]
pub(super) struct PathFilter {
    copied: GlobSet,
    excluded: GlobSet,
}

impl Patterns {
    pub(super) fn is_empty(&self) -> bool {
        self.copy.is_empty() && self.exclude.is_empty()
    }

    /// These patterns, together with the project's.
    pub(super) fn path_filter(&self, project: &Project) -> Result<PathFilter> {
        for patterns in [&self.copy, &self.exclude] {
            glob_set(patterns).map_err(|error| Usage(error.to_string()))?;
        }
        let (name, text) = match &project.config {
            Some((path, text)) => (path.display().to_string(), text.as_str()),
            None => Default::default(),
        };
        let choose = || -> Result<PathFilter> {
            let File { render } = toml::from_str(text)?;
            Ok(PathFilter {
                copied: glob_set(self.copy.iter().chain(&render.copy))?,
                excluded: glob_set(self.exclude.iter().chain(&render.exclude))?,
            })
        };
        choose().context(name)
    }
}

impl PathFilter {
    pub(super) fn copies(&self, path: &Path) -> bool {
        path.ancestors().any(|path| path.file_name().is_some() && self.copied.is_match(path))
    }

    pub(super) fn excludes(&self, path: &Path) -> bool {
        self.excluded.is_match(path)
    }
}

/// As in `.gitignore`, a pattern with no slash inside it matches a name at any depth.
fn glob_set<'p>(patterns: impl IntoIterator<Item = &'p String>) -> Result<GlobSet, globset::Error> {
    let mut set = GlobSetBuilder::new();
    for pattern in patterns {
        let pattern = pattern.trim_end_matches('/');
        let pattern = match pattern.contains('/') {
            true => pattern.trim_start_matches("./").trim_start_matches('/').to_owned(),
            false => format!("**/{pattern}"),
        };
        set.add(GlobBuilder::new(&pattern).literal_separator(true).build()?);
    }
    set.build()
}

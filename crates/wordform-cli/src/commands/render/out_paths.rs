//! The path of each row's file, checked before anything is written.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf, is_separator};

use anyhow::{Result, bail, ensure};

use super::sources::Place;
use crate::engine::{Engine, Locals, Template, Variables};

/// Paths from a template such as `letters/<< name >>.md`.
pub(super) struct OutPaths<'a> {
    /// The folders before the first tag. No path may leave them.
    folder: PathBuf,
    real_folder: Option<PathBuf>,
    template: Template<'a>,
    /// What follows the last tag, such as `.md`.
    suffix: String,
    protected: Vec<PathBuf>,
    paths: Vec<PathBuf>,
    owners: HashMap<PathBuf, &'a Place>,
}

impl<'a> OutPaths<'a> {
    pub(super) fn new(
        engine: &'a Engine,
        out: &Path,
        template: &Path,
        protected: Vec<PathBuf>,
    ) -> Result<Self> {
        let out = out.to_string_lossy();
        let first_tag = ["<<", "{{", "{%"].iter().filter_map(|open| out.find(open)).min();
        let literal = &out[..first_tag.unwrap_or(out.len())];
        let (folder, pattern) = out.split_at(literal.rfind(is_separator).map_or(0, |at| at + 1));
        Ok(Self {
            folder: folder.into(),
            real_folder: Path::new(".").join(folder).canonicalize().ok(),
            template: engine.compile_argument("--out", pattern, &template.to_string_lossy())?,
            suffix: pattern.rsplit_once(['>', '}']).unwrap_or_default().1.to_owned(),
            protected,
            paths: Vec::new(),
            owners: HashMap::new(),
        })
    }

    pub(super) fn add(
        &mut self,
        shared: &Variables,
        row: &Locals<'_>,
        place: &'a Place,
    ) -> Result<()> {
        let name = self.template.render(shared, row)?;
        let path = self.folder.join(&name);
        let shown = format!("{}{}", self.folder.display(), name.escape_debug());
        let is_plain = |part| matches!(part, Component::Normal(_) | Component::CurDir);
        ensure!(
            Path::new(&name).components().all(is_plain) && !self.follows_link_out(&path),
            "the path `{shown}` leaves the output folder; `| parameterize` makes a safe name"
        );
        ensure!(
            name != self.suffix
                && !name.split(is_separator).any(|part| matches!(part.trim(), "" | ".")),
            "the path `{shown}` has an empty name in it"
        );
        ensure!(
            !name.contains(char::is_control)
                && name.split(is_separator).all(|part| part.len() < 256),
            "the path `{shown}` has a name that is too long or holds a control character"
        );
        ensure!(!path.is_dir(), "the path `{shown}` is a folder");
        let is_input = path.canonicalize().is_ok_and(|real| self.protected.contains(&real));
        ensure!(!is_input, "the path `{shown}` would overwrite an input");
        if let Some(earlier) = self.owners.insert(identity(&path), place) {
            bail!(
                "the path `{shown}` is already taken by the row at {earlier}; \
                 put something that differs in --out, such as << row_number >>"
            );
        }
        self.paths.push(path);
        Ok(())
    }

    /// Whether a symbolic link in the existing part of `path` leads out of the output folder.
    fn follows_link_out(&self, path: &Path) -> bool {
        let Some(folder) = &self.real_folder else { return false };
        let real = path.ancestors().find_map(|ancestor| ancestor.canonicalize().ok());
        real.is_some_and(|real| !real.starts_with(folder))
    }

    /// The paths in the order of their rows. Fails if a folder on one of the paths is, or will be,
    /// a file.
    pub(super) fn finish(self) -> Result<Vec<PathBuf>> {
        for path in &self.paths {
            let is_file =
                |folder: &&Path| self.owners.contains_key(&identity(folder)) || folder.is_file();
            if let Some(file) = path.ancestors().skip(1).find(is_file) {
                bail!(
                    "the path `{}` needs a folder, but `{}` is a file",
                    path.display(),
                    file.display()
                );
            }
        }
        Ok(self.paths)
    }
}

/// A key that is equal for two paths to the same file. The usual file systems of Windows and macOS
/// ignore case.
fn identity(path: &Path) -> PathBuf {
    if cfg!(any(windows, target_os = "macos")) {
        path.to_string_lossy().to_lowercase().into()
    } else {
        path.to_owned()
    }
}

//! Lists the files of a content tree.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

/// The files under `root`, relative to it and sorted, apart from `.git` and the folder `out`.
///
/// A symbolic link is followed only within `root`, so that nothing else gets published.
pub(super) fn files(root: &Path, out: &Path) -> Result<Vec<PathBuf>> {
    let real_root =
        root.canonicalize().with_context(|| format!("cannot read {}", root.display()))?;
    let mut walk =
        Walk { root, out: out.canonicalize().ok(), open: vec![real_root], files: Vec::new() };
    walk.visit(Path::new(""))?;
    walk.files.sort();
    Ok(walk.files)
}

struct Walk<'a> {
    root: &'a Path,
    out: Option<PathBuf>,
    /// The real paths of the folders being visited, from the root down.
    open: Vec<PathBuf>,
    files: Vec<PathBuf>,
}

impl Walk<'_> {
    fn visit(&mut self, folder: &Path) -> Result<()> {
        let unreadable = |path: &Path| format!("cannot read {}", path.display());
        let path = self.root.join(folder);
        for entry in fs::read_dir(&path).with_context(|| unreadable(&path))? {
            let entry = entry.with_context(|| unreadable(&path))?;
            let (name, path) = (entry.file_name(), entry.path());
            // Emacs locks a file that is being edited with a dangling link of this name.
            if name == ".git" || name.as_encoded_bytes().starts_with(b".#") {
                continue;
            }
            let mut kind = entry.file_type().with_context(|| unreadable(&path))?;
            if kind.is_symlink() || kind.is_dir() {
                let real = path.canonicalize().with_context(|| unreadable(&path))?;
                if self.out.as_ref() == Some(&real) {
                    continue;
                }
                let (link, root) = (path.display(), self.root.display());
                ensure!(
                    real.starts_with(&self.open[0]),
                    "{link} is a link that leads out of {root}"
                );
                ensure!(!self.open.contains(&real), "{link} is a link to a folder that holds it");
                kind = real.metadata().with_context(|| unreadable(&path))?.file_type();
                if kind.is_dir() {
                    self.open.push(real);
                    self.visit(&folder.join(&name))?;
                    self.open.pop();
                }
            }
            if kind.is_file() {
                self.files.push(folder.join(name));
            }
        }
        Ok(())
    }
}

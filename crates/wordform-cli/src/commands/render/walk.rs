//! Lists the files of a content tree.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::Args;
use super::patterns::PathFilter;

#[derive(Default)]
pub(super) struct Listing {
    /// Relative to the folder, and sorted.
    pub(super) files: Vec<PathBuf>,
    /// Links to files that are not there, often because the site's own build makes them.
    pub(super) broken_links: Vec<PathBuf>,
}

/// What is in the folder to render, apart from `.git`, the folder `out` and what `choice` excludes.
///
/// A symbolic link is followed only within the folder, or within the template root if one is given, so
/// that nothing else gets published.
pub(super) fn list(args: &Args, out: &Path, path_filter: &PathFilter) -> Result<Listing> {
    let root = &args.template;
    let template_root = args.templates.root.as_ref().and_then(|root| root.canonicalize().ok());
    let real_root =
        root.canonicalize().with_context(|| format!("cannot read {}", root.display()))?;
    let mut walk = Walk {
        root,
        template_root,
        path_filter,
        out: out.canonicalize().ok(),
        open: vec![real_root],
        listing: Listing::default(),
    };
    walk.visit(Path::new(""))?;
    walk.listing.files.sort();
    Ok(walk.listing)
}

struct Walk<'a> {
    root: &'a Path,
    template_root: Option<PathBuf>,
    path_filter: &'a PathFilter,
    out: Option<PathBuf>,
    /// The real paths of the folders being visited, from the root down.
    open: Vec<PathBuf>,
    listing: Listing,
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
            if self.path_filter.excludes(&folder.join(&name)) {
                continue;
            }
            let mut kind = entry.file_type().with_context(|| unreadable(&path))?;
            if kind.is_symlink() || kind.is_dir() {
                if path.try_exists().is_ok_and(|exists| !exists) {
                    self.listing.broken_links.push(path);
                    continue;
                }
                let real = path.canonicalize().with_context(|| unreadable(&path))?;
                if self.out.as_ref() == Some(&real) {
                    continue;
                }
                let (link, root) = (path.display(), self.root.display());
                ensure!(
                    self.template_root.iter().chain(&self.open[..1]).any(|it| real.starts_with(it)),
                    "{link} is a link that leads out of {root}; leave it out with --exclude, \
                     or name a folder that holds its target with --root"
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
                self.listing.files.push(folder.join(name));
            }
        }
        Ok(())
    }
}

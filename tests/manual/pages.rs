//! Finds the pages of the manual.

use std::path::{Path, PathBuf};

/// The README and every Markdown file under `docs/`, in order.
pub fn pages(repository: &Path) -> Vec<PathBuf> {
    let (mut pages, mut folders) =
        (vec![repository.join("README.md")], vec![repository.join("docs")]);
    while let Some(folder) = folders.pop() {
        for entry in std::fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            if path.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|extension| extension == "md") {
                pages.push(path);
            }
        }
    }
    pages.sort();
    pages
}

//! Reads the public data and finds the repository's own files.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

/// A path in the repository.
pub fn in_repository(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(relative)
}

/// Reads a text file, unpacking it when its name ends in `.gz`.
pub fn read_text(path: &Path) -> Result<String> {
    let read = || -> std::io::Result<String> {
        if path.extension().is_none_or(|extension| extension != "gz") {
            return std::fs::read_to_string(path);
        }
        let mut text = String::new();
        flate2::read::MultiGzDecoder::new(std::fs::File::open(path)?).read_to_string(&mut text)?;
        Ok(text)
    };
    read().with_context(|| format!("cannot read {}", path.display()))
}

//! Writes the files that are made from the registry of filters.
//!
//! Askama and Python's type checkers need each filter spelt out in source code, and the manual has
//! a page that lists them. The files are committed, and a test fails when one is out of date.

mod askama;
mod python;
mod reference;
mod shape;

use crate::files::in_repository;

fn files() -> anyhow::Result<[(&'static str, String); 4]> {
    Ok([
        ("docs/filters.md", reference::page()?),
        ("crates/wordform-askama/src/filters.rs", askama::filters()?),
        ("tests/engines/askama/examples.rs", askama::examples()?),
        ("crates/wordform-python/python/wordform/__init__.pyi", python::stubs()?),
    ])
}

pub fn run() -> anyhow::Result<()> {
    for (path, text) in files()? {
        std::fs::write(in_repository(path), text)?;
    }
    Ok(())
}

#[test]
fn the_committed_files_are_current() {
    for (path, text) in files().unwrap() {
        let committed = std::fs::read_to_string(in_repository(path)).unwrap();
        assert!(committed == text, "{path} is stale: run `cargo xtask reference`");
    }
}

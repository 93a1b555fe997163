//! `wordform render`.

mod data;
mod each;
mod extras;
mod numbers;
mod pages;
mod reports;
mod stock;
mod templates;
mod tree;

use crate::support::Sandbox;

/// A scratch folder that holds these files.
fn with_files(files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, content) in files {
        sandbox.write(name, content);
    }
    sandbox
}

/// The arguments of `wordform render`, from words without spaces in them.
fn render(arguments: &str) -> Vec<&str> {
    std::iter::once("render").chain(arguments.split(' ')).collect()
}

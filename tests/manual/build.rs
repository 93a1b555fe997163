//! Makes each page of the manual the documentation of an empty module.

mod pages;

use std::path::PathBuf;
use std::{env, fs};

fn main() {
    let repository = PathBuf::from(env::var("CARGO_MANIFEST_DIR").unwrap()).join("..");
    let module = |page: &PathBuf| {
        let name = page.strip_prefix(&repository).unwrap().to_string_lossy().to_lowercase();
        let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let text = fs::read_to_string(page).unwrap();
        let text: Vec<_> = text.lines().map(without_file_name).collect();
        format!("#[doc = {:?}]\nmod {name} {{}}\n", text.join("\n"))
    };
    // `cargo package --workspace` also builds this crate, away from the manual.
    let pages =
        if repository.join("docs").is_dir() { pages::pages(&repository) } else { Vec::new() };
    let modules: String = pages.iter().map(module).collect();
    fs::write(PathBuf::from(env::var("OUT_DIR").unwrap()).join("pages.rs"), modules).unwrap();
    println!("cargo::rerun-if-changed=../docs");
    println!("cargo::rerun-if-changed=../README.md");
}

/// rustdoc warns about the `file=NAME` that marks a block for the console examples.
fn without_file_name(line: &str) -> &str {
    line.split_once(" file=").filter(|_| line.starts_with("```")).map_or(line, |(fence, _)| fence)
}

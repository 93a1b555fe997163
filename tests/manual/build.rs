//! Makes each page of the manual the documentation of an empty module.

mod pages;

use std::path::Path;

fn main() {
    let repository = Path::new(&std::env::var("CARGO_MANIFEST_DIR").unwrap()).join("..");
    let module = |page: &std::path::PathBuf| {
        let name = page.strip_prefix(&repository).unwrap().to_string_lossy().to_lowercase();
        let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        format!("#[doc = include_str!({page:?})]\nmod {name} {{}}\n")
    };
    let modules: String = pages::pages(&repository).iter().map(module).collect();
    std::fs::write(Path::new(&std::env::var("OUT_DIR").unwrap()).join("pages.rs"), modules)
        .unwrap();
    println!("cargo::rerun-if-changed=../docs");
}

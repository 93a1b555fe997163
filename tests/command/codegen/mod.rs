//! `wordform codegen`.

mod folder;
mod input;
mod targets;
mod templates;

use std::collections::BTreeMap;
use std::fs;

use crate::support::{Outcome, Sandbox};

const SCHEMA: &str = "CREATE TABLE people (id INTEGER PRIMARY KEY, type TEXT);
CREATE TABLE pets (id INTEGER PRIMARY KEY, owner_id INT NOT NULL REFERENCES people);
";

fn with_schema() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("schema.sql", SCHEMA);
    sandbox
}

/// Runs the verb with arguments that spaces separate.
fn codegen(sandbox: &Sandbox, args: &str) -> Outcome {
    sandbox.run(&["codegen"].into_iter().chain(args.split(' ')).collect::<Vec<_>>())
}

/// The text of each file in a folder, by name.
fn files(sandbox: &Sandbox, folder: &str) -> BTreeMap<String, String> {
    let entries = fs::read_dir(sandbox.path(folder)).unwrap().map(Result::unwrap);
    entries
        .map(|entry| {
            (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap())
        })
        .collect()
}

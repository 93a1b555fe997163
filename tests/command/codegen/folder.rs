//! What happens to the files in the output folder.

use std::fs;

use super::{SCHEMA, codegen, files, with_schema};
use crate::support::Sandbox;

const RUST: &str = "schema.sql --target rust --out out";
const CHECK: &str = "schema.sql --target rust --out out --check";

fn generated() -> Sandbox {
    let sandbox = with_schema();
    codegen(&sandbox, RUST).success();
    sandbox
}

fn append(sandbox: &Sandbox, path: &str, text: &str) {
    sandbox.write(path, sandbox.read(path) + text);
}

#[test]
fn check_prints_a_diff_and_writes_nothing() {
    let sandbox = with_schema();
    codegen(&sandbox, CHECK).failure(1);
    assert!(!sandbox.path("out").exists());
    codegen(&sandbox, RUST).success();
    assert_eq!(codegen(&sandbox, CHECK).success(), "");

    let before = files(&sandbox, "out");
    append(&sandbox, "schema.sql", "ALTER TABLE pets ADD name TEXT;");
    let outcome = codegen(&sandbox, CHECK);
    assert!(
        outcome.stdout.contains("pet.rs\n@@")
            && outcome.stdout.contains("\n+    pub name: Option<String>,\n"),
        "{outcome}"
    );
    assert!(outcome.failure(1).contains("out is out of date"));
    assert_eq!(files(&sandbox, "out"), before);
}

#[test]
fn a_checkout_with_crlf_is_up_to_date() {
    let sandbox = generated();
    for (name, text) in files(&sandbox, "out") {
        sandbox.write(&format!("out/{name}"), text.replace('\n', "\r\n"));
    }
    codegen(&sandbox, CHECK).success();
}

#[test]
fn a_file_that_is_up_to_date_is_not_touched() {
    let sandbox = generated();
    let file = fs::File::options().write(true).open(sandbox.path("out/pet.rs")).unwrap();
    file.set_modified(std::time::UNIX_EPOCH).unwrap();
    codegen(&sandbox, RUST).success();
    assert_eq!(
        sandbox.path("out/pet.rs").metadata().unwrap().modified().unwrap(),
        std::time::UNIX_EPOCH
    );
}

#[test]
fn a_file_of_the_users_stops_the_whole_run() {
    for sandbox in [with_schema(), generated()] {
        sandbox.write("out/pet.rs", "// mine");
        append(&sandbox, "schema.sql", "CREATE TABLE cars (id);");
        let before = files(&sandbox, "out");
        assert!(
            codegen(&sandbox, RUST).failure(1).contains("pet.rs is not as wordform generated it")
        );
        assert_eq!(files(&sandbox, "out"), before);
    }
}

#[test]
fn a_users_copy_of_a_generated_file_is_theirs() {
    let sandbox = generated();
    sandbox.write("out/car.rs", sandbox.read("out/pet.rs"));
    append(&sandbox, "schema.sql", "CREATE TABLE cars (id);");
    codegen(&sandbox, RUST).failure(1);
}

#[test]
fn an_edit_under_the_generated_header_is_replaced() {
    let sandbox = generated();
    append(&sandbox, "out/pet.rs", "// edited\n");
    codegen(&sandbox, CHECK).failure(1);
    codegen(&sandbox, RUST).success();
    codegen(&sandbox, CHECK).success();
}

#[test]
fn only_its_own_untouched_stale_files_are_removed() {
    let sandbox = generated();
    codegen(&sandbox, "schema.sql --target markdown --out out").success();
    sandbox.write("out/helpers.rs", "// mine").write("schema.sql", "CREATE TABLE cars (id);");
    append(&sandbox, "out/person.rs", "// edited\n");
    let notes = codegen(&sandbox, RUST).stderr;
    assert!(notes.contains("note: removed") && notes.contains("note: kept"), "{notes}");
    let left = ["car.rs", "helpers.rs", "mod.rs", "person.rs", "schema.md", "wordform.lock"];
    assert!(files(&sandbox, "out").keys().eq(left));
}

#[test]
fn names_stay_until_the_lock_is_deleted() {
    let sandbox = generated();
    sandbox.write("schema.sql", format!("{SCHEMA}CREATE TABLE pet (id);"));
    let notes = codegen(&sandbox, RUST).stderr;
    assert_eq!(
        notes,
        "note: named the table \"pet\" `PetRecord`, because `Pet` is the table \"pets\"\n"
    );
    assert!(sandbox.read("out/pet.rs").contains("owner_id"));

    fs::remove_file(sandbox.path("out/wordform.lock")).unwrap();
    codegen(&sandbox, RUST).success();
    assert!(sandbox.read("out/pets.rs").contains("owner_id"));
}

#[test]
fn a_newer_lock_is_refused() {
    let sandbox = generated();
    sandbox.write("out/wordform.lock", "version = 9");
    assert!(codegen(&sandbox, RUST).failure(1).contains("wordform.lock:1: the file has version 9"));
}

//! Names outlast changes to the schema and to Wordform.

use wordform_codegen::{Language, Lock};

use crate::support::{each, see_with};

const VERSION_1: &str = include_str!("fixtures/wordform.lock");

#[test]
fn a_lock_of_version_1_opens_and_every_name_in_it_is_kept() {
    let mut lock = Lock::from_toml(VERSION_1).unwrap();
    let sql = "CREATE TYPE mood AS ENUM ('ok');
        CREATE TABLE people (id serial PRIMARY KEY, boss_id int REFERENCES people, mood mood)";
    let seen = see_with(Language::SeaOrm, sql, "", &mut lock);
    assert_eq!(seen.tables("file"), ["folk"]);
    assert_eq!(seen.columns("people", "field"), ["id", "chief", "mood"]);
    assert_eq!(seen.columns("people", "variant"), ["Id", "ChiefId", "Mood"]);
    assert_eq!(seen.relations("people"), ["belongs_to leader Folk", "has_many crew Folk"]);
    assert_eq!(seen.columns("people", "base_type")[2], "enums::Temper");
    assert_eq!(each(&seen.context["enums"][0]["values"], "variant"), ["Fine"]);
    assert_eq!(lock.verify_file("folk.rs", "a"), Some(true));
    assert!(lock.to_string().lines().eq(VERSION_1.lines()), "{lock}");
}

#[test]
fn newcomers_never_take_a_name_that_is_given() {
    let mut lock = Lock::new();
    let before = r#"CREATE TABLE users (id PRIMARY KEY, "Name"); CREATE TABLE posts (author_id REFERENCES users);"#;
    see_with(Language::Rust, before, "", &mut lock);
    let after = format!(
        "{before} CREATE TABLE user (id); ALTER TABLE posts ADD editor_id REFERENCES users; ALTER TABLE posts ADD author;"
    );
    let seen = see_with(Language::Rust, &after, "", &mut lock);
    assert_eq!(seen.tables("type_name"), ["Post", "UserRecord", "User"]);
    assert_eq!(seen.relations("users"), ["has_many posts Post", "has_many posts_as_editor Post"]);
    assert_eq!(seen.columns("posts", "field")[2], "author_2");
    assert_eq!(seen.notes.len(), 2);
    assert_eq!(see_with(Language::Rust, &after, "", &mut lock).notes, [""; 0]);
}

#[test]
fn the_configuration_beats_the_lock() {
    let (mut lock, sql) = (Lock::new(), "CREATE TABLE a (id); CREATE TABLE b (id)");
    see_with(Language::Rust, sql, "", &mut lock);
    let seen = see_with(Language::Rust, sql, "codegen.tables.b.name = 'A'", &mut lock);
    assert_eq!(seen.tables("type_name"), ["ARecord", "A"]);
    assert!(seen.notes[0].starts_with(r#"the table "a" loses its locked name "A""#));
}

#[test]
fn an_edited_name_must_be_legal() {
    let text = "version = 1\n[names.rust.tables.a]\ntype = 'A; fn x()'\nmodule = '../a'\ncolumns.id = 'fn'";
    let seen =
        see_with(Language::Rust, "CREATE TABLE a (id)", "", &mut Lock::from_toml(text).unwrap());
    assert_eq!(
        [seen.tables("type_name"), seen.tables("file"), seen.columns("a", "field")],
        [["A"], ["a"], ["id"]]
    );
    assert_eq!(seen.notes.len(), 3);
}

#[test]
fn a_newer_or_damaged_lock_is_refused() {
    for (text, cause) in [
        ("version = 2\nshape = 'new'", "upgrade wordform"),
        ("version = 1\n<<<<<<< HEAD", "line 2"),
        ("", "missing field `version`"),
        ("version = 1\nfiles.t.'../a.rs' = '0'", "outside the lock's folder"),
        ("version = 1\nfiles.t.'/a.rs' = '0'", "outside the lock's folder"),
    ] {
        let error = Lock::from_toml(text).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

//! Folders of migrations, in each tool's layout and order.

use std::fs;
use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tempfile::TempDir;
use wordform_codegen::{Dialect, Error, Language, Lock, Resolver, Schema};

use crate::support::Seen;

const CREATE: &str = "CREATE TABLE t (a int) -- with no `;` and no line break";
const ADD_B: &str = "ALTER TABLE t ADD b int";
const ADD_C: &str = "ALTER TABLE t ADD c int";
const DROP: &str = "DROP TABLE t";

/// A path and a text.
type File<'a> = (&'a str, &'a str);

fn folder(files: &[File]) -> TempDir {
    let root = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = root.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    root
}

fn read(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<Seen, Error> {
    let schema = Schema::from_paths(paths, None)?;
    Ok(Seen::new(&Resolver::new(Language::Rust), &schema, &mut Lock::new()))
}

#[test]
fn each_tools_files_are_played_in_its_order() {
    let dbmate = |sql| format!("-- migrate:up\n{sql}\n-- migrate:down\n{DROP}");
    let journal = r#"{"entries": [{"tag": "0000_a"}, {"tag": "0002_b"}, {"tag": "0001_c"}]}"#;
    let drizzle = "CREATE TABLE t (a int)--> statement-breakpoint\nSELECT 1";
    #[rustfmt::skip]
    let layouts: [(&str, &[File]); 9] = [
        ("Diesel", &[("20240101_a/up.sql", CREATE), ("20240101_a/down.sql", DROP), ("2024-02-01-000000_b/up.sql", ADD_B), ("20240301_c/up.sql", ADD_C)]),
        ("Prisma", &[("migrations/0_init/migration.sql", CREATE), ("migrations/10_b/migration.sql", ADD_B), ("migrations/2_c/migration.sql", ADD_C)]),
        ("sqlx and golang-migrate", &[("1_a.up.sql", CREATE), ("1_a.down.sql", DROP), ("9_b.up.sql", ADD_B), ("10_c.up.sql", ADD_C)]),
        ("goose and sql-migrate", &[("1_a.sql", CREATE), ("2-b.sql", ADD_B), ("10_c.sql", ADD_C), ("README.md", DROP), ("11_d_up.sql", ""), ("11_d_down.sql", DROP)]),
        ("dbmate", &[("1_a.sql", &dbmate(CREATE)), ("20_b.sql", &dbmate(ADD_B)), ("3_c.sql", &dbmate(ADD_C))]),
        ("Supabase", &[("20230101120000_a.sql", CREATE), ("20240101_b.sql", ADD_B), ("20240102090000_c.sql", ADD_C)]),
        ("Flyway", &[("V1__a.sql", CREATE), ("U1__a.sql", DROP), ("2024/V1_1__b.sql", ADD_B), ("R__c.sql", ADD_C), ("V10__d.sql", "")]),
        ("Flyway's baseline", &[("V1__old.sql", DROP), ("V2__old.sql", ADD_C), ("B2__a.sql", CREATE), ("V2.9__b.sql", ADD_B), ("V2.10__c.sql", ADD_C)]),
        ("Drizzle", &[("meta/_journal.json", journal), ("0000_a.sql", drizzle), ("0002_b.sql", ADD_B), ("0001_c.sql", ADD_C)]),
    ];
    for (tool, files) in layouts {
        let root = folder(&[]);
        let home = root.path().join(if tool == "Supabase" { "supabase/migrations" } else { "db" });
        fs::create_dir_all(home.parent().unwrap()).unwrap();
        fs::rename(folder(files).path(), &home).unwrap();
        let seen = read([&home]).unwrap();
        assert_eq!(
            (seen.columns("t", "name"), seen.notes.len()),
            (vec!["a", "b", "c"], 0),
            "{tool}"
        );
    }
}

#[test]
fn files_from_a_shell_pattern_are_sorted_and_others_are_taken_as_given() {
    let root = folder(&[
        ("10_b.up.sql", ADD_B),
        ("10_b.down.sql", DROP),
        ("9_a.up.sql", CREATE),
        ("z.sql", CREATE),
        ("y.sql", ADD_C),
    ]);
    let columns = |names: &[&str]| {
        read(names.iter().map(|name| root.path().join(name))).unwrap().columns("t", "name").concat()
    };
    assert_eq!(columns(&["10_b.down.sql", "10_b.up.sql", "9_a.up.sql"]), "ab");
    assert_eq!(columns(&["z.sql", "y.sql", "10_b.up.sql"]), "acb");
}

#[test]
fn what_is_not_played_is_noted() {
    let root =
        folder(&[("1_a.sql", CREATE), ("2_b.go", ""), ("seed.sql", DROP), ("old/1_a.sql", DROP)]);
    let notes = read([root.path()]).unwrap().notes;
    for (note, part) in
        notes.iter().zip(["old: the SQL in this folder", ": 2_b.go", "seed.sql: its name"])
    {
        assert!(note.contains(part), "{note}");
    }
    assert_eq!(notes.len(), 3);
}

#[test]
fn the_folder_tells_the_dialect() {
    let lock = ("db/migration_lock.toml", "provider = \"mysql\"");
    let journal =
        ("db/meta/_journal.json", r#"{"dialect": "postgresql", "entries": [{"tag": "0_a"}]}"#);
    for (files, name, dialect) in [
        ([lock, ("db/0_a/migration.sql", CREATE)], "db", Dialect::MySql),
        ([journal, ("db/0_a.sql", CREATE)], "db", Dialect::Postgres),
        ([lock, ("migrations_postgres/0_a.sql", CREATE)], "migrations_postgres", Dialect::Postgres),
    ] {
        assert_eq!(
            Schema::from_paths([folder(&files).path().join(name)], None).unwrap().dialect(),
            dialect
        );
    }
}

#[test]
fn an_error_names_its_file_and_line() {
    let cases: [(&[File], &str, &str); 4] = [
        (
            &[("1_a.sql", CREATE), ("2_b.sql", "\nALTER TABLE t ADD a int")],
            "2_b.sql",
            "2_b.sql:2: cannot alter",
        ),
        (&[("mysql/1_a.sql", CREATE), ("sqlite/1_a.sql", CREATE)], "", "give one of"),
        (
            &[("mysql/V1__a.sql", CREATE), ("sqlite/V1__a.sql", CREATE)],
            "sqlite/V1__a.sql",
            "same version",
        ),
        (&[("1_a.py", "")], "", "no .sql files"),
    ];
    for (files, file, cause) in cases {
        let root = folder(files);
        let error = read([root.path()]).err().unwrap();
        assert!(
            error.file() == Some(&root.path().join(file)) && error.to_string().contains(cause),
            "{error}"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 32, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn versions_of_any_length_are_played_from_the_lowest(versions in prop::collection::btree_set(1..u64::MAX, 1..6), shift in 0..60_u32) {
        let versions: std::collections::BTreeSet<_> = versions.iter().map(|own| (own >> (own % 4 * u64::from(shift) / 3)).max(1)).collect();
        let root = folder(&[("0_start.sql", CREATE)]);
        for version in &versions {
            fs::write(root.path().join(format!("{version}_step.sql")), format!("ALTER TABLE t ADD c{version} int")).unwrap();
        }
        let expected: Vec<_> = versions.iter().map(|version| format!("c{version}")).collect();
        let seen = read([root.path()]).unwrap();
        prop_assert_eq!(&seen.columns("t", "name")[1..], expected);
    }
}

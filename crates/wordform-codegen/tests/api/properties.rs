//! What holds for any input.

use std::collections::HashSet;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use wordform_codegen::{Dialect, Language, Lock, Resolver, Schema};

use crate::support::{Seen, each, list};

const DIALECTS: &[Dialect] = &[Dialect::Sqlite, Dialect::Postgres, Dialect::MySql];
const LANGUAGES: &[Language] = &[
    Language::Rust,
    Language::SeaOrm,
    Language::Diesel,
    Language::Python,
    Language::TypeScript,
    Language::Go,
    Language::Sql,
    Language::Text,
];
const PIECES: &str = "CREATE TABLE t (|CREATE TABLE u (a int PRIMARY KEY);|ALTER TABLE t|ALTER TABLE u|a|b int|int|é|,|(|)|);|;|\
    PRIMARY KEY|FOREIGN KEY (a)|REFERENCES u|UNIQUE|CONSTRAINT|DEFAULT|ADD|DROP|RENAME|TO|LIKE u|INHERITS (u)|enum('x')|\
    CREATE TYPE e AS ENUM|CREATE INDEX ON u|'|\"|`|[|]|$$|DO|\\|/*!|*/|--|\n|DELIMITER|::|.|BEGIN|END|CREATE TRIGGER|COMMENT|\
    DO $$ BEGIN|IF|THEN|EXECUTE|SELECT|CALL f(|CREATE PROCEDURE f(a int)|AS|AFTER a|CHANGE a|CHECK (|USING INDEX|\
    INHERIT u|ALTER TABLE u ADD|ALTER TABLE u DROP a|ROLLBACK;|-- +goose Down|format(|=";

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn name() -> impl Strategy<Value = String> {
    let parts = vec![
        "user", "users", "User", "type", "self", "_", " ", "1", "2", "_id", "é", "名", "😀", "*/",
        "\"", "\n", "%", "²", "ß",
    ];
    prop::collection::vec(select(parts), 1..4).prop_map(|parts| parts.concat())
}

/// Each table has the same columns, and each column refers to some table.
fn schema(tables: &[String], columns: &[String]) -> Schema {
    let quote = |name: &String| format!("\"{}\"", name.replace('"', "\"\""));
    let table = |(row, name)| {
        let column = |(at, name)| {
            format!(", {} int REFERENCES {}", quote(name), quote(&tables[(row + at) % 2]))
        };
        let columns: String = columns.iter().enumerate().map(column).collect();
        format!("CREATE TABLE {} (id int PRIMARY KEY{columns});", quote(name))
    };
    Schema::from_sql(
        &tables.iter().enumerate().map(table).collect::<String>(),
        Some(Dialect::Postgres),
    )
    .unwrap()
}

fn is_distinct(names: &[&str]) -> bool {
    names.iter().collect::<HashSet<_>>().len() == names.len()
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn no_script_panics(
        pieces in prop::collection::vec(select(PIECES.split('|').collect::<Vec<_>>()), 0..14),
        dialect in select(DIALECTS),
        language in select(LANGUAGES),
    ) {
        let sql = format!("CREATE TABLE u (a int PRIMARY KEY);\n{}", pieces.join(" "));
        match Schema::from_sql(&sql, Some(dialect)) {
            Ok(schema) => drop(Resolver::new(language).resolve(&schema, &mut Lock::new())),
            Err(error) => prop_assert!(error.line().is_none_or(|line| line <= sql.lines().count() + 1)),
        }
    }
}

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn names_are_unique_and_outlast_new_tables(
        tables in prop::collection::btree_set(name(), 4..7),
        columns in prop::collection::btree_set(name(), 1..6),
        language in select(LANGUAGES),
    ) {
        let (tables, columns) = (Vec::from_iter(tables), Vec::from_iter(columns));
        let (resolver, mut lock) = (Resolver::new(language), Lock::new());
        let before = Seen::new(&resolver, &schema(&tables[..2], &columns), &mut lock);
        let mut lock = Lock::from_toml(&lock.to_string()).unwrap();
        let after = Seen::new(&resolver, &schema(&tables, &columns), &mut lock);

        prop_assert!(is_distinct(&after.tables("type_name")) && is_distinct(&after.tables("file")));
        for table in list(&after.context["tables"]) {
            prop_assert!(is_distinct(&[each(&table["columns"], "field"), each(&table["relations"], "field")].concat()));
        }
        for name in &tables[..2] {
            let (old, new) = (before.table(name), after.table(name));
            prop_assert_eq!([&old["type_name"], &old["file"], &old["columns"]], [&new["type_name"], &new["file"], &new["columns"]]);
            let kept = each(&new["relations"], "field");
            prop_assert!(each(&old["relations"], "field").iter().all(|field| kept.contains(field)));
        }
        prop_assert!(!after.notes.iter().any(|note| note.contains("loses")), "{:?}", after.notes);
    }
}

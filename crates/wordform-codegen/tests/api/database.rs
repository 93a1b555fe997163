//! SQLite files, with SQLite itself as the judge.

use rusqlite::Connection;
use wordform_codegen::{Language, Lock, Resolver, Schema};

use crate::support::{Seen, see};

const SQL: &str = r#"
    CREATE TABLE "a ""b""" ('single' INT, [c d] "varchar" (9) NOT NULL, `e` DEFAULT -1.5e3, key, -- note
        f AS (e + 1) STORED, g DEFAULT x'00' COLLATE NOCASE, h DOUBLE PRECISION CONSTRAINT n NOT NULL ON CONFLICT FAIL,
        CONSTRAINT k PRIMARY KEY ("c d" DESC) UNIQUE (e COLLATE BINARY, g));
    CREATE TABLE c (id INTEGER, d REFERENCES "a ""b""" MATCH FULL NOT DEFERRABLE, PRIMARY KEY (id AUTOINCREMENT));
    ALTER TABLE c ADD COLUMN late TEXT;
    CREATE UNIQUE INDEX i ON c (d) -- to the end
    ;
    CREATE VIRTUAL TABLE boxes USING rtree(id, low, high, +label);
    CREATE VIRTUAL TABLE docs USING fts4(title TEXT, body, tokenize=porter);
    ANALYZE;"#;

#[test]
fn a_file_gives_the_columns_that_sqlite_reports_and_is_left_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("app.db");
    let connection = Connection::open(&path).unwrap();
    connection.execute_batch(SQL).unwrap();
    let before = std::fs::read(&path).unwrap();

    let seen = Seen::new(
        &Resolver::new(Language::Rust),
        &Schema::from_sqlite(&path).unwrap(),
        &mut Lock::new(),
    );
    assert_eq!(seen.tables("name"), ["a \"b\"", "boxes", "c", "docs"]);
    let mut query =
        connection.prepare("SELECT name FROM pragma_table_xinfo(?) WHERE hidden != 1").unwrap();
    for table in seen.tables("name") {
        let names: Vec<String> =
            query.query_map([table], |row| row.get(0)).unwrap().map(Result::unwrap).collect();
        assert_eq!(seen.columns(table, "name"), names);
    }
    assert_eq!(seen.relations("a \"b\""), ["has_one c C"]);
    assert_eq!(seen.context, see(SQL).context);
    assert_eq!(std::fs::read(&path).unwrap(), before);
}

#[test]
fn a_missing_file_is_not_created() {
    let folder = tempfile::tempdir().unwrap();
    assert!(Schema::from_sqlite(folder.path().join("app.db")).is_err());
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

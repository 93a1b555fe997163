//! No table is lost in silence.

use wordform_codegen::{Dialect, Language, Lock, Resolver, Schema};

use crate::support::{see, see_with};

#[test]
fn a_table_that_cannot_be_read_is_an_error_on_its_line() {
    let cases = [
        (
            "CREATE TABLE b (\n  x int NOT NULL\n  y text\n);",
            4,
            r#"table "b": column "x": expected a column option"#,
        ),
        ("CREATE TABLE b (\n  x int DEFAULT 0\n  y text\n);", 4, r#"found "y""#),
        ("CREATE TABLE b (x int\n y text);", 3, r#"found "y""#),
        ("CREATE TABLE b (x int,\n x text);", 3, "defined twice"),
        ("CREATE TABLE b (x int,\n PRIMARY KEY (y));", 3, r#"there is no column "y""#),
        ("CREATE TABLE b (x int, y);", 2, "expected a type"),
        ("CREATE TABLE b (x int;\n", 2, "never closes"),
        ("CREATE TABLE b (x int)\nCREATE TABLE c (x int);", 3, "has no `;`"),
        ("INSERT INTO a VALUES (1)\nCREATE TABLE c (x int);", 3, "has no `;`"),
        ("CREAT TABLE b (x int);", 2, "does not start an SQL statement"),
        ("CREATE TABEL b (x int);", 2, "another kind of object"),
        ("CREATE TABEL user (x int);", 2, "another kind of object"),
        ("CREATE TABLE b (x int), y int);", 2, "closes nothing"),
        ("CREATE TABLE a (x int);", 2, "exists already"),
        ("CREATE TABLE b (LIKE c);", 2, r#"no table "c""#),
        ("CREATE INDEX i ON a (id)\nALTER TABLE a ADD x int;", 3, "has no `;`"),
        ("CREATE INDEX i ON a (id)\nCOMMENT ON TABLE a IS '';", 3, "is a `;` missing"),
        ("UPDATE a SET id = 1\nDROP TABLE a;", 3, "has no `;`"),
        ("DO $$ BEGIN END $$\nDO $$ BEGIN END $$;", 3, "has no `;`"),
        ("DO $$ BEGIN END $$\nCOMMENT ON TABLE a IS '';", 3, "`;` after the block"),
        ("CREATE TABLE ${prefix}b (x int);", 2, "has a placeholder"),
        ("CREATE TABLE dbo.b (x int);\nGO", 3, "SQL Server, which is not supported"),
        ("SELECT 'open;\nCREATE TABLE b (x int);", 2, "string that starts here never ends"),
        ("/* open\nCREATE TABLE b (x int);", 2, "comment that starts here never ends"),
        ("COPY a FROM stdin;\n1\nCREATE TABLE b (x int);", 2, "no closing"),
        ("CREATE FUNCTION f() BEGIN ATOMIC SELECT 1;\nCREATE TABLE b (x int);", 2, "has no END"),
    ];
    for (rest, line, cause) in cases {
        let error =
            Schema::from_sql(&format!("CREATE TABLE a (id int);\n{rest}"), Some(Dialect::Postgres))
                .expect_err(rest);
        assert!(error.line() == Some(line) && error.message().contains(cause), "{rest}: {error}");
    }
}

#[test]
fn a_script_without_tables_is_an_error() {
    for sql in ["", "-- nothing", "CREATE VIEW v AS SELECT 1;"] {
        assert_eq!(Schema::from_sql(sql, None).unwrap_err().message(), "it holds no tables");
    }
}

#[test]
fn a_table_that_only_a_database_knows_must_be_excluded() {
    for unknown in ["CREATE TABLE b AS SELECT 1", "CREATE VIRTUAL TABLE b USING vec0(v float[8])"] {
        let sql = format!("CREATE TABLE a (id int);\n{unknown};");
        let schema = Schema::from_sql(&sql, None).unwrap();
        let error = Resolver::new(Language::Rust).resolve(&schema, &mut Lock::new()).unwrap_err();
        assert!(error.line() == Some(2) && error.message().contains("`exclude`"), "{error}");
        let seen = see_with(Language::Rust, &sql, "codegen.exclude = ['b']", &mut Lock::new());
        assert_eq!(seen.tables("name"), ["a"]);
    }
}

#[test]
fn what_is_left_out_is_noted() {
    let seen = see("\\i more.sql
        CREATE TABLE users (id serial, login int REFERENCES auth.users);
        CREATE TEMP TABLE scratch (a int);
        CREATE TABLE blank ();
        SELECT * INTO backup FROM users;");
    assert_eq!(
        seen.notes,
        [
            "line 1 includes another file, which was not read",
            r#"left out the table "backup", which SELECT INTO makes on line 5"#,
            r#"left out the temporary table "scratch""#,
            r#"left out the foreign key on "users.login": the table "auth.users" is not in the schema"#,
            r#"left out the table "blank", which has no columns"#,
        ]
    );
}

#[test]
fn deep_brackets_do_not_overflow_the_stack() {
    let (open, close) = ("(".repeat(100_000), ")".repeat(100_000));
    let seen = see(&format!("CREATE TABLE a (x int NOT NULL CHECK {open}1{close})"));
    assert_eq!(seen.outline(), ["a(x i64)"]);
}

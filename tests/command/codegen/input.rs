//! The forms that a schema arrives in.

use super::{codegen, files};
use crate::support::Sandbox;

const SQL: &str =
    "CREATE TABLE cafés (\n  id int AUTO_INCREMENT PRIMARY KEY COMMENT 'déjà vu'\n);\n";

#[test]
fn every_way_of_saving_a_schema_gives_the_same_code() {
    let sandbox = Sandbox::new();
    sandbox.pipe(&["codegen", "-", "--target", "rust", "--out", "clean"], SQL).success();
    let windows = format!("\u{feff}{}", SQL.replace('\n', "\r\n"));
    let forms: [(&str, Vec<u8>); 4] = [
        ("bom", windows.clone().into()),
        ("utf16", windows.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("cp1252", SQL.chars().map(|c| u8::try_from(c).unwrap()).collect()),
        (
            "blobs",
            [SQL.as_bytes(), b"INSERT INTO t VALUES ('\x89\xff\x81\\0'),\n('\xfe\\'\x8d');\n"]
                .concat(),
        ),
    ];
    for (name, bytes) in forms {
        sandbox.write("schema.sql", bytes);
        codegen(&sandbox, &format!("schema.sql --target rust --out {name}")).success();
        assert_eq!(files(&sandbox, name), files(&sandbox, "clean"), "{name}");
    }
}

#[test]
fn a_file_that_cannot_be_read_is_named_with_the_cause() {
    let sandbox = Sandbox::new();
    let cases: [(&[u8], &str); 5] = [
        (b"CREATE TABLE a (id);\nCREATE TABLE b (id", "in:2: cannot read the table \"b\""),
        (b"", "in: it holds no tables"),
        (b"PGDMP\x01\x0e", "pg_restore"),
        (b"\x1f\x8b\x08", "gzip"),
        (b"SQLite format 3\0 cut short", "cannot read it as a SQLite database"),
    ];
    for (bytes, cause) in cases {
        sandbox.write("in", bytes);
        let message = codegen(&sandbox, "in --target rust --out out").failure(1);
        assert!(message.contains(cause), "{message}");
    }
    assert!(
        codegen(&sandbox, "absent.db --target rust --out out")
            .failure(1)
            .contains("cannot read absent.db")
    );
    assert!(!sandbox.path("out").exists() && !sandbox.path("absent.db").exists());
}

#[test]
fn each_migration_of_a_folder_is_decoded_and_named_in_errors() {
    let sandbox = Sandbox::new();
    sandbox
        .write("db/1_cafés.sql", SQL.chars().map(|c| u8::try_from(c).unwrap()).collect::<Vec<_>>());
    let change = "\u{feff}ALTER TABLE cafés ADD thé text";
    sandbox.write(
        "db/2_tea.sql",
        change.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    codegen(&sandbox, "db --target typescript --out out").success();
    assert!(sandbox.read("out/models.ts").contains("thé: string | null"));

    sandbox.write("more.sql", "\nALTER TABLE cafés ADD thé text");
    let message = codegen(&sandbox, "db more.sql --target typescript --out out").failure(1);
    assert!(message.contains("more.sql:2: cannot alter"), "{message}");
    assert!(codegen(&sandbox, "db - --target rust --out out").failure(2).contains("together"));
}

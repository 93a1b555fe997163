//! The built-in targets. `.ci/codegen` gives their output to the real compilers.

use std::fs;

use super::{codegen, files};
use crate::support::{Sandbox, in_repository, snapshot};

const TARGETS: [&str; 8] =
    ["rust", "sea-orm", "diesel", "typescript", "zod", "sqlalchemy", "markdown", "sql"];

fn with_own_schemas() -> Sandbox {
    let sandbox = Sandbox::new();
    for name in ["postgres.sql", "models.toml"] {
        sandbox.write(name, fs::read(in_repository("tests/codegen/schemas").join(name)).unwrap());
    }
    sandbox.write(
        "shop.sql",
        "CREATE TYPE size AS ENUM ('small', 'X-Large');
        CREATE TABLE people (id serial PRIMARY KEY, \"Full Name\" text NOT NULL, boss_id int REFERENCES people);
        CREATE TABLE products (id uuid PRIMARY KEY, type size NOT NULL DEFAULT 'small', price numeric(8,2), words tsvector);
        CREATE TABLE wishes (
            person_id int REFERENCES people ON DELETE CASCADE, product_id uuid REFERENCES products,
            PRIMARY KEY (person_id, product_id)
        );
        CREATE TABLE notes (id serial PRIMARY KEY, person_id int REFERENCES people ON DELETE RESTRICT);
        CREATE TABLE logs (\"When\" timestamptz);
        COMMENT ON TABLE people IS 'They say \"hi\" */\nand go.';",
    );
    sandbox
}

#[test]
fn each_target_matches_its_snapshot() {
    let sandbox = with_own_schemas();
    for target in TARGETS {
        let schema = if target == "sql" { "models.toml" } else { "shop.sql" };
        codegen(&sandbox, &format!("{schema} --target {target} --out {target}")).success();
        let mut files = files(&sandbox, target);
        files.remove("wordform.lock").unwrap();
        let shown: String =
            files.iter().map(|(name, text)| format!("==> {name} <==\n{text}\n")).collect();
        snapshot(&format!("codegen_{target}"), shown);
    }
}

#[test]
fn a_copy_of_a_target_gives_the_same_files_in_minijinja_and_tera() {
    let sandbox = with_own_schemas();
    for target in TARGETS {
        codegen(&sandbox, &format!("postgres.sql --target {target} --out {target}")).success();
        for engine in ["j2", "tera"] {
            for entry in fs::read_dir(in_repository("templates/codegen").join(target)).unwrap() {
                let path = entry.unwrap().path();
                let name = path.with_extension(engine).file_name().unwrap().display().to_string();
                sandbox.write(&format!("{engine}/{target}/{name}"), fs::read(path).unwrap());
            }
            let out = format!("{target}-{engine}");
            codegen(&sandbox, &format!("postgres.sql --template {engine}/{target} --out {out}"))
                .success();
            assert_eq!(files(&sandbox, &out), files(&sandbox, target), "{out}");
        }
    }
}

#[test]
fn models_become_sql_in_the_chosen_dialect() {
    let sandbox = with_own_schemas();
    for (dialect, id) in [
        ("postgres", "\"id\" bigserial PRIMARY KEY"),
        ("mysql", "`id` bigint NOT NULL AUTO_INCREMENT"),
    ] {
        codegen(&sandbox, &format!("models.toml --target sql --dialect {dialect} --out db"))
            .success();
        let sql = sandbox.read("db/schema.sql");
        assert!(sql.contains(id) && sql.contains("ADD FOREIGN KEY"), "{sql}");
    }
}

//! Scripts that change their own tables.

use wordform_codegen::{Language, Lock};

use crate::support::{each, see, see_with};

#[test]
fn postgres_changes_are_played_in_order() {
    let seen = see("CREATE TYPE size AS ENUM ('s', 'l');
        CREATE TABLE Owners (no serial PRIMARY KEY);
        CREATE TABLE vets (id serial PRIMARY KEY);
        CREATE TABLE gone (id int);
        CREATE TABLE pets (id int, owner int REFERENCES owners (no), vet int REFERENCES vets, old text UNIQUE);
        ALTER TABLE owners RENAME TO people;
        ALTER TABLE people RENAME COLUMN no TO id;
        ALTER TABLE pets DROP COLUMN old, ADD size size, ALTER id TYPE bigint USING id + 0, ALTER owner SET NOT NULL;
        ALTER TABLE pets ADD COLUMN IF NOT EXISTS size text, DROP CONSTRAINT pets_vet_fkey;
        ALTER TYPE size ADD VALUE 'm' BEFORE 'l';
        ALTER TYPE size RENAME VALUE 's' TO 'xs';
        CREATE UNIQUE INDEX k ON pets (id);
        ALTER TABLE pets ADD PRIMARY KEY USING INDEX k;
        DROP TABLE IF EXISTS gone, never CASCADE;");
    assert_eq!(
        seen.outline()[..2],
        [
            "people(*id i32)",
            "pets(*id i64, owner i32, vet Option<i32>, size Option<enums::Size>, owner -> people.id)"
        ]
    );
    assert_eq!(seen.tables("name"), ["people", "pets", "vets"]);
    assert_eq!(each(&seen.context["enums"][0]["values"], "name"), ["xs", "m", "l"]);
}

#[test]
fn mysql_changes_are_played_in_order() {
    let seen = see("CREATE TABLE a (id int, x int, b_id int, FOREIGN KEY (b_id) REFERENCES b (id)) ENGINE=InnoDB;
        CREATE TABLE b (id int PRIMARY KEY);
        ALTER TABLE a CHANGE x y bigint NOT NULL AFTER id, ADD (p text, q date), DROP FOREIGN KEY a_ibfk_1, DROP q;
        CREATE TABLE c LIKE b;
        RENAME TABLE a TO d;");
    assert_eq!(
        seen.outline(),
        [
            "b(*id i32)",
            "c(*id i32)",
            "d(id Option<i32>, y i64, b_id Option<i32>, p Option<String>)"
        ]
    );
}

#[test]
fn a_rebuilt_sqlite_table_keeps_the_keys_that_point_at_it() {
    let seen = see("CREATE TABLE a (id INTEGER PRIMARY KEY);
        CREATE TABLE b (a_id INT NOT NULL REFERENCES a);
        CREATE TABLE new_a (no INTEGER PRIMARY KEY AUTOINCREMENT);
        DROP TABLE a;
        ALTER TABLE new_a RENAME TO a;");
    assert_eq!(seen.outline(), ["a(*no i64)", "b(a_id i64, a_id -> a.no)"]);
}

#[test]
fn changes_inside_a_do_block_count() {
    let seen = see("DO $$ BEGIN CREATE TYPE mood AS ENUM ('calm'); EXCEPTION WHEN duplicate_object THEN null; END $$;
        CREATE TABLE a (id int PRIMARY KEY, up int NOT NULL, mood mood NOT NULL);
        DO $$ BEGIN
          IF NOT EXISTS (SELECT 1) THEN ALTER TABLE a ADD FOREIGN KEY (up) REFERENCES a; END IF;
        END $$;");
    assert_eq!(seen.outline(), ["a(*id i32, up i32, mood enums::Mood, up -> a.id)"]);
}

#[test]
fn tables_take_columns_from_parents_types_and_domains() {
    let sql = "CREATE DOMAIN year AS smallint NOT NULL;
        CREATE TYPE point2 AS (x real, y real);
        CREATE TABLE a (id int PRIMARY KEY, made year) PARTITION BY LIST (id);
        CREATE TABLE b PARTITION OF a FOR VALUES IN (1);
        CREATE TABLE c (extra boolean NOT NULL) INHERITS (a);
        ALTER TABLE a ADD old text, ADD late int NOT NULL, DROP old;
        ALTER TABLE a RENAME late TO n;
        CREATE TABLE d OF point2 (x WITH OPTIONS NOT NULL);";
    let seen = see_with(Language::Rust, sql, "codegen.partitions = true", &mut Lock::new());
    assert_eq!(
        seen.outline()[1..],
        [
            "b(id i32, made i16, n i32)",
            "c(id i32, made i16, extra bool, n i32)",
            "d(x f32, y Option<f32>)"
        ]
    );
    assert_eq!(each(&seen.table("b")["key"], "name"), ["id"]);
}

#[test]
fn the_drops_of_one_statement_come_first() {
    for options in ["ENGINE=InnoDB", "WITH (fillfactor = 90); CREATE EXTENSION citext"] {
        let drop =
            if options.starts_with("ENGINE") { "PRIMARY KEY" } else { "CONSTRAINT seats_pkey" };
        let seen = see(&format!(
            "CREATE TABLE seats (id int PRIMARY KEY, row_no int) {options};
            ALTER TABLE seats ADD PRIMARY KEY (id, row_no), DROP {drop};"
        ));
        assert_eq!(seen.outline(), ["seats(*id i32, *row_no i32)"]);
    }
}

#[test]
fn mysql_swaps_and_moves_columns() {
    let seen = see("CREATE TABLE t (a int NOT NULL, b bigint NOT NULL, PRIMARY KEY (a)) ENGINE=InnoDB;
        ALTER TABLE t CHANGE a b int, CHANGE b a bigint NOT NULL FIRST, ADD c text NOT NULL AFTER a;");
    assert_eq!(seen.outline(), ["t(a i64, c String, *b i32)"]);
}

#[test]
fn a_schema_may_be_created_with_its_tables() {
    let seen = see("CREATE SCHEMA farm
          CREATE TABLE barns (id serial PRIMARY KEY)
          CREATE TABLE hens (barn_id int NOT NULL REFERENCES barns)
          GRANT SELECT ON hens TO PUBLIC;
        CREATE TABLE sheds (id serial);");
    assert_eq!(
        seen.outline(),
        ["sheds(id i32)", "farm.barns(*id i32)", "farm.hens(barn_id i32, barn_id -> barns.id)"]
    );
}

#[test]
fn schemas_are_renamed_and_the_search_path_is_restored() {
    let seen = see("CREATE TABLE draft.a (id serial);
        ALTER SCHEMA draft RENAME TO final;
        BEGIN; SET LOCAL search_path = app; CREATE TABLE b (id serial); COMMIT;
        CREATE TABLE c (id serial);
        SELECT set_config('search_path', 'shop, public', false); CREATE TABLE d (id serial);
        RESET search_path; CREATE TABLE e (id serial);");
    let names = ["c", "e", "app.b", "final.a", "shop.d"];
    assert_eq!(seen.outline(), names.map(|name| format!("{name}(id i32)")));
}

#[test]
fn what_is_rolled_back_never_happened() {
    let seen = see("CREATE TABLE a (id serial);
        BEGIN; DROP TABLE a; ROLLBACK;
        BEGIN; ALTER TABLE a ADD b serial; SAVEPOINT s; ALTER TABLE a ADD c serial; ROLLBACK TO s; COMMIT;");
    assert_eq!(seen.outline(), ["a(id i32, b i32)"]);
}

#[test]
fn a_temporary_table_hides_another_without_replacing_it() {
    let seen = see("CREATE TABLE a (id serial); CREATE TEMP TABLE a (x int); DROP TABLE a;");
    assert_eq!(seen.outline(), ["a(id i32)"]);
}

#[test]
fn down_sections_are_passed_over() {
    for (up, down) in [
        ("-- +goose Up", "-- +goose Down"),
        ("-- migrate:up transaction:false", "-- migrate:down"),
        ("-- +migrate Up", "--  +migrate  down"),
    ] {
        let seen = see(&format!(
            "{up}\nCREATE TABLE a (id serial)\n{down}\nDROP TABLE a; it's never read\n\
             {up}\nALTER TABLE a ADD b serial;\n{down}\nALTER TABLE a DROP b;"
        ));
        assert_eq!(seen.outline(), ["a(id i32, b i32)"], "{up}");
    }
    let seen = see("CREATE TABLE a (id serial DEFAULT '\n-- +goose Down\n', b serial)");
    assert_eq!(seen.outline(), ["a(id i32, b i32)"]);
}

#[test]
fn a_partitioned_table_is_one_model() {
    let sql =
        "CREATE TABLE logs (id serial, day date, PRIMARY KEY (id, day)) PARTITION BY RANGE (day);
        CREATE TABLE logs_2025 PARTITION OF logs FOR VALUES FROM ('2025-01-01') TO ('2026-01-01');
        CREATE TABLE logs_rest (LIKE logs);
        ALTER TABLE ONLY logs ATTACH PARTITION logs_rest DEFAULT;";
    assert_eq!(see(sql).tables("name"), ["logs"]);

    let mut lock =
        Lock::from_toml("version = 1\nnames.rust.tables.logs_rest.type = 'Rest'").unwrap();
    assert_eq!(see_with(Language::Rust, sql, "", &mut lock).tables("type_name"), ["Log", "Rest"]);

    let detached = see(&format!("{sql} ALTER TABLE logs DETACH PARTITION logs_2025;"));
    assert_eq!(detached.outline()[1], "logs_2025(*id i32, *day chrono::NaiveDate)");
}

#[test]
fn a_second_key_from_a_column_to_one_table_is_left_out_with_a_note() {
    let seen = see("CREATE TABLE vets (id int PRIMARY KEY, code int UNIQUE);
        CREATE TABLE pets (id int PRIMARY KEY, vet int REFERENCES vets (id));
        ALTER TABLE pets ADD FOREIGN KEY (vet) REFERENCES vets (code);");
    assert_eq!(seen.outline()[0], "pets(*id i32, vet Option<i32>, vet -> vets.id)");
    let note =
        r#"left out the foreign key on "pets.vet": an earlier key joins it to the same table"#;
    assert!(seen.notes.iter().any(|own| own == note), "{:?}", seen.notes);
}

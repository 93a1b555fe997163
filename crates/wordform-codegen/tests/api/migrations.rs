//! Scripts that change their own tables.

use crate::support::{each, see};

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
    let seen = see("CREATE DOMAIN year AS smallint NOT NULL;
        CREATE TYPE point2 AS (x real, y real);
        CREATE TABLE a (id int PRIMARY KEY, made year) PARTITION BY LIST (id);
        CREATE TABLE b PARTITION OF a FOR VALUES IN (1);
        CREATE TABLE c (extra boolean NOT NULL) INHERITS (a);
        ALTER TABLE a ADD old text, ADD late int NOT NULL, DROP old;
        ALTER TABLE a RENAME late TO n;
        CREATE TABLE d OF point2 (x WITH OPTIONS NOT NULL);");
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

//! What goes with a thing that is dropped or renamed, and the names that constraints go by.

use crate::support::{each, see};

const PETS: &str = "CREATE TABLE owners (id integer PRIMARY KEY);
    CREATE TABLE pets (owner_id integer NOT NULL, FOREIGN KEY (owner_id) REFERENCES owners (id));";

/// A statement that only each of the three databases takes.
const DIALECTS: [&str; 3] = ["CREATE EXTENSION citext;", "USE shop;", "PRAGMA foreign_keys = ON;"];

fn parents(sql: &str) -> Vec<String> {
    let relations = see(sql).relations("pets");
    relations.iter().map(|line| line.rsplit(' ').next().unwrap().to_owned()).collect()
}

#[test]
fn a_key_stays_with_a_renamed_table() {
    for start in DIALECTS {
        let change =
            "ALTER TABLE owners RENAME TO people; CREATE TABLE owners (id integer PRIMARY KEY);
            ALTER TABLE people RENAME COLUMN id TO no; ALTER TABLE people ADD id integer;";
        let seen = see(&format!("{start} {PETS} {change}"));
        assert!(seen.outline()[2].ends_with("owner_id -> people.no)"), "{start}");
    }
    let legacy = "PRAGMA legacy_alter_table = ON; ALTER TABLE owners RENAME TO old;";
    assert_eq!(
        parents(&format!("{PETS} {legacy} CREATE TABLE owners (id PRIMARY KEY)")),
        ["Owner"]
    );
}

#[test]
fn only_postgres_drops_the_keys_to_a_dropped_table() {
    let again = "DROP TABLE owners CASCADE; CREATE TABLE owners (id integer PRIMARY KEY);";
    let found = DIALECTS.map(|start| parents(&format!("{start} {PETS} {again}")).len());
    assert_eq!(found, [0, 1, 1]);
}

#[test]
fn a_key_goes_with_what_it_relies_on() {
    for change in [
        "ALTER TABLE owners DROP CONSTRAINT owners_pkey CASCADE, ADD PRIMARY KEY (id)",
        "ALTER TABLE owners DROP id CASCADE, ADD id int PRIMARY KEY",
    ] {
        assert_eq!(parents(&format!("{} {PETS} {change}", DIALECTS[0])), [""; 0], "{change}");
    }
}

#[test]
fn drops_cascade() {
    let seen = see("CREATE TABLE attic.boxes (id serial);
        CREATE TYPE fur AS ENUM ('short');
        CREATE DOMAIN pelt AS fur;
        CREATE FUNCTION twice(n int) RETURNS int AS 'SELECT n * 2' LANGUAGE sql IMMUTABLE;
        CREATE TABLE pets (id serial, furs fur[], pelt pelt, n int, m int GENERATED ALWAYS AS (n + 1) STORED,
            double int GENERATED ALWAYS AS (twice(id)) STORED, UNIQUE (id, n));
        CREATE TABLE logs (day date) PARTITION BY RANGE (day);
        CREATE TABLE logs_rest PARTITION OF logs DEFAULT;
        CREATE TABLE young_pets (n int) INHERITS (pets);
        DROP SCHEMA attic CASCADE; DROP TYPE fur CASCADE; DROP TABLE logs; DROP FUNCTION twice CASCADE;
        ALTER TABLE pets DROP n CASCADE;
        CREATE TABLE logs_rest (id serial);");
    assert_eq!(seen.outline()[..2], ["logs_rest(id i32)", "pets(id i32)"]);
    assert_eq!(seen.columns("young_pets", "name")[..2], ["id", "n"]);
    assert_eq!(each(&seen.table("pets")["indexes"], "name"), [""; 0]);
}

#[test]
fn postgres_constraints_are_known_by_the_names_that_it_gives() {
    let seen = see("CREATE TABLE a (id serial PRIMARY KEY);
        ALTER INDEX a_pkey RENAME TO a_pk;
        ALTER TABLE a DROP CONSTRAINT a_pk;
        CREATE TABLE b (id serial);
        CREATE UNIQUE INDEX ON b (id);
        ALTER TABLE b ADD CONSTRAINT b_key PRIMARY KEY USING INDEX b_id_idx;
        ALTER TABLE b DROP CONSTRAINT b_key;
        CREATE TABLE c (id serial PRIMARY KEY);
        ALTER TABLE c RENAME TO d;
        CREATE TABLE c (id serial PRIMARY KEY);
        ALTER TABLE c DROP CONSTRAINT c_pkey1;
        CREATE TABLE invitations_to_the_annual_general_meeting (sent_by_the_member_with_this_id serial REFERENCES d);
        ALTER TABLE invitations_to_the_annual_general_meeting
            DROP CONSTRAINT invitations_to_the_annual_gen_sent_by_the_member_with_this_fkey;");
    assert_eq!(seen.outline()[..4], ["a(id i32)", "b(id i32)", "c(id i32)", "d(*id i32)"]);
    assert_eq!((seen.relations("d"), seen.notes), (vec![], vec![]));
}

#[test]
fn mysql_keys_are_renamed_with_their_table() {
    let change = "RENAME TABLE pets TO dogs; ALTER TABLE dogs DROP FOREIGN KEY dogs_ibfk_1;";
    let seen = see(&format!("USE shop; {PETS} {change}"));
    assert_eq!((seen.relations("dogs"), seen.notes), (vec![], vec![]));
}

#[test]
fn dropping_what_is_not_known_is_noted() {
    let seen = see("CREATE TABLE a (id serial PRIMARY KEY);
        ALTER TABLE a DROP CONSTRAINT IF EXISTS quiet;
        ALTER TABLE a DROP CONSTRAINT other_pkey;");
    assert!(
        matches!(&seen.notes[..], [note] if note.starts_with(r#"line 3: no constraint "other_pkey""#))
    );
}

//! Conditions, routines and SQL that is built as text.

use crate::support::see;

/// The columns of `hats` after a script, and the notes.
fn play(start: &str, rest: &str) -> (String, Vec<String>) {
    let seen = see(&format!("{start}\n{rest}"));
    (seen.columns("hats", "name").join(" "), seen.notes)
}

fn in_postgres(sql: &str) -> (String, Vec<String>) {
    play("CREATE TYPE felt AS ENUM ('wool'); CREATE TABLE hats (id serial PRIMARY KEY);", sql)
}

fn in_mysql(sql: &str) -> (String, Vec<String>) {
    play("CREATE TABLE hats (id int AUTO_INCREMENT PRIMARY KEY);", sql)
}

#[test]
fn questions_about_the_schema_are_answered() {
    let columns = "FROM information_schema.columns c WHERE c.table_name = 'hats'";
    let conditions = [
        (format!("EXISTS (SELECT 1 {columns} AND column_name = 'id')"), true),
        (
            format!("EXISTS (SELECT {columns} AND column_name IN ('brim') AND data_type = 'text')"),
            false,
        ),
        (format!("(SELECT count(*) {columns}) > 1"), false),
        ("to_regclass('public.hats') IS NOT NULL AND to_regclass('caps') IS NULL".into(), true),
        ("NOT EXISTS (SELECT 1 FROM pg_type WHERE typname = 'felt')".into(), false),
        ("EXISTS (SELECT FROM pg_constraint WHERE conrelid = 'hats'::regclass)".into(), true),
        (
            "EXISTS (SELECT FROM pg_enum WHERE enumtypid = 'felt'::regtype AND enumlabel = 'fur')"
                .into(),
            false,
        ),
        ("true OR EXISTS (SELECT FROM hats)".into(), true),
    ];
    for (condition, holds) in conditions {
        let block = format!(
            "DO $$ BEGIN IF {condition} THEN ALTER TABLE hats ADD yes int; ELSE ALTER TABLE hats ADD no int; END IF; END $$"
        );
        let expected = if holds { "id yes" } else { "id no" };
        assert_eq!(in_postgres(&block), (expected.to_owned(), vec![]), "{condition}");
    }
}

#[test]
fn a_table_that_a_block_would_not_drop_stays_with_a_note() {
    let seen = see("CREATE TABLE hats (id serial);
        DO $$ BEGIN IF to_regclass('caps') IS NOT NULL THEN DROP TABLE hats; CREATE TABLE wigs (id int); END IF; END $$");
    assert_eq!(seen.tables("name"), ["hats"]);
    assert!(matches!(&seen.notes[..], [note] if note.starts_with("line 2: passed over")));
}

#[test]
fn text_and_routines_are_played_in_postgres() {
    let scripts = [
        "DO $$ BEGIN EXECUTE 'ALTER TABLE hats ADD brim int'; END $$",
        "DO LANGUAGE plpgsql $$ <<top>> DECLARE t text := 'hats'; found_it boolean; BEGIN
            SELECT count(*) <> 0 INTO found_it FROM pg_tables WHERE tablename = t;
            IF NOT found_it THEN RETURN; END IF;
            EXECUTE format('ALTER TABLE %I ADD %s', t, 'brim' || ' int');
        EXCEPTION WHEN others THEN DELETE FROM hats; END $$",
        "CREATE FUNCTION widen(t regclass) RETURNS void AS $$ BEGIN
            EXECUTE 'ALTER TABLE ' || t || ' ADD brim int';
            EXECUTE format('CREATE TRIGGER %s', now());
        END $$ LANGUAGE plpgsql;
        SELECT widen('hats');",
    ];
    for script in scripts {
        assert_eq!(in_postgres(script), ("id brim".to_owned(), vec![]), "{script}");
    }
}

#[test]
fn text_and_routines_are_played_in_mysql() {
    let has_brim = "(SELECT COUNT(*) FROM INFORMATION_SCHEMA.COLUMNS
        WHERE table_schema = DATABASE() AND table_name = 'HATS' AND column_name = 'brim') > 0";
    let scripts = [
        format!("SET @s = (SELECT IF({has_brim}, 'SELECT 1', 'ALTER TABLE hats ADD brim int'));
            PREPARE step FROM @s; EXECUTE step; DEALLOCATE PREPARE step;"),
        format!("DELIMITER //\nCREATE PROCEDURE widen(IN name text) BEGIN
            DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN SELECT 1; END;
            IF NOT {has_brim} THEN
                SET @s = CONCAT('ALTER TABLE hats ADD ', name, ' int'); PREPARE step FROM @s; EXECUTE step;
            END IF;
        END//\nDELIMITER ;\nCALL widen('brim');"),
    ];
    for script in scripts {
        assert_eq!(
            in_mysql(&format!("{script}\n{script}")),
            ("id brim".to_owned(), vec![]),
            "{script}"
        );
    }
}

#[test]
fn what_only_a_database_knows_is_noted_with_a_way_out() {
    let cases = [
        (
            "IF EXISTS (SELECT FROM hats) THEN ALTER TABLE hats ADD brim int; END IF",
            "id brim",
            "whether",
        ),
        (
            "IF to_regclass('auth.users') IS NULL THEN ALTER TABLE hats ADD brim int; END IF",
            "id brim",
            "whether",
        ),
        (
            "IF random() > 0 THEN RETURN; END IF; ALTER TABLE hats ADD brim int",
            "id brim",
            "whether",
        ),
        (
            "FOR t IN SELECT 1 LOOP EXECUTE format('ALTER TABLE %I ADD brim int', t); END LOOP",
            "id",
            "not played",
        ),
        ("EXECUTE (SELECT sql FROM steps)", "id", "not played"),
        ("CALL elsewhere()", "id", "created elsewhere"),
    ];
    for (body, expected, cause) in cases {
        let (columns, notes) = in_postgres(&format!("DO $$ BEGIN {body}; END $$"));
        let is_helpful =
            |note: &String| ["line 2: ", cause, "pg_dump"].iter().all(|part| note.contains(part));
        assert!(
            columns == expected && notes.len() == 1 && is_helpful(&notes[0]),
            "{body}: {notes:?}"
        );
    }
}

#[test]
fn calls_without_end_are_cut_short() {
    let function = |n| {
        format!(
            "CREATE FUNCTION f{n}() RETURNS int AS 'SELECT f{0}(), f{0}(), f{n}()' LANGUAGE sql;",
            n + 1
        )
    };
    let (_, notes) = in_postgres(&((0..40).map(function).collect::<String>() + "SELECT f0();"));
    assert!(notes[0].contains("too many calls"), "{notes:?}");
}

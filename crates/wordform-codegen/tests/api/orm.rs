//! What the libraries are told about types and constraints. `.ci/codegen` asks the real ones.

use wordform_codegen::Language;

use crate::support::{list, see_in, text};

fn arguments(sql: &str) -> Vec<String> {
    let seen = see_in(Language::Python, sql);
    list(&seen.table("t")["orm_arguments"]).iter().map(|code| text(code).to_owned()).collect()
}

#[test]
fn sqlalchemy_gets_every_index_and_check_under_the_databases_name() {
    let sql = "CREATE TABLE t (id serial PRIMARY KEY, code varchar UNIQUE, n int CHECK (n > 0));
        CREATE UNIQUE INDEX by_code ON t (lower((code)::text) DESC) WHERE code <> ':none';
        CREATE INDEX ON t USING gin (code gin_trgm_ops);
        ALTER TABLE t RENAME n TO pages;";
    assert_eq!(
        arguments(sql),
        [
            r#"sa.Index("by_code", sa.text("lower(code::text) DESC"), unique=True, postgresql_where=sa.text("code <> '\\:none'"))"#,
            r#"sa.Index("t_code_idx", "code", postgresql_using="gin", postgresql_ops={"code": "gin_trgm_ops"})"#,
            r#"sa.UniqueConstraint("code", name="t_code_key")"#,
            r#"sa.CheckConstraint(sa.text("\"pages\" > 0"), name="t_n_check")"#,
        ]
    );
}

#[test]
fn mysql_keeps_the_index_that_it_made_for_a_dropped_key() {
    let sql = "CREATE TABLE t (id int PRIMARY KEY, up int, CONSTRAINT k FOREIGN KEY (up) REFERENCES t (id)) ENGINE=InnoDB;
        ALTER TABLE t DROP FOREIGN KEY k;";
    assert_eq!(arguments(sql), [r#"sa.Index("k", "up")"#]);
}

#[test]
fn typescript_arrays_are_what_node_postgres_returns() {
    let sql = "CREATE TYPE mood AS ENUM ('calm');
        CREATE TABLE t (a mood[] NOT NULL, b numeric[] NOT NULL, c bigint[] NOT NULL, d mood NOT NULL)";
    let seen = see_in(Language::TypeScript, sql);
    assert_eq!(seen.columns("t", "type"), ["string", "number[]", "string[]", "Mood"]);
    assert_eq!(
        seen.columns("t", "orm_type"),
        ["z.string()", "z.array(z.number())", "z.array(z.string())", "MoodSchema"]
    );
}

#[test]
fn sea_orm_quotes_an_enum_apart_from_its_schema() {
    let sql =
        "CREATE TYPE shop.state AS ENUM ('open'); CREATE TABLE t (state shop.state PRIMARY KEY)";
    let seen = see_in(Language::SeaOrm, sql);
    assert_eq!(seen.context["enums"][0]["orm_name_literal"], r#""shop\".\"state""#);
}

#[test]
fn diesel_joins_only_by_a_key_of_the_same_type() {
    let sql = "CREATE TABLE a (id serial PRIMARY KEY);
        CREATE TABLE b (a_id int REFERENCES a); CREATE TABLE c (a_id bigint REFERENCES a);";
    let seen = see_in(Language::Diesel, sql);
    assert_eq!(["b", "c"].map(|name| seen.table(name)["joinable"] == true), [true, false]);
}

//! Tables whose columns the SQL does not give, and guesses at the dialect.

use wordform_codegen::{Config, Dialect, Language, Lock, Resolver, Schema};

use crate::support::{Seen, see, see_with};

fn with_definition(sql: &str, table: &str, definition: &str) -> Seen {
    let config = format!("codegen.tables.{table}.definition = '{definition}'");
    see_with(Language::Rust, sql, &config, &mut Lock::new())
}

#[test]
fn a_query_that_only_picks_columns_is_followed() {
    let seen = see("CREATE TABLE votes (id serial PRIMARY KEY, n bigint NOT NULL);
        CREATE TABLE ballots AS SELECT v.id, n AS weight FROM votes v WHERE n > 0;
        ALTER TABLE ballots ADD PRIMARY KEY (id);");
    assert_eq!(seen.outline()[0], "ballots(*id i32, weight Option<i64>)");
    assert!(seen.notes[0].starts_with(r#"line 2: worked out the columns of the table "ballots""#));
}

const TOTALS: &str =
    "CREATE TYPE side AS ENUM ('aye'); CREATE TABLE votes (id serial PRIMARY KEY, side side);
    CREATE TABLE draft AS SELECT side, max(id) AS last FROM votes GROUP BY side;
    ALTER TABLE draft ADD PRIMARY KEY (side), ADD FOREIGN KEY (last) REFERENCES votes;
    ALTER TABLE draft RENAME last TO vote_id;
    ALTER TABLE draft RENAME TO totals;";

#[test]
fn later_changes_are_played_on_a_declared_table() {
    let seen = with_definition(TOTALS, "totals", "side side, last int NOT NULL");
    assert_eq!(seen.outline()[0], "totals(*side enums::Side, vote_id i32, vote_id -> votes.id)");
    assert_eq!(seen.notes, [""; 0]);
}

#[test]
fn a_missing_or_wrong_definition_is_an_error_that_says_so() {
    let schema = Schema::from_sql(TOTALS, None).unwrap();
    for (config, cause) in [
        ("", r#"codegen.tables."totals".definition"#),
        (
            "codegen.tables.totals.definition = 'side side last int'",
            "`definition` of \"draft\" in wordform.toml",
        ),
        ("codegen.tables.totals.definition = 'side side'", r#"there is no column "last""#),
    ] {
        let resolver = Resolver::new(Language::Rust).config(Config::from_toml(config).unwrap());
        let error = resolver.resolve(&schema, &mut Lock::new()).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn a_table_that_is_created_elsewhere_is_noted_excluded_or_declared() {
    let sql = "CREATE TABLE boats (id serial);\nALTER TABLE versions ADD checked boolean NOT NULL;";
    assert!(see(sql).notes[0].starts_with(r#"line 2: left out the table "versions""#));
    let excluded =
        see_with(Language::Rust, sql, "codegen.exclude = ['versions']", &mut Lock::new());
    assert_eq!((excluded.tables("name"), excluded.notes.len()), (vec!["boats"], 0));
    let declared = with_definition(sql, "versions", "id bigint PRIMARY KEY");
    assert_eq!(declared.outline()[1], "versions(*id i64, checked bool)");
    assert!(with_definition(sql, "boats", "id text").notes[1].contains("is not used"));
}

#[test]
fn a_weak_guess_at_the_dialect_is_noted_if_it_changes_a_type() {
    let sql = "CREATE TABLE visits (id BIGINT NOT NULL, at DATETIME(6) NOT NULL, doc JSON NULL)";
    assert_eq!(Schema::from_sql(sql, None).unwrap().dialect(), Dialect::MySql);
    assert!(see(sql).notes[0].ends_with("was read as mysql; choose with --dialect"));
    assert_eq!(see("CREATE TABLE visits (id integer, name text)").notes, [""; 0]);
    assert!(see("CREATE TABLE [dbo].[Kites] (id int)").notes[0].contains("SQL Server"));
}

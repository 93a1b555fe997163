//! The `[codegen]` table.

use wordform_codegen::{Config, Language, Lock, Resolver, Schema};

use crate::support::{Seen, each, see_with};

const SQL: &str = "CREATE TYPE mood AS ENUM ('ok');
    CREATE TABLE people (id serial PRIMARY KEY, dob date, fee numeric(8, 2), fees numeric[], tags jsonb);
    CREATE TABLE posts (id serial PRIMARY KEY, body text, person_id int REFERENCES people, draft int REFERENCES tmp_drafts);
    CREATE TABLE tmp_drafts (id serial PRIMARY KEY);
    CREATE TABLE audit.log (id serial PRIMARY KEY);";

fn configured(language: Language, config: &str) -> Seen {
    see_with(language, SQL, config, &mut Lock::new())
}

#[test]
fn names_are_overridden_in_each_languages_case() {
    let config = "[codegen]
        tables.people = { name = 'HRContact', file = 'contacts', columns.dob.name = 'birth date', relations.posts = 'articles' }
        enums.mood = { name = 'feeling', values.ok = 'fine' }";
    let seen = configured(Language::TypeScript, config);
    assert_eq!((seen.tables("type_name")[0], seen.tables("file")[0]), ("HRContact", "contacts"));
    assert_eq!(seen.columns("people", "field")[1], "birthDate");
    assert_eq!(seen.relations("people"), ["has_many articles Post"]);
    assert_eq!(seen.relations("posts")[0], "belongs_to hrContact HRContact");
    assert_eq!(seen.context["enums"][0]["type_name"], "Feeling");
    assert_eq!(each(&seen.context["enums"][0]["values"], "variant"), ["Fine"]);
    assert_eq!(seen.notes, [""; 0]);
}

#[test]
fn the_most_specific_type_wins() {
    let config = "[codegen]
        types.rust = { numeric = 'Big', 'NUMERIC(8,2)' = 'Money', jsonb = 'Any' }
        tables.people.columns.tags.type = { rust = 'Tags', python = 'my.types.Tags' }";
    let types = ["Option<Money>", "Option<Vec<Big>>", "Option<Tags>"];
    assert_eq!(configured(Language::Rust, config).columns("people", "type")[2..], types);
    assert_eq!(configured(Language::SeaOrm, config).columns("people", "type")[2..], types);
    let imports = &configured(Language::Python, config).context["imports"];
    assert_eq!(
        *imports,
        serde_json::json!(["datetime", "decimal", "my.types", "sqlalchemy.dialects.postgresql"])
    );
}

#[test]
fn an_excluded_table_takes_its_relations_with_it() {
    let seen = configured(Language::Rust, "codegen.exclude = ['tmp_*', 'a*t.*g']");
    assert_eq!(seen.tables("name"), ["people", "posts"]);
    assert_eq!(seen.relations("posts"), ["belongs_to person Person"]);
}

#[test]
fn a_setting_that_matches_nothing_is_noted() {
    let config =
        "[codegen.tables]\npeeple = {}\npeople = { columns.dub = {}, relations.pasts = 'x' }";
    let unknown = [r#"table "peeple""#, r#"column "people.dub""#, r#"relation "people.pasts""#];
    assert_eq!(
        configured(Language::Rust, config).notes,
        unknown.map(|what| format!("wordform.toml names an unknown {what}"))
    );
}

#[test]
fn a_wrong_key_is_an_error_on_its_line() {
    let cases = [
        ("other = 1\n[codegen]\nexcludes = []", 3, "unknown field `excludes`"),
        ("[codegen.tables.a]\n\ncolumns.b.nmae = 'c'", 3, "unknown field `nmae`"),
        ("[codegen.tables.a]\ncolumns.b = 'c'", 2, "such as { name ="),
        ("\n[codegen.types.cobol]", 2, "unknown language"),
        ("version = 2\ncodegen = 'new'", 1, "upgrade wordform"),
    ];
    for (text, line, cause) in cases {
        let error = Config::from_toml(text).unwrap_err();
        assert!(error.line() == Some(line) && error.message().contains(cause), "{error}");
    }
}

#[test]
fn a_chosen_name_that_cannot_be_given_is_an_error() {
    for (tables, cause) in [
        ("people.name = 'A'\nposts.name = 'A'", r#"it is the table "people""#),
        ("people.name = 'Option'", "it is reserved"),
        ("people.name = '!'", "it has no letter or digit"),
    ] {
        let config = Config::from_toml(&format!("[codegen.tables]\n{tables}")).unwrap();
        let schema = Schema::from_sql(SQL, None).unwrap();
        let error = Resolver::new(Language::Rust)
            .config(config)
            .resolve(&schema, &mut Lock::new())
            .unwrap_err();
        assert!(error.message().ends_with(cause), "{error}");
    }
}

#[test]
fn derives_are_added_once_and_must_be_paths() {
    let config =
        "codegen.derives = { rust = ['Eq', 'Serialize'], sea-orm = ['Debug', 'Eq', 'Serialize'] }";
    let (plain, orm) = (configured(Language::Rust, config), configured(Language::SeaOrm, config));
    assert_eq!(plain.context["derives"], serde_json::json!(["Eq"]));
    assert_eq!(orm.context["derives"], serde_json::json!(["Eq", "serde::Serialize"]));
    assert_eq!(orm.context["enum_derives"], serde_json::json!(["serde::Serialize"]));
    let error = Config::from_toml("codegen.derives.rust = ['Eq)] fn']").unwrap_err();
    assert!(error.message().contains("is not a derive"), "{error}");
}

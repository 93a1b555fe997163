//! Names are legal, unique and reported.

use wordform_codegen::Language;

use crate::support::{each, see, see_in};

fn tables(names: &[&str]) -> String {
    names.iter().map(|name| format!("CREATE TABLE {name} (id serial PRIMARY KEY);")).collect()
}

#[test]
fn no_file_is_named_as_a_windows_device() {
    let seen = see(&tables(&["aux", "com9", "lpt4"]));
    let files = seen.tables("file");
    assert!(files.iter().all(|file| !["aux", "com9", "lpt4"].contains(file)), "{files:?}");
}

#[test]
fn types_are_singular_and_files_follow_them() {
    let seen = see(&tables(&[
        "\"2fa codes\"",
        "\"APIKeys\"",
        "addresses",
        "news",
        "people",
        "status",
        "types",
    ]));
    assert_eq!(
        seen.tables("type_name"),
        ["_2faCode", "ApiKey", "Address", "News", "Person", "Status", "Type"]
    );
    assert_eq!(
        seen.tables("module"),
        ["_2fa_code", "api_key", "address", "news", "person", "status", "r#type"]
    );
    assert_eq!(seen.tables("file")[6], "type");
    assert_eq!(seen.tables("label")[1], "API key");
    assert_eq!(seen.notes, [""; 0]);
}

#[test]
fn each_clash_of_types_is_settled_and_reported() {
    let seen =
        see(&tables(&["users", "audit.users", "\"user\"", "results", "\"Tags\"", "tags", "mods"]));
    assert_eq!(
        seen.tables("type_name"),
        ["Tag", "Mod", "ResultRecord", "Tag2", "User", "Users", "AuditUser"]
    );
    assert_eq!(
        seen.notes,
        [
            r#"named the table "results" `ResultRecord`, because `Result` is reserved"#,
            r#"named the table "tags" `Tag2`, because `Tag` is the table "Tags""#,
            r#"named the table "users" `Users`, because `User` is the table "user""#,
            r#"named the table "audit.users" `AuditUser`, because `User` is the table "user""#,
            r#"named the file of the table "mods" `mod_record`, because `r#mod` is reserved"#,
        ]
    );
}

#[test]
fn fields_suit_each_language() {
    let sql = r#"CREATE TABLE t (type, class, "2xl", "Unit Price", userIDs, metadata, "größe", "%", "a b", a_b)"#;
    let cases = [
        (Language::Rust, "r#type class _2xl unit_price user_ids metadata grosse percent a_b_2 a_b"),
        (
            Language::SeaOrm,
            "r#type class n2xl unit_price user_ids metadata grosse percent a_b_2 a_b",
        ),
        (
            Language::Python,
            "type class_ _2xl unit_price user_ids metadata_ größe percent a_b_2 a_b",
        ),
        (Language::TypeScript, "type class_ _2xl unitPrice userIds metadata größe percent aB2 aB"),
        (Language::Go, "Type Class X2xl UnitPrice UserIDs Metadata Größe Percent AB2 AB"),
    ];
    for (language, fields) in cases {
        assert_eq!(see_in(language, sql).columns("t", "field").join(" "), fields);
    }
}

#[test]
fn values_that_differ_only_in_symbols_spell_them_out() {
    let seen =
        see("CREATE TABLE donors (blood enum('A+', 'A-', 'PG-13', '', '-1', '1', 'C', 'C#'))");
    let own = &seen.context["enums"][0];
    assert_eq!(own["type_name"], "DonorBlood");
    assert_eq!(
        each(&own["values"], "variant"),
        ["APlus", "AMinus", "Pg13", "Empty", "Minus1", "_1", "C", "CSharp"]
    );
}

#[test]
fn names_and_comments_stay_text() {
    let sql = "CREATE TABLE t (a int COMMENT '\"\"\" */ \\\\\n```<b>|\u{202e}')";
    let cases = [
        (Language::Rust, r#""\"\"\" */ \\\n```<b>|\u{202e}""#, r#"""" \*\/ \\ \`\`\`\<b\>\|"#),
        (Language::Python, r#""\"\"\" */ \\\n```<b>|\u202e""#, r#"\"\"\" */ \\ ```<b>|"#),
        (Language::Go, r#""\"\"\" */ \\\n```<b>|\u202e""#, r#"""" * / \ ```<b>|"#),
    ];
    for (language, literal, doc) in cases {
        let seen = see_in(language, sql);
        assert_eq!(
            (seen.columns("t", "comment_literal")[0], seen.columns("t", "comment_doc")[0]),
            (literal, doc)
        );
    }
}

#[test]
fn types_are_what_the_owner_would_choose() {
    let seen =
        see(&tables(&["media", "notes_fts", "posts_to_tags", "sales_orders", "users_teams"]));
    assert_eq!(
        seen.tables("type_name"),
        ["Media", "NotesFts", "PostToTag", "SalesOrder", "UserTeam"]
    );
}

#[test]
fn diesel_names_a_module_after_its_table() {
    let seen = see_in(Language::Diesel, "CREATE TABLE Posts (type, posts, \"table\", str)");
    assert_eq!(seen.tables("module"), ["posts"]);
    assert_eq!(seen.columns("Posts", "field"), ["type_", "posts_", "table_", "str_"]);
}

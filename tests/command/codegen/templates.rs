//! A user's own templates and settings.

use super::{codegen, files, with_schema};

#[test]
fn a_template_works_in_each_engine_with_the_filters() {
    let sandbox = with_schema();
    let templates = [
        (
            "a.rs.j2",
            "{% for t in tables %}{{ t.type_name | an }}: {{ t.columns[1].field }}\n{% endfor %}",
        ),
        (
            "b.rs.tera",
            "{% for t in tables %}{{ t.type_name | an }}: {{ t.columns[1].field }}\n{% endfor %}",
        ),
        ("c.rs.hbs", "{{#each tables}}{{an type_name}}: {{columns.1.field}}\n{{/each}}"),
        (
            "d.rs",
            "<<% for t in tables %>><< t.type_name | an >>: << t.columns[1].field >>\n<<% endfor %>>",
        ),
    ];
    for (name, text) in templates {
        sandbox.write(name, text);
        codegen(&sandbox, &format!("schema.sql --template {name} --out out")).success();
    }
    for name in ["a.rs", "b.rs", "c.rs", "d.rs"] {
        assert_eq!(
            sandbox.read(&format!("out/{name}")),
            "a Person: r#type\na Pet: owner_id\n",
            "{name}"
        );
    }
}

#[test]
fn a_folder_makes_a_file_for_each_table_and_has_partials() {
    let sandbox = with_schema();
    sandbox
        .write(
            "go/each-table_model.go.j2",
            "{% include 'partials/head' %}type {{ table.type_name }} {{ table.columns[1].field }}",
        )
        .write("go/partials/head", "package db; ")
        .write("go/blank.go.j2", "{% if enums %}x{% endif %}\n")
        .write("go/.hidden", "");
    codegen(&sandbox, "schema.sql --template go --out out").success();
    let files = files(&sandbox, "out");
    assert!(files.keys().eq(["person_model.go", "pet_model.go", "wordform.lock"]));
    assert_eq!(files["pet_model.go"], "package db; type Pet OwnerID");
}

#[test]
fn a_comment_settles_the_language() {
    let sandbox = with_schema();
    sandbox.write("t/a.py.hbs", "{{language}}").write("t/b.ts.hbs", "{{language}}");
    let message = codegen(&sandbox, "schema.sql --template t --out out").failure(1);
    assert!(message.contains("both python and typescript"), "{message}");
    sandbox.write("t/a.py.hbs", "{{!-- wordform-language: sea-orm--}}{{language}}");
    codegen(&sandbox, "schema.sql --template t --out out").success();
    assert_eq!(sandbox.read("out/b.ts"), "sea-orm");
}

#[test]
fn a_faulty_template_gives_its_line_and_writes_nothing() {
    let sandbox = with_schema();
    sandbox.write("t/a.rs.j2", "fine").write("t/b.rs.j2", "\n{{ tabels }}");
    let message = codegen(&sandbox, "schema.sql --template t --out out").failure(1);
    assert!(message.contains("b.rs.j2:2:"), "{message}");
    assert!(!sandbox.path("out").exists());
}

#[test]
fn settings_come_from_wordform_toml() {
    let sandbox = with_schema();
    sandbox.write("schema.sql", "CREATE TABLE leaves (id); CREATE TABLE tmp (id);");
    sandbox.write("wordform.toml", "rules = 'rails'\n[codegen]\nexclude = ['tmp']\n");
    codegen(&sandbox, "schema.sql --target rust --out out").success();
    assert!(files(&sandbox, "out").keys().eq(["leafe.rs", "mod.rs", "wordform.lock"]));

    sandbox.write("wordform.toml", "[codegen]\n\nexcludes = []\n");
    let message = codegen(&sandbox, "schema.sql --target rust --out out").failure(1);
    assert!(message.starts_with("error: wordform.toml:3: unknown field `excludes`"), "{message}");
}

#[test]
fn exactly_one_of_target_and_template_is_needed() {
    let sandbox = with_schema();
    codegen(&sandbox, "schema.sql --out out").failure(2);
    codegen(&sandbox, "schema.sql --target rust --template t --out out").failure(2);
    assert!(
        codegen(&sandbox, "schema.sql --target seaorm --out out").failure(2).contains("sea-orm")
    );
}

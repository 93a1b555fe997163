//! `wordform mdbook`, spoken to as mdBook does. `.ci/mdbook` runs the real thing.

use serde_json::{Value as Json, json};

use crate::support::Sandbox;

fn chapter(content: &str, sub_items: &[Json]) -> Json {
    json!({ "Chapter": {
        "name": "Birds", "content": content, "number": [1], "sub_items": sub_items,
        "path": "birds.md", "source_path": "birds.md", "parent_names": [],
    }})
}

fn input(book: &Json) -> String {
    let config = json!({
        "book": { "title": "Notes", "src": "src" },
        "preprocessor": { "wordform": { "variables": { "bird": "goose" } } },
    });
    json!([{ "root": "book", "config": config, "renderer": "html" }, book]).to_string()
}

#[test]
fn every_renderer_is_supported() {
    assert_eq!(Sandbox::new().run(&["mdbook", "--set", "a=1", "supports", "epub"]).success(), "");
}

#[test]
fn chapters_are_rendered_and_the_rest_of_the_book_comes_back() {
    let sandbox = Sandbox::new();
    sandbox.write("book/src/part.md", "<< chapter.name >>").write("book/d.toml", "n = 2");
    for key in ["sections", "items"] {
        let book = |outer: &str, inner: &str| {
            let mut inner = chapter(inner, &[]);
            inner["Chapter"]["parent_names"] = json!(["Birds"]);
            let items = json!([{ "PartTitle": "a << b" }, "Separator", chapter(outer, &[inner])]);
            json!({ key: items, "__non_exhaustive": null })
        };
        let before = book(
            "<< book.title >>: << bird | quantity(n) >> `1 << 3`",
            "<<% include 'part.md' %>>",
        );
        let after = sandbox.pipe(&["mdbook", "--data", "d.toml"], input(&before)).success();
        assert_eq!(after.parse::<Json>().unwrap(), book("Notes: 2 geese `1 << 3`", "Birds"));
    }
}

#[test]
fn titles_are_rendered_and_a_date_is_text() {
    let variables = json!({ "n": 2, "due": [{ "$__toml_private_datetime": "2026-05-01" }] });
    let context =
        json!({ "config": { "preprocessor": { "wordform": { "variables": variables } } } });
    let book = |part: &str, name: &str, content: &str| {
        let inner =
            json!({ "Chapter": { "name": "", "content": content, "parent_names": [name] } });
        json!({ "items": [{ "PartTitle": part }, { "Chapter": { "name": name, "sub_items": [inner] } }] })
    };
    let before = book(
        "Part << n | roman >>",
        "<< n | ordinal >> try",
        "<< chapter.parent_names[0] >>, << due[0] >>",
    );
    let after = Sandbox::new().pipe(&["mdbook"], json!([context, before]).to_string()).success();
    assert_eq!(after.parse::<Json>().unwrap(), book("Part II", "2nd try", "2nd try, 2026-05-01"));
}

#[test]
fn errors_name_the_chapter() {
    let book = json!({ "items": [chapter("\n<< brid >>", &[])] });
    let message = Sandbox::new().pipe(&["mdbook"], input(&book)).failure(1);
    assert!(
        message.starts_with("error: src/birds.md:2: `brid` is undefined; did you mean `bird`?")
    );
    assert!(Sandbox::new().pipe(&["mdbook"], "{}").failure(1).contains("[context, book]"));
}

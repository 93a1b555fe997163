//! Help, `wordform filters` and `wordform completions`.

use serde_json::Value as Json;

use crate::support::{Sandbox, snapshot};

/// The flags are a promise: this listing may only grow.
#[test]
fn help_shows_every_verb_with_examples() {
    let verbs = [
        "render",
        "apply",
        "filters",
        "annotate",
        "train",
        "extract",
        "codegen",
        "mdbook",
        "completions",
    ];
    let help = verbs.map(|verb| Sandbox::new().run(&[verb, "-h"]).success());
    assert!(help.iter().all(|text| text.contains("Example")));
    snapshot("help", Sandbox::new().run(&["-h"]).success() + "\n" + &help.join("\n"));
}

#[test]
fn filters_are_listed_and_described() {
    let sandbox = Sandbox::new();
    let all: Json = serde_json::from_str(&sandbox.run(&["filters", "--json"]).success()).unwrap();
    let list = sandbox.run(&["filters"]).success();
    assert_eq!(all.as_array().unwrap().len(), wordform_filters::filters().count());
    assert!(
        wordform_filters::filters().all(|filter| list.contains(&format!("  {} ", filter.name())))
    );
    let (text, json) =
        (sandbox.run(&["filters", "plural"]), sandbox.run(&["filters", "roman", "--json"]));
    snapshot("filters_described", text.success() + &json.success());
}

#[test]
fn completions_offer_the_filters() {
    for shell in ["bash", "zsh"] {
        assert!(Sandbox::new().run(&["completions", shell]).success().contains("past_participle"));
    }
    assert!(Sandbox::new().run(&["completions", "fish"]).success().contains("codegen"));
    Sandbox::new().run(&["completions", "dos"]).failure(2);
}

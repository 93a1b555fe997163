//! `wordform.toml`.

use crate::support::{Outcome, Sandbox, snapshot};

#[test]
fn every_key_of_version_1_takes_effect() {
    let sandbox = Sandbox::new();
    sandbox.write("wordform.toml", include_str!("../formats/wordform-v1.toml"));
    let effects: [(&[&str], &str); 17] = [
        (&["past_tense", "travel", "yeet"], "travelled yote"),
        (&["past_participle", "yeet"], "yoten"),
        (&["present_participle", "yeet"], "yeetin"),
        (&["third_person", "yeet"], "yeeteth"),
        (&["singular_noun", "they"], "she"),
        (&["possessive", "James"], "James'"),
        (
            &["plural", "formula", "person", "tool_kit", "LazyRegex"],
            "formulae people tool_kit LazyRegexen",
        ),
        (&["no", "cat", "--arg", "count=0"], "no cat"),
        (&["humanize", "zqx_api"], "ZQX api"),
        (&["comparative", "fun"], "funner"),
        (&["superlative", "fun"], "funnest"),
        (&["adverb", "fun"], "funly"),
        (&["plural_adj", "fun"], "funs"),
        (&["article", "ape", "herb", "eaglet", "historic"], "a an a an"),
        (&["translate", "invoice", "--arg", "lang=de"], "Rechnung"),
        (&["sentences", "Ask Wiz. Oz approxim. 3 times."], r#"["Ask Wiz. Oz approxim. 3 times."]"#),
        (&["en_plural", "ox"], "oxen"),
    ];
    for (args, expected) in effects {
        let text = sandbox.run(&[&["apply"], args].concat()).success();
        assert_eq!(text.trim().replace('\n', " "), expected);
    }
    assert_eq!(sandbox.pipe(&["render", "-"], "<< 'ox' | en_pluralize >>").success(), "oxen");
    sandbox.pipe(&["render", "-"], "<< 4 | en_roman >>").failure(1);
}

#[test]
fn the_file_is_found_above_or_named() {
    let sandbox = Sandbox::new();
    sandbox.write("wordform.toml", "classical = true").write("a/b/other.toml", "rules = 'rails'");
    let run =
        |args| Outcome::of(sandbox.command(args).current_dir(sandbox.path("a/b")), b"").success();
    assert_eq!(run(&["apply", "plural", "formula"]), "formulae\n");
    assert_eq!(run(&["apply", "plural", "human", "--config", "other.toml"]), "humen\n");
    assert!(
        sandbox.run(&["filters", "--config", "absent.toml"]).failure(1).contains("absent.toml")
    );
}

#[test]
fn faults_give_the_line_and_the_cause() {
    let faults = [
        "version = 2\nnew_key = true",
        "\ndialect = 'au'",
        "\n\nnouns = { regex = '' }",
        "classical = ['herd', 'old']",
        "lang = 'xx'",
        "[articles]\nan_words = []\na_patterns = ['(']",
        "[verbs]\nyeet = { past = 'yote' }",
        "[terms.file]\nxx = 'x'",
        "[filters]\ngroups = ['noun']",
        "[filters]\nprefix = 'a-'",
        "[models]\ntagger = 'wordform.toml'",
        "[splitting]\nlang = 'de'",
        "dialekt = 'gb'",
        "dialect = gb",
    ];
    let message = |text| Sandbox::new().write("wordform.toml", text).run(&["filters"]).failure(1);
    snapshot("config_faults", faults.map(message).concat());
}

#[test]
fn a_model_may_be_named_before_it_is_trained() {
    let sandbox = Sandbox::new();
    sandbox.write("wordform.toml", "[models]\ntagger = 'own.model'");
    sandbox.write("data.txt", "red|COLOUR hat|THING\n".repeat(20));
    assert!(sandbox.run(&["apply", "plural", "hat"]).failure(1).contains("own.model"));
    sandbox.run(&["train", "tagger", "data.txt", "--out", "./own.model"]).success();
    assert!(sandbox.run(&["apply", "pos_tags", "red hat"]).success().contains("COLOUR"));
}

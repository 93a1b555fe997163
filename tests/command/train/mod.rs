//! `wordform train`.

use std::fs;

use crate::support::{Sandbox, snapshot};

const COMMANDS: &str = "git|PROGRAM push|ACTION origin|TARGET\ncargo|PROGRAM build|ACTION\n";
const DRINKS: &str = r#"{"text": "I like green tea.", "spans": [{"start": 7, "end": 16, "label": "DRINK"}], "answer": "accept"}
{"text": "We like black coffee.", "spans": [{"start": 8, "end": 20, "label": "DRINK"}], "answer": "accept"}
{"text": "They like long walks.", "spans": [{"start": 10, "end": 20, "label": "DRINK"}], "answer": "reject"}
"#;
const TREE: &str = "1\tgit\t_\t_\t_\t_\t0\troot\t_\t_\n2\tpush\t_\t_\t_\t_\t1\taction\t_\t_\n\n";

fn words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

/// The given column of each word, as the model labels the text.
fn column(sandbox: &Sandbox, model: &str, text: &str, column: usize) -> Vec<String> {
    let conllu =
        sandbox.pipe(&["annotate", "--format", "conllu", "--model", model], text).success();
    conllu.lines().filter_map(|line| line.split('\t').nth(column)).map(String::from).collect()
}

#[test]
fn a_tagger_learns_any_labels_and_is_scored() {
    let sandbox = Sandbox::new();
    sandbox.write("commands.txt", COMMANDS.repeat(10));
    assert_eq!(
        sandbox.run(&words("train tagger commands.txt --out models/own.model")).success(),
        "held-out score: 100.00% of 4 tags right\nwrote models/own.model, trained on 20 sentences\n"
    );
    assert_eq!(
        column(&sandbox, "models/own.model", "cargo push origin", 4),
        ["PROGRAM", "ACTION", "TARGET"]
    );
}

#[test]
fn a_recognizer_learns_from_accepted_and_rejected_spans() {
    let sandbox = Sandbox::new();
    sandbox.pipe(&words("train entities - --out drinks.model"), DRINKS).success();
    let marks = |text| column(&sandbox, "drinks.model", text, 9).join(" ");
    assert!(marks("They like green tea .").ends_with("NER=B-DRINK NER=I-DRINK _"));
    assert!(!marks("They like long walks .").contains("NER"));
}

#[test]
fn a_parser_learns_its_own_relations() {
    let sandbox = Sandbox::new();
    sandbox.write("trees.conllu", TREE);
    let report = sandbox
        .run(&words("train parser trees.conllu --dev trees.conllu --out own.model"))
        .success();
    assert!(report.contains("100.00"), "{report}");
    assert_eq!(column(&sandbox, "own.model", "git push", 7), ["root", "action"]);
}

#[test]
fn the_same_data_gives_the_same_model_however_it_was_saved() {
    let sandbox = Sandbox::new();
    let windows = format!("\u{feff}{}", COMMANDS.replace('\n', "\r\n"));
    sandbox.write("plain.txt", COMMANDS);
    sandbox.write(
        "windows.txt",
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    let model = |args: &str| {
        sandbox.run(&words(&format!("train tagger {args} --out m"))).success();
        fs::read(sandbox.path("m")).unwrap()
    };
    assert_eq!(model("plain.txt"), model("windows.txt"));
    assert_ne!(model("plain.txt"), model("plain.txt --seed 1"));
}

#[test]
fn clusters_are_stored_in_the_model() {
    let sandbox = Sandbox::new();
    sandbox.write("data.txt", "tea|DRINK\nale|DRINK\njam|FOOD\nbun|FOOD\n");
    sandbox.write("paths", "00\ttea\n00\tale\n00\trum\n10\tjam\n10\tbun\n10\tfig\n");
    sandbox.run(&words("train tagger data.txt --clusters paths --out m")).success();
    fs::remove_file(sandbox.path("paths")).unwrap();
    assert_eq!(column(&sandbox, "m", "rum\n\nfig", 4), ["DRINK", "FOOD"]);
}

#[test]
fn faults_are_named_and_leave_the_old_model() {
    let sandbox = Sandbox::new();
    sandbox.write("m", "old").write("commands.txt", COMMANDS).write("drinks.jsonl", DRINKS);
    sandbox.write("empty.txt", "\n").write("prose.txt", "Just some plain prose.\n");
    sandbox.write("slip.txt", "git|PROGRAM push|ACTION\ngit|PROGRAM pull\n");
    let report: String = [
        "tagger missing.txt --out m",
        "tagger empty.txt --out m",
        "tagger prose.txt --out m",
        "tagger slip.txt --out m",
        "tagger drinks.jsonl --out m",
        "entities commands.txt --out m",
        "entities drinks.jsonl --tagger m --out other",
        "parser commands.txt --out m",
        "tagger commands.txt --vectors prose.txt --out m",
        "tagger commands.txt --out ./commands.txt",
        "tagger commands.txt --out .",
        "tagger commands.txt --out m --hold-out 10",
    ]
    .map(|args| {
        let outcome = sandbox.run(&words(&format!("train {args}")));
        format!(
            "$ train {args}\n{}: {}\n",
            outcome.code,
            outcome.stderr.lines().next().unwrap_or_default()
        )
    })
    .concat();
    snapshot("train_faults", report);
    assert_eq!(sandbox.read("m"), "old");
}

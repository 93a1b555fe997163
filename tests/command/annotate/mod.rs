//! `wordform annotate`.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::{Value, json};
use wordform_nlp::{Document, Recognizer, Tagger};

use crate::support::{Sandbox, snapshot};

fn annotate(args: &[&str], input: impl AsRef<[u8]>) -> String {
    Sandbox::new().pipe(&[&["annotate"], args].concat(), input).success()
}

fn json_lines(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_table_draws_the_tree() {
    snapshot("annotate_table", annotate(&[], "The old dog slept in Paris.\nIt was\ntired."));
}

#[test]
fn the_table_shows_control_characters_as_escapes() {
    let table = annotate(&[], "Go \u{1b}[2J now.");
    assert!(!table.contains('\u{1b}') && table.contains("\\u{1b}"), "{table}");
}

#[test]
fn conllu_has_trees_and_entities() {
    let output = annotate(&["--format", "conllu"], "Marie Curie visited Paris. She left.");
    assert!(output.contains("\tNER=B-PERSON\n") && output.contains("\tNER=I-PERSON\n"), "{output}");
    let document = Document::from_conllu(&output).unwrap();
    let roots: Vec<_> =
        document.sentences().iter().map(|s| s.root().unwrap().lemma().unwrap()).collect();
    assert_eq!(roots, ["visit", "leave"]);
}

#[test]
fn json_has_a_sentence_a_line_with_offsets_in_the_whole_text() {
    let sentences = json_lines(&annotate(&["--format", "json"], "Olé!\n\nWe like Paris."));
    assert_eq!(sentences.len(), 2);
    assert_eq!(
        sentences[1]["entities"],
        json!([{"text": "Paris", "label": "GPE", "start": 14, "end": 19}])
    );
    assert_eq!(sentences[1]["tokens"][0]["line"], 3);
}

#[test]
fn dot_is_one_graph() {
    snapshot("annotate_dot", annotate(&["--format", "dot"], "She smiled. We left."));
    assert_eq!(annotate(&["--format", "dot"], ""), "digraph {\n}\n");
}

#[test]
fn pretokenized_tokens_are_kept() {
    let output = annotate(
        &["--pretokenized", "--format", "conllu"],
        "It's\tNew York\t. Yes\r\n\r\n#\t_\r\n",
    );
    let document = Document::from_conllu(&output).unwrap();
    let words: Vec<_> = document.sentences().iter().map(|sentence| sentence.words()).collect();
    assert_eq!(words, [vec!["It's", "New York", ". Yes"], vec!["#", "_"]]);
}

#[test]
fn sentences_come_in_input_order() {
    let sentences: Vec<_> =
        (0..1500).map(|n| format!("We saw {n} {}cats.", "big ".repeat(n % 7))).collect();
    let output = annotate(&["--format", "conllu"], sentences.join(" "));
    assert!(output.lines().filter_map(|line| line.strip_prefix("# text = ")).eq(&sentences));
}

#[test]
fn a_paragraph_is_answered_before_the_input_ends() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["annotate", "--format", "json"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"It works.\n\n").unwrap();
    let answer = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(json_lines(&answer)[0]["text"], "It works.");

    // The output is closed now, which is a quiet end. A process that another test is starting
    // may hold it open for a moment, so one more sentence is not always enough.
    while input.write_all(b"It stops.\n\n").is_ok() {}
    assert!(child.wait().unwrap().success());
}

#[test]
fn utf16_reads_as_utf8_does() {
    let text = "The café shut.\r\nWe left.\r\n";
    let utf16: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(annotate(&["--format", "conllu"], utf16), annotate(&["--format", "conllu"], text));
}

#[test]
fn a_model_is_known_by_its_contents() {
    let sandbox = Sandbox::new();
    sandbox.write("a", Recognizer::builtin().as_bytes()).write("b", Tagger::builtin().as_bytes());
    sandbox.write("text.txt", "We like Paris.").write("cut", &Tagger::builtin().as_bytes()[..99]);
    let with = |models: [&str; 2]| {
        sandbox.run(&["annotate", "text.txt", "--model", models[0], "--model", models[1]])
    };
    assert_eq!(with(["a", "b"]).success(), sandbox.run(&["annotate", "text.txt"]).success());
    assert!(with(["b", "b"]).failure(2).contains("b and b are models of the same kind"));
    assert!(with(["a", "cut"]).failure(1).contains("cut: the model file is cut short"));
    assert!(with(["a", "text.txt"]).failure(1).contains("text.txt: not a Wordform model"));
}

#[test]
fn faults_in_the_input_name_it() {
    let sandbox = Sandbox::new();
    assert!(sandbox.run(&["annotate", "missing.txt"]).failure(1).contains("missing.txt"));
    sandbox.write("bad.txt", b"\xef\xbb\xbfFine.\nNot \xff fine.");
    assert!(sandbox.run(&["annotate", "bad.txt"]).failure(1).contains("bad.txt:2: "));
}

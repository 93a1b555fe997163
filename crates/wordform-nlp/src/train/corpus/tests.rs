use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::Format;
use crate::train::Example;

fn read(text: &str) -> Vec<Example> {
    Format::detect(text).expect("a known format").read(text).unwrap()
}

/// Each example's entities, as `LABEL words`, with `not` before those of a rejected one.
fn entities(text: &str) -> Vec<String> {
    let describe = |example: &Example| {
        let entities = example
            .entities()
            .map(|(span, label)| format!("{label} {}", example.words()[span].join(" ")));
        format!(
            "{}{}",
            if example.is_rejected() { "not " } else { "" },
            entities.collect::<Vec<_>>().join(", ")
        )
    };
    read(text).iter().map(describe).collect()
}

#[test]
fn every_scheme_and_layout_marks_the_same_spans() {
    for text in [
        "Ada B-PER\nKing I-PER\nBob B-PER\nin O\nRome B-LOC\n",
        "Ada I-PER\nKing I-PER\nBob B-PER\nin O\nRome I-LOC\n",
        "Ada B-PER\nKing E-PER\nBob S-PER\nin O\nRome S-LOC",
        "\u{feff}Ada\tB-PER\r\nKing\tL-PER\r\nBob\tU-PER\r\nin\tO\r\nRome\tU-LOC\r\n\r\n\r\n",
        "-DOCSTART- -X- O O\n\nAda NNP B-NP B-PER\nKing NNP I-NP I-PER\nBob NNP B-NP B-PER\nin IN B-PP O\nRome NNP B-NP B-LOC\n",
        "# id = 1\n1\tAda\tB-PER\t-\n2\tKing\tI-PER\t-\n3\tBob\tB-PER\t-\n4\tin\tO\t-\n5\tRome\tB-LOC\t-\n",
        "Ada|B-PER King|I-PER Bob|B-PER in|O Rome|B-LOC",
    ] {
        assert_eq!(entities(text), ["PER Ada King, PER Bob, LOC Rome"], "{text}");
    }
}

#[test]
fn a_hashtag_is_a_word_and_not_a_comment() {
    assert_eq!(read("# a comment here\n#rust O\nrocks O\n")[0].words(), ["#rust", "rocks"]);
}

#[test]
fn tags_come_from_three_formats() {
    let conllu = "1\ta|b\t_\tSYM\tX1\t_\t_\t_\t_\tNER=B-CODE\n2\tc\t_\tNOUN\tX2\t_\t_\t_\t_\t_\n";
    for text in ["a|b|X1 c|X2\n", "c0\tX0\nc1\tX0\n\na|b\tX1\nc\tX2\n", conllu] {
        let example = read(text).pop().unwrap();
        assert_eq!((example.words(), example.tags()), (vec!["a|b", "c"], Some(vec!["X1", "X2"])));
    }
    assert_eq!(entities(conllu), ["CODE a|b"]);
}

#[test]
fn spans_count_characters_and_may_cut_a_token() {
    let line = r#"{"text": "🙂 Café on iPhone12 ", "spans": [{"start": 1, "end": 7, "label": "A"}, {"start": 10.0, "end": "16", "label": "B "}]}"#;
    assert_eq!(entities(line), ["A Café, B iPhone"]);
}

#[test]
fn answers_about_one_text_are_merged() {
    let line = |span: &str, answer: &str| {
        format!(r#"{{"text": "tea or jam", "spans": [{span}], "answer": "{answer}"}}"#)
    };
    let text = [
        line(r#"{"start": 0, "end": 3, "label": "DRINK"}"#, "accept"),
        line(r#"{"start": 7, "end": 10, "label": "DRINK"}"#, "reject"),
        line(r#"{"start": 4, "end": 6, "label": "DRINK"}"#, "ignore"),
        line(
            r#"{"start": 7, "end": 10, "label": "FOOD"}, {"start": 0, "end": 3, "label": "FOOD", "answer": "reject"}"#,
            "accept",
        ),
    ];
    assert_eq!(
        entities(&text.join("\n")),
        ["DRINK tea, FOOD jam", "not DRINK jam", "not FOOD tea"]
    );
}

#[test]
fn faults_give_their_line_and_cause() {
    let json = |spans: &str| format!("\n{{\"text\": \"green tea\", \"spans\": [{spans}]}}");
    let span =
        |start: usize, end: usize| format!(r#"{{"start": {start}, "end": {end}, "label": "X"}}"#);
    for (format, text, message) in [
        (Format::Tagged, "a|DT\ncat".into(), "expected word|TAG, found `cat`"),
        (Format::Iob, "a O\ncat\n".into(), "expected a word and its label, found `cat`"),
        (
            Format::Iob,
            "a O\nNew York B-LOC\n".into(),
            "expected 2 columns like the first word, found 3",
        ),
        (Format::Iob, "a O\ncat 0\nsat O".into(), "expected O, B-LABEL or I-LABEL, found `0`"),
        (
            Format::JsonLines,
            json(&span(6, 10)),
            "the span 6..10 does not lie within the text's 9 characters",
        ),
        (
            Format::JsonLines,
            json(&[span(0, 9), span(6, 9)].join(",")),
            "the spans `green tea` and `tea` overlap",
        ),
        (
            Format::JsonLines,
            json(r#"{"start": 0, "end": 4, "label": "X", "text": "green"}"#),
            "covers `gree`, not `green`",
        ),
        (Format::JsonLines, json(r#"{"start": 0.5}"#), "expected a whole number, found `0.5`"),
        (Format::JsonLines, "\n[{\"text\": \"tea\"}]".into(), "found an array"),
        (Format::JsonLines, json(r#"{"start": 0, "end": 4}"#), "missing field `label` at column"),
        (
            Format::JsonLines,
            "\n{\"text\": \"tea\", \"label\": [[0, 3, \"X\"]]}".into(),
            "must be under `spans`",
        ),
    ] {
        let error = format.read(&text).unwrap_err().to_string();
        assert!(error.starts_with("line 2: ") && error.contains(message), "{error}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn whatever_is_read_can_be_trained_on(text in "(é|1|#|O|B-X|I-Y|L-X|\\||[ \t\n]|\n\n| O\n){0,30}") {
        for format in [Format::Conllu, Format::Iob, Format::Tagged].into_iter().chain(Format::detect(&text)) {
            prop_assert!(format.read(&text).iter().flatten().all(|example| example.fault().is_none()));
        }
    }

    #[test]
    fn a_span_keeps_its_text(text in "[aé. ']{1,12}", start in 0..12_usize, length in 1..6_usize) {
        let line = serde_json::json!({"text": text, "spans": [{"start": start, "end": start + length, "label": "X"}]});
        if let Ok(examples) = Format::JsonLines.read(&line.to_string()) {
            let wanted: String = text.chars().skip(start).take(length).filter(|&c| c != ' ').collect();
            prop_assert_eq!(examples[0].words()[examples[0].entities[0].0.clone()].concat(), wanted);
        }
    }
}

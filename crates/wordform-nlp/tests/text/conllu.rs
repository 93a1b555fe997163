use wordform_nlp::{Document, ErrorKind, Pipeline, Stages};

const MIXED: &str = include_str!("../data/mixed.conllu");

/// A file from rows of `ID HEAD`.
fn rows(rows: &[&str]) -> String {
    let line = |row: &&str| {
        let (id, head) = row.split_once(' ').unwrap();
        format!("{id}\tw\t_\t_\t_\t_\t{head}\t_\t_\t_\n")
    };
    rows.iter().map(line).collect()
}

#[test]
fn every_line_comes_back() {
    assert_eq!(Document::from_conllu(MIXED).unwrap().to_conllu(), MIXED);
}

#[test]
fn windows_files_read_the_same() {
    let windows = format!("\u{feff}{}", MIXED.trim_end().replace('\n', "\r\n"));
    assert_eq!(Document::from_conllu(&windows), Document::from_conllu(MIXED));
}

#[test]
fn words_are_placed_in_the_text() {
    let document = Document::from_conllu(MIXED).unwrap();
    assert_eq!(document.text(), "Vamos al mar, no can't.\nNew York_");
    let places: Vec<_> =
        document.tokens().map(|t| (t.text(), &document.text()[t.span()])).collect();
    assert_eq!(places[1..3], [("a", "al"), ("el", "al")]);
    assert_eq!(places[6..8], [("ca", "ca"), ("n't", "n't")]);
    assert_eq!(places[9], ("New York", "New York"));
    assert_eq!(
        document.entities().map(|e| (e.text(), e.label())).collect::<Vec<_>>(),
        [("mar", "GPE")]
    );
}

#[test]
fn crossing_arcs_are_not_projective() {
    let is_projective =
        |file: &str| Document::from_conllu(file).unwrap().sentences()[0].is_projective();
    assert!(!is_projective(MIXED));
    assert!(!is_projective(&rows(&["1 3", "2 0", "3 2"])));
    assert!(is_projective(&rows(&["1 2", "2 0", "3 2"])));
}

#[test]
fn faults_name_their_line() {
    for (file, message) in [
        (rows(&["1 0", "3 1"]), "line 2: expected ID 2, found `3`"),
        (rows(&["1 0", "2 7"]), "line 2: HEAD is 7, but the last word is 2"),
        (rows(&["1 x"]), "line 1: HEAD must be a number or `_`, not `x`"),
        (rows(&["1 "]), "line 1: HEAD is empty; write `_` for no value"),
        (rows(&["1 0", "2 3", "3 2"]), "line 2: this word's heads go round in a cycle"),
        (rows(&["1-2 _", "1 0"]), "line 1: the range runs past the last word"),
        ("1 w _ _ _ _ 0 _ _ _".to_owned(), "line 1: expected 10 columns split by tabs, found 1"),
    ] {
        let error = Document::from_conllu(&file).unwrap_err();
        assert_eq!((error.kind(), error.to_string().as_str()), (ErrorKind::Data, message));
    }
}

#[test]
fn a_very_deep_tree_is_walked() {
    let chain: String = (1..=50_000).map(|id| rows(&[&format!("{id} {}", id - 1)])).collect();
    let document = Document::from_conllu(&chain).unwrap();
    let sentence = &document.sentences()[0];
    assert_eq!(sentence.root().unwrap().subtree().len(), 50_000);
    assert!(sentence.is_projective());
}

#[test]
fn line_breaks_in_a_sentence_do_not_break_the_file() {
    let document = Pipeline::new().only(Stages::TOKENS).annotate("Go\tto\r\nbed.");
    assert!(document.to_conllu().starts_with("# text = Go to bed.\n1\tGo\t_\t"));
}

#[test]
fn annotating_a_read_sentence_replaces_only_what_was_found() {
    let line = |id, word, misc| format!("{id}\t{word}\t_\t_\t_\tA=b\t_\t_\t_\t{misc}\n");
    let file = line(1, "We", "NER=B-ORG") + &line(2, "visited", "_") + &line(3, "Paris", "Lang=fr");
    let mut sentence = Document::from_conllu(&file).unwrap().into_iter().next().unwrap();
    Pipeline::new().only(Stages::ENTITIES).annotate_sentence(&mut sentence);
    let conllu = sentence.to_conllu();
    assert!(conllu.starts_with("1\tWe\t_\tPRON\tPRP\tA=b\t_\t_\t_\t_\n"), "{conllu}");
    assert!(conllu.ends_with("\tNER=B-GPE|Lang=fr\n\n"), "{conllu}");
}

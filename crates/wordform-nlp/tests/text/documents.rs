use wordform_nlp::{Pipeline, Sentence, Stages, TokenKind};

fn bare(words: &[&str]) -> Sentence<'static> {
    Pipeline::new().only(Stages::TOKENS).annotate_words(words)
}

#[test]
fn kinds() {
    for (kind, words) in [
        (TokenKind::Word, &["cat", "n't", "B2", "#tag", "notes.txt", "e.g."][..]),
        (TokenKind::Number, &["7", "1,200.50", "3/4", "1.2.10", "25:61", "13/13/2031", "½"]),
        (TokenKind::Date, &["2031-05-17", "5/17/31", "17.05.2031"]),
        (TokenKind::Time, &["9:05", "23:59:59"]),
        (TokenKind::Url, &["https://example.com/a", "www.example.xx", "example.org"]),
        (TokenKind::Email, &["jo@example.com"]),
        (TokenKind::Punctuation, &[".", "?!", "--", "“", "—", ")"]),
        (TokenKind::Symbol, &["$", "+", ":)", ":D", "🎉"]),
    ] {
        for token in bare(words).tokens() {
            assert_eq!(token.kind(), kind, "{token}");
        }
    }
}

#[test]
fn positions_count_characters_and_every_line_ending() {
    let document = Pipeline::new().only(Stages::TOKENS).annotate("é à\r\nb\rc\n\n  d");
    let places: Vec<_> =
        document.tokens().map(|t| (t.char_span().start, t.line(), t.column())).collect();
    assert_eq!(places, [(0, 1, 1), (2, 1, 3), (5, 2, 1), (7, 3, 1), (12, 5, 3)]);
}

#[test]
fn decomposed_accents_and_curly_apostrophes_work_like_plain_ones() {
    let sentence = bare(&["Cafe\u{301}", "n’t"]);
    let cafe = sentence.token(0).unwrap();
    assert_eq!(cafe.shape(), "Xxxx");
    assert!(cafe.is_alphabetic() && cafe.is_title_case());
    assert!(sentence.token(1).unwrap().is_stop_word());
}

#[test]
fn graphviz_labels_stay_text() {
    let dot = bare(&["\"];x", "\\N", "&lt;"]).to_dot();
    for label in [r#"[label="\"];x"]"#, r#"[label="\\N"]"#, r#"[label="&amp;lt;"]"#] {
        assert!(dot.contains(label), "{dot}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn json_has_offsets_in_characters() {
    let document = Pipeline::new().only(Stages::TOKENS).annotate("Olé! Go");
    let expected = serde_json::json!({
        "text": "Go", "start": 5, "end": 7, "entities": [],
        "tokens": [{
            "id": 1, "text": "Go", "tag": null, "upos": null, "lemma": null, "entity": null, "head": null,
            "relation": null, "kind": "word", "start": 5, "end": 7, "line": 1, "column": 6,
        }],
    });
    assert_eq!(serde_json::to_value(&document).unwrap()["sentences"][1], expected);
}

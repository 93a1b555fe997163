//! CoNLL-U that is read can be written and read again, and its trees can be walked.

#![no_main]

use wordform_nlp::Document;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(document) = Document::from_conllu(text) else { return };
    let written = document.to_conllu();
    assert_eq!(Document::from_conllu(&written).unwrap().to_conllu(), written);
    for token in document.tokens() {
        assert!(token.subtree().count() + token.ancestors().count() <= text.len());
    }
});

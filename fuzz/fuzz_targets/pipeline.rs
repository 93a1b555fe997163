//! Every later stage takes whatever the tokenizer makes of a text.

#![no_main]

use wordform_nlp::Pipeline;

libfuzzer_sys::fuzz_target!(|text: &str| {
    Pipeline::new().annotate(text).to_conllu();
    wordform_nlp::agree(text, 1);
    wordform_nlp::agree(text, 2);
    wordform_nlp::fix_articles(text);
});

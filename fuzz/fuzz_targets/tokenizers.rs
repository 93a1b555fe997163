//! Tokens hold every visible character of the text, and the later stages take them.

#![no_main]

use wordform_nlp::Pipeline;
use wordform_nlp::split::{
    Splitter, Tokenizer, TreebankTokenizer, WordPunctTokenizer, WordTokenizer,
};

libfuzzer_sys::fuzz_target!(|text: &str| {
    wordform_fuzz::assert_covers(&Tokenizer::new(), text);
    wordform_fuzz::assert_covers(&TreebankTokenizer::new(), text);
    wordform_fuzz::assert_covers(&WordPunctTokenizer::new(), text);
    WordTokenizer::new().split(text);
    Pipeline::new().annotate(text).to_conllu();
    wordform_nlp::agree(text, 1);
    wordform_nlp::agree(text, 2);
    wordform_nlp::fix_articles(text);
});

//! Tokens hold every visible character of the text.

#![no_main]

use wordform_nlp::split::{
    Splitter, Tokenizer, TreebankTokenizer, WordPunctTokenizer, WordTokenizer,
};

libfuzzer_sys::fuzz_target!(|text: &str| {
    wordform_fuzz::assert_covers(&Tokenizer::new(), text);
    wordform_fuzz::assert_covers(&TreebankTokenizer::new(), text);
    wordform_fuzz::assert_covers(&WordPunctTokenizer::new(), text);
    WordTokenizer::new().split(text);
});

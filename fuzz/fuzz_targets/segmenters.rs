//! Sentences and paragraphs hold every visible character of the text, in order.

#![no_main]

use wordform_nlp::split::{Language, ParagraphSplitter, PunktSegmenter, Segmenter};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for language in [Language::English, Language::Spanish, Language::French] {
        wordform_fuzz::assert_covers(&Segmenter::for_language(language), text);
    }
    wordform_fuzz::assert_covers(&PunktSegmenter::learn(text), text);
    wordform_fuzz::assert_covers(&ParagraphSplitter::new(), text);
});

//! Words that read as a number give words that read as the same number.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = wordform::is_ordinal(&wordform::word_to_ordinal(&wordform::ordinal_to_cardinal(text)));
    let Ok(number) = wordform::words_to_number(text) else { return };
    let Ok(words) = wordform::number_to_words(&number) else { return };
    let again = wordform::words_to_number(&words.to_string()).unwrap();
    assert_eq!(again.to_string(), number.to_string());
});

//! A text that reads as a number reads back from its own digits, and every filter takes it.

#![no_main]

use wordform::Number;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = wordform::from_roman(text);
    let _ = wordform::currency_to_words(text).map(|words| words.to_string());
    let Ok(number) = text.parse::<Number>() else { return };
    let digits = number.to_string();
    assert_eq!(digits.parse::<Number>().unwrap().to_string(), digits);
    let grouped = wordform::format_number(&number).unwrap().to_string();
    assert_eq!(grouped.parse::<Number>().unwrap().to_string(), digits);
    let _ = wordform::ordinal(&number).map(|text| text.to_string());
    let _ = wordform::compact_number(&number).map(|text| text.to_string());
    let _ = wordform::year_to_words(&number).map(|words| words.to_string());
    for lang in ["en", "en-IN", "es", "zh", "hi", "ar", "pt", "fr", "de", "ru"] {
        let options = wordform::NumberOptions::new().lang(lang.parse().unwrap());
        let _ = options.number_to_words(&number).map(|words| words.to_string());
        let _ = options.ordinal_word(&number).map(|words| words.to_string());
    }
});

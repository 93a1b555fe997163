use wordform::{an, article};

use crate::check;

#[track_caller]
fn check_all(expected: &str, phrases: &str) {
    let faults: Vec<_> =
        phrases.split(';').map(str::trim).filter(|p| article(p) != expected).collect();
    assert!(faults.is_empty(), "these should take `{expected}`: {faults:?}");
}

#[test]
fn words_go_by_sound() {
    check_all(
        "an",
        "hour; honorable; heir; umbrella; uninstall; unidentified; onerous; yttrium; éclair",
    );
    check_all(
        "a",
        "house; user; unit; unicode; unidirectional; European; ewe; one-off; xylophone; llama",
    );
}

#[test]
fn letters_and_acronyms() {
    check_all(
        "an",
        "F; x-ray; FBI; LED; SUV; NYPD; HTTPServer; SQLite; mRNA; html; llm; f64; S3; HOUR",
    );
    check_all(
        "a",
        "U-turn; URL; UCLA; U.S.; NASA; RAM; SAML; RESTful; SaaS; uuid; u8; FILE; McCoy; Mr.",
    );
}

#[test]
fn numbers_are_read_aloud() {
    check_all("an", "8; 80th; 11; 18.5; 1800s; 11,000; 18000; $8 fee; 11:30 train");
    check_all("a", "1; 0; 110; 183; 1,100; 110000; -8; .8; #8");
}

#[test]
fn marks_are_skipped_unless_said() {
    check_all("an", "\"odd\" one; (optional) step; ‘hour’; @mention; α particle; *");
    check_all("a", ".env file; \"user\"; %");
}

#[test]
fn an_article_already_there_is_corrected() {
    check(
        an,
        "a apple > an apple; an cat > a cat; An user > A user; A grade > an A grade; a > an a",
    );
    assert_eq!([an(""), an(" "), an(" egg ")], ["", " ", " an egg "]);
}

#[test]
fn capitals_that_can_be_said_are() {
    check_all("a", "NIC; SAN; XAML; REPL; HIPAA");
    check_all("an", "HIV; HEVC; MIT; SEO; NVMe drive; NAACP");
}

#[test]
fn a_word_with_two_readings_is_disputed() {
    let inflector = wordform::Inflector::new();
    for phrase in ["SQLite", "MIDX file", "std::fs", "&str", "slist", "UsState", "historic", "0.3"]
    {
        assert_eq!(inflector.undisputed_article(phrase), None, "{phrase}");
    }
    for phrase in
        ["hour", "user", "URL", "HTTP call", "unsafe block", "8 GB", "apple", "frobnicator"]
    {
        assert_eq!(inflector.undisputed_article(phrase), Some(article(phrase)), "{phrase}");
    }
    let own = inflector.to_builder().a_word("SQL").build();
    assert_eq!(own.undisputed_article("SQL query"), Some("a"));
}

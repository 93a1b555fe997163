//! `agree`, `fix_articles` and `noun_phrases`.

#![cfg(feature = "parser")]

use std::borrow::Cow;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use wordform::{Classical, Inflector};
use wordform_nlp::{Pipeline, agree, fix_articles, noun_phrases};

/// One side of each `{singular|plural}` in a message.
fn side(message: &str, side: usize) -> String {
    let parts = message.split(['{', '}']).enumerate();
    parts
        .map(|(at, part)| if at % 2 == 1 { part.split('|').nth(side).unwrap() } else { part })
        .collect()
}

/// The share of a file's messages that come out exactly right in every way asked.
fn score(name: &str, file: &str) -> f64 {
    let lines = file.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let (mut right, mut all) = (0, 0);
    for (asked, message) in lines.map(|line| line.split_once(' ').unwrap()) {
        let (one, many) = (side(message, 0), side(message, 1));
        let trials = [(&one, 3, &many), (&many, 1, &one), (&one, 1, &one), (&many, 3, &many)];
        let trials = match asked {
            ">" => &trials[..1],
            "<" => &trials[1..2],
            _ => &trials[..],
        };
        match trials.iter().find(|(input, count, wanted)| agree(input, *count) != **wanted) {
            Some((input, count, _)) => println!("{input} ({count}) gave {}", agree(input, *count)),
            None => right += 1,
        }
        all += 1;
    }
    println!("{name}: {right} of {all}");
    f64::from(right) / f64::from(all)
}

#[test]
fn held_out_messages_agree() {
    assert!(score("held out", include_str!("data/agree-held-out.txt")) >= 0.95);
}

#[test]
fn tuning_messages_agree() {
    assert!(score("tuning", include_str!("data/agree-tuning.txt")) >= 0.98);
}

#[test]
fn zero_is_plural_unless_it_is_classical() {
    assert_eq!(agree("The file is open.", 0), "The files are open.");
    assert_eq!(agree("The files are open.", -1), "The file is open.");
    let inflector = Inflector::builder().classical_switch(Classical::Zero, true).build();
    let pipeline = Pipeline::builder().inflector(inflector).build();
    assert_eq!(pipeline.agree("The files are open.", 0), "The file is open.");
}

#[test]
fn a_projects_uncountable_noun_stays() {
    let inflector = Inflector::builder().uncountable("telemetry").build();
    let pipeline = Pipeline::builder().inflector(inflector).build();
    assert_eq!(pipeline.agree("The telemetry is off.", 2), "The telemetry is off.");
}

#[test]
fn white_space_and_placeholders_stay() {
    let text = "\t The file\r\nis open.\n\nThe job  ends. ";
    assert_eq!(agree(text, 2), "\t The files\r\nare open.\n\nThe jobs  end. ");
    assert_eq!(agree("{count} files were sent to {name}.", 1), "{count} file was sent to {name}.");
    assert_eq!(agree("A cafe\u{301} is open.", 2), "Cafe\u{301}s are open.");
}

#[test]
fn a_verb_that_disagrees_is_mended() {
    assert_eq!(agree("The files is open.", 2), "The files are open.");
    assert_eq!(agree("The files is open.", 1), "The file is open.");
}

#[test]
fn an_unchanged_text_is_borrowed() {
    assert!(matches!(agree("The file is open.", 1), Cow::Borrowed(_)));
    assert!(matches!(agree("", 2), Cow::Borrowed("")));
    assert!(matches!(fix_articles("An hour."), Cow::Borrowed(_)));
}

#[test]
fn a_sentence_may_have_128_words() {
    let sentence = |words: usize| format!("The file is {}old.", "very ".repeat(words - 5));
    assert!(agree(&sentence(128), 2).starts_with("The files are very"));
    assert_eq!(agree(&sentence(129), 2), sentence(129));
}

#[test]
fn articles_are_corrected() {
    for (text, wanted) in [
        ("a hour, an user and a API key", "an hour, a user and an API key"),
        ("A apple fell. An pear didn't.", "An apple fell. A pear didn't."),
        ("Warning: A error (a 8 GB one)", "Warning: An error (an 8 GB one)"),
        ("It is a \"old\" idea, a *odd* one.", "It is an \"old\" idea, an *odd* one."),
        ("a <b>error</b> in a `if` block", "an <b>error</b> in an `if` block"),
        ("a in-memory table and a\nupdate", "an in-memory table and an\nupdate"),
        ("Buy A Umbrella", "Buy An Umbrella"),
        ("A ERROR IN AN USER FILE", "AN ERROR IN A USER FILE"),
        ("He said, \"A owl!\"", "He said, \"An owl!\""),
        ("a IT team with a A grade", "an IT team with an A grade"),
    ] {
        assert_eq!(fix_articles(text), wanted);
    }
}

#[test]
fn letters_and_code_are_not_articles() {
    for text in [
        "Plan A is fine, and vitamin A intake is up.",
        "A and B are equal if a is odd or a exceeds b.",
        "Type A Employees",
        "Ask Mr. A about it, or An Nguyen.",
        "Q&A events at 9 a.m. in sea areas, (a) apples, a = 1",
        "Run `ls a out` now.",
        "```\nlet a = a else\ncp a out.txt\n```",
        "Pick a\n\nOther things",
        "à a",
    ] {
        assert_eq!(fix_articles(text), text);
    }
}

#[test]
fn noun_phrases_are_whole_and_in_order() {
    let text = "Barack Obama signed the new tax law. His two daughters sat in a very small room.";
    let wanted = ["Barack Obama", "the new tax law", "His two daughters", "a very small room"];
    assert_eq!(noun_phrases(text), wanted);
    assert_eq!(noun_phrases("There is a dog that barks."), ["a dog"]);
    assert!(noun_phrases(" ").is_empty());
}

/// Each word that `agree` may change, with its other forms.
const FORMS: [&[&str]; 12] = [
    &["old", "olds"],
    &["file", "files"],
    &["test", "tests"],
    &["run", "runs"],
    &["child", "children"],
    &["is", "are"],
    &["was", "were"],
    &["has", "have"],
    &["doesn't", "don't"],
    &["this", "these"],
    &["that", "those"],
    &["fail", "fails"],
];
const FIXED: [&str; 13] =
    ["the", "a", "an", "there", "who", "and", "of", "will", "not", "it", ",", "deleted", "your"];

fn message() -> impl Strategy<Value = String> {
    let words: Vec<_> = FORMS.concat().into_iter().chain(FIXED).collect();
    let opening =
        prop::sample::select(vec!["", "The file ", "Old tests ", "There is a ", "Are the "]);
    let ending = prop::sample::select(vec!["", ".", "?"]);
    (opening, prop::collection::vec(prop::sample::select(words), 1..9), ending)
        .prop_map(|(opening, words, ending)| format!("{opening}{}{ending}", words.join(" ")))
}

/// A message without its articles, its capitals and its number.
fn skeleton(message: &str) -> Vec<String> {
    let spaced = message.to_lowercase().replace('.', " .").replace('?', " ?");
    let base =
        |word| FORMS.iter().find(|forms| forms.contains(&word)).map_or(word, |forms| forms[0]);
    spaced
        .split(' ')
        .filter(|word| !matches!(*word, "a" | "an"))
        .map(|word| base(word).to_owned())
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::with_cases(400)
    })]

    #[test]
    fn agree_changes_only_number_and_only_once(message in message(), count in 1..3) {
        let once = agree(&message, count);
        prop_assert_eq!(skeleton(&once), skeleton(&message));
        prop_assert_eq!(&agree(&once, count), &once);
    }

    #[test]
    fn fix_articles_changes_only_an_n_and_only_once(text in "(a |an |A |AN |hour|user|OWL|[ .`\"\n<>é]){0,12}") {
        let once = fix_articles(&text);
        prop_assert_eq!(once.replace(['n', 'N'], ""), text.replace(['n', 'N'], ""));
        prop_assert_eq!(&fix_articles(&once), &once);
    }

    #[test]
    fn no_text_panics(text in "(The |A |file|s | is| are|'s|%s|[-\"'`“”‘’<>{}*().,:? \n]|\\PC){0,20}") {
        let marks = |text: &str| text.chars().filter(|c| "<>{}*().,:?".contains(*c)).count();
        for changed in [agree(&text, 1), agree(&text, 2), fix_articles(&text)] {
            prop_assert_eq!(marks(&changed), marks(&text));
        }
        let phrases = noun_phrases(&text);
        prop_assert!(phrases.is_sorted_by(|a, b| a.as_bytes().as_ptr_range().end <= b.as_ptr()));
    }
}

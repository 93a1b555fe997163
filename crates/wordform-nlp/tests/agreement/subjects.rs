//! `agree` where the count is about the subject, and `noun_phrases`.

use std::borrow::Cow;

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
    assert!(score("held out", include_str!("../data/agree-held-out.txt")) >= 0.95);
}

#[test]
fn tuning_messages_agree() {
    assert!(score("tuning", include_str!("../data/agree-tuning.txt")) >= 0.98);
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
fn noun_phrases_are_whole_and_in_order() {
    let text = "Barack Obama signed the new tax law. His two daughters sat in a very small room.";
    let wanted = ["Barack Obama", "the new tax law", "His two daughters", "a very small room"];
    assert_eq!(noun_phrases(text), wanted);
    assert_eq!(noun_phrases("There is a dog that barks."), ["a dog"]);
    assert!(noun_phrases(" ").is_empty());
}

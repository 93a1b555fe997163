//! What holds for any text.

use std::borrow::Cow;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use wordform_nlp::{AgreeOptions, Pipeline, agree, agree_numbers, fix_articles, noun_phrases};

/// Each word that `agree` may change, with its other forms.
const FORMS: [&[&str]; 13] = [
    &["it", "they", "them"],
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
const FIXED: [&str; 12] =
    ["the", "a", "an", "there", "who", "and", "of", "will", "not", ",", "deleted", "your"];

const PLACEHOLDERS: [&str; 14] = [
    "%d",
    "%lu",
    "%'d",
    "%-5.2f",
    "%1$s",
    "%(files)s",
    "%1",
    "{}",
    "{0}",
    "${n}",
    "{{ n }}",
    "%{count}",
    "{n, plural, one {# file is} other {# files are}}",
    "{{ \"1 files. 2 test\" }}",
];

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

    #[test]
    fn a_placeholder_is_never_damaged(
        opening in prop::sample::select(vec!["", "Sent ", "There are ", "The file has ", "A ", "in "]),
        slot in prop::sample::select(PLACEHOLDERS.to_vec()),
        rest in message(),
        count in 1..3,
    ) {
        let text = format!("{opening}{slot} {rest}");
        for changed in [agree(&text, count), agree_numbers(&text)] {
            prop_assert!(changed.contains(&format!("{slot} ")), "{changed}");
        }
    }

    #[test]
    fn numbers_change_only_number(first in message(), n in 0..4, second in message()) {
        let text = format!("{first} {n} {second}");
        let once = agree_numbers(&text);
        prop_assert_eq!(skeleton(&once), skeleton(&text));
        prop_assert!(once.contains(&format!(" {n} ")), "{once}");
    }

    #[test]
    fn a_text_with_no_number_is_left_alone(text in message()) {
        prop_assert_eq!(agree_numbers(&text), &*text);
    }

    #[test]
    fn no_mix_of_counts_and_marks_panics(
        text in "(1|3|20|2024|one|two|hundred|and|or|of|more|it|they|'s|is|n't|there|that|file|s|\\(s\\)|%d|%1\\$|\\{n\\}|<b>|<td>|</?code>|general|old|[-–/x:~_&`\"'+#$.,?()\n\t]| | | | | |\\PC){0,24}",
    ) {
        let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
        let options = AgreeOptions::new().count(3).noun("file");
        let named = Pipeline::new().agree_with(&text, &options).unwrap_or(Cow::Borrowed(&text));
        for changed in [agree(&text, 1), agree(&text, 3), agree_numbers(&text), named] {
            prop_assert_eq!(digits(&changed), digits(&text));
        }
    }
}

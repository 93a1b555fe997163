use std::borrow::Cow;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use wordform::*;

type Method = for<'a> fn(&Inflector, &'a str) -> Cow<'a, str>;

const METHODS: [Method; 18] = [
    Inflector::plural,
    Inflector::singular,
    Inflector::plural_noun,
    Inflector::singular_noun,
    Inflector::possessive,
    Inflector::an,
    Inflector::past_tense,
    Inflector::past_participle,
    Inflector::present_participle,
    Inflector::third_person,
    Inflector::future_tense,
    Inflector::base_form,
    Inflector::plural_verb,
    Inflector::plural_adj,
    Inflector::comparative,
    Inflector::superlative,
    Inflector::base_adjective,
    Inflector::adverb,
];

fn inflectors() -> [Inflector; 3] {
    let own = Inflector::builder()
        .classical(true)
        .dialect(Dialect::Gb)
        .noun("İß", "ǅ's")
        .noun("a", "")
        .uncountable("s")
        .verb(VerbForms::new("é").past_tense(""))
        .adjective(AdjectiveForms::new("a").comparative("É").plural("s"))
        .an_word("ß");
    [Inflector::new(), own.build(), Inflector::builder().rules(Rules::Rails).build()]
}

/// Texts made of the pieces that the rules look for.
const AWKWARD: &str = "(a|s|S|es|ies|man|Men|ed|ing|er|of|in|the|be|go|I|oxen|n't|login|v2|8|É|é|İ|ß|ǅ|猫|\
                       \u{301}|ʼ|’|'|[-_. (]){0,8}";

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_text_panics_or_loses_its_white_space(text in prop_oneof![AWKWARD, "\\PC{0,12}"]) {
        let padded = format!("\t{text}\n");
        for inflector in inflectors() {
            for method in METHODS {
                method(&inflector, &text);
                let got = method(&inflector, &padded);
                prop_assert!(got.starts_with('\t') && got.ends_with('\n'), "{got:?}");
            }
            prop_assert!(!(inflector.is_plural(&text) && inflector.is_singular(&text)));
            inflector.is_participle(&text);
            prop_assert_eq!(inflector.compare(&text, &text), Comparison::Equal);
        }
        prop_assert!(count_syllables(&text) <= 3 * text.len());
    }

    #[test]
    fn a_second_call_changes_nothing(word in "([bdfglmprt][aeo]){2,4}(|n|y|x|ch|ss|man|knife)") {
        for function in [plural, singular, possessive, an, comparative, future_tense] {
            let once = function(&word);
            prop_assert_eq!(function(&once), &*once);
        }
    }

    #[test]
    fn every_way_of_writing_a_word_gets_the_same_ending(word in "[a-z]{1,20}(|s|y|ch|man|ies|ed)") {
        for function in [plural, singular, past_tense, present_participle, third_person] {
            prop_assert_eq!(function(&format!(" {word} ")).trim().to_owned(), function(&word));
        }
    }
}

#[test]
fn long_texts_are_handled_whole() {
    for piece in ["a", "A", "aB", ".", "'", "a's", "a of ", "\u{301}", "a-", "quickly "] {
        let text = piece.repeat(2_000);
        for method in METHODS {
            assert!(method(&Inflector::new(), &text).len() + 10 > text.len());
        }
    }
}

//! The built-in tagger and entity recogniser.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use wordform_nlp::{Pipeline, Recognizer, Tagger};

fn tags(sentence: &str) -> String {
    let words: Vec<_> = sentence.split(' ').collect();
    Tagger::builtin().tag(&words).iter().map(|tag| tag.tag()).collect::<Vec<_>>().join(" ")
}

fn names(sentence: &str) -> Vec<String> {
    let (words, recognizer) = (sentence.split(' ').collect::<Vec<_>>(), Recognizer::builtin());
    let mentions = recognizer.recognize(&words);
    mentions
        .iter()
        .map(|name| format!("{}: {}", name.label(), words[name.words()].join(" ")))
        .collect()
}

#[test]
fn context_tells_nouns_from_verbs() {
    assert_eq!(tags("The job starts and finishes on time ."), "DT NN VBZ CC VBZ IN NN .");
    assert_eq!(tags("This test fails on Windows ."), "DT NN VBZ IN NNP .");
    assert_eq!(tags("The build servers need a restart ."), "DT NN NNS VBP DT NN .");
    assert_eq!(
        tags("They refuse to permit us to book a room ."),
        "PRP VBP TO VB PRP TO VB DT NN ."
    );
}

#[test]
fn unknown_words_are_tagged_by_their_form() {
    assert_eq!(tags("The florbs were grobbling zarkily ."), "DT NNS VBD VBG RB .");
}

#[test]
fn universal_tags_are_more_than_a_mapping() {
    let tagger = Tagger::builtin();
    let upos = |words: &[&str], at: usize| tagger.tag(words)[at].upos();
    assert_eq!(upos(&["She", "has", "a", "cat", "."], 1), Some("VERB"));
    assert_eq!(upos(&["She", "has", "left", "."], 1), Some("AUX"));
    assert_eq!(upos(&["Wait", "until", "noon", "."], 1), Some("ADP"));
    assert_eq!(upos(&["Wait", "until", "it", "stops", "."], 1), Some("SCONJ"));
}

#[test]
fn interface_messages_are_tagged_well() {
    for file in
        [include_str!("data/messages.tagged"), include_str!("data/messages-held-out.tagged")]
    {
        let is_right = |line: &&str| {
            let items = line.split(' ').map(|item| item.split_once('|').unwrap());
            let (words, wanted): (Vec<_>, Vec<_>) = items.unzip();
            tags(&words.join(" ")) == wanted.join(" ")
        };
        let (right, all) = (file.lines().filter(is_right).count(), file.lines().count());
        println!("{right} of {all} messages have every tag right");
        assert!(right * 5 >= all * 4);
    }
}

#[test]
fn typography_makes_no_difference() {
    let plain = "\" I ca n't find Zo\u{eb} 's ' notes ' ... \" , she said .";
    let typeset = "“ I ca n’t find Zoe\u{308} ’s ‘ notes ’ … ” , she said .";
    assert_eq!(tags(plain), tags(typeset));
    assert!(tags(typeset).starts_with("`` PRP MD RB VB NNP POS `` NNS ''"), "{}", tags(typeset));
}

#[test]
fn finds_people_places_and_organisations() {
    assert_eq!(
        names("President Maria Okafor met the head of the World Bank in Buenos Aires on Monday ."),
        ["PERSON: Maria Okafor", "ORG: World Bank", "GPE: Buenos Aires"]
    );
    assert_eq!(
        names("Lebron James plays basketball in Los Angeles ."),
        ["PERSON: Lebron James", "GPE: Los Angeles"]
    );
    assert_eq!(
        names("She left Quillon Systems Inc. for Google ."),
        ["ORG: Quillon Systems Inc.", "ORG: Google"]
    );
    assert_eq!(names("we moved to chicago last year"), ["GPE: chicago"]);
    assert_eq!(names("Please Read The Following Instructions"), [""; 0]);
}

#[test]
fn firms_are_told_from_software_and_technical_terms() {
    assert_eq!(names("We moved to SQLite at Stripe"), ["ORG: Stripe"]);
    assert_eq!(
        names("Miriam left Cloudflare for Datadog ."),
        ["PERSON: Miriam", "ORG: Cloudflare", "ORG: Datadog"]
    );
    assert_eq!(names("The RFC changes how Kafka and Postgres use TLS ."), [""; 0]);
}

fn labels_in(pipeline: &Pipeline, text: &str, name: &str) -> Vec<String> {
    let document = pipeline.annotate(text);
    let mentions = document.entities().filter(|entity| entity.text() == name);
    mentions.map(|entity| entity.label().into()).collect()
}

#[test]
fn a_name_keeps_its_label_and_short_forms_follow_it() {
    let labels = |text, name| labels_in(&Pipeline::new(), text, name);
    assert_eq!(labels("They flew to Vorlana in May. Vorlana said nothing.", "Vorlana"), ["GPE"; 2]);
    assert_eq!(labels("We met Irving Berlin. Berlin was cold to us.", "Berlin"), ["PERSON"]);
    assert_eq!(labels("We met Irving Berlin. He had a flat in Berlin.", "Berlin"), ["GPE"]);
    assert_eq!(labels("She chairs the Coastal Safety Society. Read the CSS.", "CSS"), ["ORG"]);
    assert_eq!(labels("Read the CSS.", "CSS"), [""; 0]);
    assert_eq!(labels("He joined Harper Inc. last year. Harper pays well.", "Harper"), ["ORG"]);
    let far_apart =
        format!("We met Irving Berlin. {}Berlin is a big city.", "It rained. ".repeat(300));
    assert_eq!(labels(&far_apart, "Berlin"), ["GPE"]);
}

#[test]
fn one_slip_does_not_spread() {
    let talk = "We build it with Rust. ".repeat(20);
    let text = format!("{talk}Yesterday Rust told us a joke. We met Emil Rust. {talk}");
    assert_eq!(labels_in(&Pipeline::new(), &text, "Rust"), [""; 0]);
}

#[test]
fn a_model_of_the_first_format_judges_each_sentence_alone() {
    let old = Recognizer::from_bytes(include_bytes!("data/entities-v1.model").to_vec()).unwrap();
    let pipeline = Pipeline::builder().recognizer(old).build();
    let document = pipeline.annotate("We like green tea. Green Tea is shut. Ask for GT.");
    for sentence in document.sentences() {
        let alone = pipeline.annotate_words(&sentence.words());
        assert!(
            sentence
                .entities()
                .map(|name| name.text())
                .eq(alone.entities().map(|name| name.text()))
        );
    }
    assert_eq!(document.entities().next().unwrap().text(), "green tea");
}

#[test]
fn a_run_past_one_window_keeps_its_offsets() {
    let words = ["We", "flew", "to", "Paris", "in", "the", "spring", "."].repeat(200);
    assert_eq!(Tagger::builtin().tag(&words).len(), 1600);
    let starts: Vec<_> =
        Recognizer::builtin().recognize(&words).iter().map(|name| name.words().start).collect();
    assert_eq!(starts, (3..1600).step_by(8).collect::<Vec<_>>());
}

#[test]
fn the_models_are_sound_and_under_nine_megabytes() {
    let (tagger, recognizer) = (Tagger::builtin(), Recognizer::builtin());
    assert!(tagger.as_bytes().len() + recognizer.as_bytes().len() < 9_000_000);
    // Only this way of opening them checks their checksums.
    Tagger::from_bytes(tagger.as_bytes().to_vec()).unwrap();
    Recognizer::from_bytes(recognizer.as_bytes().to_vec()).unwrap();
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_words_get_tags_and_ordered_names(
        words in prop::collection::vec("\\PC{0,60}|[A-Z][a-z]{2,6}|the|of|,|\u{301}{200}", 0..30),
    ) {
        let words: Vec<_> = words.iter().map(String::as_str).collect();
        let (tagger, recognizer) = (Tagger::builtin(), Recognizer::builtin());
        let tags = tagger.tag(&words);
        prop_assert_eq!(tags.iter().filter_map(|tag| tag.upos()).count(), words.len());
        let mentions = recognizer.recognize_tagged(&words, &tags);
        prop_assert_eq!(&mentions, &recognizer.recognize(&words));
        let mut end = 0;
        for span in mentions.iter().map(|mention| mention.words()) {
            prop_assert!(end <= span.start && span.start < span.end && span.end <= words.len());
            end = span.end;
        }
    }
}

//! Extraction, as a user of the library meets it.

#![cfg(feature = "extract")]

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde::Deserialize;
use wordform_nlp::ErrorKind;
use wordform_nlp::extract::{Extractor, Field, Match, Model};

static ASSISTANT: LazyLock<Extractor> = LazyLock::new(|| Extractor::learn(models()).unwrap());

fn models() -> [Model; 7] {
    let year = || Field::date().format("%Y");
    [
        Model::new("song").samples([
            "play {name} by {artist}",
            "play {name} on {device}",
            "from {artist} play {name}",
        ]),
        Model::new("need").samples(["I need {thing} since {since}"]).field("since", year()),
        Model::new("person").samples(["my name is {name}", "call me {name}"]),
        Model::new("job")
            .samples(["I'm {name}", "I'm {name} since {since}"])
            .field("since", year()),
        Model::new("timer")
            .samples(["set a timer for {length}"])
            .field("length", Field::duration()),
        Model::new("reminder").samples(["remind {who} to {task}"]),
        Model::new("mute").samples(["mute the speaker", "be quiet"]),
    ]
}

fn show(found: &Match) -> String {
    let fields: Vec<_> = found.fields().map(|(name, value)| format!("{name}={value}")).collect();
    format!("{}: {}", found.model(), fields.join("; "))
}

#[track_caller]
fn check(extractor: &Extractor, table: &[(&str, &str)]) {
    let answer = |text| extractor.best(text).unwrap().as_ref().map(show).unwrap_or_default();
    let wrong: Vec<_> = (table.iter())
        .filter(|(text, expected)| answer(text) != *expected)
        .map(|(text, expected)| format!("{text:?} gave {:?}, not {expected:?}", answer(text)))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn chatter_punctuation_and_case_do_not_matter() {
    let blue_train = "song: name=Blue Train; artist=John Coltrane";
    let texts = [
        "play Blue Train by John Coltrane",
        "could you please play Blue Train by John Coltrane??",
        "good evening, would you kindlyyy play Blue Train by John Coltrane ????",
        "PLAY Blue Train BY John Coltrane!",
        "Good morning. Play \"Blue Train\" by John Coltrane, thanks a lot",
        "play Blue Train by John Coltrane if you don't mind",
        "play Blue Train by John Coltrane. It is my favourite",
        "play me Blue Train, by John Coltrane for me please",
        "I want to play something, so play Blue Train by John Coltrane",
    ];
    check(&ASSISTANT, &texts.map(|text| (text, blue_train)));
    check(
        &ASSISTANT,
        &[
            (
                "play blue train by john coltrane please",
                "song: name=blue train; artist=john coltrane",
            ),
            (
                "PLAY BLUE TRAIN BY JOHN COLTRANE PLEASE",
                "song: name=BLUE TRAIN; artist=JOHN COLTRANE",
            ),
            (
                "play Please Please Me by The Beatles",
                "song: name=Please Please Me; artist=The Beatles",
            ),
            ("play Help! by Dr. Dre", "song: name=Help; artist=Dr. Dre"),
            ("play Stand by R.E.M.", "song: name=Stand; artist=R.E.M."),
            (
                "remind me to buy milk, eggs and bread",
                "reminder: who=me; task=buy milk, eggs and bread",
            ),
            ("oh please be quiet!", "mute: "),
        ],
    );
}

#[test]
fn a_limit_word_may_occur_twice() {
    check(
        &ASSISTANT,
        &[
            ("play Stand by Me by Ben E. King", "song: name=Stand by Me; artist=Ben E. King"),
            ("play stand by me by ben e. king", "song: name=stand by me; artist=ben e. king"),
            (
                "play Play That Funky Music by Wild Cherry",
                "song: name=Play That Funky Music; artist=Wild Cherry",
            ),
            ("play Work and Play by Blondie", "song: name=Work and Play; artist=Blondie"),
            ("play Stand-by by Cut", "song: name=Stand-by; artist=Cut"),
            ("remind Bob to go to the shop", "reminder: who=Bob; task=go to the shop"),
            (
                "Well, I cannot sleep, I need a holiday since 2019",
                "need: thing=a holiday; since=2019-01-01",
            ),
        ],
    );
    let artist = Field::string().examples(["Death by Stereo"]);
    let told = Model::new("song").samples(["play {name} by {artist}"]).field("artist", artist);
    check(
        &Extractor::learn([told]).unwrap(),
        &[("play Sow by Death by Stereo", "song: name=Sow; artist=Death by Stereo")],
    );
}

#[test]
fn phrasings_that_no_sample_shows_are_read() {
    check(
        &ASSISTANT,
        &[
            (
                "play Naima by John Coltrane on Sonos",
                "song: name=Naima; artist=John Coltrane; device=Sonos",
            ),
            ("start a timer for ten minutes", "timer: length=PT10M"),
            ("set timer 90 seconds", "timer: length=PT90S"),
            ("set a timer for about 5 minutes", "timer: length=PT5M"),
        ],
    );
}

#[test]
fn unrelated_text_matches_nothing() {
    let texts = [
        "",
        " ?! ",
        "what is the capital of France?",
        "we walked by the river",
        "the children play in the garden",
        "the speaker was late",
        "set a timer for nothing",
        "I need a holiday since forever",
        "replay Naima nearby",
    ];
    check(&ASSISTANT, &texts.map(|text| (text, "")));
}

static OFFICE: LazyLock<Extractor> = LazyLock::new(|| {
    let spending = ["spent {amount} on {item}", "{item} cost {amount}", "{amount} for {item}"];
    Extractor::learn([
        Model::new("ship").samples(["ship {build} to {place}"]),
        Model::new("hold").samples(["never restart {host}"]),
        Model::new("expense").samples(spending).field("amount", Field::float()),
        Model::new("buy")
            .samples(["buy {count} {item}", "can we have {count} {item}"])
            .field("count", Field::int()),
        Model::new("weather").samples(["weather in {city}", "what is the outlook for {city}"]),
    ])
    .unwrap()
});

#[test]
fn a_negation_or_a_question_stops_a_request() {
    let stopped = [
        "don't ship v2 to staging",
        "Please do NOT ship v2 to staging",
        "we shouldn’t ship v2 to staging",
        "never ship v2 to staging",
        "dont ship v2 to staging",
        "no need to ship v2 to staging",
        "ship v2 not to staging",
        "the taxi didn't cost 40",
        "when did we ship v2 to staging?",
        "who bought the ship Argo to Leith",
    ];
    check(&OFFICE, &stopped.map(|text| (text, "")));
    let standing = [
        "don't forget to ship v2 to staging",
        "why don't you ship v2 to staging",
        "why not ship v2 to staging",
        "no, ship v2 to staging",
        "I can't wait so ship v2 to staging",
    ];
    check(&OFFICE, &standing.map(|text| (text, "ship: build=v2; place=staging")));
    check(
        &OFFICE,
        &[
            ("never restart db1", "hold: host=db1"),
            ("tell me the weather in Oslo", "weather: city=Oslo"),
        ],
    );
    check(
        &ASSISTANT,
        &[("play Don't Stop by Fleetwood Mac", "song: name=Don't Stop; artist=Fleetwood Mac")],
    );
}

#[test]
fn each_word_that_is_thrown_away_lowers_confidence() {
    let texts = [
        "buy 3 pens",
        "please buy 3 pens",
        "maybe buy 3 pens",
        "maybe later buy 3 pens",
        "maybe later buy roughly 3 pens",
    ];
    let confidences = texts.map(|text| OFFICE.best(text).unwrap().unwrap().confidence());
    assert!(confidences.is_sorted_by(|a, b| a > b), "{confidences:?}");
}

#[test]
fn near_wordings_amounts_and_first_words_are_read() {
    check(
        &OFFICE,
        &[
            ("could we have 3 pens?", "buy: count=3; item=pens"),
            ("what's the outlook for Oslo", "weather: city=Oslo"),
            ("buy 3 pounds of tea", "buy: count=3; item=pounds of tea"),
            ("buy 2k stamps", "buy: count=2000; item=stamps"),
            ("spent £2.5m on offices", "expense: amount=2500000; item=offices"),
            ("spent twenty dollars on lunch", "expense: amount=20; item=lunch"),
            ("45€ for a taxi", "expense: amount=45; item=a taxi"),
            ("the cable cost 5m", ""),
            ("dinner with Ada cost 60", "expense: item=dinner with Ada; amount=60"),
            ("tea, milk and bread cost 6", "expense: item=tea, milk and bread; amount=6"),
            ("oh well, I think Netflix cost 9", "expense: item=Netflix; amount=9"),
        ],
    );
}

#[test]
fn every_match_in_a_text_is_found() {
    let text = "Hello, my name is Noor and I'm captain since 2019. Nice day! Play Naima by Coltrane, then be quiet";
    let found = ASSISTANT.all(text).unwrap();
    let expected = [
        "person: name=Noor",
        "job: name=captain; since=2019-01-01",
        "song: name=Naima; artist=Coltrane",
        "mute: ",
    ];
    assert_eq!(found.iter().map(show).collect::<Vec<_>>(), expected);
    assert_eq!(&text[found[0].span()], "my name is Noor");
}

#[test]
fn any_language_with_spaces_works() {
    let extractor = Extractor::learn([
        Model::new("es").samples(["pon {canción} de {artista}"]),
        Model::new("fr").samples(["joue l'album {nom}"]),
        Model::new("ru").samples(["включи {песня} группы {группа}"]),
        Model::new("hi").samples(["{गाना} बजाओ"]),
    ]);
    check(
        &extractor.unwrap(),
        &[
            (
                "¡Hola! Pon Bésame Mucho de Consuelo Velázquez, por favor",
                "es: canción=Bésame Mucho; artista=Consuelo Velázquez",
            ),
            ("Joue l’album Éden s'il te plaît", "fr: nom=Éden"),
            ("ВКЛЮЧИ Кукушка группы Кино пожалуйста", "ru: песня=Кукушка; группа=Кино"),
            ("नमस्ते, तुम ही हो बजाओ", "hi: गाना=तुम ही हो"),
        ],
    );
}

#[test]
fn values_are_read_whole_or_not_at_all() {
    let table: [(Field, &[(&str, &str)]); 6] = [
        (
            Field::int(),
            &[
                ("1,200", "1200"),
                ("-5", "-5"),
                ("one hundred and five", "105"),
                ("3.5", ""),
                ("1,5", ""),
                ("forty forty", ""),
                ("2 million", "2000000"),
            ],
        ),
        (Field::float(), &[("2.50", "2.50"), ("three point five", "3.5"), (".5", "0.5")]),
        (
            Field::date(),
            &[
                ("March 5th, 2027", "2027-03-05"),
                ("the 5th of Mar 2027", "2027-03-05"),
                ("2027-03-05 17:30", "2027-03-05T17:30:00"),
                ("2027-02-30", ""),
                ("01/02/2027", ""),
            ],
        ),
        (Field::date().format("%d/%m/%Y"), &[("01/02/2027", "2027-02-01")]),
        (
            Field::time(),
            &[
                ("5 P.M.", "17:00:00"),
                ("12:15am", "00:15:00"),
                ("five pm", "17:00:00"),
                ("noon", "12:00:00"),
                ("25:00", ""),
            ],
        ),
        (
            Field::duration(),
            &[
                ("1h30m", "PT1H30M"),
                ("1.5 hours", "PT1H30M"),
                ("half an hour", "PT30M"),
                ("two weeks and 3 days", "P2W3D"),
                ("PT5S", "PT5S"),
            ],
        ),
    ];
    for (field, values) in table {
        let extractor =
            Extractor::learn([Model::new("m").samples(["make it {value}"]).field("value", field)])
                .unwrap();
        for (text, expected) in values {
            let found = extractor.best(&format!("make it {text} now")).unwrap();
            assert_eq!(
                found.as_ref().and_then(|found| found.get("value")).unwrap_or_default(),
                *expected,
                "{text}"
            );
        }
    }
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Oven {
    Gas,
    WoodFired,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Bake {
    count: u8,
    batch: Option<u128>,
    kilos: Option<f32>,
    oven: Option<Oven>,
    day: Option<jiff::civil::Date>,
    #[serde(rename = "at")]
    start: Option<jiff::civil::Time>,
    rest: Option<jiff::SignedDuration>,
    #[serde(default)]
    length: std::time::Duration,
    #[serde(default)]
    tags: Vec<String>,
}

#[test]
fn a_struct_gives_the_fields_their_types() {
    let samples = [
        "bake {count} of {kilos} kg in the {oven} oven on {day} at {at} for {length}, rest {rest}, batch {batch}",
        "bake {count}",
        "weigh {kilos}",
    ];
    let model =
        Model::of::<Bake>("bake").samples(samples).field("day", Field::date().format("%d.%m.%Y"));
    let extractor = Extractor::learn([model]).unwrap();
    let text = format!(
        "bake twelve of 0.5 kg in the wood fired oven on 05.03.2027 at 5am for 40 min, rest 2 days, batch {}",
        u128::MAX
    );
    let expected = Bake {
        count: 12,
        batch: Some(u128::MAX),
        kilos: Some(0.5),
        oven: Some(Oven::WoodFired),
        day: Some(jiff::civil::date(2027, 3, 5)),
        start: Some(jiff::civil::time(5, 0, 0, 0)),
        rest: Some(jiff::SignedDuration::from_hours(48)),
        length: std::time::Duration::from_secs(2400),
        tags: Vec::new(),
    };
    assert_eq!(extractor.best(&text).unwrap().unwrap().deserialize::<Bake>().unwrap(), expected);

    for overflow in ["bake 256", "bake -1", &format!("weigh 1{}", "0".repeat(40))] {
        assert!(
            extractor.best(overflow).unwrap_err().to_string().contains("out of range"),
            "{overflow}"
        );
    }
    let partial = extractor.best("weigh 2").unwrap().unwrap().deserialize::<Bake>();
    assert!(partial.unwrap_err().to_string().contains("`count`"));
    for (model, cause) in [
        (Model::of::<Bake>("m").samples(["bake {cuont}"]), "unknown field `cuont`"),
        (Model::of::<Bake>("m").samples(["tag {tags}"]), "unknown field `tags`"),
        (Model::of::<Bake>("m").samples(["bake"]).field("size", Field::int()), "no field `size`"),
        (Model::of::<u8>("m").samples(["bake"]), "not a struct"),
    ] {
        assert!(Extractor::learn([model]).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

const CORRECTED: &[(&str, &str)] = &[
    ("play Sow by Death by Stereo!", "song: name=Sow; artist=Death by Stereo"),
    ("play Bet by Death by Stereo", "song: name=Bet; artist=Death by Stereo"),
    ("hush now", "mute: "),
    ("I'm sorry", ""),
    ("I'm pilot", "job: name=pilot"),
    ("start a timer for ten minutes", "timer: length=PT10M"),
];

fn corrected() -> Extractor {
    let mut extractor = ASSISTANT.clone();
    extractor
        .correct(
            "play Sow by Death by Stereo",
            "song",
            [("artist", "Death by Stereo"), ("name", "Sow")],
        )
        .unwrap();
    extractor.correct("hush", "mute", []).unwrap();
    extractor.reject("I'm sorry").unwrap();
    extractor
}

#[test]
fn corrections_take_effect_and_are_saved() {
    let mut extractor = corrected();
    for (model, field, value) in [
        ("nope", "name", "a"),
        ("song", "nope", "a"),
        ("song", "name", "z"),
        ("timer", "length", "a"),
    ] {
        assert_eq!(
            extractor.correct("play a", model, [(field, value)]).unwrap_err().kind(),
            ErrorKind::Data
        );
    }
    check(&extractor, CORRECTED);
    let saved = extractor.to_bytes();
    assert_eq!(Extractor::from_bytes(saved.clone()).unwrap().to_bytes(), saved);
    assert_eq!(
        Extractor::from_bytes(saved[..saved.len() / 2].to_vec()).unwrap_err().kind(),
        ErrorKind::Model
    );
}

#[test]
fn a_file_of_format_version_1_opens() {
    check(
        &Extractor::from_bytes(include_bytes!("data/extractor-v1.model").to_vec()).unwrap(),
        CORRECTED,
    );
}

#[test]
fn a_limit_word_may_repeat_very_often() {
    let text = format!("play Stand {}Coltrane", "by ".repeat(100_000));
    assert_eq!(ASSISTANT.best(&text).unwrap().unwrap().get("artist"), Some("Coltrane"));
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Config::default() })]

    #[test]
    fn matches_lie_in_the_text_in_order(text in "((play|by|I'm|since|2001|and|please|set a timer for|an hour|A|\\PC|[.,\"'\n-]) ?){0,14}") {
        let mut end = 0;
        for found in ASSISTANT.all(&text).unwrap_or_default() {
            prop_assert!(found.span().start >= end && text.get(found.span()).is_some());
            prop_assert!((0.0..=1.0).contains(&found.confidence()));
            end = found.span().end;
        }
    }

    #[test]
    fn a_sample_gives_back_the_values_put_into_it(name in "Z[a-z]{3,6}( Q[a-z]{3,6})?", artist in "x[a-z]{3,6}( [A-Z]x[a-z]{3})?") {
        let found = ASSISTANT.best(&format!("hey, play {name} by {artist}!")).unwrap().unwrap();
        prop_assert_eq!(show(&found), format!("song: name={name}; artist={artist}"));
    }
}

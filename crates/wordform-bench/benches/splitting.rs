//! The accuracy and speed of splitting and lemmas, and how their time grows on awkward text.
//!
//! `cargo bench -p wordform-bench --bench splitting -- FILE...`, with absolute paths. A `.json` file
//! holds the Golden Rules, and any other is a CoNLL-U treebank.

use std::collections::HashSet;
use std::hint::black_box;

use unicode_segmentation::UnicodeSegmentation;
use wordform_bench::race;
use wordform_nlp::split::{Segmenter, Splitter, Tokenizer};
use wordform_nlp::{Document, Pipeline, Sentence, Stages};

fn main() {
    let read = |path: &str| {
        std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"))
    };
    let paths = std::env::args().skip(1).filter(|arg| !arg.starts_with("--"));
    let (rules, treebanks): (Vec<_>, Vec<_>) = paths.partition(|path| path.ends_with(".json"));
    rules.iter().for_each(|path| golden_rules(&read(path)));

    let mut text = String::new();
    println!("| Treebank | Sentences, F1 | Tokens, F1 | Lemmas, % |\n|---|---|---|---|");
    for path in &treebanks {
        let conllu = read(path);
        let treebank =
            Document::from_conllu(&conllu).unwrap_or_else(|error| panic!("{path}: {error}"));
        assert!(treebank.to_conllu() == conllu, "{path} does not come back as it was read");
        let ([sentences, tokens], lemmas) = (boundaries(&treebank), lemmas(&treebank));
        let name = path.rsplit('/').next().unwrap_or(path);
        println!("| {name} | {sentences:.1} | {tokens:.1} | {lemmas:.1} |");
        text.extend(treebank.sentences().iter().flat_map(|sentence| [sentence.text(), " "]));
    }
    println!();
    if !text.is_empty() {
        speed(&text);
    }
    growth();
}

/// Takes a list of `{input, output}`.
fn golden_rules(json: &str) {
    let rules: Vec<serde_json::Value> = serde_json::from_str(json).expect("a JSON list");
    let spaced = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let passes = |rule: &&serde_json::Value| {
        let found = Segmenter::new().split(rule["input"].as_str().expect("an input"));
        let wanted =
            rule["output"].as_array().expect("an output").iter().filter_map(|s| s.as_str());
        found.into_iter().map(spaced).eq(wanted.map(spaced))
    };
    println!("Golden Rules: {} of {}\n", rules.iter().filter(passes).count(), rules.len());
}

/// The F1 of whole sentences and of whole tokens, with each paragraph given as one line.
fn boundaries(treebank: &Document<'_>) -> [f64; 2] {
    let goes_on = |_: &Sentence<'_>, next: &Sentence<'_>| {
        !next
            .comments()
            .any(|comment| comment.starts_with("newpar") || comment.starts_with("newdoc"))
    };
    let join = |paragraph: &[Sentence<'_>]| {
        paragraph.iter().map(Sentence::text).collect::<Vec<_>>().join(" ")
    };
    let text = treebank.sentences().chunk_by(goes_on).map(join).collect::<Vec<_>>().join("\n\n");
    let found = Pipeline::new().only(Stages::TOKENS).annotate(&text);
    let [wanted, found] = [treebank, &found].map(|document| {
        [
            places(document.sentences().iter().map(Sentence::text)),
            places(document.tokens().map(|token| token.text())),
        ]
    });
    [0, 1].map(|kind| {
        let (wanted, found) = (&wanted[kind], &found[kind]);
        200.0 * wanted.intersection(found).count() as f64 / (wanted.len() + found.len()) as f64
    })
}

/// Where each piece starts and ends, counted in characters other than white space.
fn places<'t>(pieces: impl Iterator<Item = &'t str>) -> HashSet<(usize, usize)> {
    let place = |at: &mut usize, piece: &str| {
        let start = *at;
        *at += piece.chars().filter(|c| !c.is_whitespace()).count();
        Some((start, *at))
    };
    pieces.scan(0, place).collect()
}

/// The share of lemmas that are right but for case, from the treebank's tokens and our own tags.
fn lemmas(treebank: &Document<'_>) -> f64 {
    let pipeline = Pipeline::new().only(Stages::LEMMAS);
    let right = treebank.sentences().iter().map(|wanted| {
        let found = pipeline.annotate_words(&wanted.words());
        let lemma = |token: wordform_nlp::Token<'_>| token.lemma().map(str::to_lowercase);
        wanted.tokens().zip(found.tokens()).filter(|&(a, b)| lemma(a) == lemma(b)).count()
    });
    100.0 * right.sum::<usize>() as f64 / treebank.tokens().count() as f64
}

fn speed(text: &str) {
    let run = |stages| {
        let pipeline = Pipeline::new().only(stages);
        move || pipeline.sentences(text).for_each(|sentence| drop(black_box(sentence)))
    };
    let names = [
        "`Segmenter`",
        "unicode-segmentation, sentences",
        "`Tokenizer`",
        "unicode-segmentation, words",
        "`Pipeline`: sentences and tokens",
        "`Pipeline`: with tags",
        "`Pipeline`: with tags and lemmas",
        "`Pipeline`: with tags and entities",
    ];
    let times = race(
        7,
        [
            &mut || drop(black_box(Segmenter::new().spans(text))),
            &mut || drop(black_box(text.split_sentence_bounds().collect::<Vec<_>>())),
            &mut || drop(black_box(Tokenizer::new().spans(text))),
            &mut || drop(black_box(text.unicode_words().collect::<Vec<_>>())),
            &mut run(Stages::TOKENS),
            &mut run(Stages::TAGS),
            &mut run(Stages::LEMMAS),
            &mut run(Stages::ENTITIES),
        ],
    );
    let tokens = Tokenizer::new().spans(text).len();
    println!("| Job | Million tokens a second | MB a second |\n|---|---|---|");
    for (name, time) in names.into_iter().zip(times) {
        let millions = |count: usize| count as f64 / time.as_secs_f64() / 1e6;
        println!("| {name} | {:.2} | {:.0} |", millions(tokens), millions(text.len()));
    }
    println!();
}

fn growth() {
    let pipeline = Pipeline::new().only(Stages::TOKENS);
    let units = [
        ("One long word", "a"),
        ("Only dots", "."),
        ("Spaced dots", ". "),
        ("Only quotes", "\""),
        ("Only combining marks", "\u{301}"),
        ("Only open brackets", "("),
        ("Initials", "A. "),
        ("Hyphenated letters", "a-"),
    ];
    println!("| Text | 1 MB, ms | 10 MB, ms | Ratio |\n|---|---|---|---|");
    for (name, unit) in units {
        let [small, large] =
            [1, 10].map(|megabytes| unit.repeat(megabytes * 1_000_000 / unit.len()));
        let split = |text: &str| {
            let sentences = pipeline.segmenter().split(text);
            black_box(sentences.iter().map(|s| pipeline.tokenizer().spans(s).len()).sum::<usize>());
        };
        let times = race(3, [&mut || split(&small), &mut || split(&large)]);
        let [small, large] = times.map(|time| time.as_secs_f64() * 1e3);
        println!("| {name} | {small:.1} | {large:.1} | {:.1} |", large / small);
    }
}

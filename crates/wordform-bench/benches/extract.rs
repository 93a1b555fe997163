//! Accuracy, learning time and scaling of extraction, on the Snips benchmark.
//!
//! `cargo bench -p wordform-bench --bench extract -- DIR UNRELATED`, with one JSON file an intent
//! in DIR, and a sentence a line in the file UNRELATED.

use std::collections::{BTreeMap, BTreeSet};
use std::hint::black_box;

use serde_json::Value as Json;
use wordform_bench::race;
use wordform_nlp::extract::{Extractor, Field, Model};

const SAMPLES: usize = 70;

/// A query's pieces of text, each with the field that it fills.
type Query = Vec<(String, Option<String>)>;

fn read_intents(folder: &str) -> BTreeMap<String, Vec<Query>> {
    let mut intents = BTreeMap::new();
    for entry in std::fs::read_dir(folder).expect("the folder of intents") {
        let text = std::fs::read_to_string(entry.unwrap().path()).unwrap();
        let file: BTreeMap<String, Vec<Json>> = serde_json::from_str(&text).unwrap();
        let piece = |piece: &Json| {
            (
                piece["text"].as_str().unwrap().to_owned(),
                piece["entity"].as_str().map(str::to_owned),
            )
        };
        let query = |query: &Json| query["data"].as_array().unwrap().iter().map(piece).collect();
        intents.extend(file.into_iter().map(|(name, all)| (name, all.iter().map(query).collect())));
    }
    intents
}

fn values(query: &Query) -> impl Iterator<Item = (&str, &str)> {
    query.iter().filter_map(|(text, field)| Some((field.as_deref()?, text.trim())))
}

fn model(name: &str, queries: &[Query]) -> Model {
    let mut examples = BTreeMap::<_, Vec<_>>::new();
    for (field, value) in queries.iter().flat_map(values) {
        examples.entry(field).or_default().push(value);
    }
    let piece = |(text, field): &(String, Option<String>)| {
        field.as_ref().map_or(text.clone(), |field| format!("{{{field}}}"))
    };
    let model =
        Model::new(name).samples(queries.iter().map(|q| q.iter().map(piece).collect::<String>()));
    examples
        .into_iter()
        .fold(model, |model, (field, all)| model.field(field, Field::string().examples(all)))
}

/// Intent accuracy and slot F1 on all queries but the `SAMPLES` from `first`.
fn score(
    extractor: &Extractor,
    intents: &BTreeMap<String, Vec<Query>>,
    first: usize,
) -> (f64, f64) {
    let (mut asked, mut chosen, mut slots, mut agreed) = (0, 0, 0, 0);
    for (name, queries) in intents {
        for query in queries[..first].iter().chain(&queries[first + SAMPLES..]) {
            let text: String = query.iter().map(|(text, _)| text.as_str()).collect();
            let found = extractor.best(&text).unwrap();
            let got: BTreeSet<_> = found.iter().flat_map(|found| found.fields()).collect();
            let wanted: BTreeSet<_> = values(query).collect();
            asked += 1;
            chosen += usize::from(found.as_ref().is_some_and(|found| found.model() == name));
            slots += got.len() + wanted.len();
            agreed += 2 * got.intersection(&wanted).count();
        }
    }
    (100.0 * chosen as f64 / asked as f64, 100.0 * agreed as f64 / slots as f64)
}

fn main() {
    let paths: Vec<_> = std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).collect();
    let [folder, unrelated] = &paths[..] else { return eprintln!("usage: extract DIR UNRELATED") };
    let (intents, unrelated) = (read_intents(folder), std::fs::read_to_string(unrelated).unwrap());
    println!(
        "| Samples | Intent accuracy | Slot F1 | Unrelated matched | Learning |\n|---|---|---|---|---|"
    );
    for first in [0, SAMPLES, 2 * SAMPLES] {
        let models = || intents.iter().map(|(name, all)| model(name, &all[first..first + SAMPLES]));
        let mut extractor = None;
        let [time] = race(1, [&mut || extractor = Extractor::learn(models()).ok()]);
        let extractor = extractor.unwrap();
        let (intent, f1) = score(&extractor, &intents, first);
        let matched = unrelated.lines().filter(|line| extractor.best(line).unwrap().is_some());
        let matched = 100.0 * matched.count() as f64 / unrelated.lines().count() as f64;
        println!(
            "| {} to {} | {intent:.1} | {f1:.1} | {matched:.1}% | {time:.2?} |",
            first + 1,
            first + SAMPLES
        );
    }

    let song = Model::new("song").samples(["play {name} by {artist}", "play {name}"]);
    let extractor = Extractor::learn([song]).unwrap();
    println!("\n| Repeated | 10,000 times | 100,000 times | Ratio |\n|---|---|---|---|");
    for repeated in ["by ", "play ", "play a by b, ", "play a. "] {
        let [short, long] =
            [10_000, 100_000].map(|times| format!("play x {}y", repeated.repeat(times)));
        let run = |text: &str| drop(black_box(extractor.best(text)));
        let [short, long] = race(3, [&mut || run(&short), &mut || run(&long)]);
        println!(
            "| `{repeated}` | {short:.1?} | {long:.1?} | {:.1} |",
            long.div_duration_f64(short)
        );
    }
}

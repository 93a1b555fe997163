//! The first line is a text, and each other line a sample. Fields are typed by their names.

#![no_main]

use wordform_nlp::extract::{Extractor, Field, Model, Samples};

libfuzzer_sys::fuzz_target!(|input: &str| {
    if let Ok(samples) = serde_json::from_str::<Samples>(input) {
        let _ = Extractor::learn(samples);
    }
    let Some((text, samples)) = input.split_once('\n') else { return };
    let fields = [
        ("i", Field::int()),
        ("f", Field::float()),
        ("d", Field::date()),
        ("t", Field::time()),
        ("l", Field::duration()),
    ];
    let used = fields.into_iter().filter(|(name, _)| samples.contains(&format!("{{{name}}}")));
    let model = used.fold(Model::new("m"), |model, (name, field)| model.field(name, field));
    let Ok(extractor) = Extractor::learn([model.samples(samples.lines().take(3))]) else { return };
    // Learning is the slow part, so each extractor reads many texts.
    for (start, _) in text.char_indices() {
        for part in [&text[start..], &text[..start]] {
            for found in extractor.all(part).unwrap_or_default() {
                assert!(part.get(found.span()).is_some());
            }
        }
    }
});

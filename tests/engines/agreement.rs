//! Every engine gives the same, right answer.

use serde_json::{Value as Json, json};

use crate::engine::{Engine, Use, engines};

/// What is wrong with the engine's answer, if anything.
fn fault(engine: &mut Engine, call: &Use<'_>, expected: &Json) -> Option<String> {
    let value = engine.evaluate(call);
    let text = match expected {
        Json::String(text) => Some(text.clone()),
        Json::Number(number) => Some(number.to_string()),
        _ => None,
    };
    let is_printed_right = text.is_none_or(|text| engine.print("page.txt", call) == Ok(text));
    (value.as_ref() != Ok(expected) || !is_printed_right).then(|| {
        let Use { filter, input, args } = call;
        format!("{}: {input} | {filter}({args:?}) gave {value:?}, not {expected}", engine.name())
    })
}

/// What `extract` found, without its confidence, and with `30` the same as `30.0`.
fn record(found: &Json) -> Json {
    let mut fields = found["fields"].as_object().cloned().unwrap_or_default();
    for value in fields.values_mut().filter(|value| value.is_number()) {
        *value = json!(value.as_f64());
    }
    json!([found["model"], fields])
}

#[test]
fn every_registry_example_holds_in_every_engine() {
    let mut faults = Vec::new();
    for engine in &mut engines() {
        faults
            .extend(Use::examples().filter_map(|(call, expected)| fault(engine, &call, &expected)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_case_holds_in_every_engine() {
    let (mut engines, mut faults, mut count) = (engines(), Vec::new(), 0);
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/cases")).unwrap() {
        for line in std::fs::read_to_string(file.unwrap().path()).unwrap().lines() {
            let case: Json = serde_json::from_str(line).unwrap();
            let args = case["args"].as_object().cloned().unwrap_or_default();
            let call = Use {
                filter: case["filter"].as_str().unwrap(),
                input: case["input"].clone(),
                args,
            };
            count += 1;
            faults.extend(engines.iter_mut().filter_map(|engine| match case["error"].as_str() {
                None if call.filter == "extract" => {
                    let found = engine.evaluate(&call).unwrap();
                    (record(&found) != record(&case["expect"]))
                        .then(|| format!("{}: {line} gave {found}", engine.name()))
                }
                None => fault(engine, &call, &case["expect"]),
                Some(cause) => {
                    let outcome = engine.evaluate(&call);
                    let is_refused = outcome.as_ref().is_err_and(|error| error.contains(cause));
                    (!is_refused).then(|| format!("{}: {line} gave {outcome:?}", engine.name()))
                }
            }));
        }
    }
    assert!(count > 500);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_report_reads_the_same_in_every_engine() {
    let jinja = "\
{{ author | possessive }} {{ build | ordinal_word }} build {{ 'run' | past_tense }} \
{{ 'test' | quantity(count=tests) }} and found {{ 'error' | no(count=errors) }}.
It is {{ 'honest result' | an }}: {{ tags | to_sentence }}.
{% for sentence in notes | sentences %}- {{ sentence | agree(count=errors) }}
{% endfor %}Cost: {{ cost | currency_to_words(currency='GBP') | upper_first }}.";
    let handlebars = "\
{{possessive author}} {{ordinal_word build}} build {{past_tense 'run'}} \
{{quantity 'test' tests}} and found {{no 'error' errors}}.
It is {{an 'honest result'}}: {{to_sentence tags}}.
{{#each (sentences notes)}}- {{agree this ../errors}}
{{/each}}Cost: {{upper_first (currency_to_words cost 'GBP')}}.";
    let data = json!({
        "author": "James", "build": 47, "tests": 1200, "errors": ["a", "b"], "cost": "12.50",
        "tags": ["fast", "stable", 3], "notes": "The old file was deleted. This test fails on Windows.",
    });
    let reports =
        engines().map(|mut engine| engine.render_either(jinja, handlebars, &data).unwrap());
    assert!(reports.iter().all(|report| *report == reports[0]), "{reports:#?}");
    crate::snapshot("engines_report", &reports[0]);
}

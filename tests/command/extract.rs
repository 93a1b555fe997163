//! `wordform extract`.

use crate::support::{Sandbox, snapshot};

#[test]
fn samples_of_version_1_fill_every_type() {
    let sandbox = Sandbox::new();
    sandbox.write("samples.json", include_str!("../formats/samples-v1.json"));
    let lines = "could you please play Blue Train by John Coltrane??\n\
                 Play something from 1959.\n\
                 bake twenty-one loaves of 0.75kg at 5:30 am for an hour and a half\n\
                 it rained all week\n\
                 bake 99999999999999999999 loaves of 1kg at noon for 1h\n";
    snapshot("extract_types", sandbox.pipe(&["extract", "--samples", "samples.json"], lines));
}

#[test]
fn samples_may_be_toml_or_yaml() {
    let sandbox = Sandbox::new();
    sandbox.write("s.toml", "[[models]]\nname = 'song'\nsamples = ['play {name}']");
    sandbox.write("s.yaml", "models:\n  - name: song\n    samples: ['play {name}']");
    for file in ["s.toml", "s.yaml"] {
        let args = ["extract", "--samples", file, "--json", "--all"];
        let text = sandbox.pipe(&args, r#""Play Naima.\nPlay So What.""#).success();
        let found: serde_json::Value = serde_json::from_str(&text).unwrap();
        assert_eq!(
            [&found[0]["fields"]["name"], &found[1]["fields"]["name"]],
            ["Naima", "So What"]
        );
    }
}

#[test]
fn bad_samples_name_the_cause() {
    let model = |rest| format!(r#"{{"models": [{{"name": "m", {rest}}}]}}"#);
    let files = [
        r#"{"version": 2, "models": []}"#.to_owned(),
        r#"{"models": []}"#.to_owned(),
        model(r#""samples": []"#),
        model(r#""samples": ["play {name"]"#),
        model(r#""samples": ["play {nmae}"], "fields": {"name": {}}"#),
        model(r#""samples": ["{n} left"], "fields": {"n": {"type": "int", "examples": ["many"]}}"#),
        model(r#""samples": ["on {day}"], "fields": {"day": {"type": "date", "format": "%d"}}"#),
        model(r#""sample": []"#),
        model(r#""samples": ["stop", null]"#),
        r#"{"models": [{"name": "", "samples": ["stop"]}]}"#.to_owned(),
    ];
    let message = |text| {
        Sandbox::new()
            .write("s.json", text)
            .run(&["extract", "--samples", "s.json", "x"])
            .failure(1)
    };
    snapshot("extract_bad_samples", files.map(message).concat());
}

//! The English words, through the public API.

mod adjectives;
mod articles;
mod choices;
mod nouns;
mod properties;
mod verbs;

use std::fmt::Display;

/// Checks each `input > output` of a list split by `;`, and reports every fault at once.
#[track_caller]
fn check<'a, T: Display>(function: impl Fn(&'a str) -> T, examples: &'a str) {
    let faults: Vec<_> = examples
        .split(';')
        .map(|example| example.split_once(" > ").unwrap_or((example, example)))
        .map(|(input, expected)| (input.trim(), expected.trim()))
        .map(|(input, expected)| (input, function(input).to_string(), expected))
        .filter(|(_, got, expected)| got != expected)
        .collect();
    assert!(faults.is_empty(), "(input, got, expected): {faults:?}");
}

/// Checks that a function leaves alone each of a list split by `;`.
#[track_caller]
fn check_unchanged<'a, T: Display>(function: impl Fn(&'a str) -> T, words: &'a str) {
    assert!(!words.contains(" > "));
    check(function, words);
}

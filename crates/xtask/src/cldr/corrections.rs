//! Applies `corrections.txt` to a language's rules. That file explains its own format.

use anyhow::{Context, Result};

use super::rule_sets::RuleSets;

const CORRECTIONS: &str = include_str!("corrections.txt");

pub fn apply(sets: &mut RuleSets, language: &str) -> Result<()> {
    for section in
        CORRECTIONS.split("\n[").filter_map(|it| it.strip_prefix(language)?.strip_prefix(' '))
    {
        let (heading, _) = section.split_once(']').context("a heading is not closed")?;
        for variant in 0..=heading.matches('|').count() {
            let text = choose(section, variant);
            let (name, lines) = text.split_once("]\n").context("a heading is not closed")?;
            let rules = sets.0.entry(name.to_owned()).or_default();
            for line in lines.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
                let (number, body) =
                    line.split_once(": ").with_context(|| format!("no rule in {line}"))?;
                let number: u64 = number.parse().with_context(|| format!("no number in {line}"))?;
                rules.retain(|(descriptor, _)| base(descriptor) != Some(number));
                if body != "-" {
                    rules.push((number.to_string(), body.to_owned()));
                }
            }
            rules.sort_by_key(|(descriptor, _)| base(descriptor));
        }
    }
    Ok(())
}

/// The number that a rule starts at. The rules for negative numbers and decimals have none.
pub fn base(descriptor: &str) -> Option<u64> {
    descriptor.split('/').next()?.parse().ok()
}

/// The text with one of the choices in place of each `{a|b}`.
fn choose(text: &str, variant: usize) -> String {
    let piece = |piece: &str| match piece.rsplit_once('{') {
        Some((before, choices)) if choices.contains('|') => {
            let choice = choices.trim_end_matches('}').split('|').nth(variant);
            format!("{before}{}", choice.unwrap_or_default())
        }
        _ => piece.to_owned(),
    };
    text.split_inclusive('}').map(piece).collect()
}

#[test]
fn only_braces_with_a_bar_are_choices() {
    assert_eq!(choose("a{b|c} one{d} {e|f};", 1), "ac one{d} f;");
}

//! Decides each adjective's degrees and adverb.

use std::cmp::Reverse;

use anyhow::Result;

use super::conjugations::ends_in_short_syllable;
use super::draft::{Draft, Role, column, rule_column};
use super::overrides::Overrides;
use super::regular;
use super::sounds::syllables;
use super::sources::{Commonness, Sources};

const MORE: &str = "more";

fn entry(adjective: &str, forms: &[impl AsRef<str>]) -> String {
    let columns: Vec<_> = forms.iter().map(|form| column(adjective, form.as_ref())).collect();
    columns.join(" ")
}

/// The comparative and superlative that `adjective` has if it takes endings at all.
fn with_endings(adjective: &str) -> [String; 2] {
    let past = regular::past(adjective, false);
    let stem = match past.apply(adjective) {
        _ if past.doubles && !ends_in_short_syllable(adjective) => format!("{adjective}e"),
        past => past[..past.len() - 1].to_owned(),
    };
    [format!("{stem}r"), format!("{stem}st")]
}

pub fn drafts(sources: &Sources) -> Result<[Draft; 3]> {
    let overrides = Overrides::read("adjectives")?;
    let mut degrees = Draft::by_ending("degrees", |word| match regular::degrees(word) {
        Some(edits) => entry(word, &edits.map(|edit| edit.apply(word))),
        None => MORE.to_owned(),
    });
    let mut bases = Draft::by_ending("adjective_bases", |word| {
        rule_column(word, regular::adjective_base(word))
    });
    for word in overrides.words("not degrees")? {
        bases.add(word, "0".to_owned(), Role::Exception);
    }
    for item in overrides.items("other forms", 1)? {
        bases.add(item.word, column(item.word, item.forms[0]), Role::Exception);
    }
    for item in overrides.items("irregular", 2)? {
        degrees.add(item.word, entry(item.word, &item.forms), Role::Exception);
        item.forms
            .iter()
            .for_each(|form| bases.add(form, column(form, item.word), Role::Exception));
    }
    for word in overrides.words("with more")? {
        degrees.add(word, MORE.to_owned(), Role::Exception);
    }
    let with_endings_too = overrides.words("with endings")?;
    let listed = sources
        .adjectives
        .words
        .keys()
        .map(String::as_str)
        .filter(|word| word.len() > 2 && sources.is_word(word));
    let mut adjectives: Vec<_> = listed.chain(with_endings_too.iter().copied()).collect();
    adjectives
        .sort_by_key(|word| Reverse((sources.adjectives.frequency(word), word.ends_with('y'))));
    for &adjective in &adjectives {
        let forms = with_endings(adjective);
        let is_forced = with_endings_too.contains(&adjective);
        // The superlative is better evidence than the comparative, since `-er` also makes nouns.
        let is_attested = is_forced || sources.commonness(&forms[1]) > Commonness::Unlisted;
        let length =
            sources.stresses(adjective).map_or(syllables(adjective), |stresses| stresses.len());
        let is_short = length == 1
            || adjective.ends_with("ire") && syllables(adjective) == 1
            || adjective.ends_with('y');
        let takes_endings = is_forced || is_attested && is_short && sources.is_word(&forms[1]);
        if takes_endings {
            degrees.add(adjective, entry(adjective, &forms), Role::Exception);
        } else if sources.commonness(adjective) == Commonness::Common {
            degrees.add(adjective, MORE.to_owned(), Role::Exception);
        }
        if is_attested && (is_forced || sources.is_word(&forms[1])) {
            forms.iter().for_each(|form| bases.add(form, column(form, adjective), Role::Typical));
        }
    }
    for adjective in adjectives {
        bases.add(adjective, "0".to_owned(), Role::Exception);
    }
    Ok([degrees, bases, adverbs(&overrides)?])
}

fn adverbs(overrides: &Overrides) -> Result<Draft> {
    let mut adverbs = Draft::by_ending("adverbs", |word| rule_column(word, regular::adverb(word)));
    for item in overrides.items("adverbs", 1)? {
        adverbs.add(item.word, column(item.word, item.forms[0]), Role::Exception);
    }
    for word in overrides.words("own adverbs")? {
        adverbs.add(word, "0".to_owned(), Role::Exception);
    }
    Ok(adverbs)
}

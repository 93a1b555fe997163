//! The corpora that people labelled with entities.

use anyhow::{Context, Result};
use wordform_nlp::train::{Example, Format};

use super::{GPE, ORG, PERSON, Verdict};
use crate::files::read_text;
use crate::taggers::Sources;

pub fn read(sources: &Sources, name: &str) -> Result<Vec<Example>> {
    let text = read_text(&sources.data.join(format!("entities/{name}.gz")))?;
    // The Twitter corpus has labels with no word.
    let lines: Vec<_> = text.lines().filter(|line| line.split_whitespace().count() != 1).collect();
    Ok(Format::Iob.read(&lines.join("\n")).context(name.to_owned())?.iter().map(convert).collect())
}

fn convert(source: &Example) -> Example {
    let words = source.words();
    source.entities().fold(Example::new(words.clone()), |example, (span, label)| {
        let verdict = match label {
            _ if words[span.start].starts_with(['@', '#']) => Verdict::Other,
            _ if span.start > 0 && matches!(words[span.start - 1], "@" | "#") => Verdict::Unsure,
            "PER" | "person" => PERSON,
            "LOC" | "location" => GPE,
            "ORG" | "corporation" | "group" => ORG,
            _ => Verdict::Other,
        };
        verdict.mark(example, span)
    })
}

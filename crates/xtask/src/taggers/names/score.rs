//! Scores a pipeline on a corpus that it reads as one text, so that names carry between sentences.

use std::collections::BTreeSet;

use wordform_nlp::train::Example;
use wordform_nlp::{NameMemory, Pipeline};

/// A name's sentence, first word, length and label.
type Name = (usize, usize, usize, String);

/// F1 by exact span and label, for all names and for each kind. Words that are not judged do not count.
pub fn report(pipeline: &Pipeline, examples: &[Example]) -> String {
    let mut memory = NameMemory::new(pipeline);
    let (mut wanted, mut found) = (BTreeSet::<Name>::new(), BTreeSet::<Name>::new());
    for (index, example) in examples.iter().enumerate() {
        wanted.extend(
            example.entities().map(|(span, label)| (index, span.start, span.len(), label.into())),
        );
        let mut sentence = pipeline.annotate_words(&example.words());
        memory.revise(&mut sentence);
        for entity in sentence.entities() {
            let words: Vec<_> = entity.tokens().map(|token| token.index()).collect();
            if !example.unsure().flatten().any(|at| words.contains(&at)) {
                found.insert((index, words[0], words.len(), entity.label().into()));
            }
        }
    }
    let right: BTreeSet<_> = wanted.intersection(&found).cloned().collect();
    let percent = |part: usize, whole: usize| 100.0 * part as f64 / whole as f64;
    let mut report = format!(
        "{} names, F1 {:.1}, precision {:.1}, recall {:.1}",
        wanted.len(),
        percent(2 * right.len(), wanted.len() + found.len()),
        percent(right.len(), found.len()),
        percent(right.len(), wanted.len()),
    );
    for label in ["PERSON", "GPE", "ORG"] {
        let count = |names: &BTreeSet<Name>| names.iter().filter(|name| name.3 == label).count();
        report +=
            &format!(", {label} {:.1}", percent(2 * count(&right), count(&wanted) + count(&found)));
    }
    report
}

//! Gathers the recogniser's training sentences, in one set of conventions.

mod ewt;
pub mod gum;

pub mod kinds;
pub mod public;
mod spans;

use anyhow::Result;
use wordform_nlp::train::Example;

use super::{Sources, Treebanks};

/// The treebanks' sentences come first, in order.
pub fn examples(sources: &Sources, treebanks: &Treebanks) -> Result<Vec<Example>> {
    let mut examples = ewt::examples(&treebanks.ewt, &sources.prepared("ewt-train.spacy.tsv")?)?;
    examples.extend(treebanks.gum.iter().map(gum::example));
    for name in ["wikigold.conll", "wnut17.conll", "btc.conll"] {
        examples.extend(public::read(sources, name)?);
    }
    Ok(examples)
}

/// What a name is judged to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Entity(&'static str),
    /// A product, a work, an event, a month: a name, but not of a kind that we find.
    Other,
    Unsure,
}

const PERSON: Verdict = Verdict::Entity("PERSON");
const ORG: Verdict = Verdict::Entity("ORG");
const GPE: Verdict = Verdict::Entity("GPE");

impl Verdict {
    fn mark(self, example: Example, words: std::ops::Range<usize>) -> Example {
        match self {
            Self::Entity(label) => example.with_entity(words, label),
            Self::Other => example,
            Self::Unsure => example.with_unsure(words),
        }
    }
}

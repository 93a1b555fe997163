//! Labels each word of a text with the field of one model that it belongs to.

use super::StoredLabeller;
use super::features::describe;
use super::training_sentences::training_sentences;
use super::vocabulary::Vocabulary;
use crate::Error;
use crate::extract::definition::Grammar;
use crate::extract::text::{Passage, Slot};
use crate::model::{Features, KnownLabels, Learner, Settings};

const OUTSIDE: usize = 0;

#[derive(Clone, Debug)]
pub(crate) struct FieldLabeller {
    vocabulary: Vocabulary,
    pub(crate) trained: StoredLabeller,
}

/// A text, ready for its labellings to be found and compared.
pub(crate) struct Reading<'a> {
    field_labeller: &'a FieldLabeller,
    features: Features,
    length: usize,
}

fn label_count(grammar: &Grammar) -> usize {
    1 + 2 * grammar.fields.len()
}

/// A field's first word has an odd label, and its other words the next even one.
fn labels_of(slots: &[Slot], length: usize) -> Vec<usize> {
    let mut labels = vec![OUTSIDE; length];
    for slot in slots {
        labels[slot.words.clone()].fill(2 * slot.field + 2);
        labels[slot.words.start] -= 1;
    }
    labels
}

fn goes_on(label: usize) -> bool {
    label != OUTSIDE && label.is_multiple_of(2)
}

impl FieldLabeller {
    pub(crate) fn learn(grammar: &Grammar) -> Self {
        let may_follow = |before: Option<usize>, label: Option<usize>| match label {
            Some(label) if goes_on(label) => before == Some(label) || before == Some(label - 1),
            _ => true,
        };
        let vocabulary = Vocabulary::new(grammar);
        let mut learner = Learner::new(label_count(grammar), may_follow);
        let wanted = (grammar.parsed_samples.len() * 14).clamp(150, 4000);
        for sentence in training_sentences(grammar, wanted)
            .filter(|sentence| !sentence.passage().words.is_empty())
        {
            let passage = sentence.passage();
            let features = describe(grammar, &vocabulary, passage, &sentence.unseen);
            learner.add(
                &features,
                KnownLabels::Labels(labels_of(&sentence.slots, passage.words.len())),
            );
        }
        let settings = Settings { epochs: 5, learning_rate: 0.15, ..Settings::default() };
        Self { vocabulary, trained: StoredLabeller::learn(learner, &settings) }
    }

    pub(crate) fn restore(grammar: &Grammar, bytes: Vec<u8>) -> Result<Self, Error> {
        let trained = StoredLabeller::restore(bytes, label_count(grammar))?;
        Ok(Self { vocabulary: Vocabulary::new(grammar), trained })
    }

    pub(crate) fn read(&self, grammar: &Grammar, passage: Passage<'_>) -> Reading<'_> {
        let features = describe(grammar, &self.vocabulary, passage, &[]);
        Reading { field_labeller: self, features, length: passage.words.len() }
    }
}

impl Reading<'_> {
    pub(crate) fn best(&self) -> Vec<Slot> {
        let mut slots: Vec<Slot> = Vec::new();
        for (at, label) in
            self.field_labeller.trained.labeller.label(&self.features).into_iter().enumerate()
        {
            match slots.last_mut() {
                Some(slot) if goes_on(label) && slot.words.end == at => slot.words.end += 1,
                _ if label != OUTSIDE => {
                    slots.push(Slot { field: (label - 1) / 2, words: at..at + 1 })
                }
                _ => {}
            }
        }
        slots
    }

    pub(crate) fn probability(&self, slots: &[Slot]) -> f32 {
        self.field_labeller
            .trained
            .labeller
            .probability(&self.features, &labels_of(slots, self.length))
    }
}

//! Says which model a text is about, or that it is about none.

use std::collections::HashSet;

use super::StoredLabeller;
use super::training_sentences::training_sentences;
use super::vocabulary::Vocabulary;
use crate::Error;
use crate::extract::definition::{Grammar, Piece};
use crate::extract::text::{Role, Word, words};
use crate::model::{Features, KnownLabels, Learner, Rng, Settings, feature};

/// The labeller takes a bounded number of features for an item.
const MOST_FEATURES: usize = 240;
const SENTENCES_A_MODEL: usize = 420;

#[derive(Clone, Debug)]
pub(crate) struct Classifier {
    pub(crate) trained: StoredLabeller,
}

/// How likely a text is to be about each model. The label after the last model's means none of
/// them.
pub(crate) struct ModelOdds<'a> {
    classifier: &'a Classifier,
    features: Features,
}

impl Classifier {
    pub(crate) fn learn(grammars: &[Grammar], rejected: &[&str]) -> Self {
        let mut learner = Learner::new(grammars.len() + 1, |_, _| true);
        let each = SENTENCES_A_MODEL.min(8000 / grammars.len()).max(40);
        for (model, grammar) in grammars.iter().enumerate() {
            let vocabulary = Vocabulary::new(grammar);
            for sentence in training_sentences(grammar, each) {
                let words = sentence.passage().words;
                let is_familiar = |at: usize| {
                    grammar.literal_words.contains_key(&words[at].key)
                        || words[at].is(Role::FUNCTION)
                        || vocabulary.fields_with(words, at, &sentence.unseen).next().is_some()
                };
                learner.add(&describe(words, is_familiar), KnownLabels::Labels(vec![model]));
            }
        }
        let rejected = rejected.iter().flat_map(|text| std::iter::repeat_n(text.to_string(), 8));
        for text in unrelated_texts(grammars).take(each).chain(rejected) {
            learner
                .add(&describe(&words(&text), |_| true), KnownLabels::Labels(vec![grammars.len()]));
        }
        let settings = Settings { epochs: 6, ..Settings::default() };
        Self { trained: StoredLabeller::learn(learner, &settings) }
    }

    pub(crate) fn restore(grammars: &[Grammar], bytes: Vec<u8>) -> Result<Self, Error> {
        Ok(Self { trained: StoredLabeller::restore(bytes, grammars.len() + 1)? })
    }

    pub(crate) fn odds(&self, words: &[Word]) -> ModelOdds<'_> {
        ModelOdds { classifier: self, features: describe(words, |_| true) }
    }
}

impl ModelOdds<'_> {
    pub(crate) fn favourite(&self) -> usize {
        self.classifier.trained.labeller.label(&self.features)[0]
    }

    pub(crate) fn of(&self, label: usize) -> f32 {
        self.classifier.trained.labeller.probability(&self.features, &[label])
    }
}

fn describe(words: &[Word], is_familiar: impl Fn(usize) -> bool) -> Features {
    let mut seen = HashSet::new();
    let of_word = |at: usize| {
        let (word, before) = (&words[at], at.checked_sub(1));
        let is_name = u64::from(word.capital && at > 0);
        let familiar = (is_familiar(at) && !word.is_mark()).then(|| {
            let pair = before
                .is_none_or(&is_familiar)
                .then(|| feature(3, [before.map_or(0, |at| words[at].key), word.key]));
            [feature(1, [word.key]), feature(2, [word.stem, is_name])].into_iter().chain(pair)
        });
        let category = (word.role.category() > 1).then(|| feature(4, [word.role.category()]));
        let name_after = before
            .filter(|&at| is_name == 1 && !words[at].capital)
            .map(|at| feature(5, [words[at].key]));
        familiar.into_iter().flatten().chain(category).chain(name_after)
    };
    let mut features = Features::default();
    features.extend([feature(0, [])]);
    features.extend(
        (0..words.len()).flat_map(of_word).filter(|&hash| seen.insert(hash)).take(MOST_FEATURES),
    );
    features.end_item();
    features
}

/// Made-up texts that are about none of the models, as negative examples. They are function words,
/// some with one word that is rare in the samples, since that is all that unrelated text tends to
/// share with them.
fn unrelated_texts(grammars: &[Grammar]) -> impl Iterator<Item = String> {
    let small: Vec<_> = Role::FUNCTION.members().collect();
    let mut rng = Rng::new(2);
    std::iter::repeat_with(move || {
        let mut text = String::new();
        for _ in 0..=rng.below(7) {
            // The list starts with English, which most texts are in.
            let reach = if rng.below(4) == 0 { small.len() } else { small.len() / 2 };
            text = text + small[rng.below(reach)] + " ";
        }
        let grammar = &grammars[rng.below(grammars.len())];
        let parsed_sample = &grammar.parsed_samples[rng.below(grammar.parsed_samples.len())];
        for piece in &parsed_sample.pieces {
            let Piece::Text(sample) = piece else { continue };
            let mut has_content = false;
            for word in words(sample) {
                let is_common = grammar
                    .literal_words
                    .get(&word.key)
                    .is_some_and(|&count| count * 8 > grammar.parsed_samples.len());
                if (!word.has_content() || !is_common && !has_content) && rng.below(2) == 0 {
                    has_content |= word.has_content();
                    text = text + &sample[word.start..word.end] + " ";
                }
            }
        }
        text
    })
}

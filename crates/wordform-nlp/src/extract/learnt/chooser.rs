//! Says which model a text is about, or that it is about none.

use std::collections::HashSet;

use super::Trained;
use super::practice::practice;
use super::vocabulary::Vocabulary;
use crate::Error;
use crate::extract::definition::{Grammar, Piece};
use crate::extract::text::{Role, Word, words};
use crate::model::{Features, Learner, Rng, Settings, Truth, feature};

/// The labeller takes a bounded number of features for an item.
const MOST_FEATURES: usize = 240;
const SENTENCES_A_MODEL: usize = 420;

#[derive(Clone, Debug)]
pub(crate) struct Chooser {
    pub(crate) trained: Trained,
}

/// A text's odds. The label after the last model's means none of them.
pub(crate) struct Odds<'a> {
    chooser: &'a Chooser,
    features: Features,
}

impl Chooser {
    pub(crate) fn learn(grammars: &[Grammar], rejected: &[&str]) -> Self {
        let mut learner = Learner::new(grammars.len() + 1, |_, _| true);
        let each = SENTENCES_A_MODEL.min(8000 / grammars.len()).max(40);
        for (model, grammar) in grammars.iter().enumerate() {
            let vocabulary = Vocabulary::new(grammar);
            for sentence in practice(grammar, each) {
                let words = sentence.passage().words;
                let is_familiar = |at: usize| {
                    grammar.limit_words.contains_key(&words[at].key)
                        || words[at].is(Role::FUNCTION)
                        || vocabulary.fields_with(words, at, &sentence.unseen).next().is_some()
                };
                learner.add(&describe(words, is_familiar), Truth::Labels(vec![model]));
            }
        }
        let rejected = rejected.iter().flat_map(|text| std::iter::repeat_n(text.to_string(), 8));
        for text in unrelated_texts(grammars).take(each).chain(rejected) {
            learner.add(&describe(&words(&text), |_| true), Truth::Labels(vec![grammars.len()]));
        }
        let settings = Settings { epochs: 6, ..Settings::default() };
        Self { trained: Trained::learn(learner, &settings) }
    }

    pub(crate) fn restore(grammars: &[Grammar], bytes: Vec<u8>) -> Result<Self, Error> {
        Ok(Self { trained: Trained::restore(bytes, grammars.len() + 1)? })
    }

    pub(crate) fn odds(&self, words: &[Word]) -> Odds<'_> {
        Odds { chooser: self, features: describe(words, |_| true) }
    }
}

impl Odds<'_> {
    pub(crate) fn favourite(&self) -> usize {
        self.chooser.trained.labeller.label(&self.features)[0]
    }

    pub(crate) fn of(&self, label: usize) -> f32 {
        self.chooser.trained.labeller.probability(&self.features, &[label])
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
        let meaning = (word.role.meaning() > 1).then(|| feature(4, [word.role.meaning()]));
        let name_after = before
            .filter(|&at| is_name == 1 && !words[at].capital)
            .map(|at| feature(5, [words[at].key]));
        familiar.into_iter().flatten().chain(meaning).chain(name_after)
    };
    let mut features = Features::default();
    features.extend([feature(0, [])]);
    features.extend(
        (0..words.len()).flat_map(of_word).filter(|&hash| seen.insert(hash)).take(MOST_FEATURES),
    );
    features.end_item();
    features
}

/// Strings of small words, some with one word that the models use only in passing: what text
/// about anything else has in common with the samples.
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
        let phrasing = &grammar.phrasings[rng.below(grammar.phrasings.len())];
        for piece in &phrasing.pieces {
            let Piece::Text(sample) = piece else { continue };
            let mut has_content = false;
            for word in words(sample) {
                let is_common = grammar
                    .limit_words
                    .get(&word.key)
                    .is_some_and(|&count| count * 8 > grammar.phrasings.len());
                if (!word.has_content() || !is_common && !has_content) && rng.below(2) == 0 {
                    has_content |= word.has_content();
                    text = text + &sample[word.start..word.end] + " ";
                }
            }
        }
        text
    })
}

//! Guesses from a word's vector what kind of name it is part of.
//!
//! A small neural network is trained on the words of known names. Its prediction for every word is
//! stored as a word list, so the recogniser benefits from the vectors at the cost of one lookup.

use std::collections::BTreeMap;

use wordform_nlp::WordVectors;

use crate::taggers::random::Random;

/// Person, organisation, place, and none of them.
pub const KINDS: usize = 4;
const HIDDEN: usize = 48;
const STEPS: usize = 300_000;
/// The words are split into this many groups, and each is predicted by a network trained on the
/// others. Predictions for training words would be too good, and the recogniser would overrate
/// them.
const FOLDS: usize = 4;

/// Each word's likely kinds, as a class. `known` counts the times that words were of each kind.
pub fn guess(
    vectors: &WordVectors,
    known: &BTreeMap<String, [f32; KINDS]>,
) -> Vec<(String, String)> {
    let mut classes = Vec::new();
    for fold in 0..FOLDS {
        let (inside, outside): (Vec<_>, Vec<_>) =
            vectors.iter().enumerate().partition(|(at, _)| at % FOLDS == fold);
        let examples: Vec<_> = (outside.iter())
            .filter_map(|(_, (word, vector))| Some((*vector, shares(*known.get(*word)?))))
            .collect();
        let network = Network::train(vectors.dimensions(), &examples);
        classes.extend(
            inside.iter().map(|(_, (word, vector))| ((*word).into(), class(network.run(vector).1))),
        );
    }
    classes
}

fn shares(counts: [f32; KINDS]) -> [f32; KINDS] {
    let total: f32 = counts.iter().sum();
    counts.map(|count| count / total)
}

/// The probability of each kind of name, in a few steps.
fn class(probabilities: [f32; KINDS]) -> String {
    let step = |p: f32| [0.08, 0.25, 0.55, 0.85].iter().filter(|&&step| p > step).count();
    format!("{:?}", &probabilities.map(step)[..KINDS - 1])
}

struct Network {
    /// For each input, and then a bias, its weight in each hidden unit.
    first: Vec<[f32; HIDDEN]>,
    second: [[f32; HIDDEN]; KINDS],
}

impl Network {
    fn train(inputs: usize, examples: &[(&[f32], [f32; KINDS])]) -> Self {
        let mut random = Random::default();
        let mut row = || std::array::from_fn(|_| (random.fraction() - 0.5) * 0.3);
        let mut network = Self {
            first: (0..=inputs).map(|_| row()).collect(),
            second: [(); KINDS].map(|()| row()),
        };
        for step in 0..STEPS {
            let (vector, wanted) = random.pick(examples);
            network.learn(vector, wanted, 0.02 * (1.0 - step as f32 / STEPS as f32));
        }
        network
    }

    fn run(&self, vector: &[f32]) -> ([f32; HIDDEN], [f32; KINDS]) {
        let mut hidden = [0.0; HIDDEN];
        for (weights, input) in self.first.iter().zip(vector.iter().chain(&[1.0])) {
            add(&mut hidden, weights, *input);
        }
        let hidden = hidden.map(|sum| sum.max(0.0));
        let scores =
            self.second.map(|weights| weights.iter().zip(hidden).map(|(w, h)| w * h).sum::<f32>());
        (hidden, shares(scores.map(|score| score.clamp(-30.0, 30.0).exp())))
    }

    fn learn(&mut self, vector: &[f32], wanted: &[f32; KINDS], rate: f32) {
        let (hidden, found) = self.run(vector);
        let mut slopes = [0.0; HIDDEN];
        for (weights, (found, wanted)) in self.second.iter_mut().zip(found.iter().zip(wanted)) {
            add(&mut slopes, weights, found - wanted);
            add(weights, &hidden, -rate * (found - wanted));
        }
        let slopes =
            std::array::from_fn(|unit| if hidden[unit] > 0.0 { slopes[unit] } else { 0.0 });
        for (weights, input) in self.first.iter_mut().zip(vector.iter().chain(&[1.0])) {
            add(weights, &slopes, -rate * input);
        }
    }
}

fn add(sums: &mut [f32; HIDDEN], values: &[f32; HIDDEN], factor: f32) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += factor * value);
}

//! Trains the recogniser's [network](crate::entities::network) by backpropagation.
//!
//! It learns apart from the linear model, one word at a time, so that its mistakes differ from that
//! model's. From `We work at Stripe`, it learns that the words around `Stripe` should give the
//! label for a one-word `ORG`. Lower-case words that the linear model is sure are in no name are
//! left out.
//!
//! `weights` runs the network forwards and backwards in floats, `layer` applies the gradients, and
//! this file makes the batches and stores the result as bytes. The network also learns to shorten
//! the word vectors that it is given, and stores only the short ones.

mod layer;
mod weights;

use std::collections::HashMap;

use self::weights::{Weights, WordInput};
use crate::WordVectors;
use crate::entities::network::inputs::{Context, SLOTS};
use crate::entities::network::{HIDDEN_ONE, LEVELS, ONE, VECTOR};
use crate::model::{Rng, Settings, Table, Word, Writer, dot};

const BATCH: usize = 64;
const EPOCHS: usize = 6;
/// A small corpus gets more epochs, so that it has this many batches.
const FEWEST_BATCHES: usize = 200;
const LEARNING_RATE: f32 = 0.002;

/// Collects the words to judge, and then learns from them.
pub(super) struct NetworkLearner<'v> {
    labels: usize,
    vectors: HashMap<u64, &'v [f32]>,
    dimensions: usize,
    words: Vec<WordInput<'v>>,
    training_words: Vec<TrainingWord>,
}

/// One word to judge.
struct TrainingWord {
    /// The places in `words` that it is judged from.
    slots: [usize; SLOTS],
    label: usize,
}

impl<'v> NetworkLearner<'v> {
    pub(super) fn new(labels: usize, source: &'v WordVectors) -> Self {
        let mut vectors = HashMap::new();
        for (word, vector) in source.iter() {
            vectors.entry(Word::new(word).key).or_insert(vector);
        }
        Self {
            labels,
            vectors,
            dimensions: source.dimensions(),
            words: Vec::new(),
            training_words: Vec::new(),
        }
    }

    /// Adds a sentence, with the place and the label of each word to learn from.
    pub(super) fn add(&mut self, context: &Context<'_>, judged: &[(usize, usize)]) {
        let start = self.words.len();
        self.training_words.extend(judged.iter().map(|&(at, label)| TrainingWord {
            slots: context.slots(at).map(|at| start + at),
            label,
        }));
        self.words.extend(context.words.iter().enumerate().map(|(at, word)| WordInput {
            vector: self.vectors.get(&word.key).copied(),
            traits: context.traits(at),
        }));
    }

    /// Learns, and gives the bytes that `Network::read` takes. `progress` is called with the share
    /// that is done.
    pub(super) fn train_section(
        mut self,
        settings: &Settings,
        progress: &mut dyn FnMut(f32),
    ) -> Vec<u8> {
        let mut rng = Rng::new(settings.seed);
        let mut weights = Weights::new(self.dimensions, self.labels, &mut rng);
        let each_epoch = self.training_words.len().div_ceil(BATCH).max(1);
        let epochs = EPOCHS.max(FEWEST_BATCHES / each_epoch);
        let (batches, mut done) = (epochs * each_epoch, 0);
        for _ in 0..epochs {
            rng.shuffle(&mut self.training_words);
            for batch in self.training_words.chunks(BATCH) {
                for training_word in batch {
                    weights.learn(
                        training_word.slots.map(|at| &self.words[at]),
                        training_word.label,
                        &mut rng,
                    );
                }
                let share = done as f32 / batches as f32;
                weights.step(LEARNING_RATE * (1.0 - share));
                progress(share);
                done += 1;
            }
        }
        self.section(&weights)
    }

    fn section(&self, weights: &Weights) -> Vec<u8> {
        let mut short: Vec<_> =
            self.vectors.iter().map(|(&key, vector)| (key, weights.shorten(vector))).collect();
        short.sort_unstable_by_key(|&(key, _)| key);
        let squares: f32 = short.iter().map(|(_, vector)| dot(vector, vector)).sum();
        // The values are roughly normally distributed, so 16 levels lose least when they are a
        // third of a standard deviation apart.
        let step = (squares / (short.len() * VECTOR) as f32).sqrt() / 3.0;
        let middle = (LEVELS - 1) as f32 / 2.0;
        let level = |value: f32| (value / step + middle).round().clamp(0.0, 2.0 * middle) as u8;
        let pairs = short.iter().flat_map(|(_, vector)| vector.as_chunks().0);
        let packed: Vec<_> = pairs.map(|&[low, high]| level(low) | level(high) << 4).collect();
        let levels: [u8; LEVELS] = std::array::from_fn(|level| {
            ((level as f32 - middle) * step * ONE as f32).round() as i8 as u8
        });

        let mut writer = Writer::default();
        Table::write(&mut writer, short.iter().map(|&(key, _)| key).zip(1..).collect());
        writer.bytes(&packed).bytes(&levels).bytes(&weights.traits.to_bytes(ONE));
        writer
            .bytes(&weights.hidden.to_bytes(HIDDEN_ONE))
            .bytes(&weights.output.to_bytes(ONE))
            .finish()
    }
}

//! The network in real numbers: its pass forward, and the gradient's pass back.

use super::layer::{Layer, add};
use crate::entities::network::inputs::{SLOTS, TRAITS};
use crate::entities::network::{HIDDEN, HIDDEN_ONE, INPUT, ONE, TRAIT, TRAIT_ROWS, VECTOR, WORD};
use crate::model::{Rng, dot, exp};

/// The share of whole vectors and of traits that is hidden at each step.
const PART_DROPOUT: f32 = 0.2;
/// The same for single numbers of the input and of the hidden layer.
const UNIT_DROPOUT: f32 = 0.25;
/// A word whose right label is this close to certain is not worth an update.
const MIN_ERROR: f32 = 0.002;

/// What is known of one word.
pub(super) struct WordInput<'v> {
    pub(super) vector: Option<&'v [f32]>,
    pub(super) traits: [u16; TRAITS],
}

pub(super) struct Weights {
    /// The matrix that projects a given word vector to a short one, with a row for each given
    /// dimension.
    shortening: Layer<VECTOR>,
    pub(super) traits: Layer<TRAIT>,
    pub(super) hidden: Layer<INPUT>,
    pub(super) output: Layer<HIDDEN>,
}

impl Weights {
    pub(super) fn new(dimensions: usize, labels: usize, rng: &mut Rng) -> Self {
        Self {
            shortening: Layer::new(dimensions, 0.5 / (dimensions as f32).sqrt(), rng),
            traits: Layer::new(TRAIT_ROWS, 0.05, rng),
            hidden: Layer::new(HIDDEN, 0.08, rng),
            output: Layer::new(labels, 0.1, rng),
        }
    }

    pub(super) fn shorten(&self, vector: &[f32]) -> [f32; VECTOR] {
        let mut short = [0.0; VECTOR];
        self.shortening
            .rows
            .iter()
            .zip(vector)
            .for_each(|(row, &value)| add(&mut short, row, value));
        short
    }

    /// Gathers the gradient for one word. Parts of the input and of the hidden layer are hidden at
    /// random, so that the network leans on none of them alone.
    pub(super) fn learn(&mut self, words: [&WordInput<'_>; SLOTS], label: usize, rng: &mut Rng) {
        // A word that fills several slots must lose the same parts in each, or the network would
        // still see them in another slot.
        let seed = rng.next_u64();
        let shown = words.map(|word| {
            let mut rng =
                Rng::new(seed ^ word.traits.iter().fold(0, |hash, &row| hash * 3 + u64::from(row)));
            let vector = word.vector.filter(|_| rng.fraction() >= PART_DROPOUT);
            (
                vector,
                word.traits.map(|row| (rng.fraction() >= PART_DROPOUT).then_some(usize::from(row))),
            )
        });
        let mut rows = [[0.0; WORD]; SLOTS];
        for (row, (vector, traits)) in rows.iter_mut().zip(&shown) {
            row[..VECTOR].copy_from_slice(&self.shorten(vector.unwrap_or_default()));
            for &number in traits.iter().flatten() {
                add(&mut row[VECTOR..], &self.traits.rows[number], 1.0 / (1.0 - PART_DROPOUT));
            }
        }
        let (input_mask, hidden_mask) = (mask::<INPUT>(rng), mask::<HIDDEN>(rng));
        let input: [f32; INPUT] =
            std::array::from_fn(|at| rows.as_flattened()[at] * input_mask[at]);
        let hidden: [f32; HIDDEN] = std::array::from_fn(|unit| match hidden_mask[unit] {
            0.0 => 0.0,
            boost => dot(&self.hidden.rows[unit], &input).max(0.0) * boost,
        });

        let mut errors =
            probabilities(self.output.rows.iter().map(|row| dot(row, &hidden)).collect());
        errors[label] -= 1.0;
        if errors[label] > -MIN_ERROR {
            return;
        }
        let mut hidden_slopes = [0.0; HIDDEN];
        for (label, &error) in errors.iter().enumerate() {
            add(&mut hidden_slopes, &self.output.rows[label], error);
            self.output.add_gradient(label, &hidden, error);
        }
        let mut slopes = [0.0; INPUT];
        for unit in (0..HIDDEN).filter(|&unit| hidden[unit] > 0.0) {
            let slope = hidden_slopes[unit] * hidden_mask[unit];
            add(&mut slopes, &self.hidden.rows[unit], slope);
            self.hidden.add_gradient(unit, &input, slope);
        }
        slopes.iter_mut().zip(input_mask).for_each(|(slope, boost)| *slope *= boost);
        for (slopes, (vector, traits)) in slopes.as_chunks::<WORD>().0.iter().zip(&shown) {
            for (dimension, &value) in vector.unwrap_or_default().iter().enumerate() {
                self.shortening.add_gradient(dimension, &slopes[..VECTOR], value);
            }
            traits
                .iter()
                .flatten()
                .for_each(|&number| self.traits.add_gradient(number, &slopes[VECTOR..], 1.0));
        }
    }

    /// Applies the gathered gradients. Each weight is clamped to the range that its stored byte can
    /// hold.
    pub(super) fn step(&mut self, rate: f32) {
        let limit = |one: i32| f32::from(i8::MAX) / one as f32;
        self.shortening.step(0.3 * rate, f32::MAX);
        self.traits.step(2.0 * rate, limit(ONE));
        self.hidden.step(rate, limit(HIDDEN_ONE));
        self.output.step(rate, limit(ONE));
    }
}

/// A dropout mask: zero at random places, and elsewhere a factor that keeps the expected sum the
/// same.
fn mask<const N: usize>(rng: &mut Rng) -> [f32; N] {
    let mut bytes = [0; N];
    bytes.as_chunks_mut().0.iter_mut().for_each(|eight| *eight = rng.next_u64().to_le_bytes());
    bytes.map(
        |byte| {
            if f32::from(byte) < UNIT_DROPOUT * 256.0 { 0.0 } else { 1.0 / (1.0 - UNIT_DROPOUT) }
        },
    )
}

fn probabilities(mut scores: Vec<f32>) -> Vec<f32> {
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    scores.iter_mut().for_each(|score| *score = exp(*score - best));
    let total: f32 = scores.iter().sum();
    scores.iter_mut().for_each(|score| *score /= total);
    scores
}

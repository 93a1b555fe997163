//! A table of weights that is being learnt.

use crate::model::Rng;

/// The decay of the running mean of each squared gradient: the share that is kept at each step.
const DECAY: f32 = 0.999;

/// Rows of `N` weights. Gradients gather in it until [`Layer::step`] applies them by RMSProp.
pub(super) struct Layer<const N: usize> {
    pub(super) rows: Vec<[f32; N]>,
    progress: Vec<RowGradient<N>>,
    /// The rows that have a gradient. Most rows of a large table have none.
    touched: Vec<usize>,
}

#[derive(Clone)]
struct RowGradient<const N: usize> {
    gradient: [f32; N],
    squares: [f32; N],
    /// The total weight of the terms in `squares`. It corrects for their starting at zero.
    seen: f32,
    is_touched: bool,
}

impl<const N: usize> Layer<N> {
    /// Random weights between minus and plus `spread`.
    pub(super) fn new(rows: usize, spread: f32, rng: &mut Rng) -> Self {
        let row = |_| std::array::from_fn(|_| (2.0 * rng.fraction() - 1.0) * spread);
        let fresh =
            RowGradient { gradient: [0.0; N], squares: [0.0; N], seen: 0.0, is_touched: false };
        Self {
            rows: (0..rows).map(row).collect(),
            progress: vec![fresh; rows],
            touched: Vec::new(),
        }
    }

    /// Adds `factor` times `slopes` to a row's gradient.
    pub(super) fn add_gradient(&mut self, row: usize, slopes: &[f32], factor: f32) {
        let progress = &mut self.progress[row];
        if !std::mem::replace(&mut progress.is_touched, true) {
            self.touched.push(row);
        }
        add(&mut progress.gradient, slopes, factor);
    }

    /// Moves each weight against its gradient, and keeps it within plus or minus `limit`.
    pub(super) fn step(&mut self, rate: f32, limit: f32) {
        for row in self.touched.drain(..) {
            let RowGradient { gradient, squares, seen, is_touched } = &mut self.progress[row];
            (*seen, *is_touched) = (DECAY * *seen + 1.0, false);
            let rate = rate * seen.sqrt();
            for ((weight, slope), square) in self.rows[row].iter_mut().zip(gradient).zip(squares) {
                *square = DECAY * *square + *slope * *slope;
                *weight = (*weight - rate * *slope / (*square + 1e-4).sqrt()).clamp(-limit, limit);
                *slope = 0.0;
            }
        }
    }

    /// The weights as signed bytes, in which `one` stands for 1. A row that learnt nothing is zero.
    pub(super) fn to_bytes(&self, one: i32) -> Vec<u8> {
        let rows = self.rows.iter().zip(&self.progress);
        let weights =
            rows.flat_map(|(row, progress)| if progress.seen > 0.0 { *row } else { [0.0; N] });
        weights.map(|weight| (weight * one as f32).round() as i8 as u8).collect()
    }
}

/// Adds `factor` times `values` to `sums`.
#[inline]
pub(super) fn add(sums: &mut [f32], values: &[f32], factor: f32) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += factor * value);
}

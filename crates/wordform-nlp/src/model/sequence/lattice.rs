//! Sums over every labelling of a sequence: the forward-backward algorithm.

/// A label whose share of the probability at an item is below this is not followed further.
const NEGLIGIBLE: f32 = 1e-6;

/// `e` to the power `x`, by arithmetic alone: the system's `exp` differs between platforms in its
/// last bits, and training must not.
#[inline]
pub(crate) fn exp(x: f32) -> f32 {
    // Adding this rounds to a whole number, and leaves it in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let power = x.clamp(-30.0, 30.0) * std::f32::consts::LOG2_E;
    let whole = power + ROUNDER;
    let r = (power - (whole - ROUNDER)) * std::f32::consts::LN_2;
    let series = 1.0 + r * (1.0 + r * (0.5 + r * (1.0 / 6.0 + r * (1.0 / 24.0))));
    series * f32::from_bits(whole.to_bits().wrapping_add(127) << 23)
}

/// The natural logarithm of a positive number, by arithmetic alone for the same reason as [`exp`].
fn ln(x: f32) -> f64 {
    let exponent = (x.to_bits() >> 23) as i32 - 127;
    let mantissa = f64::from(f32::from_bits(x.to_bits() & 0x007f_ffff | 0x3f80_0000));
    let z = (mantissa - 1.0) / (mantissa + 1.0);
    let series = (0..6).rfold(0.0, |sum, term| sum * z * z + 1.0 / f64::from(2 * term + 1));
    f64::from(exponent) * std::f64::consts::LN_2 + 2.0 * z * series
}

/// Scratch space for one sequence at a time. Tables have a row for each item and a column for
/// each label.
pub(super) struct Lattice {
    labels: usize,
    /// Exponentials of the transition scores, laid out as the labeller's are.
    steps: Vec<f32>,
    /// Exponentials of each item's scores, divided by what makes its row of `forward` sum to 1.
    emissions: Vec<f32>,
    forward: Vec<f32>,
}

impl Lattice {
    pub(super) fn new(labels: usize) -> Self {
        Self { labels, steps: Vec::new(), emissions: Vec::new(), forward: Vec::new() }
    }

    pub(super) fn set_transitions(&mut self, scores: &[f32]) {
        self.steps.clear();
        self.steps
            .extend(scores.iter().map(|&s| if s == f32::NEG_INFINITY { 0.0 } else { exp(s) }));
    }

    /// The logarithm of the total weight of the labellings that `allowed(item, label)` admits;
    /// minus infinity if there are none.
    pub(super) fn forward(
        &mut self,
        scores: &[f32],
        allowed: impl Fn(usize, usize) -> bool,
    ) -> f64 {
        let labels = self.labels;
        let (length, mut total) = (scores.len() / labels, 0.0);
        self.emissions.resize(scores.len(), 0.0);
        self.forward.clear();
        self.forward.resize(scores.len(), 0.0);
        for (item, scores) in scores.chunks(labels).enumerate() {
            let (before, rest) = self.forward.split_at_mut(item * labels);
            let row = &mut rest[..labels];
            if item == 0 {
                row.copy_from_slice(&self.steps[labels * labels..][..labels]);
            } else {
                let before = &before[(item - 1) * labels..];
                for (&weight, steps) in before.iter().zip(self.steps.chunks(labels)) {
                    if weight > NEGLIGIBLE {
                        row.iter_mut().zip(steps).for_each(|(sum, step)| *sum += weight * step);
                    }
                }
            }
            let emissions = &mut self.emissions[item * labels..][..labels];
            let top =
                scores.iter().fold(f32::MIN, |top, &score| if score > top { score } else { top });
            for (label, (emission, score)) in emissions.iter_mut().zip(scores).enumerate() {
                *emission = if allowed(item, label) { exp(score - top) } else { 0.0 };
            }
            if item + 1 == length {
                let ends = &self.steps[(labels + 1) * labels..];
                emissions.iter_mut().zip(ends).for_each(|(emission, end)| *emission *= end);
            }
            let sum = dot(row, emissions);
            if !sum.is_normal() {
                return f64::NEG_INFINITY;
            }
            for (weight, emission) in row.iter_mut().zip(emissions) {
                *emission *= 1.0 / sum;
                *weight *= *emission;
            }
            total += f64::from(top) + ln(sum);
        }
        total
    }

    /// After a successful [`Self::forward`], adds `factor` times the probability of each label at
    /// each item to `items`, and likewise for each transition to `transitions`.
    pub(super) fn add_expectations(&self, factor: f32, items: &mut [f32], transitions: &mut [f32]) {
        let labels = self.labels;
        let length = self.forward.len() / labels;
        let (mut backward, mut ahead) = (vec![1.0; labels], vec![0.0; labels]);
        for item in (0..length).rev() {
            let row = item * labels..(item + 1) * labels;
            for (label, &weight) in self.forward[row.clone()].iter().enumerate() {
                if weight <= NEGLIGIBLE {
                    backward[label] = 0.0;
                    continue;
                }
                if item + 1 < length {
                    let steps = &self.steps[label * labels..][..labels];
                    backward[label] = dot(steps, &ahead);
                    let counts = transitions[label * labels..].iter_mut().zip(steps).zip(&ahead);
                    counts
                        .for_each(|((count, step), next)| *count += factor * weight * step * next);
                }
                let share = factor * weight * backward[label];
                items[row.start + label] += share;
                if item == 0 {
                    transitions[labels * labels + label] += share;
                }
                if item + 1 == length {
                    transitions[(labels + 1) * labels + label] += share;
                }
            }
            for ((next, emission), weight) in
                ahead.iter_mut().zip(&self.emissions[row]).zip(&backward)
            {
                *next = emission * weight;
            }
        }
    }
}

/// The dot product, summed in eight lanes so that it is vectorised. The compiler may not reorder
/// float additions by itself.
#[inline]
pub(crate) fn dot(a: &[f32], b: &[f32]) -> f32 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.iter().sum::<f32>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f32>()
}

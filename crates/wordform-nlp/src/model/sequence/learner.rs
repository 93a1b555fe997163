//! Trains a [`Labeller`](super::Labeller) by averaged AdaGrad, with dropout of features.

use std::collections::HashMap;
use std::ops::Range;

use super::lattice::{Lattice, dot};
use super::{FORBIDDEN, Features, SCALE};
use crate::model::{Rng, Row, Writer, write_weights};

/// Items whose gradient has a smaller squared length than this are not worth an update.
const MIN_GRADIENT: f32 = 1e-4;

/// What is known about a sequence's labels.
#[derive(Clone, Debug)]
pub(crate) enum KnownLabels {
    /// Each item's label.
    Labels(Vec<usize>),
    /// The labels of some items. The others may have any.
    #[cfg(feature = "train")]
    Partly(Vec<Option<usize>>),
    /// A rejected answer: at least one of these labels is wrong.
    #[cfg(feature = "train")]
    Not(Vec<Option<usize>>),
}

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub(crate) epochs: usize,
    pub(crate) seed: u64,
    pub(crate) learning_rate: f32,
    /// The share of features hidden at each step, so that the model depends on no single one.
    pub(crate) dropout: f32,
    /// How far the right labels should win by, in units of log-probability.
    pub(crate) margin: f32,
    /// Features seen less often are ignored.
    pub(crate) min_count: u32,
    pub(crate) max_bytes: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            epochs: 10,
            seed: 0,
            learning_rate: 0.3,
            dropout: 0.2,
            margin: 0.0,
            min_count: 1,
            max_bytes: usize::MAX,
        }
    }
}

struct Example {
    items: Range<usize>,
    truth: KnownLabels,
}

/// Collects labelled sequences, and then learns from them.
pub(crate) struct Learner {
    labels: usize,
    transitions: Vec<f32>,
    numbers: HashMap<u64, u32>,
    /// Each numbered feature's hash and count.
    features: Vec<(u64, u32)>,
    /// The numbered features of every item, and where each item's begin.
    occurrences: Vec<u32>,
    starts: Vec<usize>,
    examples: Vec<Example>,
}

impl Learner {
    /// `may_follow(a, b)` says whether label `b` may come after `a`, with `None` for the edges of
    /// a sequence. There must be from 1 to [`MAX_CLASSES`](crate::model::MAX_CLASSES) labels.
    pub(crate) fn new(
        labels: usize,
        may_follow: impl Fn(Option<usize>, Option<usize>) -> bool,
    ) -> Self {
        let allowed = |from: usize, to: usize| match from.checked_sub(labels) {
            None => may_follow(Some(from), Some(to)),
            Some(0) => may_follow(None, Some(to)),
            Some(_) => may_follow(Some(to), None),
        };
        let transitions = (0..(labels + 2) * labels)
            .map(|cell| if allowed(cell / labels, cell % labels) { 0.0 } else { f32::NEG_INFINITY })
            .collect();
        let (numbers, features, occurrences, examples) = Default::default();
        Self { labels, transitions, numbers, features, occurrences, starts: vec![0], examples }
    }

    /// Adds a sequence. `truth` has an entry for each item.
    pub(crate) fn add(&mut self, features: &Features, truth: KnownLabels) {
        let first = self.starts.len() - 1;
        for item in features.items() {
            for &hash in item {
                let number = *self.numbers.entry(hash).or_insert_with(|| {
                    self.features.push((hash, 0));
                    self.features.len() as u32 - 1
                });
                self.features[number as usize].1 += 1;
                self.occurrences.push(number);
            }
            self.starts.push(self.occurrences.len());
        }
        self.examples.push(Example { items: first..self.starts.len() - 1, truth });
    }

    /// Learns, and gives the bytes that `Labeller::read` takes. `progress` is called with the share
    /// that is done.
    pub(crate) fn train_section(
        mut self,
        settings: &Settings,
        progress: &mut dyn FnMut(f32),
    ) -> Vec<u8> {
        self.drop_rare_features(settings.min_count);
        let mut run = TrainingRun::new(&self, settings);
        let mut order: Vec<_> = self.examples.iter().collect();
        let mut average = Average::default();
        for epoch in 0..settings.epochs {
            run.rng.shuffle(&mut order);
            for (done, example) in order.iter().enumerate() {
                run.learn(example);
                if done % 256 == 0 {
                    progress(
                        (epoch as f32 + done as f32 / order.len() as f32) / settings.epochs as f32,
                    );
                }
            }
            if epoch >= settings.epochs / 2 {
                average.add(&run.weights, &run.transitions);
            }
        }
        let (weights, transitions) = average.finish().unwrap_or((run.weights, run.transitions));
        let rows: Vec<_> =
            (self.features.iter().zip(weights.chunks(self.labels)).zip(&run.squared_gradients))
                .map(|((&(feature, _), weights), &importance)| Row { feature, weights, importance })
                .collect();
        let mut writer = Writer::default();
        write_weights(&mut writer, self.labels, &rows, SCALE, settings.max_bytes);
        let quantise = |&score: &f32| match score {
            f32::NEG_INFINITY => FORBIDDEN.to_le_bytes(),
            _ => ((score * SCALE).round() as i16).to_le_bytes(),
        };
        writer.bytes(&transitions.iter().flat_map(quantise).collect::<Vec<_>>()).finish()
    }

    fn drop_rare_features(&mut self, min_count: u32) {
        self.numbers = HashMap::new();
        let mut kept = 0;
        let renumbered: Vec<_> = (self.features.iter())
            .map(|&(_, count)| (count >= min_count).then(|| (kept, kept += 1).0))
            .collect();
        self.features.retain(|&(_, count)| count >= min_count);
        let (mut read, mut written) = (0, 0);
        for end in &mut self.starts[1..] {
            for at in read..*end {
                if let Some(number) = renumbered[self.occurrences[at] as usize] {
                    self.occurrences[written] = number;
                    written += 1;
                }
            }
            (read, *end) = (*end, written);
        }
    }
}

/// The mean of the parameters at the end of the later epochs, which is steadier than the last.
#[derive(Default)]
struct Average {
    sums: [Vec<f32>; 2],
    count: usize,
}

impl Average {
    fn add(&mut self, weights: &[f32], transitions: &[f32]) {
        for (sums, values) in self.sums.iter_mut().zip([weights, transitions]) {
            sums.resize(values.len(), 0.0);
            sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value);
        }
        self.count += 1;
    }

    fn finish(mut self) -> Option<(Vec<f32>, Vec<f32>)> {
        self.sums.iter_mut().flatten().for_each(|sum| *sum /= self.count as f32);
        (self.count > 0).then(|| self.sums.into())
    }
}

/// The parameters being learnt, and scratch space.
struct TrainingRun<'a> {
    data: &'a Learner,
    settings: &'a Settings,
    rng: Rng,
    lattice: Lattice,
    weights: Vec<f32>,
    /// Each feature's sum of squared gradients.
    squared_gradients: Vec<f32>,
    transitions: Vec<f32>,
    transition_squared_gradients: Vec<f32>,
    transition_gradient: Vec<f32>,
    /// The features that dropout left, each with its item.
    shown: Vec<(usize, usize)>,
    scores: Vec<f32>,
    gradient: Vec<f32>,
}

impl<'a> TrainingRun<'a> {
    fn new(data: &'a Learner, settings: &'a Settings) -> Self {
        Self {
            data,
            settings,
            rng: Rng::new(settings.seed),
            lattice: Lattice::new(data.labels),
            weights: vec![0.0; data.features.len() * data.labels],
            squared_gradients: vec![0.0; data.features.len()],
            transitions: data.transitions.clone(),
            transition_squared_gradients: vec![0.0; data.transitions.len()],
            transition_gradient: vec![0.0; data.transitions.len()],
            shown: Vec::new(),
            scores: Vec::new(),
            gradient: Vec::new(),
        }
    }

    fn learn(&mut self, example: &Example) {
        self.score(example.items.clone());
        if self.find_gradient(&example.truth).is_some() {
            self.descend();
        }
    }

    fn score(&mut self, items: Range<usize>) {
        let Learner { labels, starts, occurrences, .. } = self.data;
        self.shown.clear();
        for (item, at) in items.clone().enumerate() {
            let features = occurrences[starts[at]..starts[at + 1]].iter();
            let shown = features.filter(|_| self.rng.fraction() >= self.settings.dropout);
            self.shown.extend(shown.map(|&feature| (item, feature as usize)));
        }
        self.scores.clear();
        self.scores.resize(items.len() * labels, 0.0);
        let boost = 1.0 / (1.0 - self.settings.dropout);
        for &(item, feature) in &self.shown {
            let scores = self.scores[item * labels..][..*labels].iter_mut();
            scores.zip(&self.weights[feature * labels..]).for_each(|(sum, w)| *sum += boost * w);
        }
    }

    /// Finds the gradient of the negative log-likelihood, unless no labelling fits the truth.
    fn find_gradient(&mut self, truth: &KnownLabels) -> Option<()> {
        let Self { lattice, scores, gradient, transition_gradient: steps, .. } = self;
        let labels = self.data.labels;
        gradient.clear();
        gradient.resize(scores.len(), 0.0);
        steps.fill(0.0);
        lattice.set_transitions(&self.transitions);
        let possible = |total: f64| total.is_finite().then_some(total);
        match truth {
            KnownLabels::Labels(right) => {
                let mut before = labels;
                for (item, &label) in right.iter().enumerate() {
                    scores[item * labels + label] -= self.settings.margin;
                    gradient[item * labels + label] -= 1.0;
                    steps[before * labels + label] -= 1.0;
                    before = label;
                }
                steps[(labels + 1) * labels + right.last()?] -= 1.0;
                possible(lattice.forward(scores, |_, _| true))?;
                lattice.add_expectations(1.0, gradient, steps);
            }
            #[cfg(feature = "train")]
            KnownLabels::Partly(known) | KnownLabels::Not(known) => {
                let fits = |item: usize, label| known[item].is_none_or(|known| known == label);
                let fitting = possible(lattice.forward(scores, fits))?;
                lattice.add_expectations(-1.0, gradient, steps);
                let all = possible(lattice.forward(scores, |_, _| true))?;
                lattice.add_expectations(1.0, gradient, steps);
                if let KnownLabels::Not(_) = truth {
                    // The gradient of -ln(1 - p) is that of -ln(p) times -p / (1 - p).
                    let p = super::lattice::exp((fitting - all) as f32).min(0.999);
                    gradient.iter_mut().chain(steps).for_each(|slope| *slope *= -p / (1.0 - p));
                }
            }
        }
        Some(())
    }

    fn descend(&mut self) {
        let (labels, rate) = (self.data.labels, self.settings.learning_rate);
        for shown in self.shown.chunk_by(|a, b| a.0 == b.0) {
            let gradient = &self.gradient[shown[0].0 * labels..][..labels];
            let size = dot(gradient, gradient);
            if size < MIN_GRADIENT {
                continue;
            }
            for &(_, feature) in shown {
                self.squared_gradients[feature] += size;
                let step = rate / (1.0 + self.squared_gradients[feature]).sqrt();
                let weights = self.weights[feature * labels..].iter_mut();
                weights.zip(gradient).for_each(|(weight, slope)| *weight -= step * slope);
            }
        }
        let transitions = self.transitions.iter_mut().zip(&mut self.transition_squared_gradients);
        for ((score, squared_gradients), slope) in transitions.zip(&self.transition_gradient) {
            *squared_gradients += slope * slope;
            *score -= rate * slope / (1.0 + *squared_gradients).sqrt();
        }
    }
}

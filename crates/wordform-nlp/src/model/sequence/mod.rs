//! A general sequence labeller: a linear-chain conditional random field over hashed features.
//!
//! It gives a label to each item of a sequence, such as a tag to each word. A labelling's score is
//! the sum of each item's feature weights for its label, plus a *transition* score for each pair of
//! neighbouring labels. So in `This test fails`, `fails` can come out as a verb partly because a
//! verb often follows a noun.
//!
//! `Search`, in this file, finds the best labelling. `learner` trains the weights on sequences held
//! as `features`, and `lattice` gives the probabilities that it needs.

#[cfg(any(feature = "train", feature = "extract"))]
mod features;
#[cfg(any(feature = "train", feature = "extract"))]
mod lattice;
#[cfg(any(feature = "train", feature = "extract"))]
mod learner;

#[cfg(any(feature = "train", feature = "extract"))]
pub(crate) use self::{
    features::Features,
    learner::{KnownLabels, Learner, Settings},
};

#[cfg(feature = "train")]
pub(crate) use lattice::{dot, exp};

use super::weights::LANES;
use super::{Reader, Weights, damaged};
use crate::Error;

/// Scores are stored as integers, and this many make one unit of log-probability.
pub(crate) const SCALE: f32 = 24.0;
/// The score of a transition that may not happen.
const FORBIDDEN: i16 = i16::MIN;
const BEAM: i16 = 6 * SCALE as i16;
/// The beam is wider if some transitions are forbidden, since the best path so far may then be a
/// dead end.
const WIDE_BEAM: i16 = 16 * SCALE as i16;

/// Gives each item of a sequence a label, numbered from 0.
#[derive(Clone, Debug)]
pub(crate) struct Labeller {
    weights: Weights,
    /// A padded row of scores for what follows each label, then one for what starts a sequence,
    /// then one for what ends it.
    transitions: Box<[i16]>,
    has_forbidden_steps: bool,
}

impl Labeller {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let (weights, stored) = (Weights::read(reader)?, reader.bytes()?);
        let (labels, width) = (weights.classes(), weights.width());
        if stored.len() != (labels + 2) * labels * 2 {
            return Err(damaged("its transitions do not match its labels"));
        }
        let mut transitions = vec![FORBIDDEN; (labels + 2) * width];
        for (row, stored) in transitions.chunks_mut(width).zip(stored.chunks(labels * 2)) {
            for (score, &bytes) in row.iter_mut().zip(stored.as_chunks().0) {
                *score = i16::from_le_bytes(bytes);
            }
        }
        let has_forbidden_steps = stored.as_chunks().0.contains(&FORBIDDEN.to_le_bytes());
        Ok(Self { weights, transitions: transitions.into(), has_forbidden_steps })
    }

    pub(crate) fn labels(&self) -> usize {
        self.weights.classes()
    }

    /// The best label for each item.
    #[cfg(feature = "extract")]
    pub(crate) fn label(&self, features: &Features) -> Vec<usize> {
        let mut search = self.search(features.items().len());
        features.items().for_each(|item| search.push(item));
        search.finish()
    }

    /// Each label's score for one item, whatever stands around it.
    #[cfg(feature = "train")]
    pub(crate) fn scores(&self, features: &[u64]) -> Vec<i16> {
        let mut scores = vec![0; self.weights.width()];
        self.weights.score(features, &mut scores);
        scores.truncate(self.labels());
        scores
    }

    /// The best of `choices` for a sequence of one item. `scores` is scratch space.
    pub(crate) fn choose(
        &self,
        features: &[u64],
        choices: &[usize],
        scores: &mut Vec<i16>,
    ) -> Option<usize> {
        scores.resize(self.weights.width(), 0);
        self.weights.score(features, scores);
        let (starts, ends) = (self.after(self.labels()), self.after(self.labels() + 1));
        let total = |&label: &usize| {
            scores[label].saturating_add(starts[label]).saturating_add(ends[label])
        };
        choices.iter().copied().max_by_key(total)
    }

    /// Starts labelling a sequence of about `length` items, to be given one at a time.
    pub(crate) fn search(&self, length: usize) -> Search<'_> {
        let mut paths = Vec::with_capacity(length * 4 + 1);
        paths.push(Path { label: self.labels() as u16, score: 0, back: 0 });
        let buffer = vec![0; 2 * self.weights.width()];
        let beam = if self.has_forbidden_steps { WIDE_BEAM } else { BEAM };
        Search { labeller: self, paths, newest: 0, buffer, length: 0, beam }
    }

    #[inline]
    fn after(&self, label: usize) -> &[i16] {
        &self.transitions[label * self.weights.width()..][..self.weights.width()]
    }

    /// The probability, from 0 to 1, that `labels` is the right labelling as a whole.
    #[cfg(feature = "extract")]
    pub(crate) fn probability(&self, features: &Features, labels: &[usize]) -> f32 {
        let count = self.labels();
        let real = |&score: &i16| match score {
            FORBIDDEN => f32::NEG_INFINITY,
            _ => f32::from(score) / SCALE,
        };
        let transitions: Vec<_> =
            (0..count + 2).flat_map(|from| self.after(from)[..count].iter().map(real)).collect();
        let (mut scores, mut item) = (Vec::new(), vec![0; self.weights.width()]);
        for features in features.items() {
            self.weights.score(features, &mut item);
            scores.extend(item[..count].iter().map(real));
        }
        let mut lattice = lattice::Lattice::new(count);
        lattice.set_transitions(&transitions);
        let all = lattice.forward(&scores, |_, _| true);
        lattice::exp((lattice.forward(&scores, |item, label| labels[item] == label) - all) as f32)
    }
}

/// The best way found to reach a label at some item.
#[derive(Clone, Copy)]
struct Path {
    label: u16,
    /// Relative to the best path to the same item.
    score: i16,
    /// Where the paths to the item before begin.
    back: u32,
}

/// Viterbi's search, keeping only the paths near the best.
pub(crate) struct Search<'a> {
    labeller: &'a Labeller,
    paths: Vec<Path>,
    /// Where the paths to the latest item begin.
    newest: usize,
    buffer: Vec<i16>,
    length: usize,
    /// Paths this far behind the best are not extended.
    beam: i16,
}

impl Search<'_> {
    /// Adds the next item.
    pub(crate) fn push(&mut self, features: &[u64]) {
        self.push_revised(features, |_| {});
    }

    /// Adds the next item, after `revise` has seen its score for each label and perhaps changed it.
    pub(crate) fn push_revised(&mut self, features: &[u64], revise: impl FnOnce(&mut [i16])) {
        let (scores, reach) = self.buffer.split_at_mut(self.labeller.weights.width());
        self.labeller.weights.score(features, scores);
        revise(&mut scores[..self.labeller.labels()]);
        reach.fill(FORBIDDEN);
        for path in &self.paths[self.newest..] {
            for (best, step) in reach.iter_mut().zip(self.labeller.after(path.label.into())) {
                *best = (*best).max(step.saturating_add(path.score));
            }
        }
        for (score, best) in scores.iter_mut().zip(reach) {
            *score = score.saturating_add(*best);
        }
        self.keep_best_paths();
    }

    /// Adds an item whose label is known. A label that the model lacks counts as its last.
    pub(crate) fn push_label(&mut self, label: usize) {
        let (label, back) = (label.min(self.labeller.labels() - 1) as u16, self.newest as u32);
        (self.newest, self.length) = (self.paths.len(), self.length + 1);
        self.paths.push(Path { label, score: 0, back });
    }

    fn keep_best_paths(&mut self) {
        let scores = &self.buffer[..self.labeller.weights.width()];
        let best = scores.iter().copied().fold(i16::MIN, i16::max);
        let (floor, back) = (best.saturating_sub(self.beam), self.newest as u32);
        (self.newest, self.length) = (self.paths.len(), self.length + 1);
        for (block, lanes) in scores.as_chunks::<LANES>().0.iter().enumerate() {
            let near = |lane: usize| u32::from(lanes[lane] >= floor) << lane;
            let mut kept = (0..LANES).fold(0, |kept, lane| kept | near(lane));
            while kept != 0 {
                let label = block * LANES + kept.trailing_zeros() as usize;
                if label < self.labeller.labels() {
                    let score = scores[label].saturating_sub(best);
                    self.paths.push(Path { label: label as u16, score, back });
                }
                kept &= kept - 1;
            }
        }
        if self.paths.len() == self.newest {
            // Only weights that no trainer wrote leave no path open.
            self.paths.push(Path { label: 0, score: 0, back });
        }
    }

    /// The labels along the best path.
    pub(crate) fn finish(self) -> Vec<usize> {
        let ends = self.labeller.after(self.labeller.labels() + 1);
        let (mut next, mut range) = (None, self.newest..self.paths.len());
        let mut labels = vec![0; self.length];
        for label in labels.iter_mut().rev() {
            let total = |path: &&Path| {
                let from = usize::from(path.label);
                let step = next.map_or(ends[from], |next: usize| self.labeller.after(from)[next]);
                i32::from(path.score) + i32::from(step)
            };
            let best = self.paths[range.clone()].iter().max_by_key(total).expect("a path is kept");
            *label = best.label.into();
            (next, range) = (Some(*label), best.back as usize..range.start);
        }
        labels
    }
}

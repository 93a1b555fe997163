//! Learns the moves' weights: an averaged structured perceptron, with a margin and dropout.
//!
//! The search runs until the right analysis falls out of the beam, learns from the step where it
//! was furthest behind (Huang, Fayong and Guo 2012), and goes on from the right analysis.

use super::oracle::Oracle;
use crate::model::{Rng, mix};
use crate::parse::beam::{Beam, Limits};
use crate::parse::features::{FEATURES, features};
use crate::parse::state::{MOVES, Move, State};
use crate::parse::words::Words;

const LIMITS: Limits = Limits { width: 8, gap: 400 };
/// How far the right move should win by: about one update.
const MARGIN: i32 = 100;
/// The share of feature templates hidden for each sentence.
const DROPOUT: f32 = 0.05;
/// The chance that an update gives a new feature a slot. Those seen once mostly stay out.
const ADMISSION: f32 = 0.3;
const SLOTS_PER_WORD: usize = 32;
const MAX_SLOTS: usize = 1 << 24;

/// The part of a feature's data that scoring reads. It is kept small so that more fit in the cache.
#[derive(Clone, Copy, Default)]
struct Slot {
    weights: [i16; 3],
    /// Part of the owner's hash; 0 while the slot is free.
    check: u16,
}

/// All else that is known about the feature in a slot.
pub(super) struct Learnt {
    pub feature: u64,
    pub updates: u32,
    /// The sum of the finished runs' mean weights.
    pub weights: [f32; 3],
    /// The sum of this run's changes, each times the step at which it was made. The mean weights
    /// can be worked out from it, without a pass over all the weights at each step.
    timed_changes: [i64; 3],
}

pub(super) struct Perceptron {
    slots: Vec<Slot>,
    /// For each slot in use, its place in `learnt`.
    owners: Vec<u32>,
    learnt: Vec<Learnt>,
    shown: [bool; FEATURES],
    clock: i64,
    rng: Rng,
}

impl Perceptron {
    /// `words` is the size of the training data.
    pub fn new(words: usize, seed: u64) -> Self {
        let size = (words * SLOTS_PER_WORD).clamp(1 << 16, MAX_SLOTS);
        Self {
            slots: vec![Slot::default(); size],
            owners: vec![0; size],
            learnt: Vec::new(),
            shown: [true; FEATURES],
            clock: 1,
            rng: Rng::new(seed),
        }
    }

    pub fn learn(&mut self, words: &Words, oracle: &Oracle) {
        self.clock += 1;
        self.shown = std::array::from_fn(|_| self.rng.fraction() >= DROPOUT);
        let mut beam = Beam::new(LIMITS, words);
        let (mut right, mut worst) = (0, None);
        for &step in &oracle.moves {
            beam.advance(words, |states, at| self.score_with_margin(states, at, words, oracle));
            let best = beam.live().start;
            let follows = |state: &State| (state.previous as usize, state.last) == (right, step);
            let kept = beam.live().find(|&at| follows(&beam.states[at]));
            right = kept.unwrap_or_else(|| {
                let gain = self.score(&features(&beam.states, right, words))[step as usize];
                let score = beam.states[right].score + gain;
                beam.restart(State::after(&beam.states, right, step, score, words));
                beam.live().start
            });
            let lead = beam.states[best].score - beam.states[right].score;
            if best != right && worst.is_none_or(|(most, _, _)| lead >= most) {
                worst = Some((lead, right, best));
            }
            if let Some((_, right, wrong)) = worst.take_if(|_| kept.is_none()) {
                self.correct(&beam.states, right, wrong, words);
            }
        }
        if let Some((_, right, wrong)) = worst {
            self.correct(&beam.states, right, wrong, words);
        }
    }

    /// Adds this run's mean weights to the total and resets the weights. Runs that see the
    /// sentences in different orders make different mistakes, so their sum does better than one
    /// long run.
    pub fn end_run(&mut self) {
        for (slot, &owner) in self.slots.iter_mut().zip(&self.owners) {
            if slot.check != 0 {
                let Learnt { weights, timed_changes, .. } = &mut self.learnt[owner as usize];
                for ((sum, timed_changes), last) in
                    weights.iter_mut().zip(timed_changes).zip(&mut slot.weights)
                {
                    *sum += f32::from(*last) - *timed_changes as f32 / self.clock as f32;
                    (*timed_changes, *last) = (0, 0);
                }
            }
        }
        self.clock = 1;
    }

    pub fn finish(self) -> Vec<Learnt> {
        self.learnt
    }

    /// The scores of the moves from a state, with `MARGIN` added to the wrong ones, so that the
    /// right one learns to win by that much.
    fn score_with_margin(
        &self,
        states: &[State],
        at: usize,
        words: &Words,
        oracle: &Oracle,
    ) -> [i32; 3] {
        let state = &states[at];
        let best =
            oracle.best_move(states[state.below as usize].top.head, state.top.head, state.read);
        let scores = self.score(&features(states, at, words));
        MOVES.map(|step| scores[step as usize] + if step == best { 0 } else { MARGIN })
    }

    #[inline]
    fn locate(&self, feature: u64) -> (usize, u16) {
        let hash = mix(feature, 0);
        ((((hash >> 32) * self.slots.len() as u64) >> 32) as usize, hash as u16 | 1)
    }

    fn score(&self, features: &[u64; FEATURES]) -> [i32; 3] {
        // Loading every slot before looking at any lets the cache misses overlap.
        let found = features.map(|feature| {
            let (at, check) = self.locate(feature);
            (self.slots[at], check)
        });
        let mut scores = [0; 3];
        for ((slot, check), &shown) in found.iter().zip(&self.shown) {
            let counts = i32::from((slot.check == *check) & shown);
            scores =
                std::array::from_fn(|step| scores[step] + counts * i32::from(slot.weights[step]));
        }
        scores
    }

    /// Favours the moves that led to `right` over those that led to `wrong`, back to where they
    /// part.
    fn correct(&mut self, states: &[State], mut right: usize, mut wrong: usize, words: &Words) {
        while right != wrong {
            let (good, bad) = (states[right].last, states[wrong].last);
            (right, wrong) = (states[right].previous as usize, states[wrong].previous as usize);
            let pairs =
                features(states, right, words).into_iter().zip(features(states, wrong, words));
            for ((favoured, other), shown) in pairs.zip(self.shown) {
                if shown && (favoured, good) != (other, bad) {
                    self.update(favoured, good, 1);
                    self.update(other, bad, -1);
                }
            }
        }
    }

    fn update(&mut self, feature: u64, step: Move, change: i16) {
        let (at, check) = self.locate(feature);
        let slot = &mut self.slots[at];
        if slot.check == 0 && self.rng.fraction() < ADMISSION {
            (slot.check, self.owners[at]) = (check, self.learnt.len() as u32);
            self.learnt.push(Learnt {
                feature,
                updates: 0,
                weights: [0.0; 3],
                timed_changes: [0; 3],
            });
        }
        if slot.check == check {
            let (weight, learnt) =
                (&mut slot.weights[step as usize], &mut self.learnt[self.owners[at] as usize]);
            *weight = weight.saturating_add(change);
            learnt.timed_changes[step as usize] += i64::from(change) * self.clock;
            learnt.updates = learnt.updates.saturating_add(1);
        }
    }
}

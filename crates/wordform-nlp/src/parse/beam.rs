//! Beam search over the moves of a parse.

use std::cmp::Reverse;
use std::ops::Range;

use super::state::{MOVES, Move, State};
use super::words::Words;

/// How many rival analyses a search follows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub width: usize,
    /// Analyses further than this behind the best are dropped, so plain text costs far less
    /// than the full width.
    pub gap: i32,
}

#[derive(Debug)]
pub(crate) struct Beam {
    limits: Limits,
    pub states: Vec<State>,
    /// Where the live states begin. They run to the end, best first.
    newest: usize,
    candidates: Vec<(i32, u32, Move)>,
}

impl Beam {
    pub fn new(limits: Limits, words: &Words) -> Self {
        let mut states = Vec::with_capacity(words.len() * limits.width);
        states.push(State::default());
        Self { limits, states, newest: 0, candidates: Vec::with_capacity(3 * limits.width) }
    }

    pub fn live(&self) -> Range<usize> {
        self.newest..self.states.len()
    }

    /// Makes one move from each live state, and keeps the best results. `score` is given the
    /// states and the number of one, and rates each of [`MOVES`] from there.
    #[inline]
    pub fn advance(&mut self, words: &Words, score: impl Fn(&[State], usize) -> [i32; 3]) {
        self.candidates.clear();
        let mut best = i32::MIN;
        for from in self.live() {
            let state = &self.states[from];
            for (step, gain) in MOVES.into_iter().zip(score(&self.states, from)) {
                if state.allows(step, words) {
                    let total = state.score.saturating_add(gain);
                    best = best.max(total);
                    self.candidates.push((total, from as u32, step));
                }
            }
        }
        self.candidates.retain(|&(total, ..)| total >= best.saturating_sub(self.limits.gap));
        self.candidates.sort_by_key(|&(total, ..)| Reverse(total));
        self.newest = self.states.len();
        for &(total, from, step) in self.candidates.iter().take(self.limits.width) {
            self.states.push(State::after(&self.states, from as usize, step, total, words));
        }
    }

    /// Replaces all the live states with this one.
    #[cfg(feature = "train")]
    pub fn restart(&mut self, state: State) {
        self.newest = self.states.len();
        self.states.push(state);
    }
}

//! The arc-standard transition system: a stack of finished subtrees, and the words still to read.
//!
//! States are never changed. They sit in one list and point back into it, so that the rival
//! analyses of a beam share what they have in common.

use super::words::{Class, Words};

/// One step of a parse. A sentence of `n` words takes `2n - 1`, which leave a single tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Move {
    /// Puts the next word on the stack.
    #[default]
    Shift,
    /// Makes the second subtree of the stack a left child of the top one.
    Left,
    /// Makes the top subtree a right child of the second.
    Right,
}

pub(crate) const MOVES: [Move; 3] = [Move::Shift, Move::Left, Move::Right];

/// A word's children on one side.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Side {
    pub outermost: u16,
    pub second: u16,
    /// A bit for each [`Class`] among them.
    pub classes: u32,
}

impl Side {
    fn with(self, child: u16, words: &Words) -> Self {
        let classes = self.classes | words[child].class.bit();
        Self { outermost: child, second: self.outermost, classes }
    }
}

/// What the features ask of a subtree. Words are numbered from 1, and 0 is no word.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Subtree {
    pub head: u16,
    pub first: u16,
    /// The preposition, `to` or wh-word that introduces it.
    pub marker: u16,
    pub left: Side,
    pub right: Side,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct State {
    pub score: i32,
    pub top: Subtree,
    /// The state whose top is this one's second subtree. The first state has an empty stack.
    pub below: u32,
    pub previous: u32,
    /// How many words have been shifted.
    pub read: u16,
    /// The last three moves, two bits each.
    pub recent: u8,
    pub last: Move,
}

impl State {
    pub fn allows(&self, step: Move, words: &Words) -> bool {
        match step {
            Move::Shift => usize::from(self.read) < words.len(),
            Move::Left | Move::Right => self.below != 0,
        }
    }

    /// The state that `step` leads to from `states[from]`.
    #[inline]
    pub fn after(states: &[Self], from: usize, step: Move, score: i32, words: &Words) -> Self {
        let Self { top, below, read, recent, .. } = states[from];
        let second = &states[below as usize];
        let (top, below, read) = match step {
            Move::Shift => {
                let word = Subtree { head: read + 1, first: read + 1, ..Subtree::default() };
                (word, from as u32, read + 1)
            }
            Move::Left => {
                let Subtree { head: child, first, .. } = second.top;
                let marker = if words[child].is(Class::MARKERS) { child } else { top.marker };
                let left = top.left.with(child, words);
                (Subtree { first, marker, left, ..top }, second.below, read)
            }
            Move::Right => {
                let right = second.top.right.with(top.head, words);
                (Subtree { right, ..second.top }, second.below, read)
            }
        };
        let recent = (recent << 2 | step as u8) & 0b11_11_11;
        Self { score, top, below, previous: from as u32, read, recent, last: step }
    }

    /// Each word's head along the moves that led to `states[end]`. Entry 0 is unused.
    pub fn heads(states: &[Self], end: usize) -> Vec<u16> {
        let mut state = &states[end];
        let mut heads = vec![0; usize::from(state.read) + 1];
        while state.read > 0 {
            let Subtree { head, left, right, .. } = state.top;
            match state.last {
                Move::Shift => {}
                Move::Left => heads[usize::from(left.outermost)] = head,
                Move::Right => heads[usize::from(right.outermost)] = head,
            }
            state = &states[state.previous as usize];
        }
        heads
    }
}

//! Finds the moves that build a known tree.

use crate::parse::state::Move;

/// A tree without crossing arcs, and the moves that build it. Words are numbered from 1.
#[derive(Debug)]
pub(super) struct Oracle {
    heads: Vec<u16>,
    /// Each word's last child, or 0.
    last_children: Vec<u16>,
    pub moves: Vec<Move>,
}

impl Oracle {
    /// `heads` must be a tree with one root.
    pub fn new(heads: &[u16]) -> Self {
        let heads = without_crossings(heads.to_vec());
        let words = heads.len() as u16 - 1;
        let mut last_children = vec![0; heads.len()];
        for child in 1..=words {
            last_children[usize::from(heads[usize::from(child)])] = child;
        }
        let mut oracle = Self { heads, last_children, moves: Vec::new() };
        let (mut stack, mut read) = (Vec::new(), 0);
        for _ in 1..2 * words {
            let step = match stack[..] {
                [.., second, top] => oracle.best_move(second, top, read),
                _ => Move::Shift,
            };
            match step {
                Move::Shift => {
                    read += 1;
                    stack.push(read);
                }
                Move::Left => drop(stack.remove(stack.len() - 2)),
                Move::Right => drop(stack.pop()),
            }
            oracle.moves.push(step);
        }
        oracle
    }

    /// The move to make when the stack ends in these two words and `read` words are shifted.
    pub fn best_move(&self, second: u16, top: u16, read: u16) -> Move {
        let head = |word: u16| self.heads[usize::from(word)];
        if second == 0 {
            Move::Shift
        } else if head(second) == top {
            Move::Left
        } else if head(top) == second && self.last_children[usize::from(top)] <= read {
            Move::Right
        } else {
            Move::Shift
        }
    }
}

/// Removes crossing arcs, which the moves cannot build. The word of each such arc is attached to
/// its head's head instead, shortest arc first (Nivre and Nilsson 2005).
fn without_crossings(mut heads: Vec<u16>) -> Vec<u16> {
    loop {
        let head = |word: usize| usize::from(heads[word]);
        let is_under = |top: usize, word: usize| {
            std::iter::successors(Some(word), |&word| (word != 0).then(|| head(word)))
                .any(|word| word == top)
        };
        let crosses = |&word: &usize| {
            let top = head(word);
            top != 0 && !(word.min(top) + 1..word.max(top)).all(|inner| is_under(top, inner))
        };
        match (1..heads.len()).filter(crosses).min_by_key(|&word| word.abs_diff(head(word))) {
            Some(word) => heads[word] = heads[head(word)],
            None => return heads,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Move::{Left, Right, Shift};
    use super::*;

    #[test]
    fn a_right_child_waits_for_its_own_children() {
        assert_eq!(Oracle::new(&[0, 0, 1, 2]).moves, [Shift, Shift, Shift, Right, Right]);
        assert_eq!(Oracle::new(&[0, 2, 0, 2]).moves, [Shift, Shift, Left, Shift, Right]);
    }

    #[test]
    fn a_crossing_arc_is_lifted() {
        assert_eq!(without_crossings(vec![0, 2, 0, 1]), [0, 2, 0, 2]);
    }
}

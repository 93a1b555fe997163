//! The features that choose between moves, after Zhang and Nivre (2011) and Huang and Sagae (2010).
//!
//! `s0` to `s3` are the heads of the subtrees on the stack, from the top; `b0` to `b2` are the next
//! words. `l`, `ll`, `r`, `rr` and `m` are a subtree's outer two children on each side, and its
//! marker.

use super::state::State;
use super::words::Words;
use crate::model::mix;

/// Hashes each bracketed list of values into one feature. The values are hashes already, or small,
/// so rotating them together is enough, and much quicker than mixing each in.
macro_rules! templates {
    ($([$($value:expr),*])*) => {{
        let mut template = 0;
        [$({
            template += 1;
            let hash = crate::model::mix(template, 0);
            $(let hash = hash.rotate_left(13) ^ u64::from($value);)*
            hash ^ hash >> 32
        }),*]
    }};
}
pub(crate) use templates;

/// How many features a state has.
pub(crate) const FEATURES: usize = 80;

/// A distance in words, exact when short.
pub(crate) fn distance(from: u16, to: u16) -> u8 {
    match from.abs_diff(to) {
        _ if from == 0 || to == 0 => 0,
        short @ 0..=4 => short as u8,
        5..=6 => 5,
        7..=10 => 6,
        11..=20 => 7,
        _ => 8,
    }
}

#[inline]
pub(crate) fn features(states: &[State], at: usize, words: &Words) -> [u64; FEATURES] {
    let state = &states[at];
    let second = &states[state.below as usize];
    let third = &states[second.below as usize];
    let (t0, t1, t2, read) = (&state.top, &second.top, &third.top, state.read);
    let [s0, s1, s2, s3] =
        words.at([t0.head, t1.head, t2.head, states[third.below as usize].top.head]);
    let [b0, b1, b2] = words.at([read + 1, read + 2, read + 3]);
    let [l0, ll0, m0] = words.at([t0.left.outermost, t0.left.second, t0.marker]);
    let [l1, m1] = words.at([t1.left.outermost, t1.marker]);
    let [r0, l2] = words.at([t0.right.outermost, t2.left.outermost]);
    let [r1, rr1] = words.at([t1.right.outermost, t1.right.second]);
    let [first0, last0] = words.at([t0.first, read]);
    let [first1, last1] = words.at([t1.first, t0.first.saturating_sub(1)]);
    let [before0, after0] = words.at([t0.head.saturating_sub(1), t0.head + 1]);
    let [before1, after1] = words.at([t1.head.saturating_sub(1), t1.head + 1]);
    let gap = distance(t1.head, t0.head);
    let [lefts0, lefts1, rights1] =
        [t0.left, t1.left, t1.right].map(|side| mix(side.classes.into(), 0));
    let between = s1.between(s0);
    let verbs_left = (words.verbs() - last0.verbs).min(2);
    let alike = s0.likeness(s1) << 1 | u8::from(m0.text == m1.text);
    let [c0, c1, c2, cb] = [s0, s1, s2, b0].map(|word| word.class);

    templates! {
        // Single words.
        [s0.text] [s1.text] [b0.text] [b1.text, b0.tag]
        [s0.suffix, s0.shape, c1] [s1.suffix, s1.shape, c0] [b0.suffix, b0.shape, c0]
        // Pairs.
        [s0.text, s1.text] [s0.text, s1.tag] [s0.tag, s1.text] [s0.kind, s1.kind] [s1.text, b0.kind]
        [s0.text, b0.text] [s0.text, b0.tag] [s0.tag, b0.text] [s0.kind, b0.kind]
        // The words ahead.
        [s0.tag, s1.tag, b0.tag] [c0, c1, b0.text] [s0.text, c1, cb] [c0, s1.text, cb]
        [s0.tag, b0.tag, b1.tag] [c0, b0.kind, b1.kind] [b0.kind, b1.tag, b2.tag]
        [c0, cb, b1.class, b2.class] [c1, c0, cb, b1.class] [c0, b0.kind, b0.next_noun]
        [c0, b0.kind, b0.past_phrase] [c0, c1, cb, b0.past_phrase] [c0, c1, cb, b1.boundary]
        [c0, lefts0, verbs_left, c1, cb]
        // Deeper in the stack.
        [s0.tag, s1.tag, s2.tag] [c0, s1.kind, s2.kind] [c0, c1, s2.text] [c0, c1, c2, cb]
        [c0, c1, c2, s3.class] [c2, l2.kind, s1.kind, c0] [c2, c1, l0.kind, c0]
        // Children.
        [s0.tag, s1.tag, l0.kind] [s0.tag, s1.tag, r0.tag] [s0.tag, s1.tag, l1.kind]
        [s0.tag, s1.tag, r1.tag] [s0.text, c1, l0.kind] [c0, s1.text, l0.kind]
        [c0, s1.text, r1.class] [c1, c0, r1.text] [s0.tag, l0.kind, ll0.kind]
        [s1.tag, r1.tag, rr1.tag] [c0, c1, l0.kind, l1.kind] [c0, c1, l0.class, ll0.class, r1.class]
        [s0.tag, lefts0, c1] [c0, lefts0, b0.kind] [s1.tag, lefts1, c0] [c0, lefts0, c1, lefts1]
        [s1.tag, rights1, c0, l0.class] [s1.text, rights1]
        // Prepositions and other markers.
        [s1.text, m0.text] [s1.tag, m0.text, s0.text] [c1, m1.text, c0, m0.text]
        [s2.text, m0.text, c1] [s0.tag, m0.text, b0.kind]
        // Distances, and the edges of the subtrees.
        [s0.tag, s1.tag, gap] [s1.text, gap] [c0, c1, gap, l0.kind] [c0, c1, between, l0.class]
        [c0, c1, first0.kind, last1.kind] [c0, last0.kind, b0.kind] [c1, first1.kind, c0, last0.kind]
        [s1.tag, after1.tag, before0.tag, s0.tag] [before1.tag, s1.tag, s0.tag, after0.tag]
        [state.recent, c0, c1] [s0.shape, s1.shape, b0.shape, c0, c1] [alike, l0.class]
        // Word clusters, which stand in for rare words and can outweigh a wrong tag.
        [s0.cluster, c1, cb] [s1.cluster, c0, l0.class] [b0.cluster, c0] [s0.family, s1.family]
        [s0.family, b0.family] [s1.cluster, m0.text] [s0.cluster, m0.text, c1]
        [s1.family, s0.family, l0.kind]
    }
}

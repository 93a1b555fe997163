//! Names the relations of a finished tree. A head's children are labelled together, in order, so
//! that a verb seldom gets two subjects.

use super::features::{distance, templates};
use super::words::{Class, Words};
use crate::model::mix;

const FEATURES: usize = 24;
/// How many of the features are used for a word, such as a comma, whose class nearly decides its
/// relation.
const PLAIN_FEATURES: usize = 6;

/// A tree over words numbered from 1.
#[derive(Debug)]
pub(crate) struct Tree<'a> {
    words: &'a Words,
    heads: &'a [u16],
    /// Every word, grouped by head.
    by_head: Vec<u16>,
    dependants: Vec<Dependants>,
}

/// A summary of one word's children.
#[derive(Clone, Copy, Debug, Default)]
struct Dependants {
    first: u16,
    marker: u16,
    /// The last form of `be`, `have` or `do`, or modal, before the word.
    auxiliary: u16,
    left: u32,
    right: u32,
}

impl<'a> Tree<'a> {
    pub fn new(words: &'a Words, heads: &'a [u16]) -> Self {
        let mut by_head: Vec<u16> = (1..heads.len() as u16).collect();
        let mut dependants = vec![Dependants::default(); heads.len()];
        for &child in &by_head {
            let (head, word) = (heads[usize::from(child)], &words[child]);
            let of_head = &mut dependants[usize::from(head)];
            if child > head {
                of_head.right |= word.class.bit();
            } else {
                of_head.left |= word.class.bit();
                if word.is(Class::MARKERS | Class::Conjunction.bit()) {
                    of_head.marker = child;
                } else if word.is(Class::VERBS) {
                    of_head.auxiliary = child;
                }
            }
            if of_head.first == 0 && !word.is(Class::PUNCTUATION) {
                of_head.first = child;
            }
        }
        by_head.sort_by_key(|&child| heads[usize::from(child)]);
        Self { words, heads, by_head, dependants }
    }

    /// The children of each word that has any.
    pub fn families(&self) -> impl Iterator<Item = &[u16]> {
        let families = self.by_head.chunk_by(|&a, &b| self.head(a) == self.head(b));
        families.filter(|family| self.head(family[0]) != 0)
    }

    /// Gives `each` the features of each child in one of [`Self::families`].
    pub fn describe(&self, family: &[u16], mut each: impl FnMut(&[u64])) {
        for (member, &child) in family.iter().enumerate() {
            let is_plain = self.words[child].is(Class::PLAIN)
                && self.dependants[usize::from(child)].first == 0;
            each(
                &self.features(family, member)[..if is_plain { PLAIN_FEATURES } else { FEATURES }],
            );
        }
    }

    fn head(&self, word: u16) -> u16 {
        self.heads[usize::from(word)]
    }

    /// `d` is the dependant, `h` its head and `g` the head's head.
    fn features(&self, family: &[u16], member: usize) -> [u64; FEATURES] {
        let (at, words) = (family[member], self.words);
        let head = self.head(at);
        let (own, heads) = (self.dependants[usize::from(at)], self.dependants[usize::from(head)]);
        let sibling = |member: usize| family.get(member).copied().unwrap_or(0);
        let [d, h, g, before, after] = words.at([at, head, self.head(head), at - 1, at + 1]);
        let [elder, younger] = words.at([sibling(member.wrapping_sub(1)), sibling(member + 1)]);
        let [first, marker, auxiliary, head_auxiliary] =
            words.at([own.first, own.marker, own.auxiliary, heads.auxiliary]);
        let [lefts, rights, head_lefts] =
            [own.left, own.right, heads.left].map(|classes| mix(classes.into(), 0));
        let (side, gap) = (at < head, distance(at, head));
        let (dc, hc) = (d.class, h.class);

        templates! {
            [side, d.kind, h.tag] [side, d.text, hc] [side, after.kind, d.tag] [side, gap, dc, hc]
            [side, elder.kind, dc, hc] [side, younger.kind, dc, hc]

            [side, d.text] [side, h.text, dc] [side, d.cluster, hc] [side, h.cluster, dc]
            [side, d.suffix, d.shape, h.shape] [side, d.likeness(h), dc, marker.class]
            [side, marker.text, dc, hc] [side, marker.text, h.text] [side, first.kind, d.tag, hc]
            [side, lefts, dc, hc] [side, rights, dc, hc] [side, auxiliary.text, d.tag, hc]
            [side, head_auxiliary.text, h.tag, dc] [side, head_lefts, dc, hc] [side, g.class, hc, dc]
            [side, before.kind, d.tag] [side, d.text, after.class]
            [side, if side { d.between(h) } else { h.between(d) }, dc, hc]
        }
    }
}

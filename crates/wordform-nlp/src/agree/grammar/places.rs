//! What the grammar takes from the dependency parser.

use crate::agree::word::Word;
use crate::{Dependency, Parser};

/// A word's role in the dependency parser's tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    /// The sentence's main word, usually its verb, or one of that word's auxiliaries.
    Root,
    /// The subject of the root.
    Subject,
    /// A verb that is joined to the root, as `stops` is in `it starts and stops`, or one of its
    /// auxiliaries.
    Conjunct,
    Elsewhere,
}

pub(super) fn places(words: &[Word<'_>], parser: &Parser) -> Vec<Place> {
    let shown: Vec<_> = words.iter().map(Word::shown).collect();
    let tags: Vec<_> = words.iter().filter_map(|word| word.tagged).collect();
    let tree = parser.parse(&shown, &tags);
    (0..words.len()).map(|at| place(&tree, at)).collect()
}

fn place(tree: &[Dependency<'_>], at: usize) -> Place {
    let (word, head) = (tree[at], tree[at].head());
    let under_root = head.is_some_and(|head| tree[head].head().is_none());
    match (word.relation(), head) {
        (_, None) => Place::Root,
        ("nsubj" | "nsubj:pass" | "nsubj:outer" | "csubj", _) if under_root => Place::Subject,
        ("conj", _) if under_root => Place::Conjunct,
        ("aux" | "aux:pass" | "cop", Some(head)) => place(tree, head),
        _ => Place::Elsewhere,
    }
}

//! Walks the dependency tree. Nothing here recurses, since a tree can be as deep as it is long.

use std::iter::successors;
use std::num::NonZeroUsize;

use super::{Sentence, Token};

/// A token's CoNLL-U `ID`, which is its index plus one.
type Id = NonZeroUsize;

/// A token's place in the tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Links {
    /// As in CoNLL-U: the head's `ID`, or 0 for a root.
    pub head: Option<usize>,
    first_child: Option<Id>,
    next_sibling: Option<Id>,
}

impl Sentence<'_> {
    /// Sets each token's head (an index, or `None` for the root) and relation. They must form a
    /// tree.
    #[cfg(feature = "parser")]
    pub(crate) fn set_tree<'r>(&mut self, arcs: impl Iterator<Item = (Option<usize>, &'r str)>) {
        for (row, (head, relation)) in self.rows.iter_mut().zip(arcs) {
            row.links = Links { head: Some(head.map_or(0, |index| index + 1)), ..Links::default() };
            row.relation = Some(smol_str::SmolStr::new(relation));
        }
        self.link_children();
    }

    /// Derives the links to children from the heads, which must be in range.
    pub(super) fn link_children(&mut self) {
        for index in (0..self.len()).rev() {
            if let Some(head) = self.rows[index].links.head.and_then(Id::new) {
                let first_child = &mut self.rows[head.get() - 1].links.first_child;
                self.rows[index].links.next_sibling =
                    std::mem::replace(first_child, Id::new(index + 1));
            }
        }
    }

    /// Every token that can be reached from a token with no head, each after its own head. Tokens
    /// in a cycle are left out.
    pub(super) fn top_down(&self) -> Vec<Token<'_>> {
        self.tokens().filter(|token| token.head().is_none()).flat_map(Token::descend).collect()
    }

    /// The token that all others depend on, if the sentence was parsed.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// assert_eq!(sentence.root().unwrap().text(), "sleeps");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn root(&self) -> Option<Token<'_>> {
        self.tokens().find(|token| token.is_root())
    }

    /// Whether no arcs cross, so that each subtree is an unbroken run of tokens.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// assert!(sentence.is_projective());
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn is_projective(&self) -> bool {
        let mut extents: Vec<_> = (0..self.len()).map(|index| (index, index, 1)).collect();
        self.top_down().into_iter().rev().all(|token| {
            let (first, last, size) = extents[token.index];
            if let Some(head) = token.head() {
                let outer = &mut extents[head.index];
                *outer = (outer.0.min(first), outer.1.max(last), outer.2 + size);
            }
            last - first + 1 == size
        })
    }
}

impl<'s> Token<'s> {
    fn linked(self, id: Option<Id>) -> Option<Self> {
        id.map(|id| Token::new(self.sentence, id.get() - 1))
    }

    /// The token that it depends on: `None` for the root, and in a sentence that was not parsed.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// assert_eq!(sentence.token(1).unwrap().head().unwrap().text(), "cat");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn head(self) -> Option<Self> {
        self.linked(self.row().links.head.and_then(Id::new))
    }

    /// Its Universal Dependencies relation to its head.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// assert_eq!(sentence.token(2).unwrap().relation(), Some("nsubj"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn relation(self) -> Option<&'s str> {
        self.row().relation.as_deref()
    }

    /// Whether it is the root of a parsed sentence.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// assert!(sentence.token(3).unwrap().is_root());
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn is_root(self) -> bool {
        self.row().links.head == Some(0)
    }

    /// The tokens that depend directly on it, in order.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// let children = sentence.root().unwrap().children();
    /// assert_eq!(children.map(|t| t.text()).collect::<Vec<_>>(), ["cat", "."]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn children(self) -> impl Iterator<Item = Token<'s>> + Clone {
        let first = self.linked(self.row().links.first_child);
        successors(first, |child| child.linked(child.row().links.next_sibling))
    }

    /// Its head, that token's head, and so on up to the root.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// let ancestors = sentence.token(0).unwrap().ancestors();
    /// assert_eq!(ancestors.map(|t| t.text()).collect::<Vec<_>>(), ["cat", "sleeps"]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn ancestors(self) -> impl Iterator<Item = Token<'s>> + Clone {
        successors(self.head(), |token| token.head())
    }

    /// The token and everything under it, in the order of the sentence.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let sentence = &document.sentences()[0]; // The old cat sleeps.
    /// let subject = sentence.token(2).unwrap().subtree();
    /// assert_eq!(subject.map(|t| t.text()).collect::<Vec<_>>(), ["The", "old", "cat"]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn subtree(self) -> impl DoubleEndedIterator<Item = Token<'s>> + ExactSizeIterator + Clone {
        let mut tokens = self.descend();
        tokens.sort_unstable_by_key(|token| token.index);
        tokens.into_iter()
    }

    /// The subtree, breadth first.
    fn descend(self) -> Vec<Self> {
        let mut tokens = vec![self];
        let mut next = 0;
        while let Some(&token) = tokens.get(next) {
            tokens.extend(token.children());
            next += 1;
        }
        tokens
    }
}

//! Finds the smallest noun phrases in a parsed sentence: those with no other inside them.

use std::ops::Range;

use crate::split::Splitter;
use crate::{Pipeline, Sentence, Stages, Token};

/// The noun phrases of a text, in order: each noun or pronoun with the words before it that modify
/// it. They do not overlap, so `the key to the cabinet` is two.
///
/// ```
/// let phrases = wordform_nlp::noun_phrases("She lost the key to Ann's old cabinet.");
/// assert_eq!(phrases, ["She", "the key", "Ann's old cabinet"]);
/// ```
pub fn noun_phrases(text: &str) -> Vec<&str> {
    Pipeline::new().noun_phrases(text)
}

impl Pipeline {
    /// [`noun_phrases`] with this pipeline's splitters and models. It finds none if the pipeline
    /// does not parse.
    ///
    /// ```
    /// let pipeline = wordform_nlp::Pipeline::new();
    /// assert_eq!(pipeline.noun_phrases("The old dog chased a ball."), ["The old dog", "a ball"]);
    /// ```
    pub fn noun_phrases<'t>(&self, text: &'t str) -> Vec<&'t str> {
        let parsing = self.to_builder().tokenizer(WholeCompounds(self.clone())).build();
        let parsing = parsing.only(Stages::PARSE);
        parsing
            .sentences(text)
            .flat_map(|sentence| spans(&sentence))
            .map(|span| &text[span])
            .collect()
    }
}

/// A pipeline's tokens, with those that hyphens join kept as one. The parser often takes a part of
/// `state-of-the-art` for a phrase of its own.
struct WholeCompounds(Pipeline);

impl Splitter for WholeCompounds {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        let is_joint = |at: usize| {
            let (before, after) = text.split_at(at);
            let is_word = char::is_alphanumeric;
            before.ends_with(is_word)
                && after.strip_prefix('-').is_some_and(|it| it.starts_with(is_word))
        };
        let mut spans = self.0.tokenizer().spans(text);
        spans.dedup_by(|next, last| {
            let is_joined = last.end == next.start
                && (is_joint(next.start)
                    || text[..last.end].ends_with('-') && is_joint(last.end - 1));
            last.end = if is_joined { next.end } else { last.end };
            is_joined
        });
        spans
    }
}

fn spans(sentence: &Sentence<'_>) -> Vec<Range<usize>> {
    let tokens: Vec<_> = sentence.tokens().collect();
    // The first word of each subtree.
    let mut firsts: Vec<_> = (0..tokens.len()).collect();
    for (at, token) in tokens.iter().enumerate() {
        if let Some(head) = token.head().map(Token::index).filter(|&head| head > at) {
            firsts[head] = firsts[head].min(firsts[at]);
        }
    }
    // Going backwards meets a phrase's head before the nouns inside it.
    let (mut spans, mut taken) = (Vec::new(), tokens.len());
    for &head in tokens.iter().rev().filter(|&&token| heads_phrase(token)) {
        if head.index() >= taken {
            continue;
        }
        let mut first = None;
        for child in head.children().take_while(|child| child.index() < head.index()) {
            if modifies(child) {
                first = first.or(Some(firsts[child.index()]));
            } else if !matches!(child.relation(), Some("punct" | "advmod")) {
                first = None;
            }
        }
        let names = head.children().filter(|child| child.relation() == Some("flat"));
        let last =
            names.map(Token::index).filter(|&name| name < taken).fold(head.index(), usize::max);
        taken = first.unwrap_or(head.index());
        spans.push(tokens[taken].span().start..tokens[last].span().end);
    }
    spans.reverse();
    spans
}

fn heads_phrase(token: Token<'_>) -> bool {
    let is_nominal = match token.upos() {
        Some("PRON") => !matches!(token.tag(), Some("WDT" | "WP" | "WP$" | "PRP$" | "EX")),
        upos => matches!(upos, Some("NOUN" | "PROPN")),
    };
    is_nominal && !matches!(token.relation(), Some("flat" | "fixed" | "goeswith" | "expl"))
}

fn modifies(child: Token<'_>) -> bool {
    matches!(
        child.relation(),
        Some("det" | "det:predet" | "amod" | "compound" | "nummod" | "nmod:poss" | "nmod:desc")
    )
}

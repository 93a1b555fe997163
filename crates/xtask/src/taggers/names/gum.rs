//! Labels GUM's names with the kinds that its annotators gave their mentions.

use std::ops::Range;

use wordform_nlp::Sentence;
use wordform_nlp::train::Example;

use super::{GPE, ORG, PERSON, Verdict, spans};

pub fn example(sentence: &Sentence<'_>) -> Example {
    let mentions = mentions(sentence);
    spans::names(sentence).into_iter().fold(Example::new(sentence.words()), |example, name| {
        let around =
            mentions.iter().filter(|(words, _)| words.start <= name.start && name.end <= words.end);
        let closest = around.min_by_key(|(words, _)| words.len());
        let is_plural = sentence.token(name.end - 1).is_some_and(|last| last.tag() == Some("NNPS"));
        let verdict =
            match closest.filter(|(words, _)| heads(sentence, &name, words)).map(|(_, kind)| *kind)
            {
                Some("person") if is_plural => Verdict::Other,
                Some("person") => PERSON,
                Some("place") => GPE,
                Some("organization") => ORG,
                Some(_) => Verdict::Other,
                None => Verdict::Unsure,
            };
        verdict.mark(example, name)
    })
}

/// Whether the mention is of the name itself, and not of something that the name describes.
fn heads(sentence: &Sentence<'_>, name: &Range<usize>, mention: &Range<usize>) -> bool {
    let mut words = name.clone().filter_map(|at| sentence.token(at));
    words.any(|word| word.head().is_none_or(|head| !mention.contains(&head.index())))
}

/// Reads brackets such as `(7-place-new-…` and `7)`, which nest.
fn mentions<'s>(sentence: &'s Sentence<'_>) -> Vec<(Range<usize>, &'s str)> {
    let (mut open, mut mentions) = (Vec::new(), Vec::new());
    for token in sentence.tokens() {
        let brackets = token.misc("Entity").unwrap_or_default();
        for (at, bracket) in brackets.match_indices(['(', ')']) {
            if bracket == "(" {
                open.push((token.index(), brackets[at..].split('-').nth(1).unwrap_or_default()));
            } else if let Some((start, kind)) = open.pop() {
                mentions.push((start..token.index() + 1, kind));
            }
        }
    }
    mentions
}

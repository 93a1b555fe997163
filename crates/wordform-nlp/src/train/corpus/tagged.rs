//! `word|TAG` text: a sentence a line.

use super::{checked, fault, iob, numbered_lines};
use crate::Error;
use crate::document::quoted;
use crate::train::Example;

fn split(item: &str) -> Option<(&str, &str)> {
    item.rsplit_once('|').filter(|(word, tag)| !word.is_empty() && !tag.is_empty())
}

pub(super) fn is_plausible(line: &str) -> bool {
    let items = || line.split_ascii_whitespace();
    items().next().and_then(split).is_some()
        && 2 * items().filter_map(split).count() >= items().count()
}

pub(super) fn read(text: &str) -> Result<Vec<Example>, Error> {
    let mut sentences = Vec::new();
    for (number, line) in numbered_lines(text).filter(|(_, line)| !line.is_empty()) {
        let items = line.split_ascii_whitespace().map(|item| {
            split(item)
                .ok_or_else(|| fault(number, format!("expected word|TAG, found {}", quoted(item))))
        });
        let (words, tags): (Vec<_>, Vec<_>) = items.collect::<Result<_, _>>()?;
        sentences.push((number, words, tags));
    }
    let are_entities = sentences.iter().flat_map(|(_, _, tags)| tags).all(|tag| iob::is_label(tag));
    let example = |(number, words, tags): (usize, Vec<&str>, Vec<&str>)| {
        let entities = if are_entities { iob::entities(&tags) } else { Vec::new() };
        checked(Example { entities, ..Example::new(words).with_tags(tags) }, number)
    };
    sentences.into_iter().map(example).collect()
}

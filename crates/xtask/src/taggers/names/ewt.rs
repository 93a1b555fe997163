//! Labels the names in the English Web Treebank, which has no entity labels of its own.
//!
//! The treebank says where each name lies. Its kind is the one that spaCy gave it most often,
//! unless `corrections.txt` says otherwise.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use wordform_nlp::Sentence;
use wordform_nlp::train::Example;

use super::{GPE, ORG, PERSON, Verdict, spans};

pub fn examples(sentences: &[Sentence<'_>], spacy: &str) -> Result<Vec<Example>> {
    let (votes, corrections) = (votes(sentences, spacy)?, corrections()?);
    let example = |sentence: &Sentence<'_>| {
        let words = sentence.words();
        spans::names(sentence).into_iter().fold(Example::new(words.clone()), |example, span| {
            let name = key(&words[span.clone()]);
            let verdict = corrections.get(&name).copied().unwrap_or(votes[&name]);
            let is_possessive =
                words[span.clone()].iter().any(|word| matches!(*word, "'s" | "’s" | "s"));
            match verdict {
                // The label is then the owner's, not the shop's.
                PERSON if is_possessive => Verdict::Unsure.mark(example, span),
                _ => verdict.mark(example, span),
            }
        })
    };
    Ok(sentences.iter().map(example).collect())
}

fn key(words: &[&str]) -> String {
    words.join(" ").to_lowercase()
}

/// Each name's commonest label from spaCy.
fn votes(sentences: &[Sentence<'_>], spacy: &str) -> Result<BTreeMap<String, Verdict>> {
    ensure!(spacy.lines().count() == sentences.len(), "spaCy's labels are for another treebank");
    let mut votes = BTreeMap::<_, BTreeMap<_, usize>>::new();
    for (sentence, labels) in sentences.iter().zip(spacy.lines()) {
        let (words, labels) = (sentence.words(), labels.split('\t').collect::<Vec<_>>());
        ensure!(words.len() == labels.len(), "spaCy's labels are for another treebank");
        for name in spans::names(sentence) {
            let verdict = match labels[name.end - 1] {
                "PERSON" => PERSON,
                "ORG" => ORG,
                "GPE" | "LOC" | "FAC" => GPE,
                "O" => Verdict::Unsure,
                _ => Verdict::Other,
            };
            let weight = if verdict == Verdict::Unsure { 1 } else { 4 };
            *votes.entry(key(&words[name])).or_default().entry(verdict).or_default() += weight;
        }
    }
    let winner = |votes: BTreeMap<Verdict, usize>| {
        votes
            .into_iter()
            .max_by_key(|&(_, count)| count)
            .map_or(Verdict::Unsure, |(verdict, _)| verdict)
    };
    Ok(votes.into_iter().map(|(name, votes)| (name, winner(votes))).collect())
}

fn corrections() -> Result<BTreeMap<String, Verdict>> {
    let (mut corrections, mut verdict) = (BTreeMap::new(), Verdict::Unsure);
    for line in include_str!("corrections.txt").lines().filter(|line| !line.starts_with('#')) {
        match line {
            "[PERSON]" => verdict = PERSON,
            "[ORG]" => verdict = ORG,
            "[GPE]" => verdict = GPE,
            "[other]" => verdict = Verdict::Other,
            "[unsure]" => verdict = Verdict::Unsure,
            _ if line.starts_with('[') => bail!("corrections.txt has an unknown heading, {line}"),
            _ => corrections.extend(
                line.split_terminator('|').map(|name| (name.trim().to_lowercase(), verdict)),
            ),
        }
    }
    Ok(corrections)
}

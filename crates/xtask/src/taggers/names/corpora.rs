//! Reads the corpora that people labelled with entities, each from its own format.

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Context, Result};
use serde::Deserialize;
use wordform_nlp::Tagger;
use wordform_nlp::train::{Example, Format};

use super::conventions::{convert, relabel};
use super::labelled;
use crate::files::read_text;
use crate::taggers::WordNet;

/// A file with a word a line, from the numbered columns of words and of labels.
fn columns(path: &Path, word: usize, label: usize) -> Result<Vec<Example>> {
    let mut table = String::new();
    let is_comment = |line: &str| line.starts_with("# ") && line.contains(" = ");
    for line in read_text(path)?.lines().filter(|line| !is_comment(line)) {
        let separator = if line.contains('\t') { '\t' } else { ' ' };
        let fields: Vec<_> =
            line.split(separator).filter(|field| !field.trim().is_empty()).collect();
        match (fields.get(word), fields.get(label)) {
            (Some(word), Some(label)) => table += &format!("{word}\t{label}\n"),
            _ if fields.is_empty() => table.push('\n'),
            // The Twitter corpus has labels with no word.
            _ => {}
        }
    }
    Format::Iob.read(&table).with_context(|| path.display().to_string())
}

/// A corpus with a word and its label on each line.
pub fn two_columns(path: &Path) -> Result<Vec<Example>> {
    Ok(columns(path, 0, 1)?.iter().map(convert).collect())
}

pub fn universal(path: &Path) -> Result<Vec<Example>> {
    Ok(columns(path, 1, 2)?.iter().map(relabel).collect())
}

/// Loan agreements. They label defined terms such as "Borrower", which are no names.
pub fn filings(path: &Path) -> Result<Vec<Example>> {
    let is_term = |word: &str| ["bank", "borrower", "lender"].contains(&&*word.to_lowercase());
    let names = |source: &Example| {
        let words = source.words();
        let spans =
            source.entities().filter(|(span, _)| span.len() > 1 || !is_term(words[span.start]));
        convert(&labelled(words.iter().copied(), spans))
    };
    Ok(columns(path, 0, 3)?.iter().map(names).collect())
}

/// Questions about software. Only sentences with a capital after the first word and no code
/// placeholder are kept, since the rest teach nothing about names.
pub fn stack_overflow(path: &Path) -> Result<Vec<Example>> {
    let is_useful = |example: &Example| {
        let words = example.words();
        words.iter().skip(1).any(|word| word.len() > 1 && word.starts_with(char::is_uppercase))
            && !words.iter().any(|word| word.ends_with("_BLOCK") || word.ends_with("_ID"))
    };
    Ok(columns(path, 0, 1)?.into_iter().filter(is_useful).collect())
}

#[derive(Deserialize)]
struct Article {
    sents: Vec<Vec<String>>,
    #[serde(rename = "vertexSet")]
    entities: Vec<Vec<Mention>>,
}

#[derive(Deserialize)]
struct Mention {
    sent_id: usize,
    pos: [usize; 2],
    #[serde(rename = "type")]
    label: String,
}

/// Wikipedia's articles. They label "German" as a place, so adjectives and names of peoples are dropped.
pub fn docred(path: &Path, tagger: &Tagger, wordnet: &WordNet) -> Result<Vec<Example>> {
    let peoples: HashSet<_> = wordnet
        .names
        .iter()
        .filter(|(_, kind)| *kind == "people")
        .map(|(name, _)| name.as_str())
        .collect();
    let is_people =
        |word: &str| peoples.contains(word) || peoples.contains(word.trim_end_matches('s'));
    let articles: Vec<Article> = serde_json::from_str(&read_text(path)?)?;
    let mut examples = Vec::new();
    for article in &articles {
        for (index, words) in article.sents.iter().enumerate() {
            let words: Vec<_> = words.iter().map(String::as_str).collect();
            let tags = tagger.tag(&words);
            let mentions = article.entities.iter().flatten().filter(|found| found.sent_id == index);
            let mut spans: Vec<_> =
                mentions.map(|found| (found.pos[0]..found.pos[1], found.label.as_str())).collect();
            spans.retain(|(span, label)| {
                let last = span.end - 1;
                *label == "PER"
                    || tags[last].tag() != "JJ" && !(span.len() == 1 && is_people(words[last]))
            });
            // Where two spans overlap, the first and longest stays.
            spans.sort_by_key(|(span, _)| (span.start, usize::MAX - span.end));
            spans.dedup_by(|(later, _), (earlier, _)| later.start < earlier.end);
            examples.push(convert(&labelled(words, spans)));
        }
    }
    Ok(examples)
}

//! What the built-in models know of words, from sources other than their training sentences.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use wordform_nlp::train::{Example, WordFeatures};
use wordform_nlp::{WordClusters, WordVectors};

use super::names::kinds::{self, KINDS};
use super::uses::uses;
use super::wordnet::WordNet;
use super::{Sources, Treebanks};

/// Words, in lower case, with their classes.
pub type List = Vec<(String, String)>;

pub struct WordKnowledge {
    clusters_and_vectors: WordFeatures,
    vectors: WordVectors,

    /// Each common word's counts in lower case, capitalised and in capitals.
    cases: BTreeMap<String, [f32; 3]>,
    uses: List,
    noun_kinds: List,
    names: List,
    pub wordnet: WordNet,
}

impl WordKnowledge {
    pub fn read(sources: &Sources, treebanks: &Treebanks) -> Result<Self> {
        let clusters = WordClusters::from_reader(sources.prepared("clusters.txt")?.as_bytes())?;
        let vectors = WordVectors::from_reader(sources.prepared("vectors.txt")?.as_bytes())?;
        let mut cases = BTreeMap::new();
        for line in sources.prepared("cases.tsv")?.lines() {
            let fields: Vec<_> = line.split('\t').collect();
            let [word, lower, title, upper] = fields[..] else {
                anyhow::bail!("cases.tsv has `{line}`")
            };
            cases.insert(word.to_owned(), [lower.parse()?, title.parse()?, upper.parse()?]);
        }
        let wordnet = WordNet::read(&sources.data.wordnet()?)?;
        let mut names: List = wordnet
            .names
            .iter()
            .map(|(name, kind)| (name.to_lowercase(), (*kind).into()))
            .collect();
        for line in sources.prepared("names.tsv")?.lines() {
            let (kind, name) = line.split_once('\t').context("a line of names.tsv has no tab")?;
            names.push((name.to_lowercase(), kind.into()));
        }
        let inflections = sources.data.specialist()?;
        let noun_kinds = (wordnet.noun_kinds.iter())
            .flat_map(|(noun, kind)| {
                [(noun.clone(), kind.to_string()), (format!("{noun}s"), format!("{kind}s"))]
            })
            .collect();
        Ok(Self {
            clusters_and_vectors: WordFeatures::new().clusters(&clusters).vectors(&vectors),
            uses: uses(&wordnet, &inflections, treebanks),
            vectors,
            cases,
            noun_kinds,
            names,
            wordnet,
        })
    }

    pub fn for_tags(&self) -> WordFeatures {
        let is_name = |kind: &str| {
            if matches!(kind, "people" | "thing") { kind.to_owned() } else { "name".into() }
        };
        (self.clusters_and_vectors.clone())
            .classes(self.common(&self.uses))
            .classes(self.case_habits())
            .classes(self.common(&self.names).map(|(word, kind)| (word, is_name(kind))))
    }

    pub fn for_entities(&self, examples: &[Example]) -> WordFeatures {
        (self.clusters_and_vectors.clone())
            .classes(kinds::guess(&self.vectors, &self.known_kinds(examples)))
            .classes(self.case_habits())
            .classes(self.common(&self.names))
            .classes(self.common(&self.noun_kinds))
    }

    /// The words that WordNet's tagged text uses both as nouns and as verbs.
    pub fn nouns_that_are_verbs(&self) -> Vec<String> {
        let is_both = |[noun, verb, ..]: &[Option<u32>; 4]| *noun >= Some(1) && *verb >= Some(1);
        let is_plain = |word: &str| {
            word.len() > 2
                && self.cases.contains_key(word)
                && !matches!(word, "have" | "can" | "will")
        };
        self.wordnet
            .uses
            .iter()
            .filter(|(word, uses)| is_both(uses) && is_plain(word))
            .map(|(word, _)| word.clone())
            .collect()
    }

    /// The names of several words. Names of one word reach the model as word features instead.
    pub fn long_names(&self) -> impl Iterator<Item = (&str, &str)> {
        let names = self.names.iter().filter(|(name, _)| name.contains([' ', '-']));
        names.map(|(name, kind)| (name.as_str(), kind.as_str()))
    }

    /// How often each word is part of each kind of name, in the lists and the examples.
    fn known_kinds(&self, examples: &[Example]) -> BTreeMap<String, [f32; KINDS]> {
        let mut known = BTreeMap::<_, [f32; KINDS]>::new();
        for (name, list) in self.common(&self.names) {
            let [lower, title, upper] = self.cases[name];
            let kind = match list {
                _ if lower > title + upper => continue,
                "person" | "given" | "surname" => 0,
                "group" => 1,
                "place" | "region" | "city" | "town" => 2,
                _ => 3,
            };
            known.entry(name.to_owned()).or_default()[kind] += 1.0;
        }
        for example in examples {
            let words = example.words();
            let mut kinds = vec![Some(KINDS - 1); words.len()];
            example.unsure().for_each(|span| kinds[span].fill(None));
            for (span, label) in example.entities() {
                kinds[span].fill(["PERSON", "ORG", "GPE"].iter().position(|&kind| kind == label));
            }
            for (word, kind) in
                words.iter().zip(kinds).filter_map(|(word, kind)| Some((word, kind?)))
            {
                if kind < KINDS - 1 || word.starts_with(char::is_uppercase) {
                    known.entry(word.to_lowercase()).or_default()[kind] += 1.0;
                }
            }
        }
        known
    }

    /// The entries of `list` for common words. Rare words would add more to the model's size than
    /// to its accuracy.
    fn common<'a>(&'a self, list: &'a List) -> impl Iterator<Item = (&'a str, &'a str)> {
        let common = list.iter().filter(|(word, _)| self.cases.contains_key(word));
        common.map(|(word, class)| (word.as_str(), class.as_str()))
    }

    /// How often each word is capitalised, in a few steps.
    fn case_habits(&self) -> impl Iterator<Item = (&str, String)> {
        self.cases.iter().map(|(word, &[lower, title, upper])| {
            let total = lower + title + upper;
            let steps = [0.03, 0.08, 0.16, 0.3, 0.5, 0.7, 0.85, 0.95];
            let step = steps.iter().filter(|&&step| title + upper > step * total).count();
            (word.as_str(), format!("{step} {} {}", upper > title && upper > lower, total == 0.0))
        })
    }
}

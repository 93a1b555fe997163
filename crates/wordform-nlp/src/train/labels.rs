//! The labels of a corpus, and the universal tags that Penn's imply.

use std::collections::BTreeSet;

use super::bad_data;
use crate::Error;

/// Distinct labels, numbered in sorted order.
pub(crate) struct Labels<'a>(Vec<&'a str>);

impl<'a> Labels<'a> {
    pub(crate) fn new(labels: impl Iterator<Item = &'a str>, limit: usize) -> Result<Self, Error> {
        let mut distinct = BTreeSet::new();
        distinct.extend(labels);
        if distinct.len() > limit {
            let count = distinct.len();
            return Err(bad_data(format!("the data has {count} labels, but the limit is {limit}")));
        }
        Ok(Self(distinct.into_iter().collect()))
    }

    pub(crate) fn number(&self, label: &str) -> usize {
        self.0.partition_point(|&other| other < label)
    }

    pub(crate) fn names(&self) -> &[&'a str] {
        &self.0
    }
}

/// Each universal tag, with the Penn tags that usually mean it.
const UNIVERSAL: [(&str, &[&str]); 17] = [
    ("ADJ", &["JJ", "JJR", "JJS", "AFX"]),
    ("ADP", &["IN", "RP"]),
    ("ADV", &["RB", "RBR", "RBS", "WRB"]),
    ("AUX", &["MD"]),
    ("CCONJ", &["CC"]),
    ("DET", &["DT", "PDT", "WDT"]),
    ("INTJ", &["UH"]),
    ("NOUN", &["NN", "NNS"]),
    ("NUM", &["CD", "LS"]),
    ("PART", &["POS", "TO"]),
    ("PRON", &["PRP", "PRP$", "WP", "WP$", "EX"]),
    ("PROPN", &["NNP", "NNPS"]),
    ("PUNCT", &[".", ",", ":", "``", "''", "\"", "(", ")", "-LRB-", "-RRB-", "HYPH", "NFP"]),
    ("SCONJ", &[]),
    ("SYM", &["$", "#"]),
    ("VERB", &["VB", "VBD", "VBG", "VBN", "VBP", "VBZ"]),
    ("X", &["FW", "ADD", "GW", "XX"]),
];

/// The universal tag that a Penn or universal tag implies.
pub(super) fn implied_upos(tag: &str) -> Option<&'static str> {
    let implies = |(upos, penn): &&(&str, &[&str])| *upos == tag || penn.contains(&tag);
    UNIVERSAL.iter().find(implies).map(|(upos, _)| *upos)
}

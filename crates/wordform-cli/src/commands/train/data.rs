//! Reads the files that training starts from.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use wordform_nlp::train::{Format, WordFeatures};
use wordform_nlp::{Tagger, WordClusters, WordVectors};

use super::Args;
use super::kind::ModelKind;
use crate::input::{name, open_bytes};
use crate::project::Project;

pub(super) fn sentences<K: ModelKind>(
    path: &Path,
    args: &Args,
    project: &Project,
) -> Result<Vec<K::Sentence>> {
    let text = project.reader.read_to_string(path)?;
    let read = || {
        ensure!(!text.trim().is_empty(), "the file is empty");
        let format = args.format.map(Format::from).or_else(|| Format::detect(&text)).context(
            "this is not CoNLL-U, IOB, word|TAG text or JSON Lines; if it is, --format will show the fault",
        )?;
        let sentences = K::read(&text, format, project)?;
        ensure!(!sentences.is_empty(), "there are no sentences to use");
        Ok(sentences)
    };
    read().with_context(|| name(path))
}

pub(super) fn word_features(args: &Args, project: &Project) -> Result<WordFeatures> {
    let mut features = WordFeatures::new();
    if let Some(path) = &args.clusters {
        let clusters = WordClusters::from_reader(project.reader.open(path)?);
        features = features.clusters(&clusters.with_context(|| name(path))?);
    }
    if let Some(path) = &args.vectors {
        let vectors = WordVectors::from_reader(project.reader.open(path)?);
        features = features.vectors(&vectors.with_context(|| name(path))?);
    }
    Ok(features)
}

pub(super) fn tagger(args: &Args, project: &Project) -> Result<Tagger> {
    let load = |path: &PathBuf| {
        let mut bytes = Vec::new();
        open_bytes(path)?.read_to_end(&mut bytes).with_context(|| name(path))?;
        Tagger::from_bytes(bytes).with_context(|| name(path))
    };
    args.tagger.as_ref().map_or_else(|| Ok(project.pipeline.tagger().clone()), load)
}

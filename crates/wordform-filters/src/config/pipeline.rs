//! The `[models]` and `[splitting]` tables.

use std::path::Path;

use serde::Deserialize;
use toml::Spanned;
use wordform_nlp::split::{Language, Segmenter, Tokenizer};
use wordform_nlp::{Model, PipelineBuilder};

use super::{Fault, fault};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Models {
    tagger: Option<Spanned<String>>,
    entities: Option<Spanned<String>>,
    parser: Option<Spanned<String>>,
}

impl Models {
    pub(super) fn add_to(
        self,
        mut builder: PipelineBuilder,
        folder: &Path,
    ) -> Result<PipelineBuilder, Fault> {
        for (key, path) in
            [("tagger", self.tagger), ("entities", self.entities), ("parser", self.parser)]
        {
            let Some(path) = path else { continue };
            let model = load(key, &folder.join(path.as_ref()));
            builder = builder.model(
                model.map_err(|cause| fault(path.span(), format!("{}: {cause}", path.as_ref())))?,
            );
        }
        Ok(builder)
    }
}

fn load(key: &str, path: &Path) -> Result<Model, Box<dyn std::error::Error>> {
    let model = Model::from_bytes(std::fs::read(path)?)?;
    let right_key = match model {
        Model::Tagger(_) => "tagger",
        Model::Recognizer(_) => "entities",
        _ => "parser",
    };
    if key != right_key {
        return Err(format!("this model belongs under `{right_key}`, not `{key}`").into());
    }
    Ok(model)
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Splitting {
    lang: Option<Spanned<String>>,
    abbreviations: Vec<String>,
    titles: Vec<String>,
}

impl Splitting {
    pub(super) fn add_to(
        self,
        builder: PipelineBuilder,
        default: wordform::Lang,
    ) -> Result<PipelineBuilder, Fault> {
        let language: Language = match self.lang {
            Some(lang) => lang.as_ref().parse().map_err(|cause| fault(lang.span(), cause))?,
            // A project language with no splitting rules of its own falls back on the English ones.
            None => default.to_string().parse().unwrap_or_default(),
        };
        let (mut segmenter, mut tokenizer) =
            (Segmenter::builder().language(language), Tokenizer::builder());
        for word in &self.abbreviations {
            (segmenter, tokenizer) = (segmenter.abbreviation(word), tokenizer.abbreviation(word));
        }
        for word in &self.titles {
            (segmenter, tokenizer) = (segmenter.title(word), tokenizer.abbreviation(word));
        }
        Ok(builder.segmenter(segmenter.build()).tokenizer(tokenizer.build()))
    }
}

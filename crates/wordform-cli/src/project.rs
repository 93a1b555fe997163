//! Finds and loads `wordform.toml`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use wordform::Inflector;
use wordform_filters::Options;
use wordform_nlp::Pipeline;

use crate::input::Reader;

const FILE_NAME: &str = "wordform.toml";

/// What every verb starts from.
#[derive(Debug)]
pub(crate) struct Project {
    /// The one decoder that all text is read through.
    pub(crate) reader: Reader,
    /// The settings file and its text, for verbs that have a table of their own in it.
    pub(crate) config: Option<(PathBuf, String)>,
    pub(crate) inflector: Inflector,
    pub(crate) pipeline: Pipeline,
    /// What to register in an engine.
    pub(crate) options: Options,
}

impl Project {
    pub(crate) fn load(given: Option<&Path>, reader: Reader) -> Result<Self> {
        let config = match given.map(Path::to_owned).or_else(find_config) {
            Some(path) => Some((path.clone(), reader.read_to_string(&path)?)),
            None => None,
        };
        let options = match &config {
            Some((path, text)) => Options::from_toml(text, path.parent().unwrap_or(Path::new("")))
                .with_context(|| path.display().to_string())?,
            None => Options::new(),
        };
        let (inflector, pipeline) = (options.to_inflector(), options.to_pipeline());
        Ok(Self { reader, config, inflector, pipeline, options })
    }
}

fn find_config() -> Option<PathBuf> {
    let here = std::env::current_dir().ok()?;
    let levels = here.ancestors().position(|folder| folder.join(FILE_NAME).is_file())?;
    Some(std::iter::repeat_n("..", levels).chain([FILE_NAME]).collect())
}

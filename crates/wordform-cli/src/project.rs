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
    /// `pending_model` is a file that this run will write, so the settings may name it already.
    pub(crate) fn load(
        given: Option<&Path>,
        reader: Reader,
        pending_model: Option<&Path>,
    ) -> Result<Self> {
        let config = match given.map(Path::to_owned).or_else(find_config) {
            Some(path) => Some((path.clone(), reader.read_to_string(&path)?)),
            None => None,
        };
        let options = match &config {
            Some((path, text)) => {
                let folder = path.parent().unwrap_or(Path::new(""));
                let trimmed = pending_model.and_then(|model| without_model(text, folder, model));
                Options::from_toml(trimmed.as_ref().unwrap_or(text), folder)
                    .with_context(|| path.display().to_string())?
            }
            None => Options::new(),
        };
        let (inflector, pipeline) = (options.to_inflector(), options.to_pipeline());
        Ok(Self { reader, config, inflector, pipeline, options })
    }
}

/// The settings without their entry for `model`, if they have one.
fn without_model(text: &str, folder: &Path, model: &Path) -> Option<String> {
    // The file may not exist yet, but its folder does.
    let resolve = |path: &Path| {
        let path = std::path::absolute(path).ok()?;
        Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
    };
    let (model, mut settings) = (resolve(model)?, text.parse::<toml::Table>().ok()?);
    let models = settings.get_mut("models")?.as_table_mut()?;
    let is_model = |path: &toml::Value| {
        path.as_str().and_then(|path| resolve(&folder.join(path))).as_ref() == Some(&model)
    };
    let key = models.iter().find(|(_, path)| is_model(path))?.0.clone();
    models.remove(&key);
    Some(settings.to_string())
}

fn find_config() -> Option<PathBuf> {
    let here = std::env::current_dir().ok()?;
    let levels = here.ancestors().position(|folder| folder.join(FILE_NAME).is_file())?;
    Some(std::iter::repeat_n("..", levels).chain([FILE_NAME]).collect())
}

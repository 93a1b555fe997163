//! Finds and loads `wordform.toml`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use toml::de::{DeTable, DeValue};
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

/// The settings without their entry for `model`, if they have one. Every other entry keeps its line.
fn without_model(text: &str, folder: &Path, model: &Path) -> Option<String> {
    // The file may not exist yet, but its folder does.
    let resolve = |path: &Path| {
        let path = std::path::absolute(path).ok()?;
        Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
    };
    let (model, settings) = (resolve(model)?, DeTable::parse(text).ok()?);
    let is_model = |path: &DeValue<'_>| {
        path.as_str().and_then(|path| resolve(&folder.join(path))).as_ref() == Some(&model)
    };
    let models = settings.get_ref().get("models")?.get_ref().as_table()?;
    let (key, path) = models.iter().find(|(_, path)| is_model(path.get_ref()))?;
    // In an inline table, remove the entry and its comma. For a dotted key such as `models.tagger`,
    // remove the line from its start. Whichever still parses is used.
    let after = &text[path.span().end..];
    let after = after.trim_start_matches([' ', '\t']).strip_prefix(',').unwrap_or(after);
    let line_start = text[..key.span().start].rfind('\n').map_or(0, |end| end + 1);
    let mut candidates =
        [key.span().start, line_start].into_iter().map(|start| [&text[..start], after].concat());
    candidates.find(|candidate| DeTable::parse(candidate).is_ok())
}

fn find_config() -> Option<PathBuf> {
    let here = std::env::current_dir().ok()?;
    let levels = here.ancestors().position(|folder| folder.join(FILE_NAME).is_file())?;
    Some(std::iter::repeat_n("..", levels).chain([FILE_NAME]).collect())
}

#[test]
fn dropping_a_model_keeps_the_other_lines() {
    for (text, expected) in [
        ("[models]\ntagger = 'new' # mine\nparser = 'old'", "[models]\n # mine\nparser = 'old'"),
        ("# a\nmodels.tagger = 'new'\nlang = 'fr'", "# a\n\nlang = 'fr'"),
        ("models = { tagger = 'new', parser = 'old' }", "models = {  parser = 'old' }"),
        ("models = { parser = 'old', tagger = 'new' }", "models = { parser = 'old',  }"),
    ] {
        assert_eq!(without_model(text, Path::new(""), Path::new("new")).unwrap(), expected);
    }
}

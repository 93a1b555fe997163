//! Where the training data comes from, and where the models go.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use wordform_nlp::{ConlluReader, Sentence};

use crate::data::Data;
use crate::files::in_repository;

#[derive(clap::Args)]
pub struct Sources {
    #[command(flatten)]
    pub data: Data,
    /// Where to write models, if not over the built-in ones
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write nothing, and fail if a model differs from the one that is there
    #[arg(long)]
    check: bool,
}

/// The training parts of the two treebanks.
pub struct Treebanks {
    pub ewt: Vec<Sentence<'static>>,
    pub gum: Vec<Sentence<'static>>,
}

impl Treebanks {
    pub fn sentences(&self) -> impl Iterator<Item = &Sentence<'static>> {
        self.ewt.iter().chain(&self.gum)
    }
}

impl Sources {
    pub fn treebanks(&self) -> Result<Treebanks> {
        Ok(Treebanks { ewt: self.treebank("ewt-train")?, gum: self.treebank("gum-train")? })
    }

    pub fn treebank(&self, name: &str) -> Result<Vec<Sentence<'static>>> {
        let text = self.data.read(&format!("treebank/{name}.conllu"))?;
        ConlluReader::new(text.as_bytes()).collect::<Result<_, _>>().context(name.to_owned())
    }

    pub fn prepared(&self, name: &str) -> Result<String> {
        self.data.read(&format!("prepared/{name}"))
    }

    /// Where to write the model whose place in the repository is `built_in`.
    pub fn model_path(&self, built_in: &str) -> PathBuf {
        let name = built_in.rsplit('/').next().unwrap_or(built_in);
        self.out.as_ref().map_or_else(|| in_repository(built_in), |out| out.join(name))
    }

    pub fn save(&self, built_in: &str, bytes: &[u8]) -> Result<()> {
        let path = self.model_path(built_in);
        if self.check {
            ensure!(std::fs::read(&path)? == bytes, "{} is out of date", path.display());
            return Ok(());
        }
        std::fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
        println!("wrote {} bytes to {}", bytes.len(), path.display());
        Ok(())
    }
}

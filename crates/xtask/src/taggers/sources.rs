//! Where the training data comes from, and where the models go.

use std::path::PathBuf;

use anyhow::{Context, Result};
use wordform_nlp::{ConlluReader, Sentence};

use crate::files::{in_repository, read_text};

#[derive(clap::Args)]
pub struct Sources {
    /// The folder of public data, with `treebank/`, `entities/` and `lexicon/` in it
    #[arg(long, value_name = "DIR")]
    pub data: PathBuf,
    /// The folder with a clone of each repository that `docs/models.md` lists
    #[arg(long, value_name = "DIR", default_value = "target/clones")]
    pub clones: PathBuf,
    /// The folder that `prepare.py` wrote
    #[arg(long, value_name = "DIR", default_value = "target/prepared")]
    prepared: PathBuf,
    /// WordNet's database
    #[arg(long, value_name = "DIR", default_value = "/usr/share/wordnet")]
    pub wordnet: PathBuf,
    /// Where to write models, if not over the built-in ones
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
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
        let text = read_text(&self.data.join(format!("treebank/{name}.conllu.gz")))?;
        ConlluReader::new(text.as_bytes()).collect::<Result<_, _>>().context(name.to_owned())
    }

    pub fn prepared(&self, name: &str) -> Result<String> {
        read_text(&self.prepared.join(name)).context("run prepare.py first, as docs/models.md says")
    }

    /// Where to write the model whose place in the repository is `built_in`.
    pub fn model_path(&self, built_in: &str) -> PathBuf {
        let name = built_in.rsplit('/').next().unwrap_or(built_in);
        self.out.as_ref().map_or_else(|| in_repository(built_in), |out| out.join(name))
    }

    pub fn save(&self, built_in: &str, bytes: &[u8]) -> Result<()> {
        let path = self.model_path(built_in);
        std::fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
        println!("wrote {} bytes to {}", bytes.len(), path.display());
        Ok(())
    }
}

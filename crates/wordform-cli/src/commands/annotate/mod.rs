//! `wordform annotate`: splits, tags and parses a text.
//!
//! The input (`source`) is split into sentences as it is read. `parallel` annotates them on all
//! cores and writes them in their original order. The default format is drawn by `table`, with the
//! dependency tree from `tree`; `wordform-nlp` writes the other formats. For `Dogs bark.`, the
//! table has one row each for `Dogs`, `bark` and `.`, with the token's head, tag and lemma.

mod parallel;
mod source;
mod table;
mod tree;

use std::collections::HashMap;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use wordform_nlp::{Model, Pipeline, Sentence, Stages};

use self::source::Source;
use crate::exit::Usage;
use crate::input;
use crate::project::Project;

const EXAMPLES: &str = "\
Examples:
  echo 'The old dog slept in Paris.' | wordform annotate
  wordform annotate book.txt --format conllu > book.conllu
  wordform annotate notes.txt --format json --model entities.model
  wordform annotate short.txt --format dot | dot -Tsvg > trees.svg";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The text to annotate, or - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// How to write each sentence
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    /// Read a sentence a line, with tabs between its tokens
    #[arg(long)]
    pretokenized: bool,
    /// A tagger, entity or parser model from `wordform train`; repeat it for each kind
    #[arg(long = "model", value_name = "FILE")]
    models: Vec<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Aligned columns, with the tree drawn beside them
    Table,
    /// CoNLL-U, with entities as NER=B-PERSON in the last column
    Conllu,
    /// One JSON object a line
    Json,
    /// One Graphviz graph
    Dot,
}

impl Format {
    /// What comes before the first sentence and after the last.
    fn frame(self) -> [&'static str; 2] {
        if self == Self::Dot { ["digraph {\n", "}\n"] } else { ["", ""] }
    }

    fn write(self, index: usize, sentence: &Sentence<'_>) -> Result<String> {
        Ok(match self {
            Self::Table if index == 0 => table::draw(sentence),
            Self::Table => format!("\n{}", table::draw(sentence)),
            Self::Conllu => sentence.to_conllu(),
            Self::Json => serde_json::to_string(sentence)? + "\n",
            Self::Dot => sentence.to_dot_subgraph(index + 1),
        })
    }
}

pub(crate) fn run(args: &Args, project: &Project) -> Result<()> {
    let pipeline = with_models(&project.pipeline, &args.models)?;
    let source = Source::new(project.reader.open(&args.file)?, input::name(&args.file));
    let splitting = pipeline.without(Stages::TAGS);
    let sentences = if args.pretokenized {
        splitting.stream_pretokenized(source)
    } else {
        splitting.stream(source)
    };

    let mut out = io::stdout().lock();
    let [head, foot] = args.format.frame();
    out.write_all(head.as_bytes())?;
    parallel::write_each(sentences, &pipeline, &mut out, |index, sentence| {
        args.format.write(index, sentence)
    })?;
    out.write_all(foot.as_bytes())?;
    Ok(out.flush()?)
}

fn with_models(pipeline: &Pipeline, paths: &[PathBuf]) -> Result<Pipeline> {
    let mut builder = pipeline.to_builder();
    let mut kinds = HashMap::new();
    for path in paths {
        let model = read_model(path)?;
        if let Some(earlier) = kinds.insert(std::mem::discriminant(&model), path) {
            let (first, second) = (earlier.display(), path.display());
            return Err(Usage(format!(
                "{first} and {second} are models of the same kind; give one"
            ))
            .into());
        }
        builder = builder.model(model);
    }
    Ok(builder.build())
}

fn read_model(path: &Path) -> Result<Model> {
    let (name, mut bytes) = (input::name(path), Vec::new());
    input::open_bytes(path)?
        .read_to_end(&mut bytes)
        .map_err(|error| input::locate(error, &name))?;
    Model::from_bytes(bytes).context(name)
}

//! `wordform filters`.

use std::io::Write;

use anyhow::Result;
use serde_json::{Value as Json, json};
use wordform_filters::adapter::Binding;
use wordform_filters::{Filter, Group, Options, Param, aliases, filters, nearest_name};

use crate::exit::Usage;
use crate::project::Project;

const EXAMPLES: &str = "\
Examples:
  wordform filters
  wordform filters currency_to_words
  wordform filters --json";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The filter to describe; with none, list them all
    #[arg(value_name = "NAME")]
    filter: Option<String>,

    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args, project: &Project) -> Result<()> {
    let chosen = args.filter.as_deref().map(|name| find_binding(name, project)).transpose()?;
    let out = &mut std::io::stdout().lock();
    match (chosen.map(|binding| binding.filter()), args.json) {
        (None, false) => list(out),
        (Some(filter), false) => describe(filter, out),
        (None, true) => Ok(writeln!(out, "{:#}", filters().map(to_json).collect::<Json>())?),
        (Some(filter), true) => Ok(writeln!(out, "{:#}", to_json(filter))?),
    }
}

/// Finds a filter by a name from the command line. No engine's own filters can clash with it there,
/// so every group and alias is available, with or without the project's prefix.
pub(super) fn find_binding(name: &str, project: &Project) -> Result<Binding, Usage> {
    let everything = project.options.clone().groups(Group::ALL.iter().copied()).aliases(true);
    let find = |options: &Options| options.bindings().find(|binding| binding.name() == name);
    find(&everything).or_else(|| find(&everything.clone().prefix(""))).ok_or_else(|| {
        Usage(match nearest_name(name, filters().map(Filter::name)) {
            Some(nearest) => format!("unknown filter `{name}`; did you mean `{nearest}`?"),
            None => format!("unknown filter `{name}`; `wordform filters` lists them"),
        })
    })
}

fn list(out: &mut impl Write) -> Result<()> {
    let width = filters().map(|filter| filter.name().len()).max().unwrap_or(0);
    for &group in Group::ALL {
        writeln!(out, "{group}")?;
        for filter in filters().filter(|filter| filter.group() == group) {
            writeln!(out, "  {:width$}  {}", filter.name(), filter.summary())?;
        }
    }
    Ok(())
}

fn describe(filter: &Filter, out: &mut impl Write) -> Result<()> {
    writeln!(out, "{}\n\n{}\n", filter.signature(), filter.summary())?;
    writeln!(out, "Group: {}\nInput: {}", filter.group(), filter.input())?;
    let aliases = aliases_of(filter);
    if !aliases.is_empty() {
        writeln!(out, "Aliases: {}", aliases.join(", "))?;
    }
    if !filter.params().is_empty() {
        writeln!(out, "\nArguments:")?;
    }
    for param in filter.params() {
        let default = param.default_value().map(|value| format!("; default {value}"));
        let (name, kind) = (param.name(), param.kind());
        writeln!(out, "  {name} ({kind}{}): {}", default.unwrap_or_default(), param.summary())?;
    }
    writeln!(out, "\nExamples:")?;
    for example in filter.examples() {
        writeln!(out, "  {}  gives  {}", example.expression(filter.name()), example.output())?;
    }
    Ok(())
}

fn aliases_of(filter: &Filter) -> Vec<&'static str> {
    aliases().filter(|alias| alias.target() == filter.name()).map(|alias| alias.name()).collect()
}

fn to_json(filter: &Filter) -> Json {
    let parse = |text: &str| serde_json::from_str(text).unwrap_or(Json::Null);
    let param = |param: &Param| {
        json!({
            "name": param.name(),
            "type": param.kind().to_string(),
            "required": param.is_required(),
            "positional": param.is_positional(),
            "default": param.default_value().as_deref().map(parse),
            "summary": param.summary(),
        })
    };
    let examples = filter.examples().iter().map(|example| {
        let args: Json = example.args().iter().map(|&(name, value)| (name, parse(value))).collect();
        json!({ "input": parse(example.input()), "args": args, "output": parse(example.output()) })
    });
    json!({
        "name": filter.name(),
        "group": filter.group().to_string(),
        "input": filter.input().to_string(),
        "summary": filter.summary(),
        "params": filter.params().iter().map(param).collect::<Json>(),
        "aliases": aliases_of(filter),
        "examples": examples.collect::<Json>(),
    })
}

//! `wordform apply`.

use anyhow::{Context, Result};
use serde_json::Value as Json;
use wordform_filters::Kind;
use wordform_filters::adapter::{Binding, Call, Value};

use super::filters::find_binding;
use crate::exit::Usage;
use crate::line_by_line::Inputs;
use crate::project::Project;

const EXAMPLES: &str = "\
Examples:
  wordform apply plural child status
  wordform apply quantity file --arg count=1200
  wordform apply snake_case < names.txt
  echo '[\"a\", \"b\", \"c\"]' | wordform apply to_sentence --json --arg conj=or

`wordform filters` lists the filters.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The filter to run
    filter: String,

    #[command(flatten)]
    inputs: Inputs,

    /// An argument of the filter; VALUE is JSON where it is JSON, and else text
    #[arg(long = "arg", value_name = "KEY=VALUE", value_parser = split_assignment)]
    args: Vec<(String, String)>,
}

fn split_assignment(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("expected KEY=VALUE")?;
    Ok((key.to_owned(), value.to_owned()))
}

pub(crate) fn run(args: &Args, project: &Project) -> Result<()> {
    let binding = find_binding(&args.filter, project)?;
    let filter = binding.filter();
    let read_argument = |(key, text): &(String, String)| {
        let param = filter.params().iter().find(|param| param.name() == key);
        let json = parse_json(text, param.map_or(Kind::Text, |param| param.kind()));
        (key.clone(), json.unwrap_or_else(|_| text.as_str().into()))
    };
    let arguments: Vec<_> = args.args.iter().map(read_argument).collect();
    check_arguments(&binding, &arguments)?;

    let kind = filter.input();
    args.inputs.answer_each(project, |line, out| {
        // A filter that takes a list always reads JSON, because plain text cannot express a list.
        let json = if args.inputs.json || kind == Kind::List {
            Some(parse_json(line, kind).context("not JSON")?)
        } else {
            None
        };
        let mut call = binding.call(|reach| match &json {
            Some(json) => Value::from_json(json, reach),
            None => line.into(),
        });
        add_arguments(&mut call, &arguments)?;
        match call.run()? {
            Value::Text(text) if !args.inputs.json => out.extend(text.as_bytes()),
            value => serde_json::to_writer(out, &value)?,
        }
        Ok(())
    })
}

/// Parses JSON, but keeps as text a number with more digits than a float holds.
fn parse_json(text: &str, kind: Kind) -> serde_json::Result<Json> {
    let json: Json = serde_json::from_str(text)?;
    let takes_digits = matches!(kind, Kind::Number | Kind::Count | Kind::TextOrNumber);
    let digits = || text.bytes().filter(u8::is_ascii_digit).count();
    if takes_digits
        && json.is_f64()
        && !text.contains(['e', 'E'])
        && digits() > f64::DIGITS as usize
    {
        return Ok(text.trim().into());
    }
    Ok(json)
}

fn add_arguments<'a>(
    call: &mut Call<'a>,
    arguments: &'a [(String, Json)],
) -> Result<(), wordform_filters::Error> {
    arguments.iter().try_for_each(|(key, json)| call.named(key, |r| Value::from_json(json, r)))
}

/// Checks the arguments up front, so that a wrong one gives one usage error instead of an error on
/// every line.
fn check_arguments(binding: &Binding, arguments: &[(String, Json)]) -> Result<(), Usage> {
    let mut call = binding.call(|_| Value::Null);
    add_arguments(&mut call, arguments).map_err(|error| Usage(error.to_string()))?;
    match call.missing_argument() {
        Some(param) => {
            let (filter, name) = (binding.name(), param.name());
            Err(Usage(format!("`{filter}`: missing argument `{name}`; add --arg {name}=VALUE")))
        }
        None => Ok(()),
    }
}

//! Writes a function for each filter in Askama's form, and a test for each example.

use std::fmt::Write;

use anyhow::Result;
use serde_json::Value as Json;
use wordform_filters::{Example, Filter, Group, Kind, Param};

use super::shape::{Shape, names, record_name};

const HEAD: &str = "\
//! The filters, with the arguments of Wordform's filter reference.

// `cargo xtask reference` writes this file from the registry.
#![allow(missing_docs, missing_debug_implementations, reason = \"Askama's macro writes the items\")]

use std::fmt::Display;

use askama::{Result, Values};
use wordform_filters::adapter::Value;

use crate::argument::*;
use crate::settings::run;
";

pub fn filters() -> Result<String> {
    let mut file = HEAD.to_owned();
    for filter in wordform_filters::filters() {
        let gate = feature(filter).map(|name| format!("#[cfg(feature = \"{name}\")]\n"));
        let gate = format!("\n{}", gate.unwrap_or_default());
        let (shape, record) = (Shape::of(filter)?, record_name(filter));
        if let Some(fields) = shape.fields() {
            let field = |(name, shape): &(String, _)| format!("{name}: {}", rust_type(shape, ""));
            let fields: Vec<_> = fields.iter().map(field).collect();
            writeln!(file, "{gate}crate::output::record!({record} {{ {} }});", fields.join(", "))?;
        }
        file += &gate;
        write_function(filter, &rust_type(&shape, &record), &mut file)?;
        for synonym in &names(filter)[1..] {
            writeln!(file, "{gate}pub use {} as {synonym};", filter.name())?;
        }
    }
    Ok(file)
}

/// The Cargo feature that a filter needs. `.ci/features` compiles each one alone.
fn feature(filter: &Filter) -> Option<&'static str> {
    match (filter.group(), filter.name()) {
        (Group::Splitting, _) => Some("nlp"),
        (Group::Agreement, _) => Some("parser"),
        (Group::Extraction, _) => Some("extract"),
        (_, "format_date" | "relative_time") => Some("dates"),
        (_, "plural_category" | "plural_form" | "translate") => Some("locales"),
        _ => None,
    }
}

fn rust_type(shape: &Shape, record: &str) -> String {
    match shape {
        Shape::Text | Shape::Number => "String".into(),
        Shape::Bool => "bool".into(),
        Shape::Whole => "usize".into(),
        Shape::Float => "f64".into(),
        Shape::List(item) => format!("Vec<{}>", rust_type(item, record)),
        Shape::Record(_) => record.into(),
        Shape::Data => "serde_json::Value".into(),
    }
}

/// In Askama only a required argument can take any type. A plural's count needs that most.
fn is_required(filter: &Filter, param: &Param) -> bool {
    param.is_required() || (param.kind() == Kind::Count && filter.name().starts_with("plural"))
}

/// The trait that an input or a required argument needs, and the code that makes it a `Value`.
fn generic(name: &str, kind: Kind) -> (&'static str, String) {
    match kind {
        Kind::Count => ("Count", format!("{name}.to_count().unwrap_or(Value::Null)")),
        Kind::List | Kind::TextOrList => ("List", format!("{name}.to_list()")),
        Kind::Map => ("Map", format!("{name}.to_map()")),
        _ => ("Display", format!("shown({name})")),
    }
}

/// The default and the type of an optional argument, and the code that makes it an `Option<Value>`.
fn optional(param: &Param) -> (String, &'static str, String) {
    let name = param.name();
    let (default, rust_type, value) = match (param.kind(), param.default_value()) {
        (Kind::Bool, Some(default)) => return (default, "bool", format!("Some({name}.into())")),
        (Kind::Bool, None) => ("None", "Option<bool>", format!("{name}.map(Value::Bool)")),
        (Kind::Count, _) => ("&NoCount", "&dyn Count", format!("{name}.to_count()")),
        (Kind::Size, _) => ("NO_SIZE", "usize", format!("size({name})")),
        (Kind::Number, _) => ("NO_NUMBER", "i64", format!("number({name})")),
        _ => ("NO_TEXT", "&str", format!("text({name})")),
    };
    (default.to_owned(), rust_type, value)
}

fn write_function(filter: &Filter, result: &str, file: &mut String) -> std::fmt::Result {
    let (input_trait, input) = generic("input", filter.input());
    let (mut generics, mut params, mut arguments) = (Vec::new(), String::new(), Vec::new());
    for param in filter.params() {
        let name = param.name();
        if is_required(filter, param) {
            let (bound, value) = generic(name, param.kind());
            let letter = name[..1].to_uppercase();
            generics.push(format!("{letter}: {bound}"));
            writeln!(params, "    {name}: {letter},")?;
            arguments.push(format!("(\"{name}\", Some({value}))"));
        } else {
            let (default, rust_type, value) = optional(param);
            writeln!(params, "    #[optional({default})] {name}: {rust_type},")?;
            arguments.push(format!("(\"{name}\", {value})"));
        }
    }
    let (name, arguments) = (filter.name(), arguments.join(", "));
    let generics =
        if generics.is_empty() { String::new() } else { format!("<{}>", generics.join(", ")) };
    writeln!(file, "#[askama::filter_fn]\npub fn {name}{generics}(")?;
    writeln!(
        file,
        "    input: impl {input_trait}, values: &dyn Values,\n{params}) -> Result<{result}> {{"
    )?;
    writeln!(file, "    run(\"{name}\", values, {input}, [{arguments}])\n}}")
}

/// A template for each example whose result is not a record; `mod.rs` beside it tests those.
pub fn examples() -> Result<String> {
    let mut file = "// `cargo xtask reference` writes this file from the registry.\n".to_owned();
    for filter in wordform_filters::filters() {
        let shape = Shape::of(filter)?;
        if shape.fields().is_some() || shape == Shape::Data {
            continue;
        }
        writeln!(file, "\n#[test]\nfn {}() {{", filter.name())?;
        for example in filter.examples() {
            let (join, expected) = match serde_json::from_str(example.output())? {
                Json::Array(items) => {
                    let items: Vec<_> = items.iter().filter_map(Json::as_str).collect();
                    ("|join(\"¦\")", items.join("¦"))
                }
                Json::String(text) => ("", text),
                other => ("", other.to_string()),
            };
            let source = format!("{{{{ {}{join} }}}}", expression(filter, example)?);
            writeln!(file, "    renders!(r#\"{source}\"#, {expected:?});")?;
        }
        writeln!(file, "}}")?;
    }
    Ok(file)
}

fn expression(filter: &Filter, example: &Example) -> Result<String> {
    let mut arguments = Vec::new();
    for param in filter.params() {
        let given = example.args().iter().find(|(name, _)| *name == param.name());
        let value = match (given, is_required(filter, param)) {
            (Some((_, json)), true) => literal(&serde_json::from_str(json)?),
            (Some((_, json)), false) => match optional(param).1 {
                "Option<bool>" => format!("Some({json})"),
                "&dyn Count" => format!("&{json}"),
                _ => literal(&serde_json::from_str(json)?),
            },
            (None, true) => "2".to_owned(),
            (None, false) => continue,
        };
        arguments.push(format!("{}={value}", param.name()));
    }
    let input = literal(&serde_json::from_str(example.input())?);
    Ok(format!("{input}|{}({})", filter.name(), arguments.join(", ")))
}

fn literal(json: &Json) -> String {
    let items: Vec<_> = match json {
        Json::String(text) => return format!("{text:?}"),
        Json::Number(number) if number.is_i64() && number.as_i64() > Some(i32::MAX.into()) => {
            return format!("{number}i64");
        }
        Json::Array(items) => items.iter().map(literal).collect(),
        Json::Object(entries) => {
            let mut pairs: Vec<_> = entries
                .iter()
                .map(|(key, value)| format!("({key:?}, {})", literal(value)))
                .collect();
            pairs.sort();
            pairs
        }
        other => return other.to_string(),
    };
    format!("[{}]", items.join(", "))
}

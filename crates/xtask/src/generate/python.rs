//! Writes the type stubs of the Python package.

use std::fmt::Write;

use anyhow::Result;
use wordform_filters::{Filter, Kind, Param, filters};

use super::shape::{Shape, names, record_name};

const HEAD: &str = r#"# `cargo xtask reference` writes this file from the registry.

from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date, timedelta
from decimal import Decimal
from os import PathLike
from typing import Any, Literal, SupportsIndex, TypedDict, Union

from typing_extensions import TypeAlias

__version__: str

_Number: TypeAlias = Union[SupportsIndex, float, Decimal, str]
_Count: TypeAlias = Union[_Number, Collection[object], Iterator[object]]
"#;

const INFLECTOR: &str = r#"
class Inflector:
    """The same functions as methods, with the words, choices and models of a `wordform.toml`."""
    def __init__(self, path: str | PathLike[str] | None = None) -> None: ...
    @classmethod
    def from_toml(cls, text: str, folder: str | PathLike[str] = ".") -> Inflector:
        """Reads the text of a `wordform.toml`. Its model files are looked for in `folder`."""
"#;

pub fn stubs() -> Result<String> {
    let (mut file, mut methods) = (HEAD.to_owned(), INFLECTOR.to_owned());
    for filter in filters() {
        // The records are plain dictionaries when the program runs, so their names are private.
        let (shape, record) = (Shape::of(filter)?, format!("_{}", record_name(filter)));
        if let Some(fields) = shape.fields() {
            writeln!(file, "\nclass {record}(TypedDict):")?;
            for (name, shape) in fields {
                writeln!(file, "    {name}: {}", result_type(shape, ""))?;
            }
        }
        let rest = format!("{}) -> {}:", parameters(filter), result_type(&shape, &record));
        let summary = format!("\"\"\"{} \"\"\"", filter.summary()).replace(". \"\"\"", ".\"\"\"");
        for name in names(filter) {
            writeln!(file, "\ndef {name}({rest}\n    {summary}")?;
            writeln!(methods, "    def {name}(self, {rest}\n        {summary}")?;
        }
    }
    Ok(file + &methods)
}

fn parameters(filter: &Filter) -> String {
    let input = match filter.name() {
        "duration" => "_Number | timedelta".to_owned(),
        "format_date" | "relative_time" => "_Number | date".to_owned(),
        _ => python_type(filter.input()),
    };
    let mut parameters = vec![format!("value: {input}"), "/".to_owned()];
    let (positional, named): (Vec<_>, Vec<_>) =
        filter.params().iter().partition(|param| param.is_positional());
    parameters.extend(positional.into_iter().map(parameter));
    parameters.extend((!named.is_empty()).then(|| "*".to_owned()));
    parameters.extend(named.into_iter().map(parameter));
    parameters.join(", ")
}

fn parameter(param: &Param) -> String {
    let default = match param.default_value().as_deref() {
        _ if param.is_required() => String::new(),
        Some("true") => " = True".to_owned(),
        Some("false") => " = False".to_owned(),
        other => format!(" = {}", other.unwrap_or("...")),
    };
    let or_date = if param.name() == "now" { " | date" } else { "" };
    format!("{}: {}{or_date}{default}", param.name(), python_type(param.kind()))
}

fn python_type(kind: Kind) -> String {
    match kind {
        Kind::Choice(names) => return format!("Literal{names:?}"),
        Kind::Bool => "bool",
        Kind::TextOrNumber | Kind::Number => "_Number",
        Kind::Count => "_Count",
        Kind::Size => "SupportsIndex",
        Kind::List => "Iterable[_Number]",
        Kind::TextOrList => "str | Iterable[_Number]",
        Kind::Map => "Mapping[str, Any]",
        _ => "str",
    }
    .to_owned()
}

fn result_type(shape: &Shape, record: &str) -> String {
    match shape {
        Shape::Text => "str".into(),
        Shape::Bool => "bool".into(),
        Shape::Whole => "int".into(),
        Shape::Float => "float".into(),
        Shape::Number => "int | float | str".into(),
        Shape::List(item) => format!("list[{}]", result_type(item, record)),
        Shape::Record(_) => record.into(),
        Shape::Data => "dict[str, Any] | None".into(),
    }
}

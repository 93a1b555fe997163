//! Writes a filter's signature and docstring as Python shows them.

use wordform_filters::{Example, Filter, Param};

/// The parameters without brackets, such as `value, /, count=..., *, classical=...`.
pub(crate) fn parameters(filter: &Filter) -> String {
    let parameter = |param: &Param| match param.default_value() {
        _ if param.is_required() => param.name().to_owned(),
        default => format!("{}={}", param.name(), default.as_deref().map_or("...".into(), literal)),
    };
    let mut parts = vec!["value".to_owned(), "/".to_owned()];
    parts.extend(filter.params().iter().map(parameter));
    if let Some(first_named) = filter.params().iter().position(|param| !param.is_positional()) {
        parts.insert(2 + first_named, "*".to_owned());
    }
    parts.join(", ")
}

pub(crate) fn docstring(filter: &Filter) -> String {
    let mut text = format!("{}\n\nArgs:\n    value: {}.\n", filter.summary(), filter.input());
    for param in filter.params() {
        text += &format!("    {}: {}. {}\n", param.name(), param.kind(), param.summary());
    }
    text += "\nExamples:\n";
    for example in filter.examples() {
        text += &format!("    >>> {}\n    {}\n", call(filter, example), literal(example.output()));
    }
    text
}

fn call(filter: &Filter, example: &Example) -> String {
    let arguments = example.args().iter().map(|(name, json)| format!(", {name}={}", literal(json)));
    format!("{}({}{})", filter.name(), literal(example.input()), arguments.collect::<String>())
}

/// The examples are JSON, which Python reads as it is, apart from three words.
fn literal(json: &str) -> String {
    match json {
        "true" => "True".to_owned(),
        "false" => "False".to_owned(),
        "null" => "None".to_owned(),
        _ => json.lines().map(str::trim_start).collect::<Vec<_>>().join(" "),
    }
}

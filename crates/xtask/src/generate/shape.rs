//! The type of a filter's result. The registry does not declare it, but the examples show it.

use anyhow::{Result, bail};
use serde_json::Value as Json;
use wordform_filters::Filter;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Text,
    Bool,
    Whole,
    Float,
    /// A whole number, a float, or digits as text when the number is too long for either.
    Number,
    List(Box<Shape>),
    /// A map whose keys are always the same.
    Record(Vec<(String, Shape)>),
    /// Nested data or null, as `extract` gives.
    Data,
}

impl Shape {
    pub fn of(filter: &Filter) -> Result<Self> {
        let mut shapes = Vec::new();
        for example in filter.examples() {
            shapes.push(Self::of_json(&serde_json::from_str(example.output())?));
        }
        shapes.dedup();
        Ok(match &shapes[..] {
            [only] => only.clone(),
            _ if shapes.contains(&Self::Data) => Self::Data,
            _ if shapes.contains(&Self::Whole) && shapes.contains(&Self::Float) => Self::Number,
            _ => bail!("the examples of `{}` differ in type: {shapes:?}", filter.name()),
        })
    }

    fn of_json(json: &Json) -> Self {
        match json {
            Json::String(_) => Self::Text,
            Json::Bool(_) => Self::Bool,
            Json::Number(number) if number.is_f64() => Self::Float,
            Json::Number(_) => Self::Whole,
            Json::Array(items) => {
                Self::List(Box::new(items.first().map_or(Self::Text, Self::of_json)))
            }
            Json::Object(entries) => {
                let mut fields: Vec<_> = entries
                    .iter()
                    .map(|(key, value)| (key.clone(), Self::of_json(value)))
                    .collect();
                // The order of a JSON map depends on which features another crate has turned on.
                fields.sort_by(|a, b| a.0.cmp(&b.0));
                Self::Record(fields)
            }
            Json::Null => Self::Data,
        }
    }

    /// The fields of the result, or of each of its items.
    pub fn fields(&self) -> Option<&[(String, Shape)]> {
        match self {
            Self::Record(fields) => Some(fields),
            Self::List(item) => item.fields(),
            _ => None,
        }
    }
}

/// The name of the record that a filter gives: `Entity` for `entities`.
pub fn record_name(filter: &Filter) -> String {
    wordform::pascal_case(&wordform::singular(filter.name())).to_string()
}

/// A filter's own name, and `a` for `an`.
pub fn names(filter: &Filter) -> Vec<String> {
    let options = wordform_filters::Options::new();
    let bindings = options.bindings().filter(|binding| binding.filter().name() == filter.name());
    bindings.map(|binding| binding.name().to_owned()).collect()
}

//! One interface over the engines. Each also gets a `json` filter, to show results of any type.

use std::collections::HashMap;
use std::error::Error;

use serde_json::{Value as Json, json};
use wordform_filters::Options;

#[expect(clippy::large_enum_variant, reason = "a test makes five of them")]
pub enum Engine {
    Tera2(tera::Tera),
    Tera1(tera1::Tera),
    MiniJinja3(minijinja::Environment<'static>),
    MiniJinja2(minijinja2::Environment<'static>),
    Handlebars(handlebars::Handlebars<'static>),
}

handlebars::handlebars_helper!(json_helper: |value: Json| value.to_string());

fn to_json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

pub fn engines() -> [Engine; 5] {
    engines_with(&Options::new())
}

pub fn engines_with(options: &Options) -> [Engine; 5] {
    let mut tera2 = tera::Tera::new();
    wordform_tera::register_with(&mut tera2, options);
    tera2.register_filter("json", |value: &tera::Value, _: tera::Kwargs, _: &tera::State| {
        to_json(value)
    });

    let mut tera1 = tera1::Tera::default();
    wordform_tera::v1::register_with(&mut tera1, options);
    tera1.register_filter("json", |value: &Json, _: &HashMap<_, _>| Ok(to_json(value).into()));

    let mut minijinja3 = minijinja::Environment::new();
    wordform_minijinja::register_with(&mut minijinja3, options);
    minijinja3.add_filter("json", |value: &minijinja::Value| to_json(value));

    let mut minijinja2 = minijinja2::Environment::new();
    wordform_minijinja::v2::register_with(&mut minijinja2, options);
    minijinja2.add_filter("json", |value: &minijinja2::Value| to_json(value));

    let mut handlebars = handlebars::Handlebars::new();
    wordform_handlebars::register_with(&mut handlebars, options);
    handlebars.register_helper("json", Box::new(json_helper));

    [
        Engine::Tera2(tera2),
        Engine::Tera1(tera1),
        Engine::MiniJinja3(minijinja3),
        Engine::MiniJinja2(minijinja2),
        Engine::Handlebars(handlebars),
    ]
}

/// A filter call whose input and arguments come from variables.
pub struct Use<'a> {
    pub filter: &'a str,
    pub input: Json,
    pub args: serde_json::Map<String, Json>,
}

impl Engine {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Tera2(_) => "Tera 2",
            Self::Tera1(_) => "Tera 1",
            Self::MiniJinja3(_) => "MiniJinja 3",
            Self::MiniJinja2(_) => "MiniJinja 2",
            Self::Handlebars(_) => "Handlebars",
        }
    }

    pub fn is_handlebars(&self) -> bool {
        matches!(self, Self::Handlebars(_))
    }

    pub fn has_safe_marks(&self) -> bool {
        matches!(self, Self::Tera2(_) | Self::MiniJinja3(_) | Self::MiniJinja2(_))
    }

    /// Renders with HTML escaping if `name` ends in `.html`.
    pub fn render(&mut self, name: &str, source: &str, data: &Json) -> Result<String, String> {
        match self {
            Self::Tera2(tera) => {
                tera.add_raw_template(name, source).map_err(describe)?;
                tera.render(name, &tera::Context::from_serialize(data).unwrap()).map_err(describe)
            }
            Self::Tera1(tera) => {
                tera.add_raw_template(name, source).map_err(describe)?;
                tera.render(name, &tera1::Context::from_serialize(data).unwrap()).map_err(describe)
            }
            Self::MiniJinja3(env) => {
                env.render_named_str(name, source, minijinja::value::Serde(data)).map_err(describe)
            }
            Self::MiniJinja2(env) => env.render_named_str(name, source, data).map_err(describe),
            Self::Handlebars(handlebars) => {
                let is_html = name.ends_with(".html");
                handlebars.register_escape_fn(if is_html {
                    handlebars::html_escape
                } else {
                    handlebars::no_escape
                });
                handlebars.register_template_string(name, source).map_err(describe)?;
                handlebars.render(name, data).map_err(describe)
            }
        }
    }

    /// Renders `jinja` or `handlebars`, whichever this engine reads, without escaping.
    pub fn render_either(
        &mut self,
        jinja: &str,
        handlebars: &str,
        data: &Json,
    ) -> Result<String, String> {
        self.render("page.txt", if self.is_handlebars() { handlebars } else { jinja }, data)
    }

    /// The result as the template prints it.
    pub fn print(&mut self, name: &str, call: &Use<'_>) -> Result<String, String> {
        let (expression, data) = self.expression(call);
        self.render(name, &format!("{{{{ {expression} }}}}"), &data)
    }

    /// The result as a value.
    pub fn evaluate(&mut self, call: &Use<'_>) -> Result<Json, String> {
        let (expression, data) = self.expression(call);
        let (jinja, handlebars) =
            (format!("{{{{ {expression} | json }}}}"), format!("{{{{json ({expression})}}}}"));
        Ok(serde_json::from_str(&self.render_either(&jinja, &handlebars, &data)?).unwrap())
    }

    fn expression(&self, call: &Use<'_>) -> (String, Json) {
        let args: Vec<_> = call.args.keys().map(|name| format!("{name}=given.{name}")).collect();
        let expression = match self {
            Self::Handlebars(_) => format!("{} input {}", call.filter, args.join(" ")),
            _ => format!("input | {}({})", call.filter, args.join(", ")),
        };
        (expression, json!({ "input": call.input, "given": call.args }))
    }
}

fn describe(error: impl Error) -> String {
    let mut causes = vec![error.to_string()];
    let mut source = error.source();
    while let Some(cause) = source {
        causes.push(cause.to_string());
        source = cause.source();
    }
    causes.join(": ")
}

impl Use<'static> {
    /// Each example in the registry, with its result.
    pub fn examples() -> impl Iterator<Item = (Self, Json)> {
        let parse = |text: &str| serde_json::from_str::<Json>(text).unwrap();
        wordform_filters::filters().flat_map(move |filter| {
            filter.examples().iter().map(move |example| {
                let args =
                    example.args().iter().map(|&(name, value)| (name.to_owned(), parse(value)));
                let call = Use {
                    filter: filter.name(),
                    input: parse(example.input()),
                    args: args.collect(),
                };
                (call, parse(example.output()))
            })
        })
    }
}

//! The Handlebars 6 backend.
//!
//! `base` makes a strict registry with every helper. `compile` parses a template, adds the number
//! conversions to its helper calls and loads its partials: `{{> footer}}` loads `footer`, or else
//! `footer.hbs`. A partial whose name is computed is loaded when a rendering fails for lack of it,
//! and the rendering then starts again. `helpers` limits how deeply partials nest.

mod helpers;

use std::sync::{Arc, PoisonError, RwLock};

use handlebars::template::{HelperTemplate, Parameter, TemplateElement};
use handlebars::{Context, Handlebars, RenderError, RenderErrorReason, Template};
use serde_json::Value as Json;
use wordform_filters::Options;

use super::CompileJob;
use crate::engine::dialect::Dialect;
use crate::engine::failure::{Cause, Failure};
use crate::engine::loader::Loader;
use crate::engine::{Locals, TOP, Variables, numerals};

#[rustfmt::skip]
const BUILT_IN_HELPERS: &[&str] = &[
    "add", "and", "default", "divide", "each", "eq", "filter", "first", "group_by", "gt", "gte",
    "if", "join", "last", "len", "lookup", "lt", "lte", "map", "modulo", "multiply", "ne", "not",
    "or", "round", "sort", "subtract", "sum", "tojson", "unique", "unless", "with",
];

pub(super) fn base(options: &Options) -> Handlebars<'static> {
    let mut registry = Handlebars::new();
    registry.set_strict_mode(true);
    helpers::register(&mut registry);
    numerals::handlebars::register(&mut registry);
    wordform_handlebars::register_with(&mut registry, options);
    registry
}

/// A registry that grows when a render asks for a partial by a computed name.
pub(in crate::engine) struct Compiled {
    registry: RwLock<Handlebars<'static>>,
    loader: Arc<Loader>,
    dialect: Dialect,
}

pub(super) fn compile(
    mut registry: Handlebars<'static>,
    job: &CompileJob<'_>,
) -> Result<Compiled, Failure> {
    if !job.escape {
        registry.register_escape_fn(handlebars::no_escape);
    }
    let compiled = Compiled {
        registry: RwLock::new(registry),
        loader: Arc::clone(job.loader),
        dialect: job.dialect,
    };
    let mut template = parse(TOP, &job.source.prepared)?;
    let partials = prepare(TOP, &mut template, job.loader)?;
    compiled.add(TOP, template);
    compiled.load(partials)?;
    Ok(compiled)
}

/// A partial's name, and the template and line that ask for it.
struct Request {
    name: String,
    from: String,
    line: usize,
}

impl Compiled {
    fn add(&self, name: &str, template: Template) {
        let mut registry = self.registry.write().unwrap_or_else(PoisonError::into_inner);
        registry.register_template(name, template);
    }

    /// Loads the requested partials and those that they use. A missing file is not an error here,
    /// since the partial may be defined inline or have a fallback.
    fn load(&self, mut requests: Vec<Request>) -> Result<(), Failure> {
        let mut loaded: Vec<(String, Template)> = Vec::new();
        while let Some(Request { name, from, line }) = requests.pop() {
            if self.has(&name) || loaded.iter().any(|(known, _)| *known == name) {
                continue;
            }
            let bare = name.trim_matches(['\'', '[', ']']);
            for file in [bare.to_owned(), format!("{bare}.hbs")] {
                let source = self.loader.load(&file, self.dialect);
                let source =
                    source.map_err(|cause| Failure::at(&from, line, Cause::Other(cause)))?;
                if let Some(source) = source {
                    let mut template = parse(&file, &source.prepared)?;
                    requests.extend(prepare(&file, &mut template, &self.loader)?);
                    count_depth(&mut template)?;
                    loaded.push((name, template));
                    break;
                }
            }
        }
        loaded.into_iter().rev().for_each(|(name, template)| self.add(&name, template));
        Ok(())
    }

    fn has(&self, name: &str) -> bool {
        self.registry.read().unwrap_or_else(PoisonError::into_inner).has_template(name)
    }

    pub(super) fn render(
        &self,
        shared: &Variables,
        locals: &Locals<'_>,
    ) -> Result<String, Failure> {
        let pool = || shared.for_handlebars.lock().unwrap_or_else(PoisonError::into_inner);
        let pooled = pool().pop();
        let mut context = pooled.unwrap_or_else(|| {
            let entries = shared.map.iter().map(|(key, value)| (key.to_string(), json(value)));
            Context::from(Json::Object(entries.collect()))
        });
        locals.iter().for_each(|(name, value)| context.data_mut()[*name] = json(value));
        let result = self.render_in(&context);
        if let Json::Object(entries) = context.data_mut() {
            for (name, _) in locals {
                match shared.map.get(*name) {
                    Some(hidden) => entries.insert((*name).to_owned(), json(hidden)),
                    None => entries.remove(*name),
                };
            }
        }
        pool().push(context);
        result
    }

    fn render_in(&self, context: &Context) -> Result<String, Failure> {
        loop {
            helpers::reset_depth();
            let registry = self.registry.read().unwrap_or_else(PoisonError::into_inner);
            let error = match registry.render_with_context(TOP, context) {
                Ok(text) => return Ok(text),
                Err(error) => error,
            };
            drop(registry);
            let RenderErrorReason::PartialNotFound(name) = error.reason() else {
                return Err(failure(&error));
            };
            let from = error.template_name.clone().unwrap_or_else(|| TOP.to_owned());
            let line = error.line_no.unwrap_or(1);
            self.load(vec![Request { name: name.clone(), from: from.clone(), line }])?;
            if !self.has(name) {
                return Err(Failure::at(&from, line, Cause::Other(self.loader.not_found(name))));
            }
        }
    }
}

fn json(value: &crate::data::Value) -> Json {
    handlebars::to_json(value)
}

fn parse(name: &str, text: &str) -> Result<Template, Failure> {
    Template::compile_with_name(text, name.to_owned()).map_err(|error| Failure {
        template: Some(name.to_owned()),
        line: error.pos().map(|(line, _)| line),
        cause: Cause::Syntax(error.reason().to_string().replace("invalid handlebars syntax: ", "")),
    })
}

/// Wraps a partial in the helpers that count nesting, because Handlebars has no limit of its own on
/// partials that include each other.
fn count_depth(partial: &mut Template) -> Result<(), Failure> {
    let call = |helper: &str| parse("", &format!("{{{{{helper}}}}}"));
    let enter = call(helpers::ENTER)?;
    partial.elements.splice(0..0, enter.elements);
    partial.mapping.splice(0..0, enter.mapping);
    partial.elements.extend(call(helpers::LEAVE)?.elements);
    Ok(())
}

/// Adds depth counting to inline partials and number conversions to helper calls. Returns the
/// partials that the template uses.
fn prepare(file: &str, template: &mut Template, loader: &Loader) -> Result<Vec<Request>, Failure> {
    let (mut requests, mut pending) = (Vec::new(), vec![template]);
    while let Some(Template { elements, mapping, .. }) = pending.pop() {
        for (position, element) in elements.iter_mut().enumerate() {
            match element {
                TemplateElement::Expression(call)
                | TemplateElement::HtmlExpression(call)
                | TemplateElement::HelperBlock(call) => {
                    convert_numbers(call, loader);
                    pending.extend(call.template.iter_mut().chain(&mut call.inverse));
                }
                TemplateElement::DecoratorBlock(block) => {
                    block.template.iter_mut().try_for_each(count_depth)?;
                    pending.extend(&mut block.template);
                }
                TemplateElement::PartialExpression(call) | TemplateElement::PartialBlock(call) => {
                    let name = match &call.name {
                        Parameter::Literal(Json::String(name)) => Some(name.as_str()),
                        name => name.as_name(),
                    };
                    let line = mapping.get(position).map_or(1, |mapping| mapping.0);
                    let request =
                        |name: &str| Request { name: name.into(), from: file.into(), line };
                    requests.extend(name.map(request));
                    call.template.iter_mut().try_for_each(count_depth)?;
                    pending.extend(&mut call.template);
                }
                _ => {}
            }
        }
    }
    Ok(requests)
}

fn convert_numbers(call: &mut HelperTemplate, loader: &Loader) {
    for param in call.params.iter_mut().chain(call.hash.values_mut()) {
        if let Parameter::Subexpression(inner) = param
            && let TemplateElement::Expression(inner) = &mut *inner.element
        {
            convert_numbers(inner, loader);
        }
    }
    if let Some(filter) = call.name.as_name().and_then(|name| loader.filter(name)) {
        numerals::handlebars::convert_numbers(call, filter);
    }
}

fn failure(error: &RenderError) -> Failure {
    let cause = match error.reason() {
        RenderErrorReason::HelperNotFound(name) => {
            Cause::UnknownFilter(name.clone(), BUILT_IN_HELPERS)
        }
        RenderErrorReason::MissingVariable(Some(name)) => Cause::Undefined(name.clone()),
        RenderErrorReason::NestedError(cause) if cause.is::<helpers::TooDeep>() => Cause::TooDeep,
        RenderErrorReason::NestedError(cause) => Cause::Other(cause.to_string()),
        reason => Cause::Other(reason.to_string()),
    };
    Failure { template: error.template_name.clone(), line: error.line_no, cause }
}

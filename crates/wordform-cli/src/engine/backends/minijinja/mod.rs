//! The MiniJinja 3 backend.
//!
//! `base` makes a strict environment with every filter. `compile` gives a copy of it one template's
//! delimiters, escaping and loader, and `render` runs that template on the variables that `values`
//! converts. `failure` translates the engine's errors: rendering `<< nmae >>` gives
//! `Cause::Undefined("nmae")`, with the line.

pub(in crate::engine) mod values;

use std::sync::Arc;

use minijinja::syntax::SyntaxConfig;
use minijinja::value::{ValueKind, merge_maps};
use minijinja::{AutoEscape, Environment, Error, ErrorKind, UndefinedBehavior, Value};
use wordform_filters::Options;

use super::CompileJob;
use crate::engine::failure::{Cause, Failure};
use crate::engine::numerals::{self, without_noise};
use crate::engine::{Locals, MAX_DEPTH, TOP, Variables, is_markup};

/// What MiniJinja charges against its recursion limit for one include.
const INCLUDE_COST: usize = 10;

#[rustfmt::skip]
const BUILT_IN_FILTERS: &[&str] = &[
    "abs", "attr", "batch", "bool", "capitalize", "chain", "count", "dateformat", "datetimeformat",
    "default", "dictsort", "escape", "filesizeformat", "first", "float", "format", "groupby",
    "indent", "int", "items", "join", "last", "length", "lines", "list", "lower", "map", "max",
    "min", "pluralize", "random", "reject", "rejectattr", "replace", "reverse", "round", "safe",
    "select", "selectattr", "slice", "sort", "split", "string", "striptags", "sum", "timeformat",
    "title", "tojson", "trim", "truncate", "unique", "upper", "urlencode", "wordcount", "wordwrap",
    "zip",
];

pub(super) fn base(options: &Options) -> Environment<'static> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    // This is what makes an error name the undefined variable.
    environment.set_debug(true);
    environment.set_recursion_limit((MAX_DEPTH + 1) * INCLUDE_COST);
    // MiniJinja would print `True` and `None`, as Python does. Print `true` and nothing instead, to
    // match data files and the other engines.
    environment.set_formatter(|out, state, value| {
        let shown = match value.kind() {
            ValueKind::None => return Ok(()),
            ValueKind::Bool => Value::from(value.is_true().to_string()),
            ValueKind::Number if !value.is_integer() => {
                Value::from(without_noise(f64::try_from(value.clone())?))
            }
            _ => return minijinja::escape_formatter(out, state, value),
        };
        minijinja::escape_formatter(out, state, &shown)
    });
    minijinja_contrib::add_to_environment(&mut environment);
    environment.add_filter("pluralize", pluralize);
    environment.set_unknown_method_callback(minijinja_contrib::pycompat::unknown_method_callback);
    numerals::minijinja::register(&mut environment);
    wordform_minijinja::register_with(&mut environment, options);
    environment
}

/// Wraps minijinja-contrib's `pluralize`, which gives a suffix for a count. It refuses a word,
/// whose letters the original would silently count.
fn pluralize(count: &Value, one: Option<Value>, many: Option<Value>) -> Result<Value, Error> {
    if count.as_str().is_some() {
        return Err(invalid("`pluralize` takes a count; for a word, use `plural`".to_owned()));
    }
    minijinja_contrib::filters::pluralize(count, one, many)
}

pub(super) fn compile(
    mut environment: Environment<'static>,
    job: &CompileJob<'_>,
) -> Result<Environment<'static>, Failure> {
    let tags = job.dialect.tags();
    let syntax = SyntaxConfig::builder()
        .variable_delimiters(tags.value.0, tags.value.1)
        .block_delimiters(tags.statement.0, tags.statement.1)
        .comment_delimiters(tags.comment.0, tags.comment.1)
        .keep_trailing_newline(true)
        .trim_blocks(job.loader.settings.trim_blocks)
        .build();
    environment.set_syntax(syntax.map_err(|error| failure(&error))?);

    let (escape, goes_by_name) = (job.escape, job.loader.settings.escape.is_none());
    environment.set_auto_escape_callback(move |name| {
        if escape || (goes_by_name && is_markup(name)) {
            AutoEscape::Html
        } else {
            AutoEscape::None
        }
    });
    let (loader, dialect) = (Arc::clone(job.loader), job.dialect);
    environment.set_loader(move |name| match loader.load(name, dialect) {
        Ok(source) => Ok(source.map(|source| source.prepared.clone())),
        Err(cause) => Err(invalid(cause)),
    });
    environment.add_template_owned(TOP, job.source.prepared.clone()).map_err(|e| failure(&e))?;
    Ok(environment)
}

pub(super) fn render(
    environment: &Environment<'_>,
    shared: &Variables,
    locals: &Locals<'_>,
) -> Result<String, Failure> {
    let shared = shared.for_minijinja.get_or_init(|| values::convert_map(&shared.map));
    let locals =
        Value::from_pairs(locals.iter().map(|(name, value)| (*name, values::convert(value))));
    let context = merge_maps([shared.clone(), locals]);
    environment.get_template(TOP).and_then(|top| top.render(context)).map_err(|e| failure(&e))
}

pub(in crate::engine) fn invalid(cause: String) -> Error {
    Error::new(ErrorKind::InvalidOperation, cause)
}

/// Reports the innermost error, at the innermost place known.
fn failure(outermost: &Error) -> Failure {
    let chain = std::iter::successors(Some(outermost), |error| {
        std::error::Error::source(*error)?.downcast_ref::<Error>()
    });
    let place = chain.clone().filter(|error| error.line().is_some()).last().unwrap_or(outermost);
    let error = chain.last().unwrap_or(outermost);
    let detail = error.detail().map_or_else(|| error.kind().to_string(), str::to_owned);
    let cause = match error.kind() {
        ErrorKind::UnknownFilter => {
            let name = detail.trim_start_matches("filter ").trim_end_matches(" is unknown");
            Cause::UnknownFilter(name.to_owned(), BUILT_IN_FILTERS)
        }
        ErrorKind::UndefinedError => match detail.strip_suffix("` is undefined") {
            Some(name) => Cause::Undefined(name.trim_start_matches('`').to_owned()),
            None => Cause::Other(detail),
        },
        ErrorKind::SyntaxError => Cause::Syntax(detail),
        _ if detail == "recursion limit exceeded" => Cause::TooDeep,
        _ => Cause::Other(detail),
    };
    Failure { template: place.name().map(str::to_owned), line: place.line(), cause }
}

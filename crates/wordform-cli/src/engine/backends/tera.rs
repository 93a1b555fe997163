//! Tera 2.

use tera::value::Key;
use tera::{Context, Delimiters, Error, ErrorKind, Kwargs, State, Tera, TeraResult, Value};
use wordform_filters::Options;

use super::{Job, load_references};
use crate::data;
use crate::engine::failure::{Cause, Failure};
use crate::engine::numbers::{self, Conversion, Operand};
use crate::engine::source::SHOWN_FILTER;
use crate::engine::{Locals, MAX_DEPTH, TOP, Variables};

/// Tera recurses for each include, and needs most of this when it is not optimised.
const STACK_PER_INCLUDE: usize = 192 << 10;

const BUILT_IN_FILTERS: &[&str] = &[
    "abs",
    "capitalize",
    "default",
    "escape",
    "escape_html",
    "escape_xml",
    "first",
    "float",
    "get",
    "group_by",
    "indent",
    "int",
    "join",
    "keys",
    "last",
    "length",
    "lower",
    "newlines_to_br",
    "nth",
    "pairs",
    "pluralize",
    "replace",
    "reverse",
    "round",
    "safe",
    "sort",
    "split",
    "str",
    "sum",
    "title",
    "trim",
    "trim_end",
    "trim_start",
    "truncate",
    "unique",
    "upper",
    "values",
    "wordcount",
];

pub(super) fn base(options: &Options) -> Tera {
    let mut tera = Tera::default();
    for conversion in Conversion::ALL {
        tera.register_filter(conversion.filter(), move |value: &Value, _: Kwargs, _: &State| {
            let number = conversion.apply(&operand(value)).map_err(Error::message)?;
            TeraResult::Ok(number.unwrap_or_else(|| value.clone()))
        });
    }
    tera.register_filter(SHOWN_FILTER, |value: &Value, _: Kwargs, _: &State| {
        let float = value.as_f64().filter(|_| value.is_f64());
        float.map_or_else(|| value.clone(), |float| numbers::without_noise(float).into())
    });
    tera.register_filter("sum", sum);
    tera.register_filter("_sort", sort);
    wordform_tera::register_with(&mut tera, options);
    tera
}

pub(super) fn compile(mut tera: Tera, job: &Job<'_>) -> Result<Tera, Failure> {
    let tags = job.dialect.tags();
    let delimiters = Delimiters {
        variable_start: tags.value.0.into(),
        variable_end: tags.value.1.into(),
        block_start: tags.statement.0.into(),
        block_end: tags.statement.1.into(),
        comment_start: tags.comment.0.into(),
        comment_end: tags.comment.1.into(),
    };
    tera.set_delimiters(delimiters).map_err(|error| failure(&error))?;
    // Every name ends with the empty suffix.
    tera.autoescape_on(job.escape.then_some(""));
    let others = load_references(job)?;
    let others = others.iter().map(|(name, source)| (name.as_str(), &source.prepared));
    tera.add_raw_templates(others.chain([(TOP, &job.source.prepared)])).map_err(|e| failure(&e))?;
    Ok(tera)
}

pub(super) fn render(
    tera: &Tera,
    shared: &Variables,
    locals: &Locals<'_>,
) -> Result<String, Failure> {
    let shared = shared.for_tera.get_or_init(|| {
        with(Context::new(), shared.map.iter().map(|(name, value)| (&**name, value)))
    });
    let context = with(shared.clone(), locals.iter().copied());
    let stack = tera.get_template_names().count().min(MAX_DEPTH + 1) * STACK_PER_INCLUDE;
    stacker::maybe_grow(stack, stack * 2, || tera.render(TOP, &context)).map_err(|e| failure(&e))
}

fn with<'a>(
    mut context: Context,
    more: impl Iterator<Item = (&'a str, &'a data::Value)>,
) -> Context {
    more.for_each(|(name, value)| context.insert_value(name.to_owned(), convert(value)));
    context
}

fn convert(value: &data::Value) -> Value {
    match value {
        data::Value::Null => Value::none(),
        data::Value::Bool(boolean) => (*boolean).into(),
        data::Value::Integer(integer) => (*integer).into(),
        data::Value::Float(float) => (*float).into(),
        data::Value::Numeral(text) => Value::safe_string(text),
        data::Value::Text(text) => text.as_str().into(),
        data::Value::List(items) => items.iter().map(convert).collect::<Vec<_>>().into(),
        data::Value::Map(_) | data::Value::Row(..) => {
            let entries =
                value.entries().map(|(key, value)| (Key::String(key.clone()), convert(value)));
            entries.collect::<tera::Map>().into()
        }
    }
}

fn operand(value: &Value) -> Operand<'_> {
    match (value.as_str(), value.as_f64()) {
        (Some(text), _) => Operand::string(text, value.is_safe()),
        (_, Some(float)) if value.is_f64() => Operand::float(float),
        _ if value.is_number() => Operand::Number(value.to_string()),
        _ if value.is_none() => Operand::Null,
        _ => Operand::Other(value.name().into()),
    }
}

/// Each item of `list`, or its attribute if the call names one.
fn keys<'a>(list: &'a [Value], kwargs: &'a Kwargs) -> TeraResult<Vec<Operand<'a>>> {
    let attribute: Option<&str> = kwargs.get("attribute")?;
    let key = |item: &'a Value| match attribute {
        None => Ok(operand(item)),
        Some(path) => (item.get_from_path(path).map(operand))
            .ok_or_else(|| Error::message(format!("an item has no `{path}`"))),
    };
    list.iter().map(key).collect()
}

fn sum(list: &[Value], kwargs: Kwargs, _: &State) -> TeraResult<Value> {
    numbers::sum(keys(list, &kwargs)?).map(|total| convert(&total)).map_err(Error::message)
}

fn sort(value: &Value, kwargs: Kwargs, state: &State) -> TeraResult<Value> {
    let list = value.as_array().unwrap_or_default();
    match keys(list, &kwargs).ok().and_then(|keys| numbers::order(&keys, false)) {
        Some(order) => Ok(order.into_iter().map(|at| list[at].clone()).collect::<Vec<_>>().into()),
        None => state.call_filter("sort", value, kwargs),
    }
}

fn failure(error: &Error) -> Failure {
    let (report, cause) = match error.kind() {
        ErrorKind::SyntaxError(report) => (report, Cause::Syntax(report.message().to_owned())),
        ErrorKind::RenderingError(report) => (report, cause(report.message())),
        _ => return from_report(&error.to_string()),
    };
    Failure::at(report.filename(), report.span().start_line, cause)
}

/// What Tera finds wrong with a template's names it gives only as a finished report.
fn from_report(report: &str) -> Failure {
    let mut lines = report.lines();
    let message = lines.next().unwrap_or_default().trim_start_matches("error: ");
    let place = lines.next().and_then(|line| {
        let mut parts = line.trim_start().strip_prefix("--> ")?.rsplitn(3, ':').skip(1);
        Some((parts.next()?.parse().ok()?, parts.next()?.to_owned()))
    });
    let (line, template) = place.unzip();
    Failure { template, line, cause: cause(message) }
}

fn cause(message: &str) -> Cause {
    let quoted = message.split('`').nth(1).unwrap_or_default().to_owned();
    if message.starts_with("Unknown filter") {
        Cause::UnknownFilter(quoted, BUILT_IN_FILTERS)
    } else if message.starts_with("Variable `") && message.contains("is not defined") {
        Cause::Undefined(quoted)
    } else {
        Cause::Other(message.to_owned())
    }
}

//! Tera 2.

use indexmap::IndexMap;
use tera::{Context, Delimiters, Error, ErrorKind, Kwargs, State, Tera, TeraResult, Value};
use wordform_filters::Options;

use super::{CompileJob, load_references};
use crate::data;
use crate::engine::failure::{Cause, Failure};
use crate::engine::numerals::tera::{convert, key};
use crate::engine::{Locals, MAX_DEPTH, TOP, Variables, numerals};

/// Tera recurses for each include, and needs most of this when it is not optimised.
const STACK_PER_INCLUDE: usize = 192 << 10;

#[rustfmt::skip]
const BUILT_IN_FILTERS: &[&str] = &[
    "abs", "b64_decode", "b64_encode", "capitalize", "date", "default", "escape", "escape_html",
    "escape_xml", "filesize_format", "first", "float", "format", "get", "group_by", "indent", "int",
    "join", "json_encode", "keys", "last", "length", "lower", "newlines_to_br", "nth", "pairs",
    "pluralize", "regex_replace", "replace", "reverse", "round", "safe", "shuffle", "slug", "sort",
    "spaceless", "split", "str", "striptags", "sum", "title", "tojson", "trim", "trim_end",
    "trim_start", "truncate", "unique", "upper", "urlencode", "urlencode_strict", "values",
    "wordcount",
];

pub(super) fn base(options: &Options) -> Tera {
    let mut tera = Tera::default();
    register_contrib(&mut tera);
    numerals::tera::register(&mut tera);
    tera.register_filter("group_by", group_by);
    wordform_tera::register_with(&mut tera, options);
    tera
}

fn register_contrib(tera: &mut Tera) {
    use tera_contrib::{
        base64, dates, filesize_format, format, json, rand, regex, slug, urlencode,
    };

    tera.register_filter("b64_encode", base64::b64_encode);
    tera.register_filter("b64_decode", base64::b64_decode);
    tera.register_filter("date", dates::date);
    tera.register_filter("filesize_format", filesize_format::filesize_format);
    tera.register_filter("format", format::format);
    tera.register_filter("json_encode", json::json_encode);
    tera.register_filter("regex_replace", regex::RegexReplace::default());
    tera.register_filter("shuffle", rand::shuffle);
    tera.register_filter("slug", slug::slug);
    tera.register_filter("spaceless", regex::spaceless);
    tera.register_filter("striptags", regex::striptags);
    tera.register_filter("urlencode", urlencode::urlencode);
    tera.register_filter("urlencode_strict", urlencode::urlencode_strict);
    tera.register_test("after", dates::is_after);
    tera.register_test("before", dates::is_before);
    tera.register_test("matching", regex::Matching::default());
    tera.register_function("get_random", rand::get_random);
    tera.register_function("now", dates::now);
}

pub(super) fn compile(mut tera: Tera, job: &CompileJob<'_>) -> Result<Tera, Failure> {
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
    // Tera escapes by the suffix of a template's name, and the empty suffix matches every name.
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

/// Replaces Tera's `group_by`, whose groups come in random order. Here they come in the order of
/// their first items.
fn group_by(items: &[Value], kwargs: Kwargs, _: &State) -> TeraResult<tera::Map> {
    let mut groups: IndexMap<_, Vec<Value>> = IndexMap::new();
    for item in items {
        let path = kwargs.must_get::<&str>("attribute")?;
        let fault = |cause: &str| Error::message(format!("`group_by`: an item {cause} `{path}`"));
        let value = item.get_from_path(path).ok_or_else(|| fault("has no"))?;
        if !value.is_none() {
            let key = key(value).ok_or_else(|| fault("has no text, whole number or boolean as"))?;
            groups.entry(key).or_default().push(item.clone());
        }
    }
    Ok(groups.into_iter().map(|(key, items)| (key, items.into())).collect())
}

fn failure(error: &Error) -> Failure {
    let (report, cause) = match error.kind() {
        ErrorKind::SyntaxError(report) => (report, Cause::Syntax(report.message().to_owned())),
        ErrorKind::RenderingError(report) => (report, cause(report.message())),
        _ => return from_report(&error.to_string()),
    };
    Failure::at(report.filename(), report.span().start_line, cause)
}

/// Extracts the place and the cause from a formatted report, which is the only form in which Tera
/// gives errors such as an unknown filter.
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

//! A template file, with the front matter that it may start with.

use anyhow::Result;

use crate::data::{self, Fault, Map, Value};
use crate::engine::{Engine, Fragment, Locals, Template, Variables, is_markdown, is_markup};

const PAGE: &str = "page";

type Parser = fn(&str) -> Result<Value, Fault>;

/// A compiled file.
pub(super) struct Page<'e> {
    name: String,
    front: Option<FrontMatter<'e>>,
    body: Template<'e>,
}

struct FrontMatter<'e> {
    /// With its fences.
    text: String,
    parse: Parser,
    /// Its values as they are written. With tags in it, it may not parse until it is rendered.
    values: Option<Value>,
    template: Option<Template<'e>>,
}

impl<'e> Page<'e> {
    /// Only Markdown and markup have front matter: elsewhere `---` is just text, or YAML's own.
    pub(super) fn compile(engine: &'e Engine, name: &str, text: &str) -> Result<Self> {
        let front = match split(text).filter(|_| is_markdown(name) || is_markup(name)) {
            Some((front, parse)) => FrontMatter::compile(engine, name, front, parse)?,
            None => None,
        };
        let before = front.as_ref().map_or("", |front| &front.text);
        let body = engine.compile_fragment(Fragment {
            name,
            text: &text[before.len()..],
            lines_before: before.matches('\n').count(),
            is_plain: false,
        })?;
        Ok(Self { name: name.to_owned(), front, body })
    }

    pub(super) fn render(&self, shared: &Variables, locals: &Locals<'_>) -> Result<String> {
        let nothing = Value::Map(Map::new());
        let with_page = |page| [locals, &[(PAGE, page)]].concat();
        let Some(front) = &self.front else {
            let is_defined = shared.contains(PAGE) || locals.iter().any(|(name, _)| *name == PAGE);
            let is_page = is_markdown(&self.name) || is_markup(&self.name);
            if is_defined || !is_page {
                return self.body.render(shared, locals);
            }
            // An empty `page` lets a layout ask `page.title is defined` of every page.
            return self.body.render(shared, &with_page(&nothing));
        };
        let written = with_page(front.values.as_ref().unwrap_or(&nothing));
        let Some(template) = &front.template else {
            return Ok(front.text.clone() + &self.body.render(shared, &written)?);
        };
        let text = template.render(shared, &written)?;
        let values = values(&text, front.parse).map_err(|fault| {
            let cause = format!("once rendered, {}; `| tojson` quotes a value", fault.cause);
            Fault { cause, ..fault }.in_file(&self.name)
        })?;
        Ok(text + &self.body.render(shared, &with_page(&values))?)
    }
}

impl<'e> FrontMatter<'e> {
    /// Gives `None` if the fences are only two rules around a paragraph.
    fn compile(engine: &'e Engine, name: &str, text: &str, parse: Parser) -> Result<Option<Self>> {
        let has_tag = engine.has_tag(name, text);
        let values = match values(text, parse) {
            Ok(values @ Value::Map(_)) => Some(values),
            Ok(_) => return Ok(None),
            Err(_) if has_tag => None,
            Err(fault) => return Err(fault.in_file(name)),
        };
        let fragment = Fragment { name, text, lines_before: 0, is_plain: true };
        let template = has_tag.then(|| engine.compile_fragment(fragment)).transpose()?;
        Ok(Some(Self { text: text.to_owned(), parse, values, template }))
    }
}

/// The front matter at the start of `text`, with its fences, and the parser for it.
fn split(text: &str) -> Option<(&str, Parser)> {
    let mut lines = text.split_inclusive('\n');
    let first = lines.next()?;
    let (closers, parse): (&[&str], Parser) = match first.trim_end() {
        "---" => (&["---", "..."], data::parse_yaml),
        "+++" => (&["+++"], data::parse_toml),
        _ => return None,
    };
    let mut length = first.len();
    lines.find(|line| {
        length += line.len();
        closers.contains(&line.trim_end())
    })?;
    Some((&text[..length], parse))
}

/// Parses what is between the fences.
fn values(fenced: &str, parse: Parser) -> Result<Value, Fault> {
    let inside = fenced.trim_end().split_once('\n').and_then(|(_, rest)| rest.rsplit_once('\n'));
    parse(&format!("{}\n", inside.unwrap_or_default().0)).map_err(|fault| Fault {
        line: fault.line + 1,
        cause: format!("in the front matter, {}", fault.cause),
    })
}

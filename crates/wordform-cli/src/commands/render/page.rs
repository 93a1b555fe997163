//! A template file, with the front matter that it may start with.

use anyhow::Result;

use crate::data::{self, Fault, Map, Value};
use crate::engine::{Engine, Fragment, Locals, Template, Variables, is_markdown, is_markup};
use crate::exit;
use crate::input::{self, Reader};

const PAGE: &str = "page";

type Parser = fn(&str) -> Result<Value, Fault>;

/// A compiled file.
pub(super) struct Page<'e> {
    name: String,
    /// Whether it is Markdown or markup, which alone have front matter and the variable `page`.
    is_page: bool,
    front: Option<FrontMatter<'e>>,
    body: Template<'e>,
}

struct FrontMatter<'e> {
    parse: Parser,
    /// Its values before rendering, or `None` if it does not parse. Front matter with tags in it
    /// may parse only after it is rendered.
    values: Option<Value>,
    template: Template<'e>,
}

/// The outcome of rendering a file.
pub(super) enum Rendered {
    Text(String),
    /// It has no tag, so its own bytes are the result.
    Unchanged,
    /// Rendering failed with this error, but the file's only tags look like `<<see-also>>` and name
    /// no variable, so they may be ordinary text.
    MaybeProse(anyhow::Error),
}

/// Renders the file `name`, unless it has no tag.
pub(super) fn render_bytes(
    engine: &Engine,
    reader: &Reader,
    name: &str,
    bytes: &[u8],
    variables: &Variables,
) -> Result<Rendered> {
    if !engine.may_have_tag(name, bytes) {
        return Ok(Rendered::Unchanged);
    }
    let text = match input::read_all(reader.decode(bytes), name) {
        Ok(text) => text,
        Err(undecodable) => {
            let page = Page::compile(engine, name, &String::from_utf8_lossy(bytes));
            let has_no_tag = page.is_ok_and(|page| !page.has_tag());
            return if has_no_tag { Ok(Rendered::Unchanged) } else { Err(undecodable) };
        }
    };
    let page = Page::compile(engine, name, &text)?;
    // A page without tags is rendered too, because that reports tags that are mistyped or in code.
    let text = match page.render(variables, &[]) {
        Err(error) if page.has_only_unknown_names(variables) => {
            return Ok(Rendered::MaybeProse(error));
        }
        text => text?,
    };
    if !page.has_tag() {
        return Ok(Rendered::Unchanged);
    }
    if is_markup(name) && str::from_utf8(bytes).is_err() {
        exit::note(format_args!(
            "{name} is rendered as UTF-8; change any other encoding that it declares"
        ));
    }
    Ok(Rendered::Text(text))
}

impl<'e> Page<'e> {
    pub(super) fn compile(engine: &'e Engine, name: &str, text: &str) -> Result<Self> {
        let is_page = is_markdown(name) || is_markup(name);
        let front = split(text).filter(|_| is_page);
        let front = front.map(|(text, parse)| (text, parse, values(text, parse)));
        // If the text between two `---` lines parses but is no map, it is a paragraph between
        // horizontal rules and not front matter.
        let front = front.filter(|(.., values)| matches!(values, Ok(Value::Map(_)) | Err(_)));
        let before = front.as_ref().map_or("", |(text, ..)| text);
        let body = engine.compile_fragment(Fragment {
            name,
            text: &text[before.len()..],
            lines_before: before.matches('\n').count(),
            is_plain: false,
        })?;
        let Some((text, parse, values)) = front else {
            return Ok(Self { name: name.to_owned(), is_page, front: None, body });
        };
        let template =
            engine.compile_fragment(Fragment { name, text, lines_before: 0, is_plain: true })?;
        let values = match values {
            Err(fault) if !template.has_tag() && body.may_read(PAGE) => {
                return Err(fault.in_file(name));
            }
            values => values.ok(),
        };
        let front = Some(FrontMatter { parse, values, template });
        Ok(Self { name: name.to_owned(), is_page, front, body })
    }

    fn has_tag(&self) -> bool {
        self.body.has_tag() || self.front.as_ref().is_some_and(|front| front.template.has_tag())
    }

    fn has_only_unknown_names(&self, variables: &Variables) -> bool {
        let mut parts = self.front.iter().map(|front| &front.template).chain([&self.body]);
        self.has_tag()
            && parts.all(|part| part.has_only_unknown_names(variables) && !part.may_read(PAGE))
    }

    pub(super) fn render(&self, shared: &Variables, locals: &Locals<'_>) -> Result<String> {
        let nothing = Value::Map(Map::new());
        let with_page = |page| [locals, &[(PAGE, page)]].concat();
        let Some(front) = &self.front else {
            let is_defined = shared.contains(PAGE) || locals.iter().any(|(name, _)| *name == PAGE);
            if is_defined || !self.is_page {
                return self.body.render(shared, locals);
            }
            // An empty `page` lets a layout ask `page.title is defined` of every page.
            return self.body.render(shared, &with_page(&nothing));
        };
        let written = with_page(front.values.as_ref().unwrap_or(&nothing));
        let text = front.template.render(shared, &written)?;
        if !front.template.has_tag() {
            return Ok(text + &self.body.render(shared, &written)?);
        }
        let values = values(&text, front.parse).map_err(|fault| {
            let cause = format!("once rendered, {}; `| tojson` quotes a value", fault.cause);
            Fault { cause, ..fault }.in_file(&self.name)
        })?;
        Ok(text + &self.body.render(shared, &with_page(&values))?)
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

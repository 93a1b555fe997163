//! YAML 1.2, with each number as it is written.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle, StrInput, Tag};

use super::{Fault, MAX_DEPTH, Map, Value, too_deep};

/// Limits how many closing brackets are re-indented, because each repair parses the whole text
/// again.
const MOST_REPAIRS: usize = 500;
/// Aliases may repeat this much data, plus [`COPIES_PER_BYTE`] for each byte of the file.
const FREE_COPIES: usize = 10_000_000;
const COPIES_PER_BYTE: usize = 100;
/// The bytes that each value counts for in that limit, on top of its text.
const VALUE_WEIGHT: usize = 16;

/// Reads a YAML stream. Several documents make a list.
pub(crate) fn parse(text: &str) -> Result<Value, Fault> {
    let mut result = parse_strictly(text);
    let mut text = Cow::Borrowed(text);
    // This parser rejects a closing `]` or `}` that is not indented, which most others accept and
    // people often write. So indent that line and try again.
    for _ in 0..MOST_REPAIRS {
        let Err(Fault { line, cause }) = &result else { break };
        let start: usize =
            text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        if !cause.contains("indentation")
            || !text[start..].trim_start_matches(' ').starts_with([']', '}'])
        {
            break;
        }
        text.to_mut().insert_str(start, "  ");
        result = parse_strictly(&text);
    }
    result
}

fn parse_strictly(text: &str) -> Result<Value, Fault> {
    let mut reader = Reader {
        parser: Parser::new_from_str(text),
        line: 1,
        anchors: HashMap::new(),
        weight: 0,
        deepest: 0,
        copies_left: FREE_COPIES.saturating_add(text.len().saturating_mul(COPIES_PER_BYTE)),
    };
    let mut documents = Vec::new();
    loop {
        match reader.next()? {
            Event::StreamEnd => break,
            Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd => {}
            event => documents.push(reader.value(event, 0)?),
        }
    }
    documents.retain(|document| *document != Value::Null);
    Ok(match documents.len() {
        0 => Value::Map(Map::new()),
        1 => documents.remove(0),
        _ => Value::List(documents),
    })
}

struct Anchor {
    value: Value,
    weight: usize,
    height: usize,
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    line: usize,
    anchors: HashMap<usize, Anchor>,
    /// The size of everything read so far, with aliases expanded.
    weight: usize,
    /// The deepest nesting inside the value being read.
    deepest: usize,
    copies_left: usize,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Result<Event<'a>, Fault> {
        let Some(next) = self.parser.next_event() else { return Ok(Event::StreamEnd) };
        let (event, span) = next.map_err(|error| {
            Fault::new(error.marker().line(), format!("bad YAML: {}", error.info()))
        })?;
        self.line = span.start.line();
        Ok(event)
    }

    fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::new(self.line, cause)
    }

    fn check_depth(&mut self, depth: usize) -> Result<(), Fault> {
        self.deepest = self.deepest.max(depth);
        if depth > MAX_DEPTH { Err(self.fault(too_deep())) } else { Ok(()) }
    }

    fn value(&mut self, event: Event<'a>, depth: usize) -> Result<Value, Fault> {
        let (weight_before, deepest_before) = (self.weight, self.deepest);
        self.weight += VALUE_WEIGHT;
        self.deepest = depth;
        let (value, anchor) = match event {
            Event::Scalar(text, style, anchor, tag) => {
                self.weight += text.len();
                (scalar(&text, style, tag.as_deref()), anchor)
            }
            Event::SequenceStart(anchor, _) => (self.list(depth + 1)?, anchor),
            Event::MappingStart(anchor, _) => (self.map(depth + 1)?, anchor),
            Event::Alias(anchor) => (self.alias(anchor, depth)?, 0),
            _ => return Err(self.fault("bad YAML: a value is missing")),
        };
        if anchor != 0 {
            let (weight, height) = (self.weight - weight_before, self.deepest - depth);
            self.count_copy(weight)?;
            self.anchors.insert(anchor, Anchor { value: value.clone(), weight, height });
        }
        self.deepest = self.deepest.max(deepest_before);
        Ok(value)
    }

    fn alias(&mut self, anchor: usize, depth: usize) -> Result<Value, Fault> {
        let Some(&Anchor { weight, height, .. }) = self.anchors.get(&anchor) else {
            return Err(self.fault("an alias refers to the value that holds it"));
        };
        self.check_depth(depth + height)?;
        self.count_copy(weight)?;
        self.weight += weight;
        Ok(self.anchors[&anchor].value.clone())
    }

    fn count_copy(&mut self, weight: usize) -> Result<(), Fault> {
        let cause = "aliases expand to more than 100 times the size of the file";
        self.copies_left = self.copies_left.checked_sub(weight).ok_or_else(|| self.fault(cause))?;
        Ok(())
    }

    fn list(&mut self, depth: usize) -> Result<Value, Fault> {
        self.check_depth(depth)?;
        let mut items = Vec::new();
        loop {
            match self.next()? {
                Event::SequenceEnd => return Ok(Value::List(items)),
                event => items.push(self.value(event, depth)?),
            }
        }
    }

    fn map(&mut self, depth: usize) -> Result<Value, Fault> {
        self.check_depth(depth)?;
        let (mut map, mut merged) = (Map::new(), Vec::new());
        loop {
            let (key, style): (Arc<str>, _) = match self.next()? {
                Event::MappingEnd => break,
                Event::Scalar(key, style, ..) => (key.into(), style),
                _ => return Err(self.fault("a key must be text or a number")),
            };
            if map.contains_key(&key) {
                return Err(self.fault(format!("the key `{key}` appears twice")));
            }
            self.weight += key.len();
            let event = self.next()?;
            match (self.value(event, depth)?, &*key == "<<" && style == ScalarStyle::Plain) {
                (Value::List(bases), true) => merged.extend(bases),
                (base, true) => merged.push(base),
                (value, false) => drop(map.insert(key, value)),
            }
        }
        for base in merged {
            let Value::Map(base) = base else { return Err(self.fault("`<<` merges only maps")) };
            for (key, value) in base {
                map.entry(key).or_insert(value);
            }
        }
        Ok(Value::Map(map))
    }
}

fn scalar(text: &str, style: ScalarStyle, tag: Option<&Tag>) -> Value {
    let is_text = match tag.filter(|tag| tag.is_yaml_core_schema()) {
        Some(tag) => tag.suffix == "str",
        None => style != ScalarStyle::Plain,
    };
    match text {
        _ if is_text => Value::Text(text.into()),
        "" | "~" | "null" | "Null" | "NULL" => Value::Null,
        "true" | "True" | "TRUE" => Value::Bool(true),
        "false" | "False" | "FALSE" => Value::Bool(false),
        _ => Value::number(text).unwrap_or_else(|| Value::Text(text.into())),
    }
}

//! JSON Lines with character spans, as Prodigy writes them.

use std::collections::HashMap;
use std::ops::Range;

use serde::Deserialize;

use super::{checked, fault, numbered_lines};
use crate::Error;
use crate::document::quoted;
use crate::split::Splitter;
use crate::train::Example;

#[derive(Deserialize)]
struct Task {
    text: String,
    /// Prodigy leaves this out where nothing was marked.
    spans: Option<Vec<Span>>,
    #[serde(default)]
    answer: Answer,
    #[serde(default, alias = "ents", alias = "label", alias = "labels")]
    entities: serde_json::Value,
}

#[derive(Deserialize)]
struct Span {
    #[serde(deserialize_with = "offset")]
    start: usize,
    #[serde(deserialize_with = "offset")]
    end: usize,
    label: String,
    text: Option<String>,
    answer: Option<Answer>,
}

/// Takes `10.0` and `"10"` too, as data frames and spreadsheets export them.
fn offset<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<usize, D::Error> {
    let value = serde_json::Value::deserialize(deserializer)?;
    let number = value.as_f64().or_else(|| value.as_str()?.trim().parse().ok());
    let whole = number.filter(|number| *number >= 0.0 && number.fract() == 0.0);
    whole.map(|number| number as usize).ok_or_else(|| {
        serde::de::Error::custom(format!(
            "expected a whole number, found {}",
            quoted(&value.to_string())
        ))
    })
}

#[derive(Clone, Copy, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Answer {
    #[default]
    Accept,
    Reject,
    Ignore,
}

/// A label with its bytes in the text.
type LabelledSpan = (Range<usize>, String);

/// All that the file says of one text. It may take several lines, since annotation that accepts or
/// rejects one span at a time writes a line for each.
struct AnnotatedText {
    text: String,
    line: usize,
    accepted: Option<Vec<LabelledSpan>>,
    rejected: Vec<Vec<LabelledSpan>>,
}

pub(super) fn read(text: &str, tokenizer: &dyn Splitter) -> Result<Vec<Example>, Error> {
    let (mut texts, mut places) = (Vec::new(), HashMap::new());
    for (line, json) in numbered_lines(text).filter(|(_, json)| !json.is_empty()) {
        let task = parse(json).map_err(|cause| fault(line, cause))?;
        let place = *places.entry(task.text.clone()).or_insert(texts.len());
        if place == texts.len() {
            texts.push(AnnotatedText {
                text: task.text.clone(),
                line,
                accepted: None,
                rejected: Vec::new(),
            });
        }
        texts[place].add(task).map_err(|cause| fault(line, cause))?;
    }
    let mut examples = Vec::new();
    for AnnotatedText { text, line, accepted, rejected } in texts {
        if let Some(mut spans) = accepted {
            spans.sort_by(|a, b| (a.0.start, a.0.end, &a.1).cmp(&(b.0.start, b.0.end, &b.1)));
            spans.dedup();
            examples.push(checked(example(&text, spans, tokenizer), line)?);
        }
        for spans in rejected {
            examples.push(checked(example(&text, spans, tokenizer).rejected(), line)?);
        }
    }
    Ok(examples)
}

fn parse(json: &str) -> Result<Task, String> {
    if json.starts_with('[') {
        return Err(
            "expected one JSON object a line, found an array; `jq -c '.[]'` converts it".into()
        );
    }
    let task: Task = serde_json::from_str(json)
        .map_err(|error| error.to_string().replace(" at line 1 column ", " at column "))?;
    if task.spans.is_none() && task.entities.as_array().is_some_and(|list| !list.is_empty()) {
        return Err("entities must be under `spans`, each with `start`, `end` and `label`".into());
    }
    Ok(task)
}

impl AnnotatedText {
    fn add(&mut self, task: Task) -> Result<(), String> {
        let offsets: Vec<_> =
            self.text.char_indices().map(|(at, _)| at).chain([self.text.len()]).collect();
        if task.answer == Answer::Accept {
            self.accepted.get_or_insert_default();
        }
        let mut rejected_together = Vec::new();
        for span in task.spans.into_iter().flatten().filter(|_| task.answer != Answer::Ignore) {
            let marked = (span.bytes(&self.text, &offsets)?, span.label.trim().to_owned());
            match (span.answer, task.answer) {
                (Some(Answer::Reject), _) => self.rejected.push(vec![marked]),
                (Some(Answer::Ignore), _) => {}
                (_, Answer::Reject) => rejected_together.push(marked),
                _ => self.accepted.get_or_insert_default().push(marked),
            }
        }
        self.rejected.extend(Some(rejected_together).filter(|spans| !spans.is_empty()));
        Ok(())
    }
}

impl Span {
    /// The span's bytes, less any white space at its ends. `offsets` has the byte offset of each
    /// character.
    fn bytes(&self, text: &str, offsets: &[usize]) -> Result<Range<usize>, String> {
        let Self { start, end, .. } = *self;
        if start >= end || end >= offsets.len() {
            let length = offsets.len() - 1;
            return Err(format!(
                "the span {start}..{end} does not lie within the text's {length} characters"
            ));
        }
        let covered = &text[offsets[start]..offsets[end]];
        if let Some(said) = self.text.as_ref().filter(|said| said.trim() != covered.trim()) {
            let (covered, said) = (quoted(covered), quoted(said));
            return Err(format!(
                "the span {start}..{end} covers {covered}, not {said}; offsets count characters"
            ));
        }
        if covered.trim().is_empty() {
            return Err(format!("the span {start}..{end} covers only white space"));
        }
        let from = offsets[end] - covered.trim_start().len();
        Ok(from..from + covered.trim().len())
    }
}

/// Tokenizes the text, and also cuts any token that a span starts or ends within.
fn example(text: &str, spans: Vec<LabelledSpan>, tokenizer: &dyn Splitter) -> Example {
    let mut cuts: Vec<_> = spans.iter().flat_map(|(bytes, _)| [bytes.start, bytes.end]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let (mut tokens, mut cuts) = (Vec::new(), cuts.into_iter().peekable());
    for Range { mut start, end } in tokenizer.spans(text) {
        while let Some(cut) = cuts.next_if(|&cut| cut < end) {
            if cut > start {
                tokens.push(start..cut);
                start = cut;
            }
        }
        tokens.push(start..end);
    }
    let word_at = |byte: usize| tokens.partition_point(|token| token.start < byte);
    let entities =
        spans.into_iter().map(|(bytes, label)| (word_at(bytes.start)..word_at(bytes.end), label));
    Example {
        entities: entities.collect(),
        ..Example::new(tokens.iter().map(|token| &text[token.clone()]))
    }
}

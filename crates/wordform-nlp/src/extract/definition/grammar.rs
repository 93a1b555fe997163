//! A model, checked and indexed for matching.

use std::collections::{HashMap, HashSet};

use wordform::shared::Quoted;

use super::{Model, ParsedSample};
use crate::Error;
use crate::extract::field::{Field, Type};
use crate::extract::text::{Passage, Role, Word, phrase_key, words};
use crate::extract::{bad_samples, values};
use crate::model::MAX_CLASSES;

/// The labeller has two labels for each field, and one for other words.
const MOST_FIELDS: usize = (MAX_CLASSES - 1) / 2;

/// An example of more words than this is not matched as a whole, though its words are still learnt.
pub(crate) const LONGEST_EXAMPLE: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct Grammar {
    pub(crate) name: String,
    pub(crate) fields: Vec<KnownField>,
    pub(crate) parsed_samples: Vec<ParsedSample>,
    /// How many samples have each literal word.
    pub(crate) literal_words: HashMap<u64, usize>,
    /// The match keys of the literal words.
    pub(crate) match_keys: HashSet<u64>,
}

#[derive(Clone, Debug)]
pub(crate) struct KnownField {
    pub(crate) name: String,
    pub(crate) field: Field,
    /// How many times each example was given.
    examples: HashMap<u64, usize>,
    /// Words in an example, on average.
    pub(crate) usual_length: Option<f32>,
    /// It has examples, and they all look like proper names.
    pub(crate) holds_names: bool,
}

impl Grammar {
    pub(crate) fn new(model: &Model) -> Result<Self, Error> {
        Self::check(model).map_err(|cause| bad_samples(format!("model `{}`: {cause}", model.name)))
    }

    fn check(model: &Model) -> Result<Self, String> {
        if let Some(fault) = &model.fault {
            return Err(fault.clone());
        }
        if model.name.trim().is_empty() {
            return Err("its name is empty".to_owned());
        }
        if model.samples.is_empty() {
            return Err("it has no samples".to_owned());
        }
        let mut names: Vec<String> = Vec::new();
        let mut parsed_samples = Vec::new();
        for sample in &model.samples {
            let number = |name: &str| match names.iter().position(|known| known == name) {
                Some(number) => Ok(number),
                None if names.len() == MOST_FIELDS => {
                    Err(format!("goes past {MOST_FIELDS} fields"))
                }
                None => {
                    names.push(name.to_owned());
                    Ok(names.len() - 1)
                }
            };
            let parsed_sample = ParsedSample::parse(sample, number);
            parsed_samples.push(
                parsed_sample.map_err(|cause| format!("the sample {} {cause}", Quoted(sample)))?,
            );
        }
        check_names(model, &names)?;

        let know = |name: String| {
            let field = model.fields.get(&name).cloned().unwrap_or_default();
            KnownField::new(&name, field).map_err(|cause| format!("field `{name}`: {cause}"))
        };
        let fields = names.into_iter().map(know).collect::<Result<_, _>>()?;
        let mut literal_words = HashMap::new();
        for word in parsed_samples.iter().flat_map(ParsedSample::literal_words) {
            *literal_words.entry(word.key).or_default() += 1;
        }
        let match_keys = parsed_samples
            .iter()
            .flat_map(ParsedSample::literal_words)
            .map(|word| word.match_key)
            .collect();
        Ok(Self { name: model.name.clone(), fields, parsed_samples, literal_words, match_keys })
    }

    /// How much a sample that fits word for word counts against the labeller. A few samples are
    /// meant as rules, and count for much. Among many, a short one often fits a text by accident.
    pub(crate) fn trust_in_samples(&self) -> f32 {
        (30.0 / self.parsed_samples.len() as f32).powi(2).min(10.0)
    }

    pub(crate) fn has_few_samples(&self) -> bool {
        self.parsed_samples.len() < 20
    }
}

/// Checks the field names that the samples use. An undeclared one is a text field, unless the model
/// is closed. It is also an error if some declared field is unused, since that suggests a typo.
fn check_names(model: &Model, used: &[String]) -> Result<(), String> {
    let Some(unknown) = used.iter().find(|name| !model.fields.contains_key(*name)) else {
        return Ok(());
    };
    if model.closed || model.fields.keys().any(|declared| !used.contains(declared)) {
        let known: Vec<_> = model.fields.keys().map(|name| format!("`{name}`")).collect();
        let known = known.join(", ");
        return Err(format!("a sample names the unknown field `{unknown}`; it can fill {known}"));
    }
    Ok(())
}

impl KnownField {
    fn new(name: &str, field: Field) -> Result<Self, String> {
        values::check_format(&field)?;
        let (mut examples, mut length, mut names) = (HashMap::new(), 0, 0);
        for source in &field.examples {
            let words = words(source);
            if words.is_empty() {
                return Err("an example is empty".to_owned());
            }
            match values::read(&field, Passage { source, words: &words }) {
                Some(value) => drop(value?),
                None => return Err(format!("the example {} is not of its type", Quoted(source))),
            }
            *examples.entry(phrase_key(&words)).or_default() += 1;
            length += words.len();
            let in_name = |word: &Word| word.capital || word.inside || word.is(Role::NAME_LINK);
            names += usize::from(words[0].capital && words.iter().all(in_name));
        }
        let count = field.examples.len();
        Ok(Self {
            name: name.to_owned(),
            usual_length: (count > 0).then(|| length as f32 / count as f32),
            holds_names: count > 0 && names == count,
            field,
            examples,
        })
    }

    /// How many times these words were given as an example.
    pub(crate) fn times_given(&self, words: &[Word]) -> usize {
        if words.len() > LONGEST_EXAMPLE {
            return 0;
        }
        self.examples.get(&phrase_key(words)).copied().unwrap_or(0)
    }

    pub(crate) fn is_text(&self) -> bool {
        self.field.kind == Type::String
    }
}

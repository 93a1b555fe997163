//! Carries names from one sentence of a text to the next.

use std::collections::HashMap;
use std::ops::Range;

use smol_str::SmolStr;

use super::{Pipeline, Stages};
use crate::entities::names::LONGEST_NAME;
use crate::model::{Word, mix};
use crate::{Sentence, Token};

/// A name is forgotten when this many sentences pass without it, so memory stays bounded.
const LIFETIME: usize = 200;

/// Finding a full name counts as finding each of its short forms this many times.
const FULL_FORM: usize = 5;
const LEGAL_FORMS: [&str; 9] =
    ["AG", "Co", "Corp", "Corporation", "GmbH", "Group", "Inc", "LLC", "Ltd"];

/// The names met so far in one text.
///
/// A name keeps the label that it first got, and is found again where the recogniser alone would
/// miss it. A surname or an initialism follows its full form. [`Pipeline::annotate`] and the
/// streams do this themselves; you need it only with [`Pipeline::annotate_sentence`] or
/// [`Pipeline::annotate_words`].
///
/// ```
/// use wordform_nlp::{NameMemory, Pipeline};
///
/// let pipeline = Pipeline::new();
/// let mut memory = NameMemory::new(&pipeline);
/// let mut first = pipeline.annotate_words(&["We", "met", "Jack", "London", "."]);
/// let mut second = pipeline.annotate_words(&["London", "was", "cold", "."]);
/// memory.revise(&mut first);
/// memory.revise(&mut second);
/// assert_eq!(second.entities().next().unwrap().label(), "PERSON");
/// ```
#[derive(Clone, Debug)]
pub struct NameMemory {
    is_on: bool,
    names: HashMap<u64, Remembered>,
    sentences: usize,
}

#[derive(Clone, Debug, Default)]
struct Remembered {
    /// A proper noun that has never been taken for a name has no label.
    label: Option<SmolStr>,
    /// It is only the short form of another name.
    is_short: bool,
    /// How often the recogniser took it for a name, and how often it did not. The counts keep one
    /// mistake from spreading, as it would if `Rust` were once taken for a person.
    found: usize,
    missed: usize,
    /// The sentence that it was last met in.
    sentence: usize,
}

impl NameMemory {
    /// An empty memory for what `pipeline` finds. It changes nothing if the pipeline's recogniser
    /// has no network: a model that you trained on single sentences judges each alone.
    ///
    /// ```
    /// let memory = wordform_nlp::NameMemory::new(&wordform_nlp::Pipeline::new());
    /// ```
    pub fn new(pipeline: &Pipeline) -> Self {
        let is_on =
            pipeline.stages().contains(Stages::ENTITIES) && pipeline.recognizer().has_network();
        Self { is_on, names: HashMap::new(), sentences: 0 }
    }

    /// Brings the entities of the text's next sentence into line with those before it.
    ///
    /// ```
    /// let pipeline = wordform_nlp::Pipeline::new();
    /// let mut sentence = pipeline.annotate_words(&["We", "flew", "to", "Lagos"]);
    /// wordform_nlp::NameMemory::new(&pipeline).revise(&mut sentence);
    /// assert_eq!(sentence.entities().len(), 1);
    /// ```
    pub fn revise(&mut self, sentence: &mut Sentence<'_>) {
        self.sentences += 1;
        if !self.is_on {
            return;
        }
        if self.sentences.is_multiple_of(LIFETIME) {
            self.names.retain(|_, name| self.sentences - name.sentence <= LIFETIME);
        }
        let mut found: Vec<_> = sentence
            .entities()
            .map(|name| (name.token_range(), SmolStr::new(name.label())))
            .collect();
        let unclaimed = unclaimed_proper_nouns(sentence, &found);
        if found.is_empty() && unclaimed.is_empty() {
            return;
        }
        let words = sentence.words();
        found.retain_mut(|(span, label)| self.settle(&words, span.clone(), label));
        for run in unclaimed {
            let known = self.entry_for(&words[run.clone()]);
            known.missed += 1;
            let label = known.label.clone().filter(|_| known.missed <= 2 * known.found);
            found.extend(label.map(|label| (run, label)));
        }
        found.sort_by_key(|(span, _)| span.start);
        sentence.set_entities(found.iter().map(|(span, label)| (span.clone(), label.as_str())));
    }

    fn entry_for(&mut self, name: &[&str]) -> &mut Remembered {
        let known = self.names.entry(key(name)).or_default();
        if self.sentences - known.sentence > LIFETIME {
            *known = Remembered::default();
        }
        known.sentence = self.sentences;
        known
    }

    /// Gives a name the label that it had before, and remembers it with its short forms. Says
    /// whether it is a name after all.
    fn settle(&mut self, words: &[&str], span: Range<usize>, label: &mut SmolStr) -> bool {
        let name = &words[span.clone()];
        let known = self.entry_for(name);
        known.found += 1;
        if known.missed > 3 * known.found + 3 {
            return false;
        }
        // After George Washington, "in Washington" is still the place.
        let is_place = label == "GPE" && words[..span.start].last() == Some(&"in");
        // One word alone, as in a heading, has no context to judge by.
        if known.is_short && is_place || known.label.is_none() && words.len() == 1 {
            return true;
        }
        *label = known.label.get_or_insert_with(|| label.clone()).clone();
        for short in short_forms(name, label) {
            let known = self.entry_for(&[&short]);
            known.is_short |= known.label.is_none();
            // A short form that comes from a full name is better evidence than one that is found
            // alone.
            if known.label.get_or_insert_with(|| label.clone()) == label {
                known.found = known.found.max(FULL_FORM);
            }
        }
        true
    }
}

/// A name's hash. Case is ignored, so that the name matches in a heading that is in capitals.
fn key(name: &[&str]) -> u64 {
    name.iter().fold(0, |key, word| mix(key, Word::new(word).key))
}

/// A person's first name and surname, a firm without its `Inc.`, or the initials of anything else.
fn short_forms(name: &[&str], label: &str) -> Vec<String> {
    let mut forms = match name {
        [first, .., last] if label == "PERSON" => vec![(*first).into(), (*last).into()],
        [firm, kind] | [firm, ",", kind] if LEGAL_FORMS.contains(&kind.trim_end_matches('.')) => {
            vec![(*firm).into()]
        }
        _ => vec![
            name.iter()
                .filter_map(|word| word.chars().next())
                .filter(|letter| letter.is_uppercase())
                .collect::<String>(),
        ],
    };
    // Two initials stand for too many things.
    forms.retain(|form| form.chars().filter(|letter| letter.is_alphabetic()).count() > 2);
    forms
}

/// The runs of capitalised nouns that are in no entity. A run is taken whole, so `Google Maps` does
/// not match a remembered `Google`.
fn unclaimed_proper_nouns(
    sentence: &Sentence<'_>,
    found: &[(Range<usize>, SmolStr)],
) -> Vec<Range<usize>> {
    let is_proper = |token: Token<'_>| {
        let is_noun =
            token.upos() == Some("PROPN") || token.upos() == Some("NOUN") && token.index() > 0;
        is_noun && token.text().starts_with(char::is_uppercase)
    };
    let mut is_free: Vec<_> = sentence.tokens().map(is_proper).collect();
    found.iter().for_each(|(span, _)| is_free[span.clone()].fill(false));
    let (mut runs, mut start) = (Vec::new(), 0);
    for run in is_free.chunk_by(|a, b| a == b) {
        if run[0] && run.len() <= LONGEST_NAME {
            runs.push(start..start + run.len());
        }
        start += run.len();
    }
    runs
}

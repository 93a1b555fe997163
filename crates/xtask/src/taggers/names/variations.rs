//! Makes new sentences from labelled ones, so that the models learn from a name's form and
//! surroundings, and not only from the names that the corpora happen to hold.

use std::collections::BTreeMap;

use wordform_nlp::split::{Splitter, Tokenizer};
use wordform_nlp::train::Example;

use super::labelled;
use crate::taggers::knowledge::List;
use crate::taggers::random::Random;

/// Listed names by class, to put in the place of others.
pub struct StandIns<'a> {
    by_class: BTreeMap<&'a str, Vec<&'a str>>,
    tokenizer: Tokenizer,
    random: Random,
}

impl<'a> StandIns<'a> {
    pub fn new(names: &'a List) -> Self {
        let mut by_class = BTreeMap::<_, Vec<_>>::new();
        for (name, class) in names.iter().filter(|(name, _)| name.split(' ').count() < 7) {
            by_class.entry(class.as_str()).or_default().push(name.as_str());
        }
        Self { by_class, tokenizer: Tokenizer::new(), random: Random::default() }
    }

    /// The sentence with a random listed name in place of each of its own. Returns `None` if
    /// nothing changed, or if any span is marked unsure.
    pub fn swap(&mut self, source: &Example) -> Option<Example> {
        let (old, mut words, mut spans, mut copied) = (source.words(), Vec::new(), Vec::new(), 0);
        for (span, label) in source.entities() {
            words.extend(&old[copied..span.start]);
            let start = words.len();
            words.extend(
                self.name_like(&old[span.clone()], label).unwrap_or(old[span.clone()].to_vec()),
            );
            spans.push((start..words.len(), label));
            copied = span.end;
        }
        words.extend(&old[copied..]);
        let is_new = words != old && source.unsure().len() == 0;
        is_new.then(|| labelled(words, spans))
    }

    /// A line of `patterns.txt`, with a name for each class in braces.
    pub fn fill(&mut self, pattern: &'a str) -> Example {
        let (mut words, mut spans) = (Vec::new(), Vec::new());
        for piece in pattern.split(' ') {
            let (name, label) =
                match piece.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
                    None => (vec![piece], None),
                    Some("person") if self.random.fraction() < 0.5 => {
                        (self.name("given"), Some("PERSON"))
                    }
                    Some("person") => {
                        ([self.name("given"), self.name("surname")].concat(), Some("PERSON"))
                    }
                    Some("city") => (self.name("city"), Some("GPE")),
                    Some(class) => {
                        (self.name(class), matches!(class, "firm" | "body").then_some("ORG"))
                    }
                };
            spans.extend(label.map(|label| (words.len()..words.len() + name.len(), label)));
            words.extend(name);
        }
        labelled(words, spans)
    }

    fn name_like(&mut self, old: &[&str], label: &str) -> Option<Vec<&'a str>> {
        let is_initials = old[0].len() > 1 && !old[0].contains(char::is_lowercase);
        let classes: &[&str] = match (label, old.len()) {
            ("PERSON", 1) => &["given", "surname"],
            ("PERSON", _) => return Some([self.name("given"), self.name("surname")].concat()),
            ("GPE", 1) => &["village", "village", "settlement", "city"],
            ("ORG", _) | ("GPE", 2..) if self.random.fraction() < 0.2 => return Some(self.shop()),
            ("ORG", 1) if is_initials => &["initials", "initials", "body", "firm"],
            ("ORG", 1) if self.random.fraction() < 0.3 => {
                return Some(vec![self.name("company")[0]]);
            }
            ("ORG", 1) => &["firm", "body", "brand", "company", "company"],
            ("ORG", _) => &["institution", "institution", "operator", "company", "brand"],
            ("Application" | "Language" | "Library" | "Operating_System", _) => &["software"],
            ("Data_Structure" | "File_Type", _) if is_initials => &["term"],
            _ => return None,
        };
        let class = *self.random.pick(classes);
        Some(self.name(class))
    }

    /// A small business, named after its owner: "Ray 's", "Okafor Motors".
    fn shop(&mut self) -> Vec<&'a str> {
        let trade = loop {
            if let [_, .., trade] = self.name("brand")[..] {
                break trade;
            }
        };
        let (given, surname) = (self.name("given")[0], self.name("surname")[0]);
        let forms = [
            vec![given, "'s", trade],
            vec![surname, "'s", trade],
            vec![given, "s", trade],
            vec![surname, "'s"],
            vec![surname, trade],
            vec![given, surname, trade],
        ];
        self.random.pick(&forms).clone()
    }

    fn name(&mut self, class: &str) -> Vec<&'a str> {
        let name = *self.random.pick(&self.by_class[class]);
        self.tokenizer.split(name)
    }
}

/// The sentence in lower case, as people type in a hurry.
pub fn in_lower_case(source: &Example) -> Example {
    let example =
        labelled(source.words().iter().map(|word| word.to_lowercase()), source.entities());
    source.unsure().fold(example, Example::with_unsure)
}

/// The sentence without the commas between its names, if it has any: "Reno Nevada".
pub fn run_together(source: &Example) -> Option<Example> {
    let (words, spans): (_, Vec<_>) =
        (source.words(), source.entities().map(|(span, _)| span).collect());
    let gaps = spans.windows(2).filter(|pair| pair[0].end + 1 == pair[1].start);
    let commas: Vec<_> = gaps.map(|pair| pair[0].end).filter(|&at| words[at] == ",").collect();
    let moved = |at: usize| at - commas.partition_point(|&comma| comma < at);
    let kept = (0..words.len()).filter(|at| !commas.contains(at)).map(|at| words[at]);
    let names = source.entities().map(|(span, label)| (moved(span.start)..moved(span.end), label));
    // Longer runs of names are lists, which keep their commas.
    (commas.len() == 1 && source.unsure().len() == 0).then(|| labelled(kept, names))
}

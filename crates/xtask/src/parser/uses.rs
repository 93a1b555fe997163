//! Lists how common words are used, in the format that `wordform-parser-model` describes.

use std::collections::BTreeMap;

use anyhow::{Context, Result};

use crate::taggers::{Sources, Treebanks, WordNet};

/// Thresholds for the share of a word's uses that are as a verb. Its digit in the list is the
/// number of them that it exceeds.
const STEPS: [f64; 6] = [0.04, 0.12, 0.3, 0.55, 0.75, 0.9];
/// The share estimated from frequencies is blended with the treebanks' counts, as if it were this
/// many occurrences.
const PRIOR_WEIGHT: f64 = 20.0;
/// Words rarer than this, in ten billion, are left out.
const MIN_FREQUENCY: f64 = 600.0;
/// A word that is capitalised in more than this share of its uses is mostly a name (`N`), or often
/// one (`M`).
const NAME_MARKS: [(f64, char); 2] = [(0.55, 'N'), (0.25, 'M')];
/// A noun's plural counts as common if its frequency is more than this share of the singular's.
const MIN_PLURAL_SHARE: f64 = 0.04;
/// A word is mostly an adjective if labelled text has it as one this many times as often as a noun.
const MOSTLY_ADJECTIVE_RATIO: f64 = 3.0;
/// A verb is also a noun if labelled text has it as a noun at least this many times.
const MIN_NOUN_USES: f64 = 4.0;
/// WordNet's number for the nouns that name people.
const PEOPLE: u8 = 18;

#[derive(Default)]
struct Uses {
    noun: bool,
    adjective: bool,
    /// The share of its uses that are as a verb, going by how common its inflections are.
    verb: Option<f64>,
    name: Option<char>,
    counted: bool,
    person: bool,
    /// Whether it is a verb such as `cost`, whose past looks like its present and is the rarer.
    seldom_past: bool,
    /// How often the treebanks have it as a noun, a verb and an adjective.
    seen: [f64; 3],
    /// The same from WordNet's sense-tagged text.
    senses: [f64; 3],
}

/// Each word's frequency in lower case, capitalised and in capitals.
struct Frequencies(BTreeMap<String, [f64; 3]>);

impl Frequencies {
    fn read(sources: &Sources) -> Result<Self> {
        let row = |line: &str| {
            let mut fields = line.split('\t');
            let word = fields.next()?.to_owned();
            let counts: Vec<f64> = fields.map(|count| count.parse().ok()).collect::<Option<_>>()?;
            Some((word, counts.try_into().ok()?))
        };
        let rows = sources.prepared("cases.tsv")?.lines().map(row).collect::<Option<_>>();
        rows.map(Self).context("a line of cases.tsv is not a word and three counts")
    }

    /// The total frequency of the spellings in a list such as `dreamed/dreamt`.
    fn of(&self, spellings: &str) -> f64 {
        spellings.split('/').filter_map(|word| self.0.get(word)).flatten().sum()
    }
}

pub fn list(sources: &Sources, treebanks: &Treebanks) -> Result<String> {
    let frequencies = Frequencies::read(sources)?;
    let inflections = sources.data.specialist()?;
    let mut words = BTreeMap::<&str, Uses>::new();
    for line in inflections.lines() {
        let fields: Vec<_> = line.split(',').collect();
        let forms = fields.iter().take(1).chain(fields.iter().skip(2));
        if forms.map(|form| frequencies.of(form)).sum::<f64>() < MIN_FREQUENCY {
            continue;
        }
        match fields[..] {
            [word, "noun", ..] => words.entry(word).or_default().noun = true,
            [word, "adj", ..] => words.entry(word).or_default().adjective = true,
            [word, "verb", past, _, gerund, third] => {
                // Either form may be common as another word (`limited`, `building`), but seldom
                // both are, so their geometric mean is used.
                let inflected = 2.0 * (frequencies.of(past) * frequencies.of(gerund)).sqrt();
                let plain = 1.0 + frequencies.of(word) + frequencies.of(third);
                let uses = words.entry(word).or_default();
                uses.verb = Some((1.2 * inflected / plain).min(0.95));
                // A verb for a state, such as `cost`, seldom takes `-ing`, and is mostly used in
                // the present.
                uses.seldom_past = wordform::past_tense(word) == word
                    && frequencies.of(third) > 2.0 * frequencies.of(gerund);
            }
            _ => {}
        }
    }
    for token in treebanks.sentences().flat_map(|sentence| sentence.tokens()) {
        let uses = token.lemma().and_then(|lemma| words.get_mut(lemma));
        let part = ["NOUN", "VERB", "ADJ"].iter().position(|&part| token.upos() == Some(part));
        if let (Some(uses), Some(part)) = (uses, part) {
            uses.seen[part] += 1.0;
        }
    }
    let mut newer = Vec::new();
    for (word, &[lower, title, upper]) in &frequencies.0 {
        let is_common =
            words.contains_key(&**word) || words.contains_key(&*wordform::singular(word));
        let mark = NAME_MARKS.iter().find(|(share, _)| title > share * (lower + title + upper));
        if let Some(&(_, mark)) = mark.filter(|_| is_common || title > 10.0 * MIN_FREQUENCY) {
            words.entry(word).or_default().name = Some(mark);
        } else if !is_common && lower.min(frequencies.of(&format!("{word}s"))) > MIN_FREQUENCY {
            // The dictionary lacks newer nouns, such as `username` and `plugin`.
            newer.push(word);
        }
    }
    newer.into_iter().for_each(|word| words.entry(word).or_default().noun = true);
    words.retain(|word, _| word.bytes().all(|byte| byte.is_ascii_lowercase()));
    let wordnet = WordNet::read(&sources.data.wordnet()?)?;
    for (&word, uses) in &mut words {
        if let Some(&[noun, verb, adjective, _]) = wordnet.uses.get(word) {
            uses.senses = [noun, verb, adjective].map(|count| count.unwrap_or(0).into());
        }
        // The lexicon has some everyday nouns, such as `log`, only as verbs.
        uses.noun |= uses.verb.is_some() && uses.seen[0] + uses.senses[0] >= MIN_NOUN_USES;
        let plural = wordform::plural(word);
        uses.counted = uses.noun
            && plural != word
            && frequencies.of(&plural) > MIN_PLURAL_SHARE * frequencies.of(word);
        uses.person = uses.noun && wordnet.noun_kinds.get(word) == Some(&PEOPLE);
    }
    Ok(words.iter().map(|(word, uses)| format!("{word} {}\n", uses.marks())).collect())
}

impl Uses {
    fn marks(&self) -> String {
        let [nouns, verbs, adjectives] = self.seen;
        let digit = self.verb.map(|estimate| {
            let share =
                (verbs + PRIOR_WEIGHT * estimate) / (nouns + verbs + adjectives + PRIOR_WEIGHT);
            let passed = STEPS.iter().filter(|&&step| share > step).count();
            char::from(b'0' + if self.noun || self.adjective { passed as u8 } else { 7 })
        });
        let is_mostly_adjective =
            adjectives + self.senses[2] > MOSTLY_ADJECTIVE_RATIO * (nouns + self.senses[0]);
        let letters = [
            self.noun.then_some(if self.counted { 'c' } else { 'n' }),
            self.adjective.then_some(if is_mostly_adjective { 'A' } else { 'a' }),
            self.person.then_some('p'),
            self.seldom_past.then_some('s'),
            self.name,
        ];
        letters.into_iter().flatten().chain(digit).collect()
    }
}

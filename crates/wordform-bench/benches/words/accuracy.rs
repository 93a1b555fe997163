//! Scores the libraries on the common words of a dictionary.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;
use std::path::Path;

use super::{Inflect, LIBRARIES, Result, common_words, read, wordnet};

type Words = BTreeSet<String>;
/// Each input with its right answers.
type Questions = BTreeMap<String, Words>;

#[derive(Default)]
struct Dictionary {
    nouns: Questions,
    /// The past tense, past participle, present participle and third person.
    verbs: BTreeMap<String, [Words; 4]>,
    /// Nouns in their own right, which `singular` may leave alone: `physics`.
    headwords: Words,
}

impl Dictionary {
    /// Reads rows of a word, its part of speech and its columns of forms.
    fn parse(text: &str, noun: &str, verb: &str) -> Self {
        let mut dictionary = Self::default();
        for line in text.lines() {
            let columns: Vec<_> = line.split(',').collect();
            let forms = |column: &str| -> Words {
                column
                    .split('/')
                    .filter(|form| !matches!(*form, "" | "<>"))
                    .map(String::from)
                    .collect()
            };
            match columns[..] {
                [word, part, plurals] if part == noun => {
                    dictionary.headwords.insert(word.to_owned());
                    // An unchanged plural alone says only that the noun has a mass sense.
                    if forms(plurals).iter().any(|plural| plural != word) {
                        dictionary.nouns.insert(word.to_owned(), forms(plurals));
                    }
                }
                [word, part, past, participle, ing, third] if part == verb => {
                    let participle = if forms(participle).is_empty() { past } else { participle };
                    dictionary
                        .verbs
                        .insert(word.to_owned(), [past, participle, ing, third].map(forms));
                }
                _ => {}
            }
        }
        dictionary
    }

    fn noun_questions(&self, common: &Words) -> [(&'static str, bool, Questions); 4] {
        let mut singulars = Questions::new();
        for (singular, plurals) in &self.nouns {
            for plural in plurals {
                singulars.entry(plural.clone()).or_default().insert(singular.clone());
            }
        }
        let is_a_plural =
            |word: &String| singulars.get(word).is_some_and(|of| of.iter().any(|s| s != word));
        let mut plurals = self.nouns.clone();
        plurals.retain(|word, forms| {
            common.contains(word) && !is_a_plural(word) && !forms.is_disjoint(common)
        });
        let asked: Words = plurals.values().flat_map(|forms| forms & common).collect();
        let ask = |words: &Words, answers: &dyn Fn(&String) -> Words| -> Questions {
            words.iter().map(|word| (word.clone(), answers(word))).collect()
        };
        let itself = |word: &String| Words::from([word.clone()]);
        let of_plurals = ask(&asked, &|word| &singulars[word] | &(&itself(word) & &self.headwords));
        let of_singulars = ask(&plurals.keys().cloned().collect(), &itself);
        let again =
            ask(&asked, &|word| &itself(word) | &self.nouns.get(word).cloned().unwrap_or_default());
        [
            ("`plural`", true, plurals),
            ("`singular`", false, of_plurals),
            ("`singular` of a singular", false, of_singulars),
            ("`plural` of a plural", true, again),
        ]
    }

    fn report(&self, name: &str) -> Result<()> {
        let common = common_words()?;
        println!("\n| {name}, % right | Words | Wordform | pluralizer | cruet | Inflector |");
        println!("|---|--:|--:|--:|--:|--:|");
        for (measure, is_plural, questions) in self.noun_questions(&common) {
            let scores = LIBRARIES.map(|(_, plural, singular)| {
                score(&questions, if is_plural { plural } else { singular })
            });
            println!("| {measure} | {} | {} |", questions.len(), scores.join(" | "));
        }
        let forms: [(&str, Inflect); 4] = [
            ("past_tense", |verb| wordform::past_tense(verb).into()),
            ("past_participle", |verb| wordform::past_participle(verb).into()),
            ("present_participle", |verb| wordform::present_participle(verb).into()),
            ("third_person", |verb| wordform::third_person(verb).into()),
        ];
        let verbs = self.verbs.iter().filter(|(verb, forms)| {
            common.contains(*verb) && forms.iter().all(|form| !form.is_disjoint(&common))
        });
        for (column, (measure, inflect)) in forms.into_iter().enumerate() {
            let questions: Questions =
                verbs.clone().map(|(verb, forms)| (verb.clone(), forms[column].clone())).collect();
            println!(
                "| `{measure}` | {} | {} | | | |",
                questions.len(),
                score(&questions, inflect)
            );
        }
        Ok(())
    }
}

fn score(questions: &Questions, inflect: Inflect) -> String {
    let right = questions.iter().filter(|(word, answers)| answers.contains(&inflect(word))).count();
    format!("{:.2}", 100.0 * right as f64 / questions.len() as f64)
}

fn unzip(path: &Path) -> Result<String> {
    let file = std::fs::File::open(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let mut text = String::new();
    flate2::read::MultiGzDecoder::new(file).read_to_string(&mut text)?;
    Ok(text)
}

pub fn specialist(path: &Path) -> Result<()> {
    Dictionary::parse(&unzip(path)?, "noun", "verb").report("SPECIALIST")
}

pub fn cmudict(path: &Path) -> Result<()> {
    let common = common_words()?;
    // Articles and then syllables, of the common words and then of the rest.
    let mut questions: [[Questions; 2]; 2] = Default::default();
    for line in super::read(path)?.lines() {
        let mut fields = line.split('#').next().unwrap_or(line).split_whitespace();
        let word = fields.next().and_then(|word| word.split('(').next()).unwrap_or_default();
        let vowels: Vec<_> = fields.map(|sound| sound.ends_with(['0', '1', '2'])).collect();
        if word.len() >= 3 && word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            let article = if vowels.first() == Some(&true) { "an" } else { "a" };
            let answers =
                [article.to_owned(), vowels.iter().filter(|&&vowel| vowel).count().to_string()];
            for (questions, answer) in
                questions[usize::from(!common.contains(word))].iter_mut().zip(answers)
            {
                questions.entry(word.to_owned()).or_default().insert(answer);
            }
        }
    }
    println!("\n| CMUdict, % right | Words | `an` | `count_syllables` |\n|---|--:|--:|--:|");
    for (name, [articles, syllables]) in
        ["Common words", "The rest, mostly names"].iter().zip(&questions)
    {
        let an = score(articles, |word| wordform::article(word).to_owned());
        let counted = score(syllables, |word| wordform::count_syllables(word).to_string());
        println!("| {name} | {} | {an} | {counted} |", articles.len());
    }
    Ok(())
}

/// AGID guesses parts of speech (`car` as the verb of `cared`), so WordNet must agree with it.
pub fn agid(path: &Path) -> Result<()> {
    let mut dictionary = Dictionary::parse(&read(path)?, "N", "V");
    let (nouns, verbs) = (wordnet("noun")?, wordnet("verb")?);
    dictionary.nouns.retain(|noun, _| nouns.contains(noun));
    dictionary.verbs.retain(|verb, _| verbs.contains(verb));
    dictionary.headwords.extend(nouns);
    dictionary.report("AGID")
}

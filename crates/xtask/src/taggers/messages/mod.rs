//! Generates tagged interface messages from `grammar.txt`.
//!
//! The treebanks have few short messages whose words can each be a noun or a verb, so a tagger
//! trained on them alone takes most such words for nouns. Each message here starts from the
//! grammar's rule `message`, and is expanded with random choices down to words, whose tags are
//! known from their rules. For example, `the noun noun:NNS place` could give a heading like
//! `The file names in the list`, with `names` tagged as a plural noun.

use std::collections::HashMap;

use anyhow::{Context, Result, bail};
use wordform_nlp::train::Example;

use super::random::Random;

/// How often a class marked `*` in the grammar takes a word from `ambiguous`, and not from its own
/// list.
const OPEN_SHARE: f32 = 0.35;

enum Rule {
    Phrase(Vec<Vec<&'static str>>),
    Class { tag: &'static str, upos: &'static str, words: Vec<&'static str> },
}

struct Generator {
    rules: HashMap<&'static str, Rule>,
    ambiguous: Vec<String>,
    random: Random,
}

/// A word with its two tags.
type Tagged = (String, &'static str, &'static str);

/// `ambiguous` words can each be a noun or a verb.
pub fn examples(count: usize, ambiguous: Vec<String>) -> Result<Vec<Example>> {
    let mut generator = Generator { rules: rules()?, ambiguous, random: Random::default() };
    let message = |at: usize| {
        let mut tagged = Vec::new();
        generator.expand("message", ["1", "2"][at % 2], &mut tagged)?;
        let (mut words, tags, upos): (Vec<_>, Vec<_>, Vec<_>) = tagged.into_iter().collect();
        words[0] = words[0][..1].to_uppercase() + &words[0][1..];
        for at in 1..words.len() {
            if words[at - 1].eq_ignore_ascii_case("a") && wordform::article(&words[at]) == "an" {
                words[at - 1].push('n');
            }
        }
        Ok(Example::new(words).with_tags(tags).with_upos(upos))
    };
    (0..count).map(message).collect()
}

fn rules() -> Result<HashMap<&'static str, Rule>> {
    let words = |text: &'static str| text.split_whitespace().collect::<Vec<_>>();
    let lines = include_str!("grammar.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    let rule =
        |line: &'static str| match line.split_once(" = ").map(|(head, body)| (words(head), body)) {
            Some((head, body)) if head.len() == 1 => {
                Ok((head[0], Rule::Phrase(body.split('|').map(words).collect())))
            }
            Some((head, body)) if head.len() == 3 => {
                Ok((head[0], Rule::Class { tag: head[1], upos: head[2], words: words(body) }))
            }
            _ => bail!("grammar.txt has a line that is no rule: {line}"),
        };
    lines.map(rule).collect()
}

impl Generator {
    fn expand(&mut self, symbol: &'static str, number: &str, out: &mut Vec<Tagged>) -> Result<()> {
        let (name, form) =
            symbol.split_once(':').map_or((symbol, None), |(name, form)| (name, Some(form)));
        // A name such as `subject1` with no rule of its own uses the rule `subject@`, with `@` set
        // to its digit: 1 for singular or 2 for plural.
        let exact = name.replace('@', number);
        let (stem, digit) = exact.split_at(exact.len() - 1);
        let (rule, number) = match self.rules.get(exact.as_str()) {
            Some(rule) => (rule, number),
            None => (
                self.rules
                    .get(format!("{stem}@").as_str())
                    .with_context(|| format!("no rule for {name}"))?,
                digit,
            ),
        };
        match rule {
            Rule::Phrase(alternatives) => {
                let symbols = self.random.pick(alternatives).clone();
                symbols.into_iter().try_for_each(|symbol| self.expand(symbol, number, out))?;
            }
            Rule::Class { tag, upos, words } => {
                let word = match words.split_first() {
                    Some((&"*", _)) if self.random.fraction() < OPEN_SHARE => {
                        self.random.pick(&self.ambiguous).as_str()
                    }
                    Some((&"*", listed)) => *self.random.pick(listed),
                    _ => *self.random.pick(words),
                };
                out.push((inflect(word, form), form.unwrap_or(tag), upos));
            }
        }
        Ok(())
    }
}

fn inflect(word: &str, form: Option<&str>) -> String {
    match form {
        Some("NNS") => wordform::plural(word).into(),
        Some("VBZ") => wordform::third_person(word).into(),
        Some("VBD") => wordform::past_tense(word).into(),
        Some("VBN") => wordform::past_participle(word).into(),
        Some("VBG") => wordform::present_participle(word).into(),
        _ => word.into(),
    }
}

//! Rewrites a subject and its verbs for another number.

use wordform::{Inflector, upper_first};

use super::Edit;
use super::lists::{self, List};
use super::paths::Style;
use super::subject::Subject;
use super::units::Kind;
use super::word::{Number, Word};

pub(super) struct Rewrite<'a> {
    pub sentence: &'a str,
    pub subject: Subject<'a>,
    pub to: Number,
    pub inflector: &'a Inflector,
}

impl Rewrite<'_> {
    /// The edits, in order; `None` if the subject cannot take the number.
    pub fn edits(&self) -> Option<Vec<Edit>> {
        let Subject { words, reading, head, number, .. } = self.subject;
        if !self.subject.can_take(self.to, self.inflector) {
            return None;
        }
        let agrees = |at: usize| reading.verbs >> at & 1 == 1;
        let text = |at: usize| if agrees(at) { self.verb(at) } else { words[at].text.to_owned() };
        let mut texts: Vec<_> = (0..words.len()).map(text).collect();
        // Asking for the other number too finds the nouns that have only one.
        let other = self.in_other_number()?;
        if number != self.to {
            texts[head] = other;
            if !self.subject.has_possessor() {
                self.determine(&mut texts);
            }
        }
        let edit = |(word, text): (&Word<'_>, String)| {
            // A word that is dropped takes the space after it along.
            let rest = &self.sentence[word.span.end..];
            let rest = if text.is_empty() { rest.trim_start() } else { rest };
            (text != word.text).then(|| (word.span.start..self.sentence.len() - rest.len(), text))
        };
        Some(words.iter().zip(texts).filter_map(edit).collect())
    }

    fn count(&self) -> u8 {
        if self.to == Number::Singular { 1 } else { 2 }
    }

    fn is_shouted(&self) -> bool {
        !self.sentence.contains(char::is_lowercase)
    }

    fn in_other_number(&self) -> Option<String> {
        let noun = self.subject.noun();
        let is_acronym = noun.is_acronym() && !self.is_shouted();
        let other = match self.subject.number {
            Number::Singular if is_acronym => format!("{}s", noun.text),
            Number::Singular => self.inflector.plural(noun.text).into_owned(),
            Number::Plural if is_acronym => noun.text.trim_end_matches('s').to_owned(),
            Number::Plural => self.inflector.singular(noun.text).into_owned(),
        };
        (other != noun.text || lists::UNCHANGING.has(&noun.lower)).then_some(other)
    }

    fn verb(&self, at: usize) -> String {
        let (verb, next) = (&self.subject.words[at], self.subject.words.get(at + 1));
        let is_perfect = next.is_some_and(|next| List("been got").has(&next.lower));
        let spelt_out = match (&*verb.lower, self.to) {
            ("'s", Number::Plural) if is_perfect => " have",
            ("'s", Number::Plural) => " are",
            ("'re", Number::Singular) => " is",
            ("'ve", Number::Singular) => " has",
            ("'s" | "'re" | "'ve", _) => return verb.text.to_owned(),
            _ => return self.inflector.plural_verb_for(verb.text, self.count()).into_owned(),
        };
        self.new_word(spelt_out, false)
    }

    /// Changes, adds or drops the determiner.
    fn determine(&self, texts: &mut [String]) {
        let Subject { words, reading, head, .. } = self.subject;
        let (start, first) = (reading.start, &words[reading.start]);
        let capital = first.text.starts_with(char::is_uppercase);
        let is_indefinite =
            first.lower == "some" || first.lower == "any" && reading.style == Style::Existential;
        texts[start] = match (&*first.lower, self.to) {
            ("this" | "that" | "these" | "those", _) => {
                self.inflector.plural_adj_for(first.text, self.count()).into_owned()
            }
            ("a" | "an", Number::Plural) if start < head => {
                let next = &words[start + 1];
                if capital && !next.is_label() && !next.text.contains(char::is_uppercase) {
                    texts[start + 1] = upper_first(&texts[start + 1]);
                }
                String::new()
            }
            ("another", Number::Plural) => self.new_word("other", capital),
            ("other", Number::Singular) if start < head => self.new_word("another", capital),
            (_, Number::Singular) if is_indefinite => self.article(&texts[start + 1], capital),
            (_, Number::Singular) if self.subject.needs_article() => {
                self.with_article(&texts[start])
            }
            _ => return,
        };
    }

    /// The subject's first word, with an article that takes over any capital due to its place.
    fn with_article(&self, text: &str) -> String {
        let start = self.subject.reading.start;
        let first = &self.subject.words[start];
        let is_odd = first.kind != Kind::Word || text.chars().skip(1).any(char::is_uppercase);
        let opens = self.subject.opens_clause(start)
            && (text.starts_with(char::is_uppercase) || is_odd && start == 0);
        let keeps_case = !opens || is_odd || first.is_name() || self.subject.in_heading;
        let text = if keeps_case { text.to_owned() } else { text.to_lowercase() };
        format!("{} {text}", self.article(&text, opens))
    }

    fn article(&self, next: &str, capital: bool) -> String {
        self.new_word(super::articles::article(next, self.is_shouted(), self.inflector), capital)
    }

    fn new_word(&self, word: &str, capital: bool) -> String {
        match (self.is_shouted(), capital) {
            (true, _) => word.to_uppercase(),
            (false, true) => upper_first(word),
            (false, false) => word.to_owned(),
        }
    }
}

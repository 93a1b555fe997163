//! Rewrites nouns, determiners, verbs and pronouns for another number.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use wordform::upper_first;

use super::message::Message;
use super::phrase::{Determiner, Governed};
use super::units::Kind;
use super::word::Number;

/// A message with new text for some of its words.
pub(super) struct Draft<'m> {
    message: &'m Message<'m>,
    texts: BTreeMap<usize, String>,
}

impl<'m> Draft<'m> {
    pub fn new(message: &'m Message<'m>) -> Self {
        Self { message, texts: BTreeMap::new() }
    }

    /// Puts a phrase's head, determiner and verbs in its number.
    pub fn phrase(&mut self, governed: &Governed<'_>) {
        governed.verbs.iter().for_each(|&verb| self.verb(verb, governed.to));
        if governed.changes {
            self.noun(governed.phrase.head, governed.to);
            if !governed.phrase.has_possessor() {
                self.determine(governed);
            }
        }
    }

    pub fn noun(&mut self, at: usize, to: Number) {
        self.texts.insert(at, self.message.words[at].in_number(to));
    }

    pub fn verb(&mut self, at: usize, to: Number) {
        let (verb, next) = (&self.message.words[at], self.message.after(at));
        let is_perfect = next.is_some_and(|next| next.is("been got"));
        let is_after_pronoun = self.message.before(at).is_some_and(|word| word.is("it they"));
        let text = match (&*verb.lower, to) {
            ("'s", Number::Plural) if is_after_pronoun => {
                verb.text.replace('s', if is_perfect { "ve" } else { "re" })
            }
            ("'re" | "'ve", Number::Singular) if is_after_pronoun => {
                format!("{}s", verb.text.trim_end_matches(char::is_alphabetic))
            }
            ("'s", Number::Plural) => {
                self.new_word(if is_perfect { " have" } else { " are" }, false)
            }
            ("'re", Number::Singular) => self.new_word(" is", false),
            ("'ve", Number::Singular) => self.new_word(" has", false),
            ("'s" | "'re" | "'ve", _) => return,
            // Of `is/are`, either half gives the form that is wanted.
            _ => {
                let bare = verb.bare();
                let first = bare.split('/').next().unwrap_or(&bare);
                self.message.pipeline.inflector().plural_verb_for(first, to.count()).into_owned()
            }
        };
        self.texts.insert(at, text);
    }

    /// Puts another word in a word's place, with the same capitals.
    pub fn replace(&mut self, at: usize, word: &str) {
        let old = &self.message.words[at];
        let text = if old.is_acronym() {
            word.to_uppercase()
        } else {
            self.new_word(word, old.is_capitalised())
        };
        self.texts.insert(at, text);
    }

    /// Turns `this` into `these` and the like.
    pub fn demonstrative(&mut self, at: usize, to: Number) {
        let inflector = self.message.pipeline.inflector();
        let text = inflector.plural_adj_for(self.message.words[at].text, to.count());
        self.texts.insert(at, text.into_owned());
    }

    pub fn finish(self) -> Cow<'m, str> {
        self.finish_part(0..self.message.text.len())
    }

    /// The new text of a byte range of the message, which must hold every changed word.
    pub fn finish_part(&self, part: Range<usize>) -> Cow<'m, str> {
        let source = &self.message.text[part.clone()];
        let edits = self.texts.iter().filter_map(|(&at, text)| {
            let span = &self.message.words[at].span;
            let (start, end) = (span.start - part.start, span.end - part.start);
            // When a word is dropped, so is the space after it.
            let rest = if text.is_empty() { source[end..].trim_start() } else { &source[end..] };
            (source[start..end] != *text).then(|| (start..source.len() - rest.len(), text.clone()))
        });
        super::apply(source, edits)
    }

    fn text(&self, at: usize) -> &str {
        self.texts.get(&at).map_or(self.message.words[at].text, String::as_str)
    }

    /// Changes, adds or drops the determiner.
    fn determine(&mut self, &Governed { phrase, to, determiner, .. }: &Governed<'_>) {
        let (start, first) = (phrase.start, phrase.first());
        if first.is("this that these those") {
            return self.demonstrative(start, to);
        }
        let is_indefinite =
            first.lower == "some" || first.lower == "any" && determiner == Determiner::Existential;
        let capital = first.is_capitalised();
        let text = match (&*first.lower, to) {
            _ if determiner == Determiner::Counted => return,
            ("a" | "an", Number::Plural) if start < phrase.head => {
                let next = &self.message.words[start + 1];
                if capital && !next.is_label() && !next.text.contains(char::is_uppercase) {
                    self.texts.insert(start + 1, upper_first(self.text(start + 1)));
                }
                String::new()
            }
            ("another", Number::Plural) => self.new_word("other", capital),
            ("other", Number::Singular) if start < phrase.head => self.new_word("another", capital),
            (_, Number::Singular) if is_indefinite => self.article(self.text(start + 1), capital),
            (_, Number::Singular) if determiner != Determiner::Terse && phrase.needs_article() => {
                self.with_article(start)
            }
            _ => return,
        };
        self.texts.insert(start, text);
    }

    /// A phrase's first word with `a` or `an` before it. If the word had a capital only because it
    /// opened the clause, the capital moves to the article: `Files` becomes `A file`.
    fn with_article(&self, at: usize) -> String {
        let (first, text) = (&self.message.words[at], self.text(at));
        let is_odd = first.kind != Kind::Word || text.chars().skip(1).any(char::is_uppercase);
        let opens =
            self.message.opens_clause(at) && (first.is_capitalised() || is_odd && first.opens_line);
        let keeps_case = !opens || is_odd || first.is_name() || first.in_heading;
        let text = if keeps_case { text.to_owned() } else { text.to_lowercase() };
        format!("{} {text}", self.article(&text, opens))
    }

    fn article(&self, next: &str, capital: bool) -> String {
        let inflector = self.message.pipeline.inflector();
        self.new_word(
            inflector.article(&super::articles::spoken_form(next, self.message.is_all_caps)),
            capital,
        )
    }

    fn new_word(&self, word: &str, capital: bool) -> String {
        match (self.message.is_all_caps, capital) {
            (true, _) => word.to_uppercase(),
            (false, true) => upper_first(word),
            (false, false) => word.to_owned(),
        }
    }
}

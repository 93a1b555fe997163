//! Finds where the main noun of a phrase with spaces ends, when later words describe it.
//!
//! The words are read from the left. The head is the first noun that is followed by a description
//! of it: `files` in `new files changed today`. A preposition inside a modifier before the noun is
//! skipped, so the head of `end of month report` is `report`. If no noun is followed by a
//! description, the last word is the head.

use super::Target;
use super::inflect::table_edit;
use crate::lexicon::{Class, Classes, SetPhrase, is_word};
use crate::text::Word;

/// Words after this many are not looked at.
const MOST_WORDS: usize = 16;
/// The longest set phrase has this many words.
const LONGEST_MODIFIER: usize = 5;

/// Where the head ends, if some of the words after it describe it.
pub(super) fn end_of_noun(text: &str) -> Option<usize> {
    let is_all_caps = !text.contains(char::is_lowercase);
    let (mut tokens, mut length) = ([Token::default(); MOST_WORDS], 0);
    for (token, word) in tokens.iter_mut().zip(text.split_whitespace()) {
        *token = Token::new(word, is_all_caps);
        length += 1;
    }
    let head = Phrase(&tokens[..length]).head()?;
    let word = text.split_whitespace().nth(head)?;
    // The word is a part of the text, so its address gives its place.
    Some(word.as_ptr().addr() - text.as_ptr().addr() + word.len())
}

/// The characters between two spaces.
#[derive(Clone, Copy, Default)]
struct Token<'a> {
    /// Without the punctuation around it.
    text: &'a str,
    classes: Classes,
}

impl<'a> Token<'a> {
    fn new(token: &'a str, is_all_caps: bool) -> Self {
        let text = token.trim_matches(|c: char| !c.is_alphanumeric());
        // A hyphenated word is a participle if its last part is (`auto-generated`). Any other is a
        // noun (`sign-in`).
        let (_, last) = text.rsplit_once('-').unwrap_or(("", text));
        let word = Word::alone(last);
        let classes = Classes::of(word.key());
        let is_plain = word.is_simple()
            || last == "a"
            || is_all_caps && last.bytes().all(|byte| byte.is_ascii_alphabetic());
        // A name may look like an adverb or a participle: `Calendly`, `Ahmed`.
        let is_name = || {
            (classes.has(Class::Adverb) || word.is_capitalized() && classes.has(Class::Participle))
                && !is_word(word.key())
        };
        let is_compound_noun = last != text && !classes.has(Class::Participle);
        let classes = match text {
            "" => Classes::default(),
            _ if !is_plain || is_compound_noun || is_name() => Classes::NOUN,
            _ => classes,
        };
        Self { text, classes }
    }

    fn has(&self, class: Class) -> bool {
        self.classes.has(class)
    }

    fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    fn is_capitalized(&self) -> bool {
        self.text.starts_with(char::is_uppercase)
    }

    fn is_plural(&self) -> bool {
        !table_edit(Word::alone(self.text).key(), Target::Singular).is_none()
    }

    /// Whether it may be one of several words that describe a noun before them.
    fn describes(&self) -> bool {
        use Class::*;
        self.classes.has_any(&[Participle, Gerund, Linking, Adjective, Adverb, Postpositive])
    }

    /// Whether a new phrase starts with it.
    fn starts_phrase(&self) -> bool {
        self.classes.has_any(&[Class::Preposition, Class::Opener]) || self.is("than")
    }
}

struct Phrase<'a>(&'a [Token<'a>]);

impl Phrase<'_> {
    fn head(&self) -> Option<usize> {
        let mut at = 0;
        while at + 1 < self.0.len() {
            if let Some(end) = self.modifier_end(at) {
                at = end;
            } else if self.is_described(at) {
                return Some(at);
            } else {
                at += 1;
            }
        }
        None
    }

    /// The index after a modifier such as `end of month` that begins at `start`. It holds a
    /// preposition, but describes a later noun.
    fn modifier_end(&self, start: usize) -> Option<usize> {
        let words = &self.0[start..];
        if !words[1].classes.has_any(&[Class::Preposition, Class::Particle]) {
            return None;
        }
        let leads_to_noun = |length: &usize| {
            let rest = words.get(*length..).unwrap_or_default();
            let mut group =
                rest.iter().take_while(|word| !word.starts_phrase() && !word.has(Class::Particle));
            group.any(|word| word.has(Class::Noun) && !word.has(Class::Postpositive))
        };
        let is_modifier = |length: &usize| is_modifier(&words[..*length], words[*length]);
        (2..=LONGEST_MODIFIER)
            .rev()
            .filter(leads_to_noun)
            .find(is_modifier)
            .map(|length| start + length)
    }

    /// Whether the word at `at` is a noun that the next word starts to describe.
    fn is_described(&self, at: usize) -> bool {
        let (word, next, later) = (self.0[at], self.0[at + 1], &self.0[at + 2..]);
        if next.has(Class::Preposition) && !later.is_empty() {
            // Before a preposition, almost any word can serve as a noun: `optional of string`. That
            // is not assumed if the words may instead describe a later noun: `made to order item`.
            let is_closed = word.starts_phrase()
                || word.classes.has_any(&[Class::Adverb, Class::Particle, Class::Participle]);
            let is_used_as_noun =
                !is_closed && (next.is("of") || later.len() == 1 || later[0].starts_phrase());
            return word.classes.has_any(&[Class::Noun, Class::Gerund]) || is_used_as_noun;
        }
        // The lexicons list `commit` and `retry` only as verbs, but they are nouns before a word
        // such as `pushed` or `remaining`. A verb before an adverb is not taken for one.
        let is_verb_as_noun = word.has(Class::Verb)
            && !word.has(Class::Adjective)
            && next.classes.has_any(&[Class::Postpositive, Class::Participle]);
        if !word.has(Class::Noun) && !is_verb_as_noun {
            return false;
        }
        if next.has(Class::Particle) {
            return match later.first() {
                Some(after) => {
                    let is_phrasal = word.has(Class::Verb) && !after.has(Class::Opener);
                    let goes_on = after.starts_phrase()
                        || after.has(Class::Adverb)
                        || after.is_capitalized() && !next.is_capitalized();
                    word.is_plural() && (goes_on || next.is("like")) || goes_on && !is_phrasal
                }
                // Before a final particle, only a noun of time is the head: `days off`, but
                // `kick offs`.
                None => word.has(Class::TimeNoun) || self.singular_is(at, Class::TimeNoun),
            };
        }
        match next.starts_phrase() {
            true => !later.is_empty() || next.has(Class::Preposition),
            false => next.describes() && self.describers_belong_to(at),
        }
    }

    /// Whether the describing words after `head` belong to it, and not to a later noun as those of
    /// `user defined type` do.
    fn describers_belong_to(&self, head: usize) -> bool {
        let rest = &self.0[head + 1..];
        let is_in_run = |word: &&Token<'_>| {
            word.describes() && !word.starts_phrase() || word.is("and") || word.is("or")
        };
        let (run, after) = rest.split_at(rest.iter().take_while(is_in_run).count());
        let Some(last) = run.last() else { return false };
        // After a number, the whole phrase is one noun: `3 year olds`, not `3 years old`.
        let is_measure = head > 0 && self.0[head - 1].text.starts_with(char::is_numeric);
        let is_noun = last.has(Class::Noun) && !last.has(Class::Postpositive);
        match after.first() {
            _ if run.iter().any(|word| word.has(Class::Linking)) && !after.is_empty() => true,
            Some(next) if next.is("of") => !is_noun && !last.has(Class::Gerund),
            Some(next) => next.starts_phrase() || next.has(Class::Particle),
            None if is_measure || is_noun => false,
            // A final `-ing` word is not enough to make the word before it the head:
            // `machine learning` and `sales training` are compound nouns.
            None => {
                let follows =
                    last.classes.has_any(&[Class::Participle, Class::Adverb, Class::Postpositive]);
                follows
                    || run.len() > 1 && run[0].has(Class::Participle)
                    || self.0[head].is_plural() && !last.has(Class::Gerund)
            }
        }
    }

    fn singular_is(&self, at: usize, class: Class) -> bool {
        let stem = self.0[at].text.strip_suffix(['s', 'S']);
        stem.is_some_and(|stem| Classes::of(Word::alone(stem).key()).has(class))
    }
}

/// Whether some words, of which the second is a preposition, describe the word after them.
fn is_modifier(words: &[Token<'_>], next: Token<'_>) -> bool {
    SetPhrase::Modifier.is(words.iter().map(|word| word.text))
        || match words {
            // `write through cache`
            [verb, particle] => {
                let is_particle =
                    ["around", "over", "through"].iter().any(|word| particle.is(word));
                verb.has(Class::MostlyVerb) && is_particle && !next.starts_phrase()
            }
            // `face to face meeting`
            [first, _, last] if first.is(last.text) => true,
            // `add to cart button`
            [first, _, last] if first.has(Class::MostlyVerb) => {
                last.has(Class::Noun)
                    && ["to", "on", "after", "before", "per"].iter().any(|link| words[1].is(link))
            }
            // `end of month report`
            [_, of, last] if of.is("of") && last.has(Class::TimeNoun) => true,
            // `Bank of America account`
            [first, .., last] => {
                first.is_capitalized() && last.is_capitalized() && !next.is_capitalized()
            }
            _ => false,
        }
}
